package io.apidae.generator.mission;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.generator.view.ChecksumCode;
import io.apidae.generator.view.ViewClass;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.support.Dispatcher;
import io.apidae.runtime.support.SegmentCheck;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.PacketDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the dispatcher: a switch on the APID, then joining, then {@code when}, then the check and the handler. */
public final class DispatcherClass {
    private static final String PACKET = "bytes, offset, length";
    /** Few enough for the JIT to inline a switch, which it does up to 325 bytes. */
    private static final int RUNS_PER_SWITCH = 10;

    private static final int CANDIDATES_PER_METHOD = 100;
    private static final int MOST_CASE_LABELS = 4;

    /** A packet that takes any APID tells nothing about which headers are plausible. */
    private static final int MOST_TELLING_APIDS = 1024;

    private final MissionPlan mission;
    private final List<MissionLayout.Route> routes;
    private final TypeSpec.Builder type;
    private final Constants constants = new Constants();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<MethodSpec> lesserMethods = new ArrayList<>();

    public DispatcherClass(MissionPlan mission) {
        this.mission = mission;
        this.routes = mission.layout().routes();
        this.type = TypeSpec.classBuilder(mission.dispatcher());
    }

    public TypeSpec build() {
        List<ApidRun> runs = ApidRun.of(routes);
        type.addJavadoc(
                        "Checks each packet and passes it to the handler. A decoder is made when its first packet comes.\n")
                .addModifiers(Modifier.FINAL)
                .superclass(Dispatcher.class)
                .addField(mission.className(), "mission", Modifier.PRIVATE, Modifier.FINAL)
                .addField(mission.handler(), "handler", Modifier.PRIVATE, Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(mission.className(), "mission")
                .addParameter(mission.handler(), "handler")
                .addStatement(
                        "super(handler, $L)",
                        Literals.pieces(runs.stream().map(this::sizes).collect(Collectors.joining())))
                .addStatement("this.mission = mission")
                .addStatement("this.handler = handler");
        runs.stream()
                .filter(run -> !routes.get(run.route()).telecommands().isEmpty())
                .forEach(run -> constructor.addStatement("takeTelecommands($L, $L)", run.first(), run.last()));
        addRecordHeader(constructor);
        addSpacecraftSelection();
        List<CodeBlock> calls = routes.stream().map(this::route).toList();
        type.addMethod(constructor.build())
                .addMethod(ViewClass.overBytes("accept")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .addCode(headerless(calls))
                        .beginControlFlow("if (!isWhole($1L) || !hasWantedType($1L))", PACKET)
                        .addStatement("return")
                        .endControlFlow()
                        .addCode(followCycles())
                        .addStatement("int apid = $T.apid(bytes, offset)", PrimaryHeader.class)
                        .addCode(switches(runs, calls))
                        .build())
                .addMethods(lesserMethods);
        mission.layout().packets().forEach(this::addDelivery);
        if (mission.lateBase() != null) {
            LateCode.addDecoders(mission, mission.lateBase(), type);
        }
        AgeCode.addToDispatcher(mission, type);
        return type.addFields(constants.fields()).build();
    }

    /** Returns what takes the packets that have no primary header, whose route is the last. */
    private CodeBlock headerless(List<CodeBlock> calls) {
        if (routes.isEmpty() || !routes.get(routes.size() - 1).apids().isEmpty()) {
            return CodeBlock.of("");
        }
        lesserMethods.add(answer("definesHeaderless", true));
        lesserMethods.add(answer("definesSpacePackets", routes.size() > 1));
        return CodeBlock.builder()
                .beginControlFlow("if (isHeaderless())")
                .addStatement(calls.get(calls.size() - 1))
                .addStatement("return")
                .endControlFlow()
                .build();
    }

    private static MethodSpec answer(String question, boolean answer) {
        return MethodSpec.methodBuilder(question)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(boolean.class)
                .addStatement("return $L", answer)
                .build();
    }

    private CodeBlock followCycles() {
        return mission.layout().packets().stream()
                .filter(PacketLayout::cyclic)
                .map(packet -> CodeBlock.of("mission.$L.follow(bytes, offset);\n", mission.latest(packet.name())))
                .collect(CodeBlock.joining(""));
    }

    private String sizes(ApidRun run) {
        long least = Integer.MAX_VALUE;
        long most = 0;
        for (PacketLayout packet : routes.get(run.route()).candidates()) {
            if (packet.apids().stream()
                    .allMatch(apids -> apids.high().subtract(apids.low()).intValue() < MOST_TELLING_APIDS)) {
                PacketDef definition = packet.definition();
                long bytes =
                        definition.join() != null ? 0 : (packet.body().extent().minBits() + 7) / 8;
                boolean exact = packet.body().extent().fixed()
                        && !definition.trailing()
                        && definition.join() == null
                        && definition.unsupported() == null;
                least = Math.min(least, bytes);
                most = Math.max(most, exact ? bytes : Integer.MAX_VALUE);
            }
        }
        return most == 0 ? "" : run.first() + " " + run.last() + " " + least + " " + most + " ";
    }

    private CodeBlock switches(List<ApidRun> runs, List<CodeBlock> calls) {
        if (runs.size() <= RUNS_PER_SWITCH) {
            return apidSwitch(runs, calls);
        }
        CodeBlock.Builder code = CodeBlock.builder();
        List<List<ApidRun>> batches = Literals.batches(runs, RUNS_PER_SWITCH);
        for (int i = 0; i < batches.size(); i++) {
            String name = "apidsFrom" + batches.get(i).get(0).first();
            lesserMethods.add(lesser(name)
                    .addParameter(int.class, "apid")
                    .addCode(apidSwitch(batches.get(i), calls))
                    .build());
            if (i == 0) {
                code.beginControlFlow("if (apid < $L)", batches.get(1).get(0).first());
            } else if (i < batches.size() - 1) {
                code.nextControlFlow(
                        "else if (apid < $L)", batches.get(i + 1).get(0).first());
            } else {
                code.nextControlFlow("else");
            }
            code.addStatement("$L($L, apid)", name, PACKET);
        }
        return code.endControlFlow().build();
    }

    private static CodeBlock apidSwitch(List<ApidRun> runs, List<CodeBlock> calls) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (apid)");
        List<CodeBlock> tests = new ArrayList<>();
        List<CodeBlock> actions = new ArrayList<>();
        for (ApidRun run : runs) {
            if (run.size() <= MOST_CASE_LABELS) {
                String labels = IntStream.rangeClosed(run.first(), run.last())
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(", "));
                code.addStatement("case $L -> $L", labels, calls.get(run.route()));
            } else {
                tests.add(CodeBlock.of("apid >= $L && apid <= $L", run.first(), run.last()));
                actions.add(calls.get(run.route()));
            }
        }
        return code.beginControlFlow("default ->")
                .add(firstOf(tests, actions, unmatched("")))
                .endControlFlow()
                .endControlFlow()
                .build();
    }

    private static CodeBlock firstOf(List<CodeBlock> tests, List<CodeBlock> actions, CodeBlock otherwise) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (tests.isEmpty()) {
            return code.addStatement(otherwise).build();
        }
        code.beginControlFlow("if ($L)", tests.get(0)).addStatement(actions.get(0));
        for (int i = 1; i < tests.size(); i++) {
            code.nextControlFlow("else if ($L)", tests.get(i)).addStatement(actions.get(i));
        }
        return code.nextControlFlow("else")
                .addStatement(otherwise)
                .endControlFlow()
                .build();
    }

    /** Returns the call that takes a packet of this route. */
    private CodeBlock route(MissionLayout.Route route) {
        PacketLayout first = route.candidates().get(0);
        String name =
                route.apids().isEmpty() ? "headerless" : "apid" + route.apids().get(0);
        String target = selectByType(route, name);
        PacketDef.Join join = first.definition().join();
        if (join != null) {
            String decoder = decoder(first);
            String adding = join.length() == null
                    ? "addByFlags(%1$s, %2$s.segmentHead(%1$s))"
                    : "addByLength(%1$s, %2$s.segmentHead(%1$s), %2$s.declaredLength(%1$s))";
            lesserMethods.add(lesser(name + "Segment")
                    .addStatement(
                            "var joiner = joiner($1T.apid(bytes, offset), $1T.type(bytes, offset), $2S, $3L, $4L, $5L)",
                            PrimaryHeader.class,
                            first.name(),
                            join.tail(),
                            join.crc() == null
                                    ? "null"
                                    : constants.of(
                                            ClassName.get(SegmentCheck.class),
                                            "CHECK",
                                            ChecksumCode.ofSegments(join.crc(), constants)),
                            join.counted())
                    .beginControlFlow("if (joiner.$L)", String.format(Locale.ROOT, adding, PACKET, decoder))
                    .addStatement("$L(joiner.bytes(), 0, joiner.length())", target)
                    .endControlFlow()
                    .build());
            target = name + "Segment";
        }
        return CodeBlock.of("$L($L)", target, PACKET);
    }

    /** Returns the method that picks among the candidates that suit a packet's type. */
    private String selectByType(MissionLayout.Route route, String name) {
        String any = select(route.candidates(), name);
        List<PacketLayout> commands = route.telecommands();
        if (commands.isEmpty() || commands.size() == route.candidates().size()) {
            return any;
        }
        lesserMethods.add(lesser(name + "ByType")
                .addCode(firstOf(
                        List.of(CodeBlock.of("$T.type(bytes, offset) == 0", PrimaryHeader.class)),
                        List.of(CodeBlock.of("$L($L)", any, PACKET)),
                        CodeBlock.of("$L($L)", select(commands, name + "Command"), PACKET)))
                .build());
        return name + "ByType";
    }

    /** Returns the method that picks among the candidates. */
    private String select(List<PacketLayout> candidates, String name) {
        List<PacketLayout> conditional =
                candidates.stream().takeWhile(packet -> packet.when() != null).toList();
        if (conditional.isEmpty()) {
            return delivery(candidates.get(0));
        }
        CodeBlock otherwise = conditional.size() < candidates.size()
                ? CodeBlock.of("$L($L)", delivery(candidates.get(conditional.size())), PACKET)
                : unmatched("no packet" + (candidates.get(0).definition().isHeaderless() ? "" : " of this APID")
                        + " has a condition that it meets");
        List<List<PacketLayout>> batches = Literals.batches(conditional, CANDIDATES_PER_METHOD);
        for (int i = batches.size() - 1; i >= 0; i--) {
            List<CodeBlock> tests = new ArrayList<>();
            List<CodeBlock> actions = new ArrayList<>();
            for (PacketLayout packet : batches.get(i)) {
                tests.add(CodeBlock.of(
                        "$L$L.isSelected($L)", isLate(packet) ? LateCode.screen(packet) : "", decoder(packet), PACKET));
                actions.add(CodeBlock.of("$L($L)", delivery(packet), PACKET));
            }
            int needed = conditional.stream()
                    .mapToInt(packet -> Objects.requireNonNull(packet.when()).bytesNeeded())
                    .min()
                    .orElseThrow();
            if (i == batches.size() - 1 && conditional.size() == candidates.size()) {
                // Too short for any condition to be read: the first candidate rejects it for its length.
                tests.add(CodeBlock.of("length < $L", needed));
                actions.add(CodeBlock.of("$L($L)", delivery(conditional.get(0)), PACKET));
            }
            String method = i == 0 ? name : name + "Batch" + (i + 1);
            lesserMethods.add(
                    lesser(method).addCode(firstOf(tests, actions, otherwise)).build());
            otherwise = CodeBlock.of("$L($L)", method, PACKET);
        }
        return name;
    }

    private void addDelivery(PacketLayout packet) {
        ViewPlan view = mission.packet(packet.name());
        String decoder = "decoderOf" + view.className().simpleName();
        MethodSpec.Builder deliver = lesser(delivery(packet));
        String unsupported = packet.definition().unsupported();
        if (unsupported != null) {
            deliver.addStatement(unmatched(unsupported));
        } else {
            if (packet.cyclic()) {
                deliver.addStatement("mission.$L.supersede()", mission.latest(packet.name()));
            }
            deliver.addStatement("var packet = $L", decoder(packet))
                    .beginControlFlow("if (passes(packet, $L$L))", PACKET, packet.checksItself() ? ", true" : "");
            if (packet.definition().trailing()) {
                deliver.addStatement("countTrailing(packet.trailingBytes())");
            }
            if (packet.remembered()) {
                deliver.beginControlFlow("if (isConfirmed())")
                        .addStatement(
                                packet.key().isEmpty()
                                        ? "mission.$L.remember(packet)"
                                        : "packet.rememberIn(mission.$L)",
                                mission.latest(packet.name()))
                        .endControlFlow();
            }
            deliver.addStatement(
                            "handler.$L(packet)", mission.lateBase() == null ? MissionPlan.callback(view) : "onPacket")
                    .endControlFlow();
        }
        type.addMethod(deliver.build());
        if (isLate(packet)) {
            return;
        }
        type.addField(view.className(), decoder, Modifier.PRIVATE)
                .addMethod(MethodSpec.methodBuilder(decoder)
                        .addModifiers(Modifier.PRIVATE)
                        .returns(view.className())
                        .beginControlFlow("if ($L == null)", decoder)
                        .addStatement("$L = new $T(mission)", decoder, view.className())
                        .endControlFlow()
                        .addStatement("return $L", decoder)
                        .build());
    }

    private void addSpacecraftSelection() {
        List<PacketLayout> remembered = mission.layout().packets().stream()
                .filter(PacketLayout::remembered)
                .toList();
        boolean follows = SettingsCode.followsSpacecraft(mission);
        if (follows || !remembered.isEmpty()) {
            MethodSpec.Builder select = MethodSpec.methodBuilder("selectLatest")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PROTECTED)
                    .addParameter(Origin.class, "origin");
            remembered.forEach(
                    packet -> select.addStatement("mission.$L.select(origin)", mission.latest(packet.name())));
            if (follows) {
                select.addStatement("mission.follow(mission.spacecraftOfLink, origin.spacecraft())");
                lesserMethods.add(MethodSpec.methodBuilder("linkSpacecraft")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(int.class, "id")
                        .addStatement("mission.follow(id, $T.UNKNOWN)", Origin.class)
                        .build());
            }
            lesserMethods.add(select.build());
        }
        if (!remembered.isEmpty()) {
            MethodSpec.Builder misses = MethodSpec.methodBuilder("showMisses")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(Runnable.class, "listener");
            remembered.forEach(
                    packet -> misses.addStatement("mission.$L.showMisses(listener)", mission.latest(packet.name())));
            lesserMethods.add(misses.build());
        }
    }

    private void addRecordHeader(MethodSpec.Builder constructor) {
        ViewPlan header = mission.recordHeader();
        if (header != null) {
            type.addField(header.className(), "header", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addStatement(
                    "header = new $T($L)", header.className(), header.context().mission() ? "mission" : "");
            lesserMethods.add(ViewClass.overBytes("recordHeader")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement(
                            "handler.$L(header.placeAt(bytes, offset$L))",
                            MissionPlan.callback(header),
                            header.isAligned() ? "" : ", 0")
                    .build());
        }
    }

    /** The mission's own class holds the packets that it remembers, so those are never late. */
    private boolean isLate(PacketLayout packet) {
        return mission.lateBase() != null && !packet.remembered();
    }

    /** Returns the call that gives a packet's decoder. */
    private String decoder(PacketLayout packet) {
        ClassName name = mission.packet(packet.name()).className();
        return isLate(packet)
                ? "decoder(" + numbers.computeIfAbsent(packet.name(), any -> numbers.size()) + ", \""
                        + name.canonicalName() + "\")"
                : "decoderOf" + name.simpleName() + "()";
    }

    private String delivery(PacketLayout packet) {
        return "deliver" + mission.packet(packet.name()).className().simpleName();
    }

    private static CodeBlock unmatched(String reason) {
        return CodeBlock.of("unmatched($S, $L)", reason, PACKET);
    }

    private static MethodSpec.Builder lesser(String name) {
        return ViewClass.overBytes(name).addModifiers(Modifier.PRIVATE);
    }
}
