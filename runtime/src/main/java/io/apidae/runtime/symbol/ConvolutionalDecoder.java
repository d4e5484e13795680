package io.apidae.runtime.symbol;

import io.apidae.runtime.stream.Expansion;
import io.apidae.runtime.viterbi.Viterbi;

/**
 * Decodes the convolutional code, some way behind the tracker that says how each stretch is oriented. Bit k always
 * comes from the symbols near 2k, so a place in the output is a place in the input. Positions are in bits.
 */
public final class ConvolutionalDecoder extends SymbolDecoder {
    // Fixed, so that the output is the same on every processor. It is a multiple of what each kernel prefers.
    private static final int BLOCK = 32_768;

    // Enough for the tracker to find a signal of 1 dB.
    private static final int LAG = 32_768;

    // What a flush only previews, since the tracker may not yet have seen a change in it.
    private static final int UNSETTLED = 4096;

    // Where a change is sought, around the word that the tracker names.
    private static final int SEARCH_BACK = 4096;
    private static final int SEARCH_AHEAD = 2048;

    // What a decoder gets wrong where it has no symbols to look ahead to, or those of another orientation.
    private static final int DOUBTFUL_BITS = 48;

    private static final int CAPACITY = BLOCK + LAG + 2 * GROUP;

    // Errors are counted in one word of so many bits.
    private static final int METER_STRIDE = 256;

    private final SymbolWindow window = new SymbolWindow(new Viterbi(), CAPACITY);
    private final OrientationTracker tracker;
    private final boolean framesAreChecked;
    private final int[] misfits = new int[SEARCH_BACK + SEARCH_AHEAD];

    private long position;
    private int orientation;

    // The first word at which the tracker may yet name a change.
    private long openWord;

    /** Where frames are not checked, a flush holds back the last bits of a noisy signal, which may be wrong. */
    public ConvolutionalDecoder(
            SymbolFormat format, boolean invertG2, boolean nrzM, boolean framesAreChecked, BitSink sink) {
        super(format, new BitOutput(nrzM, CAPACITY, sink));
        this.framesAreChecked = framesAreChecked;
        orientation = invertG2 ? 1 : 0;
        tracker = new OrientationTracker(CAPACITY / 64 + 1, orientation);
    }

    @Override
    public Expansion expansion() {
        return new Expansion(2 * format.bits(), 1);
    }

    @Override
    void take(byte[] input, int offset) {
        window.add(format, input, offset, position, tracker);
        long known = 64 * tracker.words();
        if (known - position >= BLOCK + LAG) {
            advance(position + BLOCK, true);
            output.send();
        }
    }

    @Override
    void drain(byte[] input, int symbols, boolean ended) {
        long end = Orientation.bitsIn(tracker.leader(), window.pad(format, input, symbols));
        if (ended) {
            advance(end, true);
        } else if (output.couldUse(end - position)) {
            // What follows the last sign of a signal may be the start of one whose orientation is not yet known.
            long signalEnd = 64 * tracker.signalEnd();
            advance(Math.min(signalEnd, 64 * tracker.words() - UNSETTLED), true);
            output.send();
            preview(end - signalEnd <= UNSETTLED ? end : position);
        }
    }

    private void preview(long end) {
        long settledPosition = position;
        int settledOrientation = orientation;
        long settledWord = openWord;
        boolean isNoisy = advance(end, false) > 0;
        output.preview(isNoisy && !framesAreChecked ? DOUBTFUL_BITS : 0);
        position = settledPosition;
        orientation = settledOrientation;
        openWord = settledWord;
    }

    /** Decodes up to a bit, and returns the symbol errors seen on the way. */
    private int advance(long end, boolean isFinal) {
        tracker.trace(position / 64);
        int errors = 0;
        while (position < end) {
            long horizon = Math.min(tracker.words(), (end + SEARCH_BACK) / 64);
            long word = tracker.runEnd(orientation, Math.max(openWord, position / 64), horizon);
            long change = word < horizon ? locateChange(word) : end;
            errors += decodeTo(Math.min(change, end), isFinal);
            if (change < end) {
                orientation = tracker.at(word);
                openWord = word + 1;
            }
        }
        return errors;
    }

    /** Decodes around a change both ways, and finds the bit before which the old fits best and after which the new. */
    private long locateChange(long word) {
        if (word == 0) {
            return 0;
        }
        int next = tracker.at(word);
        long from = Math.max(position, 64 * word - SEARCH_BACK);
        int bits = (int) (64 * tracker.runEnd(next, word, Math.min(tracker.words(), word + SEARCH_AHEAD / 64)) - from);
        window.decode(orientation, from, bits);
        for (int bit = 0; bit < bits; bit++) {
            misfits[bit] = window.misfit(bit);
        }
        window.decode(next, from, bits);
        int noise = 0;
        int best = 0;
        int cost = 0;
        for (int bit = 0; bit < bits; bit++) {
            int old = misfits[bit];
            int fresh = window.misfit(bit);
            // The cost of changing at this bit rather than the first.
            misfits[bit] = cost;
            best = cost < misfits[best] ? bit : best;
            cost += old - fresh;
            noise += bit >= bits / 2 ? fresh : 0;
        }
        return from + earliestNear(best, bits, noise);
    }

    /** Too early spoils the end of a frame, which can be corrected; too late spoils a marker, which cannot. */
    private int earliestNear(int best, int bits, int noise) {
        long tolerance = 256L * noise / Math.max(bits, 256);
        int bit = 0;
        while (misfits[bit] > misfits[best] + tolerance) {
            bit++;
        }
        return bit;
    }

    private int decodeTo(long end, boolean isFinal) {
        int bits = (int) (end - position);
        if (bits <= 0) {
            return 0;
        }
        window.decode(orientation, position, bits);
        for (int bit = 0; bit < bits; bit += 64) {
            output.append(window.word(bit), Math.min(64, bits - bit));
        }
        position = end;
        int errors = 0;
        int compared = 0;
        // The last word may reach into erasures, or into the next orientation.
        for (int bit = 64; bit + 128 <= bits; bit += isFinal ? METER_STRIDE : 64) {
            errors += window.errors(bit);
            compared += GROUP;
        }
        if (isFinal && compared > 0) {
            meter.add(errors, compared, 2 * bits);
        }
        return errors;
    }
}
