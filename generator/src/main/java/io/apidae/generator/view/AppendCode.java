package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.ColumnVector;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a view's {@code appendTo}, which stores each chosen field in its column of a batch. */
final class AppendCode {
    private final MemberPlan field;
    private final String receiver;
    private final Constants constants;

    private AppendCode(MemberPlan field, String receiver, Constants constants) {
        this.field = field;
        this.receiver = receiver;
        this.constants = constants;
    }

    static WalkCode of(ViewPlan view) {
        return new WalkCode(
                view,
                "appendTo",
                ParameterSpec.builder(ColumnVector.class, "struct").build(),
                (field, place, receiver, constants) -> new AppendCode(field, receiver, constants).field(place));
    }

    private CodeBlock field(int place) {
        Member member = field.member();
        String column = "column" + place;
        CodeBlock.Builder code = CodeBlock.builder()
                .add("var $L = struct.field($L);\n", column, place)
                .beginControlFlow("if ($L != null)", column);
        CodeBlock put = dimension(0, column, member.valueType(), field.name());
        if (field.hasRaw()) {
            put = either("raw", dimension(0, column, member.rawType(), field.raw()), put);
        }
        code.add(
                member.isOptional()
                        ? either(receiver + field.has() + "()", put, CodeBlock.of("$L.putAbsent();\n", column))
                        : put);
        return code.endControlFlow().build();
    }

    private static CodeBlock either(String test, CodeBlock then, CodeBlock otherwise) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", test)
                .add(then)
                .nextControlFlow("else")
                .add(otherwise)
                .endControlFlow()
                .build();
    }

    private CodeBlock dimension(int depth, String column, ValueType type, String accessor) {
        List<String> indices = field.indices();
        if (depth == indices.size()) {
            return value(column, type, accessor);
        }
        String elements = "elements" + depth;
        String count = "count" + depth;
        String index = indices.get(depth);
        CodeBlock.Builder code = CodeBlock.builder()
                .add("int $L = $L$L();\n", count, receiver, field.count(depth))
                .add("var $L = $L.putList($L);\n", elements, column, count);
        String width = depth == indices.size() - 1 ? width(type) : null;
        CodeBlock body = width == null
                ? dimension(depth + 1, elements, type, accessor)
                : CodeBlock.of("values[first + $L] = $L;\n", index, bits(type, accessor));
        if (width != null) {
            code.add("int first = $L.put$Ls($L);\n", elements, width, count);
            if ((field.member().isCoded() || field.member().isComputedWhole())
                    && accessor.equals(field.raw())
                    && depth == 0
                    && receiver.isEmpty()) {
                return code.beginControlFlow("if ($L > 0)", count)
                        .add("$L.copyTo($L.ints(), first);\n", field.holder(), elements)
                        .endControlFlow()
                        .build();
            }
            code.add("var values = $L.$Ls();\n", elements, width.toLowerCase(Locale.ROOT));
        }
        return code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", index, count)
                .add(body)
                .endControlFlow()
                .build();
    }

    /** Returns which of a vector's arrays holds values of a type by themselves, if either does. */
    private static @Nullable String width(ValueType type) {
        return switch (type.kind()) {
            case BOOL, FLOAT -> "Int";
            case SIGNED, UNSIGNED -> type.bits() > Integer.SIZE ? "Long" : "Int";
            case DOUBLE -> "Long";
            case STRUCT, LABEL, TEXT, BYTES, TIME -> null;
        };
    }

    private CodeBlock bits(ValueType type, String accessor) {
        String value = receiver + field.call(accessor);
        if (type.kind() == ValueType.Kind.FLOAT) {
            return CodeBlock.of("$T.floatToRawIntBits($L)", Float.class, value);
        } else if (type.kind() == ValueType.Kind.DOUBLE) {
            return CodeBlock.of("$T.doubleToRawLongBits($L)", Double.class, value);
        } else if (type.kind() == ValueType.Kind.BOOL) {
            return CodeBlock.of("$L ? 1 : 0", value);
        }
        return CodeBlock.of("$L$L", Kind.of(type) != Kind.INT && type.bits() <= Integer.SIZE ? "(int) " : "", value);
    }

    private CodeBlock value(String column, ValueType type, String accessor) {
        String value = receiver + field.call(accessor);
        return switch (type.kind()) {
            case STRUCT -> CodeBlock.of("$L.appendTo($L.putStruct(), raw);\n", value, column);
            case BOOL, SIGNED, UNSIGNED, FLOAT, DOUBLE ->
                CodeBlock.of("$L.put$L($L);\n", column, width(type), bits(type, accessor));
            case LABEL ->
                CodeBlock.of(
                        "$1L.putLabel($2T.labelOf($3L), $3L, $4L);\n",
                        column,
                        Objects.requireNonNull(field.labels()).className(),
                        receiver + field.call(field.raw()),
                        Kind.of(field.member().rawType()) == Kind.UNSIGNED_LONG);
            case TEXT ->
                CodeBlock.of(
                        "$L.putText($L, $L);\n",
                        column,
                        receiver + field.call(field.textBytes()),
                        CompositeAccessors.charset(
                                Objects.requireNonNull(
                                        ((Storage.Run) field.member().storage()).text()),
                                constants));
            case BYTES -> CodeBlock.of("$L.putBytes($L);\n", column, value);
            case TIME -> CodeBlock.of("$L.putTime($L);\n", column, value);
        };
    }
}
