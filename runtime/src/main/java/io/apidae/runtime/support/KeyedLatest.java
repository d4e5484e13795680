package io.apidae.runtime.support;

import io.apidae.runtime.Packet;
import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.SourceMap;
import io.apidae.runtime.packet.Origin;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/**
 * A copy of each spacecraft's latest good packet of one type, for each value of its key. A copy is decoded only when it
 * is read. It sees only the copies that came before it, so that no chain of them is a loop.
 *
 * @param <P> the packet's decoder
 */
public final class KeyedLatest<P extends Packet> {
    private static final int MOST_KEYS = 1024;

    private final class Copy {
        final long[] key = new long[3];
        int spacecraft;
        long arrival;
        byte[] bytes = {};
        int length;
        // A snapshot holds these bytes too, so the next packet needs others.
        boolean isShared;

        @Nullable
        P decoder;

        boolean isStale;
        boolean isGood;

        @Nullable
        P read() {
            P own = decoder;
            if (own == null) {
                own = decoders.get();
                decoder = own;
                byDecoder.put(own, this);
            }
            if (isStale) {
                isStale = false;
                isGood = own.tryWrap(bytes, 0, length) == Status.OK;
            }
            return isGood ? own : null;
        }

        boolean is(Packet packet) {
            int start = packet.packetOffset();
            return length == packet.packetLength()
                    && packet.packetBytes().length >= start + length
                    && Arrays.equals(bytes, 0, length, packet.packetBytes(), start, start + length);
        }
    }

    private final Supplier<P> decoders;
    private final IdentityHashMap<Object, Copy> byDecoder = new IdentityHashMap<>();
    private final SourceMap<Copy> copies = new SourceMap<>(MOST_KEYS, copy -> byDecoder.remove(copy.decoder));
    private int spacecraft = Origin.UNKNOWN;
    private long arrivals;
    private @Nullable Runnable onMiss;

    /** Makes an empty memory, which asks for a decoder for each key that is read. */
    public KeyedLatest(Supplier<P> decoders) {
        this.decoders = decoders;
    }

    /** Turns to the packets that one of this origin should read. */
    public void select(Origin origin) {
        spacecraft = origin.spacecraft();
    }

    /** Keeps a copy of a good packet. The parts that a key lacks are zero. */
    public void remember(P packet, long first, long second, long third) {
        Copy copy = place(spacecraft, first, second, third);
        copy.length = packet.packetLength();
        if (copy.isShared || copy.bytes.length < copy.length) {
            copy.bytes = new byte[copy.length + copy.length / 2];
            copy.isShared = false;
        }
        System.arraycopy(packet.packetBytes(), packet.packetOffset(), copy.bytes, 0, copy.length);
        copy.arrival = ++arrivals;
    }

    /** Returns the latest packet with a key that came before the one that asks, or null. */
    public @Nullable P find(Object reader, long first, long second, long third) {
        Copy copy = lookUp(spacecraft, first, second, third);
        copy = copy == null ? lookUp(Origin.UNKNOWN, first, second, third) : copy;
        if (copy == null) {
            if (onMiss != null) {
                onMiss.run();
            }
            return null;
        }
        Copy asking = byDecoder.get(reader);
        boolean isEarlier =
                asking == null ? !(reader instanceof Packet packet && copy.is(packet)) : copy.arrival < asking.arrival;
        return isEarlier ? copy.read() : null;
    }

    /** Tells each time that a key is asked for before any packet has come with it. */
    public void showMisses(Runnable listener) {
        onMiss = listener;
    }

    /** Takes on the packets that another holds now. */
    public void copyFrom(KeyedLatest<P> other) {
        spacecraft = other.spacecraft;
        arrivals = other.arrivals;
        for (int i = 0; i < other.copies.size(); i++) {
            Copy theirs = other.copies.valueAt(i);
            Copy copy = place(theirs.spacecraft, theirs.key[0], theirs.key[1], theirs.key[2]);
            copy.bytes = theirs.bytes;
            copy.length = theirs.length;
            copy.arrival = theirs.arrival;
            copy.isShared = true;
            theirs.isShared = true;
        }
    }

    private Copy place(int craft, long first, long second, long third) {
        long hash = hash(craft, first, second, third);
        Copy copy = copies.get(hash);
        copy = copy == null ? copies.add(hash, new Copy()) : copy;
        copy.spacecraft = craft;
        copy.key[0] = first;
        copy.key[1] = second;
        copy.key[2] = third;
        copy.isStale = true;
        return copy;
    }

    private @Nullable Copy lookUp(int craft, long first, long second, long third) {
        Copy copy = copies.get(hash(craft, first, second, third));
        return copy != null
                        && copy.spacecraft == craft
                        && copy.key[0] == first
                        && copy.key[1] == second
                        && copy.key[2] == third
                ? copy
                : null;
    }

    private static long hash(int craft, long first, long second, long third) {
        return mix(mix(mix(craft) + first) + second) + third;
    }

    private static long mix(long value) {
        long product = value * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }
}
