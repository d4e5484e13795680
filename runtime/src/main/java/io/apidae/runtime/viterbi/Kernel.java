package io.apidae.runtime.viterbi;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Runs the trellis over several segments at once, each in a 16-bit lane of its own.
 *
 * <p>A segment is decoded by itself: equal metrics some bits of overlap before it, and a traceback from state 0
 * some bits of overlap after it. Metrics are exact and a tie goes to the even predecessor, so all kernels agree.
 *
 * <p>A state is the last six bits, the newest on top. No decision is recorded step by step. A lane holds a path's cost
 * in its upper twelve bits and, as a tag, the lower four bits of the state that the path had when the group of four
 * steps began. Taking the minimum carries the tag along, and breaks ties as said. Twelve bits are enough: the code's
 * free distance is 10, so costs lie within 10 * 128 of each other, and they are rebased after each group.
 */
abstract class Kernel {
    static final int SEGMENT = 1024;
    static final int STATES = 64;
    static final int GROUP = 4;
    static final int TAG_BITS = 4;
    static final int TAG_MASK = 15;
    static final int MAX_STEPS = SEGMENT + 2 * Viterbi.LONG_OVERLAP;

    /** The rows of survivors that a group leaves; row r holds the tags of states r, r + 16, r + 32 and r + 48. */
    static final int ROWS = STATES / 4;

    private static final VarHandle FOUR_PAIRS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final byte[] REVERSED = new byte[256];

    static {
        for (int i = 0; i < REVERSED.length; i++) {
            REVERSED[i] = (byte) (Integer.reverse(i) >>> 24);
        }
    }

    /** For each step and lane, G1's symbol in the lower byte and G2's in the upper. */
    final short[] pairs;

    /** For each group, row and lane, the tags of the paths that survived. */
    final short[] survivors;

    private final int lanes;

    /** Each lane's states during traceback, the latest in the lowest six bits. */
    private final int[] paths;

    Kernel(int lanes) {
        this.lanes = lanes;
        pairs = new short[MAX_STEPS * lanes];
        survivors = new short[MAX_STEPS / GROUP * ROWS * lanes];
        paths = new int[lanes];
    }

    /** Fills {@link #survivors} from {@link #pairs}, starting from equal metrics. */
    abstract void forward(int groups);

    final int batchBits() {
        return lanes * SEGMENT;
    }

    /** Decodes as many of the bits as the lanes hold, and returns how many that was. */
    final int decodeBatch(byte[] symbols, int offset, int wanted, int overlap, byte[] out, int outOffset) {
        int bits = Math.min(wanted, batchBits());
        int segments = (bits + SEGMENT - 1) / SEGMENT;
        // A short segment is filled up with erasures. Six level all metrics, and further ones change nothing.
        int steps = Math.min(SEGMENT + 2 * overlap, (bits + 2 * overlap + 6 + 7) & ~7);
        for (int lane = 0; lane < segments; lane++) {
            int readable = Math.min(steps, bits - lane * SEGMENT + 2 * overlap);
            gather(symbols, offset + 2 * (lane * SEGMENT - overlap), readable, steps, lane);
        }
        forward(steps / GROUP);
        int bytes = (bits + 7) / 8;
        traceBack(steps, overlap, segments, out, outOffset, bytes);
        out[outOffset + bytes - 1] &= (byte) (0xFF << (-bits & 7));
        return bits;
    }

    private void gather(byte[] symbols, int from, int readable, int steps, int lane) {
        short[] target = pairs;
        int stride = lanes;
        int whole = readable & -4;
        for (int step = 0, at = lane; step < whole; step += 4, at += 4 * stride) {
            long four = (long) FOUR_PAIRS.get(symbols, from + 2 * step);
            target[at] = (short) four;
            target[at + stride] = (short) (four >>> 16);
            target[at + 2 * stride] = (short) (four >>> 32);
            target[at + 3 * stride] = (short) (four >>> 48);
        }
        for (int step = whole; step < readable; step++) {
            pairs[step * lanes + lane] =
                    (short) ((symbols[from + 2 * step] & 0xFF) | (symbols[from + 2 * step + 1] << 8));
        }
        for (int step = readable; step < steps; step++) {
            pairs[step * lanes + lane] = 0;
        }
    }

    /** Takes all lanes back a byte at a time, so that their chains of dependent loads overlap. */
    private void traceBack(int steps, int overlap, int segments, byte[] out, int outOffset, int bytes) {
        Arrays.fill(paths, 0);
        for (int step = steps - 8; step >= overlap; step -= 8) {
            int column = (step - overlap) / 8;
            int wantedLanes = column < SEGMENT / 8 ? (bytes - column + SEGMENT / 8 - 1) / (SEGMENT / 8) : 0;
            traceByte(step / GROUP, segments, wantedLanes, out, outOffset + column);
        }
    }

    private void traceByte(int group, int segments, int wantedLanes, byte[] out, int at) {
        for (int lane = 0; lane < segments; lane++) {
            int path = back(back(paths[lane], group + 1, lane), group, lane);
            paths[lane] = path;
            if (lane < wantedLanes) {
                out[at + lane * (SEGMENT / 8)] = REVERSED[(path >>> 6) & 0xFF];
            }
        }
    }

    private int back(int path, int group, int lane) {
        int tags = survivors[(group * ROWS + (path & (ROWS - 1))) * lanes + lane];
        return (path << TAG_BITS) | ((tags >> (TAG_BITS * ((path >> 4) & 3))) & TAG_MASK);
    }
}
