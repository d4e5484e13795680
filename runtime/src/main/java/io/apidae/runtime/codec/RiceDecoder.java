package io.apidae.runtime.codec;

import java.util.Arrays;
import java.util.Objects;

/**
 * Decodes the adaptive entropy code of CCSDS 121.0-B, by default with the basic set of options and no padding between
 * reference intervals. It keeps the samples of the latest stream, and allocates only for a stream longer than any
 * before.
 */
public final class RiceDecoder {
    private static final int SEGMENT_BLOCKS = 64;
    private static final int REMAINDER_OF_SEGMENT = 4;
    private static final int MOST_SAMPLES = 1 << 30;

    /** So many zero bits, all just where padding would be, are no accident. */
    private static final int TELLING_PADDING = 24;

    private final BitRun in = new BitRun();
    private final int bits;
    private final int block;
    private final int reference;
    private final boolean predicted;

    private final long largest;
    /** The weight of the sign bit, or zero. Adding it moves the range of samples to start at zero. */
    private final long bias;

    private int optionBits;
    private boolean padded;
    private int[] samples;
    private int count;
    private boolean seemsPadded;

    /** The zero bits from the ends of the intervals to the next bytes, up to the first such bits that hold a one. */
    private int paddingBits;

    /**
     * Makes a decoder for one kind of stream.
     *
     * @param bits the width of a sample, 1 to 32
     * @param signed whether samples are two's complement
     * @param block samples in a block: 8, 16, 32 or 64
     * @param reference blocks in a reference interval
     * @param predicted whether the unit-delay predictor was used; without it there are no reference samples
     */
    public RiceDecoder(int bits, boolean signed, int block, int reference, boolean predicted) {
        if (bits < 1 || bits > 32) {
            throw new IllegalArgumentException("a sample has 1 to 32 bits, not " + bits);
        }
        if (block < 8 || block > 64 || Integer.bitCount(block) != 1) {
            throw new IllegalArgumentException("a block has 8, 16, 32 or 64 samples, not " + block);
        }
        if (reference < 1) {
            throw new IllegalArgumentException("a reference interval has at least one block, not " + reference);
        }
        this.bits = bits;
        this.block = block;
        this.reference = reference;
        this.predicted = predicted;
        this.optionBits = bits > 16 ? 5 : bits > 8 ? 4 : 3;
        this.largest = (1L << bits) - 1;
        this.bias = signed ? 1L << (bits - 1) : 0;
        this.samples = new int[block];
    }

    /** Makes each reference interval start on a byte, after zeros, and returns this decoder. */
    public RiceDecoder padded() {
        padded = true;
        return this;
    }

    /** Takes the restricted set of code options, which is for samples of up to 4 bits, and returns this decoder. */
    public RiceDecoder restricted() {
        if (bits > 4) {
            throw new IllegalArgumentException("the restricted options are for samples of 1 to 4 bits, not " + bits);
        }
        optionBits = bits > 2 ? 2 : 1;
        return this;
    }

    /**
     * Decodes the first {@code count} samples of a stream; what follows their last block is taken for fill. Returns
     * false, and keeps no samples, if the stream ends early, holds a value that no encoder writes, or
     * {@linkplain #seemsPadded is padded} when it should not be.
     */
    public boolean decode(byte[] bytes, int offset, int length, int count) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        this.count = 0;
        seemsPadded = false;
        if (count < 0 || count > MOST_SAMPLES) {
            return false;
        }
        in.wrap(bytes, offset, length);
        int blocks = (count + block - 1) / block;
        boolean good = read(blocks, padded);
        if (!padded && paddingBits > 0 && !(good && in.hasOnlyZerosLeft())) {
            // Fill may hold anything, so it takes more than a second reading to refuse a stream that decodes.
            seemsPadded = read(blocks, true) && in.hasOnlyZerosLeft() && (!good || paddingBits >= TELLING_PADDING);
            good = good && !seemsPadded && read(blocks, false);
        }
        this.count = good ? count : 0;
        return good;
    }

    /** Returns whether the latest stream was refused, but would decode to its very end if it were {@link #padded}. */
    public boolean seemsPadded() {
        return seemsPadded;
    }

    /** Returns a sample of the latest stream. An unsigned one of 32 bits uses the sign bit. */
    public int sample(int index) {
        return samples[Objects.checkIndex(index, count)];
    }

    /** Copies every sample. */
    public void copyTo(int[] destination, int offset) {
        System.arraycopy(samples, 0, destination, offset, count);
    }

    private boolean read(int blocks, boolean skipsPadding) {
        in.rewind();
        paddingBits = 0;
        boolean zeros = true;
        for (int done = 0; done < blocks; ) {
            if (done > 0 && zeros) {
                zeros = in.hasZerosToNextByte();
                paddingBits += zeros ? in.bitsToNextByte() : 0;
            }
            if (skipsPadding) {
                in.skipToNextByte();
            }
            int interval = Math.min(reference, blocks - done);
            if ((skipsPadding && !zeros) || !readInterval(done * block, interval, blocks * block)) {
                return false;
            }
            restore(done * block, (done + interval) * block);
            done += interval;
        }
        return true;
    }

    private boolean readInterval(int start, int blocks, int total) {
        for (int done = 0; done < blocks; ) {
            if (done > 0 && block == 8 && bits < 31) {
                int next = start + done * block;
                done += in.readEights(
                        samples,
                        next,
                        Math.min(blocks - done, (samples.length - next) / 8),
                        optionBits,
                        Math.min(Math.min(bits, 15), (1 << optionBits) - 2),
                        (int) largest);
                if (done == blocks || in.overran()) {
                    return !in.overran();
                }
            }
            int at = start + done * block;
            int to = at + block;
            reserve(to, total);
            int option = in.read(optionBits);
            boolean paired = option == 0 && in.read(1) == 1;
            int from = at;
            if (predicted && done == 0) {
                samples[from++] = in.read(bits);
            }
            int run = 1;
            if (option == 0 && !paired) {
                run = Math.min(readZeroRun(from, done), blocks - done);
                if (run == 0) {
                    return false;
                }
                reserve(at + run * block, total);
                Arrays.fill(samples, from, at + run * block, 0);
            } else if (!(paired ? readPairs(from, to) : readSplit(option, from, to))) {
                return false;
            }
            if (in.overran()) {
                return false;
            }
            done += run;
        }
        return true;
    }

    /** Grows with what the stream really holds, so that a damaged count costs no memory. */
    private void reserve(int needed, int total) {
        if (needed > samples.length) {
            samples = Arrays.copyOf(samples, (int) Math.min(total, 2L * needed));
        }
    }

    /** Returns the blocks in a run of zero blocks, or 0 if it would pass the end of its segment or interval. */
    private int readZeroRun(int scratch, int done) {
        if (!in.readUnary(samples, scratch, scratch + 1, SEGMENT_BLOCKS)) {
            return 0;
        }
        int code = samples[scratch];
        int room = Math.min(reference - done, SEGMENT_BLOCKS - done % SEGMENT_BLOCKS);
        int run = code == REMAINDER_OF_SEGMENT ? room : code < REMAINDER_OF_SEGMENT ? code + 1 : code;
        return run <= room ? run : 0;
    }

    /** The second extension codes a pair (a, b) as (a + b)(a + b + 1) / 2 + b. */
    private boolean readPairs(int from, int to) {
        for (int i = from | 1; i < to; i += 2) {
            if (!in.readUnary(samples, i, i + 1, Integer.MAX_VALUE)) {
                return false;
            }
            int second = samples[i];
            int sum = 0;
            while (second > sum) {
                second -= ++sum;
            }
            if (Math.max(second, sum - second) > largest) {
                return false;
            }
            samples[i] = second;
            if (i > from) {
                samples[i - 1] = sum - second;
            }
        }
        return true;
    }

    /** The high parts of a block come first, in unary, and then the low bits; the last option has only low bits. */
    private boolean readSplit(int option, int from, int to) {
        int lowBits = option - 1;
        if (option == (1 << optionBits) - 1) {
            lowBits = bits;
            Arrays.fill(samples, from, to, 0);
        } else if (!in.readUnary(samples, from, to, largest >>> lowBits)) {
            return false;
        }
        return lowBits == 0 || Integer.toUnsignedLong(in.readLowBits(samples, from, to, lowBits)) <= largest;
    }

    /** Turns an interval's coded values into samples, undoing the prediction error mapper (section 4.4). */
    private void restore(int from, int to) {
        int[] values = samples;
        if (!predicted) {
            for (int i = from; i < to; i++) {
                values[i] = (int) ((values[i] ^ bias) - bias);
            }
            return;
        }
        if (bias == 0 && bits < 31) {
            restoreUnsigned(values, from, to, (int) largest);
            return;
        }
        long last = Integer.toUnsignedLong(values[from]) ^ bias;
        values[from] = (int) (last - bias);
        for (int i = from + 1; i < to; i++) {
            long mapped = Integer.toUnsignedLong(values[i]);
            long above = largest - last;
            if (mapped <= 2 * last && mapped <= 2 * above) {
                last += (mapped >>> 1) ^ -(mapped & 1);
            } else {
                last = last < above ? mapped : largest - mapped;
            }
            values[i] = (int) (last - bias);
        }
    }

    /** The usual case, in 32 bits. */
    private static void restoreUnsigned(int[] values, int from, int to, int largest) {
        int last = values[from];
        for (int i = from + 1; i < to; i++) {
            int mapped = values[i];
            int size = (mapped + 1) >>> 1;
            if (((last - size) | (largest - size - last)) >= 0) {
                last += (mapped >>> 1) ^ -(mapped & 1);
            } else {
                last = last < largest - last ? mapped : largest - mapped;
            }
            values[i] = last;
        }
    }
}
