package io.apidae.schema.check;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.model.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Checks a setting and its default. */
final class SettingCheck {
    private static final int MAX_LABELS = 200;

    private SettingCheck() {}

    static MissionLayout.Setting check(SettingDef setting, Catalog catalog) {
        NumberType type = setting.type();
        Text initial = setting.initial();
        EnumDef labels = setting.enumName() == null ? null : catalog.enumeration(setting.enumName());
        if (type == null) {
            return new MissionLayout.Setting(
                    setting.name(),
                    null,
                    null,
                    Epochs.check(initial, null, false, catalog.diagnostics),
                    setting.doc(),
                    false);
        }
        boolean flag = type.kind() == NumberType.Kind.BOOL;
        if (type.isUnsigned64()) {
            catalog.diagnostics.error(setting.place(), "a setting has at most 63 unsigned bits");
        }
        if (labels != null
                && (flag
                        || type.isReal()
                        || labels.entries().size() > MAX_LABELS
                        || labels.entries().stream()
                                .anyMatch(entry -> !type.range().contains(entry.values())))) {
            catalog.diagnostics.error(
                    setting.place(),
                    "a setting's enum has at most " + MAX_LABELS + " labels, whose values fit its integer type");
        }
        String text = initial.text();
        Optional<String> value;
        String wanted;
        if (labels != null) {
            value = Optional.of(text).filter(labels.labels()::contains);
            wanted = "a label of '" + labels.name() + "'";
        } else if (flag) {
            value = Optional.of(text.toLowerCase(Locale.ROOT)).filter(List.of("true", "false")::contains);
            wanted = "true or false";
        } else if (type.isReal()) {
            value = Numerals.real(text).map(String::valueOf);
            wanted = "a number";
        } else {
            value = Numerals.integer(text)
                    .filter(number -> type.range().contains(Range.of(number)))
                    .map(String::valueOf);
            wanted = "an integer in " + type.range();
        }
        if (value.isEmpty() && !text.isEmpty() && !Catalog.UNKNOWN_ENUM.equals(labels)) {
            catalog.diagnostics.error(
                    initial.place(),
                    "the default of '" + setting.name() + "' must be " + wanted + ", not '" + text + "'");
        }
        return new MissionLayout.Setting(
                setting.name(), type, labels, value.orElse("0"), setting.doc(), setting.followsSpacecraft());
    }
}
