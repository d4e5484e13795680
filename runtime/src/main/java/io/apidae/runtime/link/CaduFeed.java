package io.apidae.runtime.link;

import io.apidae.runtime.frame.FrameSynchronizer;
import io.apidae.runtime.symbol.BitSink;

/** Gives the bits recovered from symbols to the marker search. */
record CaduFeed(FrameSynchronizer cutter) implements BitSink {
    @Override
    public void accept(byte[] bytes, int length) {
        cutter.accept(bytes, 0, length);
    }

    @Override
    public void preview(byte[] bytes, int bits) {
        cutter.previewBits(bytes, bits);
    }

    @Override
    public void finish(byte[] bytes, int bits) {
        cutter.finishBits(bytes, bits);
    }

    @Override
    public boolean couldUse(long bytes) {
        return cutter.couldUse(bytes);
    }
}
