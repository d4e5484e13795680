package io.apidae.generator.writer;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.runtime.writing.Fit;
import io.apidae.schema.layout.Term;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A count or size that is {@code factor * field + offset}, so that a writer can work the field out. */
record SizeField(FieldReference target, long factor, long offset) {
    /** Returns the field behind a term, or null if the term is of another form. */
    static @Nullable SizeField of(Term term, Function<Term.Field, @Nullable FieldReference> settable) {
        if (term instanceof Term.Field field) {
            FieldReference target = settable.apply(field);
            return target == null ? null : new SizeField(target, 1, 0);
        }
        if (!(term instanceof Term.Binary binary)) {
            return null;
        }
        boolean fieldFirst = binary.right() instanceof Term.Whole;
        SizeField inner = of(fieldFirst ? binary.left() : binary.right(), settable);
        if (inner == null || !((fieldFirst ? binary.right() : binary.left()) instanceof Term.Whole whole)) {
            return null;
        }
        long constant = whole.value();
        return switch (binary.operator()) {
            case "+" -> new SizeField(inner.target, inner.factor, inner.offset + constant);
            case "-" -> fieldFirst ? new SizeField(inner.target, inner.factor, inner.offset - constant) : null;
            case "*" ->
                constant > 0 ? new SizeField(inner.target, inner.factor * constant, inner.offset * constant) : null;
            default -> null;
        };
    }

    /** Returns the statement that sets the field for a size. */
    CodeBlock set(String size) {
        CodeBlock value = factor == 1 && offset == 0
                ? CodeBlock.of("$L", size)
                : CodeBlock.of(
                        "$T.solve($L, $L, $L)",
                        Fit.class,
                        size,
                        Java.literal(factor).code(),
                        Java.literal(offset).code());
        return target.stored().store(target.owner(), target.stored().encode(value));
    }

    /** Returns the flag that says whether the program set the field itself. */
    String given() {
        return target.owner() + target.stored().given();
    }
}
