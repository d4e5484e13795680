package io.apidae.runtime.link;

import io.apidae.runtime.frame.FrameSynchronizer;
import io.apidae.runtime.symbol.BitSink;

/** Gives the bits recovered from symbols to the marker search. */
record CaduFeed(FrameSynchronizer delimiter) implements BitSink {
    @Override
    public void accept(byte[] bytes, int length) {
        delimiter.accept(bytes, 0, length);
    }

    @Override
    public void preview(byte[] bytes, int bits) {
        delimiter.previewBits(bytes, bits);
    }

    @Override
    public void finish(byte[] bytes, int bits) {
        delimiter.finishBits(bytes, bits);
    }

    @Override
    public boolean couldUse(long bytes) {
        return delimiter.couldUse(bytes);
    }
}
