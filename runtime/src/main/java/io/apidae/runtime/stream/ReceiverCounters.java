package io.apidae.runtime.stream;

/** The counts that the stages of one receiver share. Sequence counts are kept by channel and by APID instead. */
public final class ReceiverCounters {
    private static final int MAX_RANGES = 32;

    public long frames;
    public long framesUncorrectable;
    public long framesForeign;
    public long symbolsCorrected;

    public long idleBytes;
    public long overheadBytes;
    public long discardedBytes;

    /** Markers, like the gaps between CADUs, need not be whole bytes. */
    public long markerBits;

    /** Bytes of the input that no cutter was given. */
    public long fileHeaderBytes;

    /** The bytes of the file that lie ahead of the input. */
    public long startOffset;

    public Expansion expansion = Expansion.NONE;

    private long skippedBits;
    private final long[] rangeStarts = new long[MAX_RANGES];
    private final long[] rangeEnds = new long[MAX_RANGES];
    private int ranges;
    private boolean locked;
    private long lockLosses;

    /** Records whether frames are being found where they are due. */
    public void setLocked(boolean now) {
        lockLosses += locked && !now ? 1 : 0;
        locked = now;
    }

    public boolean isLocked() {
        return locked;
    }

    public long lockLosses() {
        return lockLosses;
    }

    /** Records input that belongs to no frame or packet. */
    public void skip(long cutterBit, long bits) {
        long startBit = cutterBit + 8 * ((fileHeaderBytes + startOffset) * expansion.output() / expansion.input());
        skippedBits += bits;
        if (ranges > 0 && rangeEnds[ranges - 1] == startBit) {
            rangeEnds[ranges - 1] += bits;
        } else if (bits > 0 && ranges < MAX_RANGES) {
            rangeStarts[ranges] = startBit;
            rangeEnds[ranges++] = startBit + bits;
        }
    }

    /** Returns where in the input one of the delimiter's bytes lay. */
    public long inputOffset(long cutterOffset) {
        return expansion.inInput(cutterOffset) + fileHeaderBytes + startOffset;
    }

    /** The odd bits of markers count here, so that the classes add up to whole bytes. */
    public long skippedBytes() {
        return (skippedBits + markerBits % 8) / 8;
    }

    public int ranges() {
        return ranges;
    }

    public long rangeOffset(int index) {
        return rangeStarts[index] / 8;
    }

    /** The number of bytes that a skipped range touches. */
    public long rangeLength(int index) {
        return (rangeEnds[index] + 7) / 8 - rangeOffset(index);
    }
}
