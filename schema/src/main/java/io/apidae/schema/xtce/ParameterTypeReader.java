package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.Dimension;
import io.apidae.schema.xtce.xml.NameDescription;
import io.apidae.schema.xtce.xml.ParameterType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns parameter types into shapes, within one packet. */
final class ParameterTypeReader {
    private final Operands operands;
    private final ReadContext reading;
    private final Set<ParameterType> open = new HashSet<>();

    ParameterTypeReader(Operands operands) {
        this.operands = operands;
        this.reading = operands.reading;
    }

    /** Returns a type's shape; an entry's own dimensions, if there are any, replace those of an array type. */
    EncodedType of(DataType type, List<Dimension> dimensions) {
        ParameterType node = type.node();
        if (!dimensions.isEmpty() && !type.is("Array")) {
            throw dimensions.get(0).refuse("is given for '" + node.name + "', which is not an array type");
        }
        if (open.size() >= Caps.STRUCT_DEPTH || !open.add(node)) {
            throw node.refuse(
                    "'" + node.name + "' contains itself, or nests deeper than the limit of " + Caps.STRUCT_DEPTH);
        }
        try {
            if (type.is("Array")) {
                return array(type, dimensions.isEmpty() ? type.giving(each -> each.dimensions).dimensions : dimensions);
            }
            return type.is("Aggregate") ? aggregate(type.giving(each -> each.members)) : scalar(type);
        } finally {
            open.remove(node);
        }
    }

    static String doc(NameDescription definition, DataType type) {
        String own = XtceLiterals.doc(definition);
        return own.isEmpty() ? XtceLiterals.doc(type.node()) : own;
    }

    private EncodedType array(DataType type, List<Dimension> dimensions) {
        ParameterType node =
                type.inherited(each -> each.arrayTypeRef == null ? null : each).orElse(type.node());
        if (dimensions.isEmpty()
                || (node.numberOfDimensions != null
                        && XtceLiterals.small(node, "numberOfDimensions", node.numberOfDimensions)
                                != dimensions.size())) {
            throw node.refuse("'" + node.name + "' lacks a Dimension for each of its dimensions");
        }
        EncodedType shape = of(DataType.of(reading.tree, node, node.arrayTypeRef), List.of());
        for (int i = dimensions.size() - 1; i >= 0; i--) {
            DynamicValue count = count(dimensions.get(i));
            shape = dimensions.size() == 1 && operands.isOpen(count)
                    ? element(shape, node).toTheEnd(node)
                    : element(shape, node).times(count, dimensions.get(i));
        }
        return shape;
    }

    /** Returns a shape as an array's element can have it. */
    EncodedType element(EncodedType shape, NameDescription source) {
        if (!shape.needsStruct()) {
            return shape;
        }
        String struct = reading.shared.struct(source, shape.at(0).items(source.place(), "value", null, null, ""));
        return EncodedType.of(
                new FieldType.Struct(new Text(source.place(), struct)), null, Calibration.PLAIN, shape.bits());
    }

    private DynamicValue count(Dimension dimension) {
        if (dimension.tag().equals("Size")) {
            return DynamicValue.read(dimension, operands);
        }
        DynamicValue first = dimension.startingIndex == null
                ? DynamicValue.of(0)
                : DynamicValue.read(dimension.startingIndex, operands);
        return DynamicValue.read(dimension.required(dimension.endingIndex, "EndingIndex"), operands)
                .minus(first)
                .plus(1);
    }

    private EncodedType aggregate(ParameterType type) {
        List<Item> items = new ArrayList<>();
        Map<String, EncodedType.Part> members = new HashMap<>();
        long bits = 0;
        operands.aggregates.push(type);
        for (ParameterType.Member member : type.members) {
            reading.admit(member);
            DataType memberType = DataType.of(reading.tree, member, member.typeRef);
            EncodedType shape = of(memberType, List.of()).at(bits);
            operands.warnOfCheck(memberType);
            items.addAll(shape.items(member.place(), member.name, null, null, doc(member, memberType)));
            members.put(member.name, new EncodedType.Part(bits, shape));
            bits = EncodedType.sum(bits, shape.bits());
        }
        operands.aggregates.pop();
        FieldType struct = new FieldType.Struct(new Text(type.place(), reading.shared.struct(type, items)));
        return new EncodedType(struct, List.of(), null, Calibration.PLAIN, bits, members, null);
    }

    private EncodedType scalar(DataType type) {
        DataEncoding encoding = type.encoding();
        boolean measured = type.isNumber() && !type.is("Enumerated") && !type.is("Boolean");
        if (encoding.decoder != null) {
            return YamcsDecoders.read(encoding, encoding.decoder, operands);
        } else if (type.isStoredAsText() && !type.is("String") && !type.is("Binary")) {
            reading.parser
                    .passedOver()
                    .doubt("a number that is stored as text is given as that text", encoding.place());
        }
        if (!type.isNumber() && type.isCalibrated()) {
            throw encoding.refuse(
                    "has a calibrator, which is not supported in " + type.node().tag());
        }
        Calibration plain = new Calibration(null, List.of(), null, null, null, unit(type));
        if (!type.isNumber()) {
            return type.is("Binary") && !encoding.tag().equals("StringDataEncoding")
                    ? DataEncodingReader.bytes(encoding, operands, plain)
                    : DataEncodingReader.string(encoding, operands, plain);
        }
        String formula = ForeignFloats.formula(encoding);
        if (formula != null && measured && !type.isCalibrated()) {
            int bits = (int) DataEncodingReader.size(encoding, operands).fixed();
            Conversion.Case value = new Conversion.Case(
                    encoding.place(), null, new Conversion.Formula(new Text(encoding.place(), formula)));
            Calibration calibration = new Calibration(
                    null,
                    List.of(value),
                    null,
                    null,
                    AlarmRangeReader.read(type, reading.parser.passedOver()),
                    plain.unit());
            return DataEncodingReader.ordered(NumberType.unsigned(bits), encoding, calibration, operands);
        }
        NumberType number = DataEncodingReader.number(encoding, operands);
        Calibration calibration = plain;
        if (measured) {
            List<Conversion.Case> calibrators = CalibratorReader.read(encoding, operands);
            calibration = type.is("AbsoluteTime") || type.is("RelativeTime")
                    ? TimeTypeReader.read(type, calibrators, operands)
                    : new Calibration(
                            null,
                            calibrators,
                            null,
                            null,
                            AlarmRangeReader.read(type, reading.parser.passedOver()),
                            plain.unit());
        } else if (number.isReal() || type.isCalibrated()) {
            Calibration converted =
                    new Calibration(null, CalibratorReader.read(encoding, operands), null, null, null, "");
            return ofReal(type, DataEncodingReader.ordered(number, encoding, converted, operands));
        } else if (type.is("Boolean")) {
            number = new NumberType(NumberType.Kind.BOOL, number.bits());
        } else if (!type.giving(each -> each.enumerations).enumerations.isEmpty()) {
            EnumDef labels = reading.shared.enumeration(type);
            calibration =
                    new Calibration(new Text(labels.place(), labels.name()), List.of(), null, null, null, plain.unit());
        }
        return DataEncodingReader.ordered(number, encoding, calibration, operands);
    }

    /** A flag or a label over a real number is derived from it. The label is that of its whole part, as in Yamcs. */
    private EncodedType ofReal(DataType type, EncodedType stored) {
        Text labels = type.is("Boolean")
                        || type.giving(each -> each.enumerations).enumerations.isEmpty()
                ? null
                : new Text(type.node().place(), reading.shared.enumeration(type).name());
        return stored.paired(
                "_number",
                stored.bits(),
                (place, name, first, condition, notes) -> new Item.Derived(
                        place,
                        name,
                        new Text(place, type.is("Boolean") ? first + " != 0" : "int(" + first + ")"),
                        List.of(),
                        condition,
                        new Calibration(labels, List.of(), null, null, null, ""),
                        notes));
    }

    private static String unit(DataType type) {
        return type.giving(each -> each.units).units.stream()
                .filter(unit -> unit.form.equals("calibrated") || !type.isCalibrated())
                .map(unit -> (isOne(unit.factor) ? "" : unit.factor + " ")
                        + XtceLiterals.oneLine(unit.text)
                        + (isOne(unit.power) ? "" : "^" + unit.power))
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static boolean isOne(String number) {
        return number.matches("1(\\.0*)?");
    }
}
