package io.apidae.runtime.packet;

/**
 * Where a packet came from, and what is known of its place in the stream. A receiver reuses one, so it is valid only
 * during a call; {@link #copyFrom} keeps its values.
 */
public final class Origin {
    /** What a spacecraft, channel or offset is when it is not known. */
    public static final int UNKNOWN = -1;

    /** How a sequence count stands to those before it, of the same source, APID and type. */
    public enum Order {
        /** It is the first, or the next. */
        NEXT,
        /** It leaps forward, over packets that are missing. */
        GAP,
        /** The same bytes have come before. */
        REPEAT,
        /** It was overtaken by packets with higher counts. */
        LATE,
        /** The count begins anew. */
        RESTART,
        /** The count is that of the packet before, but the bytes are not. */
        UNCHANGED
    }

    private int spacecraft = UNKNOWN;
    private int channel = UNKNOWN;
    private int map = UNKNOWN;
    private boolean replay;
    private long inputOffset = UNKNOWN;
    private boolean confirmed = true;
    private Order order = Order.NEXT;
    private int missingBefore;
    private boolean headerless;

    /** Makes the origin of a confirmed packet that came in no frame. */
    public Origin() {}

    /** Returns the spacecraft id of the packet's frames, or {@link #UNKNOWN} if it came in none. */
    public int spacecraft() {
        return spacecraft;
    }

    /** Returns the virtual channel of the packet's frames, or {@link #UNKNOWN} if it came in none. */
    public int channel() {
        return channel;
    }

    /** Returns the multiplexer access point (MAP) of the packet's USLP frames, or {@link #UNKNOWN} if it came in none. */
    public int map() {
        return map;
    }

    /** Tells whether the packet came in AOS frames that have the replay flag. */
    public boolean isReplay() {
        return replay;
    }

    /** Returns where in the input the packet begins or, if it came in frames, where the first of them does. */
    public long inputOffset() {
        return inputOffset;
    }

    /**
     * Tells whether something bears out that the packet begins and ends where it seems to: the header after it, the end
     * of the input or of a frame's data or, for a handler, its own CRC. An unconfirmed packet may hold foreign bytes.
     */
    public boolean isConfirmed() {
        return confirmed;
    }

    /** Returns how the packet's sequence count stands to those before it. */
    public Order order() {
        return order;
    }

    /** Returns the counts that a {@linkplain Order#GAP gap} leaps over; otherwise 0. */
    public int missingBefore() {
        return missingBefore;
    }

    /** Tells whether the packet is a whole unit of its framing, with no primary header. */
    public boolean isHeaderless() {
        return headerless;
    }

    /** Returns the APID of the packet that this is the origin of, or -1 if it has no primary header. */
    public int apidOf(byte[] bytes, int offset) {
        return headerless ? PrimaryHeader.ABSENT : PrimaryHeader.apid(bytes, offset);
    }

    /** Sets whether the packet has no primary header. */
    public void setHeaderless(boolean hasNone) {
        headerless = hasNone;
    }

    /** Sets the source: a spacecraft id of up to 16 bits, a virtual channel of up to 6, and the replay flag. */
    public void setSource(int spacecraftId, int channelId, boolean isReplay) {
        spacecraft = spacecraftId;
        channel = channelId;
        replay = isReplay;
    }

    /** Sets the rest of the source: a MAP of up to 4 bits, or {@link #UNKNOWN}. */
    public void setMap(int mapId) {
        map = mapId;
    }

    /** Sets the offset in the input, and whether the packet is confirmed. */
    public void setPlace(long offset, boolean isConfirmed) {
        inputOffset = offset;
        confirmed = isConfirmed;
    }

    /** Sets how the sequence count stands. */
    public void setOrder(Order newOrder, int missing) {
        if (order != newOrder) { // Spares the collector's write barrier.
            order = newOrder;
        }
        missingBefore = missing;
    }

    /** Takes on every value of another. */
    public void copyFrom(Origin other) {
        setSource(other.spacecraft, other.channel, other.replay);
        setPlace(other.inputOffset, other.confirmed);
        setOrder(other.order, other.missingBefore);
        map = other.map;
        headerless = other.headerless;
    }

    /**
     * Returns a number that is equal for two packets if they have the same source, type and APID, and so share a
     * sequence count and may share a group.
     */
    public long sequenceKey(int apid, int type) {
        long source = ((map + 1L) << 25) | ((spacecraft + 1L) << 8) | ((channel + 1L) << 1) | (replay ? 1 : 0);
        return (source << 12) | ((long) type << 11) | PrimaryHeader.slot(apid);
    }
}
