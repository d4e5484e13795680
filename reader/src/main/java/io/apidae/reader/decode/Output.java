package io.apidae.reader.decode;

import io.apidae.runtime.Mission;
import io.apidae.runtime.packet.PacketSink;

/** Where a run's packets go. */
public interface Output extends AutoCloseable {
    /** Returns the sink that takes the mission's packets. */
    PacketSink sinkFor(Mission mission);

    /** Whether a packet is of use here only if a descriptor decodes it. */
    boolean needsDecoder();

    /** Whether what it writes is frames, whatever they hold. */
    default boolean writesFrames() {
        return false;
    }

    /** Whether the sink may be called on a thread other than the run's. */
    default boolean suitsAnyThread() {
        return true;
    }

    /** Hands on what has been gathered, because the input has paused. */
    default void flush() {}

    @Override
    default void close() {}
}
