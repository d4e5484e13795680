package io.apidae.schema.check;

import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Typography;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks an epoch and spells it as the runtime reads it: a name or a date, a space, and the scale. */
final class Epochs {
    private static final List<String> SCALES = List.of("utc", "tai", "gps");
    private static final Pattern EPOCH = Pattern.compile(
            "(gps|1958|unix|(\\d{4}-\\d\\d-\\d\\d)(?:[t ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?))?z?)(?: +(utc|tai|gps))?");

    private Epochs() {}

    /** A code that counts days follows the UTC calendar, so for it 1958 is on that scale; for a count of seconds, on TAI. */
    static String check(Text epoch, @Nullable Text scale, boolean countsDays, Diagnostics diagnostics) {
        Matcher match = EPOCH.matcher(epoch.text().toLowerCase(Locale.ROOT));
        String origin = match.matches() ? origin(match) : null;
        if (origin == null) {
            if (!epoch.text().isEmpty()) {
                diagnostics.error(
                        epoch.place(),
                        "unknown epoch '" + epoch.text()
                                + "'; expected gps, 1958, unix, a date such as 2000-01-01T12:00:00,"
                                + " or a setting of type epoch" + Typography.hint(epoch.text()));
            }
            return "unix utc";
        }
        String chosen = scale != null ? scale.text().toLowerCase(Locale.ROOT) : match.group(4);
        if (scale != null && !SCALES.contains(chosen)) {
            diagnostics.error(scale.place(), "unknown time scale '" + scale.text() + "'; expected utc, tai or gps");
        }
        if (chosen == null) {
            chosen = switch (origin) {
                case "gps" -> "gps";
                case "1958" -> countsDays ? "utc" : "tai";
                default -> "utc";
            };
        }
        return origin + " " + chosen;
    }

    private static @Nullable String origin(Matcher match) {
        if (match.group(2) == null) {
            return match.group(1);
        }
        try {
            LocalDate date = LocalDate.parse(match.group(2));
            if (date.getYear() < 1) {
                return null;
            }
            return match.group(3) == null
                    ? date.toString()
                    : date.atTime(LocalTime.parse(match.group(3))).toString();
        } catch (DateTimeException e) {
            return null;
        }
    }
}
