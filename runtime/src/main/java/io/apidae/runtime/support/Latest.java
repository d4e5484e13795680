package io.apidae.runtime.support;

import io.apidae.runtime.Packet;
import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.SourceMap;
import io.apidae.runtime.packet.Origin;

/**
 * A copy of each spacecraft's latest good packet of one type, for the conversions of its other packets. One that came in
 * no frame serves every spacecraft that has sent none.
 *
 * @param <P> the packet's decoder
 */
public final class Latest<P extends Packet> {
    private static final int MOST_SPACECRAFT = 64;

    private final P decoder;
    private final GrowingBuffer unframed = new GrowingBuffer();
    private final SourceMap<GrowingBuffer> copies = new SourceMap<>(MOST_SPACECRAFT, copy -> {});
    private int spacecraft = Origin.UNKNOWN;
    // The decoder is pointed at the right copy only when it is next read, since spacecraft may take turns.
    private boolean isStale;
    private boolean present;

    /** Makes an empty memory, which keeps the decoder for its own use. */
    public Latest(P decoder) {
        this.decoder = decoder;
    }

    /** Turns to the packets of a spacecraft, or to those of {@link Origin#UNKNOWN}. */
    public void select(int spacecraftId) {
        isStale |= spacecraftId != spacecraft;
        spacecraft = spacecraftId;
    }

    /** Keeps a copy of a good packet. */
    public void remember(P packet) {
        GrowingBuffer copy = own();
        copy = copy == null ? copies.add(spacecraft, new GrowingBuffer()) : copy;
        copy.clear();
        copy.append(packet.packetBytes(), packet.packetOffset(), packet.packetLength());
        wrap(copy);
    }

    /** Returns whether such a packet has come. */
    public boolean isPresent() {
        if (isStale) {
            GrowingBuffer copy = own();
            wrap(copy == null ? unframed : copy);
        }
        return present;
    }

    /** Returns the decoder over the copy, once {@link #isPresent} has said that there is one. */
    public P get() {
        return decoder;
    }

    private @Nullable GrowingBuffer own() {
        return spacecraft == Origin.UNKNOWN ? unframed : copies.get(spacecraft);
    }

    private void wrap(GrowingBuffer copy) {
        isStale = false;
        present = copy.length() > 0 && decoder.tryWrap(copy.bytes(), 0, copy.length()) == Status.OK;
    }
}
