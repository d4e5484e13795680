package io.apidae.schema.export;

import io.apidae.schema.layout.Term;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds terms, working out whatever is constant in them. */
final class TermBuilder {
    static final Term TRUE = new Term.Flag(true);
    static final Term FALSE = new Term.Flag(false);
    static final Map<String, String> OPPOSITE =
            Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");

    private TermBuilder() {}

    static Term and(Term left, Term right) {
        if (left.equals(FALSE) || right.equals(TRUE) || left.equals(right)) {
            return left;
        }
        return left instanceof Term.Flag || right.equals(FALSE)
                ? right
                : new Term.Binary("&&", left, right, Term.Type.BOOL);
    }

    static Term or(Term left, Term right) {
        if (left.equals(TRUE) || right.equals(FALSE)) {
            return left;
        }
        return left instanceof Term.Flag || right.equals(TRUE)
                ? right
                : new Term.Binary("||", left, right, Term.Type.BOOL);
    }

    /** Negates the comparisons themselves, since XTCE has no "not". */
    static Term not(Term term) {
        if (term instanceof Term.Flag flag) {
            return new Term.Flag(!flag.value());
        }
        if (!(term instanceof Term.Binary binary) || term.type() != Term.Type.BOOL) {
            return compare("==", term, new Term.Whole(0));
        }
        Term left = binary.left();
        Term right = binary.right();
        return switch (binary.operator()) {
            case "&&" -> or(not(left), not(right));
            case "||" -> and(not(left), not(right));
            case "==", "!=" -> compare(opposite(binary), left, right);
            default -> {
                if (mayBeNan(left) || mayBeNan(right)) {
                    throw new NotExportableException("the opposite of a comparison of reals, which may be NaN");
                }
                yield compare(opposite(binary), left, right);
            }
        };
    }

    private static boolean mayBeNan(Term term) {
        return term.type() == Term.Type.REAL && !(term instanceof Term.Real);
    }

    private static String opposite(Term.Binary comparison) {
        return Objects.requireNonNull(OPPOSITE.get(comparison.operator()));
    }

    static Term compare(String operator, Term left, Term right) {
        if (left instanceof Term.Choose choose) {
            Term then = compare(operator, choose.then(), right);
            Term otherwise = compare(operator, choose.otherwise(), right);
            return or(
                    and(choose.condition(), then),
                    then.equals(TRUE) ? otherwise : and(not(choose.condition()), otherwise));
        }
        BigDecimal a = constant(left);
        BigDecimal b = constant(right);
        if (a == null || b == null) {
            return new Term.Binary(operator, left, right, Term.Type.BOOL);
        }
        int order = a.compareTo(b);
        return new Term.Flag(
                operator.equals("!=") ? order != 0 : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "="));
    }

    static Term choose(Term condition, Term then, Term otherwise, Term.Type type) {
        if (condition.equals(TRUE) || then.equals(otherwise)) {
            return then;
        }
        return condition.equals(FALSE) ? otherwise : new Term.Choose(condition, then, otherwise, type);
    }

    static Term within(Term value, long low, long high) {
        return low == high
                ? compare("==", value, new Term.Whole(low))
                : and(compare(">=", value, new Term.Whole(low)), compare("<=", value, new Term.Whole(high)));
    }

    static @Nullable BigDecimal constant(Term term) {
        if (term instanceof Term.Whole whole) {
            return whole.type() == Term.Type.UINT64
                    ? new BigDecimal(Long.toUnsignedString(whole.value()))
                    : BigDecimal.valueOf(whole.value());
        } else if (term instanceof Term.Flag flag) {
            return flag.value() ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        return term instanceof Term.Real real && Double.isFinite(real.value())
                ? BigDecimal.valueOf(real.value())
                : null;
    }

    /** Returns the operands of a run of one operator; of any other term, itself. */
    static List<Term> operands(Term term, String operator) {
        List<Term> found = new ArrayList<>();
        Deque<Term> open = new ArrayDeque<>(List.of(term));
        while (!open.isEmpty()) {
            Term next = open.pop();
            if (next instanceof Term.Binary binary && binary.operator().equals(operator)) {
                open.push(binary.right());
                open.push(binary.left());
            } else {
                found.add(next);
            }
        }
        return found.stream().distinct().toList();
    }

    /** Returns whether two conditions want different constants of one value, so that both cannot hold. */
    static boolean exclusive(Term first, Term second) {
        for (Term a : operands(first, "&&")) {
            for (Term b : operands(second, "&&")) {
                if (a instanceof Term.Binary x
                        && b instanceof Term.Binary y
                        && x.operator().equals("==")
                        && y.operator().equals("==")
                        && x.left().equals(y.left())
                        && compare("!=", x.right(), y.right()).equals(TRUE)) {
                    return true;
                }
            }
        }
        return false;
    }
}
