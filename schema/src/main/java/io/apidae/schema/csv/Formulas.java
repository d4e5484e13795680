package io.apidae.schema.csv;

import io.apidae.schema.expr.ExpressionParser;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.table.Sheet;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Respells a sheet's formula in x as an expression in {@code raw}. */
final class Formulas {
    private static final Pattern TOKEN = Pattern.compile("(?i)\\s*(\\.(?:gt|lt|ge|le|eq|ne|and|or|not)\\."
            + "|0x[0-9a-f]+|(?:[0-9]+(?:\\.(?![a-z]{2})[0-9]*)?|\\.[0-9]+)(?:e[+-]?[0-9]+)?"
            + "|[a-z_][a-z0-9_]*|\\*\\*|<>|[<>=!]=|&&|\\|\\||<<|>>|\\S)");
    private static final Pattern RAISED = Pattern.compile("⁻?[⁰¹²³⁴-⁹]+");

    /** Text that is pasted from a PDF loses its superscripts. */
    private static final Pattern FLAT_POWER =
            Pattern.compile("[0-9]\\s*(?:[×·*xX]\\s*10[-−–][0-9]|[×·]\\s*10[1-9](?![0-9.]))");

    private static final Set<String> RAW = Set.of("x", "raw", "dn", "count", "counts", "value", "val");
    private static final Set<String> FUNCTIONS = Set.of(
            "abs min max floor ceil sqrt pow exp ln log10 sin cos tan asin acos atan sinh cosh tanh".split(" ", -1));
    private static final Map<String, String> OPERATORS = Stream.of(
                    "+ +,- -,− -,* *,× *,· *,/ /,^ **,** **,< <,> >,<= <=,>= >=,= ==,== ==,<> !=,!= !=,&& &&,|| ||",
                    "<< <<,>> >>,? ?,: :,.gt. >,.lt. <,.ge. >=,.le. <=,.eq. ==,.ne. !=,.and. &&,.or. ||,and &&,or ||")
            .flatMap(pairs -> Stream.of(pairs.split(",", -1)))
            .map(pair -> pair.split(" ", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    private static final int DEEPEST = 100;

    private final Deque<String> tokens = new ArrayDeque<>();
    private final String ownName;
    private boolean readsRaw;

    private Formulas(String ownName) {
        this.ownName = ownName.toLowerCase(Locale.ROOT);
    }

    /** Throws an {@link IllegalArgumentException} with the reason if the text is no formula that we can follow. */
    static Text translate(Sheet.Cell cell, String ownName) {
        Formulas formula = new Formulas(ownName);
        String text = cell.text().replaceFirst("(?i)^(y|eu|eng|f\\(x\\))?\\s*=", "");
        if (FLAT_POWER.matcher(text).find()) {
            throw new IllegalArgumentException(
                    "it may hold a power of ten whose exponent is no longer raised; write one as in 1.5e-3");
        }
        TOKEN.matcher(RAISED.matcher(text)
                        .replaceAll(run -> "^" + Normalizer.normalize(run.group(), Normalizer.Form.NFKC)))
                .results()
                .forEach(token -> formula.tokens.add(token.group(1).toLowerCase(Locale.ROOT)));
        Text expression = new Text(cell.place(), formula.sum(0));
        Diagnostics syntax = new Diagnostics();
        ExpressionParser.parse(expression, syntax);
        if (!formula.tokens.isEmpty() || syntax.hasErrors() || !formula.readsRaw) {
            throw new IllegalArgumentException("it is no formula in x");
        }
        return expression;
    }

    /** Reads up to a comma or a closing bracket. */
    private String sum(int depth) {
        StringBuilder out = new StringBuilder();
        String previous = "";
        boolean afterOperand = false;
        while (!tokens.isEmpty() && !tokens.peek().equals(",") && !tokens.peek().equals(")")) {
            String token = tokens.remove();
            String operator = OPERATORS.get(token);
            if (operator != null) {
                out.append(afterOperand && !operator.equals("**") ? " " + operator + " " : operator);
                previous = operator;
            } else if (afterOperand && (isNumber(token) || previous.equals("/"))) {
                throw new IllegalArgumentException("an operator is missing before '" + token + "'");
            } else {
                out.append(afterOperand ? " * " : "").append(operand(token, depth));
            }
            afterOperand = operator == null;
        }
        return out.toString();
    }

    private String operand(String token, int depth) {
        if (isNumber(token) || token.equals("pi")) {
            return token;
        } else if (RAW.contains(token) || token.equals(ownName)) {
            readsRaw = true;
            return "raw";
        } else if (token.equals("(")) {
            return "(" + String.join(", ", arguments(depth)) + ")";
        }
        boolean choice = token.equals("iif") || token.equals("if");
        if (!(choice || FUNCTIONS.contains(token)) || !"(".equals(tokens.poll())) {
            throw new IllegalArgumentException(
                    token.equals("log") ? "'log' could be ln or log10" : "'" + token + "' is not known");
        }
        List<String> arguments = arguments(depth);
        if (choice && arguments.size() != 3) {
            throw new IllegalArgumentException("'" + token + "' takes a condition and two values");
        } else if (choice) {
            String whole = arguments.get(0) + " ? " + arguments.get(1) + " : " + arguments.get(2);
            return "(" + whole + ")";
        }
        return token + "(" + String.join(", ", arguments) + ")";
    }

    private List<String> arguments(int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("its brackets nest deeper than " + DEEPEST);
        }
        List<String> arguments = new ArrayList<>();
        String end;
        do {
            arguments.add(sum(depth + 1));
            end = tokens.poll();
        } while (",".equals(end));
        if (end == null) {
            throw new IllegalArgumentException("a bracket is never closed");
        }
        return arguments;
    }

    private static boolean isNumber(String token) {
        return token.matches("\\.?[0-9].*");
    }
}
