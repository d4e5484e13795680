package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.support.Places;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.ValueType;
import java.util.List;
import java.util.Objects;

/** Writes a view's {@code visit}, which reads every field through the accessors that programs use. */
final class VisitCode {
    private VisitCode() {}

    static WalkCode of(ViewPlan view) {
        return new WalkCode(
                view,
                "visit",
                ParameterSpec.builder(FieldVisitor.class, "visitor").build(),
                (field, place, receiver, constants) -> field(view, field, receiver, constants));
    }

    private static CodeBlock field(ViewPlan view, MemberPlan field, String receiver, Constants constants) {
        CodeBlock.Builder code = CodeBlock.builder();
        String name = field.member().name();
        List<String> indices = field.indices();
        if (field.member().isOptional()) {
            code.beginControlFlow("if ($L$L())", receiver, field.has());
        }
        code.add(place(view, field.member(), receiver));
        for (int i = 0; i < indices.size(); i++) {
            code.addStatement("visitor.beginArray($S, $L$L())", name, receiver, field.count(i));
            code.beginControlFlow("for (int $1L = 0; $1L < $2L$3L(); $1L++)", indices.get(i), receiver, field.count(i));
        }
        if (field.nested() != null
                && field.member().isArray()
                && !field.member().element().fixed()) {
            code.add(tell("struct(" + receiver + field.call(field.name()) + ".sizeInBits())"));
        }
        code.add(element(field, receiver, constants));
        indices.forEach(index -> code.endControlFlow().addStatement("visitor.endArray()"));
        if (field.member().isOptional()) {
            code.endControlFlow();
        }
        return code.build();
    }

    private static CodeBlock place(ViewPlan view, Member member, String receiver) {
        Position start = member.position();
        if (member.storage() instanceof Storage.Computed || (start.isFixed() && !member.hasVariableSize())) {
            return CodeBlock.of("");
        }
        return tell("field(" + (start.isFixed() ? "" : receiver + view.anchor(start.anchor()) + " + ") + start.bits()
                + ", " + (member.hasVariableSize() ? receiver + view.anchor(member.endAnchor()) : "-1") + ")");
    }

    private static CodeBlock tell(String call) {
        return CodeBlock.of("if (visitor instanceof $T places) {\n$>places.$L;\n$<}\n", Places.class, call);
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
