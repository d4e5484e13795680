package io.apidae.runtime.coding;

import java.util.Arrays;

/** Mends one codeword from its non-zero remainder: syndromes, Berlekamp-Massey, Chien search, Forney. */
final class ErrorCorrector {
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    private static final int PAD = 33;
    private static final int MOST_TERMS = 17;

    /** For each place p and term n, the logarithm of beta^(-n p). */
    private static final byte[] EXPONENTS = new byte[256 * 16];

    static {
        for (int i = 0; i < EXPONENTS.length; i++) {
            EXPONENTS[i] = (byte) Math.floorMod(-(i / 16) * (i % 16), Galois.ORDER);
        }
    }

    private final CodeTables tables;
    private final int paritySymbols;
    private final long[] packedSyndromes = new long[CodeTables.ROW];
    private final long[] locatorValues = new long[CodeTables.WIDE_ROW];
    private final int[] syndromeLogs = new int[33];
    private final int[] locator = new int[MOST_TERMS];

    // The logarithms of a polynomial's terms lie behind zeros, so that it can be read shifted.
    private int[] locatorLogs = new int[PAD + MOST_TERMS];
    private int[] previousLogs = new int[PAD + MOST_TERMS];
    private int[] spareLogs = new int[PAD + MOST_TERMS];
    private boolean prepared;
    private int previousStep;
    private int previousDiscrepancyLog;
    private final int[] rows = new int[32];
    private final int[] places = new int[16];

    ErrorCorrector(CodeTables tables) {
        this.tables = tables;
        paritySymbols = tables.paritySymbols;
    }

    /** Returns the number of symbols mended; or, leaving the codeword alone, {@link ReedSolomon#UNCORRECTABLE}. */
    int correct(long[] remainder, byte[] bytes, int first, int stride, int symbols) {
        if (!prepared) {
            tables.prepareToCorrect();
            prepared = true;
        }
        findSyndromes(remainder);
        int errors = findLocator();
        // The places run from the codeword's end, so one past its sent symbols would lie in the virtual fill.
        if (errors > paritySymbols / 2 || findPlaces(errors) != errors || places[errors - 1] >= symbols) {
            return ReedSolomon.UNCORRECTABLE;
        }

        for (int i = 0; i < errors; i++) {
            bytes[first + (symbols - 1 - places[i]) * stride] ^= tables.toWire[magnitude(places[i], errors)];
        }
        return errors;
    }

    private void findSyndromes(long[] remainder) {
        long[] table = tables.syndromes;
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        for (int i = 0; i < paritySymbols; i++) {
            int symbol = CodeTables.symbol(remainder, i);
            int low = (32 * i + (symbol & 15)) * CodeTables.ROW;
            int high = (32 * i + 16 + (symbol >>> 4)) * CodeTables.ROW;
            s0 ^= table[low] ^ table[high];
            s1 ^= table[low + 1] ^ table[high + 1];
            s2 ^= table[low + 2] ^ table[high + 2];
            s3 ^= table[low + 3] ^ table[high + 3];
        }
        packedSyndromes[0] = s0;
        packedSyndromes[1] = s1;
        packedSyndromes[2] = s2;
        packedSyndromes[3] = s3;
        for (int i = 0; i < paritySymbols; i++) {
            syndromeLogs[i] = Galois.log(CodeTables.symbol(packedSyndromes, i));
        }
    }

    /** Berlekamp-Massey. Returns the number of errors that the locator stands for, or more than can be mended. */
    private int findLocator() {
        Arrays.fill(locator, 0);
        Arrays.fill(locatorLogs, Galois.log(0));
        Arrays.fill(previousLogs, Galois.log(0));
        Arrays.fill(spareLogs, Galois.log(0));
        locator[0] = 1;
        locatorLogs[PAD] = 0;
        previousLogs[PAD] = 0;
        previousStep = -1;
        previousDiscrepancyLog = 0;
        int errors = 0;
        int discrepancyLog = syndromeLogs[0];
        for (int step = 0; step < paritySymbols; step++) {
            boolean isZero = discrepancyLog >= Galois.ORDER;
            boolean grows = !isZero && 2 * errors <= step;
            errors = grows ? step + 1 - errors : errors;
            if (errors > paritySymbols / 2) {
                return errors;
            }
            int scale = isZero ? Galois.log(0) : reduce(discrepancyLog + Galois.ORDER - previousDiscrepancyLog);
            int[] target = grows ? spareLogs : locatorLogs;
            int next = update(target, errors, scale, step);
            if (grows) {
                spareLogs = previousLogs;
                previousLogs = locatorLogs;
                locatorLogs = target;
                previousStep = step;
                previousDiscrepancyLog = discrepancyLog;
            }
            discrepancyLog = Galois.log(next);
        }
        return errors;
    }

    /** Adds a multiple of the previous locator and, in the same pass, finds the next step's discrepancy. */
    private int update(int[] logs, int degree, int scale, int step) {
        int[] terms = locator;
        int[] previous = previousLogs;
        int[] syndromes = syndromeLogs;
        int shifted = PAD - (step - previousStep);
        int next = Galois.power(syndromes[step + 1]);
        logs[PAD] = 0;
        for (int i = 1; i <= degree; i++) {
            int term = terms[i] ^ Galois.power(scale + previous[shifted + i]);
            int log = Galois.log(term);
            terms[i] = term;
            logs[PAD + i] = log;
            next ^= Galois.power(log + syndromes[step + 1 - i]);
        }
        return next;
    }

    /** The Chien search, at eight places to a long. Returns how many roots it found, in rising order of place. */
    private int findPlaces(int errors) {
        long[] table = tables.locatorTerms;
        long[] values = locatorValues;
        for (int i = 0; i < errors; i++) {
            rows[2 * i] = (32 * i + (locator[i + 1] & 15)) * CodeTables.WIDE_ROW;
            rows[2 * i + 1] = (32 * i + 16 + (locator[i + 1] >>> 4)) * CodeTables.WIDE_ROW;
        }
        for (int word = 0; word < CodeTables.WIDE_ROW; word += 8) {
            sumEight(table, word, 2 * errors, values);
        }
        int found = 0;
        for (int word = 0; word < CodeTables.WIDE_ROW; word++) {
            long zeroBytes = ~(((values[word] & LOW_BITS) + LOW_BITS) | values[word] | LOW_BITS);
            while (zeroBytes != 0) {
                places[found++] = 8 * word + Long.numberOfLeadingZeros(zeroBytes) / 8;
                zeroBytes ^= Long.highestOneBit(zeroBytes);
            }
        }
        return found;
    }

    private void sumEight(long[] table, int word, int count, long[] values) {
        long a = ONES;
        long b = ONES;
        long c = ONES;
        long d = ONES;
        long e = ONES;
        long f = ONES;
        long g = ONES;
        long h = ONES;
        for (int i = 0; i < count; i++) {
            int at = rows[i] + word;
            h ^= table[at + 7];
            a ^= table[at];
            b ^= table[at + 1];
            c ^= table[at + 2];
            d ^= table[at + 3];
            e ^= table[at + 4];
            f ^= table[at + 5];
            g ^= table[at + 6];
        }
        values[word + 7] = h;
        values[word] = a;
        values[word + 1] = b;
        values[word + 2] = c;
        values[word + 3] = d;
        values[word + 4] = e;
        values[word + 5] = f;
        values[word + 6] = g;
    }

    /** Forney's formula in the form of Horiguchi and Koetter, where the previous locator stands in for the evaluator. */
    private int magnitude(int place, int errors) {
        int[] previous = previousLogs;
        int[] current = locatorLogs;
        int row = 16 * (place & 0xFF);
        int value = 0;
        int derivative = 0;
        for (int i = 0; i < errors; i += 2) {
            int even = EXPONENTS[row + (i & 15)] & 0xFF;
            value ^= Galois.power(previous[PAD + i] + even)
                    ^ Galois.power(previous[PAD + i + 1] + (EXPONENTS[row + ((i + 1) & 15)] & 0xFF));
            derivative ^= Galois.power(current[PAD + i + 1] + even);
        }
        int inverse = Galois.ORDER - place;
        return Galois.power((inverse * (tables.firstRoot - 1 + previousStep)
                        + previousDiscrepancyLog
                        + 4 * Galois.ORDER
                        - Galois.log(value)
                        - Galois.log(derivative))
                % Galois.ORDER);
    }

    /** Takes an exponent below twice the order modulo the order, without a branch. */
    private static int reduce(int exponent) {
        int less = exponent - Galois.ORDER;
        return less + ((less >> 31) & Galois.ORDER);
    }
}
