package io.apidae.cli.report;

import io.apidae.runtime.Packet;
import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.layout.ImageLayout;
import io.apidae.schema.model.ImageDef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Geocentric latitude against longitude, from evenly chosen packets. */
final class GroundTrack implements PacketTaps.Listener, Gallery.Exhibit {
    private static final int MOST_POINTS = 2048;

    /** Points further apart than this, in degrees of arc, are not joined. */
    private static final double LONGEST_STEP = 10;

    private static final int GRID_DEGREES = 30;

    private final ImageDef definition;
    private final double[] position = {Double.NaN, Double.NaN, Double.NaN};
    private List<Point> points = new ArrayList<>();
    private Point last = new Point(0, 0);
    private long seen;
    private long stride = 1;

    private record Point(double longitude, double latitude) {
        String svg() {
            return Figures.digits(longitude, 5) + " " + Figures.digits(-latitude, 4);
        }

        boolean isNear(Point other) {
            double east = Math.abs(longitude - other.longitude);
            return east < 180
                    && Math.hypot(east * Math.cos(Math.toRadians(latitude)), latitude - other.latitude) < LONGEST_STEP;
        }
    }

    GroundTrack(PacketTaps type, ImageLayout.GroundTrack track) {
        definition = track.definition();
        int axis = 0;
        for (FieldPath path : track.position()) {
            int first = axis;
            type.tap(path, (value, at) -> position[first + at.element()] = value);
            axis += (int) path.fixedCount();
        }
        type.listen(this);
    }

    @Override
    public void endPacket(Packet packet, long number, double time) {
        double radius = Math.sqrt(position[0] * position[0] + position[1] * position[1] + position[2] * position[2]);
        if (radius > 0 && Double.isFinite(radius)) {
            last = new Point(
                    Math.toDegrees(Math.atan2(position[1], position[0])),
                    Math.toDegrees(Math.asin(position[2] / radius)));
            if (seen++ % stride == 0) {
                points.add(last);
            }
            if (points.size() == MOST_POINTS) {
                points = new ArrayList<>(IntStream.range(0, MOST_POINTS / 2)
                        .mapToObj(i -> points.get(2 * i))
                        .toList());
                stride *= 2;
            }
        }
        Arrays.fill(position, Double.NaN);
    }

    @Override
    public ImageDef definition() {
        return definition;
    }

    @Override
    public void write(Html html) {
        if (points.isEmpty()) {
            return;
        }
        html.markup(
                "<figure class=\"track wide\"><svg role=\"img\" aria-label=\"Ground track\" viewBox=\"-196 -94 382 194\">");
        for (int longitude = -180; longitude <= 180; longitude += GRID_DEGREES) {
            html.markup(
                    "<path class=\"grid\" d=\"M" + longitude + " -90V90\"/><text x=\"" + longitude + "\" y=\"97\">");
            html.markup(degrees(longitude, "W", "E") + "</text>");
        }
        for (int latitude = -90; latitude <= 90; latitude += GRID_DEGREES) {
            html.markup("<path class=\"grid\" d=\"M-180 " + -latitude + "H180\"/><text x=\"-188\" y=\"" + (1 - latitude)
                    + "\">");
            html.markup(degrees(latitude, "S", "N") + "</text>");
        }
        html.markup("<path class=\"orbit\" d=\"");
        for (int i = 0; i <= points.size(); i++) {
            Point point = i < points.size() ? points.get(i) : last;
            html.markup(i > 0 && point.isNear(points.get(i - 1)) ? "L" + point.svg() : "M" + point.svg() + "h0");
        }
        html.markup("\"/><path class=\"first\" d=\"M" + points.get(0).svg() + "h0\"/><path class=\"last\" d=\"M"
                + last.svg() + "h0\"/></svg>");
        html.element(
                "small",
                "From " + place(points.get(0)) + " (green) to " + place(last) + " (red). Latitude is geocentric.");
        html.markup("</figure>\n");
    }

    private static String place(Point point) {
        return degrees(point.latitude, "S", "N") + " " + degrees(point.longitude, "W", "E");
    }

    private static String degrees(double angle, String negative, String positive) {
        return Figures.value(Math.rint(100 * Math.abs(angle)) / 100) + "\u00b0"
                + (angle < 0 ? negative : angle > 0 ? positive : "");
    }
}
