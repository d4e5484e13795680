package io.apidae.runtime.frame;

import java.util.Map;

/** The frame of the Unified Space Data Link Protocol (CCSDS 732.1-B, 4.1), of one length or of any. */
public final class UslpFormat extends FrameFormat {
    /** The largest that the length field can say. */
    public static final int LONGEST = 65_536;

    /** A truncated frame's header, that of its data field, and a byte. */
    public static final int SHORTEST_TRUNCATED = 6;

    public static final int LONGEST_TRUNCATED = 32;

    // The rules by which a data field is built.
    static final int SPANNING_PACKETS = 0;
    static final int UNIT_START = 1;
    static final int FIRST_SEGMENT = 4;
    static final int MIDDLE_SEGMENT = 5;
    static final int LAST_SEGMENT = 6;
    static final int WHOLE_PACKETS = 7;
    private static final int OCTET_STREAM = 3;

    private static final int VERSION = 0b1100;
    private static final int FILL_CHANNEL = 63;
    private static final int TRUNCATED_HEADER = 4;
    private static final int FLAGS = 6;
    private static final int COUNT = 7;
    private static final int COMMAND_FLAG = 0x40;
    private static final int OCF_FLAG = 0x08;
    private static final int IDLE_PROTOCOL = 31;
    private static final int NO_POINTER = 0xFFFF;

    /** Of a longer count, the last so many bytes are followed. Frames are written with just these. */
    private static final int COUNT_BYTES = 3;

    private final boolean variable;
    private final int insertZone;

    /** A size of 0 is for frames of any length. */
    public UslpFormat(
            int size, boolean fecf, int insertZone, ChannelFormat usual, Map<Integer, ChannelFormat> channels) {
        super(size == 0 ? LONGEST : size, fecf, usual, channels);
        variable = size == 0;
        this.insertZone = insertZone;
    }

    @Override
    public boolean isVariable() {
        return variable;
    }

    @Override
    public int spacecraftIds() {
        return 1 << 16;
    }

    @Override
    public int channels() {
        return 64;
    }

    @Override
    public int maps() {
        return 16;
    }

    @Override
    int headerSize() {
        return variable ? COUNT : Math.min(size(), 2 * COUNT);
    }

    @Override
    int zoneStart(ChannelFormat options) {
        return COUNT + COUNT_BYTES + insertZone + options.securityHeader() + (variable ? 1 : 3);
    }

    /** A header is not of this link unless its length is, and leaves room for what it announces. */
    @Override
    int spacecraft(byte[] bytes, int frame) {
        if ((bytes[frame] & 0xFF) >>> 4 != VERSION) {
            return -1;
        }
        boolean fits = isTruncated(bytes, frame)
                ? variable
                : (variable || length(bytes, frame) == size())
                        && length(bytes, frame) > dataField(bytes, frame) + trailer(bytes, frame);
        return fits ? (word(bytes, frame) << 4 | (bytes[frame + 2] & 0xFF) >>> 4) & 0xFFFF : -1;
    }

    @Override
    int sizeOf(byte[] bytes, int frame) {
        return !variable
                ? size()
                : isTruncated(bytes, frame) ? of(channel(bytes, frame)).truncated() : length(bytes, frame);
    }

    @Override
    int channel(byte[] bytes, int frame) {
        return word(bytes, frame + 2) >>> 5 & 63;
    }

    @Override
    boolean isTwin(byte[] bytes, int frame) {
        return !isTruncated(bytes, frame) && bytes[frame + FLAGS] < 0;
    }

    @Override
    boolean isFill(int channel) {
        return channel == FILL_CHANNEL;
    }

    @Override
    int countBits(byte[] bytes, int frame) {
        return Byte.SIZE * Math.min(COUNT_BYTES, countBytes(bytes, frame));
    }

    @Override
    int count(byte[] bytes, int frame) {
        int count = 0;
        for (int i = 0; i < countBytes(bytes, frame); i++) {
            count = count << 8 | (bytes[frame + COUNT + i] & 0xFF);
        }
        return count & 0xFF_FFFF;
    }

    @Override
    void locate(byte[] bytes, int frame, int size, ChannelFormat options, PacketZone zone) {
        zone.map = bytes[frame + 3] >>> 1 & 15;
        zone.pointer = PacketZone.OTHER_DATA;
        if (isTruncated(bytes, frame)) {
            zone.start = frame + TRUNCATED_HEADER + 1;
            zone.end = frame + size;
            return;
        }
        int header = frame + dataField(bytes, frame) + options.securityHeader();
        zone.end = Math.max(frame, frame + size - trailer(bytes, frame) - options.securityTrailer());
        int rule = header < zone.end ? (bytes[header] & 0xFF) >>> 5 : 0;
        int start = header + (rule < OCTET_STREAM ? 3 : 1);
        zone.start = Math.min(start, zone.end);
        zone.isClosed = rule >= LAST_SEGMENT;
        if (start > zone.end) {
            zone.pointer = PacketZone.NOT_PACKETS;
        } else if ((bytes[header] & IDLE_PROTOCOL) == IDLE_PROTOCOL) {
            zone.pointer = PacketZone.ONLY_IDLE_DATA;
        } else if ((bytes[header] & IDLE_PROTOCOL) == 0 && (bytes[frame + FLAGS] & COMMAND_FLAG) == 0) {
            zone.pointer = switch (rule) {
                case SPANNING_PACKETS ->
                    word(bytes, header + 1) == NO_POINTER ? PacketZone.NO_PACKET_STARTS : word(bytes, header + 1);
                case FIRST_SEGMENT, WHOLE_PACKETS -> 0;
                case MIDDLE_SEGMENT, LAST_SEGMENT -> PacketZone.NO_PACKET_STARTS;
                default -> PacketZone.OTHER_DATA;
            };
        }
    }

    @Override
    void writeHeaders(byte[] frame, int spacecraft, int channel, int map, int count, int masterCount, int pointer) {
        int zone = zoneStart(of(channel));
        boolean isIdle = pointer == PacketZone.ONLY_IDLE_DATA;
        writePrimaryHeader(frame, size(), spacecraft, channel, map, count);
        frame[zone - 3] = (byte) (isIdle ? UNIT_START << 5 | IDLE_PROTOCOL : SPANNING_PACKETS << 5);
        putWord(frame, zone - 2, isIdle ? zoneSize(channel) - 1 : pointer);
    }

    void writePrimaryHeader(byte[] frame, int size, int spacecraft, int channel, int map, int count) {
        putWord(frame, 0, VERSION << 12 | spacecraft >>> 4);
        putWord(frame, 2, spacecraft << 12 | channel << 5 | map << 1);
        putWord(frame, 4, size - 1);
        frame[FLAGS] = (byte) ((of(channel).ocf() ? OCF_FLAG : 0) | COUNT_BYTES);
        frame[COUNT] = (byte) (count >>> 16);
        putWord(frame, COUNT + 1, count);
    }

    @Override
    String zoneKeys() {
        return "'fecf', 'insert_zone', 'security_header', 'security_trailer'";
    }

    @Override
    boolean isTruncated(byte[] bytes, int frame) {
        return (bytes[frame + 3] & 1) != 0;
    }

    private static int length(byte[] bytes, int frame) {
        return word(bytes, frame + 4) + 1;
    }

    private int countBytes(byte[] bytes, int frame) {
        return isTruncated(bytes, frame) ? 0 : bytes[frame + FLAGS] & 7;
    }

    private int dataField(byte[] bytes, int frame) {
        return COUNT + countBytes(bytes, frame) + insertZone;
    }

    private int trailer(byte[] bytes, int frame) {
        return ((bytes[frame + FLAGS] & OCF_FLAG) != 0 ? OCF_SIZE : 0) + (fecf() ? 2 : 0);
    }
}
