package io.apidae.schema.xtce;

import io.apidae.schema.check.DispatchOverlaps;
import io.apidae.schema.xtce.xml.SequenceContainer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives packets the least priorities with which the most derived container wins, and then the first in the file. */
final class ContainerPriorities {
    private final ContainerHierarchy hierarchy;
    private final Map<SequenceContainer, ContainerDraft> drafts;
    private final List<ContainerDraft> order = new ArrayList<>();

    private ContainerPriorities(ContainerHierarchy hierarchy, Map<SequenceContainer, ContainerDraft> drafts) {
        this.hierarchy = hierarchy;
        this.drafts = drafts;
    }

    static Map<ContainerDraft, Integer> priorities(
            ContainerHierarchy hierarchy,
            List<SequenceContainer> roots,
            Map<SequenceContainer, ContainerDraft> drafts) {
        ContainerPriorities dispatch = new ContainerPriorities(hierarchy, drafts);
        List<ContainerDraft> vague = new ArrayList<>();
        roots.forEach(root -> dispatch.visit(root, vague));
        dispatch.order.addAll(vague);
        return dispatch.priorities();
    }

    /** One that is only vaguely recognised waits until just ahead of its base, so as not to take its siblings' packets. */
    private void visit(SequenceContainer container, List<ContainerDraft> waiting) {
        ContainerDraft draft = drafts.get(container);
        List<ContainerDraft> inner = draft == null || draft.isVague() ? waiting : new ArrayList<>();
        hierarchy.childrenOf(container).forEach(child -> visit(child, inner));
        if (draft != null && draft.isVague()) {
            waiting.add(draft);
        } else if (draft != null) {
            order.addAll(inner);
            order.add(draft);
        }
    }

    private Map<ContainerDraft, Integer> priorities() {
        Map<ContainerDraft, Integer> priorities = new HashMap<>();
        Map<Integer, BitSet> laterByApid = new HashMap<>();
        int[] given = new int[order.size()];
        BitSet conditional = new BitSet();
        DispatchOverlaps<Operand.Slot> known = new DispatchOverlaps<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            ContainerDraft draft = order.get(i);
            conditional.set(i, draft.hasWhen());
            BitSet rivals = new BitSet();
            for (int apid : draft.selector.apids().toArray()) {
                BitSet later = laterByApid.computeIfAbsent(apid, key -> new BitSet());
                rivals.or(later);
                later.set(i);
            }
            known.narrow(i, draft.selector.ranges(), rivals);
            for (int rival : rivals.stream().toArray()) {
                if (draft.selector.mayOverlap(order.get(rival).selector)) {
                    // At one priority, a packet with a condition is already tried ahead of one without.
                    given[i] =
                            Math.max(given[i], given[rival] + (conditional.get(i) && !conditional.get(rival) ? 0 : 1));
                }
            }
            priorities.put(draft, given[i]);
        }
        return priorities;
    }
}
