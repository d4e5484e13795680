package io.apidae.schema.xtce;

import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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
     * Among the containers that have no base, prefers those that others extend, and of these, those with an APID where
     * a space packet has it.
     */
    static List<SequenceContainer> likely(ReadContext reading, Place file) {
        ContainerHierarchy hierarchy = reading.hierarchy;
        List<SequenceContainer> tops = reading.tree.containers().stream()
                .filter(each -> each.baseContainer == null)
                .toList();
        List<SequenceContainer> extended = tops.stream()
                .filter(each -> !hierarchy.childrenOf(each).isEmpty())
                .toList();
        List<SequenceContainer> candidates = extended.isEmpty()
                ? tops.stream()
                        .filter(each -> !hierarchy.isIncluded(each) && !ContainerHierarchy.isAbstract(each))
                        .toList()
                : extended;
        if (candidates.size() <= 1) {
            return candidates;
        }
        List<SequenceContainer> headed =
                candidates.stream().filter(each -> hasApid(reading, each)).toList();
        if (headed.size() == 1 || (!headed.isEmpty() && !extended.isEmpty())) {
            return headed;
        }
        reading.diagnostics.error(
                file,
                "cannot tell at which container packets start; name the root (--root, or the plugin's xtceRoot) as one of "
                        + list(headed.isEmpty() ? candidates : headed));
        return List.of();
    }

    private static boolean hasApid(ReadContext reading, SequenceContainer root) {
        // Only the position of the fields is wanted, so what this finds wrong is found again or does not matter.
        Operands operands = new Operands(reading, new FieldNames(reading, root));
        Unsupported.attempt(() -> new EntryLayout(operands, Map.of()).addLevel(root, new ArrayList<>()));
        return operands.hasApid();
    }

    static String list(List<SequenceContainer> containers) {
        int shown = 10;
        return containers.stream().limit(shown).map(SystemTree::pathOf).collect(Collectors.joining(", "))
                + (containers.size() > shown ? " and " + (containers.size() - shown) + " more" : "");
    }
}
