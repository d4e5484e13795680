package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.TypeNames;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.FieldVisitor;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes a view's {@code visit}, which reads every field through the accessors that programs use. */
final class VisitCode {
    private static final int FIELDS_PER_METHOD = 40;

    /** Past this, the calls and names move to classes of their own, to spare the view's constant pool. */
    private static final int FIELDS_PER_CLASS = 1000;

    private final ViewPlan view;

    VisitCode(ViewPlan view) {
        this.view = view;
    }

    /** Adds the method, and returns the further classes that a very wide view needs. */
    List<TypeSpec> addTo(TypeSpec.Builder type, Constants constants, TypeNames typeNames) {
        List<MemberPlan> fields = List.copyOf(view.members());
        MethodSpec.Builder visit =
                signature("visit", false).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
        List<TypeSpec> helpers = new ArrayList<>();
        if (fields.size() <= FIELDS_PER_CLASS) {
            visit.addCode(calls(fields, type, constants, false));
        } else {
            for (List<MemberPlan> batch : Literals.batches(fields, FIELDS_PER_CLASS)) {
                ClassName name = typeNames.take(view.className().simpleName() + "Visit" + (helpers.size() + 1));
                TypeSpec.Builder helper = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
                Constants own = new Constants();
                CodeBlock calls = calls(batch, helper, own, true);
                helpers.add(
                        helper.addMethod(signature("visit", true).addCode(calls).build())
                                .addFields(own.fields())
                                .build());
                visit.addStatement("$T.visit(this, visitor, raw)", name);
            }
        }
        type.addMethod(visit.build());
        return helpers;
    }

    private CodeBlock calls(List<MemberPlan> fields, TypeSpec.Builder type, Constants constants, boolean outside) {
        String receiver = outside ? "view." : "";
        List<CodeBlock> statements =
                fields.stream().map(field -> field(field, receiver, constants)).toList();
        if (statements.size() <= FIELDS_PER_METHOD) {
            return CodeBlock.join(statements, "");
        }
        CodeBlock.Builder calls = CodeBlock.builder();
        int number = 1;
        for (List<CodeBlock> batch : Literals.batches(statements, FIELDS_PER_METHOD)) {
            String name = "visit" + number++;
            type.addMethod(signature(name, outside)
                    .addModifiers(Modifier.PRIVATE)
                    .addCode(CodeBlock.join(batch, ""))
                    .build());
            calls.addStatement("$L($Lvisitor, raw)", name, outside ? "view, " : "");
        }
        return calls.build();
    }

    private MethodSpec.Builder signature(String name, boolean outside) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name);
        if (outside) {
            method.addModifiers(Modifier.STATIC).addParameter(view.className(), "view");
        }
        return method.addParameter(FieldVisitor.class, "visitor").addParameter(boolean.class, "raw");
    }

    private static CodeBlock field(MemberPlan field, String receiver, Constants constants) {
        CodeBlock.Builder code = CodeBlock.builder();
        String name = field.member().name();
        List<String> indices = field.indices();
        if (field.member().isOptional()) {
            code.beginControlFlow("if ($L$L())", receiver, field.has());
        }
        for (int i = 0; i < indices.size(); i++) {
            code.addStatement("visitor.beginArray($S, $L$L())", name, receiver, field.count(i));
            code.beginControlFlow("for (int $1L = 0; $1L < $2L$3L(); $1L++)", indices.get(i), receiver, field.count(i));
        }
        code.add(element(field, receiver, constants));
        indices.forEach(index -> code.endControlFlow().addStatement("visitor.endArray()"));
        if (field.member().isOptional()) {
            code.endControlFlow();
        }
        return code.build();
    }

    private static CodeBlock element(MemberPlan field, String receiver, Constants constants) {
        Member member = field.member();
        CodeBlock converted = show(field, member.valueType(), field.name(), receiver, constants);
        if (!field.hasRaw()) {
            return converted;
        }
        CodeBlock unconverted = CodeBlock.of("raw");
        EnumPlan labels = field.labels();
        if (labels != null && Kind.of(member.rawType()) == Kind.UNSIGNED_LONG) {
            unconverted = CodeBlock.of(
                    "raw || ($1L < 0 && $2T.labelOf($1L) == null)",
                    receiver + field.call(field.raw()),
                    labels.className());
        }
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", unconverted)
                .add(show(field, member.rawType(), field.raw(), receiver, constants))
                .nextControlFlow("else")
                .add(converted)
                .endControlFlow()
                .build();
    }

    private static CodeBlock show(
            MemberPlan field, ValueType type, String accessor, String receiver, Constants constants) {
        String name = field.member().name();
        String value = receiver + field.call(accessor);
        return switch (type.kind()) {
            case STRUCT ->
                CodeBlock.of("visitor.beginStruct($S);\n$L.visit(visitor, raw);\nvisitor.endStruct();\n", name, value);
            case BOOL -> call("bool", name, value);
            case SIGNED, UNSIGNED -> call(Kind.of(type) == Kind.UNSIGNED_LONG ? "unsigned64" : "integer", name, value);
            case FLOAT -> call("float32", name, value);
            case DOUBLE -> call("float64", name, value);
            case LABEL ->
                CodeBlock.of(
                        "visitor.label($1S, $2T.labelOf($3L), $3L);\n",
                        name,
                        Objects.requireNonNull(field.labels()).className(),
                        receiver + field.call(field.raw()));
            case TEXT ->
                call(
                        "text",
                        name,
                        receiver + field.call(field.textBytes()) + ", "
                                + CompositeAccessors.charset(
                                        Objects.requireNonNull(
                                                ((Storage.Run) field.member().storage()).text()),
                                        constants));
            case BYTES -> call("bytes", name, value);
            case TIME -> call("time", name, value);
        };
    }

    private static CodeBlock call(String method, String name, String value) {
        return CodeBlock.of("visitor.$L($S, $L);\n", method, name, value);
    }
}
