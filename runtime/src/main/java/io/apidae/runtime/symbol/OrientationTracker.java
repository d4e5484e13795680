package io.apidae.runtime.symbol;

/**
 * Finds the likeliest orientation of each word of 64 symbol pairs, without decoding any.
 *
 * <p>G2 applied to the G1 symbols equals G1 applied to the G2 symbols. In the right orientation most of these parity
 * checks hold, and in a wrong one half do. A word scores its checks that hold less those that fail: 64 without noise, 8
 * at 2.4 dB, 3 at 1 dB, give or take 8. The best path through the scores, with a price on each change, is traced back
 * from the newest word, so later symbols settle what earlier ones were and a passing doubt leaves no trace.
 */
final class OrientationTracker implements Tracker {
    // A detour pays this twice, which noise does not earn; a real change earns it in 25 words at 2.4 dB.
    private static final int CHANGE_PRICE = 200;

    // Levels are running means of the score, times this.
    private static final int LEVEL_WORDS = 32;
    private static final int SIGNAL_LEVEL = 7 * LEVEL_WORDS / 2;

    // A multiple of every short period. Of 128 symbols, those that repeat outnumber the others by 85 in periodic data
    // at 2.4 dB, and by 0 give or take 11 in any other.
    private static final int PERIOD = 48;
    private static final int PERIODIC_SCORE = 46;

    private final int[] metrics = new int[Orientation.COUNT];
    private final int[] levels = new int[Orientation.COUNT];
    private final int[] scores = new int[Orientation.COUNT / 2];
    private final int mask;

    // By word: the orientations whose path changes there, above the leader from which they came.
    private final int[] changes;
    private final byte[] path;

    private long words;
    private long signalEnd;
    private int leader;
    private long lastEven;
    private long lastOdd;
    private long lastEvenG1;
    private long lastEvenG2;
    private long lastOddG1;
    private long lastOddG2;

    /** Remembers at least so many words. The first orientation wins a tie. */
    OrientationTracker(int memory, int first) {
        mask = 2 * Integer.highestOneBit(memory) - 1;
        changes = new int[mask + 1];
        path = new byte[mask + 1];
        leader = first;
    }

    /** Takes the next 128 symbols. */
    void add(byte[] symbols, int at) {
        long early = PackedSymbols.slice(symbols, at);
        long late = PackedSymbols.slice(symbols, at + 64);
        long even = PackedSymbols.firsts(early, late);
        long odd = PackedSymbols.seconds(early, late);
        int repeats = agreement(even, PackedSymbols.delay(lastEven, even, PERIOD))
                + agreement(odd, PackedSymbols.delay(lastOdd, odd, PERIOD));
        // Erasures, a dead line and unrandomized fill fit several orientations alike, and so say nothing.
        boolean isPeriodic = repeats >= PERIODIC_SCORE;
        score(even, odd);
        if (isPeriodic) {
            changes[(int) words & mask] = 0;
        } else {
            extendPaths();
        }
        words++;
        if (isPeriodic || levels[leader] >= SIGNAL_LEVEL) {
            signalEnd = words;
        }
    }

    long words() {
        return words;
    }

    /** The word after the last at which a signal was plainly there. */
    long signalEnd() {
        return signalEnd;
    }

    int leader() {
        return leader;
    }

    /** Works out the best path from a word on, for {@link #at}. */
    void trace(long from) {
        int orientation = leader;
        for (long word = words - 1; word >= from; word--) {
            path[(int) word & mask] = (byte) orientation;
            int change = changes[(int) word & mask];
            if ((change & (Orientation.COUNT << orientation)) != 0) {
                orientation = change % Orientation.COUNT;
            }
        }
    }

    @Override
    public int at(long word) {
        return path[(int) word & mask];
    }

    private void score(long even, long odd) {
        long evenG1 = PackedSymbols.g1(lastEven, even);
        long evenG2 = PackedSymbols.g2(lastEven, even);
        long oddG1 = PackedSymbols.g1(lastOdd, odd);
        long oddG2 = PackedSymbols.g2(lastOdd, odd);
        // In the order of Orientation's layouts: the stream that comes earlier is delayed to meet the other.
        scores[0] = agreement(evenG2, oddG1);
        scores[1] = agreement(oddG2, evenG1);
        scores[2] = agreement(PackedSymbols.delay(lastOddG2, oddG2, 1), evenG1);
        scores[3] = agreement(evenG2, PackedSymbols.delay(lastOddG1, oddG1, 1));
        scores[4] = agreement(PackedSymbols.delay(lastEvenG2, evenG2, 1), oddG1);
        scores[5] = agreement(oddG2, PackedSymbols.delay(lastEvenG1, evenG1, 1));
        scores[6] = agreement(PackedSymbols.delay(lastOddG2, oddG2, 2), evenG1);
        scores[7] = agreement(evenG2, PackedSymbols.delay(lastOddG1, oddG1, 2));
        lastEven = even;
        lastOdd = odd;
        lastEvenG1 = evenG1;
        lastEvenG2 = evenG2;
        lastOddG1 = oddG1;
        lastOddG2 = oddG2;
    }

    /** Metrics are kept relative to the leader's. */
    private void extendPaths() {
        int lead = metrics[leader];
        // Where data of some other period fits several orientations, the bonus keeps noise from choosing among them.
        metrics[leader] += 1 + Math.max(0, levels[leader]) / (4 * LEVEL_WORDS);
        int change = leader;
        int best = Integer.MIN_VALUE;
        for (int orientation = 0; orientation < Orientation.COUNT; orientation++) {
            // Inverting one symbol of each pair turns every check round, since both polynomials have five taps.
            int score = scores[orientation >> 1] * (1 - 2 * (orientation & 1));
            int aboveFloor = metrics[orientation] - lead + CHANGE_PRICE;
            int isBelow = aboveFloor >> 31;
            change |= isBelow & (Orientation.COUNT << orientation);
            int metric = (aboveFloor & ~isBelow) - CHANGE_PRICE + score;
            metrics[orientation] = metric;
            levels[orientation] += score - levels[orientation] / LEVEL_WORDS;
            best = Math.max(best, metric * Orientation.COUNT + orientation);
        }
        changes[(int) words & mask] = change;
        int challenger = best & (Orientation.COUNT - 1);
        if (metrics[challenger] > metrics[leader]) {
            leader = challenger;
        }
    }

    private static int agreement(long one, long other) {
        return 64 - 2 * Long.bitCount(one ^ other);
    }
}
