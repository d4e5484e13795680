package io.apidae.reader.detect;

import io.apidae.runtime.packet.PrimaryHeader;

/**
 * Measures how far supposed primary headers differ from the bytes behind them. In any file of small numbers, lengths
 * lead from one "header" to the next; but those headers are just more of the same.
 */
final class HeaderContrast {
    private static final int ENOUGH_PACKETS = 32;
    private static final int BYTES_OF_EACH = 64;

    private final long[][] inHeaders = new long[PrimaryHeader.SIZE][256];
    private final long[] inData = new long[256];
    private long packets;
    private long dataBytes;

    void add(byte[] bytes, int offset, int length) {
        packets++;
        for (int i = 0; i < PrimaryHeader.SIZE; i++) {
            inHeaders[i][bytes[offset + i] & 0xFF]++;
        }
        for (int i = PrimaryHeader.SIZE; i < Math.min(length, BYTES_OF_EACH); i++) {
            inData[bytes[offset + i] & 0xFF]++;
            dataBytes++;
        }
    }

    /** Tells whether there are packets enough to judge, and no byte of their headers is spread unlike their data. */
    boolean isLacking() {
        if (packets < ENOUGH_PACKETS) {
            return false;
        }
        for (long[] seen : inHeaders) {
            // Total variation distance, less what so small a sample gives by chance.
            double distance = 0;
            for (int value = 0; value < seen.length; value++) {
                double share = (double) inData[value] / (double) dataBytes;
                double chance = Math.sqrt(share / (double) packets);
                distance += Math.max(0, (double) seen[value] / (double) packets - share - chance);
            }
            if (distance > 1.0 / 3) {
                return false;
            }
        }
        return true;
    }
}
