package io.apidae.cli.summary;

import io.apidae.cli.console.TextTable;
import io.apidae.formats.BrokenLimits;
import io.apidae.reader.decode.Result;
import io.apidae.reader.message.Words;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The short summary for standard error. Counts of zero are left out. */
public final class TextSummary {
    private static final int MOST_ROWS = 12;
    private static final int MOST_RANGES = 5;
    private static final int HEADING_WIDTH = 12;

    private final StringBuilder text = new StringBuilder();

    private TextSummary() {}

    /** Returns the summary, as whole lines. */
    public static String of(Result result) {
        return of(result, List.of());
    }

    /** Returns the summary with the fields that broke their limits. */
    public static String of(Result result, List<BrokenLimits.Count> limits) {
        TextSummary summary = new TextSummary();
        if (result.kind().isFramed()) {
            summary.frames(result.counts());
        }
        summary.packets(result.counts());
        summary.bytes(result.counts());
        summary.limits(limits);
        result.counts()
                .warnings()
                .forEach(warning -> summary.text.append("\napidae: warning: ").append(warning));
        return summary.text.append('\n').substring(1);
    }

    private void frames(Statistics counts) {
        row("frames", counts.frames())
                .and(counts.framesIdle(), "idle")
                .and(counts.framesMissing(), "missing")
                .and(counts.framesUncorrectable(), "uncorrectable")
                .and(counts.framesRepeated(), "repeated")
                .and(counts.framesLate(), "late")
                .and(counts.framesForeign(), "of other spacecraft")
                .and(counts.symbolsCorrected(), "symbols corrected");
        if (counts.lockLosses() > 0) {
            text.append("; lock lost ").append(Words.count(counts.lockLosses(), "time"));
        }
        List<Statistics.Channel> channels = counts.channels();
        for (Statistics.Channel channel : first(channels, MOST_ROWS)) {
            row("  VC " + channel.id(), channel.frames()).and(channel.framesMissing(), "missing");
            text.append(" (spacecraft ").append(channel.spacecraft()).append(channel.isReplay() ? ", replayed)" : ")");
        }
        more(channels.size(), "channel");
    }

    private void packets(Statistics counts) {
        row("packets", counts.packets())
                .and(counts.packetsMissing(), "missing")
                .and(counts.packetsRejected(), "rejected")
                .and(counts.packetsUnmatched(), "unmatched")
                .and(counts.packetsIncomplete(), "incomplete")
                .and(counts.packetsUnconfirmed(), "unconfirmed")
                .and(counts.packetsRepeated(), "repeated")
                .and(counts.packetsLate(), "late")
                .and(counts.packetsEncapsulated(), "encapsulated and stepped over");
        if (counts.restarts() > 0) {
            text.append("; a count restarted ").append(Words.count(counts.restarts(), "time"));
        }
        List<Statistics.Apid> apids = counts.apids();
        for (Statistics.Apid apid : first(apids, MOST_ROWS)) {
            row(apid.apid() == PrimaryHeader.ABSENT ? "  no APID" : "  APID " + apid.apid(), apid.packets())
                    .and(apid.packetsMissing(), "missing")
                    .and(apid.packetsRejected(), "rejected")
                    .and(apid.packetsUnmatched(), "unmatched");
        }
        more(apids.size(), "APID");
    }

    private void bytes(Statistics counts) {
        row("bytes", counts.bytesRead())
                .and(counts.bytesInPackets(), "in packets")
                .and(counts.bytesIdle(), "idle")
                .and(counts.bytesOverhead(), "overhead")
                .and(counts.bytesDiscarded(), "discarded")
                .and(counts.bytesSkipped(), "skipped");
        if (counts.trailingBytes() > 0) {
            row("  trailing", counts.trailingBytes());
            text.append(" in packets, past their last field");
        }
        List<Statistics.Range> ranges = counts.skippedRanges();
        for (Statistics.Range range : first(ranges, MOST_RANGES)) {
            row("  skipped", range.length());
            text.append(" at offset ").append(range.offset());
        }
        if (ranges.size() > MOST_RANGES) {
            text.append("\n  and in more places");
        }
        if (counts.packetsUnconfirmed() > 0) {
            List<Long> offsets = counts.unconfirmedOffsets();
            text.append("\n  no header confirms the packet at offset ");
            text.append(
                    first(offsets, MOST_RANGES).stream().map(String::valueOf).collect(Collectors.joining(", ")));
            text.append(offsets.size() > MOST_RANGES ? " and more" : "");
        }
    }

    private void limits(List<BrokenLimits.Count> fields) {
        if (fields.isEmpty()) {
            return;
        }
        row("limits", fields.size());
        text.append(fields.size() == 1 ? " field" : " fields").append(" outside them");
        List<BrokenLimits.Count> worstFirst = fields.stream()
                .sorted(Comparator.comparing(field -> field.alarms() + field.invalid() == 0))
                .toList();
        for (BrokenLimits.Count field : first(worstFirst, MOST_ROWS)) {
            text.append("\n  ")
                    .append(TextTable.printable(field.packet() + "." + field.field()))
                    .append(": ");
            text.append(Words.count(field.warnings() + field.alarms() + field.invalid(), "value"));
            and(field.warnings(), "warning").and(field.alarms(), "alarm").and(field.invalid(), "invalid");
        }
        more(fields.size(), "field");
    }

    private TextSummary row(String heading, long count) {
        text.append('\n').append(heading).append(" ".repeat(Math.max(1, HEADING_WIDTH - heading.length())));
        text.append(Words.number(count));
        return this;
    }

    private TextSummary and(long count, String what) {
        if (count > 0) {
            text.append("; ").append(Words.number(count)).append(' ').append(what);
        }
        return this;
    }

    private void more(int rows, String noun) {
        if (rows > MOST_ROWS) {
            text.append("\n  and ").append(Words.count(rows - MOST_ROWS, "more " + noun));
            text.append("; --summary lists them all");
        }
    }

    private static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }
}
