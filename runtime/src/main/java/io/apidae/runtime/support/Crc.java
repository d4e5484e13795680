package io.apidae.runtime.support;

/** Any CRC of 1 to 64 bits, by the parameters with which catalogues list it. Immutable. */
public final class Crc {
    private final long[] table = new long[256];
    private final int width;
    private final long start;
    private final boolean reflectIn;
    private final boolean reflectOut;
    private final long xorOut;

    /** Takes the polynomial without its top bit, and the initial value unreflected. */
    public Crc(int width, long polynomial, long initial, boolean reflectIn, boolean reflectOut, long xorOut) {
        this.width = width;
        this.reflectIn = reflectIn;
        this.reflectOut = reflectOut;
        this.xorOut = xorOut;
        // The register lies at the top of a long or, reflected, at the bottom, so that one loop serves every width.
        long divisor = polynomial << -width;
        start = reflectIn ? Long.reverse(initial << -width) : initial << -width;
        for (int value = 0; value < table.length; value++) {
            long register = reflectIn ? Long.reverse(value) : (long) value << 56;
            for (int bit = 0; bit < 8; bit++) {
                register = register < 0 ? (register << 1) ^ divisor : register << 1;
            }
            table[value] = reflectIn ? Long.reverse(register) : register;
        }
    }

    /** Returns the CRC of the bytes from one index up to another. */
    public long of(byte[] bytes, int from, int to) {
        long register = start;
        if (reflectIn) {
            for (int i = from; i < to; i++) {
                register = (register >>> 8) ^ table[((int) register ^ bytes[i]) & 0xFF];
            }
            register = Long.reverse(register);
        } else {
            for (int i = from; i < to; i++) {
                register = (register << 8) ^ table[((int) (register >>> 56) ^ bytes[i]) & 0xFF];
            }
        }
        return (reflectOut ? Long.reverse(register) : register >>> -width) ^ xorOut;
    }
}
