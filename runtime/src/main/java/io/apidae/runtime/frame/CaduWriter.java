package io.apidae.runtime.frame;

import java.io.IOException;
import java.io.OutputStream;

/** Encodes each frame and puts a marker before it. A marker that is not whole bytes leaves bits over for the next. */
public final class CaduWriter implements FramePacker.Output {
    private final Marker marker;
    private final Codeblock block;
    private final OutputStream out;
    private final byte[] cadu;
    private int size;
    private int spare;
    private int spareBits;

    public CaduWriter(Marker marker, Codeblock block, OutputStream out) {
        this.marker = marker;
        this.block = block;
        this.out = out;
        cadu = new byte[Long.BYTES + block.bytes().length];
    }

    @Override
    public void write(byte[] frame, int frameSize) throws IOException {
        block.encode(frame);
        size = 0;
        for (int bit = marker.bits() - 1; bit >= 0; bit--) {
            append((int) (marker.pattern() >>> bit) & 1, 1);
        }
        for (byte value : block.bytes()) {
            append(value & 0xFF, 8);
        }
        out.write(cadu, 0, size);
    }

    /** Pads the bits left over to a byte. */
    @Override
    public void finish() throws IOException {
        if (spareBits > 0) {
            out.write(spare << (8 - spareBits));
            spareBits = 0;
        }
    }

    private void append(int value, int bits) {
        spare = (spare << bits) | value;
        spareBits += bits;
        if (spareBits >= 8) {
            spareBits -= 8;
            cadu[size++] = (byte) (spare >>> spareBits);
        }
    }
}
