package io.apidae.schema.xtce;

import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.xtce.xml.MatchCriteria;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.ParameterInstanceRef;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns comparisons, their lists and boolean expressions into conditions. */
final class MatchCriteriaReader {
    private static final Set<String> OPERATORS = Set.of("==", "!=", "<", "<=", ">", ">=");

    private final SharedDefinitions shared;
    private final Function<ParameterInstanceRef, Operand> resolver;

    MatchCriteriaReader(Operands operands, Function<ParameterInstanceRef, Operand> resolver) {
        this.shared = operands.reading.shared;
        this.resolver = resolver;
    }

    Condition read(MatchCriteria criteria) {
        criteria.requireUnderstood();
        List<Condition> parts = parts(criteria).stream().map(Supplier::get).toList();
        if (parts.isEmpty()) {
            throw criteria.refuse("holds no comparison");
        }
        return Condition.join(!criteria.tag().equals("ORedConditions"), parts);
    }

    /** Returns a way to read each part, so that one can be refused without the others. */
    List<Supplier<Condition>> parts(MatchCriteria criteria) {
        List<Supplier<Condition>> parts = new ArrayList<>();
        criteria.comparisons.forEach(each -> parts.add(() -> comparison(each)));
        criteria.conditions.forEach(each -> parts.add(() -> condition(each)));
        for (MatchCriteria group : criteria.groups) {
            if (group.tag().equals("ORedConditions") || criteria.tag().equals("ORedConditions")) {
                parts.add(() -> read(group));
            } else {
                parts.addAll(parts(group));
            }
        }
        return parts;
    }

    private Condition comparison(MatchCriteria.Comparison comparison) {
        comparison.requireUnderstood();
        Operand subject = resolver.apply(comparison);
        return ifPresent(
                subject,
                compare(
                        comparison,
                        subject,
                        operator(comparison, comparison.comparisonOperator),
                        comparison.required(comparison.value, "value")));
    }

    private Condition condition(MatchCriteria.Condition condition) {
        condition.requireUnderstood();
        if (condition.references.size() != (condition.value == null ? 2 : 1)) {
            throw condition.refuse("needs a parameter on one side, and a parameter or a Value on the other");
        }
        String operator = operator(condition, condition.required(condition.operator, "ComparisonOperator").text);
        Operand left = resolver.apply(condition.references.get(0));
        if (condition.value != null) {
            return ifPresent(left, compare(condition, left, operator, condition.value.text.strip()));
        }
        Operand right = resolver.apply(condition.references.get(1));
        if (left.isNeverSet() || right.isNeverSet()) {
            return Condition.of(false);
        }
        if (!Objects.equals(labels(left), labels(right))) {
            throw condition.refuse("compares the labels of different types");
        }
        return ifPresent(
                left, ifPresent(right, new Condition.Opaque(left.text() + " " + operator + " " + right.text())));
    }

    /** A missing value would make a whole conversion NaN, where XTCE goes on to the next calibrator. */
    private static Condition ifPresent(Operand operand, Condition test) {
        String presence = operand.presence();
        return presence == null ? test : Condition.join(true, List.of(new Condition.Opaque(presence), test));
    }

    private static String operator(Node node, String written) {
        if (!OPERATORS.contains(written.strip())) {
            throw node.refuse("has the unknown operator '" + written + "'");
        }
        return written.strip();
    }

    private @Nullable EnumDef labels(Operand operand) {
        return operand.calibrated() && operand.type().is("Enumerated") ? shared.enumeration(operand.type()) : null;
    }

    private Condition compare(Node node, Operand subject, String operator, String value) {
        if (subject.isNeverSet()) {
            return Condition.of(false);
        }
        if (!subject.type().isNumber()) {
            String text = subject.type().is("Binary") ? value.replaceFirst("^0[xX]", "") : value;
            return new Condition.Opaque(subject.text() + " " + operator + " " + XtceLiterals.label(text));
        }
        EnumDef labels = labels(subject);
        List<Range> labelled = labels == null ? List.of() : labels.valuesOf(value);
        if (labelled.size() == 1 && labelled.get(0).isSingle()) {
            BigInteger number = labelled.get(0).low();
            return test(
                    subject, operator, number, isEquality(operator) ? XtceLiterals.label(value) : number.toString());
        }
        if (!labelled.isEmpty()) {
            return among(node, subject, operator, labelled);
        }
        Boolean truth = subject.type().is("Boolean") ? subject.type().truthOf(value) : null;
        if (truth != null && (subject.calibrated() || XtceLiterals.numberOrNull(value) == null)) {
            requireEquality(node, operator);
            return test(subject, operator.equals("==") == truth ? "!=" : "==", BigInteger.ZERO, "0");
        }
        if (subject.calibrated() && subject.type().is("AbsoluteTime")) {
            throw node.refuse("tests a calibrated time, which is not supported");
        }
        BigDecimal number = XtceLiterals.numberOrNull(value);
        if (number == null) {
            throw node.refuse("has the value '" + value + "', which is no number"
                    + (labels == null ? "" : " and no label of '" + labels.name() + "'"));
        }
        int signed = subject.isConverted() ? 0 : subject.type().signedBits();
        if (signed > 0
                && value.strip().matches("(?i)0[xob].*")
                && number.toBigInteger().bitLength() == signed) {
            // Written in bits, it is a pattern, whose top bit is the sign.
            number = number.subtract(BigDecimal.valueOf(2).pow(signed));
        }
        if (subject.constant() != null) {
            return Condition.of(Condition.holds(operator, subject.constant().compareTo(number)));
        }
        if (subject.isInteger() && XtceLiterals.isWhole(number)) {
            return test(subject, operator, number.toBigInteger(), XtceLiterals.spell(number));
        }
        // A 32-bit float never equals a decimal such as 0.1 unless that is rounded likewise.
        boolean single =
                !subject.isConverted() && subject.type().isStoredAsSingle() && Float.isFinite(number.floatValue());
        return new Condition.Opaque(subject.text() + " " + operator + " "
                + (single ? Double.toString(number.floatValue()) : XtceLiterals.spell(number)));
    }

    private static Condition among(Node node, Operand subject, String operator, List<Range> ranges) {
        requireEquality(node, operator);
        boolean inside = operator.equals("==");
        return Condition.join(
                !inside,
                ranges.stream()
                        .map(range -> range.isSingle()
                                ? test(
                                        subject,
                                        operator,
                                        range.low(),
                                        range.low().toString())
                                : Condition.join(
                                        inside,
                                        List.of(
                                                test(
                                                        subject,
                                                        inside ? ">=" : "<",
                                                        range.low(),
                                                        range.low().toString()),
                                                test(
                                                        subject,
                                                        inside ? "<=" : ">",
                                                        range.high(),
                                                        range.high().toString()))))
                        .toList());
    }

    private static Condition test(Operand subject, String operator, BigInteger value, String spelling) {
        Condition.Test test = new Condition.Test(subject, operator, value, spelling);
        return subject.constant() == null
                ? test
                : Condition.of(test.holdsFor(subject.constant().toBigInteger()));
    }

    private static boolean isEquality(String operator) {
        return operator.equals("==") || operator.equals("!=");
    }

    private static void requireEquality(Node node, String operator) {
        if (!isEquality(operator)) {
            throw node.refuse("applies '" + operator + "' to a label that stands for several values");
        }
    }
}
