package io.apidae.runtime.link;

import io.apidae.runtime.LogPlot;
import io.apidae.runtime.link.FrameErrorRateTest.Point;
import io.apidae.runtime.link.FrameErrorRateTest.Published;
import java.util.List;
import java.util.Map;

/** Draws frame error rates: a chart for each family of codes, a colour for each rate, and dashes for each length. */
final class FerPlot {
    private static final List<String> COLOURS = List.of("#c2410c", "#1d4ed8", "#15803d", "#7e22ce");
    private static final List<String> DASHES = List.of("none", "7 4", "2 3", "none");

    private FerPlot() {}

    static String draw(Map<Published, List<Point>> curves) {
        return LogPlot.stack(
                List.of(
                        chart("Turbo", "turbo.*", -1, 2, curves),
                        chart("LDPC", "ar4ja.*|c2", 0.5, 4.5, curves),
                        chart("Punctured convolutional", ".*conv.*", 2.5, 8.5, curves)),
                220);
    }

    private static LogPlot chart(
            String family, String names, double from, double to, Map<Published, List<Point>> curves) {
        LogPlot plot = new LogPlot(
                family + " codes: frame error rate on synthetic Gaussian noise", "Eb/N0 in dB", from, to, 0);
        List<Published> codes = curves.keySet().stream()
                .filter(each -> each.code().matches(names))
                .toList();
        List<String> rates = codes.stream().map(Published::code).distinct().toList();
        List<Integer> lengths = codes.stream().map(Published::bits).distinct().toList();
        for (Published code : codes) {
            String colour = COLOURS.get(rates.indexOf(code.code()));
            plot.curve(
                    code.code().replace('-', ' ') + ", " + code.bits() + " bits",
                    curves.get(code),
                    Point::decibels,
                    point -> (double) point.lost() / point.frames(),
                    colour,
                    DASHES.get(lengths.indexOf(code.bits())));
            plot.dot(code.decibels(), 1e-4, colour);
        }
        plot.keyDots("published", "#6b7280");
        return plot;
    }
}
