package io.apidae.cli.demo;

import io.apidae.cli.simulate.SplitMix64;

/**
 * A made-up Earth as the radiometer would see it: a coast with islands, and a cyclone with a clear eye. Brightness
 * temperatures follow the look of each channel, not radiative transfer.
 */
final class Scene {
    static final int WIDTH = 145;
    static final int HEIGHT = 200;
    static final int CHANNELS = 19;

    private static final double EYE_X = 86;
    private static final double EYE_Y = 104;

    /** For each channel: kelvin over the sea, then what land, cloud, ice, dry air and the warm core add at most. */
    private static final double[][] LOOKS = {
        {218, 62, 42, -18, -3, 0},
        {254, 16, 8, -20, -1, 2},
        {254, 7, 2, -15, 0, 4},
        {250, 3, 0, -10, 0, 6},
        {236, 0, 0, -4, 0, 9},
        {227, 0, 0, -1.5, 0, 8},
        {218, 0, 0, 0, 0, 4},
        {210, 0, 0, 0, 0, -3},
        {205, 72, 80, -22, -10, 0},
        {262, 22, -8, -110, -10, 4},
        {274, 6, -18, -95, 4, 6},
        {268, 2, -16, -75, 10, 6},
        {261, 0, -13, -58, 14, 6},
        {253, 0, -10, -42, 17, 6},
        {245, 0, -7, -28, 19, 6},
        {243, 0, -16, -55, 17, 5},
        {252, 0, -26, -70, 14, 5},
        {260, 0, -36, -80, 10, 5},
        {267, 1, -46, -90, 6, 5},
    };

    private Scene() {}

    /** Fills in the brightness temperature, in kelvin, of each channel at one spot of one scan. */
    static void look(int x, int y, double[] kelvin) {
        double east = x - EYE_X;
        double north = EYE_Y - y;
        double radius = Math.sqrt(east * east + north * north);
        double turn = StrictMath.atan2(north, east) + 3.1 * StrictMath.log(radius + 4);
        double texture = roughness(x / 7.0, y / 7.0);
        double arms = 0.5 + 0.5 * StrictMath.cos(2 * turn + 1.2 * texture);
        double outsideEye = ramp(radius, 3, 6.5);
        double bands =
                ramp(arms + 0.35 * texture, 0.2 + radius / 150, 0.75 + radius / 150) * (1 - ramp(radius, 42, 74));
        double cloud = outsideEye * Math.max(bands, 1 - ramp(radius, 11, 24));
        double wall = StrictMath.exp(-(radius - 9) * (radius - 9) / 22);
        double ice = cloud * Math.min(1, 0.7 * wall + (0.5 + 0.5 * texture) * (1 - ramp(radius, 10, 85)));
        double dry = (1 - cloud) * ramp(radius, 15, 60) * (0.6 - 0.4 * arms + roughness(x / 45.0 + 9, y / 30.0));
        double core = 1 / (1 + radius * radius / 220);
        double land = land(x, y) * (1 - 0.85 * cloud) * (0.9 + 0.2 * roughness(x / 9.0 + 30, y / 9.0));
        double slant = (2.0 * x - WIDTH) / WIDTH;
        for (int channel = 0; channel < CHANNELS; channel++) {
            double[] look = LOOKS[channel];
            kelvin[channel] = look[0]
                    + look[1] * land
                    + look[2] * cloud
                    + look[3] * ice
                    + look[4] * dry
                    + look[5] * core
                    - 1.5 * slant * slant
                    + 1.5 * y / HEIGHT;
        }
    }

    /** A mainland to the west with a gulf and a peninsula, and two islands. */
    private static double land(int x, int y) {
        double coast =
                24 + 44 * (1 - ramp(y, 8, 52)) + 34 * bump(x - 40, y - 160, 60, 11) - 16 * bump(0, y - 118, 1, 24);
        double islands = Math.max(bump(x - 88, y - 180, 19, 8), bump(x - 122, y - 186, 9, 6));
        double height = Math.max(coast - x, 30 * islands - 17) + 17 * roughness(x / 11.0 + 3, y / 11.0 + 50);
        return ramp(height, -0.8, 0.8);
    }

    private static double bump(double x, double y, double width, double height) {
        return StrictMath.exp(-x * x / (width * width) - y * y / (height * height));
    }

    /** Rises smoothly from 0 at one value to 1 at another. */
    private static double ramp(double value, double from, double to) {
        double part = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return part * part * (3 - 2 * part);
    }

    /** Four octaves of value noise, mostly within a half of zero. */
    private static double roughness(double x, double y) {
        double sum = 0;
        for (int scale = 1; scale <= 8; scale *= 2) {
            int column = (int) Math.floor(x * scale);
            int row = (int) Math.floor(y * scale);
            double across = ramp(x * scale, column, column + 1);
            double down = ramp(y * scale, row, row + 1);
            double top = corner(column, row) * (1 - across) + corner(column + 1, row) * across;
            double bottom = corner(column, row + 1) * (1 - across) + corner(column + 1, row + 1) * across;
            sum += (top * (1 - down) + bottom * down) / scale;
        }
        return sum;
    }

    private static double corner(int column, int row) {
        return new SplitMix64(100_003L * column + row).fraction() - 0.5;
    }
}
