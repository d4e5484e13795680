package io.apidae.reader.detect;

import io.apidae.reader.input.InputKind;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Tells soft symbols by the spread of their values, which shows even in the noise before a signal rises. */
final class SymbolLook {
    private static final int LEAST_VALUES = 1024;
    private static final int BINS = 16;

    private static final int OFFSET = 128;
    /** How far from zero the weak values lie, and how far from the ends those that are not clipped. */
    private static final int NEAR = 48;

    private SymbolLook() {}

    /** Returns the kind of soft symbols that the bytes look like, if they do. */
    static Optional<InputKind> of(byte[] bytes, int length) {
        if (isFloats(bytes, length)) {
            return Optional.of(InputKind.SOFT_F32);
        }
        boolean isOffset = isOffsetBinary(bytes, length);
        return isBalanced(bytes, length, isOffset ? OFFSET : 0)
                ? Optional.of(isOffset ? InputKind.SOFT_U8 : InputKind.SOFT)
                : Optional.empty();
    }

    /** Returns the kinds of symbols in the order in which to try them. Noiseless bytes look like floats too. */
    static List<InputKind> likeliestFirst(byte[] bytes, int length) {
        List<InputKind> kinds = new ArrayList<>(List.of(InputKind.SOFT, InputKind.SOFT_U8, InputKind.HARD));
        if (isOffsetBinary(bytes, length)) {
            Collections.swap(kinds, 0, 1);
        }
        kinds.add(isFloats(bytes, length) ? 0 : kinds.size(), InputKind.SOFT_F32);
        return kinds;
    }

    /**
     * Noise puts values near zero, and a demodulator leaves room at the ends or else piles values up on the very last. In
     * offset binary, zero is 128 and the ends are 0 and 255.
     */
    private static boolean isOffsetBinary(byte[] bytes, int length) {
        int[] seen = new int[256];
        for (int i = 0; i < length; i++) {
            seen[bytes[i] & 0xFF]++;
        }
        boolean pilesUpSigned = pileAt(seen, OFFSET);
        if (pilesUpSigned != pileAt(seen, 0)) {
            return !pilesUpSigned;
        }
        return around(seen, OFFSET, 2, NEAR) > around(seen, 0, 2, NEAR);
    }

    /** Erasures pile up on zero alone; clipping does on both sides of where the bytes wrap around. */
    private static boolean pileAt(int[] seen, int edge) {
        long usual = 4 * (around(seen, edge, 3, 7) / 8 + 1);
        return seen[(edge - 1) & 0xFF] > usual && seen[edge] + seen[edge + 1] > usual;
    }

    private static long around(int[] seen, int centre, int from, int to) {
        long sum = 0;
        for (int distance = from; distance < to; distance++) {
            sum += seen[(centre + distance) & 0xFF] + (long) seen[(centre - distance) & 0xFF];
        }
        return sum;
    }

    /** Whether the bytes are little-endian floats of both signs, nearly all within a few powers of ten of each other. */
    private static boolean isFloats(byte[] bytes, int length) {
        int[] exponents = new int[BINS + 1];
        int values = 0;
        int negative = 0;
        ByteBuffer words = ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN);
        while (words.remaining() >= Float.BYTES) {
            int bits = words.getInt();
            if (bits << 1 != 0) {
                values++;
                negative += bits >>> 31;
                exponents[bits << 1 >>> 28]++;
            }
        }
        int most = 0;
        for (int bin = 0; bin < BINS; bin++) {
            most = Math.max(most, exponents[bin] + exponents[bin + 1]);
        }
        return values >= LEAST_VALUES && most > 0.95 * values && Math.abs(2 * negative - values) < values / 2;
    }

    /** Whether bytes lie evenly about a zero, and yet not evenly over their range as packed bits do. */
    private static boolean isBalanced(byte[] bytes, int length, int zero) {
        int[] balance = new int[BINS];
        int[] sizes = new int[BINS];
        int values = 0;
        for (int i = 0; i < length; i++) {
            byte value = (byte) (bytes[i] - zero);
            if (value != 0) {
                int bin = Math.min(Math.abs(value) / 8, BINS - 1);
                balance[bin] += Integer.signum(value);
                sizes[bin]++;
                values++;
            }
        }
        int lopsided = Arrays.stream(balance).map(Math::abs).sum();
        int commonest = Arrays.stream(sizes).max().orElse(0);
        return values >= LEAST_VALUES && lopsided < values / 5 && commonest > 1.5 * values / BINS;
    }
}
