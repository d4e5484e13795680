package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.Content;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.ParameterType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the scale and the epoch of absolute and relative times. */
final class TimeTypeReader {
    /** Noon of 1 January 2000 on Terrestrial Time, which is 32.184 s ahead of TAI. */
    private static final String J2000 = "2000-01-01T11:59:27.816 tai";

    private static final Pattern DATE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ]([\\d:.]+))?(Z|[-+]\\d\\d:\\d\\d)?");

    private TimeTypeReader() {}

    /** A relative time, or an absolute one with no reference, is a number in its own units. */
    static Calibration read(DataType type, List<Conversion.Case> calibrators, Operands operands) {
        ParameterType.Encoding encoding =
                type.inherited(each -> each.timeEncoding).orElseGet(ParameterType.Encoding::new);
        ParameterType reference = type.inherited(each -> each.epoch != null || each.offsetFrom != null ? each : null)
                .orElse(null);
        boolean absolute = type.is("AbsoluteTime") && reference != null;
        BigDecimal unit = absolute ? seconds(encoding) : BigDecimal.ONE;
        double scale = XtceLiterals.number(encoding, "scale", encoding.scale)
                .multiply(unit)
                .doubleValue();
        BigDecimal exactOffset =
                XtceLiterals.number(encoding, "offset", encoding.offset).multiply(unit);
        double offset = exactOffset.doubleValue();
        boolean scaled = scale != 1 || offset != 0;
        if (!calibrators.isEmpty() && (scaled || (absolute && reference != null && reference.offsetFrom != null))) {
            throw type.node()
                    .refuse("has a calibrator as well as a scale, a unit or an offset, which is not supported");
        }
        List<Conversion.Case> conversions =
                scaled ? always(encoding, new Conversion.Polynomial(List.of(offset, scale))) : calibrators;
        if (reference == null || !absolute) {
            return new Calibration(
                    null, conversions, null, null, null, encoding.units.equals("seconds") ? "s" : encoding.units);
        }
        String seconds = scale + " * raw + " + inParts(exactOffset);
        if (reference.offsetFrom == null) {
            if (!fitsDouble(exactOffset)) {
                conversions = always(encoding, new Conversion.Formula(new Text(encoding.place(), seconds)));
            }
            return new Calibration(
                    null, conversions, epoch(reference.required(reference.epoch, "Epoch")), null, null, "");
        }
        Operand origin = operands.anywhere(reference.offsetFrom);
        if (!origin.calibrated()
                || !origin.type().is("AbsoluteTime")
                || origin.type()
                        .inherited(each -> each.epoch != null ? each.epoch : each.offsetFrom)
                        .isEmpty()) {
            throw reference.offsetFrom.refuse("names a parameter that is not a time with an epoch");
        }
        Place place = reference.offsetFrom.place();
        Text sum = new Text(place, origin.number(reference.offsetFrom) + " + (" + seconds + ")");
        return new Calibration(
                null, always(encoding, new Conversion.Formula(sum)), new Text(place, "unix"), null, null, "");
    }

    /** An offset of many seconds and a fraction has more digits than one literal keeps. */
    private static String inParts(BigDecimal offset) {
        double whole = Math.floor(offset.doubleValue());
        return fitsDouble(offset)
                ? Double.toString(offset.doubleValue())
                : whole + " + " + offset.subtract(new BigDecimal(whole)).doubleValue();
    }

    private static boolean fitsDouble(BigDecimal number) {
        double nearest = number.doubleValue();
        return !Double.isFinite(nearest)
                || Math.abs(nearest) < 1
                || BigDecimal.valueOf(nearest).compareTo(number) == 0;
    }

    private static List<Conversion.Case> always(Node source, Conversion conversion) {
        return List.of(new Conversion.Case(source.place(), null, conversion));
    }

    private static BigDecimal seconds(ParameterType.Encoding encoding) {
        return new BigDecimal(
                switch (encoding.units.toLowerCase(Locale.ROOT)) {
                    case "seconds", "second", "s" -> "1";
                    case "milliseconds", "ms" -> "1e-3";
                    case "microseconds", "us" -> "1e-6";
                    case "nanoseconds", "ns" -> "1e-9";
                    case "picoseconds", "ps" -> "1e-12";
                    case "minutes" -> "60";
                    case "hours" -> "3600";
                    case "days", "day" -> "86400";
                    default -> throw encoding.refuse("has units '" + encoding.units + "', which are not supported");
                });
    }

    private static Text epoch(Content epoch) {
        String written = XtceLiterals.text(epoch);
        return new Text(epoch.place(), Objects.requireNonNullElseGet(named(written), () -> date(epoch, written)));
    }

    static @Nullable String named(String epoch) {
        return switch (epoch.toUpperCase(Locale.ROOT)) {
            case "TAI" -> "1958";
            case "GPS" -> "gps";
            case "UNIX", "POSIX" -> "unix";
            case "J2000" -> J2000;
            default -> null;
        };
    }

    private static String date(Content epoch, String written) {
        Matcher date = DATE.matcher(written);
        String fault = "'" + written + "' is not TAI, J2000, UNIX, GPS or a date";
        if (!date.matches()) {
            throw epoch.refuse(fault);
        }
        try {
            LocalDateTime utc = OffsetDateTime.parse(date.group(1) + "T" + Objects.toString(date.group(2), "00:00")
                            + Objects.toString(date.group(3), "Z"))
                    .withOffsetSameInstant(ZoneOffset.UTC)
                    .toLocalDateTime();
            return utc.toString().replaceFirst("T00:00$", "");
        } catch (DateTimeException e) {
            throw epoch.refuse(fault);
        }
    }
}
