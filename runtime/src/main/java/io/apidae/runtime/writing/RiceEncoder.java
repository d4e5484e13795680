package io.apidae.runtime.writing;

/** Encodes CCSDS 121.0-B as {@code RiceDecoder} reads it, taking the shortest option for each block. */
final class RiceEncoder {
    private static final int SEGMENT_BLOCKS = 64;
    private static final int REMAINDER_OF_SEGMENT = 4;

    /** The second extension is far from the shortest for a larger pair, whose code could overflow. */
    private static final int LARGEST_PAIR = 1 << 12;

    private final BitBuffer out = new BitBuffer();
    private final int bits;
    private final int block;
    private final int reference;
    private final boolean predicted;

    private final long bias;
    private final long[] mapped;
    private int optionBits;
    private boolean padded;
    private int position;

    RiceEncoder(int bits, boolean signed, int block, int reference, boolean predicted) {
        this.bits = bits;
        this.block = block;
        this.reference = reference;
        this.predicted = predicted;
        this.optionBits = bits > 16 ? 5 : bits > 8 ? 4 : 3;
        this.bias = signed ? 1L << (bits - 1) : 0;
        this.mapped = new long[block];
    }

    void pad() {
        padded = true;
    }

    void restrict() {
        if (bits > 4) {
            throw new IllegalArgumentException("the restricted options are for samples of 1 to 4 bits, not " + bits);
        }
        optionBits = bits > 2 ? 2 : 1;
    }

    byte[] bytes() {
        return out.bytes();
    }

    /** Returns the size of the stream in bytes. */
    int encode(NumberSlot samples, int count) {
        out.clear();
        position = 0;
        int blocks = (count + block - 1) / block;
        for (int at = 0; at < blocks; ) {
            int inInterval = at % reference;
            if (padded && inInterval == 0) {
                position += -position & 7;
            }
            int room = Math.min(
                    blocks - at, Math.min(reference - inInterval, SEGMENT_BLOCKS - inInterval % SEGMENT_BLOCKS));
            int zeros = 0;
            while (zeros < room && map(samples, count, at + zeros) == 0) {
                zeros++;
            }
            int first = predicted && inInterval == 0 ? 1 : 0;
            if (zeros > 0) {
                begin(0, optionBits + 1, first, samples.get(at * block));
                unary(zeros <= REMAINDER_OF_SEGMENT ? zeros - 1 : zeros == room ? REMAINDER_OF_SEGMENT : zeros);
            } else {
                putBlock(first, samples.get(at * block));
            }
            at += Math.max(1, zeros);
        }
        return (position + 7) >>> 3;
    }

    /** Maps a block's prediction errors (section 4.4) and returns their sum. The last sample fills out the last block. */
    private long map(NumberSlot samples, int count, int number) {
        long sum = 0;
        for (int i = 0, at = number * block; i < block; i++, at++) {
            if (at >= count || (predicted && i == 0 && number % reference == 0)) {
                mapped[i] = 0;
            } else if (predicted) {
                long last = samples.get(at - 1) ^ bias;
                long error = (samples.get(at) ^ bias) - last;
                long margin = Math.min(last, Fit.mask(bits) - last);
                mapped[i] = Math.abs(error) > margin ? margin + Math.abs(error) : error << 1 ^ error >> 63;
            } else {
                mapped[i] = samples.get(at);
            }
            sum += mapped[i];
        }
        return sum;
    }

    /** Writes the mapped block, whose first value is no part of the code if {@code first} is 1. */
    private void putBlock(int first, long referenceSample) {
        int uncoded = (1 << optionBits) - 1;
        int best = uncoded;
        long least = (long) bits * (block - first);
        for (int lowBits = 0; lowBits < bits && lowBits + 1 < uncoded; lowBits++) {
            long cost = (lowBits + 1L) * (block - first);
            for (int i = first; i < block; i++) {
                cost += mapped[i] >>> lowBits;
            }
            if (cost < least) {
                least = cost;
                best = lowBits + 1;
            }
        }
        long pairedCost = 1;
        for (int i = 0; i < block; i += 2) {
            pairedCost += pair(i) + 1;
        }
        if (pairedCost < least) {
            begin(1, optionBits + 1, first, referenceSample);
            for (int i = 0; i < block; i += 2) {
                unary(pair(i));
            }
            return;
        }
        begin(best, optionBits, first, referenceSample);
        int lowBits = best == uncoded ? bits : best - 1;
        for (int i = first; best != uncoded && i < block; i++) {
            unary(mapped[i] >>> lowBits);
        }
        for (int i = first; i < block; i++) {
            put(mapped[i], lowBits);
        }
    }

    private long pair(int index) {
        long sum = Math.min(mapped[index] + mapped[index + 1], LARGEST_PAIR);
        return sum * (sum + 1) / 2 + mapped[index + 1];
    }

    private void begin(int option, int width, int references, long referenceSample) {
        put(option, width);
        put(referenceSample, references * bits);
    }

    private void unary(long zeros) {
        position += (int) zeros;
        put(1, 1);
    }

    private void put(long value, int width) {
        out.set(position, value, width);
        position += width;
    }
}
