package io.apidae.cli.report;

import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Result;
import io.apidae.reader.message.Words;
import io.apidae.runtime.link.Statistics;
import java.util.List;

/** The head of the page: what was read, and the totals. */
final class Overview {
    private Overview() {}

    static void write(Html html, String title, String note, Result result, ReportCollector findings) {
        html.markup("<header>").element("h1", title).markup("<dl class=\"facts\">");
        fact(html, "Mission", result.mission());
        fact(html, "Link", result.link().name());
        fact(
                html,
                "Input",
                Figures.size(result.counts().bytesRead()) + " of "
                        + result.kind().plural());
        if (findings.earliest <= findings.latest) {
            fact(html, "Earliest packet", Figures.time(findings.earliest) + " UTC");
            fact(html, "Latest packet", Figures.time(findings.latest) + " UTC");
            fact(html, "Span", Figures.duration(findings.latest - findings.earliest));
        }
        html.markup("</dl>\n");
        if (!note.isEmpty()) {
            html.element("p", "banner", note);
        }
        if (result.failure() != null) {
            html.element("p", "banner failure", "Nothing was decoded: " + result.failure() + ".");
        }
        if (result.inputDamaged()) {
            html.element(
                    "p",
                    "banner failure",
                    "Input was lost to a damaged archive, a reset connection or dropped datagrams.");
        }
        result.counts().warnings().forEach(warning -> html.element("p", "banner", "Warning: " + warning + "."));
        for (Products.Product product : findings.products.all(result.counts().bytesRead())) {
            product.disagreements()
                    .forEach(each -> html.element("p", "banner", "Warning: in " + product.name() + ", " + each + "."));
        }
        if (mixesSources(result.counts())) {
            html.element(
                    "p",
                    "banner",
                    "Warning: the images and plots mix several spacecraft, or live and replayed frames.");
        }
        if (result.counts().bytesRead() > 0) {
            totals(html, result, findings);
        }
        html.markup("</header>\n");
    }

    private static boolean mixesSources(Statistics counts) {
        return counts.channels().stream()
                        .filter(channel -> channel.packets() > 0)
                        .map(channel -> List.of(channel.spacecraft(), channel.isReplay()))
                        .distinct()
                        .count()
                > 1;
    }

    private static void totals(Html html, Result result, ReportCollector findings) {
        Statistics counts = result.counts();
        html.markup("<dl class=\"totals\">");
        if (result.kind().isFramed()) {
            total(html, "Good frames", counts.frames(), "");
            total(html, "Uncorrectable", counts.framesUncorrectable(), "alarm");
            total(html, "Frames missing", counts.framesMissing(), "alarm");
        }
        if (result.kind().hasMarkers()) {
            total(html, "Symbols corrected", counts.symbolsCorrected(), "");
            total(html, "Lock losses", counts.lockLosses(), "warning");
        }
        if (!Double.isNaN(counts.meanSymbolErrorRate())) {
            fact(html, "Symbol error rate", Figures.digits(100 * counts.meanSymbolErrorRate(), 3) + "%");
        }
        total(html, "Packets", counts.packets(), "");
        total(html, "Packets missing", counts.packetsMissing(), "alarm");
        if (result.kind().isFramed()) {
            total(html, "Incomplete", counts.packetsIncomplete(), "warning");
        }
        total(html, "Rejected", counts.packetsRejected(), "alarm");
        totalIfAny(html, "Unconfirmed", counts.packetsUnconfirmed(), "warning");
        totalIfAny(html, "Repeated", counts.packetsRepeated(), "");
        totalIfAny(html, "Late", counts.packetsLate(), "");
        totalIfAny(html, "Restarts", counts.restarts(), "");
        total(html, "Unmatched", counts.packetsUnmatched(), "warning");
        total(html, "Bytes skipped", counts.bytesSkipped(), "warning");
        if (findings.housekeeping.hasLimits()) {
            total(html, "Fields out of limits", findings.housekeeping.violated().size(), "alarm");
        }
        html.markup("</dl>");
    }

    private static void fact(Html html, String name, String value) {
        html.markup("<div>").element("dt", name).element("dd", value).markup("</div>");
    }

    private static void totalIfAny(Html html, String name, long count, String style) {
        if (count > 0) {
            total(html, name, count, style);
        }
    }

    private static void total(Html html, String name, long count, String style) {
        html.markup("<div>")
                .element("dt", name)
                .element("dd", count == 0 ? "" : style, Words.number(count))
                .markup("</div>");
    }
}
