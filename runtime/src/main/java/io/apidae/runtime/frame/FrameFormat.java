package io.apidae.runtime.frame;

import java.util.Map;

/** Where things lie in a link's transfer frames. There is a subclass for each type of frame. */
public abstract sealed class FrameFormat permits TmFormat, AosFormat {
    static final int HEADER_SIZE = 6;

    /** What {@link #mendHeader} gives for a header that is beyond repair. */
    static final int UNCORRECTABLE = -1;

    private static final int OCF_SIZE = 4;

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

    /** The whole frame, in bytes. */
    public final int size() {
        return size;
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

    /** Where the packets begin in a frame that is written. */
    abstract int zoneStart(ChannelFormat options);

    /** Returns the spacecraft id, or -1 if the frame is of another version. */
    abstract int spacecraft(byte[] bytes, int frame);

    /** Returns the part of a spacecraft id that the first issues of the standard had room for. */
    abstract int shortId(int spacecraft);

    abstract int channel(byte[] bytes, int frame);

    abstract boolean isReplay(byte[] bytes, int frame);

    /** Tells whether a channel is reserved for fill, whose count need not run. */
    abstract boolean isFill(int channel);

    abstract int countBits();

    abstract int count(byte[] bytes, int frame);

    /** Returns the count of all the spacecraft's frames, or -1 if there is none. */
    abstract int masterCount(byte[] bytes, int frame);

    /** Returns how many symbols of a header are wrong, or {@link #UNCORRECTABLE}. If any are, it fills in a mended copy. */
    abstract int mendHeader(byte[] bytes, int frame, byte[] copy);

    /** Finds the packet zone. It is empty if the headers leave no room. */
    abstract void locate(byte[] bytes, int frame, ChannelFormat options, PacketZone zone);

    /** Writes all that comes ahead of the packet zone. */
    abstract void writeHeaders(byte[] frame, int spacecraft, int channel, int count, int masterCount, int pointer);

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
