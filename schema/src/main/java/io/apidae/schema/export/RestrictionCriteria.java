package io.apidae.schema.export;

import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The restrictions of packets that share APIDs. XTCE has no order of trial, so each restriction rules out the packets
 * tried before it; and it can test only what a base container has read, so the fields of {@code when} are read there.
 */
final class RestrictionCriteria {
    private final MissionLayout mission;
    private final Names parameterNames;
    private final Map<Selector, String> selectors = new LinkedHashMap<>();

    /** A field that picks among packets, at a bit of the packet. */
    record Selector(long bit, Storage.Scalar storage) {}

    RestrictionCriteria(MissionLayout mission, Names parameterNames) {
        this.mission = mission;
        this.parameterNames = parameterNames;
    }

    /** Gathers routes that have a packet in common, since a container has one base. */
    static List<List<MissionLayout.Route>> groups(MissionLayout mission) {
        List<List<MissionLayout.Route>> groups = new ArrayList<>();
        for (MissionLayout.Route route : mission.routes()) {
            List<MissionLayout.Route> merged = new ArrayList<>();
            for (Iterator<List<MissionLayout.Route>> each = groups.iterator(); each.hasNext(); ) {
                List<MissionLayout.Route> group = each.next();
                if (group.stream()
                        .anyMatch(other -> route.candidates().stream().anyMatch(packet -> has(other, packet)))) {
                    merged.addAll(group);
                    each.remove();
                }
            }
            merged.add(route);
            groups.add(merged);
        }
        return groups;
    }

    static boolean has(MissionLayout.Route route, PacketLayout packet) {
        return route.candidates().stream().anyMatch(each -> each.name().equals(packet.name()));
    }

    Map<Selector, String> selectors() {
        return selectors;
    }

    static Term apids(Term apid, Stream<Integer> apids) {
        BitSet set = new BitSet();
        apids.forEach(set::set);
        Term any = TermBuilder.FALSE;
        for (int low = set.nextSetBit(0); low >= 0; low = set.nextSetBit(set.nextClearBit(low))) {
            any = TermBuilder.or(any, TermBuilder.within(apid, low, set.nextClearBit(low) - 1L));
        }
        return any;
    }

    Term restriction(PacketLayout packet, List<MissionLayout.Route> group) {
        Term own = when(packet);
        Map<Term, List<Integer>> apidsByCondition = new LinkedHashMap<>();
        for (MissionLayout.Route route : group) {
            if (has(route, packet)) {
                apidsByCondition
                        .computeIfAbsent(noneBefore(packet, own, route), key -> new ArrayList<>())
                        .addAll(route.apids());
            }
        }
        Term any = TermBuilder.FALSE;
        for (Map.Entry<Term, List<Integer>> each : apidsByCondition.entrySet()) {
            Term apids = packet.definition().isHeaderless()
                    ? TermBuilder.TRUE
                    : apids(Resolver.header(HeaderField.APID), each.getValue().stream());
            any = TermBuilder.or(any, TermBuilder.and(apids, each.getKey()));
        }
        Term alone = TermBuilder.within(Resolver.header(HeaderField.SEQUENCE_FLAGS), 3, 3);
        return TermBuilder.and(
                TermBuilder.and(any, own), packet.definition().join() == null ? TermBuilder.TRUE : alone);
    }

    private Term noneBefore(PacketLayout packet, Term own, MissionLayout.Route route) {
        Term none = TermBuilder.TRUE;
        for (PacketLayout earlier : route.candidates()) {
            if (earlier.name().equals(packet.name())) {
                break;
            }
            try {
                Term theirs = when(earlier);
                none = TermBuilder.exclusive(own, theirs) ? none : TermBuilder.and(none, TermBuilder.not(theirs));
            } catch (NotExportableException e) {
                throw new NotExportableException("the 'when' of '" + earlier.name() + "', which is tried before it");
            }
        }
        return none;
    }

    private Term when(PacketLayout packet) {
        if (packet.when() != null && packet.when().measured() != null) {
            throw new NotExportableException("a 'when' on a field whose place varies");
        }
        Term when = new Resolver(mission, packet, this::selector)
                .condition(packet.when() == null ? null : packet.when().term(), NameScope.of(packet));
        if (!(when instanceof Term.Flag)) {
            MatchCriteriaWriter.of("Trial", when);
        }
        return when;
    }

    private Term selector(NameScope frame, Member member, boolean converted, Term.Type type) {
        if (converted) {
            throw new NotExportableException("a converted value in 'when'");
        }
        PlacedMember placed = PlacedMember.of(member, frame.struct());
        long bit = placed.bit();
        for (Member holder : frame.holders()) {
            bit += holder.position().bits();
        }
        String name = selectors.computeIfAbsent(
                new Selector(bit, (Storage.Scalar) placed.storage()),
                key -> parameterNames.fresh("select_" + member.name()));
        return Resolver.parameter("../" + name, false, type == Term.Type.BOOL ? Term.Type.INT : type);
    }
}
