package io.apidae.runtime.frame;

import java.util.Map;

/** The TM transfer frame (CCSDS 132.0-B, 4.1), with the security header and trailer of its section 6. */
public final class TmFormat extends FrameFormat {
    private static final int SECONDARY_HEADER_FLAG = 0x8000;
    private static final int NOT_PACKETS_FLAG = 0x4000;
    private static final int PACKETS_IN_ORDER = 0x1800;

    public TmFormat(int size, boolean fecf, ChannelFormat usual, Map<Integer, ChannelFormat> channels) {
        super(size, fecf, usual, channels);
    }

    @Override
    public int channels() {
        return 8;
    }

    @Override
    int zoneStart(ChannelFormat options) {
        return HEADER_SIZE + options.secondaryHeader() + options.securityHeader();
    }

    @Override
    int spacecraft(byte[] bytes, int frame) {
        return word(bytes, frame) >>> 14 == 0 ? word(bytes, frame) >>> 4 : -1;
    }

    @Override
    int channel(byte[] bytes, int frame) {
        return (bytes[frame + 1] >>> 1) & 7;
    }

    @Override
    int countBits(byte[] bytes, int frame) {
        return 8;
    }

    @Override
    int count(byte[] bytes, int frame) {
        return bytes[frame + 3] & 0xFF;
    }

    @Override
    int masterCount(byte[] bytes, int frame) {
        return bytes[frame + 2] & 0xFF;
    }

    @Override
    void locate(byte[] bytes, int frame, int size, ChannelFormat options, PacketZone zone) {
        int status = word(bytes, frame + 4);
        int start = HEADER_SIZE + options.securityHeader();
        if ((status & SECONDARY_HEADER_FLAG) != 0) {
            start +=
                    options.secondaryHeader() > 0 ? options.secondaryHeader() : (bytes[frame + HEADER_SIZE] & 0x3F) + 1;
        }
        zone.end = frame + Math.max(0, zoneEnd(options, (bytes[frame + 1] & 1) != 0));
        zone.start = Math.min(frame + start, zone.end);
        zone.setShortPointer(status & 0x7FF);
        if ((status & NOT_PACKETS_FLAG) != 0) {
            zone.pointer = PacketZone.NOT_PACKETS;
        }
    }

    @Override
    void writeHeaders(byte[] frame, int spacecraft, int channel, int map, int count, int masterCount, int pointer) {
        ChannelFormat options = of(channel);
        putWord(frame, 0, (spacecraft << 4) | (channel << 1) | (options.ocf() ? 1 : 0));
        frame[2] = (byte) masterCount;
        frame[3] = (byte) count;
        int status = PACKETS_IN_ORDER | PacketZone.shortField(pointer);
        if (options.secondaryHeader() > 0) {
            status |= SECONDARY_HEADER_FLAG;
            frame[HEADER_SIZE] = (byte) ((options.secondaryHeader() - 1) & 0x3F);
        }
        putWord(frame, 4, status);
    }

    @Override
    String zoneKeys() {
        return "'fecf', 'secondary_header', 'security_header', 'security_trailer'";
    }
}
