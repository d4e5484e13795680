package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.Conversion;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes a count from an epoch as an absolute time. */
final class TimeTypeWriter {
    private TimeTypeWriter() {}

    /**
     * Counts from the named epoch that is on the field's own time scale, since XTCE does not say whether a count from a
     * date takes in leap seconds.
     */
    static XmlElement type(Member member, MissionLayout mission, Storage.Scalar count, double scale, double offset) {
        String epoch = Objects.requireNonNull(member.reading().epoch());
        for (MissionLayout.Setting setting : mission.settings()) {
            if (member.reading().epochIsSetting()
                    && setting.name().equals(member.reading().epoch())) {
                epoch = setting.initial();
            }
        }
        int space = epoch.lastIndexOf(' ');
        String timeScale = epoch.substring(space + 1);
        String named = timeScale.equals("utc") ? "unix" : timeScale;
        Duration shift = Duration.between(date(named), date(epoch.substring(0, space)));
        BigDecimal seconds = BigDecimal.valueOf(offset)
                .add(BigDecimal.valueOf(shift.toSeconds()))
                .add(BigDecimal.valueOf(shift.toNanosPart(), 9));
        XmlElement encoding = XmlElement.of("Encoding", DataEncodingWriter.number(count))
                .with("units", "seconds")
                .with("scale", scale)
                .with("offset", seconds.stripTrailingZeros().toPlainString());
        XmlElement reference = XmlElement.of("ReferenceTime", XmlElement.text("Epoch", named.toUpperCase(Locale.ROOT)));
        return XmlElement.of("AbsoluteTimeParameterType", encoding, reference);
    }

    /** Returns the type of a number that has an epoch. */
    static XmlElement type(Member member, MissionLayout mission, Storage.Scalar count) {
        List<Conversion.Case> cases = member.definition().calibration().conversions();
        if (cases.isEmpty()) {
            return type(member, mission, count, 1, 0);
        }
        if (cases.get(0).condition() == null
                && cases.get(0).conversion() instanceof Conversion.Polynomial line
                && line.coefficients().size() == 2) {
            return type(
                    member,
                    mission,
                    count,
                    line.coefficients().get(1),
                    line.coefficients().get(0));
        }
        throw new NotExportableException("a time whose conversion is other than poly: {c0, c1}");
    }

    private static LocalDateTime date(String origin) {
        return switch (origin) {
            case "gps" -> LocalDate.of(1980, 1, 6).atStartOfDay();
            case "1958", "tai" -> LocalDate.of(1958, 1, 1).atStartOfDay();
            case "unix" -> LocalDate.EPOCH.atStartOfDay();
            default ->
                origin.contains("T")
                        ? LocalDateTime.parse(origin)
                        : LocalDate.parse(origin).atStartOfDay();
        };
    }
}
