package io.apidae.schema.export;

import io.apidae.schema.layout.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes resolved conditions as XTCE match criteria. */
final class MatchCriteriaWriter {
    private static final Map<String, String> MIRRORED = Map.of("<", ">", ">", "<", "<=", ">=", ">=", "<=");

    private record Comparison(Term.Field left, String operator, Term.@Nullable Field right, String value) {}

    private MatchCriteriaWriter() {}

    static XmlElement reference(String tag, Term.Field parameter) {
        return XmlElement.of(tag)
                .with("parameterRef", parameter.path().get(0).name())
                .with("useCalibratedValue", parameter.aspect() == Term.Aspect.VALUE);
    }

    /** Returns the plainest form that says the condition, since more readers know the plain ones. */
    static XmlElement of(String tag, Term condition) {
        List<XmlElement> plain = new ArrayList<>();
        for (Term each : TermBuilder.operands(condition, "&&")) {
            Comparison comparison = TermBuilder.operands(each, "||").size() > 1 ? null : comparison(each);
            if (comparison == null || comparison.right != null) {
                return XmlElement.of(tag, XmlElement.of("BooleanExpression", expression(condition)));
            }
            plain.add(reference("Comparison", comparison.left)
                    .with("comparisonOperator", comparison.operator)
                    .with("value", comparison.value));
        }
        return XmlElement.of(tag, plain.size() == 1 ? plain.get(0) : XmlElement.listOf("ComparisonList", plain));
    }

    private static XmlElement expression(Term condition) {
        for (String operator : List.of("&&", "||")) {
            List<Term> operands = TermBuilder.operands(condition, operator);
            if (operands.size() > 1) {
                return XmlElement.of(operator.equals("&&") ? "ANDedConditions" : "ORedConditions")
                        .addAll(operands.stream()
                                .map(MatchCriteriaWriter::expression)
                                .toList());
            }
        }
        Comparison comparison = comparison(condition);
        return XmlElement.of(
                "Condition",
                reference("ParameterInstanceRef", comparison.left),
                XmlElement.text("ComparisonOperator", comparison.operator),
                comparison.right == null
                        ? XmlElement.text("Value", comparison.value)
                        : reference("ParameterInstanceRef", comparison.right));
    }

    private static Comparison comparison(Term term) {
        if (term instanceof Term.Field flag) {
            return new Comparison(flag, "!=", null, "0");
        }
        if (!(term instanceof Term.Binary binary) || !TermBuilder.OPPOSITE.containsKey(binary.operator())) {
            throw new NotExportableException("a condition other than comparisons joined by 'and' and 'or'");
        }
        String operator = binary.operator();
        if (binary.left() instanceof Term.Field left && binary.right() instanceof Term.Field right) {
            return new Comparison(left, operator, right, "");
        }
        boolean swapped = TermBuilder.constant(binary.left()) != null;
        LinearAdjustment side = LinearAdjustment.of(swapped ? binary.right() : binary.left());
        BigDecimal bound = TermBuilder.constant(swapped ? binary.left() : binary.right());
        Term.Field parameter = side.parameter();
        if (parameter == null || bound == null || side.slope() == 0) {
            throw new NotExportableException("a comparison of two computed values");
        }
        if (swapped != (side.slope() < 0)) {
            operator = MIRRORED.getOrDefault(operator, operator);
        }
        bound = bound.subtract(BigDecimal.valueOf(side.intercept()))
                .divide(BigDecimal.valueOf(side.slope()), MathContext.DECIMAL128);
        if (parameter.type() == Term.Type.REAL) {
            if (side.slope() != 1 || side.intercept() != 0) {
                throw new NotExportableException("arithmetic on a real in a condition");
            }
            return new Comparison(parameter, operator, null, XmlElement.number(bound.doubleValue()));
        }
        // An integer parameter is compared with an integer.
        RoundingMode rounding =
                operator.equals("<") || operator.equals(">=") ? RoundingMode.CEILING : RoundingMode.FLOOR;
        BigDecimal whole = bound.setScale(0, rounding);
        if (whole.compareTo(bound) != 0 && !MIRRORED.containsKey(operator)) {
            throw new NotExportableException("that an integer equals a fraction");
        }
        return new Comparison(parameter, operator, null, whole.toPlainString());
    }
}
