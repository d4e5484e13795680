package io.apidae.generator.mission;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Docs;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.generator.plan.JavaNames;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.support.Settings;
import io.apidae.runtime.time.Epoch;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.model.NumberType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes a mission's settings: a getter and a setter each, and both again by name for the command line. */
final class SettingsCode {
    private final MissionPlan mission;
    private final TypeSpec.Builder type;

    /** A setting in Java: its type, its default, and how a value is admitted, read from text and shown. */
    private record Form(TypeName type, CodeBlock initial, CodeBlock admitted, CodeBlock parsed, String shown) {}

    SettingsCode(MissionPlan mission, TypeSpec.Builder type) {
        this.mission = mission;
        this.type = type;
    }

    void add() {
        if (mission.layout().settings().isEmpty()) {
            return;
        }
        if (followsSpacecraft(mission)) {
            addFollowing();
        }
        TypeName map = ParameterizedTypeName.get(Map.class, String.class, String.class);
        MethodSpec.Builder list =
                override("settings").returns(map).addStatement("$T values = new $T<>()", map, LinkedHashMap.class);
        MethodSpec.Builder set = override("set")
                .addParameter(String.class, "setting")
                .addParameter(String.class, "value")
                .beginControlFlow("switch (setting)");
        for (MissionLayout.Setting setting : mission.layout().settings()) {
            String getter = mission.settingMethod(setting.name());
            Form form = form(setting);
            addAccessors(setting, getter, form);
            list.addStatement("values.put($S, $T.valueOf($L()$L))", setting.name(), String.class, getter, form.shown);
            set.addStatement("case $S -> $L($L)", setting.name(), JavaNames.prefixed("set", getter), form.parsed);
        }
        type.addMethod(list.addStatement("return values").build())
                .addMethod(set.addStatement("default -> super.set(setting, value)")
                        .endControlFlow()
                        .build());
    }

    private void addAccessors(MissionLayout.Setting setting, String getter, Form form) {
        String variable = variable(getter);
        type.addField(FieldSpec.builder(form.type, variable, Modifier.PRIVATE)
                        .initializer(form.initial)
                        .build())
                .addMethod(MethodSpec.methodBuilder(getter)
                        .addJavadoc(Docs.line(
                                Docs.meaning(setting.name(), setting.doc()), initialInWords(setting) + " by default"))
                        .addModifiers(Modifier.PUBLIC)
                        .returns(form.type)
                        .addCode(
                                setting.followsSpacecraft()
                                        ? bySpacecraft(variable, form)
                                        : CodeBlock.of("return $L;\n", variable))
                        .build())
                .addMethod(MethodSpec.methodBuilder(JavaNames.prefixed("set", getter))
                        .addJavadoc("Changes {@link #$L()}.\n", getter)
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(form.type, "value")
                        .addStatement("$L = $L", variable, form.admitted)
                        .addCode(setting.followsSpacecraft() ? isSet(variable) + " = true;\n" : "")
                        .addStatement("snapshot = null")
                        .build());
    }

    static boolean followsSpacecraft(MissionPlan mission) {
        return mission.layout().settings().stream().anyMatch(MissionLayout.Setting::followsSpacecraft);
    }

    private void addFollowing() {
        for (String id : List.of("spacecraftOfLink", "spacecraftOfFrames")) {
            type.addField(FieldSpec.builder(int.class, id)
                    .initializer("$T.UNKNOWN", Origin.class)
                    .build());
        }
        type.addMethod(MethodSpec.methodBuilder("follow")
                .addParameter(int.class, "link")
                .addParameter(int.class, "frames")
                .addStatement("spacecraftOfLink = link")
                .addStatement("spacecraftOfFrames = frames")
                .addStatement("snapshot = null")
                .build());
    }

    /** The frames' spacecraft comes first, then a value that was set, then the link's spacecraft. */
    private CodeBlock bySpacecraft(String variable, Form form) {
        type.addField(boolean.class, isSet(variable), Modifier.PRIVATE);
        return CodeBlock.builder()
                .addStatement(
                        "$1T named = $1T.of(spacecraftOfFrames != $2T.UNKNOWN || $3L ? spacecraftOfFrames : spacecraftOfLink)",
                        form.type,
                        Origin.class,
                        isSet(variable))
                .addStatement("return named == $T.$L ? $L : named", form.type, EnumPlan.UNRECOGNIZED, variable)
                .build();
    }

    private static String isSet(String variable) {
        return JavaNames.prefixed("given", variable);
    }

    static String variable(String getter) {
        return JavaNames.prefixed("setting", getter);
    }

    private Form form(MissionLayout.Setting setting) {
        NumberType number = setting.type();
        String name = setting.name();
        EnumPlan labels = mission.labels(setting.labels());
        if (number == null) {
            return new Form(
                    ClassName.get(Epoch.class),
                    CodeBlock.of("$T.parse($S)", Epoch.class, setting.initial()),
                    CodeBlock.of("$T.requireNonNull(value)", Objects.class),
                    CodeBlock.of("$T.parse(value)", Epoch.class),
                    "");
        } else if (labels != null) {
            return labelled(setting, labels);
        }
        Kind kind = Kind.ofSetting(number);
        if (kind == Kind.BOOLEAN || kind == Kind.DOUBLE) {
            CodeBlock initial = kind == Kind.BOOLEAN
                    ? CodeBlock.of(setting.initial())
                    : Java.literal(Double.parseDouble(setting.initial())).code();
            CodeBlock parsed =
                    CodeBlock.of("$T.$L($S, value)", Settings.class, kind == Kind.BOOLEAN ? "flag" : "real", name);
            return new Form(kind.typeName(), initial, CodeBlock.of("value"), parsed, "");
        }
        return new Form(
                kind.typeName(),
                Java.literal(Long.parseLong(setting.initial())).code(),
                within(name, number, CodeBlock.of("value")),
                within(name, number, CodeBlock.of("$T.integer($S, value)", Settings.class, name)),
                "");
    }

    /** An epoch is held as its origin and its scale. */
    private static String initialInWords(MissionLayout.Setting setting) {
        String initial = setting.initial();
        int space = initial.lastIndexOf(' ');
        return setting.type() != null || space < 0
                ? initial
                : initial.substring(0, space) + ", on the "
                        + initial.substring(space + 1).toUpperCase(Locale.ROOT) + " scale,";
    }

    private static CodeBlock within(String name, NumberType number, CodeBlock value) {
        Java low = Java.literal(number.range().low().longValue());
        Java high = Java.literal(number.range().high().longValue());
        return Java.of(Kind.LONG, "$T.within($S, $L, $L, $L)", Settings.class, name, value, low, high)
                .as(Kind.of(number))
                .code();
    }

    private static Form labelled(MissionLayout.Setting setting, EnumPlan labels) {
        ClassName enumeration = labels.className();
        List<String> names = labels.definition().labels();
        CodeBlock texts = names.stream().map(label -> CodeBlock.of("$S", label)).collect(CodeBlock.joining(", "));
        CodeBlock values = names.stream()
                .map(label -> Java.literal(
                                labels.definition().valuesOf(label).get(0).low().longValue())
                        .code())
                .collect(CodeBlock.joining(", "));
        return new Form(
                enumeration,
                CodeBlock.of("$T.$L", enumeration, labels.constants().get(setting.initial())),
                CodeBlock.of(
                        "$T.listed($S, value, $T.$L)",
                        Settings.class,
                        setting.name(),
                        enumeration,
                        EnumPlan.UNRECOGNIZED),
                CodeBlock.of(
                        "$T.of($T.labelled($S, value, $T.of($L), $L))",
                        enumeration,
                        Settings.class,
                        setting.name(),
                        List.class,
                        texts,
                        values),
                ".label()");
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }
}
