package io.apidae.runtime.symbol;

import io.apidae.runtime.annotation.Nullable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes bits as noise-free symbols: NRZ-M first, then the convolutional code. Either may be absent. */
public final class SymbolWriter extends OutputStream {
    private static final int BATCH = 4096;

    private final SymbolFormat format;
    private final boolean nrzM;
    private final int g2Inversion;
    private final OutputStream out;
    private final byte[] symbols;

    /** For each symbol of a period of the code at rate 1/2, whether it is sent; empty with no code. */
    private final boolean[] sent;

    private int phase;
    private int count;
    // The bits sent so far, the latest lowest.
    private long history;

    /** The puncturing is null where there is no convolutional code. */
    public SymbolWriter(
            SymbolFormat format, boolean nrzM, @Nullable Puncturing code, boolean invertG2, OutputStream out) {
        this.format = format;
        this.nrzM = nrzM;
        this.out = out;
        g2Inversion = invertG2 ? 1 : 0;
        symbols = new byte[(BATCH / Byte.SIZE + 1) * format.bits()];
        sent = new boolean[code == null ? 0 : 2 * code.bits()];
        for (int place : code == null ? new int[0] : code.places()) {
            sent[place] = true;
        }
    }

    @Override
    public void write(int value) throws IOException {
        encodeByte(value);
        send();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            encodeByte(bytes[i]);
        }
        send();
    }

    /** Writes bits that have a byte each. */
    void writeBits(byte[] bits) throws IOException {
        for (byte bit : bits) {
            encode(bit);
        }
        send();
    }

    /** Pads hard symbols to a byte. */
    public void finish() throws IOException {
        while (count % Byte.SIZE * format.bits() % Byte.SIZE != 0) {
            format.write(symbols, count++, 0);
        }
        send();
    }

    private void encodeByte(int value) throws IOException {
        for (int bit = 7; bit >= 0; bit--) {
            encode(value >>> bit);
        }
    }

    private void encode(int bit) throws IOException {
        history = (history << 1) | ((bit ^ (nrzM ? history : 0)) & 1);
        if (sent.length == 0) {
            format.write(symbols, count++, (int) history & 1);
        } else {
            if (sent[phase]) {
                format.write(symbols, count++, (int) PackedSymbols.g1(0, history) & 1);
            }
            if (sent[phase + 1]) {
                format.write(symbols, count++, ((int) PackedSymbols.g2(0, history) & 1) ^ g2Inversion);
            }
            phase = phase + 2 == sent.length ? 0 : phase + 2;
        }
        if (count >= BATCH) {
            send();
        }
    }

    /** Hard symbols that do not fill a byte stay behind. */
    private void send() throws IOException {
        int length = count * format.bits() / Byte.SIZE;
        count -= length * Byte.SIZE / format.bits();
        out.write(symbols, 0, length);
        symbols[0] = symbols[length];
    }
}
