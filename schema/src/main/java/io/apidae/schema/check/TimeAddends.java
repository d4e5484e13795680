package io.apidae.schema.check;

import io.apidae.schema.layout.Addend;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Ratio;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Restates the seconds of a computed time as counts with rational weights. A double holds the seconds since 1970 only
 * to 240 ns, so the parts must reach the decoder apart. What is not linear stays a real count of its own.
 */
final class TimeAddends {
    private static final int MOST_RATIO_BITS = 512;
    private static final int MOST_WEIGHT_BITS = 48;
    private static final int MOST_DEPTH = 250;
    private static final int MOST_INLINED_TERMS = 500;
    private static final Term ONE = new Term.Whole(1);
    private static final List<Addend> INVALID = List.of(new Addend.Count(new Term.Real(Double.NaN), Ratio.ONE));

    private final FieldScope scope;
    private int depth;
    private int inlinedTerms;

    private record Sum(Ratio constant, List<Addend> addends) {
        static Sum of(Ratio constant) {
            return new Sum(constant, List.of());
        }

        static Sum of(Addend addend) {
            return new Sum(Ratio.ZERO, List.of(addend));
        }

        boolean isConstant() {
            return addends.isEmpty();
        }

        Sum plus(Sum other) {
            return new Sum(
                    constant.plus(other.constant),
                    Stream.concat(addends.stream(), other.addends.stream()).toList());
        }

        Sum times(Ratio factor) {
            return new Sum(constant.times(factor), scaled(addends, factor));
        }

        /** Returns the one count that this is a multiple of, if it is. */
        Addend.@Nullable Count single() {
            return constant.equals(Ratio.ZERO) && addends.size() == 1 && addends.get(0) instanceof Addend.Count count
                    ? count
                    : null;
        }

        List<Addend> all() {
            return constant.equals(Ratio.ZERO) && !isConstant()
                    ? addends
                    : plus(of(new Addend.Count(ONE, constant))).addends;
        }
    }

    private TimeAddends(FieldScope scope) {
        this.scope = scope;
    }

    /** Returns the reading with its seconds as a sum, if it is a time and the term is more than a plain number. */
    static Member.Reading of(ItemUse entry, Member.Reading reading, @Nullable Term seconds) {
        if (reading.epoch() == null || seconds == null) {
            return reading;
        }
        List<Addend> addends = new TimeAddends(entry.scope).sum(seconds).all();
        List<Addend> whole = List.of(new Addend.Count(seconds, Ratio.ONE));
        if (reading.conversion() == null && (seconds.type() != Term.Type.REAL || addends.equals(whole))) {
            return reading;
        }
        return reading.summing(areWithin(addends, MOST_WEIGHT_BITS) ? addends : whole);
    }

    private Sum sum(Term term) {
        Sum sum = ++depth > MOST_DEPTH ? null : split(term);
        depth--;
        return sum != null && sum.constant.bitLength() <= MOST_RATIO_BITS && areWithin(sum.addends, MOST_RATIO_BITS)
                ? sum
                : Sum.of(new Addend.Count(term, Ratio.ONE));
    }

    /** Returns null for a term that stays whole. */
    private @Nullable Sum split(Term term) {
        if (term instanceof Term.Whole whole) {
            return Sum.of(Ratio.of(
                    whole.type() == Term.Type.UINT64
                            ? new BigInteger(Long.toUnsignedString(whole.value()))
                            : BigInteger.valueOf(whole.value())));
        } else if (term.type() != Term.Type.REAL) {
            return null;
        } else if (term instanceof Term.Real real) {
            return Double.isFinite(real.value()) ? Sum.of(Ratio.meantBy(real.value())) : null;
        } else if (term instanceof Term.Unary minus) {
            return sum(minus.operand()).times(Ratio.ONE.negated());
        } else if (term instanceof Term.Binary binary) {
            return binary(binary.operator(), sum(binary.left()), sum(binary.right()));
        } else if (term instanceof Term.Choose choose) {
            return Sum.of(new Addend.Choice(
                    choose.condition(),
                    sum(choose.then()).all(),
                    sum(choose.otherwise()).all()));
        } else if (term instanceof Term.Call call && call.function() == Builtin.FLOAT) {
            return sum(call.arguments().get(0));
        } else if (term instanceof Term.Call call && call.function() == Builtin.POW) {
            return power(sum(call.arguments().get(0)), sum(call.arguments().get(1)));
        }
        return term instanceof Term.Field field ? field(field) : null;
    }

    private static @Nullable Sum binary(String operator, Sum left, Sum right) {
        return switch (operator) {
            case "+" -> left.plus(right);
            case "-" -> left.plus(right.times(Ratio.ONE.negated()));
            case "*" -> left.isConstant() || right.single() == null ? product(right, left) : product(left, right);
            case "/" -> quotient(left, right);
            default -> null;
        };
    }

    /** A sum times one count is multiplied out, so that the small square term of a drifting clock spoils no other. */
    private static @Nullable Sum product(Sum sum, Sum factor) {
        if (factor.isConstant() || sum.isConstant()) {
            return factor.isConstant() ? sum.times(factor.constant) : factor.times(sum.constant);
        }
        Addend.Count by = factor.single();
        if (by == null) {
            return null;
        }
        Sum product = sum.constant.equals(Ratio.ZERO) ? Sum.of(Ratio.ZERO) : factor.times(sum.constant);
        for (Addend addend : sum.addends) {
            if (!(addend instanceof Addend.Count count)) {
                return null;
            }
            Term both = new Term.Binary("*", count.count(), by.count(), Term.Type.REAL);
            product = product.plus(Sum.of(new Addend.Count(both, count.weight().times(by.weight()))));
        }
        return product;
    }

    private static @Nullable Sum quotient(Sum dividend, Sum divisor) {
        if (divisor.isConstant()) {
            return divisor.constant.equals(Ratio.ZERO) ? null : dividend.times(divisor.constant.pow(-1));
        }
        Addend.Count by = divisor.single();
        if (by == null || by.count().type() != Term.Type.INT || by.weight().equals(Ratio.ZERO)) {
            return null;
        }
        Sum quotient = Sum.of(Ratio.ZERO);
        for (Addend addend : dividend.all()) {
            if (!(addend instanceof Addend.Count count) || count.count().type() == Term.Type.REAL) {
                return null;
            }
            Ratio weight = count.weight().times(by.weight().pow(-1));
            quotient = quotient.plus(Sum.of(new Addend.Quotient(count.count(), by.count(), weight)));
        }
        return quotient;
    }

    private static @Nullable Sum power(Sum base, Sum exponent) {
        boolean rational = base.isConstant()
                && !base.constant.equals(Ratio.ZERO)
                && exponent.isConstant()
                && exponent.constant.isWhole()
                && exponent.constant.numerator().bitLength() < Byte.SIZE;
        return rational ? Sum.of(base.constant.pow(exponent.constant.numerator().intValue())) : null;
    }

    private @Nullable Sum field(Term.Field field) {
        Inliner inliner = new Inliner(scope, field);
        if (inliner.isTime()) {
            return Sum.of(new Addend.Time(field, Ratio.ONE));
        }
        Term value = inlinedTerms > MOST_INLINED_TERMS ? null : inliner.value();
        if (value == null) {
            return null;
        }
        Terms.walk(value, each -> inlinedTerms++);
        return Terms.mayBeMissing(field)
                ? Sum.of(new Addend.Choice(
                        field.asking(Term.Aspect.PRESENCE, Term.Type.BOOL),
                        sum(value).all(),
                        INVALID))
                : sum(value);
    }

    private static List<Addend> scaled(List<Addend> addends, Ratio factor) {
        return addends.stream().map(addend -> scaled(addend, factor)).toList();
    }

    private static Addend scaled(Addend addend, Ratio factor) {
        if (addend instanceof Addend.Count count) {
            return new Addend.Count(count.count(), count.weight().times(factor));
        } else if (addend instanceof Addend.Quotient quotient) {
            return new Addend.Quotient(
                    quotient.dividend(), quotient.divisor(), quotient.weight().times(factor));
        } else if (addend instanceof Addend.Time time) {
            return new Addend.Time(time.time(), time.weight().times(factor));
        }
        Addend.Choice choice = (Addend.Choice) addend;
        return new Addend.Choice(choice.condition(), scaled(choice.then(), factor), scaled(choice.otherwise(), factor));
    }

    /** Returns whether every weight can be written out, and has a whole part of so many bits at most. */
    private static boolean areWithin(List<Addend> addends, int bits) {
        for (Addend addend : addends) {
            boolean within = addend instanceof Addend.Choice choice
                    ? areWithin(choice.then(), bits) && areWithin(choice.otherwise(), bits)
                    : isWithin(((Addend.Weighted) addend).weight(), bits);
            if (!within) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWithin(Ratio weight, int bits) {
        return weight.bitLength() <= MOST_RATIO_BITS
                && weight.numerator().abs().divide(weight.denominator()).bitLength() <= bits;
    }
}
