package io.apidae.schema.export;

import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TextForm;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the types of raw numbers, bytes and text. */
final class DataEncodingWriter {
    private static final long MAX_BITS = 8L * 65_536;
    private static final List<String> CHARSETS = List.of(
            "US-ASCII",
            "ISO-8859-1",
            "Windows-1252",
            "UTF-8",
            "UTF-16",
            "UTF-16LE",
            "UTF-16BE",
            "UTF-32",
            "UTF-32LE",
            "UTF-32BE");

    private DataEncodingWriter() {}

    static XmlElement number(Storage.Scalar scalar) {
        NumberType type = scalar.type();
        String encoding = switch (type.kind()) {
            case UNSIGNED, BOOL -> "unsigned";
            case SIGNED -> "twosComplement";
            case SIGN_MAGNITUDE -> "signMagnitude";
            case ONES_COMPLEMENT -> "onesComplement";
            case BCD -> "packedBCD";
            case UNPACKED_BCD -> "BCD";
            case FLOAT -> "IEEE754_1985";
            case MIL_1750A -> "MILSTD_1750A";
        };
        XmlElement xml = XmlElement.of(type.isReal() ? "FloatDataEncoding" : "IntegerDataEncoding")
                .with("encoding", encoding)
                .with("sizeInBits", type.bits());
        String bytes = scalar.packing().bytes();
        if (!bytes.isEmpty()) {
            // XTCE numbers the bytes from 0 for the least significant.
            return xml.with(
                    "byteOrder",
                    bytes.chars()
                            .mapToObj(digit -> Integer.toString(bytes.length() - (digit - '0')))
                            .collect(Collectors.joining(",")));
        }
        return isSwapped(scalar) || scalar.packing().lsbFirst()
                ? xml.with("byteOrder", "leastSignificantByteFirst")
                : xml;
    }

    static boolean isSwapped(Storage.Scalar scalar) {
        int bits = scalar.type().bits();
        return scalar.order().equals(ByteOrder.LITTLE_ENDIAN) && bits > 8 && bits % 8 == 0;
    }

    /** Returns an integer or float type, as yet with no children. */
    static XmlElement numberType(NumberType type, boolean converted) {
        if (converted || type.isReal()) {
            boolean single = !converted && type.kind() == NumberType.Kind.FLOAT && type.bits() <= 32;
            return XmlElement.of("FloatParameterType").with("sizeInBits", single ? 32 : 64);
        }
        return XmlElement.of("IntegerParameterType")
                .with("signed", type.range().low().signum() < 0)
                .with("sizeInBits", type.bits() <= 32 ? 32 : 64);
    }

    static XmlElement plain(Storage.Scalar scalar) {
        return numberType(scalar.type(), false).add(number(scalar));
    }

    static XmlElement unsigned(int bits) {
        return plain(new Storage.Scalar(NumberType.unsigned(bits), ByteOrder.BIG_ENDIAN));
    }

    /** Small spares are integers, since some readers take binary values only on byte boundaries. */
    static XmlElement spare(LinearAdjustment bits) {
        return bits.isFixed() && bits.intercept() <= 64 ? unsigned((int) bits.intercept()) : binary(bits);
    }

    static XmlElement binary(LinearAdjustment bits) {
        return XmlElement.of(
                "BinaryParameterType", XmlElement.of("BinaryDataEncoding", XmlElement.of("SizeInBits", bits.xml())));
    }

    static XmlElement string(TextForm form, LinearAdjustment bits, ByteOrder order) {
        String charset = CHARSETS.stream()
                .filter(form.charset().name()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new NotExportableException(
                        "the charset " + form.charset().name()));
        if (form.prefixBits() > 8 && order.equals(ByteOrder.LITTLE_ENDIAN)) {
            throw new NotExportableException("a little-endian length prefix");
        } else if (bits.isFixed() && bits.intercept() % 8 != 0) {
            throw new NotExportableException("a string that is not of whole bytes");
        } else if (bits.isFixed() && bits.intercept() == 0) {
            throw new NotExportableException("a string of no bytes");
        }
        XmlElement size = bits.isFixed()
                ? XmlElement.of("SizeInBits", XmlElement.of("Fixed", bits.xml()))
                : XmlElement.of("Variable", bits.xml()).with("maxSizeInBits", MAX_BITS);
        if (form.prefixBits() > 0) {
            size.add(XmlElement.of("LeadingSize").with("sizeInBitsOfSizeTag", form.prefixBits()));
        } else if (form.terminator() != null) {
            String hex = HexFormat.of().withUpperCase().toHexDigits(form.terminator(), 2 * form.unit());
            size.add(XmlElement.text("TerminationChar", hex));
        }
        return XmlElement.of(
                "StringParameterType", XmlElement.of("StringDataEncoding", size).with("encoding", charset));
    }
}
