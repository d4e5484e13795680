package io.apidae.runtime.symbol;

import java.util.stream.IntStream;

/**
 * Finds a marker of up to 192 bits among soft symbols, by correlation. A score is in standard deviations of what noise
 * gives, whatever its level; a clean marker has the root of its length. At the weakest signal of each code, the
 * standard's marker has 5 to 7, give or take 0.7 at most.
 *
 * <p>An orientation is four times its index among the shifts of {@link Pairing}, plus 2 if the marker's even symbols
 * are inverted, plus 1 if its odd ones are.
 */
final class SoftMarker {
    /** Enough where a marker is due. */
    static final double FAINT = 3;

    /** Enough where another a period away bears it out. Noise has this at one place in 4,000, in some orientation. */
    static final double LIKELY = 4.2;

    // The signs alone must score this before the symbols are looked at.
    private static final double SCREEN = 3.4;
    private static final long EVENS = 0xAAAA_AAAA_AAAA_AAAAL;

    /** Worth decoding for its own sake. */
    final double probable;

    /** A marker, even if nothing can be decoded behind it. */
    final double certain;

    private final int bits;
    private final int[] signs;
    private final long[] words;
    private final long[] masks;
    private final int screen;
    private final byte[] symbols;
    private final long[] hard;

    /** For the last few places, how well the marker's odd bits agree with the signs. */
    private final int[] odds = new int[16];

    private final int[] evens = new int[16];
    private long first;

    /** Makes room to search so many places at once. */
    SoftMarker(String hex, int places) {
        bits = 4 * hex.length();
        signs = IntStream.range(0, bits).map(i -> 2 * bit(hex, i) - 1).toArray();
        words = new long[(bits + 63) / 64];
        masks = new long[words.length];
        for (int i = 0; i < bits; i++) {
            words[i / 64] |= (long) bit(hex, i) << ~i;
            masks[i / 64] |= 1L << ~i;
        }
        double clean = Math.sqrt(bits);
        screen = (int) Math.ceil(SCREEN * clean);
        probable = Math.min(5.2, 0.86 * clean);
        certain = Math.min(6.5, 0.98 * clean);
        symbols = new byte[places + bits + 2 * SymbolView.MARGIN];
        hard = new long[symbols.length / 64 + 1];
    }

    /** Takes each place whose marker is {@link #LIKELY}. */
    interface Finder {
        void found(long position, int orientation, double score);
    }

    static int bit(String hex, int index) {
        return Character.digit(hex.charAt(index / 4), 16) >> (3 - index % 4) & 1;
    }

    static int shift(int orientation) {
        return Pairing.SHIFTS[orientation >> 2];
    }

    /** Reads the symbols for so many places, which the methods below then look at. */
    void load(SymbolView view, long position, int places) {
        first = position - view.read(position, places + bits, symbols);
    }

    /** Returns the orientation in which the marker fits a place best. */
    int orientation(long position) {
        int at = (int) (position - first);
        int best = 0;
        int most = 0;
        for (int pairing = 0; pairing < Pairing.SHIFTS.length; pairing++) {
            int odd = correlation(at + Pairing.SHIFTS[pairing], 1);
            if (Math.abs(odd) > Math.abs(most)) {
                best = pairing;
                most = odd;
            }
        }
        return best << 2 | (correlation(at, 0) < 0 ? 2 : 0) | (most < 0 ? 1 : 0);
    }

    double score(long position, int orientation) {
        int at = (int) (position - first);
        int shift = shift(orientation);
        int energy = 1;
        for (int i = at; i < at + bits; i += 2) {
            energy += symbols[i] * symbols[i] + symbols[i + 1 + shift] * symbols[i + 1 + shift];
        }
        return (correlation(at, 0) * (1 - (orientation & 2)) + correlation(at + shift, 1) * (1 - 2 * (orientation & 1)))
                / Math.sqrt(energy);
    }

    void search(SymbolView view, long position, int places, Finder finder) {
        load(view, position, places);
        int from = (int) (position - first);
        for (int word = 0; 64 * word < from + places + bits + Pairing.REACH; word++) {
            hard[word] = PackedSymbols.slice(symbols, 64 * word);
        }
        for (int ahead = from - Pairing.REACH; ahead < from + places + Pairing.REACH; ahead++) {
            agree(ahead);
            int at = ahead - Pairing.REACH;
            int odd = Math.max(
                    odds[at & 15],
                    Math.max(
                            Math.max(odds[(at - 2) & 15], odds[(at + 2) & 15]),
                            Math.max(odds[(at - 4) & 15], odds[ahead & 15])));
            if (at >= from && evens[at & 15] + odd >= screen) {
                int orientation = orientation(first + at);
                double score = score(first + at, orientation);
                if (score >= LIKELY) {
                    finder.found(first + at, orientation, score);
                }
            }
        }
    }

    private void agree(int at) {
        int even = 0;
        int all = 0;
        for (int word = 0; word < words.length; word++) {
            int index = (at >> 6) + word;
            long differing = ((hard[index] << at | hard[index + 1] >>> 1 >>> ~at) ^ words[word]) & masks[word];
            even += Long.bitCount(differing & EVENS);
            all += Long.bitCount(differing);
        }
        evens[at & 15] = Math.abs(bits / 2 - 2 * even);
        odds[at & 15] = Math.abs(bits / 2 - 2 * (all - even));
    }

    private int correlation(int at, int parity) {
        int sum = 0;
        for (int i = parity; i < bits; i += 2) {
            sum += signs[i] * symbols[at + i];
        }
        return sum;
    }
}
