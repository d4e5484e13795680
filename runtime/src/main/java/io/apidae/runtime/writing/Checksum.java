package io.apidae.runtime.writing;

import io.apidae.runtime.support.ChecksumFunction;
import io.apidae.runtime.support.Checksums;

/** The commonest checksums. */
public enum Checksum implements ChecksumFunction {
    /** The CRC-16 of CCSDS and PUS. */
    CRC16,
    /** The CRC-32 of Ethernet and ZIP. */
    CRC32,
    /** The sum of bytes. */
    SUM,
    /** The XOR of words. */
    XOR;

    @Override
    public long of(byte[] bytes, int from, int to, int width) {
        return switch (this) {
            case CRC16 -> Checksums.crc16(bytes, from, to);
            case CRC32 -> Checksums.crc32(bytes, from, to);
            case SUM -> Checksums.sum(bytes, from, to, width);
            case XOR -> Checksums.xor(bytes, from, to, width);
        };
    }
}
