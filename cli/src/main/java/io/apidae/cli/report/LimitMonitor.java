package io.apidae.cli.report;

import io.apidae.cli.summary.Severities;
import io.apidae.runtime.Packet;
import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.model.Limits;
import java.util.StringJoiner;

/** Holds every value of one field against its limits. */
final class LimitMonitor implements FieldWalk.Tap, PacketTaps.Listener {
    private final String packetName;
    private final FieldPath path;
    private final Limits limits;
    private long values;
    private long warnings;
    private long alarms;
    private long invalid;
    private double worst = Double.NaN;
    private double worstExcess = -1;
    private boolean brokenInPacket;
    private long firstNumber;
    private long lastNumber;
    private double firstTime;
    private double lastTime;

    LimitMonitor(String packetName, FieldPath path, Limits limits) {
        this.packetName = packetName;
        this.path = path;
        this.limits = limits;
    }

    @Override
    public void take(double value, FieldWalk at) {
        values++;
        Limits.Band valid = limits.valid();
        Limits.Band alarm = limits.alarm();
        Limits.Band warning = limits.warning();
        switch (Severities.of(value, limits)) {
            case NOMINAL -> {
                return;
            }
            case WARNING -> warnings++;
            case ALARM -> alarms++;
            case INVALID -> invalid++;
        }
        brokenInPacket = true;
        double excess = Math.max(excess(value, valid), Math.max(excess(value, alarm), excess(value, warning)));
        if (excess > worstExcess) {
            worstExcess = excess;
            worst = value;
        }
    }

    private static double excess(double value, Limits.Band band) {
        return value < band.low() ? band.low() - value : value > band.high() ? value - band.high() : -1;
    }

    @Override
    public void endPacket(Packet packet, long number, double time) {
        if (brokenInPacket) {
            if (firstNumber == 0) {
                firstNumber = number;
                firstTime = time;
            }
            lastNumber = number;
            lastTime = time;
            brokenInPacket = false;
        }
    }

    boolean wasSeen() {
        return values > 0;
    }

    boolean isViolated() {
        return firstNumber > 0;
    }

    boolean isOnlyWarning() {
        return alarms + invalid == 0;
    }

    static void beginTable(Html html) {
        html.table(
                "Packet",
                "Field",
                "#Values",
                "#Warning",
                "#Alarm",
                "#Invalid",
                "#Furthest out",
                "Limits",
                "First",
                "Last");
    }

    void writeRow(Html html) {
        StringJoiner bands = new StringJoiner("; ");
        describe(bands, "warning", limits.warning());
        describe(bands, "alarm", limits.alarm());
        describe(bands, "valid", limits.valid());
        html.markup("<tr>")
                .cell(packetName)
                .cell(path.name())
                .count(values, "")
                .count(warnings, "warning")
                .count(alarms, "alarm")
                .count(invalid, "alarm")
                .element(
                        "td",
                        "number",
                        Figures.value(
                                worst, path.last().definition().calibration().unit()))
                .cell(bands.toString())
                .cell(when(firstNumber, firstTime))
                .cell(when(lastNumber, lastTime))
                .markup("</tr>\n");
    }

    private static void describe(StringJoiner bands, String name, Limits.Band band) {
        if (!band.equals(Limits.Band.OPEN)) {
            bands.add((name + " " + Figures.value(band.low()) + " to " + Figures.value(band.high()))
                    .replace("Infinity", "\u221e"));
        }
    }

    private static String when(long number, double time) {
        return Double.isNaN(time) ? "packet " + number : Figures.time(time);
    }
}
