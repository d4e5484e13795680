package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SequenceEntry;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out the entries of one packet's containers, keeping track of the position so that locations become items. */
final class EntryLayout {
    private final ReadContext reading;
    private final Operands operands;
    private final ParameterTypeReader shapes;
    private final Map<String, BigInteger> facts;
    private final Set<SequenceContainer> open = new HashSet<>();
    private Position at = Position.START;
    private int anchors;
    private int level;

    /** How many conditions, and how many repeats, the present entry is within. */
    private int conditions;

    private int repeats;

    /** Bits from an anchor: 0 is the start of the packet or repeated struct, and any other a point that varies. */
    private record Position(int anchor, long bits) {
        static final Position START = new Position(0, 0);

        Position plus(long more) {
            return new Position(anchor, bits + more);
        }
    }

    /** The facts are values that the packet's restrictions fix, which may settle include conditions. */
    EntryLayout(Operands operands, Map<String, BigInteger> facts) {
        this.reading = operands.reading;
        this.operands = operands;
        this.shapes = new ParameterTypeReader(operands);
        this.facts = facts;
    }

    /** Returns the bits taken so far, or {@link EncodedType#VARIES}. */
    long bits() {
        return at.anchor == 0 ? at.bits : EncodedType.VARIES;
    }

    /** Adds the next container of the packet's lineage. After a fault, the items hold the entries ahead of it. */
    void addLevel(SequenceContainer container, List<Item> items) {
        addEntries(container, Position.START, items);
        level++;
    }

    /** Returns a container's items as one splice, unless they hold a jump, which cannot be spliced. */
    List<Item> spliced(SequenceContainer container, Place place, List<Item> items, Condition condition) {
        if (items.isEmpty() || items.stream().anyMatch(Item.Seek.class::isInstance)) {
            if (!items.isEmpty() && !condition.isAlways()) {
                throw container.refuse(
                        "'" + container.name + "' has entries out of order, so it cannot be included on a condition");
            }
            return items;
        }
        return List.of(new Item.Splice(
                place, new Text(place, reading.shared.struct(container, items)), condition.at(place), null, null));
    }

    /** What follows a container starts at the furthest bit that it reached. */
    private void addEntries(SequenceContainer container, Position start, List<Item> items) {
        reading.admit(container);
        container.requireUnderstood();
        XtceLiterals.flag(container, "abstract", container.isAbstract, false);
        if (container.binaryEncoding != null && DataEncodingReader.isLittleEndian(container.binaryEncoding)) {
            throw container.binaryEncoding.refuse("gives a whole container a byte order, which is not supported");
        }
        if (open.size() >= Caps.STRUCT_DEPTH || !open.add(container)) {
            throw container.refuse(
                    "'" + container.name + "' contains itself, or nests deeper than the limit of " + Caps.STRUCT_DEPTH);
        }
        Position furthest = at;
        for (SequenceEntry entry : container.entries) {
            reading.admit(entry);
            entry.requireUnderstood();
            add(entry, start, items);
            if (at.anchor != furthest.anchor || at.bits > furthest.bits) {
                furthest = at;
            }
        }
        moveTo(furthest, container, Condition.of(true), items);
        open.remove(container);
    }

    private void add(SequenceEntry entry, Position start, List<Item> items) {
        Condition condition = entry.includeCondition == null
                ? Condition.of(true)
                : new MatchCriteriaReader(operands, operands::earlier)
                        .read(entry.includeCondition)
                        .given(facts);
        if (condition.isNever()) {
            return;
        }
        int conditional = condition.isAlways() ? 0 : 1;
        conditions += conditional;
        if (entry.tag().equals("ContainerRefEntry")) {
            addContainer(entry, start, condition, items);
        } else {
            addParameter(entry, start, condition, items);
        }
        conditions -= conditional;
        if (conditional > 0) {
            pass(EncodedType.VARIES);
        }
    }

    private void addParameter(SequenceEntry entry, Position start, Condition condition, List<Item> items) {
        Parameter parameter = reading.tree.parameter(entry, entry.parameterRef);
        parameter.requireUnderstood();
        DataType type = DataType.of(reading.tree, parameter, parameter.parameterTypeRef);
        String name = operands.names.next(parameter);
        operands.begin(parameter, name);
        EncodedType shape = repeated(entry, shapes.of(type, entry.dimensions));
        locate(entry, start, shape.bits(), condition, items);
        items.add(shape.field(
                entry.place(), name, condition.at(entry.place()), ParameterTypeReader.doc(parameter, type)));
        operands.place(
                parameter,
                new Operands.Placement(name, level, repeats > 0 ? EncodedType.VARIES : bits(), shape, conditions > 0));
        pass(shape.bits());
    }

    private void addContainer(SequenceEntry entry, Position start, Condition condition, List<Item> items) {
        SequenceContainer container = reading.tree.container(entry, entry.containerRef);
        List<Item> inner = new ArrayList<>();
        if (entry.repeatEntry == null) {
            locate(entry, start, EncodedType.VARIES, condition, items);
            addIncluded(entry, container, inner);
            items.addAll(spliced(container, entry.place(), inner, condition));
            return;
        }
        DynamicValue count = count(entry.repeatEntry);
        Position outer = at;
        int outerConditions = conditions;
        at = Position.START;
        conditions = 0;
        repeats++;
        addIncluded(entry, container, inner);
        FieldType struct = new FieldType.Struct(new Text(entry.place(), reading.shared.struct(container, inner)));
        EncodedType shape =
                EncodedType.of(struct, null, Calibration.PLAIN, bits()).times(count, entry.repeatEntry);
        repeats--;
        conditions = outerConditions;
        at = outer;
        locate(entry, start, shape.bits(), condition, items);
        items.add(shape.field(
                entry.place(),
                operands.names.next(container),
                condition.at(entry.place()),
                XtceLiterals.doc(container)));
        pass(shape.bits());
    }

    private void addIncluded(SequenceEntry entry, SequenceContainer container, List<Item> items) {
        if (ContainerHierarchy.isAbstract(container)
                && !reading.hierarchy.childrenOf(container).isEmpty()) {
            throw entry.refuse("includes '" + container.name
                    + "', which stands for whichever container extends it; that is not supported");
        }
        Position start = at;
        for (SequenceContainer each : reading.hierarchy.lineage(container)) {
            if (each.baseContainer != null) {
                each.baseContainer.requireUnderstood();
                if (each.baseContainer.restrictionCriteria != null) {
                    throw entry.refuse(
                            "includes '" + container.name + "', which has restriction criteria; that is not supported");
                }
            }
            addEntries(each, start, items);
        }
        DataEncoding encoding = container.binaryEncoding;
        if (encoding != null && (!encoding.sizes.isEmpty() || encoding.sizeInBits != null)) {
            DynamicValue size = DataEncodingReader.size(encoding, operands);
            if (size.isFixed() && at.anchor == start.anchor && size.fixed() < at.bits - start.bits) {
                throw encoding.refuse("gives " + size.text() + " bits, fewer than the entries take");
            }
            moveFrom(start, size, encoding, Condition.of(true), items);
        }
    }

    private EncodedType repeated(SequenceEntry entry, EncodedType shape) {
        return entry.repeatEntry == null ? shape : shape.times(count(entry.repeatEntry), entry.repeatEntry);
    }

    private DynamicValue count(SequenceEntry.RepeatEntry repeat) {
        if (repeat.offset != null && !DynamicValue.read(repeat.offset, operands).equals(DynamicValue.of(0))) {
            throw repeat.offset.refuse("between repeats is not supported");
        }
        return DynamicValue.read(repeat.required(repeat.count, "Count"), operands);
    }

    private void locate(SequenceEntry entry, Position start, long size, Condition condition, List<Item> items) {
        SequenceEntry.LocationInContainerInBits location = entry.location;
        if (location == null) {
            return;
        }
        DynamicValue offset = DynamicValue.read(location, operands);
        switch (location.referenceLocation) {
            case "previousEntry" -> moveFrom(at, offset, location, condition, items);
            case "containerStart" -> {
                if (offset.isFixed() && offset.fixed() < 0) {
                    throw location.refuse("lies before the start of its container");
                }
                moveFrom(start, offset, location, condition, items);
            }
            case "containerEnd" -> {
                if (size == EncodedType.VARIES
                        || open.size() > 1
                        || operands.names.has("packet_length")
                        || (offset.isFixed() && offset.fixed() < 0)) {
                    throw location.refuse(
                            "from containerEnd is supported only for an entry of fixed size, within the packet's own end");
                }
                seek(new DynamicValue(Byte.SIZE, "packet_length", -size).minus(offset), location, condition, items);
            }
            default -> throw location.refuse("from '" + location.referenceLocation + "' is not supported");
        }
    }

    private void moveFrom(Position origin, DynamicValue offset, Node source, Condition condition, List<Item> items) {
        if (offset.isFixed()) {
            moveTo(origin.plus(offset.fixed()), source, condition, items);
        } else if (origin.anchor == 0 && conditions == 0) {
            seek(offset.plus(origin.bits), source, condition, items);
        } else if (origin.anchor == at.anchor) {
            items.add(new Item.Spare(
                    source.place(), offset.plus(origin.bits - at.bits).at(source), condition.at(source.place()), null));
            pass(EncodedType.VARIES);
        } else {
            throw source.refuse("counts from a place that varies, which is not supported");
        }
    }

    private void moveTo(Position target, Node source, Condition condition, List<Item> items) {
        if (target.anchor == at.anchor && target.bits > at.bits) {
            items.add(new Item.Spare(
                    source.place(),
                    DynamicValue.of(target.bits - at.bits).at(source),
                    condition.at(source.place()),
                    null));
        } else if (!target.equals(at)) {
            if (target.anchor != 0) {
                throw source.refuse("counts from a place that varies, which is not supported");
            }
            seek(DynamicValue.of(target.bits), source, condition, items);
        }
        at = target;
    }

    private void seek(DynamicValue bit, Node source, Condition condition, List<Item> items) {
        String text = bit.text();
        if (!condition.isAlways()) {
            if (at.anchor != 0) {
                throw source.refuse("moves on a condition from a place that varies, which is not supported");
            }
            text = condition.text() + " ? " + text + " : " + at.bits;
        }
        items.add(new Item.Seek(source.place(), new Text(source.place(), text)));
        pass(EncodedType.VARIES);
    }

    private void pass(long bits) {
        at = bits == EncodedType.VARIES ? new Position(++anchors, 0) : at.plus(bits);
    }
}
