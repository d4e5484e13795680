package io.apidae.runtime.count;

import io.apidae.runtime.annotation.Nullable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What is kept for each source. Noise can name any number of sources, so a full map gives up one that has not been
 * heard from of late. Looking up allocates nothing.
 *
 * @param <V> what is kept
 */
public final class SourceMap<V> {
    // A source outlives one more sweep for each time that it was heard again, up to so many.
    private static final int MOST_CREDIT = 3;

    private static final class Entry<V> {
        final long key;
        final V value;
        int credit;

        @Nullable
        Entry<V> next;

        Entry(long key, V value) {
            this.key = key;
            this.value = value;
        }
    }

    private final int capacity;
    private final Consumer<V> onEviction;
    private final List<@Nullable Entry<V>> buckets = new ArrayList<>();
    private final List<Entry<V>> entries = new ArrayList<>();
    private int hand;

    /** The capacity is a power of two. */
    public SourceMap(int capacity, Consumer<V> onEviction) {
        this.capacity = capacity;
        this.onEviction = onEviction;
        rehash(Math.min(capacity, 16));
    }

    public @Nullable V get(long key) {
        for (Entry<V> entry = buckets.get(bucket(key)); entry != null; entry = entry.next) {
            if (entry.key == key) {
                entry.credit = Math.min(entry.credit + 1, MOST_CREDIT);
                return entry.value;
            }
        }
        return null;
    }

    /** Adds a key that the map lacks, and returns the value. */
    public V add(long key, V value) {
        Entry<V> entry = new Entry<>(key, value);
        if (entries.size() == capacity) {
            evict();
            entries.set(hand, entry);
            hand = (hand + 1) % capacity;
        } else {
            if (entries.size() == buckets.size()) {
                rehash(2 * buckets.size());
            }
            entries.add(entry);
        }
        link(entry);
        return value;
    }

    public int size() {
        return entries.size();
    }

    /** Returns the values in the order that they were added, until the map is full. */
    public V valueAt(int index) {
        return entries.get(index).value;
    }

    public List<V> values() {
        return entries.stream().map(entry -> entry.value).toList();
    }

    private void evict() {
        while (entries.get(hand).credit-- > 0) {
            hand = (hand + 1) % capacity;
        }
        Entry<V> victim = entries.get(hand);
        onEviction.accept(victim.value);
        Entry<V> before = buckets.get(bucket(victim.key));
        if (before == victim) {
            buckets.set(bucket(victim.key), victim.next);
        }
        for (; before != null; before = before.next) {
            if (before.next == victim) {
                before.next = victim.next;
            }
        }
    }

    private void rehash(int size) {
        buckets.clear();
        while (buckets.size() < size) {
            buckets.add(null);
        }
        entries.forEach(this::link);
    }

    private void link(Entry<V> entry) {
        entry.next = buckets.set(bucket(entry.key), entry);
    }

    private int bucket(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (buckets.size() - 1);
    }
}
