package io.apidae.schema.xtce;

import io.apidae.schema.check.Checker;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SpaceSystem;
import io.apidae.schema.xtce.xml.Unsupported;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a packet of each concrete container under the roots, and leaves out those that cannot be decoded. */
final class ContainerReader {
    private final ReadContext reading;
    private final ContainerHierarchy hierarchy;
    private final List<SequenceContainer> roots;
    private final Map<SequenceContainer, ContainerDraft> drafts = new LinkedHashMap<>();
    private final Map<String, ContainerDraft> byName = new HashMap<>();

    ContainerReader(ReadContext reading, List<SequenceContainer> roots) {
        this.reading = reading;
        this.hierarchy = reading.hierarchy;
        this.roots = roots;
        Set<SequenceContainer> reached = new HashSet<>();
        roots.forEach(root -> reached.addAll(hierarchy.family(root)));
        List<SequenceContainer> containers =
                reading.tree.containers().stream().filter(reached::contains).toList();
        Map<SequenceContainer, String> names = new DefinitionNames().takeAll(containers);
        List<SequenceContainer> concrete =
                containers.stream().filter(this::isConcrete).toList();
        concrete.forEach(each -> new FieldNames(reading, each).announce(Objects.requireNonNull(names.get(each))));
        concrete.forEach(each -> add(ContainerDraft.of(reading, each, Objects.requireNonNull(names.get(each)), true)));
        // A packet that stops at an abstract container must not pass for one of a concrete base.
        for (SequenceContainer each : containers) {
            if (ContainerHierarchy.isAbstract(each)
                    && hierarchy.lineage(each).stream().anyMatch(drafts::containsKey)) {
                add(ContainerDraft.of(reading, each, Objects.requireNonNull(names.get(each)), true));
            }
        }
        List.copyOf(drafts.values()).stream().filter(ContainerDraft::isDecoded).forEach(this::checkDecoded);
        RootContainers.tellApart(reading, roots, drafts);
        leaveOutReadersOfLeftOut();
        drafts.values().stream()
                .filter(draft -> !draft.isDecoded() && refusal(draft) != null)
                .forEach(ContainerDraft::dropTests);
    }

    /** A root that others extend, and that has a primary header, is only that, whether or not it is marked abstract. */
    private boolean isConcrete(SequenceContainer container) {
        return !ContainerHierarchy.isAbstract(container)
                && (container.baseContainer != null
                        || hierarchy.childrenOf(container).isEmpty()
                        || !reading.hasPrimaryHeader(container));
    }

    private void add(ContainerDraft draft) {
        SequenceContainer container = draft.container;
        if (draft.selector.apids().findAny().isEmpty()) {
            reading.parser
                    .passedOver()
                    .add("a container that only idle packets, or none, can match", container.place());
        } else if (!draft.isBareHeader()
                || (container.baseContainer != null
                        && hierarchy.childrenOf(container).isEmpty())
                || ContainerHierarchy.isAbstract(container)) {
            drafts.put(container, draft);
            byName.put(draft.name, draft);
        }
    }

    private void checkDecoded(ContainerDraft draft) {
        Unsupported refusal = refusal(draft);
        if (refusal != null && draft.operands.hasChecks) {
            ContainerDraft unverified = ContainerDraft.of(reading, draft.container, draft.name, false);
            add(unverified);
            checkDecoded(unverified);
        } else if (refusal != null) {
            draft.leaveOut(refusal);
        }
    }

    /** Checks a packet with only those that it reads, so that its faults touch no other. */
    private @Nullable Unsupported refusal(ContainerDraft draft) {
        List<ContainerDraft> needed = new ArrayList<>(List.of(draft));
        Set<String> seen = new HashSet<>(Set.of(draft.name));
        for (int i = 0; i < needed.size(); i++) {
            needed.get(i).operands.packetsRead.stream()
                    .filter(seen::add)
                    .flatMap(name -> Stream.ofNullable(byName.get(name)))
                    .forEach(needed::add);
        }
        Diagnostics found = new Diagnostics();
        List<PacketDef> packets = IntStream.range(0, needed.size())
                .mapToObj(i -> needed.get(i).packet(i))
                .toList();
        Checker.check(reading.shared.describe(draft.container.place(), "", "", packets, settingsOf(needed)), found);
        return found.all().stream()
                .filter(each -> each.level() == Diagnostic.Level.ERROR)
                .map(each -> new Unsupported(each.place(), each.message()))
                .findFirst()
                .orElse(null);
    }

    private void leaveOutReadersOfLeftOut() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (ContainerDraft draft : drafts.values()) {
                for (String name : draft.operands.packetsRead) {
                    ContainerDraft source = byName.get(name);
                    if (draft.isDecoded() && (source == null || !source.isDecoded())) {
                        draft.leaveOut(draft.container.refuse("needs a value from '" + name + "', which is left out"));
                        changed = true;
                    }
                }
            }
        }
    }

    private static Set<SettingDef> settingsOf(Collection<ContainerDraft> drafts) {
        Set<SettingDef> settings = new LinkedHashSet<>();
        drafts.forEach(draft -> settings.addAll(draft.operands.settingsRead));
        return settings;
    }

    /** Returns the concrete containers that cannot be decoded, each with the reason. */
    Map<SequenceContainer, Unsupported> leftOut() {
        Map<SequenceContainer, Unsupported> leftOut = new LinkedHashMap<>(hierarchy.orphans());
        drafts.forEach((container, draft) -> {
            Unsupported fault = draft.fault();
            if (fault != null && !ContainerHierarchy.isAbstract(container)) {
                leftOut.put(container, fault);
            }
        });
        return leftOut;
    }

    Descriptor describe(SpaceSystem system) {
        Map<ContainerDraft, Integer> priorities = ContainerPriorities.priorities(hierarchy, roots, drafts);
        List<PacketDef> packets = drafts.values().stream()
                .map(draft -> draft.packet(priorities.getOrDefault(draft, 0)))
                .toList();
        return reading.shared.describe(
                system.place(), system.name, XtceLiterals.doc(system), packets, settingsOf(drafts.values()));
    }
}
