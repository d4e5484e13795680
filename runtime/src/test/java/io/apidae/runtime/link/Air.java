package io.apidae.runtime.link;

import io.apidae.testing.Seeds;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What lies between a transmitter's symbols and a receiver's: noise, and a demodulator that has no sense of direction. */
final class Air {
    static final int AMPLITUDE = 32;

    private static final int NOISE_RUN = 4096;
    private static final float[] GAUSSIAN = gaussian();

    /** A stagger of -1 delays I by a pair, and 1 delays Q. The constellation is then mirrored and turned. */
    record Turn(int stagger, boolean mirrored, int quarters, boolean startsLate) {
        static final Turn NONE = new Turn(0, false, 0, false);

        static List<Turn> all() {
            return IntStream.range(0, 48)
                    .mapToObj(i -> new Turn(i / 16 - 1, (i & 4) != 0, i & 3, (i & 8) != 0))
                    .toList();
        }

        int length(byte[] sent) {
            return sent.length + 2 * Math.abs(stagger) - (startsLate ? 1 : 0);
        }

        /** Gives the received symbols from a place on, at the standard amplitude. */
        void apply(byte[] sent, int from, byte[] received, int count) {
            for (int first = 0; first < 2; first++) {
                int place = from + first + (startsLate ? 1 : 0);
                int axis = place & 1;
                int source = axis ^ (quarters & 1);
                boolean turnedOver = axis == 0 ? quarters == 1 || quarters == 2 : quarters >= 2;
                int gain = turnedOver ^ (mirrored && source == 1) ? -AMPLITUDE : AMPLITUDE;
                int at = place - axis + source - (stagger == 2 * source - 1 ? 2 : 0);
                for (int i = first; i < count; i += 2, at += 2) {
                    received[i] = (byte) (at < 0 || at >= sent.length ? 0 : gain * Integer.signum(sent[at]));
                }
            }
        }

        byte[] apply(byte[] sent) {
            byte[] received = new byte[length(sent)];
            apply(sent, 0, received, received.length);
            return received;
        }
    }

    private final Random random;
    private final byte[] noise = new byte[GAUSSIAN.length];

    /** The standard deviation is in symbol amplitudes. */
    Air(double sigma, long seed) {
        random = Seeds.random(seed);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) clip(Math.round((float) sigma * AMPLITUDE * GAUSSIAN[i]));
        }
    }

    /** Eb is the energy per bit of a transfer frame: it pays for marker, parity and the convolutional code. */
    static double sigma(Link link, double decibels) {
        if (link.blockCode() != null || link.codeRate() % 0.5 != 0) {
            return CodedLinks.sigma(link, decibels);
        }
        double frameShare = link.frameSize() / (link.frameSize() * 255.0 / 223 + 4);
        return Math.sqrt(1 / (frameShare * Math.pow(10, decibels / 10)));
    }

    static Link.Builder aws() {
        return Link.builder("ddb")
                .convolutional(true)
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 5, Link.Basis.DUAL, 0)
                .tmFrames(1115)
                .spacecraft(104);
    }

    static Link.Builder uncodedHrd() {
        return Link.builder("hrd")
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 4, Link.Basis.DUAL, 0)
                .aosFrames(892)
                .spacecraft(157);
    }

    static Link named(String name) {
        return switch (name) {
            case "aws" -> aws().build();
            case "hrd" -> uncodedHrd().convolutional(true).nrzM().build();
            case "uncoded" -> uncodedHrd().build();
            case "uncoded NRZ-M" -> uncodedHrd().nrzM().build();
            case "sliced" ->
                Link.builder(name)
                        .blockCode(BlockCode.ar4ja(1, 2).sliced(128, 2, 0x1ACFFC1D))
                        .randomized()
                        .aosFrames(301)
                        .build();
            case "unrandomized" ->
                Link.builder(name)
                        .blockCode(BlockCode.ar4ja(1, 2))
                        .aosFrames(128)
                        .build();
            default ->
                name.startsWith("rs")
                        ? CodedLinks.coded(name)
                                .randomized()
                                .tmFrames(1115)
                                .spacecraft(104)
                                .build()
                        : CodedLinks.coded(name)
                                .randomized()
                                .aosFrames(
                                        CodedLinks.blockCode(name).dataSizes().get(0))
                                .build();
        };
    }

    /** The bytes of packets that one frame of these links holds. */
    static int zone(Link link) {
        return link.frameSize() - (link.frameSize() == 1115 ? 6 : 8);
    }

    /** Adds runs from random places in a table, which is much cheaper than drawing each sample. */
    byte[] addNoise(byte[] symbols, int count) {
        for (int run = 0; run < count; run += NOISE_RUN) {
            int offset = random.nextInt(noise.length - NOISE_RUN) - run;
            for (int i = run, end = Math.min(count, run + NOISE_RUN); i < end; i++) {
                symbols[i] = (byte) clip(symbols[i] + noise[offset + i]);
            }
        }
        return symbols;
    }

    byte[] addNoise(byte[] symbols) {
        return addNoise(symbols, symbols.length);
    }

    static byte[] floats(byte[] symbols, IntToDoubleFunction gain) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * symbols.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < symbols.length; i++) {
            bytes.putFloat((float) (gain.applyAsDouble(i) * symbols[i] / AMPLITUDE));
        }
        return bytes.array();
    }

    static byte[] offsetBinary(byte[] symbols) {
        byte[] unsigned = new byte[symbols.length];
        for (int i = 0; i < symbols.length; i++) {
            unsigned[i] = (byte) (symbols[i] + 128);
        }
        return unsigned;
    }

    static byte[] hard(byte[] symbols) {
        byte[] bits = new byte[(symbols.length + 7) / 8];
        for (int i = 0; i < symbols.length; i++) {
            bits[i / 8] |= (byte) (symbols[i] > 0 ? 0x80 >>> (i % 8) : 0);
        }
        return bits;
    }

    private static int clip(int value) {
        return Math.max(-128, Math.min(127, value));
    }

    private static float[] gaussian() {
        Random random = new Random(1);
        float[] samples = new float[1 << 20];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) random.nextGaussian();
        }
        return samples;
    }
}
