package io.apidae.cli.summary;

import io.apidae.runtime.Severity;
import io.apidae.runtime.support.Conversions;
import io.apidae.schema.model.Limits;

/** Holds a value against a descriptor's limits, as a generated decoder does. */
public final class Severities {
    private Severities() {}

    public static Severity of(double value, Limits limits) {
        return Conversions.severity(
                value,
                limits.valid().low(),
                limits.valid().high(),
                limits.alarm().low(),
                limits.alarm().high(),
                limits.warning().low(),
                limits.warning().high());
    }
}
