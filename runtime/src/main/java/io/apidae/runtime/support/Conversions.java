package io.apidae.runtime.support;

import io.apidae.runtime.Severity;

/** The functions of the expression language that {@link Math} lacks. */
public final class Conversions {
    private static final double KELVIN_AT_ZERO_CELSIUS = 273.15;
    private static final int MAX_NEWTON_STEPS = 50;
    private static final double SETTLED_KELVIN = 1e-10;

    private Conversions() {}

    /**
     * Solves the Callendar-Van Dusen equation R = R0 (1 + alpha (T - delta (t - 1) t - beta (t - 1) t^3)), where t is
     * T / 100, for T in degrees Celsius. Returns NaN where Newton-Raphson finds no root.
     */
    public static double callendarVanDusen(double ohms, double r0, double alpha, double delta, double beta) {
        double linear = (ohms / r0 - 1) / alpha;
        double celsius = linear;
        for (int i = 0; i < MAX_NEWTON_STEPS && Double.isFinite(celsius); i++) {
            double t = celsius / 100;
            double error = celsius - (t - 1) * t * (delta + beta * t * t) - linear;
            double slope = 1 - (delta * (2 * t - 1) + beta * t * t * (4 * t - 3)) / 100;
            double step = error / slope;
            celsius -= step;
            if (Math.abs(step) < SETTLED_KELVIN) {
                return celsius;
            }
        }
        return Double.NaN;
    }

    /** Returns the temperature in degrees Celsius of a thermistor that has {@code r25} ohms at 25 degrees. */
    public static double ntcBeta(double ohms, double r25, double beta) {
        if (!(ohms > 0)) {
            return Double.NaN;
        }
        return 1 / (1 / (25 + KELVIN_AT_ZERO_CELSIUS) + Math.log(ohms / r25) / beta) - KELVIN_AT_ZERO_CELSIUS;
    }

    /** Reads a whole number's groups of four bits as decimal digits. It is NaN if one of them is none. */
    public static double bcd(double packed) {
        if (!(packed >= 0 && packed <= 0x1p53) || packed != Math.rint(packed)) {
            return Double.NaN;
        }
        long number = 0;
        for (int shift = 52; shift >= 0; shift -= 4) {
            long digit = (long) packed >>> shift & 0xF;
            if (digit > 9) {
                return Double.NaN;
            }
            number = 10 * number + digit;
        }
        return (double) number;
    }

    /** Rounds to the nearest whole number, a half away from zero. */
    public static double round(double value) {
        double nearest = Math.rint(value);
        return Math.abs(value - nearest) == 0.5 ? value + Math.copySign(0.5, value) : nearest;
    }

    /** Compares a {@code u64} with a signed integer, as {@link Long#compare} does. */
    public static int compareUnsignedToSigned(long unsigned, long signed) {
        return signed < 0 ? 1 : Long.compareUnsigned(unsigned, signed);
    }

    /** Shifts left; unlike Java, a distance of 64 or more gives zero. */
    public static long shiftLeft(long value, long distance) {
        return distance >>> 6 == 0 ? value << distance : 0;
    }

    /** Shifts a signed integer right; unlike Java, a distance of 64 or more leaves only the sign. */
    public static long shiftRight(long value, long distance) {
        return value >> (distance >>> 6 == 0 ? distance : 63);
    }

    /** Shifts a {@code u64} right; unlike Java, a distance of 64 or more gives zero. */
    public static long shiftRightUnsigned(long value, long distance) {
        return distance >>> 6 == 0 ? value >>> distance : 0;
    }

    /** Places a value among its field's limits, each pair being the lowest and highest value within them. */
    public static Severity severity(
            double value,
            double validLow,
            double validHigh,
            double alarmLow,
            double alarmHigh,
            double warningLow,
            double warningHigh) {
        if (!(value >= validLow && value <= validHigh)) {
            return Severity.INVALID;
        }
        if (value < alarmLow || value > alarmHigh) {
            return Severity.ALARM;
        }
        return value < warningLow || value > warningHigh ? Severity.WARNING : Severity.NOMINAL;
    }
}
