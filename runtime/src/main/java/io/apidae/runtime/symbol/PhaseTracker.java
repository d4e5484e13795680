package io.apidae.runtime.symbol;

import java.util.Arrays;

/**
 * Finds how each cell of a punctured stream lies, by the code's parity check on the symbols' signs: most checks hold in
 * the right reading, and half in a wrong one. As in {@link OrientationTracker}, the best path through the cells' scores
 * is traced back from the newest, with a price on each change.
 *
 * <p>A reading is a {@link Pairing}, whether odd symbols are inverted, and how many symbols of the first period come
 * before the stream.
 */
final class PhaseTracker implements Tracker {
    /** A multiple of a word, and of every period. */
    static final int CELL = 384;

    // A real change earns this in some six cells at the weakest signal that Reed-Solomon can use.
    private static final int CHANGE_PRICE = 100;
    private static final int SEARCH_CELLS = 6;
    private static final int CELL_WORDS = CELL / 64;
    private static final long EVENS = 0xAAAA_AAAA_AAAA_AAAAL;

    private final long check;
    private final int period;
    private final int senses;
    private final int cellMask;

    // For each symbol, the even symbols' share of the check that would end at it, and the odd ones'.
    private final long[] evens;
    private final long[] odds;

    /** For each phase and word of a cell, the symbols that end a period. */
    private final long[][] ends;

    private final int[] scores;
    private final int[] metrics;

    /** For each cell and reading, the reading of the cell before on its best path. */
    private final byte[] sources;

    private final byte[] path;
    private long lastSigns;
    private long words;
    private long cells;
    private int leader;

    /** Remembers so many cells, a power of two. */
    PhaseTracker(Puncturing puncturing, int memory) {
        check = puncturing.check;
        period = puncturing.symbols();
        senses = puncturing.isAmbiguous() ? 1 : 2;
        cellMask = memory - 1;
        evens = new long[8 * memory];
        odds = new long[8 * memory];
        ends = new long[period][CELL_WORDS];
        for (int i = 0; i < CELL; i++) {
            ends[period - 1 - i % period][i / 64] |= Long.MIN_VALUE >>> i;
        }
        scores = new int[Pairing.SHIFTS.length * period];
        metrics = new int[scores.length * senses];
        sources = new byte[memory * metrics.length];
        path = new byte[memory];
    }

    int shift(int reading) {
        return Pairing.SHIFTS[reading % scores.length / period];
    }

    int phase(int reading) {
        return reading % period;
    }

    boolean isInverted(int reading) {
        return reading >= scores.length;
    }

    /** Takes the signs of the next 64 symbols. */
    void add(long signs) {
        long even = 0;
        long odd = 0;
        for (long taps = check; taps != 0; taps &= taps - 1) {
            int delay = Long.numberOfTrailingZeros(taps);
            long delayed = PackedSymbols.delay(lastSigns, signs, delay);
            long fromEven = Long.rotateRight(EVENS, delay);
            even ^= delayed & fromEven;
            odd ^= delayed & ~fromEven;
        }
        lastSigns = signs;
        evens[slot(words)] = even;
        odds[slot(words++)] = odd;
        // A shift reaches into the word after a cell.
        if (words > (cells + 1) * CELL_WORDS) {
            score();
            extendPaths();
        }
    }

    long cells() {
        return cells;
    }

    /** Works out the best path from a cell on, for {@link #at}. */
    void trace(long from) {
        int reading = leader;
        for (long cell = cells - 1; cell >= from; cell--) {
            path[(int) cell & cellMask] = (byte) reading;
            reading = sources[((int) cell & cellMask) * metrics.length + reading];
        }
    }

    @Override
    public int at(long cell) {
        return cell < cells ? path[(int) cell & cellMask] : leader;
    }

    /** Returns the symbol, near a cell's start and within two bounds, before which one reading fits best and after which another. */
    long locate(long cell, int old, int fresh, long earliest, long latest) {
        long from = Math.max(earliest, (cell - SEARCH_CELLS) * CELL);
        long to = Math.min(latest, (cell + SEARCH_CELLS) * CELL);
        long best = from;
        int cost = 0;
        int least = 0;
        for (long symbol = from; symbol < to; symbol++) {
            cost += failure(old, symbol) - failure(fresh, symbol);
            if (cost < least) {
                least = cost;
                best = symbol + 1;
            }
        }
        // A check looks back, and to change late spoils a marker.
        return Math.max(from, best - Long.SIZE);
    }

    private int failure(int reading, long symbol) {
        if ((symbol + phase(reading)) % period != period - 1) {
            return 0;
        }
        return (int) (failures(symbol >> 6, shift(reading)) << symbol >>> 63) ^ (isInverted(reading) ? 1 : 0);
    }

    private long failures(long word, int shift) {
        long odd = odds[slot(word)];
        if (shift > 0) {
            odd = PackedSymbols.delay(odd, odds[slot(word + 1)], Long.SIZE - shift);
        } else if (shift < 0) {
            odd = PackedSymbols.delay(odds[slot(word - 1)], odd, -shift);
        }
        return evens[slot(word)] ^ odd;
    }

    private void score() {
        Arrays.fill(scores, CELL / period);
        for (int word = 0; word < CELL_WORDS; word++) {
            for (int pairing = 0; pairing < Pairing.SHIFTS.length; pairing++) {
                long failures = failures(cells * CELL_WORDS + word, Pairing.SHIFTS[pairing]);
                for (int phase = 0; phase < period; phase++) {
                    scores[pairing * period + phase] -= 2 * Long.bitCount(failures & ends[phase][word]);
                }
            }
        }
    }

    /** Metrics are kept relative to the leader's, which has a small bonus for where data fits several readings. */
    private void extendPaths() {
        int lead = metrics[leader]++;
        int row = ((int) cells++ & cellMask) * metrics.length;
        int former = leader;
        for (int reading = 0; reading < metrics.length; reading++) {
            int metric = metrics[reading] - lead;
            sources[row + reading] = (byte) (metric < -CHANGE_PRICE ? former : reading);
            metrics[reading] = Math.max(metric, -CHANGE_PRICE)
                    + (isInverted(reading) ? -scores[reading - scores.length] : scores[reading]);
        }
        for (int reading = 0; reading < metrics.length; reading++) {
            leader = metrics[reading] > metrics[leader] ? reading : leader;
        }
    }

    private int slot(long word) {
        return (int) word & (evens.length - 1);
    }
}
