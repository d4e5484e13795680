package io.apidae.formats.parquet;

import io.apidae.runtime.ColumnVector;
import java.util.Arrays;

/** Numbers the distinct values of a column that has few, as one does that is converted from a narrow raw value. */
final class Dictionary {
    private static final int MOST = 1 << 13;
    private static final int SLOT_BITS = 15;

    final long[] values = new long[MOST];
    final Runs indices = new Runs();
    int size;

    /** For each hash, an index plus one. */
    private final short[] slots = new short[1 << SLOT_BITS];

    /** Finds the values and their indices, and returns whether the values repeat enough to be worth that. */
    boolean of(ColumnVector vector) {
        int most = Math.min(MOST - 1, vector.size() / 4);
        size = 0;
        if (most == 0) {
            return false;
        }
        Arrays.fill(slots, (short) 0);
        boolean wide = vector.isWide();
        for (int i = 0; i < vector.size() && size <= most; i++) {
            indexOf(wide ? vector.longs()[i] : vector.ints()[i]);
        }
        if (size > most) {
            return false;
        }
        indices.begin(Math.max(1, size - 1));
        for (int i = 0; i < vector.size(); i++) {
            indices.add(indexOf(wide ? vector.longs()[i] : vector.ints()[i]), 1);
        }
        indices.end();
        return true;
    }

    private int indexOf(long value) {
        int slot = (int) (((value ^ (value >>> 32)) * 0x9E37_79B9_7F4A_7C15L) >>> -SLOT_BITS);
        while (slots[slot] != 0 && values[slots[slot] - 1] != value) {
            slot = (slot + 1) & (slots.length - 1);
        }
        if (slots[slot] == 0) {
            values[size++] = value;
            slots[slot] = (short) size;
        }
        return slots[slot] - 1;
    }
}
