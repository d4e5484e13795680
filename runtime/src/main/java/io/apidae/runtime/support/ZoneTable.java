package io.apidae.runtime.support;

import io.apidae.runtime.annotation.Nullable;

/** Puts together a table of zones that a packet announces, in the form that {@code ZoneDecoder} takes. */
public final class ZoneTable {
    private final int[] zones;
    private final int widest;
    private boolean isSound;

    /** Makes a table of so many zones, for samples of a type of so many bits. */
    public ZoneTable(int count, int widest) {
        this.zones = new int[2 * count];
        this.widest = widest;
    }

    /** Sets a zone; the first begins a new table. A zone with no samples may have any width. */
    public ZoneTable zone(int index, long samples, long bits) {
        isSound =
                (index == 0 || isSound) && (samples == 0 || (!Checks.isAbsurd(samples) && bits >= 1 && bits <= widest));
        zones[2 * index] = (int) samples;
        zones[2 * index + 1] = samples == 0 ? 1 : (int) bits;
        return this;
    }

    /** Returns the table, or null if a count or width is missing or impossible. */
    public int @Nullable [] zones() {
        return isSound ? zones : null;
    }
}
