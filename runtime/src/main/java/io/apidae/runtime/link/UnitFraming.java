package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.frame.FrameReader;
import io.apidae.runtime.frame.UnitFrames;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;
import io.apidae.runtime.unit.LengthDelimiter;
import io.apidae.runtime.unit.LengthRule;
import io.apidae.runtime.unit.RecordDelimiter;
import io.apidae.runtime.unit.StuffedDelimiter;
import io.apidae.runtime.unit.Stuffing;
import io.apidae.runtime.unit.UnitDelimiter;
import io.apidae.runtime.unit.UnitPackets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;

/**
 * A stream that is cut into units by something other than the lengths of space packets. Between its prefix and suffix a
 * unit holds one packet with no primary header, space packets end to end, or one transfer frame. A size that is out of
 * range raises {@link IllegalArgumentException}.
 */
public final class UnitFraming extends PacketFraming {
    /** Each chunk that a receiver is given is a unit, as is a whole file or stream that it reads. */
    public static final UnitFraming DATAGRAM = new UnitFraming(0, null, null, SpaceFraming.PLAIN);

    /** The data frames of KISS, on any port, less their command byte. */
    public static final UnitFraming KISS = new UnitFraming(0, Stuffing.KISS, null, SpaceFraming.PLAIN);

    /** The frames of SLIP (RFC 1055). */
    public static final UnitFraming SLIP = new UnitFraming(0, Stuffing.SLIP, null, SpaceFraming.PLAIN);

    /** Units in consistent overhead byte stuffing, each followed by a zero. */
    public static final UnitFraming COBS = new UnitFraming(0, Stuffing.COBS, null, SpaceFraming.PLAIN);

    private final int size;
    private final @Nullable Stuffing stuffing;
    private final @Nullable LengthRule rule;
    private final SpaceFraming around;

    private UnitFraming(int size, @Nullable Stuffing stuffing, @Nullable LengthRule rule, SpaceFraming around) {
        this.size = size;
        this.stuffing = stuffing;
        this.rule = rule;
        this.around = around;
    }

    /** Returns records of so many bytes, their prefix and suffix included. */
    public static UnitFraming fixed(int size) {
        return new UnitFraming(
                SpaceFraming.within("record", size, 1, UnitDelimiter.MOST_BYTES), null, null, SpaceFraming.PLAIN);
    }

    /**
     * Returns units that begin with a marker and give their own length. The marker is part of the unit.
     *
     * @param markerSize its bytes, 0 to 8
     * @param at the byte of the unit at which the length lies
     * @param width the length's bytes, 1 to 4
     * @param add what to add to the length for the bytes of the whole unit
     */
    public static UnitFraming length(long marker, int markerSize, int at, int width, ByteOrder order, int add) {
        LengthRule rule = new LengthRule(
                marker,
                SpaceFraming.within("marker", markerSize, 0, Long.BYTES),
                SpaceFraming.within("the length's offset", at, markerSize, SpaceFraming.MOST_BYTES),
                SpaceFraming.within("length field", width, 1, Integer.BYTES),
                order.equals(ByteOrder.LITTLE_ENDIAN),
                add);
        if (markerSize < Long.BYTES && marker >>> (8 * markerSize) != 0) {
            throw new IllegalArgumentException("the marker is wider than its " + markerSize + " bytes");
        }
        return new UnitFraming(0, null, rule, SpaceFraming.PLAIN);
    }

    /** Returns the same with the file header, prefix, suffix and version rule of a framing that has no alignment. */
    public UnitFraming with(SpaceFraming bytesAround) {
        if (bytesAround.align() > 1) {
            throw new IllegalArgumentException("only space framing takes an alignment");
        }
        return new UnitFraming(size, stuffing, rule, bytesAround);
    }

    /** Returns what lies ahead of the file, and around what each unit holds. */
    public SpaceFraming around() {
        return around;
    }

    /** Tells whether only the chunks of input show where units end. */
    public boolean isDatagram() {
        return size == 0 && stuffing == null && rule == null;
    }

    @Override
    public int fileHeader() {
        return around.fileHeader();
    }

    /** Returns the fewest bytes that a unit holds between its prefix and suffix. */
    public int leastPacketSize() {
        return Math.max(1, (rule == null ? size : rule.head()) - around.prefix() - around.suffix());
    }

    /**
     * Fills in the marker and the length, as far as they lie in a packet that is to be a unit by itself.
     *
     * @throws IllegalArgumentException if no unit can hold it
     */
    public void stamp(byte[] packet, int offset, int length) {
        int whole = around.prefix() + length + around.suffix();
        if (size > 0 && whole > size) {
            throw new IllegalArgumentException("it takes " + whole + " bytes, but a record has " + size);
        } else if (rule != null) {
            rule.stamp(packet, offset - around.prefix(), whole, offset, offset + length);
        }
    }

    /**
     * Writes one packet or frame as a unit. Zeros fill the prefix, the suffix and the rest of a record.
     *
     * @throws IllegalArgumentException if no unit can hold it, or the marker and length within it are wrong
     */
    public void write(byte[] packet, int offset, int length, OutputStream out) throws IOException {
        int start = around.prefix();
        byte[] unit = new byte[Math.max(size, start + length + around.suffix())];
        System.arraycopy(packet, offset, unit, start, length);
        stamp(unit, start, length);
        if (rule != null) {
            rule.stamp(unit, 0, unit.length, 0, unit.length);
            if (!Arrays.equals(unit, start, start + length, packet, offset, offset + length)) {
                throw new IllegalArgumentException("the framing's marker and length lie over other values");
            }
        }
        if (stuffing == null) {
            out.write(unit);
        } else {
            stuffing.write(unit, out);
        }
    }

    /** Returns its name, as {@code --framing} spells it. */
    @Override
    public String toString() {
        if (stuffing != null) {
            return stuffing.name().toLowerCase(Locale.ROOT);
        }
        return rule != null ? "length" : size > 0 ? "fixed:" + size : "datagram";
    }

    @Override
    Envelope envelope(int recordHeaderSize) {
        return around.envelope(recordHeaderSize);
    }

    @Override
    Delimiter newDelimiter(
            int recordHeaderSize, boolean prompt, PacketSink sink, PacketCounter counter, ReceiverCounters counters) {
        return newDelimiter(
                new UnitPackets(envelope(recordHeaderSize), recordHeaderSize, size > 0, sink, counter, counters),
                counters);
    }

    @Override
    Delimiter newDelimiter(FrameReader frames, ReceiverCounters counters) {
        return newDelimiter(new UnitFrames(envelope(0), frames, counters), counters);
    }

    private Delimiter newDelimiter(UnitSink units, ReceiverCounters counters) {
        if (stuffing != null) {
            return new StuffedDelimiter(stuffing, units, counters);
        }
        return rule == null ? new RecordDelimiter(size, units, counters) : new LengthDelimiter(rule, units, counters);
    }
}
