package io.apidae.schema.xtce;

import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import io.apidae.schema.xtce.xml.SequenceContainer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the containers at which packets start. */
final class RootContainers {
    private RootContainers() {}

    /** Returns the one that is named, or none after an error. */
    static List<SequenceContainer> named(ReadContext reading, String name, Place file) {
        List<SequenceContainer> found = reading.tree.containersCalled(name);
        if (found.size() == 1 && !reading.hierarchy.orphans().containsKey(found.get(0))) {
            return found;
        }
        List<String> known =
                reading.tree.containers().stream().map(each -> each.name).toList();
        reading.diagnostics.error(
                file,
                switch (found.size()) {
                    case 0 -> "there is no container '" + name + "' to be the root" + Spelling.hint(name, known);
                    case 1 -> "the root '" + name + "' has a base container that leads nowhere";
                    default -> "several containers are called '" + name + "'; name the root as one of " + list(found);
                });
        return List.of();
    }

    /**
     * Takes the containers that have no base and that others extend or, where there are none, those that stand alone. One
     * that is part of another is no root, unless it has a primary header.
     */
    static List<SequenceContainer> likely(ReadContext reading) {
        ContainerHierarchy hierarchy = reading.hierarchy;
        List<SequenceContainer> tops = reading.tree.containers().stream()
                .filter(each -> each.baseContainer == null)
                .toList();
        List<SequenceContainer> extended = tops.stream()
                .filter(each -> !hierarchy.childrenOf(each).isEmpty())
                .toList();
        List<SequenceContainer> whole = extended.stream()
                .filter(each -> hierarchy.family(each).stream().noneMatch(hierarchy::isIncluded)
                        || reading.hasPrimaryHeader(each))
                .toList();
        List<SequenceContainer> alone = tops.stream()
                .filter(each -> hierarchy.childrenOf(each).isEmpty()
                        && !hierarchy.isIncluded(each)
                        && !ContainerHierarchy.isAbstract(each))
                .toList();
        List<SequenceContainer> headed =
                alone.stream().filter(reading::hasPrimaryHeader).toList();
        return Stream.of(whole, headed, alone, extended)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Roots that stand alone have no restrictions, so only their sizes can tell them apart. */
    static void tellApart(
            ReadContext reading, List<SequenceContainer> roots, Map<SequenceContainer, ContainerDraft> drafts) {
        List<ContainerDraft> alone = roots.stream()
                .filter(root -> reading.hierarchy.childrenOf(root).isEmpty())
                .flatMap(root -> Stream.ofNullable(drafts.get(root)))
                .toList();
        String advice = "name the root (--root, or the plugin's xtceRoot) as one of " + list(roots);
        if (alone.size() < 2) {
            warnOfOverlap(reading, drafts.values(), advice);
            return;
        }
        Map<Long, Long> sizes =
                alone.stream().collect(Collectors.groupingBy(RootContainers::bytes, Collectors.counting()));
        Predicate<ContainerDraft> isTold = draft ->
                draft.isDecoded() && draft.bits != EncodedType.VARIES && sizes.getOrDefault(bytes(draft), 0L) == 1;
        if (alone.stream().noneMatch(isTold)) {
            reading.diagnostics.error(roots.get(0).place(), "cannot tell at which container packets start; " + advice);
            return;
        }
        reading.diagnostics.warning(
                roots.get(0).place(), "only their sizes tell these roots apart; to decode one alone, " + advice);
        for (ContainerDraft draft : alone) {
            boolean told = isTold.test(draft);
            draft.selector.add(told ? new Condition.Opaque("packet_length == " + bytes(draft)) : Condition.of(true));
            if (!told) {
                draft.leaveOut(draft.container.refuse("is a root that its size does not tell from the others"));
                draft.dropTests();
            }
        }
    }

    private static long bytes(ContainerDraft draft) {
        return draft.bits == EncodedType.VARIES ? draft.bits : (draft.bits + 7) / 8;
    }

    /** Roots with no primary header may be meant for different links. */
    private static void warnOfOverlap(ReadContext reading, Collection<ContainerDraft> drafts, String advice) {
        List<List<ContainerDraft>> families = List.copyOf(drafts.stream()
                .filter(draft -> draft.isDecoded() && draft.selector.isHeaderless())
                .collect(Collectors.groupingBy(
                        draft -> reading.hierarchy.lineage(draft.container).get(0),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        for (int i = 1; i < families.size(); i++) {
            for (ContainerDraft later : families.get(i)) {
                Optional<ContainerDraft> rival = families.subList(0, i).stream()
                        .flatMap(List::stream)
                        .filter(each -> each.selector.mayOverlap(later.selector))
                        .findFirst();
                if (rival.isPresent()) {
                    reading.diagnostics.warning(
                            later.container.place(),
                            "a packet may match both '" + later.name + "' and '" + rival.get().name
                                    + "', whose root comes first and wins; to decode one root alone, " + advice);
                    return;
                }
            }
        }
    }

    static String list(List<SequenceContainer> containers) {
        int shown = 10;
        return containers.stream().limit(shown).map(SystemTree::pathOf).collect(Collectors.joining(", "))
                + (containers.size() > shown ? " and " + (containers.size() - shown) + " more" : "");
    }
}
