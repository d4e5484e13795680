package io.apidae.reader.detect;

import io.apidae.runtime.symbol.BitSink;
import io.apidae.runtime.symbol.ConvolutionalDecoder;
import io.apidae.runtime.symbol.PuncturedDecoder;
import io.apidae.runtime.symbol.Puncturing;
import io.apidae.runtime.symbol.SymbolDecoder;
import io.apidae.runtime.symbol.SymbolFormat;
import java.io.ByteArrayOutputStream;

/** Turns symbols into packed bits, with no knowledge of a link. */
final class SymbolBits {
    private SymbolBits() {}

    /** Returns the symbols' signs, in either polarity. */
    static byte[] signs(byte[] symbols, SymbolFormat format) {
        if (format == SymbolFormat.BITS) {
            return symbols;
        }
        // The sign of a little-endian float is in its last byte.
        int size = format.bits() / Byte.SIZE;
        byte[] bits = new byte[symbols.length / size / Byte.SIZE];
        for (int i = 0; i < Byte.SIZE * bits.length; i++) {
            bits[i / Byte.SIZE] |= (byte) ((symbols[(i + 1) * size - 1] & 0x80) >>> i % Byte.SIZE);
        }
        return bits;
    }

    /** Undoes the convolutional code, and perhaps NRZ-M. The decoder finds the orientation, and with it the sense of G2. */
    static byte[] decoded(byte[] symbols, SymbolFormat format, Puncturing puncturing, boolean nrzM) {
        ByteArrayOutputStream bits = new ByteArrayOutputStream();
        BitSink sink = new BitSink() {
            @Override
            public void accept(byte[] bytes, int length) {
                bits.write(bytes, 0, length);
            }

            @Override
            public void preview(byte[] bytes, int count) {}

            @Override
            public void finish(byte[] bytes, int count) {
                bits.write(bytes, 0, count > 0 ? 1 : 0);
            }

            @Override
            public boolean couldUse(long bytes) {
                return false;
            }
        };
        SymbolDecoder decoder = puncturing == Puncturing.NONE
                ? new ConvolutionalDecoder(format, true, nrzM, true, sink)
                : PuncturedDecoder.forSearch(format, puncturing, nrzM, sink);
        decoder.accept(symbols, 0, symbols.length);
        decoder.finish();
        return bits.toByteArray();
    }

    static byte[] fromNrzM(byte[] levels) {
        byte[] bits = new byte[levels.length];
        for (int i = 0; i < levels.length; i++) {
            int before = i == 0 ? 0 : levels[i - 1] << 7;
            bits[i] = (byte) (levels[i] ^ (before | (levels[i] & 0xFF) >>> 1));
        }
        return bits;
    }
}
