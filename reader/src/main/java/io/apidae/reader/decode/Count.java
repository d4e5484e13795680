package io.apidae.reader.decode;

import io.apidae.runtime.link.Statistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** The counts of a summary that add up over the parts of an input. */
public enum Count {
    FRAMES(Statistics::frames),
    FRAMES_MISSING(Statistics::framesMissing),
    FRAMES_UNCORRECTABLE(Statistics::framesUncorrectable),
    FRAMES_REPEATED(Statistics::framesRepeated),
    FRAMES_IDLE(Statistics::framesIdle),
    FRAMES_FOREIGN(Statistics::framesForeign),
    SYMBOLS_CORRECTED(Statistics::symbolsCorrected),
    LOCK_LOSSES(Statistics::lockLosses),
    PACKETS(Statistics::packets),
    PACKETS_MISSING(Statistics::packetsMissing),
    PACKETS_REJECTED(Statistics::packetsRejected),
    PACKETS_UNMATCHED(Statistics::packetsUnmatched),
    PACKETS_INCOMPLETE(Statistics::packetsIncomplete),
    PACKETS_IDLE(Statistics::packetsIdle),
    PACKETS_REPEATED(Statistics::packetsRepeated),
    PACKETS_LATE(Statistics::packetsLate),
    PACKETS_UNCONFIRMED(Statistics::packetsUnconfirmed),
    PACKETS_ENCAPSULATED(Statistics::packetsEncapsulated),
    BYTES_ENCAPSULATED(Statistics::bytesEncapsulated),
    FRAMES_LATE(Statistics::framesLate),
    RESTARTS(Statistics::restarts),
    BYTES_READ(Statistics::bytesRead),
    BYTES_IN_PACKETS(Statistics::bytesInPackets),
    BYTES_IDLE(Statistics::bytesIdle),
    BYTES_OVERHEAD(Statistics::bytesOverhead),
    BYTES_DISCARDED(Statistics::bytesDiscarded),
    BYTES_SKIPPED(Statistics::bytesSkipped),
    TRAILING_BYTES(Statistics::trailingBytes);

    /** Those that tell of a loss. Corrected symbols, repeats, other spacecraft and unknown APIDs are no damage. */
    public static final List<Count> DAMAGE = List.of(
            FRAMES_MISSING,
            FRAMES_UNCORRECTABLE,
            PACKETS_MISSING,
            PACKETS_REJECTED,
            PACKETS_INCOMPLETE,
            PACKETS_UNCONFIRMED,
            BYTES_SKIPPED);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a getter.
    private final ToLongFunction<Statistics> getter;

    Count(ToLongFunction<Statistics> getter) {
        this.getter = getter;
    }

    public long in(Statistics counts) {
        return getter.applyAsLong(counts);
    }

    /** Returns its key in a summary. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
