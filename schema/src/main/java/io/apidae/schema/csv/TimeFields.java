package io.apidae.schema.csv;

import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.table.RowType;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes one time field of the counters that an ICD table lists under one name, with their seconds per count. */
final class TimeFields {
    private static final Pattern EPOCH = Pattern.compile("(?:^|[;\\s])0\\s*=\\s*([-0-9]{10}T[:.0-9]+)Z");
    private static final Pattern LATER = Pattern.compile("(?:^|[;\\s])([0-9]{1,12})\\s*=\\s*([-0-9]{10}T[:0-9]+Z)");
    private static final Map<String, Long> ATOMIC_EPOCHS = Map.of("gps", 315_964_800L, "1958", -378_691_200L);
    private static final int MOST_LEAP_SECONDS = 60;
    private static final List<Double> DAY_SEGMENTS = List.of(86400.0, 1e-3, 1e-6);

    private TimeFields() {}

    /** Returns whether a row's examples are times. */
    static boolean isTime(FieldSlot slot) {
        return slot.row().cells().text(ColumnRole.EXAMPLES).contains(":");
    }

    /** Returns the epoch, where an example shows it. */
    static Optional<Text> epoch(List<FieldSlot> counters) {
        return counters.stream()
                .flatMap(slot -> EPOCH.matcher(slot.row().cells().text(ColumnRole.EXAMPLES))
                        .results())
                .map(example -> switch (example.group(1)) {
                    case "1958-01-01T00:00:00" -> "1958";
                    case "1970-01-01T00:00:00" -> "unix";
                    case "1980-01-06T00:00:00" -> "gps";
                    default -> example.group(1);
                })
                .findFirst()
                .or(() -> atomicEpoch(counters.get(0).row()))
                .map(name -> new Text(counters.get(0).row().place(), name));
    }

    /** A count of atomic seconds runs ahead of UTC by the leap seconds since its epoch. */
    private static Optional<String> atomicEpoch(FieldRow seconds) {
        Matcher example = LATER.matcher(seconds.cells().text(ColumnRole.EXAMPLES));
        if (secondsPerCount(seconds) != 1 || !example.find()) {
            return Optional.empty();
        }
        try {
            long zero = Instant.parse(example.group(2)).getEpochSecond() - Long.parseLong(example.group(1));
            return ATOMIC_EPOCHS.entrySet().stream()
                    .filter(epoch -> zero < epoch.getValue() && zero >= epoch.getValue() - MOST_LEAP_SECONDS)
                    .map(Map.Entry::getKey)
                    .findAny();
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** Returns the standard code that the counters spell. */
    static Optional<TimeCode> code(List<FieldSlot> counters) {
        List<Integer> widths = counters.stream().map(slot -> slot.row().bits()).toList();
        long span = counters.get(counters.size() - 1).end() - counters.get(0).start();
        if (span != widths.stream().mapToInt(Integer::intValue).sum()
                || !counters.stream().map(FieldSlot::row).allMatch(TimeFields::isCounter)) {
            return Optional.empty();
        }
        int lead = widths.get(0);
        int rest = (int) span - lead;
        if ((lead == 16 || lead == 24)
                && List.of(List.of(lead, 32), List.of(lead, 32, 16)).contains(widths)
                && counts(counters, DAY_SEGMENTS)) {
            return Optional.of(new TimeCode(TimeCode.Kind.CDS, false, null, TimeCode.cdsParts(lead / 8, rest / 8 - 4)));
        }
        return widths.size() <= 2 && counts(counters, List.of(1.0, Math.scalb(1.0, -rest)))
                ? Optional.of(new TimeCode(TimeCode.Kind.CUC, false, null, TimeCode.cucParts(lead / 8, rest / 8)))
                : Optional.empty();
    }

    private static boolean isCounter(FieldRow row) {
        return row.kind() == RowType.Kind.UNSIGNED
                && row.bits() % 8 == 0
                && row.bits() < Long.SIZE
                && !row.littleEndian()
                && row.packing().isPlain()
                && row.constant() == null;
    }

    private static boolean counts(List<FieldSlot> counters, List<Double> seconds) {
        return IntStream.range(0, counters.size())
                .allMatch(i -> Math.abs(secondsPerCount(counters.get(i).row()) / seconds.get(i) - 1) < 1e-9);
    }

    private static double secondsPerCount(FieldRow row) {
        List<Conversion.Case> cases = row.reading().calibration().conversions();
        if (cases.isEmpty()) {
            return 1;
        }
        return cases.get(0).conversion() instanceof Conversion.Polynomial line
                        && line.coefficients().size() == 2
                        && line.coefficients().get(0) == 0
                ? line.coefficients().get(1)
                : Double.NaN;
    }
}
