package io.apidae.runtime.frame;

import java.io.IOException;
import java.util.Arrays;

/** Makes each packet a raw frame, which zeros fill up. */
final class RawPacker extends FramePacker {
    private final byte[] frame;

    RawPacker(FrameFormat format, Output output) {
        super(format, FrameCounting.NONE, output);
        frame = new byte[format.size()];
    }

    @Override
    void pack(int channel, int map, byte[] packet, int offset, int length) throws IOException {
        if (length > format.zoneSize(0)) {
            throw new IllegalArgumentException(
                    "the packet is " + length + " bytes, but a raw frame holds " + format.zoneSize(0));
        }
        System.arraycopy(packet, offset, frame, 0, length);
        Arrays.fill(frame, length, frame.length, (byte) 0);
        emit(frame, frame.length);
    }
}
