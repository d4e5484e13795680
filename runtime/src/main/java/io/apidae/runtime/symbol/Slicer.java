package io.apidae.runtime.symbol;

import static io.apidae.runtime.symbol.Pairing.REACH;
import static io.apidae.runtime.symbol.Pairing.SHIFTS;

import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.stream.Expansion;

/**
 * Takes the signs of symbols that have no convolutional code, and finds their orientation by the sync marker. An
 * orientation is twice its index among the shifts of {@link Pairing}, plus 1 if the odd symbols are inverted.
 */
public final class Slicer extends SymbolDecoder {
    private static final int ORIENTATIONS = 2 * SHIFTS.length;
    private static final long FIRSTS = 0xAAAA_AAAA_AAAA_AAAAL;

    // How far a marker may begin before the input.
    private static final int EARLY = 8;

    // From this length on, noise all but never gives a marker with at most one wrong bit.
    private static final int SURE_MARKER_BITS = 32;

    private final Marker marker;
    private final int period;
    private final boolean nrzM;
    private final long[] ring;
    private final byte[] group = new byte[GROUP];

    private long whole;
    private long known;
    private long position;
    private int orientation;

    // In lock, where the next marker is due; otherwise, the next place to try.
    private long next = -EARLY;
    private boolean locked;

    // The wrong bits in the marker that gave lock, until the next has been seen.
    private int firstWrong;

    // A marker in another orientation waits for the next to confirm it.
    private boolean doubtful;

    /** The period is the bits from one marker to the next. */
    public Slicer(SymbolFormat format, Marker marker, int period, boolean nrzM, BitSink sink) {
        super(format, new BitOutput(nrzM, 4 * period + 16 * GROUP, sink));
        this.marker = marker;
        this.period = period;
        this.nrzM = nrzM;
        ring = new long[2 * Integer.highestOneBit((4 * period + 16 * GROUP) / 64)];
    }

    @Override
    public Expansion expansion() {
        return new Expansion(format.bits(), 1);
    }

    @Override
    void take(byte[] input, int offset) {
        store(input, offset, GROUP);
        whole += GROUP;
        if (whole % (4 * GROUP) == 0) {
            advance(false);
            output.send();
        }
    }

    @Override
    void drain(byte[] input, int symbols, boolean ended) {
        store(input, 0, symbols);
        advance(ended);
        output.send();
        long settled = position;
        copyTo(doubtful ? position : firstUnknown());
        if (!ended) {
            output.preview(0);
            position = settled;
        }
    }

    private void store(byte[] input, int offset, int count) {
        format.read(input, offset, count, group, 0);
        ring[slot(whole)] = PackedSymbols.slice(group, 0);
        ring[slot(whole + 64)] = PackedSymbols.slice(group, 64);
        known = whole + count;
    }

    private void advance(boolean ended) {
        long last = known - marker.bits() - REACH;
        doubtful = false;
        while (next <= last) {
            if (locked) {
                followLock();
            } else if (!search(ended, last)) {
                break;
            }
        }
        // Until the next marker is seen, a frame may turn out to be cut short by one in another orientation.
        copyTo(Math.min(locked ? next - period : next, known - REACH));
    }

    private void followLock() {
        int wrong = distance(orientation, next);
        locked = confirms(next - period, firstWrong, wrong);
        firstWrong = 0;
        if (locked) {
            // In NRZ-M one wrong symbol makes two wrong bits.
            meter.add(wrong, nrzM ? 2 * marker.bits() : marker.bits(), period);
        }
        next += locked ? period : marker.bits() - period;
    }

    /**
     * Tells whether the marker a period after a place, with so many wrong bits in each, confirms it. Where frames
     * repeat, as idle ones do, data that resembles a marker comes again too, but a better marker lies between.
     */
    private boolean confirms(long at, int wrong, int wrongInNext) {
        if (wrongInNext > marker.lockTolerance()) {
            return false;
        }
        int least = Math.min(wrong, wrongInNext);
        for (long rival = at + 1; least > 0 && rival < at + period; rival++) {
            if (distance(bestOrientation(rival), rival) < least) {
                return false;
            }
        }
        return true;
    }

    /** The present orientation wins a tie. */
    private int bestOrientation(long at) {
        int best = orientation;
        int least = distance(best, at);
        for (int other = 0; other < ORIENTATIONS; other++) {
            int wrong = distance(other, at);
            if (wrong < least) {
                best = other;
                least = wrong;
            }
        }
        return best;
    }

    /** Tries one place, and returns false if that takes more input. */
    private boolean search(boolean ended, long last) {
        int best = bestOrientation(next);
        int least = distance(best, next);
        if (least <= marker.searchTolerance()) {
            boolean isSure = least <= 1 && marker.bits() >= SURE_MARKER_BITS;
            if (!isSure && next + period > last && !ended) {
                doubtful = best != orientation;
                return false;
            }
            if (isSure
                    || (next + period > last ? !hasLocked() : confirms(next, least, distance(best, next + period)))) {
                lock(best);
                return true;
            }
        }
        next++;
        return true;
    }

    private boolean hasLocked() {
        return meter.symbols() > 0;
    }

    private void lock(int found) {
        if (position == 0 && next < 0) {
            // A swap of I and Q can put the first bit before the first symbol.
            position = next;
        }
        copyTo(next);
        orientation = found;
        locked = true;
        firstWrong = distance(found, next);
        meter.add(firstWrong, nrzM ? 2 * marker.bits() : marker.bits(), period);
        next += period;
    }

    /** The first bit whose symbol has not come. */
    private long firstUnknown() {
        long bit = Math.max(position, known - REACH);
        while (bit + (bit & 1) * SHIFTS[orientation >> 1] < known) {
            bit++;
        }
        return bit;
    }

    private void copyTo(long end) {
        while (position < end) {
            int count = (int) Math.min(64, end - position);
            output.append(bits(orientation, position), count);
            position += count;
        }
    }

    /** The wrong bits in a marker of either polarity. */
    private int distance(int tried, long at) {
        long bits = nrzM ? bits(tried, at) ^ bits(tried, at - 1) : bits(tried, at);
        int wrong = Long.bitCount((bits >>> -marker.bits()) ^ marker.pattern());
        return Math.min(wrong, marker.bits() - wrong);
    }

    private long bits(int tried, long at) {
        long even = FIRSTS >>> (at & 1);
        return (signs(at) & even) | ((signs(at + SHIFTS[tried >> 1]) ^ -(tried & 1)) & ~even);
    }

    private long signs(long at) {
        int shift = (int) at & 63;
        return (ring[slot(at)] << shift) | (ring[slot(at + 64)] >>> 1 >>> (63 - shift));
    }

    private int slot(long symbol) {
        return (int) (symbol >> 6) & (ring.length - 1);
    }
}
