package io.apidae.cli.simulate;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a {@code seek} lays two fields over the same bits, only one can be given a value. */
final class Overlaps {
    private Overlaps() {}

    /** Returns the fields that give way: to a constant, else to a field that conditions read, else to a time. */
    static Set<Member> givingWay(StructLayout body, CandidateValues hints) {
        Set<Member> givingWay = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<StructLayout> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        new StructScope(body, null).walk((step, scope) -> {
            if (scope.struct().word() == null && seen.add(scope.struct())) {
                search(scope.struct(), hints, givingWay);
            }
        });
        return givingWay;
    }

    private static void search(StructLayout struct, CandidateValues hints, Set<Member> givingWay) {
        List<Member> earlier = new ArrayList<>();
        Map<Integer, Long> furthest = new HashMap<>();
        for (Member member : struct.members()) {
            if (member.storage() instanceof Storage.Computed) {
                continue;
            }
            if (member.position().bits()
                    < furthest.getOrDefault(member.position().anchor(), Long.MIN_VALUE)) {
                for (Member other : earlier) {
                    if (!givingWay.contains(other) && overlap(member, other)) {
                        givingWay.add(rank(member, hints) > rank(other, hints) ? other : member);
                    }
                }
            }
            furthest.merge(member.position().anchor(), end(member), Math::max);
            earlier.add(member);
        }
    }

    /** The cases of a switch share their place too, but are never there together. */
    private static boolean overlap(Member one, Member other) {
        return (one.condition() == null || other.condition() == null)
                && one.position().anchor() == other.position().anchor()
                && one.position().bits() < end(other)
                && other.position().bits() < end(one);
    }

    private static long end(Member member) {
        if (member.storage() instanceof Storage.Time time && !member.isArray()) {
            return member.position().bits() + time.code().bits();
        }
        Extent extent = member.element();
        for (Term count : member.counts()) {
            extent = extent.times(count instanceof Term.Whole whole ? whole.value() : 0);
        }
        return member.position().bits() + (member.isCoded() || member.hasVariableSize() ? 0 : extent.minBits());
    }

    private static int rank(Member member, CandidateValues hints) {
        if (member.check() != null) {
            return 3;
        }
        return hints.of(member) != null ? 2 : member.storage() instanceof Storage.Time ? 1 : 0;
    }
}
