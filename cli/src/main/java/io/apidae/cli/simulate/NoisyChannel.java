package io.apidae.cli.simulate;

import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Link;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Takes clean soft symbols, adds white Gaussian noise, and stores them in any of the forms of symbols. */
public final class NoisyChannel extends OutputStream {
    /** What a clean symbol is as a byte. It leaves room for noise of twice the signal before clipping. */
    private static final int AMPLITUDE = 40;

    private final InputKind kind;
    private final double codeRate;
    private final SplitMix64 random;
    private final OutputStream out;
    private final ByteBuffer stored = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
    private final boolean isBlockCoded;
    private double deviation;
    private double amplitude = AMPLITUDE;

    /** Hard symbols that do not fill a byte yet, behind a leading one. */
    private int hardBits = 1;

    /** Makes a channel that adds nothing until {@link #setEbN0} is called. */
    public NoisyChannel(Link link, InputKind kind, long seed, OutputStream out) {
        this.kind = kind;
        this.codeRate = link.codeRate();
        isBlockCoded = link.blockCode() != null;
        this.random = new SplitMix64(seed);
        this.out = out;
    }

    /** Sets the noise from now on, in decibels of energy for each bit into the convolutional, turbo or LDPC code over the noise's density. */
    public void setEbN0(double decibels) {
        deviation = Math.sqrt(1 / (2 * codeRate * StrictMath.pow(10, decibels / 10)));
        // Turbo and LDPC codes work in noise that would be clipped.
        amplitude = isBlockCoded ? Math.min(AMPLITUDE, 127 / (1 + 3 * deviation)) : AMPLITUDE;
    }

    @Override
    public void write(int symbol) throws IOException {
        write(new byte[] {(byte) symbol}, 0, 1);
    }

    @Override
    public void write(byte[] symbols, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            store(Integer.signum(symbols[i]) + deviation * random.normal());
            if (!stored.hasRemaining()) {
                drain();
            }
        }
        drain();
    }

    /** Pads hard symbols to a byte. */
    void finish() throws IOException {
        while (hardBits != 1) {
            store(0);
        }
        drain();
    }

    private void store(double value) {
        if (kind == InputKind.SOFT || kind == InputKind.SOFT_U8) {
            int signed = Math.max(-127, Math.min(127, (int) Math.rint(amplitude * value)));
            stored.put((byte) (kind == InputKind.SOFT ? signed : signed + 128));
        } else if (kind == InputKind.SOFT_F32) {
            stored.putFloat((float) value);
        } else {
            hardBits = (hardBits << 1) | (value > 0 ? 1 : 0);
            if (hardBits > 0xFF) {
                stored.put((byte) hardBits);
                hardBits = 1;
            }
        }
    }

    private void drain() throws IOException {
        out.write(stored.array(), 0, stored.position());
        stored.clear();
    }
}
