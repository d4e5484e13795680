package io.apidae.schema.diff;

import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.writer.YamlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What changed between two definitions of a mission. Where it cannot tell that old data decodes the same, it says not. */
public final class MissionDiff {
    private static final int NO_APID = -1;

    /** What a channel says beyond its name is compared by itself. */
    private static final Set<String> INERT_KEYS = Set.of("doc", "source", "channels");

    private final List<Change> changes = new ArrayList<>();
    private final Map<String, PacketFacts> before = new LinkedHashMap<>();
    private final Map<String, PacketFacts> after = new LinkedHashMap<>();

    /** The new name of each old packet that is still there. */
    private final Map<String, String> names = new HashMap<>();

    private MissionDiff(MissionLayout old, MissionLayout now) {
        old.packets().forEach(packet -> before.put(packet.name(), new PacketFacts(packet)));
        now.packets().forEach(packet -> after.put(packet.name(), new PacketFacts(packet)));
    }

    /** Returns every difference, packet by packet. */
    public static List<Change> between(MissionLayout old, MissionLayout now) {
        MissionDiff diff = new MissionDiff(old, now);
        diff.comparePackets();
        diff.compareDispatch(old, now);
        diff.compareNamed("setting ", settings(old), settings(now));
        diff.compareNamed("link ", links(old), links(now));
        if (!old.links().isEmpty() && !now.links().isEmpty()) {
            Fact.compare("mission", defaultLink(old), defaultLink(now), diff.changes);
        }
        if (old.recordHeader() != null && now.recordHeader() != null) {
            PacketFacts was = PacketFacts.ofRecordHeader(old.recordHeader());
            PacketFacts is = PacketFacts.ofRecordHeader(now.recordHeader());
            Fact.compare("record", was.own, is.own, diff.changes);
            FieldDiff.compare(was, is, diff.changes);
        }
        return List.copyOf(diff.changes);
    }

    private static List<Fact> defaultLink(MissionLayout mission) {
        return List.of(Fact.of(
                "default link", Fact.Weight.ALWAYS, mission.links().get(0).name()));
    }

    private void comparePackets() {
        Map<String, PacketFacts> added = new LinkedHashMap<>(after);
        added.keySet().removeAll(before.keySet());
        before.forEach((name, old) -> {
            PacketFacts now = after.containsKey(name)
                    ? after.get(name)
                    : added.values().stream()
                            .filter(each ->
                                    each.packet.apids().equals(old.packet.apids()) && each.demands.equals(old.demands))
                            .findFirst()
                            .orElse(null);
            if (now == null) {
                changes.add(new Change(name, "removed", old.packet.definition().unsupported() == null));
                return;
            } else if (added.remove(now.packet.name()) != null) {
                changes.add(new Change(name, "renamed to " + now.packet.name(), true));
            }
            names.put(name, now.packet.name());
            if (!apidSet(old.packet).equals(apidSet(now.packet))) {
                changes.add(new Change(
                        now.packet.name(),
                        "had " + apids(old.packet) + "; now " + apids(now.packet),
                        !apidSet(now.packet).containsAll(apidSet(old.packet))));
            }
            Fact.compare(now.packet.name(), old.own, now.own, changes);
            FieldDiff.compare(old, now, changes);
        });
        added.forEach((name, packet) -> changes.add(new Change(name, "added, with " + apids(packet.packet), false)));
    }

    private static Set<Integer> apidSet(PacketLayout packet) {
        return packet.apids().isEmpty()
                ? Set.of(NO_APID)
                : packet.apids().stream()
                        .flatMap(range -> IntStream.rangeClosed(
                                        range.low().intValue(), range.high().intValue())
                                .boxed())
                        .collect(Collectors.toSet());
    }

    private static String apids(PacketLayout packet) {
        return packet.apids().isEmpty()
                ? "no primary header"
                : "APID " + packet.apids().stream().map(Range::toString).collect(Collectors.joining(", "));
    }

    /** Finds each packet that is now tried ahead of one that it did not precede, and may take what that one took. */
    private void compareDispatch(MissionLayout old, MissionLayout now) {
        Map<Integer, List<String>> tried = new HashMap<>();
        for (MissionLayout.Route route : now.routes()) {
            List<String> is =
                    route.candidates().stream().map(PacketLayout::name).toList();
            keys(route).forEach(apid -> tried.put(apid, is));
        }
        Set<Change> found = new LinkedHashSet<>();
        for (MissionLayout.Route route : old.routes()) {
            List<String> was = route.candidates().stream()
                    .map(packet -> names.getOrDefault(packet.name(), ""))
                    .toList();
            keys(route).stream()
                    .map(apid -> tried.getOrDefault(apid, was))
                    .distinct()
                    .filter(is -> !is.equals(was))
                    .forEach(is -> findOvertakers(was, is, found));
        }
        changes.addAll(found);
    }

    private void findOvertakers(List<String> was, List<String> is, Set<Change> found) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, was.size()).forEach(i -> places.put(was.get(i), i));
        for (int first = 0; first < is.size(); first++) {
            String taker = is.get(first);
            Map<String, Long> needs = Objects.requireNonNull(after.get(taker)).demands;
            is.subList(first + 1, is.size()).stream()
                    .filter(later ->
                            places.getOrDefault(later, Integer.MAX_VALUE) < places.getOrDefault(taker, was.size()))
                    .filter(later -> Objects.requireNonNull(after.get(later)).demands.entrySet().stream()
                            .allMatch(
                                    need -> need.getValue().equals(needs.getOrDefault(need.getKey(), need.getValue()))))
                    .findFirst()
                    .ifPresent(later -> found.add(
                            new Change(taker, "is now tried ahead of " + later + ", and may take its packets", true)));
        }
    }

    private static List<Integer> keys(MissionLayout.Route route) {
        return route.apids().isEmpty() ? List.of(NO_APID) : route.apids();
    }

    private void compareNamed(String kind, Map<String, List<Fact>> old, Map<String, List<Fact>> now) {
        old.forEach((name, facts) -> {
            List<Fact> others = now.get(name);
            if (others == null) {
                changes.add(new Change(kind + name, "removed", true));
            } else {
                Fact.compare(kind + name, facts, others, changes);
            }
        });
        now.keySet().stream()
                .filter(name -> !old.containsKey(name))
                .forEach(name -> changes.add(new Change(kind + name, "added", false)));
    }

    private static Map<String, List<Fact>> settings(MissionLayout mission) {
        Map<String, List<Fact>> settings = new LinkedHashMap<>();
        for (MissionLayout.Setting setting : mission.settings()) {
            List<Fact> facts = new ArrayList<>(List.of(
                    Fact.of("type", Fact.Weight.ALWAYS, Objects.toString(setting.type(), "epoch")),
                    Fact.of("default", Fact.Weight.ALWAYS, setting.initial()),
                    Fact.of("source", Fact.Weight.ALWAYS, setting.followsSpacecraft() ? "the spacecraft" : "")));
            Stream.ofNullable(setting.labels())
                    .flatMap(labels -> labels.entries().stream())
                    .forEach(entry ->
                            facts.add(Fact.of("label of " + entry.values(), Fact.Weight.UNLESS_ADDED, entry.label())));
            settings.put(setting.name(), facts);
        }
        return settings;
    }

    private static Map<String, List<Fact>> links(MissionLayout mission) {
        Map<String, List<Fact>> links = new LinkedHashMap<>();
        for (LinkDef link : mission.links()) {
            List<Fact> facts = new ArrayList<>();
            YamlWriter.keysOf(link)
                    .forEach((key, value) -> facts.add(
                            Fact.of(key, INERT_KEYS.contains(key) ? Fact.Weight.NEVER : Fact.Weight.ALWAYS, value)));
            new TreeMap<>(link.channels())
                    .forEach((id, channel) -> facts.add(Fact.of(
                            "channel " + id,
                            Fact.Weight.ALWAYS,
                            channel.isPlain() ? "" : channel.options() + (channel.packets() ? "" : ", no packets"))));
            links.put(link.name(), facts);
        }
        return links;
    }
}
