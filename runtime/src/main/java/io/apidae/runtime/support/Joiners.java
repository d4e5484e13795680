package io.apidae.runtime.support;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.SourceMap;
import java.util.Comparator;

/** The joiners of one dispatcher, which share a limit on memory. */
final class Joiners {
    static final int MAX_BYTES = 32 << 20;

    private static final int MOST_JOINERS = 1 << 12;

    private final SourceMap<Joiner> bySource = new SourceMap<>(MOST_JOINERS, Joiner::retire);
    private int taken;

    @Nullable
    Joiner get(long key) {
        return bySource.get(key);
    }

    Joiner add(long key, Joiner joiner) {
        return bySource.add(key, joiner);
    }

    void took(int bytes) {
        taken += bytes;
    }

    /** Frees idle buffers first and then the largest group, so that endless groups do not crowd out sound ones. */
    void makeRoom(int bytes) {
        while (taken + bytes > MAX_BYTES) {
            Joiner chosen = null;
            for (int i = 0; i < bySource.size(); i++) {
                Joiner joiner = bySource.valueAt(i);
                if (joiner.room() > 0 && (chosen == null || goesBefore(joiner, chosen))) {
                    chosen = joiner;
                }
            }
            if (chosen == null) {
                return;
            }
            chosen.release();
        }
    }

    private static boolean goesBefore(Joiner one, Joiner other) {
        return one.isOpen() == other.isOpen() ? one.room() > other.room() : other.isOpen();
    }

    long openSince() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < bySource.size(); i++) {
            Joiner joiner = bySource.valueAt(i);
            least = joiner.isOpen() && joiner.packets() > 0
                    ? Math.min(least, joiner.origin().inputOffset())
                    : least;
        }
        return least;
    }

    void finish() {
        bySource.values().stream().sorted(Comparator.comparingInt(Joiner::apid)).forEach(Joiner::finish);
    }
}
