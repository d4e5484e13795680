package io.apidae.schema.writer;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.Text;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes enums, conversions and limits. */
final class CalibrationWriter {
    private CalibrationWriter() {}

    static void write(Calibration calibration, Mapping into, Inlining inlining) {
        into.put("enum", enumeration(calibration.enumName(), inlining));
        List<Conversion.Case> cases = calibration.conversions();
        if (cases.size() == 1 && cases.get(0).condition() == null) {
            conversion(cases.get(0), into);
        } else if (!cases.isEmpty()) {
            into.put("convert", Sequence.column(cases.stream().map(each -> conversion(each, Mapping.line()))));
        }
        into.text("unit", calibration.unit());
        Limits limits = calibration.limits();
        if (limits != null) {
            into.put(
                    "limits",
                    Mapping.line()
                            .put("warning", band(limits.warning()))
                            .put("alarm", band(limits.alarm()))
                            .put("valid", band(limits.valid())));
        }
        into.expression("epoch", calibration.epoch()).expression("scale", calibration.scale());
    }

    static @Nullable Element enumeration(@Nullable Text name, Inlining inlining) {
        if (name == null) {
            return null;
        }
        EnumDef inLine = inlining.enumeration(name.text());
        return inLine == null ? Scalar.text(name.text()) : labels(inLine);
    }

    static Mapping labels(EnumDef definition) {
        Mapping labels = new Mapping(Mapping.Shape.LINES_IF_LONG);
        definition.entries().forEach(entry -> labels.put(Scalar.of(entry.values()), Scalar.text(entry.label())));
        return labels;
    }

    private static Mapping conversion(Conversion.Case branch, Mapping into) {
        into.expression("if", branch.condition());
        if (branch.conversion() instanceof Conversion.Polynomial polynomial) {
            return into.put("poly", terms(polynomial.coefficients()));
        } else if (branch.conversion() instanceof Conversion.Formula formula) {
            return into.expression("formula", formula.expression());
        }
        Conversion.Table table = (Conversion.Table) branch.conversion();
        Mapping points = new Mapping(Mapping.Shape.LINES_IF_LONG);
        for (int i = 0; i < table.xs().size(); i++) {
            points.put(Scalar.real(table.xs().get(i)), Scalar.real(table.ys().get(i)));
        }
        return into.put("table", points)
                .wordIf(table.stepped(), "interpolation", "step")
                .flag("extrapolate", table.extrapolated());
    }

    private static Mapping terms(List<Double> coefficients) {
        Mapping terms = Mapping.line();
        for (int power = 0; power < coefficients.size(); power++) {
            if (!coefficients.get(power).equals(0.0) || power == coefficients.size() - 1) {
                terms.put("c" + power, Scalar.real(coefficients.get(power)));
            }
        }
        return terms;
    }

    private static @Nullable Element band(Limits.Band band) {
        return band.equals(Limits.Band.OPEN)
                ? null
                : Sequence.row(Stream.of(band.low(), band.high())
                        .map(end -> end.isInfinite() ? Scalar.of("null") : Scalar.real(end)));
    }
}
