package io.apidae.schema.xtce;

import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.Text;
import io.apidae.schema.xtce.xml.Calibrator;
import io.apidae.schema.xtce.xml.DataEncoding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns calibrators into conversions. */
final class CalibratorReader {
    private static final int MAX_EXPONENT = 29;

    private CalibratorReader() {}

    /** The first context that matches applies, then the default; with neither, the value stays raw. */
    static List<Conversion.Case> read(DataEncoding encoding, Operands operands) {
        List<Conversion.Case> cases = new ArrayList<>();
        for (DataEncoding.ContextCalibrator each : encoding.contextCalibrators) {
            Condition context = new MatchCriteriaReader(operands, operands::anywhere)
                    .read(each.required(each.contextMatch, "ContextMatch"));
            if (!context.isNever()) {
                cases.add(new Conversion.Case(
                        each.place(),
                        context.at(each.place()),
                        read(each.required(each.calibrator, "Calibrator"), operands)));
            }
            if (context.isAlways()) {
                return cases;
            }
        }
        if (encoding.defaultCalibrator != null) {
            cases.add(new Conversion.Case(
                    encoding.defaultCalibrator.place(), null, read(encoding.defaultCalibrator, operands)));
        } else if (!cases.isEmpty()) {
            cases.add(new Conversion.Case(
                    encoding.place(), null, new Conversion.Formula(new Text(encoding.place(), "raw"))));
        }
        return cases;
    }

    private static Conversion read(Calibrator calibrator, Operands operands) {
        if (Stream.of(calibrator.polynomial, calibrator.spline, calibrator.mathOperation)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw calibrator.refuse("holds more than one calibrator");
        }
        if (calibrator.polynomial != null) {
            return polynomial(calibrator.polynomial);
        }
        return calibrator.spline != null
                ? spline(calibrator.spline)
                : MathOperation.read(calibrator.required(calibrator.mathOperation, "calibrator"), operands);
    }

    private static Conversion polynomial(Calibrator.PolynomialCalibrator polynomial) {
        TreeMap<BigDecimal, Double> terms = new TreeMap<>();
        for (Calibrator.Term term : polynomial.terms) {
            terms.merge(
                    XtceLiterals.number(term, "exponent", term.exponent),
                    "NaN".equals(term.coefficient)
                            ? Double.NaN
                            : XtceLiterals.number(term, "coefficient", term.coefficient)
                                    .doubleValue(),
                    Double::sum);
        }
        if (terms.isEmpty()) {
            throw polynomial.refuse("has no Term");
        }
        if (terms.firstKey().signum() < 0
                || terms.lastKey().doubleValue() > MAX_EXPONENT
                || !terms.keySet().stream().allMatch(XtceLiterals::isWhole)) {
            return new Conversion.Formula(new Text(
                    polynomial.place(),
                    terms.entrySet().stream()
                            .map(term -> term.getValue() + " * pow(raw, " + XtceLiterals.spell(term.getKey()) + ")")
                            .collect(Collectors.joining(" + "))));
        }
        return new Conversion.Polynomial(
                IntStream.rangeClosed(0, terms.lastKey().intValue())
                        .mapToObj(power -> terms.getOrDefault(BigDecimal.valueOf(power), 0.0))
                        .toList());
    }

    private static Conversion spline(Calibrator.SplineCalibrator spline) {
        int order = XtceLiterals.small(spline, "order", spline.order);
        if (order != 0 && order != 1) {
            throw spline.refuse("of order " + order + " is not supported");
        }
        Map<Double, Double> points = new TreeMap<>();
        for (Calibrator.SplinePoint point : spline.points) {
            if (point.order != null && XtceLiterals.small(point, "order", point.order) != order) {
                throw point.refuse("has an order of its own, which is not supported");
            }
            Double value =
                    XtceLiterals.number(point, "calibrated", point.calibrated).doubleValue();
            if (!points.computeIfAbsent(
                            XtceLiterals.number(point, "raw", point.raw).doubleValue(), raw -> value)
                    .equals(value)) {
                throw point.refuse("gives a second value for the raw value " + point.raw);
            }
        }
        if (points.size() < 2) {
            throw spline.refuse("has fewer than two points");
        }
        return new Conversion.Table(
                List.copyOf(points.keySet()),
                List.copyOf(points.values()),
                order == 0,
                XtceLiterals.flag(spline, "extrapolate", spline.extrapolate, false));
    }
}
