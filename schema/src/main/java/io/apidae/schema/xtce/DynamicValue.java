package io.apidae.schema.xtce;

import io.apidae.schema.model.Text;
import io.apidae.schema.xtce.xml.IntegerValue;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.ParameterInstanceRef;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A size, count or position: {@code slope * variable + intercept}.
 *
 * @param variable an integer expression that needs no brackets; empty for a fixed amount
 */
record DynamicValue(long slope, String variable, long intercept) {
    static DynamicValue of(long value) {
        return new DynamicValue(0, "", value);
    }

    static DynamicValue of(String expression) {
        return new DynamicValue(1, "(" + expression + ")", 0);
    }

    static DynamicValue read(IntegerValue value, Operands operands) {
        if (Stream.of(value.fixedValue, value.dynamicValue, value.discreteLookupList)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw value.refuse("has more than one value");
        }
        if (value.fixedValue != null) {
            return of(XtceLiterals.small(value, "the value", value.fixedValue.text));
        }
        return value.discreteLookupList != null
                ? lookUp(value.discreteLookupList, operands)
                : dynamic(value.required(value.dynamicValue, "value"), operands);
    }

    private static DynamicValue dynamic(IntegerValue.DynamicValue value, Operands operands) {
        ParameterInstanceRef reference = value.required(value.reference, "ParameterInstanceRef");
        Operand operand = operands.earlier(reference);
        IntegerValue.LinearAdjustment line = value.linearAdjustment;
        BigDecimal slope = line == null ? BigDecimal.ONE : XtceLiterals.number(line, "slope", line.slope);
        BigDecimal intercept = line == null ? BigDecimal.ZERO : XtceLiterals.number(line, "intercept", line.intercept);
        String variable = operand.number(reference);
        if (operand.constant() != null) {
            return of(XtceLiterals.small(
                    value,
                    "the value",
                    XtceLiterals.spell(operand.constant().multiply(slope).add(intercept))));
        }
        if (operand.isInteger() && XtceLiterals.isWhole(slope) && XtceLiterals.isWhole(intercept)) {
            return new DynamicValue(
                    XtceLiterals.small(value, "slope", XtceLiterals.spell(slope)),
                    variable,
                    XtceLiterals.small(value, "intercept", XtceLiterals.spell(intercept)));
        }
        return new DynamicValue(
                1,
                line == null
                        ? "int(" + variable + ")"
                        : "int(" + XtceLiterals.spell(slope) + " * " + variable + " + " + XtceLiterals.spell(intercept)
                                + ")",
                0);
    }

    /** With no match and no default the amount is negative, which makes the packet's length bad. */
    private static DynamicValue lookUp(IntegerValue.DiscreteLookupList list, Operands operands) {
        StringBuilder text = new StringBuilder();
        for (IntegerValue.DiscreteLookup each : list.lookups) {
            text.append(new MatchCriteriaReader(operands, operands::earlier)
                            .read(each)
                            .text())
                    .append(" ? ")
                    .append(XtceLiterals.small(each, "value", each.value))
                    .append(" : ");
        }
        return of(text.append(
                        list.defaultValue == null ? -1 : XtceLiterals.small(list, "defaultValue", list.defaultValue))
                .toString());
    }

    boolean isFixed() {
        return slope == 0;
    }

    long fixed() {
        return intercept;
    }

    DynamicValue plus(long more) {
        return new DynamicValue(slope, variable, intercept + more);
    }

    DynamicValue minus(DynamicValue other) {
        return other.isFixed() ? plus(-other.intercept) : of(text() + " - (" + other.text() + ")");
    }

    /** Returns these bits as bytes, or null if they may not be whole bytes. */
    @Nullable
    DynamicValue inBytes() {
        return slope % 8 == 0 && intercept % 8 == 0 ? new DynamicValue(slope / 8, variable, intercept / 8) : null;
    }

    String text() {
        if (isFixed()) {
            return Long.toString(intercept);
        }
        String product = slope == 1 ? variable : slope + " * " + variable;
        return intercept == 0 ? product : product + (intercept < 0 ? " - " : " + ") + Math.abs(intercept);
    }

    Text at(Node source) {
        return new Text(source.place(), text());
    }
}
