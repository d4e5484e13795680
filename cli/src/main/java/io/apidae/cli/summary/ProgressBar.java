package io.apidae.cli.summary;

import io.apidae.cli.console.Terminal;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.Source;
import io.apidae.reader.message.Words;
import io.apidae.runtime.link.Statistics;
import java.util.List;
import java.util.Locale;

/** Shows how a run goes, on a terminal. A run that is over in half a second shows nothing and asks nothing. */
public final class ProgressBar implements ProgressListener, AutoCloseable {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final double DELAY_SECONDS = 0.5;
    private static final double REDRAW_SECONDS = 0.2;
    private static final double SMOOTHING_SECONDS = 1;
    private static final int BAR_WIDTH = 12;
    private static final List<String> UNITS = List.of("B", "kB", "MB", "GB", "TB");

    private final Source source;
    private final Terminal terminal;
    private final boolean dataOnStandardOutput;
    private final long started = System.nanoTime();
    private double due = DELAY_SECONDS;
    private double drawn;
    private long bytesDrawn;
    private double rate;

    /** Makes a bar that keeps off a terminal to which data is written. */
    public ProgressBar(Source source, Terminal terminal, boolean dataOnStandardOutput) {
        this.source = source;
        this.terminal = terminal;
        this.dataOnStandardOutput = dataOnStandardOutput;
    }

    @Override
    public void update(InputKind kind, Statistics counts) {
        double now = (double) (System.nanoTime() - started) / NANOS_PER_SECOND;
        if (now < due) {
            return;
        }
        if (drawn == 0 && !terminal.hasRoomForStatus(dataOnStandardOutput)) {
            due = Double.POSITIVE_INFINITY;
            return;
        }
        double weight = drawn == 0 ? 1 : Math.min(1, (now - drawn) / SMOOTHING_SECONDS);
        rate += weight * ((double) (counts.bytesRead() - bytesDrawn) / (now - drawn) - rate);
        drawn = now;
        bytesDrawn = counts.bytesRead();
        due = now + REDRAW_SECONDS;
        String lock = kind.hasMarkers() ? (counts.isLocked() ? "locked  " : "no lock  ") : "";
        terminal.showStatus(extent(source.progress(), now, bytesDrawn) + "  " + size(rate) + "/s  " + lock
                + Words.count(counts.packets(), "packet"));
    }

    @Override
    public void close() {
        terminal.clearStatus();
    }

    /** Returns the bar and the time left or, for input of unknown size, the time and the bytes so far. */
    static String extent(double share, double seconds, long bytes) {
        if (!(share > 0)) {
            return clock(seconds) + "  " + size((double) bytes);
        }
        int filled = (int) (share * BAR_WIDTH);
        return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * share) + "%  "
                + clock(Math.ceil(seconds * (1 - share) / share)) + " left";
    }

    private static String clock(double seconds) {
        long whole = (long) seconds;
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    private static String size(double bytes) {
        int unit = 0;
        double amount = bytes;
        for (; amount >= 1000 && unit < UNITS.size() - 1; unit++) {
            amount /= 1000;
        }
        return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", amount, UNITS.get(unit));
    }
}
