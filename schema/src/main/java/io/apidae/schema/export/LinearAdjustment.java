package io.apidae.schema.export;

import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Term;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Slope times a parameter plus intercept: all the arithmetic that XTCE allows in a size. */
record LinearAdjustment(Term.@Nullable Field parameter, double slope, double intercept) {
    private static final String TOO_RICH = "arithmetic beyond a * field + b in a size or condition";

    /** The value that a size has on a condition. */
    record Case(Term condition, LinearAdjustment value) {}

    static LinearAdjustment of(long constant) {
        return new LinearAdjustment(null, 0, (double) constant);
    }

    static LinearAdjustment of(Term term) {
        BigDecimal constant = TermBuilder.constant(term);
        if (constant != null) {
            return new LinearAdjustment(null, 0, constant.doubleValue());
        } else if (term instanceof Term.Field field) {
            return new LinearAdjustment(field, 1, 0);
        } else if (term instanceof Term.Unary unary && unary.operator().equals("-")) {
            return of(unary.operand()).times(-1);
        } else if (term instanceof Term.Binary binary) {
            LinearAdjustment left = of(binary.left());
            LinearAdjustment right = of(binary.right());
            String operator = binary.operator();
            if (operator.equals("+") || operator.equals("-")) {
                return left.plus(operator.equals("+") ? right : right.times(-1));
            } else if (operator.equals("*") && (left.isFixed() || right.isFixed())) {
                return left.isFixed() ? right.times(left.intercept) : left.times(right.intercept);
            } else if (operator.equals("<<") && right.isFixed() && right.intercept >= 0 && right.intercept < 32) {
                return left.times(Math.pow(2, right.intercept));
            } else if (operator.equals("//") && left.isFixed() && right.isFixed() && right.intercept != 0) {
                return of((long) Math.floor(left.intercept / right.intercept));
            }
        }
        throw new NotExportableException(TOO_RICH);
    }

    /** Splits a size that picks between two others into one case for each. */
    static List<Case> cases(Term term) {
        if (term instanceof Term.Call call && (call.function() == Builtin.MIN || call.function() == Builtin.MAX)) {
            Term a = call.arguments().get(0);
            Term b = call.arguments().get(1);
            return cases(TermBuilder.choose(
                    TermBuilder.compare(call.function() == Builtin.MIN ? "<=" : ">=", a, b), a, b, a.type()));
        }
        if (!(term instanceof Term.Choose choose)) {
            return List.of(new Case(TermBuilder.TRUE, of(term)));
        }
        Term condition = choose.condition();
        return Stream.concat(
                        cases(choose.then()).stream().map(each -> onlyIf(condition, each)),
                        cases(choose.otherwise()).stream().map(each -> onlyIf(TermBuilder.not(condition), each)))
                .toList();
    }

    private static Case onlyIf(Term condition, Case each) {
        return new Case(TermBuilder.and(condition, each.condition), each.value);
    }

    boolean isFixed() {
        return parameter == null;
    }

    LinearAdjustment times(double factor) {
        return factor == 0 ? of(0) : new LinearAdjustment(parameter, slope * factor, intercept * factor + 0.0);
    }

    LinearAdjustment plus(long constant) {
        return plus(of(constant));
    }

    LinearAdjustment plus(LinearAdjustment other) {
        if (!isFixed() && !other.isFixed() && !Objects.equals(parameter, other.parameter)) {
            throw new NotExportableException(TOO_RICH);
        }
        return new LinearAdjustment(
                isFixed() ? other.parameter : parameter, slope + other.slope, intercept + other.intercept);
    }

    /** Returns a {@code FixedValue} or a {@code DynamicValue}. */
    XmlElement xml() {
        if (parameter == null) {
            return XmlElement.text("FixedValue", (long) intercept);
        }
        XmlElement adjustment =
                XmlElement.of("LinearAdjustment").with("slope", slope).with("intercept", intercept);
        return XmlElement.of(
                "DynamicValue",
                MatchCriteriaWriter.reference("ParameterInstanceRef", parameter),
                slope == 1 && intercept == 0 ? null : adjustment);
    }
}
