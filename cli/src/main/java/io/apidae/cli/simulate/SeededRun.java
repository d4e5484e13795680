package io.apidae.cli.simulate;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.filter.ApidSet;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends made-up packets of each chosen type in turn. */
public final class SeededRun {
    private static final int DEFAULT_ROUNDS = 10;

    private final Map<String, SeededType> types = new LinkedHashMap<>();
    private final Map<String, String> impossible = new LinkedHashMap<>();

    /** Types that the settings may rule out, which is no fault unless they were asked for. */
    private final Set<String> optional = new HashSet<>();

    private final SequenceCounts sequenceCounts = new SequenceCounts();
    private final SimulatedClock clock;
    private final Loopback written;
    private final SplitMix64 random;

    /** Chooses the types that have one of these names, if any are given, and one of these APIDs. */
    public SeededRun(SimulatedMission mission, long seed, List<String> names, ApidSet apids) {
        clock = new SimulatedClock(mission.decoders());
        written = new Loopback(mission.decoders());
        random = new SplitMix64(seed);
        try {
            names.forEach(mission::packet);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
        for (PacketLayout packet : mission.layout().packets()) {
            List<Integer> own = (packet.definition().isHeaderless()
                            ? IntStream.of(PrimaryHeader.ABSENT)
                            : packet.apids().stream()
                                    .flatMapToInt(range -> IntStream.rangeClosed(
                                            range.low().intValue(), range.high().intValue())))
                    .filter(apids::contains)
                    .boxed()
                    .toList();
            if (own.isEmpty() && names.contains(packet.name())) {
                throw CommandException.wrongCall(packet.name() + " has no APID that --apid lists");
            } else if (!own.isEmpty() && (names.isEmpty() || names.contains(packet.name()))) {
                String unsupported = packet.definition().unsupported();
                if (unsupported == null && packet.definition().isHeaderless() && mission.units() == null) {
                    impossible.put(packet.name(), SimulatedMission.NEEDS_FRAMING);
                } else if (unsupported == null) {
                    PacketWriter writer = mission.writer(packet);
                    types.put(packet.name(), new SeededType(mission, packet, writer, own, clock));
                    if (names.isEmpty() && isChosenBySettings(packet)) {
                        optional.add(packet.name());
                    }
                } else {
                    impossible.put(packet.name(), "it is unsupported: " + unsupported);
                }
            }
        }
        if (types.isEmpty() && impossible.isEmpty()) {
            throw CommandException.wrongCall(
                    mission.layout().packets().isEmpty()
                            ? "the mission has no packets"
                            : "no packet has an APID that --apid lists");
        }
    }

    private static boolean isChosenBySettings(PacketLayout packet) {
        List<Term> parts = new ArrayList<>();
        Stream.ofNullable(packet.when()).forEach(when -> Terms.walk(when.whole(), parts::add));
        return parts.stream().anyMatch(Term.Setting.class::isInstance)
                && parts.stream().noneMatch(part -> part instanceof Term.Field || part instanceof Term.Header);
    }

    /** Sends so many packets or joined messages, or ten of each type. */
    public void send(@Nullable Long count, Downlink downlink) {
        long left = count == null ? Long.MAX_VALUE : count;
        for (long round = 0; left > 0 && !types.isEmpty() && (count != null || round < DEFAULT_ROUNDS); round++) {
            Deque<String> waiting = new ArrayDeque<>(types.keySet());
            Set<String> postponed = new HashSet<>();
            while (left > 0 && !waiting.isEmpty()) {
                String name = waiting.remove();
                SeededType type = Objects.requireNonNull(types.get(name));
                byte[] packets;
                try {
                    packets = type.next(random, sequenceCounts, written);
                } catch (IllegalArgumentException e) {
                    if (optional.contains(name)) {
                        types.remove(name);
                    } else if (postponed.add(name)) {
                        waiting.add(name); // Its layout may read a packet that comes later in the round.
                    } else {
                        types.remove(name);
                        impossible.put(name, "no values were found that suit it; at the first try, " + e.getMessage());
                    }
                    continue;
                }
                downlink.send(packets, type.isHeaderless(), null);
                clock.tick();
                left--;
            }
        }
    }

    /** Returns the name of each type that could not be made, with the reason. */
    public Map<String, String> impossible() {
        return Collections.unmodifiableMap(impossible);
    }
}
