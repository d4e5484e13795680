package io.apidae.schema.diff;

import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the fields of one packet in two definitions. */
final class FieldDiff {
    private FieldDiff() {}

    static void compare(PacketFacts before, PacketFacts after, List<Change> changes) {
        String prefix = after.packet.name() + ".";
        Map<String, PacketFacts.Field> added = new LinkedHashMap<>(after.fields);
        added.keySet().removeAll(before.fields.keySet());
        before.fields.forEach((path, old) -> {
            String name = after.fields.containsKey(path)
                    ? path
                    : added.entrySet().stream()
                            .filter(entry -> entry.getValue().encoding().equals(old.encoding()))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse(null);
            if (name == null) {
                // Every row has the primary header's APID and count, whether or not fields spell them out.
                changes.add(new Change(
                        prefix + path,
                        old.isInHeader() ? "removed; it is part of the primary header" : "removed",
                        !old.isInHeader()));
                return;
            } else if (!name.equals(path)) {
                added.remove(name);
                changes.add(new Change(prefix + path, "renamed to " + name, true));
            }
            PacketFacts.Field now = Objects.requireNonNull(after.fields.get(name));
            Fact.compare(prefix + name, old.facts(), now.facts(), changes);
            compareLabels(prefix + name, old.labels(), now.labels(), changes);
        });
        added.forEach((path, field) -> {
            boolean checks = field.facts().stream()
                    .anyMatch(fact ->
                            fact.name().equals("check") && !fact.meaning().isEmpty());
            changes.add(
                    new Change(prefix + path, "added: " + field.encoding() + (checks ? ", with a check" : ""), checks));
        });
    }

    private static void compareLabels(
            String subject, @Nullable EnumDef before, @Nullable EnumDef after, List<Change> changes) {
        if (before == null || after == null) {
            if (before != null || after != null) {
                changes.add(new Change(
                        subject,
                        before == null ? "was a number; now has labels" : "had labels; now is a number",
                        true));
            }
            return;
        }
        NavigableMap<BigInteger, String> old = steps(before);
        NavigableMap<BigInteger, String> now = steps(after);
        List<BigInteger> edges = Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        for (int i = 1; i < edges.size(); i++) {
            Range values = new Range(edges.get(i - 1), edges.get(i).subtract(BigInteger.ONE));
            Fact.compare(subject, List.of(label(old, values)), List.of(label(now, values)), changes);
        }
    }

    /** Returns the label, which may be empty, that holds from each value up to the next. */
    private static NavigableMap<BigInteger, String> steps(EnumDef labels) {
        NavigableMap<BigInteger, String> steps = new TreeMap<>();
        labels.entries().forEach(entry -> steps.put(entry.values().high().add(BigInteger.ONE), ""));
        labels.entries().forEach(entry -> steps.put(entry.values().low(), entry.label()));
        return steps;
    }

    private static Fact label(NavigableMap<BigInteger, String> steps, Range values) {
        Map.Entry<BigInteger, String> step = steps.floorEntry(values.low());
        return Fact.of("label of " + values, Fact.Weight.UNLESS_ADDED, step == null ? "" : step.getValue());
    }
}
