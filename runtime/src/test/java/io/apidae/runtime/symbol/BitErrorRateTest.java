package io.apidae.runtime.symbol;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Libfec;
import io.apidae.runtime.LogPlot;
import io.apidae.testing.Seeds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The whole front end, which has to find level and orientation, beside libfec, which is given both. */
class BitErrorRateTest {
    private static final double ALLOWED_DB = 0.1;
    private static final int AMPLITUDE = 32;

    /** Error counts on the same noise; the last is libfec's with the signal 0.1 dB weaker. */
    record Point(double decibels, long bits, long ours, long libfec, long libfecWeaker) {}

    @Test
    void isWithinATenthOfADecibelOfLibfec(@TempDir Path folder) throws Exception {
        Libfec libfec = Libfec.compile("bit-error-rate.c", folder);
        for (int decibels = 1; decibels <= 4; decibels++) {
            check(measure(libfec, decibels, 1, decibels < 3 ? 200_000 : 800_000));
        }
    }

    /** A longer run that rewrites a file of the manual, so it exists only when asked for. */
    @TestFactory
    Stream<DynamicTest> drawsThePlotOfTheManual(@TempDir Path folder) {
        return Boolean.getBoolean("apidae.long")
                ? Stream.of(DynamicTest.dynamicTest("from 1 to 4 dB", () -> drawPlot(folder)))
                : Stream.empty();
    }

    private void drawPlot(Path folder) throws Exception {
        Libfec libfec = Libfec.compile("bit-error-rate.c", folder);
        List<Point> points = new ArrayList<>();
        for (int halves = 2; halves <= 8; halves++) {
            points.add(measure(libfec, halves / 2.0, halves < 7 ? 5 : 30, 1_000_000));
        }
        points.forEach(System.out::println);
        points.forEach(BitErrorRateTest::check);
        LogPlot plot = new LogPlot(
                "Bit error rate after Viterbi decoding, on synthetic Gaussian noise",
                "Eb/N0 in dB, per bit into the convolutional encoder",
                1,
                4,
                -1);
        plot.keyDots("Apidae", "#c2410c");
        plot.curve("libfec", points, Point::decibels, point -> (double) point.libfec / point.bits, "#1d4ed8", "none");
        plot.curve(
                "libfec, 0.1 dB weaker",
                points,
                Point::decibels,
                point -> (double) point.libfecWeaker / point.bits,
                "#9ca3af",
                "none");
        points.forEach(point -> plot.dot(point.decibels, (double) point.ours / point.bits, "#c2410c"));
        Files.writeString(
                Path.of(System.getProperty("apidae.root"), "docs/images/ber.svg"), LogPlot.stack(List.of(plot), 180));
    }

    private static void check(Point point) {
        assertThat(point.libfecWeaker()).as("libfec decodes: %s", point).isBetween(1L, point.bits() / 15);
        assertThat(point.ours()).as("%s", point).isLessThanOrEqualTo(point.libfecWeaker());
    }

    private static Point measure(Libfec libfec, double decibels, int runs, int bits) throws Exception {
        SplittableRandom random = new SplittableRandom(Seeds.of(Math.round(10 * decibels)));
        long[] errors = new long[3];
        for (int run = 0; run < runs; run++) {
            byte[] data = new byte[bits / 8];
            random.nextBytes(data);
            data[data.length - 1] = 0;
            byte[] clean = encode(data);
            byte[] sent = RecoveredBits.unpack(data);
            long seed = random.nextLong();
            float[] noisy = withNoise(clean, decibels, seed);
            errors[0] += errors(sent, RecoveredBits.of(SymbolFormat.FLOATS, false, turnedAndFaint(noisy)));
            errors[1] += errors(sent, RecoveredBits.unpack(libfec.run(quantized(noisy), bits)));
            float[] weaker = withNoise(clean, decibels - ALLOWED_DB, seed);
            errors[2] += errors(sent, RecoveredBits.unpack(libfec.run(quantized(weaker), bits)));
        }
        return new Point(decibels, (long) runs * bits, errors[0], errors[1], errors[2]);
    }

    private static byte[] encode(byte[] data) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SymbolWriter(SymbolFormat.BYTES, false, Puncturing.NONE, false, out).write(data);
        return out.toByteArray();
    }

    /** At rate 1/2, symbols of size 1 have noise of variance N0/Eb. */
    private static float[] withNoise(byte[] clean, double decibels, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double sigma = Math.pow(10, -decibels / 20);
        float[] noisy = new float[clean.length];
        for (int i = 0; i < noisy.length; i++) {
            noisy[i] = (float) (Integer.signum(clean[i]) + sigma * random.nextGaussian());
        }
        return noisy;
    }

    private static byte[] turnedAndFaint(float[] symbols) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * symbols.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < symbols.length; i += 2) {
            bytes.putFloat(-1e-3f * symbols[i + 1]).putFloat(1e-3f * symbols[i]);
        }
        return bytes.array();
    }

    private static byte[] quantized(float[] symbols) {
        byte[] bytes = new byte[symbols.length];
        for (int i = 0; i < bytes.length; i++) {
            // libfec's zero lies between two steps.
            bytes[i] = (byte) Math.max(-128, Math.min(127, Math.floor(AMPLITUDE * symbols[i])));
        }
        return bytes;
    }

    /** One polarity holds for the whole run, as a marker would set it. The last byte is the encoder's tail. */
    private static long errors(byte[] sent, byte[] decoded) {
        int compared = sent.length - 8;
        int wrong = 0;
        for (int i = 0; i < compared; i++) {
            wrong += sent[i] ^ decoded[i];
        }
        return Math.min(wrong, compared - wrong);
    }
}
