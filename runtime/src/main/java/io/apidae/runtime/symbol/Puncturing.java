package io.apidae.runtime.symbol;

import java.util.stream.IntStream;

/** Which symbols of the convolutional code are sent (CCSDS 131.0-B, 3.4). A period has one more of them than bits. */
public enum Puncturing {
    NONE("1", "1", 0),
    TWO_THIRDS("10", "11", 0x1E_2B4EL),
    THREE_QUARTERS("101", "110", 0xFD6_CA7CL),
    FIVE_SIXTHS("10101", "11010", 0x3D5_C9FC_07F0L),
    SEVEN_EIGHTHS("1000101", "1111010", 0xFB_EA3C_7D68_1FC0L);

    /** The shortest parity check on the symbols: bit i stands for the one i places before a period's last. */
    final long check;

    private final String first;
    private final String second;

    Puncturing(String first, String second, long check) {
        this.first = first;
        this.second = second;
        this.check = check;
    }

    /** The bits in a period. */
    public int bits() {
        return first.length();
    }

    public int symbols() {
        return bits() + 1;
    }

    /** Returns the place of each of a period's symbols among those of the code at rate 1/2. */
    int[] places() {
        return IntStream.range(0, 2 * bits())
                .filter(i -> (i % 2 == 0 ? first : second).charAt(i / 2) == '1')
                .toArray();
    }

    /** Tells whether inverting every other symbol gives another sequence of the code, which no check can tell. */
    public boolean isAmbiguous() {
        return this != NONE && Long.bitCount(check & 0x5555_5555_5555_5555L) % 2 == 0;
    }
}
