package io.apidae.runtime.symbol;

/**
 * Whatever a QPSK or OQPSK demodulator does, the symbols sent are every other one received, with those between them
 * taken from up to four places away. Either half may be inverted.
 */
final class Pairing {
    static final int[] SHIFTS = {0, 2, -2, 4, -4};
    static final int REACH = 4;

    private Pairing() {}
}
