package io.apidae.cli.report;

import io.apidae.schema.layout.FieldPath;
import org.jspecify.annotations.Nullable;

/** The value of a single field in the packet at hand; NaN if the packet lacks it. */
final class FieldValue implements FieldWalk.Tap {
    private final FieldPath path;
    private double value = Double.NaN;
    private @Nullable String label;

    FieldValue(FieldPath path) {
        this.path = path;
    }

    @Override
    public void take(double taken, FieldWalk at) {
        value = taken;
        label = at.label();
    }

    void clear() {
        value = Double.NaN;
        label = null;
    }

    double value() {
        return value;
    }

    String text() {
        return label == null ? Figures.value(value) : label;
    }

    /** Returns the label, or else the number after the field's name. */
    String title() {
        return label == null ? path.last().name() + " " + text() : label;
    }
}
