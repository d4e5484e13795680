package io.apidae.schema.xtce;

import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.xtce.xml.Calibrator;
import io.apidae.schema.xtce.xml.Content;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.ParameterInstanceRef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a calibrator in postfix form into a formula. */
final class MathOperation {
    /** Formulas in which $1 and $2 stand for the operands, in the order pushed. */
    private static final Map<String, String> FORMULAS = formulas();

    private static final Pattern OPERAND = Pattern.compile("\\$[12]");

    private final Deque<String> stack = new ArrayDeque<>();

    private MathOperation() {}

    private static Map<String, String> formulas() {
        Map<String, String> formulas = new HashMap<>();
        Stream.of("+", "-", "*", "/", "%").forEach(each -> formulas.put(each, "($1 " + each + " $2)"));
        Stream.of("<", "<=", ">", ">=", "==", "!=")
                .forEach(each -> formulas.put(each, "($1 " + each + " $2 ? 1.0 : 0.0)"));
        Stream.of("&&", "||").forEach(each -> formulas.put(each, "($1 != 0 " + each + " $2 != 0 ? 1.0 : 0.0)"));
        Stream.of("<<", ">>", "&", "|").forEach(each -> formulas.put(each, "float(int($1) " + each + " int($2))"));
        Stream.of("ln", "abs", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")
                .forEach(each -> formulas.put(each, each + "($1)"));
        formulas.put("min", "min($1, $2)");
        formulas.put("max", "max($1, $2)");
        formulas.put("^", "pow($1, $2)");
        formulas.put("y^x", "pow($2, $1)");
        formulas.put("log", "log10($1)");
        formulas.put("e^x", "exp($1)");
        formulas.put("1/x", "(1 / $1)");
        formulas.put("atan2", "atan2($2, $1)");
        formulas.put("asinh", "(($1 < 0 ? -1 : 1) * ln(abs($1) + sqrt($1 * $1 + 1)))");
        formulas.put("acosh", "ln($1 + sqrt($1 * $1 - 1))");
        formulas.put("atanh", "(ln((1 + $1) / (1 - $1)) / 2)");
        formulas.put("int", "($1 < 0 ? ceil($1) : floor($1))");
        formulas.put("!", "($1 == 0 ? 1.0 : 0.0)");
        formulas.put("~", "float(~int($1))");
        formulas.put("xor", "float(int($1) ^ int($2))");
        return Map.copyOf(formulas);
    }

    static Conversion read(Calibrator.MathOperationCalibrator calibrator, Operands operands) {
        MathOperation operation = new MathOperation();
        for (Node step : calibrator.steps) {
            operation.take(step, operands);
        }
        if (operation.stack.size() != 1) {
            throw calibrator.refuse("leaves " + operation.stack.size() + " values, not one");
        }
        return new Conversion.Formula(new Text(calibrator.place(), operation.stack.pop()));
    }

    /** Operands are made real, since {@code %} of integers would follow another rule of signs. */
    private void take(Node step, Operands operands) {
        if (step instanceof ParameterInstanceRef reference) {
            stack.push("float(" + operands.anywhere(reference).number(reference) + ")");
            return;
        }
        String text = ((Content) step).text.strip();
        switch (step.tag()) {
            case "ThisParameterOperand" -> stack.push("float(raw)");
            case "ValueOperand" ->
                stack.push(Double.toString(
                        XtceLiterals.number(step, "the value", text).doubleValue()));
            default -> apply(step, text);
        }
    }

    private void apply(Node step, String operator) {
        switch (operator) {
            case "drop" -> pop(step, 1);
            case "dup" -> shuffle(pop(step, 1), 0, 0);
            case "swap" -> shuffle(pop(step, 2), 1, 0);
            case "over" -> shuffle(pop(step, 2), 0, 1, 0);
            default -> {
                String formula = FORMULAS.get(operator);
                if (formula == null) {
                    throw step.refuse("'" + operator + "' is not supported");
                }
                String[] operands = pop(step, formula.contains("$2") ? 2 : 1);
                String result = OPERAND.matcher(formula)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(operands[found.group().charAt(1) - '1']));
                if (result.length() > Caps.EXPRESSION_CHARACTERS) {
                    throw step.refuse(
                            "makes a formula longer than the limit of " + Caps.EXPRESSION_CHARACTERS + " characters");
                }
                stack.push(result);
            }
        }
    }

    private void shuffle(String[] operands, int... order) {
        IntStream.of(order).forEach(index -> stack.push(operands[index]));
    }

    private String[] pop(Node step, int count) {
        if (stack.size() < count) {
            throw step.refuse("has too few operands");
        }
        String[] operands = new String[count];
        for (int i = count - 1; i >= 0; i--) {
            operands[i] = stack.pop();
        }
        return operands;
    }
}
