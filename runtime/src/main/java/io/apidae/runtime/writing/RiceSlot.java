package io.apidae.runtime.writing;

import io.apidae.runtime.support.Checks;

/** The samples of a field in the code of CCSDS 121.0-B, and their stream. */
public final class RiceSlot extends NumberSlot {
    /** How many bytes of fill a writer tries, where the count depends on the field that holds the size. */
    public static final int MOST_FILL = 16;

    private final RiceEncoder encoder;
    private int encodedCount = -1;
    private int size;

    /** Makes an empty array; the arguments are those of {@code RiceDecoder}. */
    public RiceSlot(String name, int bits, boolean signed, int block, int reference, boolean predicted) {
        super(name);
        encoder = new RiceEncoder(bits, signed, block, reference, predicted);
    }

    /** Starts each reference interval on a byte, and returns this slot. */
    public RiceSlot padded() {
        encoder.pad();
        encodedCount = -1;
        return this;
    }

    /** Takes the restricted set of code options, and returns this slot. */
    public RiceSlot restricted() {
        encoder.restrict();
        encodedCount = -1;
        return this;
    }

    @Override
    public void set(int index, long bits) {
        super.set(index, bits);
        encodedCount = -1;
    }

    @Override
    void setLength(int count) {
        super.setLength(count);
        encodedCount = -1;
    }

    /** Returns the number of samples to write where the layout calls for so many. */
    public int samples(int count) {
        return stated ? length : Math.max(length, count);
    }

    /** Returns the bytes that so many samples take. */
    public int size(int count) {
        if (count != encodedCount) {
            if (Checks.isRunaway(count)) {
                throw new IllegalArgumentException(Draft.noCount(name));
            }
            size = encoder.encode(this, count);
            encodedCount = count;
        }
        return size;
    }

    /** Writes the stream of so many samples, filled out with zeros to so many bytes. */
    public void layDown(Draft out, int count, long bytes) {
        int needed = size(agree(out, count));
        int room = out.checked(name, bytes);
        if (needed > room) {
            out.disagree(name, needed, room, "bytes once coded");
        }
        for (int i = 0; i < needed; i++) {
            out.put(encoder.bytes()[i], 8);
        }
        out.skip(name, 8L * Math.max(0, room - needed));
    }
}
