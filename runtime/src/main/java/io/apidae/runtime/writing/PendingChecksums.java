package io.apidae.runtime.writing;

import io.apidae.runtime.support.ChecksumFunction;
import java.util.ArrayList;
import java.util.List;

/** The checksums of a draft, which wait until the length in its header is known. */
final class PendingChecksums {
    private static final class Entry {
        ChecksumFunction algorithm = Checksum.SUM;
        int from;
        int to;
        int at;
        int width;
        int shift;
        int wordWidth;
        boolean littleEndian;
    }

    private final List<Entry> entries = new ArrayList<>();
    private int count;

    void clear() {
        count = 0;
    }

    void add(
            ChecksumFunction algorithm,
            int from,
            int to,
            int at,
            int width,
            int shift,
            int wordWidth,
            boolean littleEndian) {
        if (count == entries.size()) {
            entries.add(new Entry());
        }
        Entry entry = entries.get(count++);
        entry.algorithm = algorithm;
        entry.from = from;
        entry.to = to;
        entry.at = at;
        entry.width = width;
        entry.shift = shift;
        entry.wordWidth = wordWidth;
        entry.littleEndian = littleEndian;
    }

    /** One checksum may cover another, earlier or later, so it goes round until none changes. */
    void putInto(BitBuffer bits) {
        boolean changed = true;
        for (int round = 0; round < count && changed; round++) {
            changed = false;
            for (int i = 0; i < count; i++) {
                changed |= put(entries.get(i), bits);
            }
        }
    }

    private static boolean put(Entry entry, BitBuffer bits) {
        bits.reserve(entry.to);
        long sum = entry.algorithm.of(bits.bytes(), Math.min(entry.from, entry.to) >>> 3, entry.to >>> 3, entry.width);
        long before = bits.get(entry.at, entry.wordWidth);
        long after = inOrder(entry, Fit.part(inOrder(entry, before), entry.shift, entry.width, sum));
        bits.set(entry.at, after, entry.wordWidth);
        return after != before;
    }

    private static long inOrder(Entry entry, long word) {
        return entry.littleEndian ? Fit.swapped(word, entry.wordWidth) : word;
    }
}
