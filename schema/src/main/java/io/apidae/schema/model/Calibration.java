package io.apidae.schema.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a raw value stands for.
 *
 * @param conversions tried in order; the first whose condition holds applies
 * @param epoch for a time: an epoch, or the name of a setting that holds one
 * @param scale for a time: {@code utc}, {@code tai} or {@code gps}, where not the epoch's own
 */
public record Calibration(
        @Nullable Text enumName,
        List<Conversion.Case> conversions,
        @Nullable Text epoch,
        @Nullable Text scale,
        @Nullable Limits limits,
        String unit) {
    public static final Calibration PLAIN = new Calibration(null, List.of(), null, null, null, "");
}
