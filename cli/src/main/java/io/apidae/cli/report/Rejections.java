package io.apidae.cli.report;

import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Counts what reached no decoder, by reason and APID. */
final class Rejections {
    private static final int APID_BITS = 11;

    private final Map<Integer, Kind> kinds = new TreeMap<>();

    private static final class Kind {
        final Status status;
        final int apid;
        final String packet;
        final String first;
        long count;

        Kind(Rejection rejection) {
            status = rejection.status();
            apid = rejection.apid();
            packet = Objects.requireNonNullElse(rejection.packetName(), "");
            String reason = rejection.reason();
            first = (apid == PrimaryHeader.ABSENT ? "" : "Count " + rejection.sequenceCount() + ": ")
                    + (reason.isEmpty() ? "no descriptor defines it" : reason);
        }
    }

    @SuppressWarnings("EnumOrdinal") // It only orders the rows.
    void add(Rejection rejection) {
        int key = rejection.status().ordinal() << APID_BITS | PrimaryHeader.slot(rejection.apid());
        kinds.computeIfAbsent(key, any -> new Kind(rejection)).count++;
    }

    void write(Html html) {
        if (kinds.isEmpty()) {
            return;
        }
        html.element("p", "muted", "A joined message or a broken group counts once here, however many packets it has.");
        html.table("Reason", "#APID", "#Times", "First taken for", "First case");
        kinds.values().stream()
                .limit(Html.MOST_ROWS)
                .forEach(kind -> html.markup("<tr>")
                        .element("td", kind.status == Status.UNMATCHED ? "warning" : "alarm", kind.status.label())
                        .element("td", "number", Gaps.label(kind.apid))
                        .count(kind.count, "")
                        .cell(kind.packet)
                        .cell(kind.first)
                        .markup("</tr>\n"));
        html.endTable().leftOut(kinds.size() - Html.MOST_ROWS, "row");
    }
}
