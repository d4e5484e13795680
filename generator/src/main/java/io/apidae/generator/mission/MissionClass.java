package io.apidae.generator.mission;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Docs;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.runtime.Fault;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.support.KeyedLatest;
import io.apidae.runtime.support.Latest;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.LinkDef;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the mission's own class: its links, its settings and the packets that it remembers. */
public final class MissionClass {
    private final MissionPlan mission;
    private final MissionLayout layout;
    private final TypeSpec.Builder type;

    public MissionClass(MissionPlan mission) {
        this.mission = mission;
        this.layout = mission.layout();
        this.type = TypeSpec.classBuilder(mission.className());
    }

    /** Has the mission make writers through the given class. */
    public void addWriters(ClassName factory) {
        type.addMethod(MethodSpec.methodBuilder("writer")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(String.class, "packetName")
                .returns(PacketWriter.class)
                .addStatement("return $T.make(this, packetName)", factory)
                .build());
    }

    public TypeSpec build() {
        CodeBlock links =
                layout.links().stream().map(link -> LinkCode.of(link, layout)).collect(CodeBlock.joining(",\n"));
        type.addJavadoc(Docs.line(Docs.meaning(layout.name(), layout.doc()), "make one for each stream"))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(Mission.class)
                .addField(FieldSpec.builder(
                                ParameterizedTypeName.get(Class.class, Fault.class),
                                "FAULT",
                                Modifier.PRIVATE,
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .addJavadoc(
                                "The JIT inlines no check whose parameter's class is unresolved, as it is while all packets are good.\n")
                        .initializer("$T.class", Fault.class)
                        .build())
                .addField(FieldSpec.builder(
                                ParameterizedTypeName.get(List.class, Link.class),
                                "LINKS",
                                Modifier.PRIVATE,
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .initializer(
                                links.isEmpty()
                                        ? CodeBlock.of("$T.of()", List.class)
                                        : CodeBlock.of("$T.of(\n$>$>$L$<$<)", List.class, links))
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes the mission with its settings at their defaults.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .addStatement("super($S, LINKS)", layout.name())
                        .build());
        for (int i = 0; i < layout.links().size(); i++) {
            addReceivers(layout.links().get(i), i, mission.handler());
            addReceivers(layout.links().get(i), i, ClassName.get(PacketHandler.class));
        }
        new SettingsCode(mission, type).add();
        AgeCode.addToMission(mission, type);
        for (PacketLayout packet : layout.packets()) {
            if (packet.remembered()) {
                ClassName decoder = mission.packet(packet.name()).className();
                Class<?> memory = packet.key().isEmpty() ? Latest.class : KeyedLatest.class;
                type.addField(FieldSpec.builder(
                                ParameterizedTypeName.get(ClassName.get(memory), decoder),
                                mission.latest(packet.name()),
                                Modifier.FINAL)
                        .initializer(
                                "new $T<>($Lnew $T(this))", memory, packet.key().isEmpty() ? "" : "() -> ", decoder)
                        .build());
            }
        }
        return type.addField(mission.className(), "snapshot", Modifier.PRIVATE)
                .addMethod(snapshot())
                .addMethod(dispatcher())
                .build();
    }

    /** Has the mission describe itself by some statements. */
    public void addDescription(CodeBlock statements) {
        type.addMethod(MethodSpec.methodBuilder("description")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(int.class, "version")
                .returns(ParameterizedTypeName.get(List.class, String.class))
                .addCode(statements)
                .build());
    }

    private MethodSpec snapshot() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("snapshot")
                .addJavadoc(
                        "The mission as it is now. Copies of packets share one, unless they read remembered packets.\n")
                .addParameter(boolean.class, "withLatest")
                .returns(mission.className())
                .beginControlFlow("if (!withLatest && snapshot != null && snapshot.leapSeconds() == leapSeconds())")
                .addStatement("return snapshot")
                .endControlFlow()
                .addStatement("$1T copy = new $1T()", mission.className())
                .addStatement("copy.setLeapSeconds(leapSeconds())");
        layout.settings()
                .forEach(setting -> method.addStatement(
                        "copy.$L = $L()",
                        SettingsCode.variable(mission.settingMethod(setting.name())),
                        mission.settingMethod(setting.name())));
        method.beginControlFlow("if (!withLatest)")
                .addStatement("snapshot = copy")
                .addStatement("return copy")
                .endControlFlow();
        layout.packets().stream()
                .filter(PacketLayout::remembered)
                .forEach(packet -> method.addStatement("copy.$1L.copyFrom($1L)", mission.latest(packet.name())));
        return method.addStatement("return copy").build();
    }

    private void addReceivers(LinkDef link, int index, ClassName handler) {
        String name = mission.linkMethod(link.name());
        type.addMethod(MethodSpec.methodBuilder(name)
                .addJavadoc(Docs.line(
                        "A receiver for the link " + link.name(),
                        link.notes().doc(),
                        link.notes().source()))
                .addModifiers(Modifier.PUBLIC)
                .addParameter(handler, "handler")
                .returns(Receiver.class)
                .addStatement("return $L(LINKS.get($L).defaultInput(), handler)", name, index)
                .build());
        type.addMethod(MethodSpec.methodBuilder(name)
                .addJavadoc(Docs.line("A receiver for the link " + link.name() + " that takes the given kind of input"))
                .addModifiers(Modifier.PUBLIC)
                .addParameter(Input.class, "input")
                .addParameter(handler, "handler")
                .returns(Receiver.class)
                .addStatement("return $T.of(LINKS.get($L), input, dispatcher(handler))", Receiver.class, index)
                .build());
    }

    private MethodSpec dispatcher() {
        TypeSpec adapter = TypeSpec.anonymousClassBuilder("")
                .addSuperinterface(mission.handler())
                .addMethod(forward("onPacket", Packet.class, "packet"))
                .addMethod(forward("onRejected", Rejection.class, "rejection"))
                .addMethod(forward("onRecordHeader", Fields.class, "header"))
                .addMethod(forward("onOrigin", Origin.class, "origin"))
                .build();
        return MethodSpec.methodBuilder("dispatcher")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(PacketHandler.class, "handler")
                .returns(PacketSink.class)
                .beginControlFlow("if (handler instanceof $T typed)", mission.handler())
                .addStatement("return new $T(this, typed)", mission.dispatcher())
                .endControlFlow()
                .addCode("return new $T(this, $L);\n", mission.dispatcher(), adapter)
                .build();
    }

    private static MethodSpec forward(String name, Class<?> parameterType, String parameter) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(parameterType, parameter)
                .addStatement("handler.$L($L)", name, parameter)
                .build();
    }
}
