package io.apidae.runtime.symbol;

import java.io.IOException;
import java.io.OutputStream;

/** Writes bits as noise-free symbols: NRZ-M first, then the convolutional code. Either may be absent. */
public final class SymbolWriter extends OutputStream {
    private static final int BATCH = 256;

    private final SymbolFormat format;
    private final boolean nrzM;
    private final boolean convolutional;
    private final int g2Inversion;
    private final OutputStream out;
    private final byte[] symbols;
    private int count;

    // The bits sent so far, the latest lowest.
    private long history;

    public SymbolWriter(SymbolFormat format, boolean nrzM, boolean convolutional, boolean invertG2, OutputStream out) {
        this.format = format;
        this.nrzM = nrzM;
        this.convolutional = convolutional;
        this.out = out;
        g2Inversion = invertG2 ? 1 : 0;
        symbols = new byte[2 * BATCH * format.bits()];
    }

    @Override
    public void write(int value) throws IOException {
        encode(value);
        send();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; done += BATCH) {
            for (int i = done; i < Math.min(length, done + BATCH); i++) {
                encode(bytes[offset + i]);
            }
            send();
        }
    }

    private void encode(int value) {
        for (int bit = 7; bit >= 0; bit--) {
            history = (history << 1) | (((value >>> bit) ^ (nrzM ? history : 0)) & 1);
        }
        long first = convolutional ? PackedSymbols.g1(0, history) : history;
        long second = PackedSymbols.g2(0, history);
        for (int bit = 7; bit >= 0; bit--) {
            format.write(symbols, count++, (int) (first >>> bit) & 1);
            if (convolutional) {
                format.write(symbols, count++, ((int) (second >>> bit) & 1) ^ g2Inversion);
            }
        }
    }

    private void send() throws IOException {
        int length = count * format.bits() / 8;
        count = 0;
        out.write(symbols, 0, length);
    }
}
