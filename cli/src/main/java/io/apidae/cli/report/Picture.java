package io.apidae.cli.report;

import io.apidae.reader.message.Words;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a raster in grey, stretched between two percentiles. */
final class Picture {
    private static final double CLIPPED = 0.02;
    private static final int GREYS = 254;

    /** An image of more samples than this takes the page's whole width. */
    private static final int WIDE = 1200;

    private Picture() {}

    static void write(Html html, String title, String remark, Raster raster, boolean transpose, int mostPixels) {
        List<float[]> rows = raster.finish(mostPixels);
        double[] sorted = rows.stream()
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(x -> row[x]))
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(sorted);
        boolean wide = (transpose ? raster.lines() : raster.samples()) > WIDE;
        html.markup("<figure class=\"image" + (wide ? " wide" : "") + "\"><figcaption>")
                .element("b", title);
        html.element("small", remark).markup("</figcaption>");
        if (sorted.length == 0) {
            html.element("p", "muted", "No sample could be placed.").markup("</figure>\n");
            return;
        }
        int clipped = (int) (CLIPPED * sorted.length);
        if (sorted[clipped] == sorted[sorted.length - 1 - clipped]) {
            clipped = 0;
        }
        double black = sorted[clipped];
        double white = sorted[sorted.length - 1 - clipped];
        byte[][] levels = levels(rows, raster.width(), black, white, transpose);
        html.markup("<div class=\"frame\"><img tabindex=\"0\" alt=\"").text(title);
        html.markup(
                "\" width=\"" + levels[0].length + "\" height=\"" + levels.length + "\" src=\"data:image/png;base64,");
        html.markup(Base64.getEncoder().encodeToString(Png.grey(levels))).markup("\"></div>");
        html.markup("<small class=\"scale\">" + Figures.digits(black, 5) + "<i></i>" + Figures.digits(white, 5)
                + "</small>");
        html.element(
                "small",
                Words.count(raster.samples(), "sample") + " \u00d7 " + Words.count(raster.lines(), "line")
                        + raster.reduction());
        html.markup("</figure>\n");
    }

    private static byte[][] levels(List<float[]> rows, int width, double black, double white, boolean transpose) {
        byte[][] levels = transpose ? new byte[width][rows.size()] : new byte[rows.size()][width];
        for (int y = 0; y < rows.size(); y++) {
            float[] row = rows.get(y);
            for (int x = 0; x < row.length; x++) {
                if (Float.isFinite(row[x])) {
                    double share = white > black ? Math.max(0, Math.min(1, (row[x] - black) / (white - black))) : 0.5;
                    levels[transpose ? x : y][transpose ? y : x] = (byte) (1 + Math.round(share * GREYS));
                }
            }
        }
        return levels;
    }
}
