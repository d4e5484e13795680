package io.apidae.runtime.frame;

import io.apidae.runtime.stream.ReceiverCounters;
import java.util.Arrays;

/**
 * Finds marked frames in a stream that was sliced into codewords (CCSDS 131.0-B, section 8). The slices have no errors,
 * but whole blocks of them can go missing unseen, so a frame waits for the marker after it. Positions are bits of the
 * buffer.
 */
public final class SlicedFrames implements CodewordSink {
    private static final int MOST_PADDED_SLICES = 8;

    private final Marker marker;
    private final FrameReader reader;
    private final ReceiverCounters counters;
    private final int slice;
    private final int unit;
    private final byte[] frame;
    private final byte[] buffer;

    /** Where in the input the latest slices' blocks began. */
    private final long[] offsets;

    /** A block's worth of the latest slices. */
    private final byte[][] recent;

    private long slices;
    private int size;
    private int position;
    private int corrected;
    private boolean inStep;

    // Since the last frame was taken: the bits of the stream that a failure has cost, and the frames counted for them.
    private long lostBits;
    private long lostFrames;

    public SlicedFrames(int slice, int codewords, Marker marker, FrameReader reader, ReceiverCounters counters) {
        this.slice = slice;
        this.marker = marker;
        this.reader = reader;
        this.counters = counters;
        frame = new byte[reader.format().size()];
        unit = marker.bits() + Byte.SIZE * frame.length;
        buffer = new byte[frame.length + (MOST_PADDED_SLICES + 1) * slice + 4 * Long.BYTES];
        offsets = new long[buffer.length / slice + 2];
        recent = new byte[codewords][slice];
    }

    @Override
    public void accept(byte[] data, int from, int symbolsCorrected, long offset) {
        int used = position / Byte.SIZE;
        System.arraycopy(buffer, used, buffer, 0, size - used);
        System.arraycopy(data, from, buffer, size - used, slice);
        size += slice - used;
        position %= Byte.SIZE;
        if (!reader.format().fecf() && repeats(data, from)) {
            breakAtMarker();
        }
        System.arraycopy(data, from, recent[(int) (slices % recent.length)], 0, slice);
        offsets[(int) (slices++ % offsets.length)] = offset;
        corrected += symbolsCorrected;
        cut(false, true);
    }

    /** Tells whether a slice has just come before, and not a whole number of frames ago. */
    private boolean repeats(byte[] data, int from) {
        for (int back = 1; back <= Math.min(slices, recent.length); back++) {
            byte[] earlier = recent[(int) ((slices - back) % recent.length)];
            if (Byte.SIZE * slice * back % unit != 0 && Arrays.equals(earlier, 0, slice, data, from, from + slice)) {
                return true;
            }
        }
        return false;
    }

    /** A marker shows that the repeat is of a block. That may make up for a lost one, so the frame in hand is not sound. */
    private void breakAtMarker() {
        int last = Byte.SIZE * size - marker.bits();
        int found = (int) marker.find(buffer, Math.max(position, Byte.SIZE * (size - slice)), last, 0);
        if (found <= last) {
            counters.framesUncorrectable += inStep ? 1 : 0;
            inStep = false;
            dropTo(found);
        }
    }

    @Override
    public void spoil() {
        cut(true, false);
        long begun = lostBits > 0 || inStep ? 8L * size - position : 0;
        long before = lostBits;
        dropAll();
        lostBits = before + begun + 8L * slice;
        long touched = (lostBits + unit - 1) / unit;
        counters.framesUncorrectable += touched - lostFrames;
        lostFrames = touched;
    }

    @Override
    public void interrupt() {
        flush();
        dropAll();
    }

    @Override
    public void flush() {
        cut(true, true);
    }

    @Override
    public int bytesHeld() {
        return size - position / Byte.SIZE;
    }

    private void cut(boolean hasStopped, boolean mayBePadded) {
        int last = Byte.SIZE * size - marker.bits();
        while (position <= last) {
            if (marker.distance(buffer, position) != 0) {
                inStep = false;
                dropTo((int) marker.find(buffer, position + 1L, last, 0));
                continue;
            }
            int end = position + unit;
            if (end > last && (!hasStopped || end > Byte.SIZE * size)) {
                return;
            }
            Marker.extract(buffer, (long) position + marker.bits(), false, frame);
            boolean isFollowed = end > last || marker.distance(buffer, end) == 0;
            // What follows the last frame is padding, which has no marker and ends with its block.
            if (!isFollowed
                    && !reader.format().fecf()
                    && inStep
                    && mayBePadded
                    && last - end < Byte.SIZE * MOST_PADDED_SLICES * slice
                    && marker.find(buffer, position + 1L, last, 0) > last) {
                if (!hasStopped) {
                    return;
                }
                isFollowed = true;
            }
            boolean isFill = PacketAssembler.isFill(frame, 0, frame.length);
            if (!isFill && (isFollowed || reader.format().fecf()) && reader.isSound(frame, 0)) {
                take(end);
            } else {
                counters.framesUncorrectable += !isFill && (inStep || isFollowed) ? 1 : 0;
                inStep = false;
                dropTo(position + 1);
            }
        }
    }

    private void take(int end) {
        long first = slices - 1 - (size - 1 - position / Byte.SIZE) / slice;
        counters.overheadBytes += end / Byte.SIZE - position / Byte.SIZE - frame.length;
        position = end;
        inStep = true;
        lostBits = 0;
        lostFrames = 0;
        reader.accept(frame, 0, frame.length, corrected, offsets[(int) (first % offsets.length)]);
        corrected = 0;
    }

    private void dropAll() {
        dropTo(Byte.SIZE * size);
        inStep = false;
    }

    private void dropTo(int next) {
        counters.discardedBytes += next / Byte.SIZE - position / Byte.SIZE;
        lostBits += lostBits > 0 ? next - position : 0;
        position = next;
    }
}
