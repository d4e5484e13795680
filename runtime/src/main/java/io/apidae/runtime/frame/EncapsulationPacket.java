package io.apidae.runtime.frame;

/** The header of an encapsulation packet (CCSDS 133.1-B, 4.2), which may stand among space packets in a frame. */
final class EncapsulationPacket {
    static final int LONGEST_HEADER = 8;

    private EncapsulationPacket() {}

    static boolean beginsWith(byte first) {
        return (first & 0xE0) == 0xE0;
    }

    static boolean isIdle(byte first) {
        return (first & 0x1C) == 0;
    }

    /** Begins an idle packet of 1 to 65,535 bytes. */
    static void writeIdleHeader(byte[] packet, int length) {
        packet[0] = (byte) (0xE0 | (length == 1 ? 0 : length <= 0xFF ? 1 : 2));
        packet[1] = (byte) (length <= 0xFF ? length : 0);
        FrameFormat.putWord(packet, 2, length);
    }

    static int headerSize(byte first) {
        return 1 << (first & 3);
    }

    /** Returns the whole packet's length, or 0 if the header is not valid. */
    static long length(byte[] bytes, int at) {
        int headerSize = headerSize(bytes[at]);
        if (headerSize == 1) {
            return isIdle(bytes[at]) ? 1 : 0;
        }
        long length = 0;
        for (int i = headerSize / 2; i < headerSize; i++) {
            length = (length << 8) | (bytes[at + i] & 0xFF);
        }
        return length < headerSize ? 0 : length;
    }
}
