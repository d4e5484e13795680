package io.apidae.runtime.frame;

import io.apidae.runtime.coding.Crc16;
import io.apidae.runtime.stream.Envelope;
import java.io.IOException;

/** Packs packets into a link's frames. Envelopes and the frames' optional parts are left zero. */
public abstract class FramePacker {
    /** Takes each finished frame, from the start of an array that is valid only during the call. */
    @FunctionalInterface
    public interface Output {
        void write(byte[] frame, int size) throws IOException;

        /** Writes what it holds back. More frames may follow. */
        default void finish() throws IOException {}
    }

    final FrameFormat format;
    private final FrameCounting counting;
    private final Output output;
    private final int[] counts;
    int frames;

    FramePacker(FrameFormat format, FrameCounting counting, Output output) {
        this.format = format;
        this.counting = counting;
        this.output = output;
        counts = new int[format.channels()];
    }

    public static FramePacker of(
            FrameFormat format, int spacecraft, FrameCounting counting, Envelope envelope, Output output) {
        if (format instanceof UslpFormat uslp && format.isVariable()) {
            return new VariablePacker(uslp, spacecraft, counting, envelope, output);
        }
        return format instanceof RawFormat
                ? new RawPacker(format, output)
                : new FixedPacker(format, spacecraft, counting, envelope, output);
    }

    public final void write(int channel, int map, byte[] packet, int offset, int length) throws IOException {
        int highest = format.channels() - (format.isFill(format.channels() - 1) ? 2 : 1);
        if (channel < 0 || channel > highest) {
            throw new IllegalArgumentException("virtual channel is " + channel + ", but must be 0 to " + highest);
        } else if (map < 0 || map >= Math.max(1, format.maps())) {
            throw new IllegalArgumentException(
                    "MAP is " + map + ", but must be 0" + (format.maps() > 0 ? " to " + (format.maps() - 1) : ""));
        }
        pack(channel, map, packet, offset, length);
    }

    abstract void pack(int channel, int map, byte[] packet, int offset, int length) throws IOException;

    /** Writes a frame of idle data on the highest channel, where there is such a thing. */
    public void writeIdleFrame() throws IOException {}

    /** Completes and writes every frame that was begun. */
    public void flush() throws IOException {
        output.finish();
    }

    /** Returns the count of a channel's next frame. */
    final int nextCount(int channel) {
        return switch (counting) {
            case CHANNEL -> counts[channel]++;
            case SHARED -> frames;
            case NONE -> 0;
        };
    }

    final void emit(byte[] frame, int size) throws IOException {
        if (format.fecf()) {
            FrameFormat.putWord(frame, size - 2, Crc16.compute(frame, 0, size - 2));
        }
        frames++;
        output.write(frame, size);
    }
}
