package io.apidae.runtime.codec;

import java.util.Objects;

/**
 * Unpacks zones of samples, each zone with its own width, from big-endian words. It keeps the samples of the latest
 * run, and allocates only for a run longer than any before.
 */
public final class ZoneDecoder {
    private final boolean signed;
    private final int wordBits;
    private final boolean lsbFirst;
    private int[] samples = {};
    private int count;

    /**
     * Makes a decoder for one way of packing.
     *
     * @param signed whether samples are two's complement
     * @param wordBits the width of a word: 8, 16 or 32
     * @param lsbFirst whether bits are taken from a word's least significant end, a sample's low bits first
     */
    public ZoneDecoder(boolean signed, int wordBits, boolean lsbFirst) {
        if (wordBits != 8 && wordBits != 16 && wordBits != 32) {
            throw new IllegalArgumentException("a word has 8, 16 or 32 bits, not " + wordBits);
        }
        this.signed = signed;
        this.wordBits = wordBits;
        this.lsbFirst = lsbFirst;
    }

    /**
     * Unpacks a run. Returns false, and keeps no samples, unless the zones fill it up to the padding of its last word.
     *
     * @param zones for each zone, its count of samples and then their width, 1 to 32 bits
     */
    public boolean decode(byte[] bytes, int offset, int length, int[] zones) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        count = 0;
        long total = 0;
        long bits = 0;
        for (int z = 0; z < zones.length; z += 2) {
            if (z + 1 == zones.length || zones[z] < 0 || zones[z + 1] < 1 || zones[z + 1] > 32) {
                throw new IllegalArgumentException("zone " + z / 2 + " needs a count, and a width of 1 to 32 bits");
            }
            total += zones[z];
            bits += (long) zones[z] * zones[z + 1];
        }
        if ((bits + wordBits - 1) / wordBits * wordBits != 8L * length) {
            return false;
        }
        if (samples.length < total) {
            samples = new int[Math.toIntExact(total)];
        }
        unpack(bytes, offset, zones);
        count = (int) total;
        return true;
    }

    /** Returns the number of samples in the latest run. */
    public int count() {
        return count;
    }

    /** Returns a sample of the latest run. An unsigned one of 32 bits uses the sign bit. */
    public int sample(int index) {
        return samples[Objects.checkIndex(index, count)];
    }

    /** Copies every sample. */
    public void copyTo(int[] destination, int offset) {
        System.arraycopy(samples, 0, destination, offset, count);
    }

    private void unpack(byte[] bytes, int offset, int[] zones) {
        int at = offset;
        int next = 0;
        // The low `held` bits of the buffer are unread.
        long buffer = 0;
        int held = 0;
        for (int z = 0; z < zones.length; z += 2) {
            int bits = zones[z + 1];
            for (int end = next + zones[z]; next < end; next++) {
                for (; held < bits; held += wordBits, at += wordBits / 8) {
                    long word = word(bytes, at);
                    buffer = lsbFirst ? buffer | word << held : buffer << wordBits | word;
                }
                held -= bits;
                int top = (int) (lsbFirst ? buffer : buffer >>> held) << -bits;
                samples[next] = signed ? top >> -bits : top >>> -bits;
                if (lsbFirst) {
                    buffer >>>= bits;
                }
            }
        }
    }

    private long word(byte[] bytes, int at) {
        long word = 0;
        for (int i = 0; i < wordBits / 8; i++) {
            word = word << 8 | (bytes[at + i] & 0xFF);
        }
        return word;
    }
}
