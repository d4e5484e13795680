package io.apidae.runtime.coding;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The look-up tables of one Reed-Solomon code. Every step they serve is linear over GF(2), as is the change of basis,
 * so they take and give symbols as transmitted and no codeword is ever converted.
 */
final class CodeTables {
    /** Longs in a row of 32 symbols, the first symbol in the top byte. A 16-symbol code leaves the last two zero. */
    static final int ROW = 4;

    /** Longs in a row that holds one symbol for each place in a codeword. */
    static final int WIDE_ROW = 32;

    static final int QUARTER_SIZE = 8 * 256 * ROW;

    /**
     * For each of the four codes, row 256 n + s: the parity of symbol s followed by n zeros. In one constant array, the
     * JIT knows its length and needs no bounds check in the hottest loop.
     */
    static final long[] PARITIES = new long[4 * QUARTER_SIZE];

    /** The same for a factor of the generator that has eight of its roots, so that a row is one long. */
    static final long[] SCREENS = new long[4 * 8 * 256];

    private static final Map<Integer, CodeTables> SHARED = new ConcurrentHashMap<>();

    final int paritySymbols;
    final int firstRoot;
    final byte[] toWire = new byte[256];

    /** Which quarter of {@link #PARITIES} is this code's. */
    final int quarter;

    /** Row 32 n + nibble: the syndromes of a nibble of the remainder's symbol n; high nibbles are rows 16 to 31. */
    final long[] syndromes;

    /** Wide row 32 (n - 1) + nibble: a nibble of the locator's coefficient n, times beta^(-n p) for every place p. */
    final long[] locatorTerms;

    private boolean canCorrect;
    private final int[] fromWire = new int[256];

    private CodeTables(int paritySymbols, boolean dualBasis) {
        this.paritySymbols = paritySymbols;
        quarter = (paritySymbols == 32 ? 0 : 2) + (dualBasis ? 0 : 1);
        firstRoot = 128 - paritySymbols / 2;
        syndromes = new long[paritySymbols * 32 * ROW];
        locatorTerms = new long[paritySymbols / 2 * 32 * WIDE_ROW];
        for (int value = 0; value < 256; value++) {
            int wire = dualBasis ? Galois.toDualBasis(value) : value;
            toWire[value] = (byte) wire;
            fromWire[wire] = value;
        }
        fillParities(generator(paritySymbols), PARITIES, ROW);
        fillParities(generator(Long.BYTES), SCREENS, 1);
    }

    /** Fills the tables that only a damaged codeword needs, if that is not yet done. */
    synchronized void prepareToCorrect() {
        if (!canCorrect) {
            fillSyndromes();
            fillLocatorTerms();
            canCorrect = true;
        }
    }

    static CodeTables of(int paritySymbols, boolean dualBasis) {
        return SHARED.computeIfAbsent(
                dualBasis ? -paritySymbols : paritySymbols, key -> new CodeTables(paritySymbols, dualBasis));
    }

    static int symbol(long[] row, int index) {
        return (int) (row[index >>> 3] >>> (56 - 8 * (index & 7))) & 0xFF;
    }

    static void addSymbol(long[] rows, int rowStart, int index, int symbol) {
        rows[rowStart + (index >>> 3)] ^= (symbol & 0xFFL) << (56 - 8 * (index & 7));
    }

    /** The polynomial with so many of the code's roots, evenly spaced, highest power first. */
    private int[] generator(int roots) {
        int[] generator = new int[roots + 1];
        generator[0] = 1;
        for (int root = 0; root < roots; root++) {
            int value = Galois.power(firstRoot + root * (paritySymbols / roots));
            for (int i = root + 1; i > 0; i--) {
                generator[i] ^= Galois.multiply(generator[i - 1], value);
            }
        }
        return generator;
    }

    private void fillParities(int[] generator, long[] table, int rowSize) {
        for (int wire = 1; wire < 256; wire <<= 1) {
            int[] register = new int[generator.length];
            register[0] = fromWire[wire];
            for (int zeros = 0; zeros < 8; zeros++) {
                int feedback = register[0];
                int row = ((quarter * 8 + zeros) * 256 + wire) * rowSize;
                for (int i = 0; i < generator.length - 1; i++) {
                    register[i] = register[i + 1] ^ Galois.multiply(feedback, generator[i + 1]);
                    addSymbol(table, row, i, toWire[register[i]]);
                }
                // The row of any other symbol is the sum of those of its bits.
                for (int i = rowSize; i < wire * rowSize; i++) {
                    table[row + i] = table[row + i % rowSize] ^ table[row - wire * rowSize + i];
                }
            }
        }
    }

    private void fillSyndromes() {
        for (int row = 0; row < paritySymbols * 32; row++) {
            int degree = paritySymbols - 1 - row / 32;
            int log = Galois.log(fromWire[nibbleOfRow(row)]);
            for (int i = 0; i < paritySymbols; i++) {
                addSymbol(syndromes, row * ROW, i, Galois.power(log + (firstRoot + i) * degree % Galois.ORDER));
            }
        }
    }

    private void fillLocatorTerms() {
        for (int row = 0; row < paritySymbols / 2 * 32; row++) {
            int step = Galois.ORDER - (row / 32 + 1);
            int log = Galois.log(nibbleOfRow(row));
            for (int place = 0; place < Galois.ORDER; place++) {
                addSymbol(locatorTerms, row * WIDE_ROW, place, Galois.power(log + step * place % Galois.ORDER));
            }
        }
    }

    private static int nibbleOfRow(int row) {
        return (row & 16) == 0 ? row & 15 : (row & 15) << 4;
    }
}
