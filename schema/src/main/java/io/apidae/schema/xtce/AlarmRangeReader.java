package io.apidae.schema.xtce;

import io.apidae.schema.model.Limits;
import io.apidae.schema.xtce.xml.NumericRange;
import io.apidae.schema.xtce.xml.ParameterType;
import io.apidae.schema.xtce.xml.PassedOver;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads valid ranges and static alarm ranges. They change no value, so what cannot be kept is passed over. */
final class AlarmRangeReader {
    private AlarmRangeReader() {}

    static @Nullable Limits read(DataType type, PassedOver passedOver) {
        NumericRange valid = type.inherited(each -> each.validRange).orElse(null);
        if (valid != null
                && type.isCalibrated()
                && Objects.toString(valid.validRangeAppliesToCalibrated, "").matches("false|0")) {
            passedOver.add("ValidRange of a raw value", valid.place());
            valid = null;
        }
        ParameterType.StaticAlarmRanges alarms = type.inherited(
                        each -> each.defaultAlarm == null ? null : each.defaultAlarm.staticAlarmRanges)
                .orElseGet(ParameterType.StaticAlarmRanges::new);
        if (!alarms.rangeForm.equals("outside")) {
            passedOver.add("StaticAlarmRanges of the form '" + alarms.rangeForm + "'", alarms.place());
            alarms = new ParameterType.StaticAlarmRanges();
        }
        Limits limits = new Limits(
                first(passedOver, Stream.of(valid)),
                first(passedOver, Stream.of(alarms.criticalRange, alarms.distressRange, alarms.severeRange)),
                first(passedOver, Stream.of(alarms.warningRange, alarms.watchRange)));
        return limits.equals(new Limits(Limits.Band.OPEN, Limits.Band.OPEN, Limits.Band.OPEN)) ? null : limits;
    }

    private static Limits.Band first(PassedOver passedOver, Stream<@Nullable NumericRange> candidates) {
        Limits.Band kept = Limits.Band.OPEN;
        for (NumericRange range : candidates.flatMap(Stream::ofNullable).toList()) {
            double low = Math.max(
                    bound(range.minInclusive, -1),
                    range.minExclusive == null ? Double.NEGATIVE_INFINITY : Math.nextUp(bound(range.minExclusive, -1)));
            double high = Math.min(
                    bound(range.maxInclusive, 1),
                    range.maxExclusive == null
                            ? Double.POSITIVE_INFINITY
                            : Math.nextDown(bound(range.maxExclusive, 1)));
            if (kept.equals(Limits.Band.OPEN) && low <= high) {
                kept = new Limits.Band(low, high);
            } else {
                passedOver.add(range.tag(), range.place());
            }
        }
        return kept;
    }

    /** Returns infinity on the given side for an open end, and NaN for what is no number. */
    private static double bound(@Nullable String text, int side) {
        if (text == null || text.matches(side < 0 ? "-INF" : "\\+?INF")) {
            return side * Double.POSITIVE_INFINITY;
        }
        BigDecimal number = XtceLiterals.numberOrNull(text);
        return number == null ? Double.NaN : number.doubleValue();
    }
}
