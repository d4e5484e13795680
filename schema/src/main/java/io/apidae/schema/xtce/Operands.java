package io.apidae.schema.xtce;

import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.xtce.xml.ErrorDetectCorrect;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.ParameterInstanceRef;
import io.apidae.schema.xtce.xml.ParameterType;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the value that a reference means in one packet: a field, another packet's field, a setting or a constant. */
final class Operands {
    /** The level of a field within a repeated container. */
    static final int IN_REPEAT = -1;

    final ReadContext reading;
    final FieldNames names;

    /** The packets whose latest values are read, and the settings. */
    final Set<String> packetsRead = new LinkedHashSet<>();

    final Set<SettingDef> settingsRead = new LinkedHashSet<>();

    /** The aggregates being laid out, the innermost first. */
    final Deque<ParameterType> aggregates = new ArrayDeque<>();

    /** The conditional entries and containers being laid out. */
    final List<Node> conditions = new ArrayList<>();

    /** Whether checksums are to be verified, and whether the packet has one. */
    boolean verifies = true;

    boolean hasChecks;

    /** Whether the packet is as COSMOS exports them, with its own meaning for open sizes and for the container's end. */
    boolean isOfCosmos;

    private final Map<Parameter, List<Placement>> placements = new LinkedHashMap<>();
    private @Nullable Parameter current;
    private String currentName = "";

    /**
     * One field that holds a parameter.
     *
     * @param level which container of the packet's lineage put it there
     * @param bit where it starts, or {@link EncodedType#VARIES}
     * @param conditions the conditional entries and containers that it is within
     */
    record Placement(String name, int level, long bit, EncodedType shape, List<Node> conditions) {}

    Operands(ReadContext reading, FieldNames names) {
        this.reading = reading;
        this.names = names;
    }

    void begin(Parameter parameter, String name) {
        current = parameter;
        currentName = name;
    }

    void place(Parameter parameter, Placement placement) {
        placements.computeIfAbsent(parameter, key -> new ArrayList<>()).add(placement);
        current = null;
    }

    Stream<Placement> placed() {
        return placements.values().stream().flatMap(List::stream);
    }

    /** Returns whether a field is there whenever what is being laid out is. */
    private boolean isSure(Placement placement) {
        return conditions.containsAll(placement.conditions);
    }

    /** Returns whether a size or count stands for all that is left. */
    boolean isOpen(DynamicValue amount) {
        return isOfCosmos && amount.isFixed() && amount.fixed() <= 0;
    }

    /** Warns of a check that stands where it cannot be verified. */
    void warnOfCheck(DataType type) {
        ErrorDetectCorrect stated =
                type.is("Array") || type.is("Aggregate") ? null : type.encoding().errorDetectCorrect;
        if (stated != null) {
            ErrorDetectReader.unverified(stated, "it is not in a single unsigned number of its own", this);
        }
    }

    /** Resolves a reference in a size, a count or an include condition. */
    Operand earlier(ParameterInstanceRef reference) {
        return resolve(reference, false);
    }

    /** Resolves a reference in a calibrator, which may also read a later field. */
    Operand anywhere(ParameterInstanceRef reference) {
        return resolve(reference, true);
    }

    /** Resolves a restriction of the container at some level, once the packet is laid out. */
    Operand restricting(ParameterInstanceRef reference, int level, Consumer<Placement> onField) {
        aggregates.clear();
        SystemTree.Target target = target(reference);
        List<Placement> all = placements.getOrDefault(target.parameter(), List.of());
        if (all.isEmpty()) {
            if (names.first(target.parameter()) != null) {
                throw reference.refuse("tests '" + target.parameter().name + "', which could not be placed");
            }
            return outside(reference, target);
        }
        Placement placement = all.stream().filter(each -> each.level < level).reduce(all.get(0), (a, b) -> b);
        if (placement.level == IN_REPEAT || (!isSure(placement) && all.size() > 1)) {
            throw reference.refuse(
                    "picks a container by '" + placement.name + "', which has no one place in the packet");
        }
        onField.accept(placement);
        return field(reference, target, XtceLiterals.name(placement.name), isSure(placement) ? placement : null);
    }

    private Operand resolve(ParameterInstanceRef reference, boolean mayBeLater) {
        Operand sibling = sibling(reference);
        if (sibling != null) {
            return sibling;
        }
        SystemTree.Target target = target(reference);
        List<Placement> all = placements.getOrDefault(target.parameter(), List.of());
        Placement last = all.isEmpty() ? null : all.get(all.size() - 1);
        String name = last == null ? names.first(target.parameter()) : last.name;
        if (name == null) {
            return outside(reference, target);
        }
        if (mayBeLater && target.parameter().equals(current)) {
            name = currentName;
        } else if (last == null && !mayBeLater) {
            throw reference.refuse("needs '" + name + "', which comes later in the packet");
        } else if (last != null && !isSure(last) && all.size() > 1) {
            throw reference.refuse(
                    "needs '" + target.parameter().name + "', which comes more than once, on a condition");
        }
        String path = XtceLiterals.name(visible(reference, name));
        Operand field = field(reference, target, path, null);
        return mayBeLater && !target.parameter().equals(current) && (last == null || !isSure(last))
                ? field.presentWith(path)
                : field;
    }

    private SystemTree.Target target(ParameterInstanceRef reference) {
        if (XtceLiterals.small(reference, "instance", reference.instance) != 0) {
            throw reference.refuse("has instance " + reference.instance + ", and only 0 is supported");
        }
        SystemTree.Target target = reading.tree.target(
                reference,
                reference.required(reference.parameterRef, "parameterRef").strip());
        if (target == null) {
            // CCDD names a parameter of the base container with no path, though it is in another space system.
            List<Parameter> alike = placements.keySet().stream()
                    .filter(each -> each.name.equals(reference.parameterRef))
                    .toList();
            target = alike.size() == 1 ? new SystemTree.Target(alike.get(0), List.of()) : null;
        }
        if (target == null) {
            throw reference.refuse("names the parameter '" + reference.parameterRef + "', which is not defined");
        }
        target.parameter().requireUnderstood();
        return target;
    }

    /** A member may name another of its aggregate: alone, or by way of the parameter. */
    private @Nullable Operand sibling(ParameterInstanceRef reference) {
        ParameterType aggregate = aggregates.peek();
        if (aggregate == null || reference.parameterRef == null || !reference.instance.equals("0")) {
            return null;
        }
        SystemTree.Target target = reading.tree.target(reference, reference.parameterRef);
        boolean own = target != null && target.parameter().equals(current) && aggregates.size() == 1;
        List<String> path = target == null ? SystemTree.steps(reference.parameterRef) : own ? target.path() : List.of();
        return aggregate.members.stream()
                .filter(member -> path.equals(List.of(member.name)))
                .map(member -> operand(
                        reference,
                        XtceLiterals.name(member.name),
                        DataType.of(reading.tree, member, member.typeRef),
                        null))
                .findFirst()
                .orElse(null);
    }

    private String visible(Node reference, String name) {
        if (aggregates.stream().flatMap(each -> each.members.stream()).anyMatch(member -> member.name.equals(name))) {
            throw reference.refuse("needs '" + name + "', which a member of the same name hides");
        }
        return name;
    }

    private Operand field(
            ParameterInstanceRef reference, SystemTree.Target target, String start, @Nullable Placement placement) {
        StringBuilder path = new StringBuilder(start);
        DataType type = DataType.of(reading.tree, target.parameter(), target.parameter().parameterTypeRef);
        EncodedType.Part part = placement == null ? null : new EncodedType.Part(placement.bit, placement.shape);
        for (String step : target.path()) {
            if (step.matches("\\[[0-9]+]")) {
                ParameterType array = type.node();
                type = type.is("Array") ? DataType.of(reading.tree, array, array.arrayTypeRef) : type;
                path.append(step);
                part = null;
                continue;
            }
            ParameterType.Member member = type.giving(each -> each.members).members.stream()
                    .filter(each -> each.name.equals(step))
                    .findFirst()
                    .orElseThrow(() -> reference.refuse(
                            "names '" + reference.parameterRef + "', but there is no member '" + step + "'"));
            type = DataType.of(reading.tree, member, member.typeRef);
            path.append('.').append(XtceLiterals.name(step));
            EncodedType.Part inner =
                    part == null ? null : part.shape().members().get(step);
            part = part == null || inner == null
                    ? null
                    : new EncodedType.Part(EncodedType.sum(part.bit(), inner.bit()), inner.shape());
        }
        Operand.Slot slot = part != null
                        && part.bit() != EncodedType.VARIES
                        && part.shape().type() instanceof FieldType.Numeric numeric
                        && numeric.packing().isPlain()
                        && part.shape().pair() == null
                ? new Operand.Slot(part.bit(), numeric.number(), part.shape().endian())
                : null;
        return operand(reference, path.toString(), type, slot);
    }

    private static Operand operand(
            ParameterInstanceRef reference, String path, DataType type, Operand.@Nullable Slot slot) {
        if (type.is("Array") || type.is("Aggregate")) {
            throw reference.refuse("needs the value of '" + reference.parameterRef
                    + "', which is not a number, a flag or an enumeration");
        }
        boolean calibrated = isCalibrated(reference);
        if ((type.is("Boolean") || type.is("Enumerated")) && type.isCalibrated() && !calibrated) {
            throw reference.refuse("needs the raw value behind a calibrated label, which is not supported");
        }
        boolean raw = type.is("Boolean") || (!calibrated && type.isCalibrated());
        return new Operand(raw ? "raw(" + path + ")" : path, type, calibrated, null, slot);
    }

    private static boolean isCalibrated(ParameterInstanceRef reference) {
        return XtceLiterals.flag(reference, "useCalibratedValue", reference.useCalibratedValue, true);
    }

    private Operand outside(ParameterInstanceRef reference, SystemTree.Target target) {
        Parameter parameter = target.parameter();
        List<ReadContext.Carrier> carriers = reading.carriers.getOrDefault(parameter, List.of());
        if (carriers.size() > 1) {
            throw reference.refuse(
                    "needs '" + parameter.name + "', which is not in this packet, and is in more than one other place");
        }
        if (carriers.isEmpty()) {
            return uncarried(reference, target);
        }
        packetsRead.add(carriers.get(0).packet());
        String path = "latest(" + XtceLiterals.name(carriers.get(0).packet()) + ")."
                + XtceLiterals.name(carriers.get(0).field());
        Operand latest = field(reference, target, path, null);
        String written = initialValue(parameter);
        if (written == null) {
            return latest.presentWith(path);
        }
        BigDecimal initial = initial(reference, target, latest.type(), written);
        String text = "(has(" + path + ") ? " + latest.text() + " : " + XtceLiterals.spell(initial) + ")";
        return new Operand(text, latest.type(), latest.calibrated(), null, null);
    }

    private Operand uncarried(ParameterInstanceRef reference, SystemTree.Target target) {
        Parameter parameter = target.parameter();
        String source = parameter.properties == null ? "" : Objects.toString(parameter.properties.dataSource, "");
        if (source.equals("derived") || reading.parser.isComputed(parameter.name)) {
            throw reference.refuse("needs '" + parameter.name + "', which an algorithm computes");
        }
        DataType type = DataType.of(reading.tree, parameter, parameter.parameterTypeRef);
        String written = initialValue(parameter);
        if (written != null && parameter.initialValue == null && source.equals("constant") && !type.hasEncoding()) {
            // The packets that xtcetools publishes for such files are made without it.
            reading.diagnostics.warning(
                    parameter.place(),
                    "tools differ on whether the constant '" + parameter.name
                            + "' has its type's initialValue, so every comparison with it is false; to use that value, give it on the Parameter");
            return new Operand("", type, true, null, null);
        } else if (written == null) {
            reading.diagnostics.warning(
                    parameter.place(),
                    "'" + parameter.name
                            + "' is in no packet and has no initialValue, so every comparison with it is false");
            return new Operand("", type, true, null, null);
        }
        BigDecimal initial = initial(reference, target, type, written);
        if (source.equals("constant")) {
            return new Operand(XtceLiterals.spell(initial), type, isCalibrated(reference), initial, null);
        }
        EnumDef labels = type.is("Enumerated") ? reading.shared.enumeration(type) : null;
        boolean real = type.isCalibrated() || type.isStoredAsFloat();
        SettingDef setting = reading.shared.setting(
                parameter,
                new NumberType(real ? NumberType.Kind.FLOAT : NumberType.Kind.SIGNED, Long.SIZE),
                labels,
                labels == null ? XtceLiterals.spell(initial) : written);
        if (names.has(setting.name())) {
            throw reference.refuse("needs the setting '" + setting.name() + "', which a field of the same name hides");
        }
        settingsRead.add(setting);
        return new Operand(
                XtceLiterals.name(visible(reference, setting.name())), type, isCalibrated(reference), null, null);
    }

    private @Nullable String initialValue(Parameter parameter) {
        return parameter.initialValue != null
                ? parameter.initialValue
                : DataType.of(reading.tree, parameter, parameter.parameterTypeRef)
                        .inherited(type -> type.initialValue)
                        .orElse(null);
    }

    /** An initial value is given in calibrated form. */
    private BigDecimal initial(
            ParameterInstanceRef reference, SystemTree.Target target, DataType type, String written) {
        if (!target.path().isEmpty() || !type.isNumber() || (type.isCalibrated() && !isCalibrated(reference))) {
            throw reference.refuse(
                    "needs a value that the initial value of '" + target.parameter().name + "' does not give");
        }
        List<Range> labelled =
                type.is("Enumerated") ? reading.shared.enumeration(type).valuesOf(written) : List.of();
        Boolean truth = type.is("Boolean") ? type.truthOf(written) : null;
        if (truth != null) {
            return truth ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        return labelled.isEmpty()
                ? XtceLiterals.number(target.parameter(), "initialValue", written)
                : new BigDecimal(labelled.get(0).low());
    }
}
