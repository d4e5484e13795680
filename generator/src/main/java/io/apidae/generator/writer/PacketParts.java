package io.apidae.generator.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.view.ChecksumCode;
import io.apidae.runtime.writing.AbstractPacketWriter;
import io.apidae.runtime.writing.Draft;
import io.apidae.runtime.writing.Fit;
import io.apidae.runtime.writing.Framing;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.PacketDef;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes what a packet's writer has and a struct's lacks: its framing, its header and its ties to the decoder. */
final class PacketParts {
    private final WriterScope scope;
    private final PacketLayout packet;
    private final PacketDef definition;
    private final TypeSpec.Builder type;

    PacketParts(WriterScope scope, PacketLayout packet) {
        this.scope = scope;
        this.packet = packet;
        this.definition = packet.definition();
        this.type = scope.type;
    }

    /** Declares the class, and returns the constructor that the others call. */
    MethodSpec.Builder begin() {
        ClassName mission = scope.plan.mission().className();
        ClassName decoder = scope.view.className();
        if (definition.unsupported() == null) {
            type.addModifiers(Modifier.PUBLIC);
        }
        type.addJavadoc("Writes {@link $T} packets from raw values, which it keeps from one to the next.\n", decoder)
                .superclass(AbstractPacketWriter.class)
                .addField(mission, "mission", Modifier.PRIVATE, Modifier.FINAL)
                .addField(decoder, "decoder", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes a writer with the default settings.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .addStatement("this(new $T())", mission)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes a writer that follows a mission's settings.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(mission, "mission")
                        .addStatement("this(mission, new $T(mission))", decoder)
                        .build());
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(mission, "mission")
                .addParameter(decoder, "decoder")
                .addStatement(
                        "super(mission, decoder, $L)",
                        scope.constants.of(ClassName.get(Framing.class), "FRAMING", framing()))
                .addStatement("this.mission = mission")
                .addStatement("this.decoder = decoder");
    }

    void addHooks() {
        addChained("apid", int.class);
        addChained("sequenceCount", int.class);
        addChained("sequenceFlags", int.class);
        addChained("hasSecondaryHeader", boolean.class);
        addChained("packetType", int.class);
        List<CodeBlock> header =
                scope.plan.header(scope.view).stream().map(PacketParts::bind).toList();
        if (!header.isEmpty()) {
            scope.addStage("bindHeader", Draft.class, "out", header);
        }
        if (packet.when() != null) {
            addPeek("isSelected", boolean.class);
        }
        if (packet.joinLength() != null) {
            addPeek("declaredLength", long.class);
        }
        if (packet.joinHead() != null) {
            addPeek("segmentHead", long.class);
        }
    }

    private static CodeBlock bind(WriterPlan.HeaderLeaf leaf) {
        int width = leaf.storage().type().bits();
        CodeBlock bits = CodeBlock.of("out.headerBits($L, $L)", leaf.bit(), width);
        if (EncodeEmitter.isLittle(leaf.storage())) {
            bits = CodeBlock.of("$T.swapped($L, $L)", Fit.class, bits, width);
        }
        WriterField stored = leaf.stored();
        if (stored == null) {
            return CodeBlock.of("$Lword = $L;\n", leaf.owner(), bits);
        }
        return stored.isAutomatic() ? CodeBlock.of("") : stored.store(leaf.owner(), bits);
    }

    private CodeBlock framing() {
        String apids = packet.apids().stream()
                .map(range -> range.low() + " " + range.high())
                .collect(Collectors.joining(" "));
        CodeBlock.Builder code = CodeBlock.builder()
                .add("new $T($L, $S)", Framing.class, (packet.body().extent().minBits() + 7) / 8, apids);
        if (definition.trailing()) {
            code.add(".trailing()");
        }
        PacketDef.Join join = definition.join();
        if (join != null) {
            code.add(
                    ".joined($L, $L, $L)",
                    join.length() != null,
                    join.tail(),
                    ChecksumCode.ofSegments(join.crc(), scope.constants));
        }
        if (definition.unsupported() != null) {
            code.add(".unsupported($S)", definition.unsupported());
        }
        Set<String> rivals = rivals();
        if (!rivals.isEmpty()) {
            code.add(
                    ".after($L)",
                    rivals.stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(",$W")));
        }
        return code.build();
    }

    /**
     * Returns the packets that are tried ahead of this one and may take its values. A peer of the same priority cannot
     * where both only compare fields with constants, since the descriptor's check has shown those to be apart.
     */
    private Set<String> rivals() {
        Set<String> names = new LinkedHashSet<>();
        for (MissionLayout.Route route : scope.plan.mission().layout().routes()) {
            List<String> order =
                    route.candidates().stream().map(PacketLayout::name).toList();
            for (PacketLayout other : route.candidates().subList(0, Math.max(0, order.indexOf(packet.name())))) {
                if (other.definition().priority() != definition.priority() || !isPlain(packet) || !isPlain(other)) {
                    names.add(other.name());
                }
            }
        }
        return names;
    }

    private static boolean isPlain(PacketLayout candidate) {
        return candidate.when() != null
                && candidate.when().measured() == null
                && isEqualities(candidate.when().term());
    }

    private static boolean isEqualities(Term term) {
        if (!(term instanceof Term.Binary binary)) {
            return false;
        }
        return binary.operator().equals("&&")
                ? isEqualities(binary.left()) && isEqualities(binary.right())
                : binary.operator().equals("==")
                        && binary.left() instanceof Term.Field
                        && binary.left().type() == Term.Type.INT
                        && binary.right() instanceof Term.Whole;
    }

    private void addChained(String name, Class<?> parameter) {
        type.addMethod(MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(parameter, "value")
                .returns(scope.className)
                .addStatement("super.$L(value)", name)
                .addStatement("return this")
                .build());
    }

    private void addPeek(String name, Class<?> returns) {
        type.addMethod(MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "length")
                .returns(returns)
                .addStatement("return decoder.$L(bytes, 0, length)", name)
                .build());
    }
}
