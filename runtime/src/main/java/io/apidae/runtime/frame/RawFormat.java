package io.apidae.runtime.frame;

import java.util.Map;

/** A frame with no header that is known. All of it, but for an FECF, is one packet. */
public final class RawFormat extends FrameFormat {
    public RawFormat(int size, boolean fecf, ChannelFormat usual) {
        super(size, fecf, usual, Map.of());
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    int zoneStart(ChannelFormat options) {
        return 0;
    }

    @Override
    int spacecraft(byte[] bytes, int frame) {
        return 0;
    }

    @Override
    int channel(byte[] bytes, int frame) {
        return 0;
    }

    @Override
    int countBits(byte[] bytes, int frame) {
        return 0;
    }

    @Override
    int count(byte[] bytes, int frame) {
        return 0;
    }

    @Override
    void locate(byte[] bytes, int frame, int size, ChannelFormat options, PacketZone zone) {
        zone.start = frame;
        zone.end = frame + zoneEnd(options, false);
    }

    @Override
    void writeHeaders(byte[] frame, int spacecraft, int channel, int map, int count, int masterCount, int pointer) {}

    @Override
    String zoneKeys() {
        return "'fecf'";
    }
}
