package io.apidae.cli.report;

import io.apidae.reader.message.Words;
import io.apidae.runtime.Packet;
import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntSupplier;

/** One field's chart: a series for each element of a small array, or the extremes of a large one. */
final class Plot implements FieldWalk.Tap, PacketTaps.Listener {
    private static final int MOST_ELEMENTS = 8;

    final FieldPath path;
    private final boolean extremes;
    private final Series[] series;
    private final double[] pending;
    private final IntSupplier mostBuckets;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private long notFinite;

    Plot(FieldPath path, IntSupplier mostBuckets) {
        this.path = path;
        this.mostBuckets = mostBuckets;
        extremes = path.fixedCount() < 0 || path.fixedCount() > MOST_ELEMENTS;
        series = new Series[extremes ? 2 : (int) path.fixedCount()];
        pending = new double[series.length];
        Arrays.setAll(series, i -> new Series());
        Arrays.fill(pending, Double.NaN);
    }

    /** Closes a figure with its data, which holds no text of the user's. */
    static String chart(String json) {
        return "<div class=\"plot\"></div><script type=\"application/json\">" + json + "</script></figure>\n";
    }

    int seriesCount() {
        return series.length;
    }

    @Override
    public void take(double value, FieldWalk at) {
        if (!Double.isFinite(value)) {
            notFinite++;
        } else if (extremes) {
            pending[0] = pending[0] < value ? pending[0] : value;
            pending[1] = pending[1] > value ? pending[1] : value;
        } else {
            pending[at.element()] = value;
        }
    }

    @Override
    public void endPacket(Packet packet, long number, double time) {
        int most = mostBuckets.getAsInt();
        for (int i = 0; i < series.length; i++) {
            if (!Double.isNaN(pending[i])) {
                series[i].add(number, time, pending[i], most);
                lowest = Math.min(lowest, pending[i]);
                highest = Math.max(highest, pending[i]);
                pending[i] = Double.NaN;
            }
        }
    }

    /** Whether any packet had the field. */
    boolean wasSeen() {
        return lowest <= highest || notFinite > 0;
    }

    boolean hasNumbers() {
        return lowest <= highest;
    }

    boolean isSteady() {
        return lowest == highest && notFinite == 0;
    }

    void writeRow(Html html) {
        html.markup("<tr class=\"field\">").cell(path.name());
        html.element("td", "number", hasNumbers() ? Figures.value(lowest) : "no finite value");
        html.cell(unit()).element("td", "muted", doc()).markup("</tr>\n");
    }

    void write(Html html, PacketTaps type) {
        double origin = type.isTimed() ? Math.floor(type.earliest()) : Double.NaN;
        StringJoiner data = new StringJoiner(",", "\"series\":[", "]");
        for (int i = 0; i < series.length; i++) {
            series[i].thinTo(mostBuckets.getAsInt());
            data.add(series[i].json(label(i), origin));
        }
        html.markup("<figure class=\"chart field\"><figcaption>").element("b", path.name());
        if (!unit().isEmpty()) {
            html.markup(" ").element("span", "unit", unit());
        }
        html.markup("<small title=\"")
                .text(remarks())
                .markup("\">")
                .text(remarks())
                .markup("</small></figcaption>");
        html.markup(chart("{\"origin\":" + Figures.json(origin) + limits() + "," + data + "}"));
    }

    private String remarks() {
        List<String> remarks = new ArrayList<>();
        remarks.add(Figures.value(lowest) + (lowest == highest ? "" : " to " + Figures.value(highest)));
        if (notFinite > 0) {
            remarks.add(Words.number(notFinite) + " not finite");
        }
        if (Arrays.stream(series).anyMatch(Series::isThinned)) {
            remarks.add("thinned");
        }
        if (!doc().isEmpty()) {
            remarks.add(doc());
        }
        return String.join(" \u00b7 ", remarks);
    }

    private String limits() {
        Limits limits = path.last().definition().calibration().limits();
        return limits == null
                ? ""
                : band("warning", limits.warning()) + band("alarm", limits.alarm()) + band("valid", limits.valid());
    }

    private static String band(String name, Limits.Band band) {
        return ",\"" + name + "\":[" + Figures.json(band.low()) + "," + Figures.json(band.high()) + "]";
    }

    private String label(int element) {
        if (extremes) {
            return element == 0 ? "lowest element" : "highest element";
        }
        StringBuilder label = new StringBuilder();
        List<Term> counts = path.counts();
        long rest = element;
        for (int i = counts.size() - 1; i >= 0; i--) {
            long count = ((Term.Whole) counts.get(i)).value();
            label.insert(0, "[" + rest % count + "]");
            rest /= count;
        }
        return label.isEmpty() ? "value" : label.toString();
    }

    private String unit() {
        return path.last().definition().calibration().unit();
    }

    private String doc() {
        return path.last().definition().notes().doc();
    }
}
