package io.apidae.generator.mission;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.runtime.support.AgeCheck;
import io.apidae.schema.layout.PacketLayout;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the checks of the remembered packets' ages, and what reports their warnings. */
final class AgeCode {
    private AgeCode() {}

    static void addToMission(MissionPlan mission, TypeSpec.Builder type) {
        for (String packet : remembered(mission)) {
            type.addField(FieldSpec.builder(AgeCheck.class, mission.ageCheck(packet), Modifier.FINAL)
                    .initializer("new $T($S)", AgeCheck.class, packet)
                    .build());
        }
    }

    static void addToDispatcher(MissionPlan mission, TypeSpec.Builder type) {
        List<CodeBlock> checks = remembered(mission).stream()
                .map(packet -> CodeBlock.of("mission.$L", mission.ageCheck(packet)))
                .toList();
        if (!checks.isEmpty()) {
            type.addMethod(MethodSpec.methodBuilder("warnings")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(ParameterizedTypeName.get(List.class, String.class))
                    .addStatement(
                            "return $T.warnings(super.warnings(), $L)", AgeCheck.class, CodeBlock.join(checks, ",$W"))
                    .build());
        }
    }

    private static List<String> remembered(MissionPlan mission) {
        return mission.layout().packets().stream()
                .filter(PacketLayout::remembered)
                .map(PacketLayout::name)
                .toList();
    }
}
