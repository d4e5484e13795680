package io.apidae.runtime.count;

import io.apidae.runtime.annotation.Nullable;

/**
 * The digests of the last 262,144 or so packets and frames of one receiver. Each sequence count has a window of 16,384
 * slots, whose pages it takes from this pool; the oldest page goes when another is needed.
 */
public final class DigestPool {
    static final int SLOTS = 1 << 14;

    private static final int PAGE = Long.SIZE;
    private static final int PAGES = 1 << 12;

    // Page 0 stands for every page that a window lacks, and stays empty.
    private final int[] digests = new int[PAGES * PAGE];
    private final long[] filled = new long[PAGES];
    private final @Nullable Window[] owners = new Window[PAGES];
    private final short[] places = new short[PAGES];
    private int newest;

    /** One count's slots. A position may be any number: they wrap around. */
    final class Window {
        private final short[] pages = new short[SLOTS / PAGE];

        boolean isFilled(long position) {
            return (filled[pages[place(position)]] & (1L << position)) != 0;
        }

        boolean holds(long position, int digest) {
            return isFilled(position) && digests[pages[place(position)] * PAGE + (int) (position & 63)] == digest;
        }

        void put(long position, int digest) {
            int place = place(position);
            int page = pages[place] != 0 ? pages[place] : take(place);
            filled[page] |= 1L << position;
            digests[page * PAGE + (int) (position & 63)] = digest;
        }

        void clear(long from, long to) {
            long at = Math.max(from, to - SLOTS);
            while (at < to) {
                long count = Math.min(to - at, PAGE - (at & 63));
                filled[pages[place(at)]] &= ~(-1L >>> -count << at);
                at += count;
            }
        }

        private int take(int place) {
            newest = newest % (PAGES - 1) + 1;
            Window owner = owners[newest];
            if (owner != null) {
                owner.pages[places[newest]] = 0;
            }
            owners[newest] = this;
            places[newest] = (short) place;
            filled[newest] = 0;
            pages[place] = (short) newest;
            return newest;
        }
    }

    private static int place(long position) {
        return ((int) position & (SLOTS - 1)) / PAGE;
    }
}
