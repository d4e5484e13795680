package io.apidae.schema.check;

import io.apidae.schema.expr.ExpressionException;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A term, with what the checker knows of its values.
 *
 * @param range for an integer, every value that it can take
 * @param labels the enum whose labels it can be compared with
 */
record BoundTerm(Term term, Range range, @Nullable EnumDef labels) {
    static final Range SIGNED_64 = Range.of(Long.MIN_VALUE, Long.MAX_VALUE);
    static final Range UNSIGNED_64 = NumberType.unsigned(64).range();
    static final Range BIT = Range.of(0, 1);

    static BoundTerm of(Term term) {
        return new BoundTerm(term, term.type() == Term.Type.BOOL ? BIT : SIGNED_64, null);
    }

    static BoundTerm whole(BigInteger value) {
        Range range = Range.of(value);
        Term.Type type = typeFor(range);
        return type == Term.Type.REAL
                ? of(new Term.Real(value.doubleValue()))
                : new BoundTerm(new Term.Whole(value.longValue(), type), range, null);
    }

    /** Returns the narrowest type that holds a range of integers. */
    static Term.Type typeFor(Range range) {
        if (SIGNED_64.contains(range)) {
            return Term.Type.INT;
        }
        return UNSIGNED_64.contains(range) ? Term.Type.UINT64 : Term.Type.REAL;
    }

    static Term.Type typeOf(NumberType number) {
        return number.isReal() ? Term.Type.REAL : typeFor(number.range());
    }

    Term.Type type() {
        return term.type();
    }

    boolean isInteger() {
        return type() == Term.Type.INT || type() == Term.Type.UINT64;
    }

    /** Returns this as a number, a flag counting as 1 or 0. */
    BoundTerm number() {
        return type() == Term.Type.BOOL
                ? new BoundTerm(new Term.Choose(term, new Term.Whole(1), new Term.Whole(0), Term.Type.INT), BIT, null)
                : this;
    }

    /** Returns this as a condition; of the integers, only a single bit is one. */
    Term condition(Place place) {
        if (type() == Term.Type.BOOL) {
            return term;
        }
        if (type() == Term.Type.INT && range.equals(BIT)) {
            return new Term.Binary("!=", term, new Term.Whole(0), Term.Type.BOOL);
        }
        throw new ExpressionException(place, "expected a condition, but this is a number; compare it, as in 'x != 0'");
    }

    BoundTerm integer(Place place) {
        if (type() == Term.Type.REAL) {
            throw new ExpressionException(
                    place, "expected an integer, but this is a real number; use '//' to divide, raw(x) or int(x)");
        }
        return number();
    }
}
