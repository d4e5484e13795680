package io.apidae.runtime.link;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.frame.FrameDelimiter;
import io.apidae.runtime.frame.FrameFormat;
import io.apidae.runtime.frame.FrameReader;
import io.apidae.runtime.frame.RawFormat;
import io.apidae.runtime.frame.UnitFrames;
import io.apidae.runtime.frame.VariableDelimiter;
import io.apidae.runtime.framing.PacketSynchronizer;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.unit.RecordDelimiter;

/**
 * Space packets, told apart by the lengths in their headers. Each may have other bytes around it, which are passed over.
 * A size that is out of range raises {@link IllegalArgumentException}.
 */
public final class SpaceFraming extends PacketFraming {
    /** Packets end to end, and nothing else. */
    public static final SpaceFraming PLAIN = new SpaceFraming(0, 0, 0, 1, false);

    static final int MOST_BYTES = 65_536;

    private final int fileHeader;
    private final int prefix;
    private final int suffix;
    private final int align;
    private final boolean anyVersion;

    private SpaceFraming(int fileHeader, int prefix, int suffix, int align, boolean anyVersion) {
        this.fileHeader = within("file header", fileHeader, 0, Integer.MAX_VALUE);
        this.prefix = within("prefix", prefix, 0, MOST_BYTES);
        this.suffix = within("suffix", suffix, 0, MOST_BYTES);
        this.align = within("alignment", align, 1, MOST_BYTES);
        this.anyVersion = anyVersion;
    }

    /** Returns the same with so many bytes at the start of each file. */
    public SpaceFraming withFileHeader(int bytes) {
        return new SpaceFraming(bytes, prefix, suffix, align, anyVersion);
    }

    /** Returns the same with 0 to 65,536 bytes ahead of each packet. */
    public SpaceFraming withPrefix(int bytes) {
        return new SpaceFraming(fileHeader, bytes, suffix, align, anyVersion);
    }

    /** Returns the same with 0 to 65,536 bytes after each packet. */
    public SpaceFraming withSuffix(int bytes) {
        return new SpaceFraming(fileHeader, prefix, bytes, align, anyVersion);
    }

    /** Returns the same with prefix, packet and suffix together padded to a multiple of 1 to 65,536 bytes. */
    public SpaceFraming withAlign(int bytes) {
        return new SpaceFraming(fileHeader, prefix, suffix, bytes, anyVersion);
    }

    /** Returns the same for packets whose version bits need not be 0. */
    public SpaceFraming withAnyVersion() {
        return new SpaceFraming(fileHeader, prefix, suffix, align, true);
    }

    @Override
    public int fileHeader() {
        return fileHeader;
    }

    /** Returns the bytes ahead of each packet. */
    public int prefix() {
        return prefix;
    }

    /** Returns the bytes after each packet. */
    public int suffix() {
        return suffix;
    }

    /** Returns the multiple of bytes that each packet is padded to, with its prefix and suffix. */
    public int align() {
        return align;
    }

    /** Tells whether the version bits may be other than 0. */
    public boolean takesAnyVersion() {
        return anyVersion;
    }

    @Override
    Envelope envelope(int recordHeaderSize) {
        return new Envelope(prefix + recordHeaderSize, suffix, align, anyVersion);
    }

    @Override
    Delimiter newDelimiter(
            int recordHeaderSize, boolean prompt, PacketSink sink, PacketCounter counter, ReceiverCounters counters) {
        return new PacketSynchronizer(envelope(recordHeaderSize), recordHeaderSize, prompt, sink, counter, counters);
    }

    @Override
    Delimiter newDelimiter(FrameReader frames, ReceiverCounters counters) {
        FrameFormat format = frames.format();
        if (format instanceof RawFormat) {
            return new RecordDelimiter(
                    envelope(0).around(format.size()), new UnitFrames(envelope(0), frames, counters), counters);
        }
        return format.isVariable()
                ? new VariableDelimiter(envelope(0), frames, counters)
                : new FrameDelimiter(envelope(0), frames, counters);
    }

    static int within(String what, int bytes, int least, int most) {
        if (bytes < least || bytes > most) {
            throw new IllegalArgumentException(what + " is " + bytes + " bytes, but must be " + least + " to " + most);
        }
        return bytes;
    }
}
