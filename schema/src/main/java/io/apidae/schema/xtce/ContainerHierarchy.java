package io.apidae.schema.xtce;

import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SequenceEntry;
import io.apidae.schema.xtce.xml.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which containers extend which. */
final class ContainerHierarchy {
    static final int MAX_DEPTH = 500;

    private final Map<SequenceContainer, SequenceContainer> bases = new HashMap<>();
    private final Map<SequenceContainer, List<SequenceContainer>> children = new HashMap<>();
    private final Map<SequenceContainer, Unsupported> orphans = new LinkedHashMap<>();
    private final Set<SequenceContainer> included = new HashSet<>();

    ContainerHierarchy(SystemTree tree) {
        Map<SequenceContainer, List<SequenceContainer>> claimed = new HashMap<>();
        for (SequenceContainer container : tree.containers()) {
            SequenceContainer.BaseContainer base = container.baseContainer;
            try {
                if (base != null) {
                    claimed.computeIfAbsent(tree.container(base, base.containerRef), key -> new ArrayList<>())
                            .add(container);
                }
            } catch (Unsupported e) {
                orphans.put(container, e);
            }
            for (SequenceEntry entry : container.entries) {
                if (entry.containerRef != null) {
                    Unsupported.attempt(() -> included.add(tree.container(entry, entry.containerRef)));
                }
            }
        }
        tree.containers().stream().filter(each -> each.baseContainer == null).forEach(each -> adopt(each, claimed, 1));
        for (SequenceContainer container : tree.containers()) {
            if (container.baseContainer != null && !bases.containsKey(container)) {
                orphans.putIfAbsent(
                        container,
                        container.baseContainer.refuse(
                                "leads to an undefined container, into a cycle, or deeper than the limit of "
                                        + MAX_DEPTH));
            }
        }
    }

    private void adopt(SequenceContainer base, Map<SequenceContainer, List<SequenceContainer>> claimed, int depth) {
        if (depth < MAX_DEPTH && claimed.containsKey(base)) {
            children.put(base, claimed.get(base));
            for (SequenceContainer child : childrenOf(base)) {
                bases.put(child, base);
                adopt(child, claimed, depth + 1);
            }
        }
    }

    static boolean isAbstract(SequenceContainer container) {
        return container.isAbstract != null && container.isAbstract.strip().matches("(?i)true|1");
    }

    List<SequenceContainer> childrenOf(SequenceContainer container) {
        return children.getOrDefault(container, List.of());
    }

    /** Returns the containers whose bases lead to no root, each with the reason. */
    Map<SequenceContainer, Unsupported> orphans() {
        return orphans;
    }

    boolean isIncluded(SequenceContainer container) {
        return included.contains(container);
    }

    /** Returns a container's bases, the outermost first, and then itself. */
    List<SequenceContainer> lineage(SequenceContainer container) {
        Unsupported fault = orphans.get(container);
        if (fault != null) {
            throw fault;
        }
        Deque<SequenceContainer> lineage = new ArrayDeque<>();
        for (SequenceContainer each = container; each != null; each = bases.get(each)) {
            lineage.push(each);
        }
        return List.copyOf(lineage);
    }

    /** Returns a container and all that extend it, each base ahead of its children. */
    List<SequenceContainer> family(SequenceContainer root) {
        List<SequenceContainer> family = new ArrayList<>(List.of(root));
        for (int i = 0; i < family.size(); i++) {
            family.addAll(childrenOf(family.get(i)));
        }
        return family;
    }
}
