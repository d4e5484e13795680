package io.apidae.runtime.frame;

import java.util.Map;

/** Where things lie in a link's transfer frames. There is a subclass for each type of frame. */
public abstract sealed class FrameFormat permits TmFormat, AosFormat, UslpFormat, RawFormat {
    static final int HEADER_SIZE = 6;

    /** What {@link #mendHeader} gives for a header that is beyond repair. */
    static final int UNCORRECTABLE = -1;

    static final int OCF_SIZE = 4;

    private final int size;
    private final boolean fecf;
    private final ChannelFormat usual;
    private final Map<Integer, ChannelFormat> channels;

    FrameFormat(int size, boolean fecf, ChannelFormat usual, Map<Integer, ChannelFormat> channels) {
        this.size = size;
        this.fecf = fecf;
        this.usual = usual;
        this.channels = Map.copyOf(channels);
    }

    /** The whole frame, in bytes; the longest, if they vary. */
    public final int size() {
        return size;
    }

    /** Tells whether each frame gives its own length. */
    public boolean isVariable() {
        return false;
    }

    /** The number of spacecraft ids. */
    public int spacecraftIds() {
        return 1 << 10;
    }

    /** The number of MAPs in a virtual channel; 0 where there is no such thing. */
    public int maps() {
        return 0;
    }

    /** Tells whether frames end in a CRC. */
    public final boolean fecf() {
        return fecf;
    }

    /** The number of virtual channels. */
    public abstract int channels();

    /** The bytes left for packets in a channel's frames, as they are written. */
    public final int zoneSize(int channel) {
        ChannelFormat options = of(channel);
        return zoneEnd(options, options.ocf()) - zoneStart(options);
    }

    final ChannelFormat of(int channel) {
        return channels.getOrDefault(channel, usual);
    }

    final int zoneEnd(ChannelFormat options, boolean hasOcf) {
        return size - options.securityTrailer() - (hasOcf ? OCF_SIZE : 0) - (fecf ? 2 : 0);
    }

    /** The most bytes of a frame that are read to tell its source, size and count. */
    int headerSize() {
        return Math.min(size, HEADER_SIZE + 2);
    }

    /** Returns a frame's size, or 0 if only what holds the frame can tell. */
    int sizeOf(byte[] bytes, int frame) {
        return size;
    }

    /** Tells whether a frame has less than the usual header. */
    boolean isTruncated(byte[] bytes, int frame) {
        return false;
    }

    final boolean hasFecf(byte[] bytes, int frame) {
        return fecf && !isTruncated(bytes, frame);
    }

    /** Where the packets begin in a frame that is written. */
    abstract int zoneStart(ChannelFormat options);

    /** Returns the spacecraft id, or -1 if the frame is of another version. */
    abstract int spacecraft(byte[] bytes, int frame);

    /** Returns the part of a spacecraft id that the first issues of the standard had room for. */
    int shortId(int spacecraft) {
        return spacecraft;
    }

    abstract int channel(byte[] bytes, int frame);

    /** Tells whether a frame is of its channel's second stream, which may count by itself: replayed, or expedited. */
    boolean isTwin(byte[] bytes, int frame) {
        return false;
    }

    /** Tells whether a channel is reserved for fill, whose count need not run. */
    boolean isFill(int channel) {
        return false;
    }

    /** Returns the bits of a frame's count that are followed, or 0 if it has none. */
    abstract int countBits(byte[] bytes, int frame);

    abstract int count(byte[] bytes, int frame);

    /** Returns the count of all the spacecraft's frames, or -1 if there is none. */
    int masterCount(byte[] bytes, int frame) {
        return -1;
    }

    /** Returns how many symbols of a header are wrong, or {@link #UNCORRECTABLE}. If any are, it fills in a mended copy. */
    int mendHeader(byte[] bytes, int frame, byte[] copy) {
        return 0;
    }

    /** Finds the packet zone. It is empty if the headers leave no room. */
    abstract void locate(byte[] bytes, int frame, int size, ChannelFormat options, PacketZone zone);

    /** Writes all that comes ahead of the packet zone. */
    abstract void writeHeaders(
            byte[] frame, int spacecraft, int channel, int map, int count, int masterCount, int pointer);

    /** Names the keys that move a zone, for one that yields no packets. */
    abstract String zoneKeys();

    static int word(byte[] bytes, int at) {
        return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
    }

    static void putWord(byte[] bytes, int at, int value) {
        bytes[at] = (byte) (value >>> 8);
        bytes[at + 1] = (byte) value;
    }
}
