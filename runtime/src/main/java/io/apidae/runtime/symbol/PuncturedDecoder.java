package io.apidae.runtime.symbol;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.stream.Expansion;
import io.apidae.runtime.viterbi.Viterbi;
import java.util.stream.IntStream;

/**
 * Decodes a punctured convolutional code, some way behind the tracker that says how each stretch is to be read.
 * Positions are in periods, so a place in the output is a place in the input.
 */
public final class PuncturedDecoder extends SymbolDecoder {
    private static final int CELL = PhaseTracker.CELL;

    // In cells: what is decoded at once, how far behind the tracker, and what a flush only previews.
    private static final int BLOCK = 192;
    private static final int LAG = 64;
    private static final int UNSETTLED = 24;
    private static final int MEMORY = 512;

    private static final int CAPACITY = (BLOCK + LAG + 4) * CELL;
    private static final int CONTEXT = Viterbi.LONG_OVERLAP;
    private static final int DOUBTFUL_BITS = 96;
    private static final int METER_STRIDE = 512;

    private final Viterbi viterbi = new Viterbi(CONTEXT);
    private final PhaseTracker tracker;
    private final int[] places;
    private final int sentPlaces;
    private final int periodBits;
    private final @Nullable Marker senseMarker;
    private final int markerSpacing;
    private final boolean framesAreChecked;

    /** A ring of the latest symbols. */
    private final byte[] symbols = new byte[2 * Integer.highestOneBit(CAPACITY)];

    private final byte[] arranged = new byte[2 * (CAPACITY + 4 * CONTEXT)];
    private final byte[] decoded = new byte[CAPACITY / Byte.SIZE + CONTEXT];
    private long whole;
    private long known;
    private long position;
    private int reading;
    private boolean flipped;

    // The first cell at which the tracker may yet name a change.
    private long openCell;

    /** The marker, with the bits from one to the next, tells apart the readings that no parity check can. */
    public PuncturedDecoder(
            SymbolFormat format,
            Puncturing puncturing,
            boolean nrzM,
            Marker marker,
            int markerSpacing,
            boolean framesAreChecked,
            BitSink sink) {
        super(format, new BitOutput(nrzM, CAPACITY, sink));
        this.markerSpacing = markerSpacing;
        this.framesAreChecked = framesAreChecked;
        tracker = new PhaseTracker(puncturing, MEMORY);
        places = puncturing.places();
        sentPlaces = IntStream.of(places).map(place -> 1 << place).sum();
        periodBits = puncturing.bits();
        long levels = marker.pattern();
        for (int shift = 1; nrzM && shift < Long.SIZE; shift *= 2) {
            levels ^= levels >>> shift;
        }
        senseMarker = puncturing.isAmbiguous() ? new Marker(levels, marker.bits()) : null;
    }

    /** Makes one for the standard marker, at a spacing that is not known. */
    public static PuncturedDecoder forSearch(SymbolFormat format, Puncturing puncturing, boolean nrzM, BitSink sink) {
        return new PuncturedDecoder(
                format, puncturing, nrzM, new Marker(0x1ACFFC1DL, Integer.SIZE), Integer.MAX_VALUE, true, sink);
    }

    @Override
    public Expansion expansion() {
        return new Expansion(places.length * format.bits(), periodBits);
    }

    @Override
    void take(byte[] input, int offset) {
        int at = (int) whole & (symbols.length - 1);
        format.read(input, offset, GROUP, symbols, at);
        tracker.add(PackedSymbols.slice(symbols, at));
        tracker.add(PackedSymbols.slice(symbols, at + 64));
        whole += GROUP;
        known = whole;
        if (periodsIn(tracker.cells() - BLOCK - LAG) >= position) {
            advance(position + periodsIn(BLOCK), true);
            output.send();
        }
    }

    @Override
    void drain(byte[] input, int count, boolean ended) {
        format.read(input, 0, count, symbols, (int) whole & (symbols.length - 1));
        known = whole + count;
        if (ended) {
            advance(Long.MAX_VALUE, true);
        } else if (output.couldUse((known / places.length + 2 - position) * periodBits)) {
            advance(periodsIn(tracker.cells() - UNSETTLED), true);
            output.send();
            long settledPosition = position;
            int settledReading = reading;
            boolean settledSense = flipped;
            long settledCell = openCell;
            boolean isNoisy = advance(Long.MAX_VALUE, false) > 0;
            output.preview(isNoisy && !framesAreChecked ? DOUBTFUL_BITS : 0);
            position = settledPosition;
            reading = settledReading;
            flipped = settledSense;
            openCell = settledCell;
        }
    }

    private long periodsIn(long cells) {
        return cells * (CELL / places.length);
    }

    /** Decodes up to a period or the last symbol, and returns the symbol errors seen on the way. */
    private int advance(long end, boolean isFinal) {
        tracker.trace(position / periodsIn(1));
        long horizon = Math.min(tracker.cells(), end / periodsIn(1) + UNSETTLED);
        int errors = 0;
        long change = position;
        while (change < end) {
            long cell = tracker.runEnd(reading, Math.max(openCell, position / periodsIn(1)), horizon);
            int next = tracker.at(cell);
            change = cell >= horizon
                    ? end
                    : cell == 0
                            ? 0
                            : tracker.locate(
                                            cell,
                                            reading,
                                            next,
                                            position * places.length,
                                            tracker.runEnd(next, cell, horizon) * CELL)
                                    / places.length;
            errors += decodeTo(Math.min(change, end), isFinal);
            if (change < end) {
                reading = next;
                openCell = cell + 1;
            }
        }
        return errors;
    }

    private int decodeTo(long end, boolean isFinal) {
        // A period's first bit has two symbols, and each other bit one.
        // Swapped pairs may be read as if they lay a symbol later.
        long left = known + (tracker.shift(reading) < 0 ? 1 : 0) + tracker.phase(reading) - position * places.length;
        long last = left % places.length;
        long available = left / places.length * periodBits + (last > 1 ? last - 1 : last);
        int bits = (int) Math.min(available, Math.min(end - position, CAPACITY) * periodBits);
        if (bits <= 0) {
            return 0;
        }
        decode(bits);
        int kept = senseMarker == null ? bits : bitsInSense(senseMarker, bits);
        for (int bit = 0; bit < kept; bit += 64) {
            output.append(PackedSymbols.loadBits(decoded, bit / 8), Math.min(64, kept - bit));
        }
        position += (kept + periodBits - 1) / periodBits;
        int errors = countErrors(kept, isFinal);
        flipped ^= kept < bits;
        return errors + (kept < bits ? decodeTo(end, isFinal) : 0);
    }

    /** Where a marker is missing, the present sense lasts only until one shows in the other. */
    private int bitsInSense(Marker marker, int bits) {
        int last = -1;
        int next = marker.firstIn(decoded, 0, bits);
        while (next < bits && next - last <= markerSpacing) {
            last = next;
            next = marker.firstIn(decoded, last + 1, bits);
        }
        if (last >= 0 && next - last <= markerSpacing) {
            return bits;
        }
        flipped = !flipped;
        decode(bits);
        int change = marker.firstIn(decoded, last < 0 ? 0 : last + periodBits, bits);
        flipped = !flipped;
        decode(bits);
        return change < bits ? change / periodBits * periodBits : bits;
    }

    /** Decodes so many bits and a word more, with erasures for what was not sent. */
    private void decode(int bits) {
        int before = lead() / (2 * periodBits);
        int periods = before + (bits + 64 + CONTEXT) / periodBits + 1;
        int shift = tracker.shift(reading);
        int sign = tracker.isInverted(reading) != flipped ? -1 : 0;
        long symbol = (position - before) * places.length - tracker.phase(reading);
        for (int at = 0; at < 2 * periodBits * periods; at += 2 * periodBits) {
            for (int place : places) {
                int odd = -((int) symbol & 1);
                long from = symbol++ + (shift & odd);
                int value = from >= 0 && from < known ? symbols[(int) from & (symbols.length - 1)] : 0;
                arranged[at + place] = (byte) ((value ^ (sign & odd)) - (sign & odd));
            }
        }
        viterbi.decode(arranged, lead(), bits + 64, decoded, 0);
    }

    /** The places in whole periods that come before the first bit wanted. */
    private int lead() {
        return 2 * periodBits * (CONTEXT / periodBits + 1);
    }

    /** Encodes some of the words again. The last may reach into erasures, or into the next reading. */
    private int countErrors(int bits, boolean isFinal) {
        int errors = 0;
        int compared = 0;
        for (int bit = 64; bit + 128 <= bits; bit += isFinal ? METER_STRIDE : 64) {
            long before = PackedSymbols.loadBits(decoded, bit / 8 - Long.BYTES);
            long word = PackedSymbols.loadBits(decoded, bit / 8);
            for (int i = 0; i < 2 * Long.SIZE; i++) {
                long sent = (i % 2 == 0 ? PackedSymbols.g1(before, word) : PackedSymbols.g2(before, word)) << (i / 2);
                int value = arranged[lead() + 2 * bit + i];
                int isSent = sentPlaces >>> ((2 * bit + i) % (2 * periodBits)) & 1;
                compared += isSent;
                errors += isSent & (int) (~(sent ^ value) >>> 63);
            }
        }
        if (isFinal && compared > 0) {
            meter.add(errors, compared, bits / periodBits * places.length);
        }
        return errors;
    }
}
