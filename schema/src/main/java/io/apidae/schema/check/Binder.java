package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.expr.ExpressionException;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves the names in expressions and checks their types, noting which fields they need. */
final class Binder {
    /** Functions of other languages that are spelt much like one of ours, and give other values. */
    private static final Pattern OTHER_FUNCTION = Pattern.compile(
            "a(sin|cos|tan)[hd]|(sin|cos|tan)[cd]|log(2|1p|n|e)|lg|exp(2|10|m1)|cbrt|sign|cot|sec|csc|rint");

    private final FieldScope scope;
    private final References references;

    /**
     * @param self the field whose conversion or value is bound, which gives {@code raw} and {@code index} their meaning
     */
    Binder(FieldScope scope, @Nullable ItemUse self) {
        this.scope = scope;
        this.references = new References(this, scope, self);
    }

    /** Returns a binder of a packet's {@code when}. */
    static Binder ofWhen(FieldScope scope) {
        Binder binder = new Binder(scope, null);
        binder.references.dispatching = true;
        return binder;
    }

    /** Gives the words {@code here} and {@code furthest} their meaning. */
    Binder at(BitCursor cursor) {
        references.places = Map.of("here", BitCursor.offset(cursor.position()), "furthest", cursor.furthestBit());
        return this;
    }

    /** Has {@code index} stand for a number. */
    Binder atIndex(int index) {
        references.fixedIndex = BoundTerm.whole(BigInteger.valueOf(index));
        return this;
    }

    /** Returns the fields of this packet that the expressions bound so far read, directly or through others. */
    Set<ItemUse> needs() {
        return references.needs;
    }

    /** Returns a condition, or false after reporting its fault. */
    Term condition(Expr expression) {
        return reported(() -> bind(expression).condition(expression.place())).orElse(new Term.Flag(false));
    }

    /** Returns an integer, or nothing after reporting its fault. */
    Optional<Term> integer(Text text) {
        return reported(
                () -> bind(scope.catalog.parse(text)).integer(text.place()).term());
    }

    /** Returns a value in which an enum's labels may stand for their numbers, or nothing after reporting its fault. */
    Optional<BoundTerm> value(Text text, @Nullable EnumDef labels) {
        return reported(() -> bind(scope.catalog.parse(text), labels));
    }

    private <T> Optional<T> reported(Supplier<T> binding) {
        try {
            return Optional.of(binding.get());
        } catch (ExpressionException e) {
            e.reportTo(scope.catalog.diagnostics);
            return Optional.empty();
        }
    }

    BoundTerm bind(Expr expression) {
        return bind(expression, null);
    }

    BoundTerm bind(Expr expression, @Nullable EnumDef labels) {
        Catalog catalog = scope.catalog;
        if (catalog.bindingDepth >= Caps.FORMULA_CHAIN_DEPTH) {
            throw new ExpressionException(
                    expression.place(),
                    "with the formulas that lead here, the expression nests deeper than the limit of "
                            + Caps.FORMULA_CHAIN_DEPTH);
        }
        catalog.bindingDepth++;
        try {
            return bindByKind(expression, labels);
        } finally {
            catalog.bindingDepth--;
        }
    }

    private BoundTerm bindByKind(Expr expression, @Nullable EnumDef labels) {
        Place place = expression.place();
        List<Range> labelled = valuesOf(expression, labels);
        if (!labelled.isEmpty()) {
            return literal(labelled.get(0), expression);
        } else if (expression instanceof Expr.Whole whole) {
            return BoundTerm.whole(whole.value());
        } else if (expression instanceof Expr.Real real) {
            return BoundTerm.of(new Term.Real(real.value()));
        } else if (expression instanceof Expr.Label label) {
            throw new ExpressionException(
                    place, "'" + label.text() + "' is a label, and only an enum compares with one");
        } else if (expression instanceof Expr.Unary unary) {
            return Operators.unary(place, unary.operator(), bind(unary.operand()));
        } else if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expr.Conditional choice) {
            Term condition = bind(choice.condition()).condition(place);
            return Operators.choose(condition, bind(choice.then(), labels), bind(choice.otherwise(), labels));
        } else if (expression instanceof Expr.Call call) {
            return call(call);
        } else if (expression instanceof Expr.Broken) {
            throw new ExpressionException(place, "");
        }
        return references.resolve(expression, Term.Aspect.VALUE);
    }

    private List<Range> valuesOf(Expr expression, @Nullable EnumDef labels) {
        String label = expression instanceof Expr.Name name && !name.quoted() ? name.name() : null;
        if (expression instanceof Expr.Label quoted) {
            label = quoted.text();
        }
        if (label == null || labels == null) {
            return List.of();
        }
        List<Range> values = labels.valuesOf(label);
        if (values.isEmpty() && isLabel(expression)) {
            throw new ExpressionException(
                    expression.place(),
                    labels.equals(Catalog.UNKNOWN_ENUM)
                            ? ""
                            : "enum '" + labels.name() + "' has no label '" + label + "'"
                                    + Spelling.hintOrList(label, labels.labels()));
        }
        return values;
    }

    private static BoundTerm literal(Range values, Expr label) {
        BoundTerm number = BoundTerm.whole(values.low());
        String text = label instanceof Expr.Label quoted ? quoted.text() : ((Expr.Name) label).name();
        return new BoundTerm(new Term.Whole(values.low().longValue(), number.type(), text), number.range(), null);
    }

    private boolean isLabel(Expr expression) {
        return expression instanceof Expr.Label || (expression instanceof Expr.Name name && !references.knows(name));
    }

    private BoundTerm binary(Expr.Binary binary) {
        String operator = binary.operator();
        boolean equality = operator.equals("==") || operator.equals("!=");
        boolean swapped = equality && isLabel(binary.left()) && !isLabel(binary.right());
        Expr subject = swapped ? binary.right() : binary.left();
        Expr right = swapped ? binary.left() : binary.right();
        Term matches = equality && right instanceof Expr.Label text ? references.matches(subject, text) : null;
        if (matches != null) {
            return operator.equals("==")
                    ? BoundTerm.of(matches)
                    : Operators.unary(binary.place(), "!", BoundTerm.of(matches));
        }
        BoundTerm left = bind(subject);
        List<Range> labelled = equality ? valuesOf(right, left.labels()) : List.of();
        if (labelled.isEmpty()) {
            BoundTerm other = bind(right);
            BoundTerm result = Operators.binary(binary.place(), operator, left, other);
            warnOfSlips(binary, left, other);
            return result;
        }
        if (labelled.size() == 1 && labelled.get(0).isSingle()) {
            return Operators.logical(
                    operator, left.term(), literal(labelled.get(0), right).term());
        }
        BoundTerm among = among(left.term(), labelled);
        return operator.equals("==") ? among : Operators.unary(binary.place(), "!", among);
    }

    /** Warns of what is valid, yet hardly ever meant. */
    private void warnOfSlips(Expr.Binary binary, BoundTerm left, BoundTerm right) {
        if (!left.isInteger() || !right.isInteger()) {
            return;
        }
        String operator = binary.operator();
        if ((operator.equals("==") || operator.equals("!="))
                && left.range().isSingle() != right.range().isSingle()
                && !left.range().overlaps(right.range())) {
            scope.catalog.diagnostics.warning(
                    binary.place(),
                    "this compares " + left.range() + " with " + right.range() + ", which are never equal");
        } else if (operator.equals("^")
                && (left.range().equals(Range.of(2, 2))
                        || left.range().equals(Range.of(10, 10))
                        || (right.range().isSingle() && Range.of(2, 9).contains(right.range())))) {
            scope.catalog.diagnostics.warning(binary.place(), "'^' is exclusive or; for a power, write '**'");
        }
    }

    private static BoundTerm among(Term value, List<Range> ranges) {
        int half = ranges.size() / 2;
        if (half > 0) {
            return Operators.logical(
                    "||",
                    among(value, ranges.subList(0, half)).term(),
                    among(value, ranges.subList(half, ranges.size())).term());
        }
        Range range = ranges.get(0);
        Term low = BoundTerm.whole(range.low()).term();
        if (range.isSingle()) {
            return Operators.logical("==", value, low);
        }
        BoundTerm below =
                Operators.logical("<=", value, BoundTerm.whole(range.high()).term());
        return Operators.logical("&&", Operators.logical(">=", value, low).term(), below.term());
    }

    private BoundTerm call(Expr.Call call) {
        Term.Aspect aspect = switch (call.function()) {
            case "raw" -> Term.Aspect.RAW;
            case "count" -> Term.Aspect.COUNT;
            case "has" -> Term.Aspect.PRESENCE;
            case "latest" ->
                throw new ExpressionException(call.place(), "name a field of it, as in latest(Health).voltage");
            default -> null;
        };
        if (aspect != null) {
            requireArity(call, 1);
            return references.resolve(call.arguments().get(0), aspect);
        }
        List<String> names = Arrays.stream(Builtin.values()).map(Builtin::label).toList();
        if (!names.contains(call.function())) {
            String hint = Spelling.hint(call.function(), names);
            if (call.function().equals("log")) {
                hint = "; write ln or log10";
            } else if (OTHER_FUNCTION.matcher(call.function()).matches()) {
                hint = "; build it from " + String.join(", ", names);
            }
            throw new ExpressionException(call.place(), "unknown function '" + call.function() + "'" + hint);
        }
        Builtin function = Builtin.valueOf(call.function().toUpperCase(Locale.ROOT));
        requireArity(call, function.arity());
        // A stream here would take ten stack frames for each level of nesting.
        List<BoundTerm> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(bind(argument).number());
        }
        return Operators.call(function, arguments);
    }

    private static void requireArity(Expr.Call call, int arity) {
        if (call.arguments().size() != arity) {
            throw new ExpressionException(
                    call.place(),
                    call.function() + "() takes " + arity + (arity == 1 ? " argument" : " arguments") + ", not "
                            + call.arguments().size());
        }
    }
}
