package io.apidae.cli.simulate;

import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes packets of one type, by trying until the decoder takes one for that type. */
final class SeededType {
    private static final int ATTEMPTS = 400;

    /** Once one packet has been made, this many failures are enough to fall back on its shape. */
    private static final int PATIENCE = 40;

    private record Shape(long seed, int attempt, int apid) {}

    private final PacketWriter writer;
    private final SeededFields fields;
    private final List<HeaderFlags> headers;
    private final List<Integer> apids;
    private final boolean readsSequence;
    private @Nullable Shape lastGood;

    SeededType(
            SimulatedMission mission,
            PacketLayout packet,
            PacketWriter writer,
            List<Integer> apids,
            SimulatedClock clock) {
        Term when = packet.when() == null ? null : packet.when().whole();
        this.writer = writer;
        this.fields = new SeededFields(packet.body(), when, mission.decoders(), clock);
        this.headers = HeaderFlags.choices(mission.layout(), packet);
        this.apids = apids;
        this.readsSequence = HeaderFlags.fieldsRead(mission.layout(), packet).contains(HeaderField.SEQUENCE);
    }

    /**
     * Returns the packets of one message, and moves its APID's sequence count on.
     *
     * @throws IllegalArgumentException with the first attempt's fault, if none succeeds
     */
    byte[] next(SplitMix64 random, SequenceCounts sequenceCounts, Loopback written) {
        IllegalArgumentException first = null;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Shape shape = attempt == PATIENCE && lastGood != null
                    ? lastGood
                    : new Shape(random.next(), attempt, random.pick(apids));
            // Fields may lie over each other in ways that only a packet shows, and zeros never clash.
            boolean blank = shape.attempt > ATTEMPTS / 2 && shape.attempt % 2 == 0;

            long valueSeed = random.next();
            for (HeaderFlags header : headers) {
                int count =
                        (sequenceCounts.next(header.type(), shape.apid) + (readsSequence ? attempt / 2 : 0)) & 0x3FFF;
                try {
                    header.applyTo(writer).apid(shape.apid).sequenceCount(count);
                    writer.readFrom(fields.begin(shape.seed, valueSeed, shape.attempt, blank));
                    byte[] packets = written.by(writer, isHeaderless(), packet -> {});
                    if (!isHeaderless()) {
                        sequenceCounts.pass(packets);
                    }
                    lastGood = shape;
                    return packets;
                } catch (IllegalArgumentException e) {
                    first = first == null ? e : first;
                }
            }
        }
        throw Objects.requireNonNull(first);
    }

    boolean isHeaderless() {
        return apids.get(0) == PrimaryHeader.ABSENT;
    }
}
