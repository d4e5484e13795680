package io.apidae.schema.xtce;

import io.apidae.schema.model.Body;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.Unsupported;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One container, with its bases, on its way to being a packet. */
final class ContainerDraft {
    private static final int HEADER_BITS = 48;

    final SequenceContainer container;
    final String name;
    final Operands operands;
    final Selector selector;

    private final List<List<Item>> levels = new ArrayList<>();
    private final List<Item> trailer;
    final long bits;
    private @Nullable Unsupported fault;
    private int levelsTested;
    private boolean vague;

    private ContainerDraft(
            ReadContext reading,
            SequenceContainer container,
            String name,
            Map<String, BigInteger> facts,
            boolean verifies) {
        this.container = container;
        this.name = name;
        this.operands = new Operands(reading, new FieldNames(reading, container));
        List<SequenceContainer> lineage = reading.hierarchy.lineage(container);
        this.selector = new Selector(!reading.hasPrimaryHeader(container));
        operands.verifies = verifies;
        operands.isOfCosmos = lineage.size() == 2 && lineage.get(0).name.equals(container.name + "_Base");
        EntryLayout layout = new EntryLayout(operands, facts);
        fault = Unsupported.attempt(() -> {
            for (SequenceContainer each : lineage) {
                List<Item> items = new ArrayList<>();
                levels.add(items);
                layout.addLevel(each, items);
                if (!reading.hierarchy.childrenOf(each).isEmpty()) {
                    levels.set(levels.size() - 1, layout.spliced(each, each.place(), items, Condition.of(true)));
                }
            }
        });
        bits = layout.bits();
        trailer = layout.trailer();
        for (int level = 1; level < lineage.size(); level++) {
            restrict(Objects.requireNonNull(lineage.get(level).baseContainer), level);
        }
    }

    /** Where a fault may come of an optional entry, the restrictions may settle whether it is there. */
    static ContainerDraft of(ReadContext reading, SequenceContainer container, String name, boolean verifies) {
        ContainerDraft draft = new ContainerDraft(reading, container, name, Map.of(), verifies);
        if (draft.fault == null || draft.selector.facts().isEmpty()) {
            return draft;
        }
        ContainerDraft settled = new ContainerDraft(reading, container, name, draft.selector.facts(), verifies);
        return settled.fault == null || (draft.vague && !settled.vague) ? settled : draft;
    }

    private void restrict(SequenceContainer.BaseContainer base, int level) {
        attemptRestriction(base::requireUnderstood);
        if (base.restrictionCriteria != null) {
            MatchCriteriaReader criteria = new MatchCriteriaReader(
                    operands,
                    reference -> operands.restricting(
                            reference, level, field -> levelsTested = Math.max(levelsTested, field.level() + 1)));
            criteria.parts(base.restrictionCriteria)
                    .forEach(part -> attemptRestriction(() -> selector.add(part.get())));
        }
    }

    private void attemptRestriction(Runnable step) {
        Unsupported failure = Unsupported.attempt(step);
        if (failure != null) {
            vague = true;
            leaveOut(failure);
        }
    }

    @Nullable
    Unsupported fault() {
        return fault;
    }

    void leaveOut(Unsupported reason) {
        if (fault == null) {
            fault = reason;
        }
    }

    /** Recognises its packets by their APID alone. */
    void dropTests() {
        selector.dropTests();
        operands.packetsRead.clear();
        operands.settingsRead.clear();
        vague = true;
    }

    /** Returns whether some restriction is not tested, so that it may claim packets that are not its own. */
    boolean isVague() {
        return vague;
    }

    boolean isBareHeader() {
        return fault == null && bits != EncodedType.VARIES && bits <= (selector.isHeaderless() ? 0 : HEADER_BITS);
    }

    boolean isDecoded() {
        return fault == null && !ContainerHierarchy.isAbstract(container);
    }

    boolean hasWhen() {
        return !selector.when().isAlways();
    }

    /** A packet that is not decoded keeps only the fields by which it is recognised. */
    PacketDef packet(int priority) {
        int kept = isDecoded() ? levels.size() : hasWhen() ? levelsTested : 0;
        List<Item> items = Stream.concat(
                        levels.stream().limit(kept), Stream.of(trailer).filter(each -> isDecoded()))
                .flatMap(List::stream)
                .toList();
        Place place = container.place();
        return new PacketDef(
                place,
                name,
                selector.apidRanges(),
                selector.when().at(place),
                priority,
                selector.isHeaderless() ? PacketDef.Header.NONE : PacketDef.Header.OWN,
                true,
                null,
                isDecoded() ? null : reason(),
                new Body(items, null, null, 0),
                new Notes(XtceLiterals.doc(container), ""));
    }

    private String reason() {
        if (fault == null || ContainerHierarchy.isAbstract(container)) {
            return "container '" + container.name + "' is abstract, and none that extends it matches";
        }
        String file = fault.place().file().replaceFirst("(?s).*[/\\\\]", "");
        return "container '" + container.name + "' is left out: " + fault.reason() + " (" + file + ", line "
                + fault.place().line() + ")";
    }
}
