package io.apidae.runtime.symbol;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.FramePacker;
import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.iterative.IterativeCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Encodes frames as turbo or LDPC codewords behind their markers: each by itself, or marked and sliced. */
public final class CodewordWriter implements FramePacker.Output {
    private final CodewordBlock block;
    private final IterativeCode.Encoder encoder;
    private final SymbolWriter out;
    private final byte[] innerMarker;
    private final byte[] pattern;
    private final byte[] data;
    private final byte[] symbols;
    private int filled;

    /** The marker that goes before each frame is null unless the stream is sliced. */
    public CodewordWriter(CodewordBlock block, @Nullable Marker inner, SymbolWriter out) {
        this.block = block;
        this.out = out;
        encoder = block.code().newEncoder();
        pattern = block.pattern();
        data = new byte[block.codewords() * block.code().dataBytes()];
        symbols = new byte[block.symbols()];
        innerMarker = inner == null
                ? new byte[0]
                : Arrays.copyOfRange(
                        ByteBuffer.allocate(Long.BYTES).putLong(inner.pattern()).array(),
                        Long.BYTES - inner.bits() / Byte.SIZE,
                        Long.BYTES);
    }

    @Override
    public void write(byte[] frame, int size) throws IOException {
        append(innerMarker, innerMarker.length);
        append(frame, size);
    }

    /** Fills the last block with the start of a frame of zeros, whose marker confirms the frame before. */
    @Override
    public void finish() throws IOException {
        if (filled > 0) {
            append(innerMarker, Math.min(innerMarker.length, data.length - filled));
        }
        if (filled > 0) {
            Arrays.fill(data, filled, data.length, (byte) 0);
            encode();
        }
    }

    private void append(byte[] bytes, int length) throws IOException {
        int done = 0;
        while (done < length) {
            int count = Math.min(length - done, data.length - filled);
            System.arraycopy(bytes, done, data, filled, count);
            done += count;
            filled += count;
            if (filled == data.length) {
                encode();
            }
        }
    }

    private void encode() throws IOException {
        IterativeCode code = block.code();
        Arrays.fill(symbols, 0, block.markerSymbols(), (byte) 0);
        for (int i = 0; i < block.codewords(); i++) {
            encoder.encode(data, i * code.dataBytes(), symbols, block.markerSymbols() + i * code.symbols());
        }
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] ^= pattern[i];
        }
        filled = 0;
        out.writeBits(symbols);
    }
}
