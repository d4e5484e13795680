package io.apidae.runtime;

import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;

/**
 * The base of every generated decoder: a flyweight over one packet, or over a message joined from several, which
 * keeps the primary header of its first. It copies nothing, so it is valid only while the bytes under it stay as they
 * are: to keep one, call its {@code copy()} or {@link #copyOf}. It is not thread-safe.
 */
public abstract class Packet implements Fields {
    private static final byte[] NONE = {};
    private static final Set<Status> DAMAGE = Set.of(Status.BAD_CRC, Status.BAD_CONSTANT);

    /** The array that holds the packet. */
    protected byte[] bytes = NONE;

    /** Where the primary header starts. */
    protected int offset;

    /** The packet's size in bytes. */
    protected int length;

    private final Fault fault = new Fault();
    private final boolean headerless;

    /** Makes a decoder that points at nothing yet. */
    protected Packet() {
        this(false);
    }

    /** Makes a decoder of packets that may have no primary header. Each field of it is then -1, or false. */
    protected Packet(boolean headerless) {
        this.headerless = headerless;
    }

    /** Returns the packet's name in the descriptor. */
    public abstract String packetName();

    /** Checks length, counts, constants and CRC, and notes where the fields of variable position lie. */
    protected abstract boolean check(Fault found);

    /** Points this decoder at a packet and checks it, allocating nothing. Fields can be read if it returns OK. */
    public final Status tryWrap(byte[] source, int sourceOffset, int sourceLength) {
        pointAt(source, sourceOffset, sourceLength);
        fault.clear();
        check(fault);
        Status status = fault.status();
        if (status != Status.OK) {
            // Reading a rejected packet fails, rather than giving numbers from beyond it.
            bytes = NONE;
        }
        return status;
    }

    /**
     * Wraps a packet despite some kinds of damage, to salvage what it holds. Fields can be read if it returns OK, and
     * never from outside the packet.
     *
     * @param tolerated the faults to pass over: {@code BAD_CRC}, {@code BAD_CONSTANT} or both. A wrong length never is.
     */
    public final Status tryWrap(byte[] source, int sourceOffset, int sourceLength, Set<Status> tolerated) {
        pointAt(source, sourceOffset, sourceLength);
        fault.clear();
        fault.tolerate(tolerated.contains(Status.BAD_CRC), tolerated.contains(Status.BAD_CONSTANT));
        boolean measured = check(fault);
        fault.tolerate(false, false);
        if (fault.status() != Status.OK) {
            bytes = NONE;
            return fault.status();
        }
        // A check that stopped early has not placed every field, so its fault must stand.
        return measured ? Status.OK : tryWrap(source, sourceOffset, sourceLength);
    }

    /**
     * Wraps a packet with every check but the costly one: Rice streams are not decoded, and reading their samples throws.
     *
     * @param onSkippedStream run for each stream that is passed over
     */
    public final Status tryWrapSkippingStreams(
            byte[] source, int sourceOffset, int sourceLength, Runnable onSkippedStream) {
        fault.skipStreams(onSkippedStream);
        try {
            return tryWrap(source, sourceOffset, sourceLength);
        } finally {
            fault.skipStreams(null);
        }
    }

    /**
     * Returns a packet of the same class that can be kept, or handed to another thread. It has its own bytes, and goes on
     * reading the settings and remembered packets of this moment.
     *
     * @throws IllegalStateException if the decoder holds no packet
     */
    public static Packet copyOf(Packet packet) {
        if (packet.bytes == NONE) {
            throw new IllegalStateException(packet.packetName() + " is not wrapped");
        }
        Packet copy = packet.newDecoder(Packet.class);
        byte[] own = Arrays.copyOfRange(packet.bytes, packet.offset, packet.offset + packet.length);
        // The packet may have been salvaged.
        if (copy.tryWrap(own, 0, own.length, DAMAGE) != Status.OK) {
            throw new IllegalStateException(packet.packetName() + " is no longer valid: " + copy.rejectionReason());
        }
        return copy;
    }

    /**
     * Points a decoder at a packet whatever is wrong with it, to show how far it makes sense. Only the fields ahead of
     * the fault can be trusted, and reading others may throw.
     *
     * @return why the fields could not all be placed, or nothing if they were
     */
    public static String wrapForDiagnosis(Packet decoder, byte[] source, int sourceLength) {
        decoder.pointAt(source, 0, sourceLength);
        decoder.fault.clear();
        decoder.fault.tolerate(true, true);
        boolean measured = decoder.check(decoder.fault);
        decoder.fault.tolerate(false, false);
        if (!measured && decoder.fault.status() == Status.OK) {
            decoder.check(decoder.fault);
        }
        return decoder.rejectionReason();
    }

    /** Returns a decoder of this class, over a snapshot of its mission. The parameter keeps it apart from accessors. */
    protected Packet newDecoder(Class<Packet> type) {
        throw new UnsupportedOperationException(packetName() + " cannot be copied; generate its class again");
    }

    /** Says why the last {@link #tryWrap} failed. */
    public final String rejectionReason() {
        return fault.reason(length);
    }

    /** Wraps a packet, or throws the reason why it is bad. */
    protected final void wrapOrThrow(byte[] source, int sourceOffset, int sourceLength) {
        Status status = tryWrap(source, sourceOffset, sourceLength);
        if (status != Status.OK) {
            throw new BadPacketException(status, packetName() + ": " + rejectionReason());
        }
    }

    /** Points this decoder at a packet unchecked, so that dispatch can read the fields that tell packets apart. */
    protected final void pointAt(byte[] source, int sourceOffset, int sourceLength) {
        Objects.checkFromIndexSize(sourceOffset, sourceLength, source.length);
        if (bytes != source) { // Spares the collector's write barrier.
            bytes = source;
        }
        offset = sourceOffset;
        length = sourceLength;
    }

    /** Finds where every field lies, so that dispatch can read one whose place varies. Returns whether it could. */
    protected final boolean measure(byte[] source, int sourceOffset, int sourceLength) {
        return tryWrap(source, sourceOffset, sourceLength, DAMAGE) == Status.OK;
    }

    /** Returns the array that holds the packet. */
    public final byte[] packetBytes() {
        return bytes;
    }

    /** Returns where the packet starts in {@link #packetBytes()}. */
    public final int packetOffset() {
        return offset;
    }

    /** Returns the size in bytes, primary header included. */
    public final int packetLength() {
        return length;
    }

    /** Returns the packet version number. */
    public final int packetVersion() {
        return headerless ? PrimaryHeader.ABSENT : PrimaryHeader.version(bytes, offset);
    }

    /** Returns 0 for telemetry, 1 for a telecommand. */
    public final int packetType() {
        return headerless ? PrimaryHeader.ABSENT : PrimaryHeader.type(bytes, offset);
    }

    /** Returns the secondary header flag. */
    public final boolean hasSecondaryHeader() {
        return !headerless && PrimaryHeader.hasSecondaryHeader(bytes, offset);
    }

    /** Returns the application process identifier, or -1 under {@code header: none}. */
    public final int apid() {
        return headerless ? PrimaryHeader.ABSENT : PrimaryHeader.apid(bytes, offset);
    }

    /** Returns 1 for the first packet of a group, 0 for a middle one, 2 for the last, and 3 for one that stands alone. */
    public final int sequenceFlags() {
        return headerless ? PrimaryHeader.ABSENT : PrimaryHeader.sequenceFlags(bytes, offset);
    }

    /** Returns the sequence count, from 0 to 16,383, or -1 under {@code header: none}. */
    public final int sequenceCount() {
        return headerless ? PrimaryHeader.ABSENT : PrimaryHeader.sequenceCount(bytes, offset);
    }

    /** Returns the name and the fields, with long arrays cut short. */
    @Override
    public final String toString() {
        return packetName() + (bytes == NONE ? "{not wrapped}" : FieldPrinter.print(this));
    }
}
