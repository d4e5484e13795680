package io.apidae.runtime.symbol;

import io.apidae.runtime.stream.Expansion;

/**
 * Turns symbols into bits. It works on groups at fixed places in the stream, so that where the chunks were cut changes
 * nothing.
 */
public abstract class SymbolDecoder {
    static final int GROUP = 128;

    final SymbolFormat format;
    final BitOutput output;
    final ErrorMeter meter = new ErrorMeter();

    private final byte[] partial;
    private int held;
    private long received;

    SymbolDecoder(SymbolFormat format, BitOutput output) {
        this.format = format;
        this.output = output;
        partial = new byte[GROUP * format.bits() / 8];
    }

    /** Takes a whole group, in the input's format. */
    abstract void take(byte[] input, int offset);

    /** Pushes out all it can, given the start of a group. Unless the input has ended, that group will come again. */
    abstract void drain(byte[] input, int symbols, boolean ended);

    public abstract Expansion expansion();

    public final void accept(byte[] bytes, int offset, int length) {
        received += length;
        int at = offset;
        int end = offset + length;
        if (held > 0) {
            int count = Math.min(partial.length - held, length);
            System.arraycopy(bytes, at, partial, held, count);
            held += count;
            at += count;
            if (held < partial.length) {
                return;
            }
            take(partial, 0);
        }
        for (; end - at >= partial.length; at += partial.length) {
            take(bytes, at);
        }
        held = end - at;
        System.arraycopy(bytes, at, partial, 0, held);
    }

    public final void flush() {
        drain(partial, 8 * held / format.bits(), false);
    }

    public final void finish() {
        drain(partial, 8 * held / format.bits(), true);
        output.finish();
    }

    public final long received() {
        return received;
    }

    public final ErrorMeter meter() {
        return meter;
    }
}
