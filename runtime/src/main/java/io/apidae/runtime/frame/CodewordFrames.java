package io.apidae.runtime.frame;

import io.apidae.runtime.stream.ReceiverCounters;

/** Takes each codeword's data as one frame. */
public final class CodewordFrames implements CodewordSink {
    private final FrameReader reader;
    private final ReceiverCounters counters;
    private final boolean isRandomized;

    public CodewordFrames(FrameReader reader, boolean isRandomized, ReceiverCounters counters) {
        this.reader = reader;
        this.isRandomized = isRandomized;
        this.counters = counters;
    }

    @Override
    public void accept(byte[] data, int from, int corrected, long offset) {
        int size = reader.format().size();
        // A dead line is a codeword too.
        if (reader.isSound(data, from) && (isRandomized || !PacketAssembler.isFill(data, from, from + size))) {
            reader.accept(data, from, size, corrected, offset);
        } else {
            spoil();
            counters.discardedBytes += size;
        }
    }

    @Override
    public void spoil() {
        counters.framesUncorrectable++;
    }
}
