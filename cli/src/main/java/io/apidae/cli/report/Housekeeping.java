package io.apidae.cli.report;

import io.apidae.reader.message.Words;
import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.layout.ImageLayout;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the fields to plot and to hold against limits, and shares out the room among them. */
final class Housekeeping {
    private static final int MOST_SERIES = 3000;
    private static final int BUCKETS_IN_ALL = 100_000;
    private static final int MOST_BUCKETS = 512;
    private static final int MOST_BYTES = 8_000_000;

    /** A packet with more plots than this lists its steady fields in a table. */
    private static final int FEW_PLOTS = 12;

    private final List<Group> groups = new ArrayList<>();
    private final List<LimitMonitor> watches = new ArrayList<>();
    private int series;
    private int buckets = MOST_BUCKETS;
    private int leftOut;

    private record Group(PacketTaps type, List<Plot> plots) {}

    void follow(PacketTaps type) {
        Set<String> pictured = type.layout.images().stream()
                .filter(ImageLayout.Raster.class::isInstance)
                .flatMap(image -> ((ImageLayout.Raster) image).row().stream())
                .map(FieldPath::name)
                .collect(Collectors.toSet());
        Group group = new Group(type, new ArrayList<>());
        groups.add(group);
        follow(group, type.layout.body(), FieldPath.ROOT, pictured);
    }

    private void follow(Group group, StructLayout struct, FieldPath above, Set<String> pictured) {
        for (Member member : struct.members()) {
            FieldPath path = above.then(member);
            if (member.storage() instanceof Storage.Nested nested) {
                follow(group, nested.struct(), path, pictured);
            } else if (path.isNumber() && group.type.shows(path)) {
                Limits limits = member.definition().calibration().limits();
                if (limits != null) {
                    LimitMonitor watch = new LimitMonitor(group.type.layout.name(), path, limits);
                    group.type.tap(path, watch);
                    group.type.listen(watch);
                    watches.add(watch);
                }
                if ((isMeasurement(member) || group.type.asksFor(path)) && !pictured.contains(path.name())) {
                    plot(group, path);
                }
            }
        }
    }

    private static boolean isMeasurement(Member member) {
        Calibration calibration = member.definition().calibration();
        return member.reading().labels() == null
                && (member.reading().conversion() != null
                        || !calibration.unit().isEmpty()
                        || calibration.limits() != null
                        || (member.storage() instanceof Storage.Numeric number
                                && number.type().isReal()));
    }

    private void plot(Group group, FieldPath path) {
        if (series >= MOST_SERIES) {
            leftOut++;
            return;
        }
        Plot plot = new Plot(path, () -> buckets);
        group.type.tap(path, plot);
        group.type.listen(plot);
        group.plots.add(plot);
        series += Math.max(1, plot.seriesCount());
        buckets = Math.min(MOST_BUCKETS, BUCKETS_IN_ALL / series);
    }

    boolean hasLimits() {
        return watches.stream().anyMatch(LimitMonitor::wasSeen);
    }

    List<LimitMonitor> violated() {
        return watches.stream()
                .filter(LimitMonitor::isViolated)
                .sorted(Comparator.comparing(LimitMonitor::isOnlyWarning))
                .toList();
    }

    void writeLimits(Html html) {
        if (!hasLimits()) {
            return;
        }
        List<LimitMonitor> violated = violated();
        String watched =
                Words.count(watches.stream().filter(LimitMonitor::wasSeen).count(), "field");
        html.element(
                "p",
                "muted",
                "Of " + watched + " with limits, " + (violated.isEmpty() ? "none" : Words.number(violated.size()))
                        + " went outside them.");
        if (!violated.isEmpty()) {
            LimitMonitor.beginTable(html);
            violated.stream().limit(Html.MOST_ROWS).forEach(watch -> watch.writeRow(html));
            html.endTable().leftOut(violated.size() - Html.MOST_ROWS, "field");
        }
    }

    void writePlots(Html html) {
        Html body = new Html();
        int unwritten = 0;
        for (Group group : groups.stream()
                .sorted(Comparator.comparing(each -> each.type.layout.name()))
                .toList()) {
            List<Plot> seen = group.plots.stream().filter(Plot::wasSeen).toList();
            unwritten += seen.isEmpty() || body.size() > MOST_BYTES ? seen.size() : write(body, group.type, seen);
        }
        if (body.size() > 0) {
            html.element(
                    "p",
                    "muted",
                    "Drag across a chart to zoom, and double-click to go back. Times are UTC. A thinned series keeps the lowest and highest value of each stretch.");
            html.markup(
                    "<p class=\"controls\"><input id=\"filter\" type=\"search\" placeholder=\"Find a field\" aria-label=\"Find a field\">");
            html.markup("<label><input id=\"by-count\" type=\"checkbox\"> Plot against packet count</label></p>\n");
        }
        html.leftOut(leftOut + unwritten, "plot").add(body);
    }

    /** Returns how many plots found no room. */
    private static int write(Html html, PacketTaps type, List<Plot> plots) {
        html.markup("<details open class=\"packet\"><summary>")
                .element("b", type.layout.name())
                .markup(" ");
        html.element(
                "span",
                "muted",
                Words.count(type.packets(), "packet") + ", " + Words.count(plots.size(), "field")
                        + (type.isTimed() ? "" : ", against count for want of a running time in every packet"));
        html.markup("</summary><div class=\"charts\">");
        Html steady = new Html();
        int unwritten = 0;
        for (Plot plot : plots) {
            if (html.size() + steady.size() > MOST_BYTES) {
                unwritten++;
            } else if (!plot.hasNumbers() || (plots.size() > FEW_PLOTS && plot.isSteady())) {
                plot.writeRow(steady);
            } else {
                plot.write(html, type);
            }
        }
        html.markup("</div>");
        if (steady.size() > 0) {
            html.table("Fields that did not change", "#Value", "Unit", "")
                    .add(steady)
                    .endTable();
        }
        html.markup("</details>\n");
        return unwritten;
    }
}
