package io.apidae.schema.check;

import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Orders the packets of each APID for dispatch, and finds those that it could not tell apart. */
final class Routes {
    private static final Comparator<PacketLayout> TRIED_FIRST = Comparator.<PacketLayout>comparingInt(
                    packet -> packet.definition().priority())
            .reversed()
            .thenComparing(packet -> packet.when() == null);

    private final Catalog catalog;
    private final IdentityHashMap<PacketLayout, Selection> selections = new IdentityHashMap<>();

    private Routes(Catalog catalog) {
        this.catalog = catalog;
    }

    static List<MissionLayout.Route> of(List<PacketLayout> packets, Catalog catalog) {
        List<PacketLayout> ordered = packets.stream().sorted(TRIED_FIRST).toList();
        Map<Integer, BitSet> candidatesByApid = new TreeMap<>();
        for (int i = 0; i < ordered.size(); i++) {
            for (Range apids : ordered.get(i).apids()) {
                for (int apid = apids.low().intValue(); apid <= apids.high().intValue(); apid++) {
                    candidatesByApid.computeIfAbsent(apid, key -> new BitSet()).set(i);
                }
            }
        }
        Map<BitSet, List<Integer>> apidsByCandidates = new LinkedHashMap<>();
        candidatesByApid.forEach((apid, candidates) -> apidsByCandidates
                .computeIfAbsent(candidates, key -> new ArrayList<>())
                .add(apid));
        Routes routes = new Routes(catalog);
        List<MissionLayout.Route> result = new ArrayList<>();
        apidsByCandidates.forEach((candidates, apids) -> result.add(routes.check(new MissionLayout.Route(
                List.copyOf(apids), candidates.stream().mapToObj(ordered::get).toList()))));
        List<PacketLayout> headerless = ordered.stream()
                .filter(packet -> packet.definition().isHeaderless())
                .toList();
        if (!headerless.isEmpty()) {
            result.add(routes.check(new MissionLayout.Route(List.of(), headerless)));
        }
        return List.copyOf(result);
    }

    private MissionLayout.Route check(MissionLayout.Route route) {
        List<PacketLayout> candidates = route.candidates();
        int rankStart = 0;
        DispatchOverlaps<String> known = new DispatchOverlaps<>();
        for (int i = 0; i < candidates.size(); i++) {
            PacketLayout packet = candidates.get(i);
            if (i > 0) {
                checkJoins(candidates.get(0), packet, route);
            }
            if (TRIED_FIRST.compare(candidates.get(rankStart), packet) != 0) {
                rankStart = i;
            }
            BitSet rivals = new BitSet();
            rivals.set(rankStart, i);
            known.narrow(i, selection(packet).needs(), rivals);
            for (PacketLayout earlier :
                    rivals.stream().mapToObj(candidates::get).toList()) {
                if (!earlier.name().equals(packet.name())
                        && selection(earlier).surelyOverlaps(selection(packet), route.apids())) {
                    reportClash(earlier, packet, route);
                    break;
                }
            }
        }
        return route;
    }

    private Selection selection(PacketLayout packet) {
        return selections.computeIfAbsent(packet, key -> new Selection(key, catalog.scopeOf(key.definition())));
    }

    private void reportClash(PacketLayout earlier, PacketLayout packet, MissionLayout.Route route) {
        Text when = packet.definition().when();
        catalog.diagnostics.error(
                when == null ? packet.definition().place() : when.place(),
                "dispatch cannot tell '" + packet.name() + "' from '" + earlier.name() + "' ("
                        + earlier.definition().place()
                        + "): "
                        + (route.apids().isEmpty()
                                ? "neither has a primary header"
                                : "both take APID " + route.apids().get(0))
                        + (when == null
                                ? "; give them a 'when'"
                                : ", and a packet can meet both their 'when' conditions; narrow one, or give one a 'priority'"));
    }

    /** Packets are joined before {@code when} picks among them, so those of one APID must be joined alike. */
    private void checkJoins(PacketLayout first, PacketLayout packet, MissionLayout.Route route) {
        PacketDef.Join a = first.definition().join();
        PacketDef.Join b = packet.definition().join();
        boolean alike = (a == null || b == null)
                ? (a == null && b == null)
                : (a.length() == null
                        && b.length() == null
                        && a.tail() == b.tail()
                        && Objects.equals(a.crc(), b.crc())
                        && a.counted() == b.counted()
                        && Objects.equals(first.joinHead(), packet.joinHead()));
        if (!alike) {
            catalog.diagnostics.error(
                    packet.definition().place(),
                    "'" + packet.name() + "' shares APID " + route.apids().get(0) + " with '" + first.name()
                            + "', so both need the same 'join', and not one by length");
        }
    }
}
