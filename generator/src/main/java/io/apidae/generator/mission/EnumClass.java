package io.apidae.generator.mission;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Docs;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.runtime.support.LabelTable;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes an enum, or for one with too many labels, a class that looks them up. */
public final class EnumClass {
    private EnumClass() {}

    public static TypeSpec build(EnumPlan plan) {
        TypeSpec.Builder type = plan.isJavaEnum() ? javaEnum(plan) : table(plan);
        return type.addJavadoc(Docs.line("The labels of " + plan.definition().name()))
                .addModifiers(Modifier.PUBLIC)
                .build();
    }

    private static TypeSpec.Builder javaEnum(EnumPlan plan) {
        TypeSpec.Builder type = TypeSpec.enumBuilder(plan.className());
        plan.constants().forEach((label, constant) -> {
            List<Range> values = plan.definition().valuesOf(label);
            type.addEnumConstant(
                    constant,
                    TypeSpec.anonymousClassBuilder("$S, $L", label, low(values.get(0)))
                            .addJavadoc(Docs.line(
                                    label, values.stream().map(Range::toString).collect(Collectors.joining(", "))))
                            .build());
        });
        return type.addEnumConstant(
                        EnumPlan.UNRECOGNIZED,
                        TypeSpec.anonymousClassBuilder("$S, -1", EnumPlan.UNRECOGNIZED)
                                .addJavadoc("Any value that is not listed.\n")
                                .build())
                .addField(String.class, "label", Modifier.PRIVATE, Modifier.FINAL)
                .addField(long.class, "value", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(String.class, "label")
                        .addParameter(long.class, "value")
                        .addStatement("this.label = label")
                        .addStatement("this.value = value")
                        .build())
                .addMethod(of(plan).addCode(lookup(plan))
                        .addStatement("return $L", EnumPlan.UNRECOGNIZED)
                        .build())
                .addMethod(MethodSpec.methodBuilder("label")
                        .addJavadoc("The label as the descriptor spells it.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(String.class)
                        .addStatement("return label")
                        .build())
                .addMethod(MethodSpec.methodBuilder("value")
                        .addJavadoc("The first raw value that it stands for, or -1 for {@link #UNRECOGNIZED}.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(long.class)
                        .addStatement("return value")
                        .build())
                .addMethod(labelOf()
                        .addStatement("var constant = of(value)")
                        .addStatement("return constant == $L ? null : constant.label", EnumPlan.UNRECOGNIZED)
                        .build());
    }

    private static CodeBlock lookup(EnumPlan plan) {
        CodeBlock.Builder cases = CodeBlock.builder();
        CodeBlock.Builder others = CodeBlock.builder();
        for (EnumDef.Entry entry : plan.definition().entries()) {
            Range values = entry.values();
            String constant = plan.constants().get(entry.label());
            if (values.isSingle() && values.low().bitLength() < Integer.SIZE) {
                cases.addStatement("case $L: return $L", low(values), constant);
            } else {
                CodeBlock test = values.isSingle()
                        ? CodeBlock.of("value == $L", low(values))
                        : CodeBlock.of(
                                "value >= $L && value <= $L",
                                low(values),
                                Java.literal(values.high().longValue()).code());
                others.beginControlFlow("if ($L)", test)
                        .addStatement("return $L", constant)
                        .endControlFlow();
            }
        }
        return cases.isEmpty()
                ? others.build()
                : CodeBlock.builder()
                        .beginControlFlow("if (value == (int) value)")
                        .beginControlFlow("switch ((int) value)")
                        .add(cases.addStatement("default: break").build())
                        .endControlFlow()
                        .endControlFlow()
                        .add(others.build())
                        .build();
    }

    private static TypeSpec.Builder table(EnumPlan plan) {
        List<EnumDef.Entry> entries = plan.definition().entries();
        String text = entries.stream()
                .sorted(Comparator.comparingLong(entry -> entry.values().low().longValue()))
                .map(entry -> entry.values().low().longValue() + " "
                        + entry.values().high().longValue() + " "
                        + entry.label().length() + " " + entry.label())
                .collect(Collectors.joining());
        return TypeSpec.classBuilder(plan.className())
                .addModifiers(Modifier.FINAL)
                .addField(
                        FieldSpec.builder(LabelTable.class, "LABELS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                                .initializer("new $T($L, $L)", LabelTable.class, entries.size(), Literals.pieces(text))
                                .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(of(plan).addStatement(
                                "return $T.requireNonNullElse(labelOf(value), $S)",
                                Objects.class,
                                EnumPlan.UNRECOGNIZED)
                        .build())
                .addMethod(labelOf().addStatement("return LABELS.label(value)").build());
    }

    private static MethodSpec.Builder of(EnumPlan plan) {
        return MethodSpec.methodBuilder("of")
                .addJavadoc("The label of a raw value.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameter(long.class, "value")
                .returns(plan.valueType());
    }

    private static MethodSpec.Builder labelOf() {
        return MethodSpec.methodBuilder("labelOf")
                .addModifiers(Modifier.STATIC)
                .addParameter(long.class, "value")
                .returns(String.class);
    }

    private static CodeBlock low(Range values) {
        return Java.literal(values.low().longValue()).code();
    }
}
