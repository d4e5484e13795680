package io.apidae.probe;

import io.apidae.schema.table.Row;
import io.apidae.schema.table.RowType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The bits that the probe tries in a row of up to 64. */
final class Patterns {
    /** Its multiples have no symmetry that a wrong byte order or a neighbour's place could share. */
    private static final long SCRAMBLER = 0x9E3779B97F4A7C15L;

    private static final int WIDEST_TRIED_IN_FULL = 8;

    private Patterns() {}

    /** Returns a pattern and its complement, so that each bit is seen both ways. */
    static Set<Long> few(RowType type, int position) {
        long pattern = (SCRAMBLER * (position + 1)) >>> (64 - type.bits());
        if (type.digitBits() > 0) {
            // Digits that differ, then their nines' complement.
            BigInteger nines =
                    BigInteger.TEN.pow(type.bits() / type.digitBits()).subtract(BigInteger.ONE);
            BigInteger digits = new BigInteger("1928374650819273").mod(nines.add(BigInteger.ONE));
            return new LinkedHashSet<>(
                    List.of(type.encode(new BigDecimal(digits)), type.encode(new BigDecimal(nines.subtract(digits)))));
        }
        return new LinkedHashSet<>(List.of(pattern, ~pattern & type.mask()));
    }

    /** Returns the sample's own bits, those with each bit flipped in turn, the extremes, and the ends of each state. */
    static Set<Long> all(Row row, int position, long sample) {
        RowType type = row.type();
        Set<Long> patterns = new LinkedHashSet<>(List.of(sample));
        for (int bit = 0; bit < type.bits(); bit++) {
            patterns.add(sample ^ (1L << bit));
        }
        patterns.addAll(List.of(0L, type.mask(), type.mask() >>> 1));
        patterns.addAll(few(type, position));
        if (type.isReal()) {
            Stream.of("1.5", "-2.25", "1234.5678").forEach(text -> patterns.add(type.encode(new BigDecimal(text))));
        }
        for (Row.State state : row.states()) {
            long low = type.encode(new BigDecimal(state.values().low()));
            long high = type.encode(new BigDecimal(state.values().high()));
            patterns.addAll(List.of(low, high, (low - 1) & type.mask(), (high + 1) & type.mask()));
        }
        if (!row.states().isEmpty()) {
            for (long value = 0; value < 1 << Math.min(type.bits(), WIDEST_TRIED_IN_FULL); value++) {
                patterns.add(value);
            }
        }
        return patterns;
    }
}
