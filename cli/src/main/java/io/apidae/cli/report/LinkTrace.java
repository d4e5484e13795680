package io.apidae.cli.report;

import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** The receiver's counts along the input, in stretches of equal size that double as it grows. */
final class LinkTrace implements ProgressListener {
    private static final int MOST_STRETCHES = 256;
    private static final int FEW_STRETCHES = 32;

    /** With fewer frames or packets to a stretch, a steady flow looks ragged. */
    private static final int SMOOTH_COUNT = 16;

    private final ProgressListener next;
    private List<Mark> marks = new ArrayList<>();
    private long stretch = 256;
    private long read;
    private boolean wasLocked;

    /** The totals at the end of a stretch, with its worst error rate and whether it was in lock at each look. */
    private record Mark(
            long frames,
            long corrected,
            long uncorrectable,
            long framesMissing,
            long packets,
            long packetsMissing,
            long skipped,
            long lockLosses,
            double errorRate,
            boolean locked) {
        static Mark of(Statistics counts, boolean locked) {
            return new Mark(
                    counts.frames(),
                    counts.symbolsCorrected(),
                    counts.framesUncorrectable(),
                    counts.framesMissing(),
                    counts.packets(),
                    counts.packetsMissing(),
                    counts.bytesSkipped(),
                    counts.lockLosses(),
                    counts.symbolErrorRate(),
                    locked);
        }

        Mark after(Mark earlier) {
            double worst = earlier.errorRate > errorRate ? earlier.errorRate : errorRate;
            return new Mark(
                    frames,
                    corrected,
                    uncorrectable,
                    framesMissing,
                    packets,
                    packetsMissing,
                    skipped,
                    lockLosses,
                    worst,
                    locked && earlier.locked);
        }
    }

    LinkTrace(ProgressListener next) {
        this.next = next;
    }

    @Override
    public long bytesUntilDue() {
        return stretch - read % stretch;
    }

    @Override
    public void update(InputKind kind, Statistics counts) {
        next.update(kind, counts);
        boolean moved = counts.bytesRead() > read;
        read = counts.bytesRead();
        // Symbols are decoded in large blocks, so counts belong where decoding has got to, and no stretch is shorter.
        long reached = read - counts.bytesPending() - 1;
        if (reached < 0) {
            return;
        }
        // What is left at the end comes at once, and makes one bar.
        while ((moved || marks.isEmpty()) && reached / stretch > Math.min(marks.size(), MOST_STRETCHES - 1)) {
            halve();
        }
        // The end of the input is no loss of lock.
        Mark now = Mark.of(counts, counts.isLocked() || (!moved && wasLocked));
        wasLocked = now.locked;
        int last = marks.size() - 1;
        if (reached / stretch > last) {
            marks.add(now);
        } else {
            marks.set(last, now.after(marks.get(last)));
        }
    }

    private void halve() {
        List<Mark> halved = new ArrayList<>();
        for (int i = 0; i < marks.size(); i += 2) {
            halved.add(marks.get(Math.min(i + 1, marks.size() - 1)).after(marks.get(i)));
        }
        marks = halved;
        stretch *= 2;
    }

    void write(Html html, Result result) {
        if (marks.isEmpty()) {
            return;
        }
        Statistics counts = result.counts();
        InputKind kind = result.kind();
        long units = kind.isFramed() ? counts.frames() + counts.framesUncorrectable() : counts.packets();
        while (marks.size() > FEW_STRETCHES && units < (long) SMOOTH_COUNT * marks.size()) {
            halve();
        }
        html.element(
                "p",
                "muted",
                "Against position in the input. Each bar covers " + Figures.size(stretch)
                        + "; the last may be uneven.");
        html.markup("<div class=\"charts\">");
        if (kind.isFramed()) {
            bars(html, "Good frames", series("good", 0, rises(Mark::frames)));
            bars(
                    html,
                    "Lost frames",
                    series("missing", 1, rises(Mark::framesMissing)),
                    series("uncorrectable", 3, rises(Mark::uncorrectable)));
        }
        if (kind.hasMarkers()) {
            bars(
                    html,
                    result.link().blockCode() == null
                            ? "Symbols corrected by Reed-Solomon"
                            : "Bits corrected by the " + result.link().blockCode() + " code",
                    series("corrected", 4, rises(Mark::corrected)));
        }
        if (!Double.isNaN(counts.meanSymbolErrorRate())) {
            bars(
                    html,
                    "Symbol error rate, highest estimate (%)",
                    series(
                            "%",
                            1,
                            marks.stream()
                                    .map(mark -> Math.rint(1e5 * mark.errorRate) / 1e3)
                                    .toList()));
        }
        if (kind.hasMarkers()) {
            bars(html, "Lock (1 if held throughout)", series("locked", 2, lock()));
        }
        bars(html, "Packets", series("received", 0, rises(Mark::packets)));
        bars(html, "Missing packets", series("missing", 3, rises(Mark::packetsMissing)));
        if (counts.bytesSkipped() > 0) {
            bars(html, "Bytes skipped", series("skipped", 1, rises(Mark::skipped)));
        }
        html.markup("</div>\n");
        channels(html, result);
    }

    private List<Double> rises(ToLongFunction<Mark> total) {
        List<Double> rises = new ArrayList<>();
        long before = 0;
        for (Mark mark : marks) {
            rises.add((double) (total.applyAsLong(mark) - before));
            before = total.applyAsLong(mark);
        }
        return rises;
    }

    private List<Double> lock() {
        List<Double> lock = rises(Mark::lockLosses);
        for (int i = 0; i < lock.size(); i++) {
            lock.set(i, marks.get(i).locked && lock.get(i) == 0 ? 1.0 : 0.0);
        }
        return lock;
    }

    private static String series(String label, int colour, List<Double> values) {
        return values.stream()
                .map(Figures::json)
                .collect(Collectors.joining(
                        ",", "{\"label\":\"" + label + "\",\"colour\":" + colour + ",\"y\":[", "]}"));
    }

    private void bars(Html html, String title, String... series) {
        html.markup("<figure class=\"chart\"><figcaption>").element("b", title).markup("</figcaption>");
        html.markup(Plot.chart("{\"stretch\":" + stretch + ",\"series\":[" + String.join(",", series) + "]}"));
    }

    private static void channels(Html html, Result result) {
        List<Statistics.Channel> channels = result.counts().channels();
        if (channels.isEmpty()) {
            return;
        }
        html.table(
                "#Spacecraft",
                "#Virtual channel",
                "Name",
                "#Frames",
                "#Missing",
                "#Repeated",
                "#Idle",
                "#Symbols corrected",
                "#Packets");
        channels.stream()
                .limit(Html.MOST_ROWS)
                .forEach(channel -> html.markup("<tr>")
                        .element("td", "number", Integer.toString(channel.spacecraft()))
                        .element("td", "number", Integer.toString(channel.id()))
                        .cell(result.link().channels().getOrDefault(channel.id(), ""))
                        .count(channel.frames(), "")
                        .count(channel.framesMissing(), "alarm")
                        .count(channel.framesRepeated(), "")
                        .count(channel.framesIdle(), "")
                        .count(channel.symbolsCorrected(), "")
                        .count(channel.packets(), "")
                        .markup("</tr>\n"));
        html.endTable().leftOut(channels.size() - Html.MOST_ROWS, "channel");
    }
}
