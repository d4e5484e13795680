package io.apidae.runtime;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An SVG chart of error rates, on a logarithmic scale of four decades, against Eb/N0. */
public final class LogPlot {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 420;
    private static final String GRID = "#e5e7eb";

    private final StringBuilder svg = new StringBuilder();
    private final double from;
    private final double to;
    private final int top;
    private int keys;

    /** Takes the range of decibels, and the power of ten at the top. */
    public LogPlot(String title, String axis, double from, double to, int top) {
        this.from = from;
        this.to = to;
        this.top = top;
        text(345, 26, "middle", title);
        for (int exponent = top - 4; exponent <= top; exponent++) {
            double y = y(Math.pow(10, exponent));
            line(70, y, 620, y, GRID, "none");
            text(62, y + 4, "end", "1e" + exponent);
        }
        for (double decibels = from; decibels <= to; decibels += 0.5) {
            line(x(decibels), 45, x(decibels), 365, GRID, "none");
            text(x(decibels), 385, "middle", Double.toString(decibels));
        }
        text(345, 408, "middle", axis);
    }

    /** Puts charts one above another, with so much room for their keys on the right. */
    public static String stack(List<LogPlot> plots, int room) {
        int height = HEIGHT * plots.size();
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + (WIDTH + room) + "' height='" + height
                + "' viewBox='0 0 " + (WIDTH + room) + " " + height + "' font-family='sans-serif' font-size='13'>\n"
                + "<rect width='100%' height='100%' fill='white'/>\n"
                + IntStream.range(0, plots.size())
                        .mapToObj(
                                i -> "<g transform='translate(0 " + HEIGHT * i + ")'>\n" + plots.get(i).svg + "</g>\n")
                        .collect(Collectors.joining())
                + "</svg>\n";
    }

    /** Joins the points that lie on the chart, and adds them to the key. */
    public <T> void curve(
            String name,
            List<T> points,
            ToDoubleFunction<T> decibels,
            ToDoubleFunction<T> rate,
            String colour,
            String dashes) {
        List<T> shown = points.stream()
                .filter(point -> y(rate.applyAsDouble(point)) <= 365)
                .toList();
        for (int i = 1; i < shown.size(); i++) {
            line(
                    x(decibels.applyAsDouble(shown.get(i - 1))),
                    y(rate.applyAsDouble(shown.get(i - 1))),
                    x(decibels.applyAsDouble(shown.get(i))),
                    y(rate.applyAsDouble(shown.get(i))),
                    colour,
                    dashes);
        }
        double y = key(name);
        line(630, y, 658, y, colour, dashes);
    }

    public void dot(double decibels, double rate, String colour) {
        circle(x(decibels), y(rate), colour);
    }

    public void keyDots(String name, String colour) {
        circle(644, key(name), colour);
    }

    private double key(String name) {
        double y = 52 + 20 * keys++;
        text(666, y + 4, "start", name);
        return y;
    }

    private void circle(double x, double y, String colour) {
        add("<circle cx='%.1f' cy='%.1f' r='4' fill='%s'/>", x, y, colour);
    }

    private void line(double x1, double y1, double x2, double y2, String colour, String dashes) {
        add(
                "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='1.5' stroke-dasharray='%s'/>",
                x1, y1, x2, y2, colour, dashes);
    }

    private void text(double x, double y, String anchor, String words) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, words);
    }

    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }

    private double x(double decibels) {
        return 90 + 510 * (decibels - from) / (to - from);
    }

    private double y(double rate) {
        return 45 - 80 * (Math.log10(rate) - top);
    }
}
