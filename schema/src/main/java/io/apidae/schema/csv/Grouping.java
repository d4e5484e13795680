package io.apidae.schema.csv;

import io.apidae.schema.source.Diagnostics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the structs and arrays that names such as {@code spots[3].counts[0]} describe. */
final class Grouping {
    private static final Pattern HEAD = Pattern.compile("(?s)([^.\\[]+)((?:\\[[0-9]{1,9}])*)(?:\\.(.+))?");

    /**
     * A field in the making.
     *
     * @param slots one with no path for a plain field, or else the members of the struct, or of its first element
     * @param bits the size of one element
     */
    record Group(String name, List<Integer> dimensions, List<FieldSlot> slots, long bits) {
        static Group of(FieldSlot slot) {
            return new Group(
                    slot.path(), List.of(), List.of(slot.named("")), slot.row().totalBits());
        }

        FieldSlot first() {
            return slots.get(0);
        }

        long end() {
            return first().start() + bits * dimensions.stream().reduce(1, Math::multiplyExact);
        }
    }

    private record Head(String name, String indexes, String rest) {
        static Head of(FieldSlot slot) {
            Matcher parts = HEAD.matcher(slot.path());
            return parts.matches()
                            && (parts.group(3) == null
                                    || slot.row().cells().columns().isIcdTable())
                    ? new Head(parts.group(1), parts.group(2), Objects.toString(parts.group(3), ""))
                    : new Head(slot.path(), "", "");
        }

        List<Integer> numbers() {
            return Stream.of(indexes.split("[\\[\\]]+", -1))
                    .filter(each -> !each.isEmpty())
                    .map(Integer::valueOf)
                    .toList();
        }
    }

    private Grouping() {}

    /** Groups slots that are in order of position, and may take room up to {@code limit}. */
    static List<Group> of(List<FieldSlot> slots, long limit, Diagnostics diagnostics) {
        List<Head> heads = slots.stream().map(Head::of).toList();
        Map<String, Long> uses = heads.stream().collect(Collectors.groupingBy(Head::name, Collectors.counting()));
        Set<String> told = new HashSet<>();
        List<Group> groups = new ArrayList<>();
        int from = 0;
        while (from < slots.size()) {
            Head head = heads.get(from);
            int to = runEnd(heads, from, each -> each.name.equals(head.name));
            List<FieldSlot> run = slots.subList(from, to);
            List<Group> elements = elements(run, heads.subList(from, to));
            boolean indexed = !head.indexes.isEmpty();
            Optional<Group> array = indexed && run.size() == uses.getOrDefault(head.name, 0L)
                    ? array(
                            head.name,
                            elements,
                            to < slots.size() ? slots.get(to).start() : limit)
                    : Optional.empty();
            if (indexed && array.isEmpty() && told.add(head.name)) {
                diagnostics.warning(
                        run.get(0).row().place(),
                        "each element of '" + head.name + "' is a field of its own; an array's are alike, side by"
                                + " side and numbered from 0, as in '" + head.name + "[0..3]'");
            }
            array.ifPresentOrElse(groups::add, () -> groups.addAll(elements));
            from = to;
        }
        return groups;
    }

    private static int runEnd(List<Head> heads, int from, Predicate<Head> belongs) {
        int to = from + 1;
        while (to < heads.size() && belongs.test(heads.get(to))) {
            to++;
        }
        return to;
    }

    private static List<Group> elements(List<FieldSlot> run, List<Head> heads) {
        List<Group> elements = new ArrayList<>();
        int from = 0;
        while (from < run.size()) {
            Head head = heads.get(from);
            int to = runEnd(
                    heads,
                    from,
                    each -> each.indexes.equals(head.indexes) && each.rest.isEmpty() == head.rest.isEmpty());
            String name = head.name + head.indexes;
            List<FieldSlot> members = IntStream.range(from, to)
                    .mapToObj(i -> run.get(i).named(heads.get(i).rest))
                    .toList();
            if (head.rest.isEmpty() && members.stream().noneMatch(TimeFields::isTime)) {
                members.forEach(member -> elements.add(Group.of(member.named(name))));
            } else {
                elements.add(new Group(
                        name,
                        List.of(),
                        members,
                        run.get(to - 1).end() - run.get(from).start()));
            }
            from = to;
        }
        return elements;
    }

    private static Optional<Group> array(String name, List<Group> elements, long limit) {
        Group first = elements.get(0);
        List<Integer> dimensions = indexes(elements.get(elements.size() - 1)).stream()
                .map(last -> last + 1)
                .toList();
        long stride = elements.size() == 1
                ? first.bits
                : elements.get(1).first().start() - first.first().start();
        boolean padded = stride != first.bits;
        if (dimensions.isEmpty()
                || (padded && first.first().path().isEmpty())
                || first.first().start() + stride * elements.size() > limit
                || dimensions.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b)
                        != elements.size()) {
            return Optional.empty();
        }
        List<?> roundTrip = roundTrip(first);
        for (int i = 0; i < elements.size(); i++) {
            Group element = elements.get(i);
            if (!indexes(element).equals(indexesOf(i, dimensions))
                    || element.first().start() != first.first().start() + i * stride
                    || !roundTrip(element).equals(roundTrip)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Group(name, dimensions, first.slots, stride));
    }

    private static List<Integer> indexes(Group element) {
        return Head.of(element.first().named(element.name)).numbers();
    }

    private static List<Integer> indexesOf(int element, List<Integer> dimensions) {
        List<Integer> indexes = new ArrayList<>();
        int rest = element;
        for (int i = dimensions.size() - 1; i >= 0; i--) {
            indexes.add(0, rest % dimensions.get(i));
            rest /= dimensions.get(i);
        }
        return indexes;
    }

    private static List<?> roundTrip(Group element) {
        long start = element.first().start();
        return element.slots.stream()
                .flatMap(slot -> Stream.concat(Stream.of(slot), slot.parts().stream()))
                .map(slot ->
                        List.of(slot.path(), slot.start() - start, slot.row().roundTrip()))
                .toList();
    }
}
