package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.coding.ReedSolomon;

/** What follows a sync marker: a frame and its Reed-Solomon parity, randomized. Either coding may be absent. */
public final class Codeblock {
    private final @Nullable ReedSolomon code;
    private final Randomization randomization;
    private final byte[] bytes;
    private final byte[] scratch;

    // What the last correction changed in the first two bytes, above what it changed in the last two.
    private int edgeChanges;

    public Codeblock(int frameSize, @Nullable ReedSolomon code, Randomization randomization) {
        this.code = code;
        this.randomization = randomization;
        bytes = new byte[code == null ? frameSize : code.blockSize()];
        scratch = new byte[code == null ? 0 : bytes.length];
    }

    /** The working copy, which begins with the frame. */
    byte[] bytes() {
        return bytes;
    }

    int paritySize() {
        return code == null ? 0 : code.blockSize() - code.dataSize();
    }

    void encode(byte[] frame) {
        System.arraycopy(frame, 0, bytes, 0, frame.length);
        if (code != null) {
            code.encode(bytes, 0);
        }
        randomization.apply(bytes);
    }

    /** Returns the number of symbols corrected, or {@link ReedSolomon#UNCORRECTABLE}. */
    int decode(byte[] input, long bit, boolean inverted) {
        Marker.extract(input, bit, inverted, bytes);
        edgeChanges = 0;
        if (isConstant()) {
            return ReedSolomon.UNCORRECTABLE;
        }
        randomization.apply(bytes);
        if (code == null) {
            return 0;
        }
        int edges = edges();
        int corrected = code.decode(bytes, 0);
        edgeChanges = edges ^ edges();
        return corrected;
    }

    /**
     * The code is cyclic and the randomizer's sequence is a codeword, so a block read a few bytes early or late is
     * "corrected" into a frame that was never sent. The bytes changed then include its first or its last.
     */
    boolean mayBeMisaligned() {
        return edgeChanges != 0;
    }

    /** Tells whether it changed the last bytes, as it does in a block that was read late. */
    boolean wasTailCorrected() {
        return (edgeChanges & 0xFFFF) != 0;
    }

    /** Tells whether the block, as corrected, is what a dead line gives. */
    boolean isDeadLine() {
        randomization.apply(bytes);
        boolean isDead = isConstant();
        randomization.apply(bytes);
        return isDead;
    }

    /** Given the same input again, counts the bytes before the first two in a row that needed no correction. */
    int correctedAtHead(byte[] input, long bit, boolean inverted) {
        Marker.extract(input, bit, inverted, scratch);
        randomization.apply(scratch);
        int run = 0;
        while (run < bytes.length - 1 && (scratch[run] != bytes[run] || scratch[run + 1] != bytes[run + 1])) {
            run++;
        }
        return run;
    }

    /** What the block would have been corrected into, had it been read some bytes later. */
    byte[] readLater(int shift) {
        randomization.apply(bytes);
        System.arraycopy(bytes, shift, scratch, 0, bytes.length - shift);
        System.arraycopy(bytes, 0, scratch, bytes.length - shift, shift);
        randomization.apply(bytes);
        randomization.apply(scratch);
        return scratch;
    }

    private int edges() {
        return (FrameFormat.word(bytes, 0) << 16) | FrameFormat.word(bytes, bytes.length - 2);
    }

    /** A dead line is a codeword too, randomized or not. */
    private boolean isConstant() {
        for (byte value : bytes) {
            if (value != bytes[0]) {
                return false;
            }
        }
        return true;
    }
}
