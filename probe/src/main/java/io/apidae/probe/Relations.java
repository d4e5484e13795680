package io.apidae.probe;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The little that the probe takes from a descriptor: units, and which fields are computed from which. */
final class Relations {
    /** Stands for any field of the primary header. */
    private static final String HEADER = "";

    private final Map<String, String> units = new HashMap<>();
    private final Set<String> derived = new HashSet<>();
    private final Map<String, Set<String>> readers = new HashMap<>();
    private final Set<String> overlaid = new HashSet<>();
    private final Set<String> readForShape = new HashSet<>();

    Relations(PacketLayout packet) {
        walk(packet.body(), List.of(""));
    }

    /** Takes the prefix of the struct's paths, and then those of the structs around it. */
    private void walk(StructLayout struct, List<String> scopes) {
        String rest = null;
        for (Step step : struct.steps()) {
            if (step instanceof Member member
                    && member.storage() instanceof Storage.Run run
                    && run.size() instanceof Term.Rest) {
                rest = scopes.get(0) + member.name();
            } else if (step instanceof Step.Move move && move.from() == null && rest != null) {
                overlaid.add(rest);
            }
            List<Term> shaping = new ArrayList<>(Terms.of(step));
            if (step instanceof Member member) {
                String path = scopes.get(0) + member.name();
                units.put(path, member.definition().calibration().unit());
                List<Term> computing = new ArrayList<>();
                if (member.storage() instanceof Storage.Computed) {
                    derived.add(path);
                    computing.addAll(shaping);
                } else if (member.reading().conversion() != null) {
                    computing.add(member.reading().conversion());
                }
                computing.forEach(shaping::remove);
                reads(computing, scopes)
                        .forEach(input -> readers.computeIfAbsent(input, key -> new HashSet<>())
                                .add(path));
                if (member.storage() instanceof Storage.Nested nested) {
                    walk(
                            nested.struct(),
                            Stream.concat(Stream.of(path + "."), scopes.stream())
                                    .toList());
                }
            }
            readForShape.addAll(reads(shaping, scopes));
        }
    }

    private static Set<String> reads(List<Term> terms, List<String> scopes) {
        Set<String> paths = new HashSet<>();
        terms.forEach(whole -> Terms.walk(whole, term -> {
            if (term instanceof Term.Header) {
                paths.add(HEADER);
            } else if (term instanceof Term.Field field && field.latest() == null) {
                paths.add(scopes.get(field.up())
                        + field.path().stream().map(Term.Hop::name).collect(Collectors.joining(".")));
            }
        }));
        return paths;
    }

    String unit(String field) {
        return units.getOrDefault(Paths.withoutIndices(field), "");
    }

    /** Returns whether a field is the rest of the packet as bytes, over which a seek then lays other fields. */
    boolean isOverlaid(String field) {
        return overlaid.contains(field);
    }

    boolean isDerived(String field) {
        return derived.contains(Paths.withoutIndices(field));
    }

    /** Returns the paths, without indices, of the fields that are computed from one, directly or not. */
    Set<String> computedFrom(String field, boolean inHeader) {
        Set<String> found = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(sources(field, inHeader));
        while (!pending.isEmpty()) {
            readers.getOrDefault(pending.pop(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(pending::push);
        }
        return found;
    }

    /** Returns whether a count, a size, a condition or a requirement depends on a field. */
    boolean shapesThePacket(String field, boolean inHeader) {
        return Stream.concat(sources(field, inHeader).stream(), computedFrom(field, inHeader).stream())
                .anyMatch(readForShape::contains);
    }

    private static List<String> sources(String field, boolean inHeader) {
        return inHeader ? List.of(Paths.withoutIndices(field), HEADER) : List.of(Paths.withoutIndices(field));
    }
}
