package io.apidae.schema.check;

import io.apidae.schema.model.Range;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Rules out pairs of packets that need different values of one field, a word of them at a time, so that the thousands
 * of packets on one APID need not be compared pair by pair.
 *
 * @param <K> what identifies a field
 */
public final class DispatchOverlaps<K> {
    private final Map<K, BitSet> pinning = new HashMap<>();
    private final Map<K, Map<Range, BitSet>> byValue = new HashMap<>();

    public DispatchOverlaps() {}

    /** Notes the values that a packet needs, and clears from the candidates those noted before that it excludes. */
    public void narrow(int packet, Map<K, Range> needs, BitSet candidates) {
        needs.forEach((field, values) -> {
            if (values.isSingle()) {
                BitSet any = pinning.computeIfAbsent(field, key -> new BitSet());
                BitSet same = byValue.computeIfAbsent(field, key -> new HashMap<>())
                        .computeIfAbsent(values, key -> new BitSet());
                any.set(packet);
                same.set(packet);
                BitSet other = (BitSet) any.clone();
                other.andNot(same);
                candidates.andNot(other);
            }
        });
    }
}
