package io.apidae.generator.writer;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.runtime.PacketWriter;
import io.apidae.schema.layout.PacketLayout;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the class behind {@code Mission.writer}, which a program that only decodes never loads. */
final class FactoryClass {
    private static final int CASES_PER_METHOD = 100;

    private FactoryClass() {}

    static TypeSpec build(WriterPlan plan) {
        MissionPlan mission = plan.mission();
        TypeSpec.Builder type = TypeSpec.classBuilder(plan.factory())
                .addJavadoc("Makes a writer from a packet's name.\n")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        List<PacketLayout> packets = mission.layout().packets();
        List<List<PacketLayout>> batches =
                packets.isEmpty() ? List.of(packets) : Literals.batches(packets, CASES_PER_METHOD);
        for (int i = 0; i < batches.size(); i++) {
            MethodSpec.Builder method = MethodSpec.methodBuilder(i == 0 ? "make" : "make" + (i + 1))
                    .addModifiers(Modifier.STATIC)
                    .addParameter(mission.className(), "mission")
                    .addParameter(String.class, "name")
                    .returns(PacketWriter.class)
                    .beginControlFlow("switch (name)");
            for (PacketLayout packet : batches.get(i)) {
                method.addStatement(
                        "case $S: return new $T(mission)",
                        packet.name(),
                        plan.className(mission.packet(packet.name())));
            }
            if (i + 1 < batches.size()) {
                method.addStatement("default: return make$L(mission, name)", i + 2);
            } else {
                method.addStatement(
                        "default: throw new $T($S + name + $S)",
                        IllegalArgumentException.class,
                        "mission '" + mission.layout().name() + "' has no packet '",
                        "'");
            }
            type.addMethod(method.endControlFlow().build());
        }
        return type.build();
    }
}
