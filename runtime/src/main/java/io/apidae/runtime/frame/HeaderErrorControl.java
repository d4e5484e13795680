package io.apidae.runtime.frame;

/** The RS(10,6) code over GF(16) that guards bytes 0, 1 and 5 of an AOS header (CCSDS 732.0-B, 4.1.2.6). */
final class HeaderErrorControl {
    // The generator x^4 + a^3 x^3 + a x^2 + a^3 x + 1 without its first term, one coefficient to a nibble.
    private static final int GENERATOR = 0x8281;

    // By syndrome: the number of wrong symbols, above the error in the three bytes. Zero where there are more than two.
    private static final int[] ERRORS = errors();

    private HeaderErrorControl() {}

    static int parity(byte[] bytes, int frame) {
        return parity((FrameFormat.word(bytes, frame) << 8) | (bytes[frame + 5] & 0xFF));
    }

    /** Returns the number of wrong symbols, or {@link FrameFormat#UNCORRECTABLE}. */
    static int wrongSymbols(byte[] bytes, int frame) {
        int syndrome = syndrome(bytes, frame);
        return syndrome != 0 && ERRORS[syndrome] == 0 ? FrameFormat.UNCORRECTABLE : ERRORS[syndrome] >>> 24;
    }

    /** Mends a header that is not beyond repair, and its parity. */
    static void correct(byte[] bytes, int frame) {
        int error = ERRORS[syndrome(bytes, frame)];
        FrameFormat.putWord(bytes, frame, FrameFormat.word(bytes, frame) ^ (error >>> 8));
        bytes[frame + 5] ^= (byte) error;
        FrameFormat.putWord(bytes, frame + FrameFormat.HEADER_SIZE, parity(bytes, frame));
    }

    private static int syndrome(byte[] bytes, int frame) {
        return parity(bytes, frame) ^ FrameFormat.word(bytes, frame + FrameFormat.HEADER_SIZE);
    }

    private static int parity(int data) {
        int register = 0;
        for (int shift = 20; shift >= 0; shift -= 4) {
            int feedback = ((data >>> shift) ^ (register >>> 12)) & 15;
            register = (register << 4) & 0xFFFF;
            int multiple = GENERATOR;
            for (; feedback != 0; feedback >>>= 1) {
                register ^= (feedback & 1) * multiple;
                // Doubles all four nibbles modulo x^4 + x + 1.
                multiple = ((multiple & 0x7777) << 1) ^ (((multiple & 0x8888) >>> 3) * 3);
            }
        }
        return register;
    }

    private static int[] errors() {
        int[] errors = new int[1 << 16];
        for (int first = 0; first < 40; first += 4) {
            for (long value = 1; value < 16; value++) {
                enter(errors, value << first, 1);
                for (int second = 0; second < first; second += 4) {
                    for (long other = 1; other < 16; other++) {
                        enter(errors, (value << first) | (other << second), 2);
                    }
                }
            }
        }
        return errors;
    }

    private static void enter(int[] errors, long pattern, int symbols) {
        errors[parity((int) (pattern >>> 16)) ^ (int) (pattern & 0xFFFF)] = (symbols << 24) | (int) (pattern >>> 16);
    }
}
