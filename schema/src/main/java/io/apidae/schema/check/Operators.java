package io.apidae.schema.check;

import io.apidae.schema.expr.ExpressionException;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.Range;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The typing rules of operators and functions. Integers carry their ranges, so that an overflow is foreseen. */
final class Operators {
    private Operators() {}

    static BoundTerm unary(Place place, String operator, BoundTerm operand) {
        return switch (operator) {
            case "!" -> BoundTerm.of(new Term.Unary("!", operand.condition(place), Term.Type.BOOL));
            case "~" -> {
                BoundTerm bits = operand.integer(place);
                Range range = bits.type() == Term.Type.UINT64
                        ? BoundTerm.UNSIGNED_64
                        : new Range(
                                bits.range().high().not(), bits.range().low().not());
                yield integer(new Term.Unary("~", bits.term(), bits.type()), range);
            }
            case "-" -> negate(operand.number());
            default -> operand.number();
        };
    }

    private static BoundTerm negate(BoundTerm operand) {
        if (operand.term() instanceof Term.Real real) {
            return BoundTerm.of(new Term.Real(-real.value()));
        }
        Range range =
                new Range(operand.range().high().negate(), operand.range().low().negate());
        Term.Type type = operand.isInteger() ? BoundTerm.typeFor(range) : Term.Type.REAL;
        return integer(new Term.Unary("-", operand.term(), type), range);
    }

    static BoundTerm binary(Place place, String operator, BoundTerm left, BoundTerm right) {
        if (operator.equals("^") && (left.type() == Term.Type.REAL || right.type() == Term.Type.REAL)) {
            throw new ExpressionException(place, "'^' is exclusive or, of integers; for a power, write '**'");
        }
        if (operator.equals("/") && right.isInteger() && right.range().equals(Range.of(0, 0))) {
            throw new ExpressionException(place, "this divides by zero");
        }
        return switch (operator) {
            case "&&", "||" -> logical(operator, left.condition(place), right.condition(place));
            case "==", "!=", "<", "<=", ">", ">=" ->
                logical(operator, left.number().term(), right.number().term());
            case "&", "|", "^" -> bitwise(operator, left.integer(place), right.integer(place));
            case "<<", ">>" -> shift(operator, left.integer(place), right.integer(place));
            case "//", "%" -> division(place, operator, left.number(), right.number());
            default -> arithmetic(operator, left.number(), right.number());
        };
    }

    static BoundTerm logical(String operator, Term left, Term right) {
        return BoundTerm.of(new Term.Binary(operator, left, right, Term.Type.BOOL));
    }

    private static BoundTerm arithmetic(String operator, BoundTerm left, BoundTerm right) {
        if (operator.equals("/") || !left.isInteger() || !right.isInteger()) {
            return real(operator, left, right);
        }
        Range range = corners(
                left.range(),
                right.range(),
                switch (operator) {
                    case "+" -> BigInteger::add;
                    case "-" -> BigInteger::subtract;
                    default -> BigInteger::multiply;
                });
        return exact(operator, left, right, range);
    }

    private static BoundTerm division(Place place, String operator, BoundTerm left, BoundTerm right) {
        if (right.isInteger() && right.range().equals(Range.of(0, 0))) {
            throw new ExpressionException(place, "this divides by zero");
        }
        boolean unsigned = left.type() == Term.Type.UINT64 || right.type() == Term.Type.UINT64;
        boolean natural = isNatural(left) && isNatural(right);
        if (!left.isInteger() || !right.isInteger() || (unsigned && !natural)) {
            return real(operator, left, right);
        }
        BigInteger largest = magnitude(operator.equals("%") ? right.range() : left.range());
        if (operator.equals("%")) {
            BigInteger below = largest.subtract(BigInteger.ONE);
            return exact("%", left, right, new Range(isNatural(right) ? BigInteger.ZERO : below.negate(), below));
        }
        if (natural) {
            BigInteger low = left.range().low().divide(right.range().high());
            return exact(
                    "//",
                    left,
                    right,
                    new Range(low, largest.divide(right.range().low().max(BigInteger.ONE))));
        }
        Range range = isNatural(right) ? left.range().span(Range.of(-1, 0)) : new Range(largest.negate(), largest);
        return exact("//", left, right, range);
    }

    private static BoundTerm bitwise(String operator, BoundTerm left, BoundTerm right) {
        Range range;
        if (operator.equals("&") && (isNatural(left) || isNatural(right))) {
            BigInteger high = Stream.of(left, right)
                    .filter(Operators::isNatural)
                    .map(each -> each.range().high())
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            range = new Range(BigInteger.ZERO, high);
        } else {
            BigInteger top = BigInteger.ONE.shiftLeft(
                    magnitude(left.range().span(right.range())).bitLength());
            range = new Range(
                    isNatural(left) && isNatural(right) ? BigInteger.ZERO : top.negate(), top.subtract(BigInteger.ONE));
        }
        return wrapped(operator, left, right, range);
    }

    private static BoundTerm shift(String operator, BoundTerm left, BoundTerm right) {
        Range distances = Range.of(0, Long.SIZE);
        Range range = corners(
                left.range(),
                distances.contains(right.range()) ? right.range() : distances,
                (value, distance) ->
                        value.shiftLeft(operator.equals("<<") ? distance.intValue() : -distance.intValue()));
        return wrapped(operator, left, right, range);
    }

    /** Bit operators keep 64 bits, whatever the true result needs. */
    private static BoundTerm wrapped(String operator, BoundTerm left, BoundTerm right, Range range) {
        Range widest = range.low().signum() >= 0 ? BoundTerm.UNSIGNED_64 : BoundTerm.SIGNED_64;
        return exact(operator, left, right, widest.contains(range) ? range : widest);
    }

    private static BoundTerm exact(String operator, BoundTerm left, BoundTerm right, Range range) {
        Term.Type type = BoundTerm.typeFor(range);
        if (type == Term.Type.REAL) {
            return real(operator, left, right);
        }
        return integer(new Term.Binary(operator, left.term(), right.term(), type), range);
    }

    private static BoundTerm real(String operator, BoundTerm left, BoundTerm right) {
        return BoundTerm.of(new Term.Binary(operator, left.term(), right.term(), Term.Type.REAL));
    }

    /** A term with one possible value becomes that value, so that {@code 6 * 52} is a fixed count. */
    private static BoundTerm integer(Term term, Range range) {
        boolean constant = term.type() != Term.Type.REAL && range.isSingle() && !Terms.mayBeMissing(term);
        return constant ? BoundTerm.whole(range.low()) : new BoundTerm(term, range, null);
    }

    static BoundTerm choose(Term condition, BoundTerm then, BoundTerm otherwise) {
        if (then.type() == Term.Type.BOOL && otherwise.type() == Term.Type.BOOL) {
            return BoundTerm.of(new Term.Choose(condition, then.term(), otherwise.term(), Term.Type.BOOL));
        }
        BoundTerm a = then.number();
        BoundTerm b = otherwise.number();
        Range range = a.range().span(b.range());
        Term.Type type = a.isInteger() && b.isInteger() ? BoundTerm.typeFor(range) : Term.Type.REAL;
        return new BoundTerm(new Term.Choose(condition, a.term(), b.term(), type), range, null);
    }

    static BoundTerm call(Builtin function, List<BoundTerm> arguments) {
        List<Term> terms = arguments.stream().map(BoundTerm::term).toList();
        BoundTerm first = arguments.get(0);
        if (function == Builtin.INT) {
            // Beyond 2^53 a real no longer tells neighbouring integers apart, and the result is missing.
            Range range = Range.of(-(1L << 53), 1L << 53);
            return first.isInteger()
                    ? first
                    : new BoundTerm(new Term.Call(function, terms, Term.Type.INT), range, null);
        }
        Range range = null;
        if (arguments.stream().allMatch(argument -> argument.type() == Term.Type.INT)) {
            range = switch (function) {
                case ABS -> new Range(BigInteger.ZERO, magnitude(first.range()));
                case MIN -> corners(first.range(), arguments.get(1).range(), BigInteger::min);
                case MAX -> corners(first.range(), arguments.get(1).range(), BigInteger::max);
                default -> null;
            };
        }
        return range != null && BoundTerm.SIGNED_64.contains(range)
                ? integer(new Term.Call(function, terms, Term.Type.INT), range)
                : BoundTerm.of(new Term.Call(function, terms, Term.Type.REAL));
    }

    private static Range corners(Range a, Range b, BiFunction<BigInteger, BigInteger, BigInteger> operator) {
        return Stream.of(a.low(), a.high())
                .flatMap(x -> Stream.of(b.low(), b.high()).map(y -> Range.of(operator.apply(x, y))))
                .reduce(Range::span)
                .orElseThrow();
    }

    private static boolean isNatural(BoundTerm bound) {
        return bound.range().low().signum() >= 0;
    }

    private static BigInteger magnitude(Range range) {
        return range.low().abs().max(range.high().abs());
    }
}
