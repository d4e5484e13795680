package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.ParameterInstanceRef;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads how numbers and strings are stored. */
final class DataEncodingReader {
    private DataEncodingReader() {}

    static NumberType number(DataEncoding encoding, Operands operands) {
        String name =
                Objects.toString(encoding.encoding, "").replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
        boolean real = encoding.tag().equals("FloatDataEncoding");
        NumberType.Kind kind = switch (encoding.tag() + " " + name) {
            case "IntegerDataEncoding ", "IntegerDataEncoding unsigned", "BinaryDataEncoding " ->
                NumberType.Kind.UNSIGNED;
            case "IntegerDataEncoding twoscomplement",
                    "IntegerDataEncoding twoscompliment",
                    "IntegerDataEncoding signed" -> NumberType.Kind.SIGNED;
            case "IntegerDataEncoding onescomplement", "IntegerDataEncoding onescompliment" ->
                NumberType.Kind.ONES_COMPLEMENT;
            case "IntegerDataEncoding signmagnitude" -> NumberType.Kind.SIGN_MAGNITUDE;
            case "IntegerDataEncoding bcd" -> NumberType.Kind.UNPACKED_BCD;
            case "IntegerDataEncoding packedbcd" -> NumberType.Kind.BCD;
            case "FloatDataEncoding ", "FloatDataEncoding ieee754", "FloatDataEncoding ieee7541985" ->
                NumberType.Kind.FLOAT;
            case "FloatDataEncoding milstd1750a" -> NumberType.Kind.MIL_1750A;
            default ->
                throw encoding.refuse(
                        (name.isEmpty() ? "" : "'" + encoding.encoding + "' ") + "is not supported for a number");
        };
        DynamicValue bits = size(encoding, operands);
        if (!bits.isFixed() || bits.fixed() > Long.SIZE || !kind.allows((int) bits.fixed())) {
            throw encoding.refuse("of " + bits.text() + " bits is not supported for "
                    + (real ? "a float" : "an integer") + " of this kind");
        }
        return new NumberType(kind, (int) bits.fixed());
    }

    /** Returns the size in bits of any value but a string. */
    static DynamicValue size(DataEncoding encoding, Operands operands) {
        boolean binary = encoding.tag().startsWith("Binary");
        if (encoding.sizes.isEmpty() && (!binary || encoding.sizeInBits != null)) {
            String usual = encoding.tag().equals("FloatDataEncoding") ? "32" : "8";
            return DynamicValue.of(
                    XtceLiterals.small(encoding, "sizeInBits", Objects.toString(encoding.sizeInBits, usual)));
        }
        DataEncoding.SizeInBits size = onlySize(encoding);
        if (!binary || size.terminationChar != null || size.leadingSize != null) {
            throw size.refuse("of this form is not supported in " + encoding.tag());
        }
        return DynamicValue.read(size, operands);
    }

    private static DataEncoding.SizeInBits onlySize(DataEncoding encoding) {
        if (encoding.sizes.size() != 1 || encoding.sizeInBits != null) {
            throw encoding.refuse("needs exactly one SizeInBits element, and no other size");
        }
        return encoding.sizes.get(0);
    }

    /** Returns a number with its byte order. A little-endian one fills each byte from the low end, as in Yamcs. */
    static EncodedType ordered(NumberType number, DataEncoding encoding, Calibration calibration, Operands operands) {
        List<Integer> listed = listedBytes(encoding);
        boolean little = isLittleEndian(encoding);
        boolean isWhole = number.bits() % Byte.SIZE == 0;
        if (!little && number.bits() > Byte.SIZE && !encoding.bitOrder.equals("mostSignificantBitFirst")) {
            operands.reading
                    .parser
                    .passedOver()
                    .doubt(
                            "bitOrder is passed over, as in Yamcs, and this number is read as big-endian; if it is little-endian,"
                                    + " give byteOrder=\"leastSignificantByteFirst\"",
                            encoding.place());
        }
        Packing packing = little && !isWhole ? Packing.LSB_FIRST : Packing.PLAIN;
        if (!little && !IntStream.range(0, listed.size()).allMatch(i -> listed.get(i) == listed.size() - 1 - i)) {
            packing = new Packing(
                    false,
                    listed.stream()
                            .map(each -> Integer.toString(listed.size() - each))
                            .collect(Collectors.joining()));
            if (!Packing.isOrder(packing.bytes()) || 8 * listed.size() != number.bits()) {
                throw encoding.refuse("has the byte order " + listed + ", which does not list each byte of "
                        + number.bits() + " bits once");
            }
        }
        return new EncodedType(
                new FieldType.Numeric(number, packing),
                List.of(),
                little && isWhole ? ByteOrder.LITTLE_ENDIAN : null,
                calibration,
                number.bits(),
                Map.of(),
                null);
    }

    static boolean isLittleEndian(DataEncoding encoding) {
        List<Integer> listed = listedBytes(encoding);
        return listed.isEmpty()
                ? Objects.toString(encoding.byteOrder, "").strip().equalsIgnoreCase("leastSignificantByteFirst")
                : listed.size() > 1 && IntStream.range(0, listed.size()).allMatch(i -> listed.get(i) == i);
    }

    /** Returns the significance of each byte as sent, from 0 for the least; nothing if the order is given by name. */
    private static List<Integer> listedBytes(DataEncoding encoding) {
        String order = encoding.byteOrder != null
                ? encoding.byteOrder.strip()
                : encoding.bytes.stream()
                        .map(each -> each.required(each.byteSignificance, "byteSignificance"))
                        .collect(Collectors.joining(","));
        return order.matches("(?i)((most|least)SignificantByteFirst)?")
                ? List.of()
                : Stream.of(order.split("\\s*,\\s*|\\s+"))
                        .map(each -> XtceLiterals.small(encoding, "the byte order", each))
                        .toList();
    }

    static EncodedType bytes(DataEncoding encoding, Operands operands, Calibration calibration) {
        if (isLittleEndian(encoding)) {
            operands.reading
                    .parser
                    .passedOver()
                    .add("the byte order of binary data, which is given as sent", encoding.place());
        }
        DynamicValue bits = size(encoding, operands);
        if (operands.isOpen(bits)) {
            return EncodedType.of(
                    new FieldType.Bytes(new Text(encoding.place(), Text.REST), Byte.SIZE),
                    null,
                    calibration,
                    EncodedType.VARIES);
        }
        DynamicValue bytes = bits.inBytes();
        FieldType type = bytes == null
                ? new FieldType.Bytes(bits.at(encoding), 1)
                : new FieldType.Bytes(bytes.at(encoding), Byte.SIZE);
        return EncodedType.of(type, null, calibration, bits.isFixed() ? bits.fixed() : EncodedType.VARIES);
    }

    static EncodedType string(DataEncoding encoding, Operands operands, Calibration calibration) {
        boolean little = isLittleEndian(encoding);
        DataEncoding.SizeInBits size = onlySize(encoding);
        DynamicValue bits = hasBuffer(size) ? DynamicValue.read(size, operands) : null;
        Charset charset = charset(encoding, little);
        DataEncoding.LeadingSize leading = size.leadingSize;
        int prefix =
                leading == null ? 0 : XtceLiterals.small(leading, "sizeInBitsOfSizeTag", leading.sizeInBitsOfSizeTag);
        if (leading != null && (prefix < Byte.SIZE || prefix > Integer.SIZE || prefix % Byte.SIZE != 0)) {
            throw leading.refuse("of " + prefix + " bits is not supported");
        }
        Long terminator = leading == null && (size.terminationChar != null || bits == null)
                ? terminator(size, new TextForm(charset, null, 0).unit())
                : null;
        FieldType type = new FieldType.Characters(
                bits == null
                        ? null
                        : operands.isOpen(bits)
                                ? new Text(size.place(), Text.REST)
                                : wholeBytes(bits, size).at(size),
                new TextForm(charset, terminator, prefix));
        return EncodedType.of(
                type,
                little && prefix > Byte.SIZE ? ByteOrder.LITTLE_ENDIAN : null,
                calibration,
                bits != null && bits.isFixed() && !operands.isOpen(bits) ? bits.fixed() : EncodedType.VARIES);
    }

    /** XTCE 1.2 demands a size of every variable string, so files name a parameter that by convention means none. */
    private static boolean hasBuffer(DataEncoding.SizeInBits size) {
        ParameterInstanceRef reference = size.dynamicValue == null ? null : size.dynamicValue.reference;
        return size.fixedValue != null
                || size.discreteLookupList != null
                || (size.dynamicValue != null
                        && (reference == null || !"_yamcs_ignore".equals(reference.parameterRef)));
    }

    private static DynamicValue wholeBytes(DynamicValue bits, Node size) {
        DynamicValue bytes = bits.inBytes();
        if (bytes == null && bits.isFixed()) {
            throw size.refuse("gives a string " + bits.text() + " bits, which are not whole bytes");
        }
        return bytes != null
                ? bytes
                : DynamicValue.of("(" + bits.text() + ") % 8 == 0 ? (" + bits.text() + ") // 8 : -1");
    }

    private static long terminator(DataEncoding.SizeInBits size, int unit) {
        String hex = XtceLiterals.text(size.terminationChar).replaceFirst("^0[xX]", "");
        if (hex.matches("0*")) {
            return 0;
        }
        if (!hex.matches("[0-9a-fA-F]{" + 2 * unit + "}")) {
            throw size.refuse("has TerminationChar '" + hex + "', which is not one character of " + unit
                    + " bytes in hexadecimal");
        }
        return Long.parseLong(hex, 16);
    }

    private static Charset charset(DataEncoding encoding, boolean little) {
        String name = Objects.toString(encoding.encoding, "UTF-8").strip();
        if (!name.matches("(?i)US-ASCII|ISO-8859-1|Windows-1252|UTF-8|UTF-(16|32)([LB]E)?")) {
            throw encoding.refuse("'" + name + "' is not supported");
        }
        return Charset.forName(little && name.matches("(?i)UTF-(16|32)") ? name + "LE" : name);
    }
}
