package io.apidae.generator.writer;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.view.WriterAccessors;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.writing.Fit;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.NumberType;

/**
 * How a writer holds one field: a number as its bits in a {@code long}, a part in its struct's word, and anything else
 * in a slot of the runtime or in a struct's writer.
 *
 * @param variable the writer's variable; a number that can be filled in has another, {@link #given}
 */
record WriterField(MemberPlan field, String variable) {
    Member member() {
        return field.member();
    }

    String name() {
        return member().name();
    }

    String given() {
        return variable + "Given";
    }

    boolean isDerived() {
        return member().storage() instanceof Storage.Computed;
    }

    /** Returns whether the layout alone decides its value. */
    boolean isAutomatic() {
        return member().check() instanceof Member.Checksum
                || (member().check() instanceof Member.Constant constant && constant.mask() == null);
    }

    NumberType type() {
        return ((Storage.Numeric) member().storage()).type();
    }

    /** Returns the holder of a single value, or of the element at {@code index}. */
    String element() {
        return "this." + variable + (member().isArray() ? ".get(index)" : "");
    }

    /** Returns a number's bits, with any constant in place. */
    Java bits() {
        if (isDerived() || member().check() instanceof Member.Checksum) {
            return Java.of(Kind.LONG, "0L");
        }
        Java bits = stored("this.");
        if (member().check() instanceof Member.Constant constant) {
            Long mask = constant.mask();
            return mask == null
                    ? Java.of(
                            Kind.LONG,
                            "$L",
                            encode(Java.literal(constant.value()).code()))
                    : bits.infix("&", Java.hex(~mask), Kind.LONG).infix("|", Java.hex(constant.value()), Kind.LONG);
        }
        return bits;
    }

    /** Returns the bits held by the writer that {@code owner} names, with its dot. */
    Java stored(String owner) {
        if (member().storage() instanceof Storage.Part part) {
            return Java.of(Kind.LONG, "$T.part($Lword, $L, $L)", Bits.class, owner, part.shift(), type().bits());
        }
        return Java.of(Kind.LONG, "$L$L$L", owner, variable, member().isArray() ? ".get(index)" : "");
    }

    /** Returns the statement that stores a number's bits. */
    CodeBlock store(String owner, CodeBlock bits) {
        if (member().storage() instanceof Storage.Part part) {
            return CodeBlock.of(
                    "$1Lword = $2T.part($1Lword, $3L, $4L, $5L);\n",
                    owner,
                    Fit.class,
                    part.shift(),
                    type().bits(),
                    bits);
        }
        return CodeBlock.of(member().isArray() ? "$L$L.set(index, $L);\n" : "$L$L = $L;\n", owner, variable, bits);
    }

    /** Returns the bits of a raw value, which must fit. */
    CodeBlock encode(CodeBlock value) {
        int width = type().bits();
        return switch (type().kind()) {
            case UNSIGNED, BOOL -> fit("unsigned", value, ", " + width);
            case SIGNED -> fit("twosComplement", value, ", " + width);
            case ONES_COMPLEMENT -> fit("onesComplement", value, ", " + width);
            case SIGN_MAGNITUDE -> fit("signMagnitude", value, ", " + width);
            case BCD, UNPACKED_BCD -> fit("bcd", value, ", " + width + ", " + type().digitBits());
            case MIL_1750A -> fit("mil1750", value, ", " + width);
            case FLOAT ->
                switch (width) {
                    case 16 -> fit("half", value, "");
                    case 32 -> CodeBlock.of("$T.single($L)", Fit.class, value);
                    default -> CodeBlock.of("$T.doubleToRawLongBits($L)", Double.class, value);
                };
        };
    }

    /** Returns the bits of a value of the raw accessor's type. */
    CodeBlock encodeTyped(CodeBlock value) {
        return WriterAccessors.rawKind(field) == Kind.BOOLEAN ? CodeBlock.of("$L ? 1 : 0", value) : encode(value);
    }

    /** Returns the code of the number of elements in each row, times the given number of rows. */
    String times(String rows) {
        StringBuilder product = new StringBuilder(rows);
        for (int i = 1; i < member().counts().size(); i++) {
            product.append(" * ").append(count(i));
        }
        return member().counts().size() > 1 ? "(long) " + product : rows;
    }

    String count(int dimension) {
        return member().counts().get(dimension) instanceof Term.Whole whole
                ? Long.toString(whole.value())
                : field.count(dimension) + "()";
    }

    /** Returns the elements in each row, or -1 if that varies. */
    long rowSize() {
        long size = 1;
        for (Term count : member().counts().subList(1, member().counts().size())) {
            if (!(count instanceof Term.Whole whole)) {
                return -1;
            }
            size = Math.min(size * whole.value(), Integer.MAX_VALUE);
        }
        return size;
    }

    /** Returns the code of the number of rows that have been given. */
    String rowsGiven() {
        return "this." + variable + (rowSize() == 1 ? ".length()" : ".rows(" + rowSize() + ")");
    }

    /** Returns statements that run only where the field is present. */
    CodeBlock ifPresent(CodeBlock body) {
        return member().condition() == null
                ? body
                : CodeBlock.builder()
                        .beginControlFlow("if ($L())", field.has())
                        .add(body)
                        .endControlFlow()
                        .build();
    }

    private CodeBlock fit(String method, CodeBlock value, String more) {
        return CodeBlock.of("$T.$L($S, $L$L)", Fit.class, method, name(), value, more);
    }
}
