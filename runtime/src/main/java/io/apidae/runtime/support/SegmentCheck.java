package io.apidae.runtime.support;

import io.apidae.runtime.bits.Bits;

/** The checksum that ends each packet of a joined message. Immutable. */
public final class SegmentCheck {
    /** The CRC-16 of CCSDS and PUS, over the whole packet. */
    public static final SegmentCheck CRC16 = new SegmentCheck(new Ccitt(), Short.SIZE, 0, false);

    private final ChecksumFunction function;
    private final int width;
    private final int from;
    private final boolean littleEndian;

    /** Describes a checksum of whole bytes that covers a packet from one of its bytes on. */
    public SegmentCheck(ChecksumFunction function, int width, int from, boolean littleEndian) {
        this.function = function;
        this.width = width;
        this.from = from;
        this.littleEndian = littleEndian;
    }

    /** Returns the bytes that it takes. */
    public int size() {
        return width / Byte.SIZE;
    }

    /** Ends a packet in its checksum. */
    public void putInto(byte[] bytes, int offset, int length) {
        long value = computed(bytes, offset, length);
        for (int i = 0; i < size(); i++) {
            bytes[offset + length - (littleEndian ? size() - i : i + 1)] = (byte) (value >>> (8 * i));
        }
    }

    long sent(byte[] bytes, int offset, int length) {
        int at = offset + length - size();
        return littleEndian ? Bits.unsignedLe(bytes, at, 0, width) : Bits.unsigned(bytes, at, 0, width);
    }

    long computed(byte[] bytes, int offset, int length) {
        return function.of(bytes, offset + Math.min(from, length - size()), offset + length - size(), width);
    }

    /** A class, since the first lambda slows a program's start. */
    private static final class Ccitt implements ChecksumFunction {
        @Override
        public long of(byte[] bytes, int from, int to, int width) {
            return Checksums.crc16(bytes, from, to);
        }
    }
}
