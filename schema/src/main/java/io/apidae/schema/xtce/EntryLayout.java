package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.EntryCursor.Position;
import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SequenceEntry;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays out the entries of one packet's containers, keeping track of the position so that locations become items. */
final class EntryLayout {
    private static final int MANY_ALTERNATIVES = 100;

    private final ReadContext reading;
    private final Operands operands;
    private final ParameterTypeReader shapes;
    private final Map<String, BigInteger> facts;
    private final Deque<SequenceContainer> open = new ArrayDeque<>();
    private EntryCursor cursor;
    private int level;
    private int repeats;

    /** The container at which the packet starts, and the check that ends it, if any of its containers has one. */
    private @Nullable SequenceContainer root;

    private ErrorDetectReader.@Nullable Check trailer;

    /** The facts are values that the packet's restrictions fix, which may settle include conditions. */
    EntryLayout(Operands operands, Map<String, BigInteger> facts) {
        this.reading = operands.reading;
        this.operands = operands;
        this.shapes = new ParameterTypeReader(operands);
        this.facts = facts;
        this.cursor = new EntryCursor(operands);
    }

    /** Returns the bits taken so far, or {@link EncodedType#VARIES}. */
    long bits() {
        return cursor.bits();
    }

    /** Adds the next container of the packet's lineage. After a fault, the items hold the entries ahead of it. */
    void addLevel(SequenceContainer container, List<Item> items) {
        root = root == null ? container : root;
        addEntries(container, Position.START, items);
        if (container.binaryEncoding != null && container.binaryEncoding.errorDetectCorrect != null) {
            trailer = ErrorDetectReader.read(container.binaryEncoding, 0, operands);
        }
        level++;
    }

    /** Returns what ends the packet: a container's own check is taken to lie in the last bytes. */
    List<Item> trailer() {
        ErrorDetectReader.Check check = trailer;
        if (check == null) {
            return List.of();
        }
        Place place = check.place();
        List<Item> items =
                new ArrayList<>(List.of(new Item.Seek(place, new Text(place, "8 * packet_length - " + check.width()))));
        items.addAll(EncodedType.of(
                        new FieldType.Numeric(NumberType.unsigned(check.width())),
                        null,
                        Calibration.PLAIN,
                        check.width())
                .items(place, operands.names.fresh("checksum"), null, check.from(0), ""));
        return items;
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

    private void addEntries(SequenceContainer container, Position start, List<Item> items) {
        reading.admit(container);
        container.requireUnderstood();
        XtceLiterals.flag(container, "abstract", container.isAbstract, false);
        if (container.binaryEncoding != null && DataEncodingReader.isLittleEndian(container.binaryEncoding)) {
            throw container.binaryEncoding.refuse("gives a whole container a byte order, which is not supported");
        }
        if (open.size() >= Caps.STRUCT_DEPTH || open.contains(container)) {
            throw container.refuse(
                    "'" + container.name + "' contains itself, or nests deeper than the limit of " + Caps.STRUCT_DEPTH);
        }
        open.add(container);
        int begun = cursor.beginContainer();
        for (SequenceEntry entry : container.entries) {
            reading.admit(entry);
            entry.requireUnderstood();
            add(entry, start, items);
        }
        cursor.endContainer(begun, container, items);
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
        within(entry, condition, () -> {
            switch (entry.tag()) {
                case "ContainerRefEntry" -> addContainer(entry, start, condition, items);
                case "IndirectParameterRefEntry" -> addIndirect(entry, start, condition, items);
                default -> addParameter(entry, start, condition, items);
            }
        });
    }

    /** Lays out something that is there only on a condition. */
    private void within(Node source, Condition condition, Runnable layOut) {
        if (condition.isAlways()) {
            layOut.run();
            return;
        }
        Position before = cursor.at();
        operands.conditions.add(source);
        try {
            layOut.run();
        } finally {
            operands.conditions.remove(source);
        }
        cursor.mayBeStill(before);
    }

    private void addParameter(SequenceEntry entry, Position start, Condition condition, List<Item> items) {
        Parameter parameter = reading.tree.parameter(entry, entry.parameterRef);
        parameter.requireUnderstood();
        DataType type = DataType.of(reading.tree, parameter, parameter.parameterTypeRef);
        String name = operands.names.next(parameter);
        operands.begin(parameter, name);
        EncodedType shape = repeated(entry, shapes.of(type, entry.dimensions), parameter);
        locate(entry, start, shape.bits(), condition, items);
        shape = shape.at(Math.floorMod(cursor.at().bits(), (long) Byte.SIZE));
        items.addAll(shape.items(
                entry.place(),
                name,
                condition.at(entry.place()),
                check(type, shape, start),
                ParameterTypeReader.doc(parameter, type)));
        operands.place(
                parameter,
                new Operands.Placement(
                        name,
                        repeats > 0 ? Operands.IN_REPEAT : level,
                        repeats > 0 ? EncodedType.VARIES : bits(),
                        shape,
                        List.copyOf(operands.conditions)));
        cursor.pass(shape.bits());
    }

    /** A parameter's check covers its container. One that begins an included container covers the packet. */
    private @Nullable Verification check(DataType type, EncodedType shape, Position start) {
        boolean ofPacket = open.size() == 1 || start.equals(cursor.at());
        if (!(shape.type() instanceof FieldType.Numeric numeric)
                || !shape.counts().isEmpty()
                || shape.pair() != null
                || repeats > 0
                || (!ofPacket && start.anchor() != 0)) {
            operands.warnOfCheck(type);
            return null;
        }
        ErrorDetectReader.Check check =
                ErrorDetectReader.read(type.encoding(), numeric.number().bits(), operands);
        return check == null ? null : check.from(ofPacket ? 0 : start.bits() / Byte.SIZE);
    }

    /** The parameter is whichever one an earlier value names, so each that it can name is a case of a switch. */
    private void addIndirect(SequenceEntry entry, Position start, Condition condition, List<Item> items) {
        if (entry.repeatEntry != null) {
            throw entry.refuse("with a RepeatEntry is not supported");
        }
        Operand id = operands.earlier(entry.required(entry.instance, "ParameterInstance"));
        List<Item.Case> cases = new ArrayList<>();
        IndirectTargets.of(entry, id, reading).forEach((value, parameter) -> {
            reading.admit(parameter);
            parameter.requireUnderstood();
            DataType type = DataType.of(reading.tree, parameter, parameter.parameterTypeRef);
            EncodedType shape = shapes.of(type, List.of());
            List<Item> field = (shape.pair() == null ? shape.at(0) : shapes.element(shape, parameter))
                    .items(
                            entry.place(),
                            operands.names.next(parameter),
                            null,
                            null,
                            ParameterTypeReader.doc(parameter, type));
            cases.add(new Item.Case(new Text(entry.place(), value.toString()), (Item.Field) field.get(0)));
        });
        locate(entry, start, EncodedType.VARIES, condition, items);
        List<Item> choice =
                List.of(new Item.Choice(entry.place(), new Text(entry.place(), id.number(entry)), cases, null));
        items.addAll(condition.isAlways() ? choice : spliced(open.getLast(), entry.place(), choice, condition));
        cursor.pass(EncodedType.VARIES);
    }

    private void addContainer(SequenceEntry entry, Position start, Condition condition, List<Item> items) {
        SequenceContainer container = reading.tree.container(entry, entry.containerRef);
        List<Item> inner = new ArrayList<>();
        if (entry.repeatEntry == null && !isListedPair(entry, container)) {
            locate(entry, start, EncodedType.VARIES, condition, items);
            addIncluded(container, inner);
            items.addAll(spliced(container, entry.place(), inner, condition));
            return;
        }
        SequenceEntry.RepeatEntry repeat = entry.repeatEntry;
        DynamicValue count = repeat == null ? DynamicValue.of(1) : count(repeat);
        EntryCursor outer = cursor;
        cursor = new EntryCursor(operands);
        repeats++;
        if (repeat == null) {
            operands.names.afresh(() -> addIncluded(container, inner));
        } else {
            addIncluded(container, inner);
        }
        FieldType struct = new FieldType.Struct(new Text(entry.place(), reading.shared.struct(container, inner)));
        EncodedType shape = EncodedType.of(struct, null, Calibration.PLAIN, bits());
        shape = repeat == null ? shape : shape.times(count, repeat);
        repeats--;
        cursor = outer;
        locate(entry, start, shape.bits(), condition, items);
        items.addAll(shape.items(
                entry.place(),
                operands.names.next(container),
                condition.at(entry.place()),
                null,
                XtceLiterals.doc(container)));
        cursor.pass(shape.bits());
    }

    /** An id and value pair that is listed again and again is one struct: each has a field for every id. */
    private boolean isListedPair(SequenceEntry entry, SequenceContainer container) {
        boolean isPair = container.entries.stream().anyMatch(each -> each.instance != null)
                || container.entries.stream()
                                .filter(each -> each.includeCondition != null)
                                .count()
                        > MANY_ALTERNATIVES;
        return isPair
                && open.getLast().entries.stream()
                                .filter(each -> Objects.equals(each.containerRef, entry.containerRef))
                                .count()
                        > 1;
    }

    private void addIncluded(SequenceContainer container, List<Item> items) {
        Position start = cursor.at();
        List<SequenceContainer> lineage = reading.hierarchy.lineage(container);
        addLineage(lineage, !lineage.get(0).equals(root), start, items);
        DataEncoding encoding = container.binaryEncoding;
        if (encoding != null && encoding.errorDetectCorrect != null) {
            ErrorDetectReader.unverified(encoding.errorDetectCorrect, "it is that of an included container", operands);
        }
        if (encoding != null && (!encoding.sizes.isEmpty() || encoding.sizeInBits != null)) {
            DynamicValue size = DataEncodingReader.size(encoding, operands);
            if (size.isFixed()
                    && cursor.at().anchor() == start.anchor()
                    && size.fixed() < cursor.at().bits() - start.bits()) {
                throw encoding.refuse("gives " + size.text() + " bits, fewer than the entries take");
            }
            cursor.moveFrom(start, size, encoding, Condition.of(true), items);
        }
    }

    /**
     * Adds the first of some containers, and then the next where its restrictions hold. After the last comes whichever of
     * those that extend it matches, unless they are types of packet.
     */
    private void addLineage(List<SequenceContainer> lineage, boolean descends, Position start, List<Item> items) {
        SequenceContainer container = lineage.get(0);
        addEntries(container, start, items);
        List<Condition> earlier = new ArrayList<>();
        for (SequenceContainer next : lineage.size() > 1
                ? List.of(lineage.get(1))
                : descends ? reading.hierarchy.childrenOf(container) : List.<SequenceContainer>of()) {
            SequenceContainer.BaseContainer base = Objects.requireNonNull(next.baseContainer);
            base.requireUnderstood();
            if (lineage.size() == 1
                    && (open.contains(next)
                            || (base.restrictionCriteria == null && !ContainerHierarchy.isAbstract(container)))) {
                continue;
            }
            Condition own = base.restrictionCriteria == null
                    ? Condition.of(true)
                    : new MatchCriteriaReader(operands, operands::earlier)
                            .read(base.restrictionCriteria)
                            .given(facts);
            Condition condition = own.unless(earlier);
            earlier.add(own);
            if (!condition.isNever()) {
                List<Item> inner = condition.isAlways() ? items : new ArrayList<>();
                within(
                        base,
                        condition,
                        () -> addLineage(
                                lineage.size() > 1 ? lineage.subList(1, lineage.size()) : List.of(next),
                                descends,
                                start,
                                inner));
                items.addAll(condition.isAlways() ? List.of() : spliced(next, base.place(), inner, condition));
            }
        }
    }

    private EncodedType repeated(SequenceEntry entry, EncodedType shape, Parameter parameter) {
        return entry.repeatEntry == null
                ? shape
                : shapes.element(shape, parameter).times(count(entry.repeatEntry), entry.repeatEntry);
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
            case "previousEntry" -> cursor.moveFrom(cursor.at(), offset, location, condition, items);
            case "containerStart" -> {
                if (offset.isFixed() && offset.fixed() < 0) {
                    throw location.refuse("lies before the start of its container");
                }
                cursor.moveFrom(start, offset, location, condition, items);
            }
            case "containerEnd" -> {
                if (size == EncodedType.VARIES
                        || open.size() > 1
                        || operands.names.has("packet_length")
                        || (offset.isFixed() && offset.fixed() < 0)) {
                    throw location.refuse(
                            "from containerEnd is supported only for an entry of fixed size, within the packet's own end");
                }
                if (operands.isOfCosmos) {
                    reading.parser
                            .passedOver()
                            .doubt(
                                    "containerEnd is counted to the entry's start, as in COSMOS, which names its containers so; the standard counts to the entry's end",
                                    location.place());
                }
                cursor.moveToEnd(
                        new DynamicValue(Byte.SIZE, "packet_length", operands.isOfCosmos ? 0 : -size).minus(offset),
                        location,
                        condition,
                        items);
            }
            default -> throw location.refuse("from '" + location.referenceLocation + "' is not supported");
        }
    }
}
