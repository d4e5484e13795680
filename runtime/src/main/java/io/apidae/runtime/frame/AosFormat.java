package io.apidae.runtime.frame;

import java.util.Map;

/** The AOS transfer frame (CCSDS 732.0-B, 4.1) with an M_PDU, and the security header and trailer of its section 6. */
public final class AosFormat extends FrameFormat {
    private static final int VERSION = 1;
    private static final int FILL_CHANNEL = 63;
    private static final int SIGNALLING = 5;
    private static final int POINTER_SIZE = 2;
    private static final int LONG_NO_PACKET_STARTS = 0xFFFF;
    private static final int LONG_ONLY_IDLE_DATA = 0xFFFE;

    private final boolean fhec;
    private final int insertZone;

    public AosFormat(
            int size,
            boolean fecf,
            boolean fhec,
            int insertZone,
            ChannelFormat usual,
            Map<Integer, ChannelFormat> channels) {
        super(size, fecf, usual, channels);
        this.fhec = fhec;
        this.insertZone = insertZone;
    }

    @Override
    public int channels() {
        return 64;
    }

    @Override
    int zoneStart(ChannelFormat options) {
        return HEADER_SIZE + (fhec ? 2 : 0) + insertZone + options.securityHeader() + POINTER_SIZE;
    }

    /** The id's top two bits are in the signalling field. */
    @Override
    int spacecraft(byte[] bytes, int frame) {
        int identifier = word(bytes, frame);
        return identifier >>> 14 == VERSION
                ? ((bytes[frame + SIGNALLING] & 0x30) << 4) | (identifier >>> 6 & 0xFF)
                : -1;
    }

    @Override
    int shortId(int spacecraft) {
        return spacecraft & 0xFF;
    }

    @Override
    int channel(byte[] bytes, int frame) {
        return bytes[frame + 1] & 63;
    }

    @Override
    boolean isTwin(byte[] bytes, int frame) {
        return bytes[frame + SIGNALLING] < 0;
    }

    @Override
    boolean isFill(int channel) {
        return channel == FILL_CHANNEL;
    }

    @Override
    int countBits(byte[] bytes, int frame) {
        return 24;
    }

    @Override
    int count(byte[] bytes, int frame) {
        return (word(bytes, frame + 2) << 8) | (bytes[frame + 4] & 0xFF);
    }

    @Override
    int mendHeader(byte[] bytes, int frame, byte[] copy) {
        int wrong = fhec ? HeaderErrorControl.wrongSymbols(bytes, frame) : 0;
        if (wrong > 0) {
            System.arraycopy(bytes, frame, copy, 0, Math.min(copy.length, bytes.length - frame));
            HeaderErrorControl.correct(copy, 0);
        }
        return wrong;
    }

    @Override
    void locate(byte[] bytes, int frame, int size, ChannelFormat options, PacketZone zone) {
        zone.start = frame + zoneStart(options);
        zone.end = frame + zoneEnd(options, options.ocf());
        int field = word(bytes, zone.start - POINTER_SIZE);
        // Some senders of long frames keep to 11 bits, so their "no packet starts" is not taken for an offset.
        if (!hasLongPointer(zone.size()) || field == PacketZone.shortField(PacketZone.NO_PACKET_STARTS)) {
            zone.setShortPointer(field & 0x7FF);
        } else if (field == LONG_NO_PACKET_STARTS) {
            zone.pointer = PacketZone.NO_PACKET_STARTS;
        } else {
            zone.pointer = field == LONG_ONLY_IDLE_DATA ? PacketZone.ONLY_IDLE_DATA : field;
        }
    }

    @Override
    void writeHeaders(byte[] frame, int spacecraft, int channel, int map, int count, int masterCount, int pointer) {
        putWord(frame, 0, (VERSION << 14) | (shortId(spacecraft) << 6) | channel);
        putWord(frame, 2, count >>> 8);
        frame[4] = (byte) count;
        frame[SIGNALLING] = (byte) (spacecraft >>> 8 << 4);
        if (fhec) {
            putWord(frame, HEADER_SIZE, HeaderErrorControl.parity(frame, 0));
        }
        int longField = pointer == PacketZone.ONLY_IDLE_DATA ? LONG_ONLY_IDLE_DATA : pointer & LONG_NO_PACKET_STARTS;
        putWord(
                frame,
                zoneStart(of(channel)) - POINTER_SIZE,
                hasLongPointer(zoneSize(channel)) ? longField : PacketZone.shortField(pointer));
    }

    /** The pointer takes its five spare bits too where eleven do not reach. */
    private static boolean hasLongPointer(int zoneSize) {
        return zoneSize > PacketZone.SHORT_REACH + 1;
    }

    @Override
    String zoneKeys() {
        return "'ocf', 'fecf', 'fhec', 'insert_zone', 'security_header', 'security_trailer'";
    }
}
