package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.Conversion;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a field's conversions as a default calibrator and context calibrators. */
final class CalibratorWriter {
    private static final Set<String> SAME_OPERATORS = Set.of("+", "-", "*", "/", "<<", ">>", "&", "|");
    private static final double KELVIN = 273.15;

    private final List<XmlElement> contexts = new ArrayList<>();
    private @Nullable XmlElement fallback;

    private CalibratorWriter() {}

    /** Returns the children of a data encoding. */
    static List<XmlElement> of(Member member, NameScope frame, Resolver resolver, Term given) {
        CalibratorWriter result = new CalibratorWriter();
        Term rest = Objects.requireNonNull(member.reading().conversion());
        for (Conversion.Case each : member.definition().calibration().conversions()) {
            Term condition = TermBuilder.TRUE;
            Term value = rest;
            if (each.condition() != null) {
                Term.Choose choose = (Term.Choose) rest;
                condition = resolver.condition(choose.condition(), frame);
                value = choose.then();
                rest = choose.otherwise();
            }
            if (result.fallback != null || condition.equals(TermBuilder.FALSE)) {
                continue;
            }
            if (each.conversion() instanceof Conversion.Polynomial polynomial) {
                result.add(condition, polynomial(polynomial.coefficients()));
            } else if (each.conversion() instanceof Conversion.Table table) {
                result.add(condition, spline(table));
            } else {
                result.formula(condition, resolver.value(value, frame, TermBuilder.and(given, condition)));
            }
        }
        // With no default, a reader would pass the raw value off as converted.
        XmlElement otherwise = result.fallback != null ? result.fallback : polynomial(List.of(Double.NaN));
        return XmlElement.of(
                        "",
                        XmlElement.of("DefaultCalibrator", otherwise),
                        XmlElement.listOf("ContextCalibratorList", result.contexts))
                .children();
    }

    /** Returns a default calibrator that puts the raw value into a size, and divides. */
    static XmlElement quotient(LinearAdjustment size, long divisor) {
        XmlElement operation = XmlElement.of("MathOperationCalibrator");
        push(
                operation,
                new Term.OwnRaw(Term.Type.INT),
                size.slope(),
                "*",
                size.intercept(),
                "+",
                (double) divisor,
                "/");
        return XmlElement.of("DefaultCalibrator", operation);
    }

    private void add(Term condition, XmlElement calibrator) {
        if (condition.equals(TermBuilder.TRUE)) {
            fallback = calibrator;
            return;
        }
        Terms.walk(condition, term -> {
            if (term instanceof Term.OwnRaw) {
                throw new NotExportableException("a choice of conversion by the field's own value");
            }
        });
        contexts.add(XmlElement.of(
                "ContextCalibrator",
                MatchCriteriaWriter.of("ContextMatch", condition),
                XmlElement.of("Calibrator", calibrator)));
    }

    private void formula(Term condition, Term value) {
        if (value instanceof Term.Choose choose) {
            formula(TermBuilder.and(condition, choose.condition()), choose.then());
            formula(condition, choose.otherwise());
        } else {
            XmlElement operation = XmlElement.of("MathOperationCalibrator");
            postfix(value, operation);
            add(condition, operation);
        }
    }

    private static XmlElement polynomial(List<Double> coefficients) {
        XmlElement polynomial = XmlElement.of("PolynomialCalibrator");
        for (int power = 0; power < coefficients.size(); power++) {
            if (coefficients.get(power) != 0 || power == 0) {
                polynomial.add(XmlElement.of("Term")
                        .with("coefficient", coefficients.get(power))
                        .with("exponent", power));
            }
        }
        return polynomial;
    }

    private static XmlElement spline(Conversion.Table table) {
        if (table.xs().size() < 2) {
            throw new NotExportableException("a table of one point");
        }
        XmlElement spline = XmlElement.of("SplineCalibrator")
                .with("order", table.stepped() ? 0 : 1)
                .with("extrapolate", table.extrapolated());
        for (int i = 0; i < table.xs().size(); i++) {
            XmlElement point = XmlElement.of("SplinePoint")
                    .with("raw", table.xs().get(i))
                    .with("calibrated", table.ys().get(i));
            // A point's order overrides the spline's, and defaults to 1.
            spline.add(table.stepped() ? point.with("order", 0) : point);
        }
        return spline;
    }

    private static void postfix(Term term, XmlElement out) {
        BigDecimal constant = TermBuilder.constant(term);
        if (term instanceof Term.Real real) {
            push(out, real.value());
        } else if (constant != null) {
            push(out, constant.doubleValue());
        } else if (term instanceof Term.OwnRaw) {
            out.add(XmlElement.of("ThisParameterOperand"));
        } else if (term instanceof Term.Field) {
            throw new NotExportableException("another field in a formula in a way that Yamcs also loads");
        } else if (term instanceof Term.Unary unary && unary.operator().equals("-")) {
            push(out, 0.0, unary.operand(), "-");
        } else if (term instanceof Term.Binary binary) {
            String operator = binary.operator();
            if (!SAME_OPERATORS.contains(operator) && !operator.equals("**")) {
                throw new NotExportableException("'" + operator + "' in a formula");
            }
            push(out, binary.left(), binary.right(), operator.equals("**") ? "^" : operator);
        } else if (term instanceof Term.Call call) {
            call(call, out);
        } else {
            throw new NotExportableException(
                    term instanceof Term.Unary ? "'~' in a formula" : "a choice inside arithmetic");
        }
    }

    private static void call(Term.Call call, XmlElement out) {
        List<Term> arguments = call.arguments();
        Term x = arguments.get(0);
        switch (call.function()) {
            case FLOAT -> push(out, x);
            case SQRT -> push(out, x, 0.5, "^");
            case POW -> push(out, x, arguments.get(1), "^");
            case EXP -> push(out, x, "e^x");
            case LOG10 -> push(out, x, "log");
            case ABS, LN, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH ->
                push(out, x, call.function().label());
            case MIN, MAX, INT, ATAN2 ->
                throw new NotExportableException(call.function().label() + "() with operators that Yamcs also loads");
            case NTC -> {
                push(out, 1.0, x, arguments.get(1), "/", "ln", arguments.get(2), "/");
                push(out, 1 / (KELVIN + 25), "+", "/", KELVIN, "-");
            }
            default -> throw new NotExportableException(call.function().label() + "()");
        }
    }

    /** Appends terms, numbers and operators. */
    private static void push(XmlElement out, Object... items) {
        for (Object item : items) {
            if (item instanceof Term term) {
                postfix(term, out);
            } else if (item instanceof Double number) {
                out.add(XmlElement.text("ValueOperand", XmlElement.number(number)));
            } else {
                out.add(XmlElement.text("Operator", item));
            }
        }
    }
}
