package io.apidae.schema.model;

import java.util.stream.IntStream;

/**
 * How a number's bits lie, where its byte order does not say it all.
 *
 * @param lsbFirst whether it fills each byte from the least significant bit, as a little-endian C struct does
 * @param bytes a digit for each byte as sent, 1 standing for the most significant; empty if the byte order serves
 */
public record Packing(boolean lsbFirst, String bytes) {
    public static final Packing PLAIN = new Packing(false, "");
    public static final Packing LSB_FIRST = new Packing(true, "");

    /** Returns whether the text names each of two or more bytes once. */
    public static boolean isOrder(String digits) {
        return digits.length() > 1
                && digits.length() <= Long.BYTES
                && IntStream.rangeClosed(1, digits.length()).allMatch(digit -> digits.indexOf('0' + digit) >= 0);
    }

    public boolean isPlain() {
        return equals(PLAIN);
    }
}
