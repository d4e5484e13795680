package io.apidae.schema.check;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.source.Caps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a field's enum, conversions and epoch against its type. */
final class CalibrationCheck {
    private final ItemUse entry;
    private final Binder binder;
    private final Catalog catalog;
    private final Calibration calibration;

    CalibrationCheck(ItemUse entry, Binder binder) {
        this.entry = entry;
        this.binder = binder;
        this.catalog = entry.scope.catalog;
        this.calibration = entry.valued().calibration();
    }

    Member.Reading reading() {
        NumberType number = entry.number();
        if (entry.type() instanceof FieldType.Time time) {
            return timed(null, time.code());
        }
        boolean numeric = number != null ? number.kind() != NumberType.Kind.BOOL : entry.item instanceof Item.Derived;
        if (!numeric) {
            boolean unknownType = entry.type() instanceof FieldType.Struct && entry.nested() == null;
            if (!unknownType
                    && !calibration.equals(new Calibration(null, List.of(), null, null, null, calibration.unit()))) {
                error("is not a number, so it takes no enum, conversion, epoch or limits");
            }
            return new Member.Reading(null, null, null, false);
        }
        Term conversion = calibration.conversions().isEmpty() ? null : conversion();
        if (calibration.epoch() != null) {
            if (calibration.enumName() != null || calibration.limits() != null) {
                error("is a time, so it takes no enum or limits");
            }
            return timed(conversion, null);
        }
        if (calibration.scale() != null) {
            error("has a time scale but no epoch; to scale a value, write poly: {c1: factor}");
        }
        return new Member.Reading(labels(number), conversion, null, false);
    }

    private @Nullable EnumDef labels(@Nullable NumberType number) {
        EnumDef labels = calibration.enumName() == null ? null : catalog.enumeration(calibration.enumName());
        if (labels == null || number == null) {
            return labels;
        }
        if (number.isReal()) {
            error("is " + number + ", and only an integer takes an enum");
            return null;
        }
        Range values = number.range();
        labels.entries().stream()
                .filter(each -> !values.overlaps(each.values()))
                .findFirst()
                .ifPresent(each -> catalog.diagnostics.warning(
                        entry.place(),
                        "'" + entry.name() + "' is " + number + " (" + values + "), so it is never " + each.values()
                                + " ('" + each.label() + "' of enum '" + labels.name() + "')"));
        return labels;
    }

    private Term conversion() {
        Term result = new Term.Real(Double.NaN);
        List<Conversion.Case> cases = calibration.conversions();
        if (cases.size() > Caps.EXPRESSION_DEPTH) {
            error("has more than the limit of " + Caps.EXPRESSION_DEPTH + " conversions");
            return result;
        }
        for (int i = cases.size() - 1; i >= 0; i--) {
            Conversion.Case each = cases.get(i);
            Term value = term(each.conversion());
            Text condition = each.condition();
            if (condition == null && i < cases.size() - 1) {
                catalog.diagnostics.error(each.place(), "this case has no 'if', so those after it never apply");
            }
            result = condition == null
                    ? value
                    : new Term.Choose(binder.condition(catalog.parse(condition)), value, result, Term.Type.REAL);
        }
        return result;
    }

    private Term term(Conversion conversion) {
        Term raw = LazyValue.raw(entry, entry.place()).term();
        if (conversion instanceof Conversion.Polynomial polynomial) {
            return horner(polynomial.coefficients(), raw);
        }
        if (conversion instanceof Conversion.Table table) {
            return new Term.Lookup(raw, table);
        }
        return binder.value(((Conversion.Formula) conversion).expression(), null)
                .map(value -> value.number().term())
                .orElse(raw);
    }

    private static Term horner(List<Double> coefficients, Term x) {
        Term sum = new Term.Real(coefficients.get(coefficients.size() - 1));
        for (int power = coefficients.size() - 2; power >= 0; power--) {
            sum = new Term.Binary("*", sum, x, Term.Type.REAL);
            double coefficient = coefficients.get(power);
            // Adding the constant term even where it is zero keeps a negative slope from giving -0.0.
            if (coefficient != 0 || power == 0) {
                sum = new Term.Binary(
                        coefficient < 0 ? "-" : "+", sum, new Term.Real(Math.abs(coefficient)), Term.Type.REAL);
            }
        }
        return sum;
    }

    private Member.Reading timed(@Nullable Term conversion, @Nullable TimeCode code) {
        Text epoch = calibration.epoch();
        MissionLayout.Setting setting = epoch == null ? null : catalog.settings.get(epoch.text());
        if (setting != null && setting.type() == null) {
            if (calibration.scale() != null) {
                error("takes its epoch from a setting, which also gives the scale");
            }
            return new Member.Reading(null, conversion, setting.name(), true);
        }
        TimeCode.Kind kind = code == null ? TimeCode.Kind.CUC : code.kind();
        String text = Epochs.check(
                epoch != null ? epoch : new Text(entry.place(), kind.defaultEpoch()),
                calibration.scale(),
                kind != TimeCode.Kind.CUC,
                catalog.diagnostics);
        return new Member.Reading(null, conversion, text, false);
    }

    private void error(String predicate) {
        catalog.diagnostics.error(entry.place(), "'" + entry.name() + "' " + predicate);
    }
}
