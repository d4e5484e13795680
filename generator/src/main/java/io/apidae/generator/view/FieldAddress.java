package io.apidae.generator.view;

import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.bits.Encodings;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.NumberType;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Where a value lies, as the code of its view addresses it.
 *
 * @param stride for an element, the bits from one to the next, which the variable {@code index} multiplies
 */
record FieldAddress(ViewPlan view, Position position, long stride) {
    static FieldAddress of(ViewPlan view, Member member) {
        return new FieldAddress(
                view, member.position(), member.isArray() ? member.element().minBits() : 0);
    }

    FieldAddress plus(long bits) {
        return new FieldAddress(view, position.plus(bits), stride);
    }

    /** Returns the bits from the struct's start. */
    String relativeBit() {
        return sum(position.isFixed() ? "" : view.anchor(position.anchor()), number(position.bits()), times(stride));
    }

    /** Returns the bits from the start of the byte at {@code offset}. */
    String bit() {
        String relative = relativeBit();
        return sum(view.isAligned() ? "" : "startBit", relative.equals("0") ? "" : relative);
    }

    /** Returns the index of the byte in which it starts. */
    String byteIndex() {
        if (!hasKnownPhase()) {
            return "offset + ((" + bit() + ") >>> 3)";
        }
        String anchor = position.isFixed() ? "" : "(" + view.anchor(position.anchor()) + " >>> 3)";
        return sum(
                "offset",
                anchor,
                number(Math.floorDiv(position.anchorPhase() + position.bits(), 8)),
                times(stride / 8));
    }

    /** Returns the arguments that place a nested struct here. */
    String placement(ViewPlan nested) {
        return nested.isAligned() ? "bytes, " + byteIndex() : "bytes, offset, " + bit();
    }

    Java read(NumberType type, ByteOrder order) {
        int width = type.bits();
        boolean little = order.equals(ByteOrder.LITTLE_ENDIAN) && width > 8;
        if (!hasKnownPhase() || position.phase() != 0 || width < 8 || Integer.bitCount(width) != 1) {
            String place = hasKnownPhase() ? byteIndex() + ", " + position.phase() : "offset, " + bit();
            return decode(
                    Java.of(
                            Kind.LONG,
                            "$T.$L(bytes, $L, $L)",
                            Bits.class,
                            little ? "unsignedLe" : "unsigned",
                            place,
                            width),
                    type);
        }
        boolean plainSigned = type.kind() == NumberType.Kind.SIGNED;
        boolean signed = plainSigned || width == 64 || (type.kind() == NumberType.Kind.FLOAT && width == 32);
        Kind kind = width == 64 || (width == 32 && !signed) ? Kind.LONG : Kind.INT;
        Java word = Java.of(
                kind, "$T.$L(bytes, $L)", Bits.class, (signed ? "i" : "u") + width + (little ? "le" : ""), byteIndex());
        return plainSigned ? word : decode(word, type);
    }

    /** Turns a field's bits into its raw value. */
    static Java decode(Java bits, NumberType type) {
        int width = type.bits();
        Java value = switch (type.kind()) {
            case UNSIGNED, BOOL -> bits;
            case SIGNED -> encoding(Kind.LONG, "twosComplement", bits, width);
            case ONES_COMPLEMENT -> encoding(Kind.LONG, "onesComplement", bits, width);
            case SIGN_MAGNITUDE -> encoding(Kind.LONG, "signMagnitude", bits, width);
            case BCD, UNPACKED_BCD -> encoding(Kind.LONG, "bcd", bits, type.digitBits());
            case MIL_1750A -> encoding(Kind.DOUBLE, "mil1750", bits, width);
            case FLOAT ->
                switch (width) {
                    case 16 -> Java.of(Kind.FLOAT, "$T.half($L)", Encodings.class, bits);
                    case 32 -> Java.of(Kind.FLOAT, "$T.intBitsToFloat($L)", Float.class, bits.as(Kind.INT));
                    default -> Java.of(Kind.DOUBLE, "$T.longBitsToDouble($L)", Double.class, bits);
                };
        };
        return value.as(Kind.of(type));
    }

    /** Returns the raw value of a number that is not coded, taken as the given type of the same width. */
    Java readNumber(Storage.Numeric storage, NumberType type) {
        if (storage instanceof Storage.Part part) {
            return decode(Java.of(Kind.LONG, "$T.part(word(), $L, $L)", Bits.class, part.shift(), type.bits()), type);
        }
        Storage.Scalar scalar = (Storage.Scalar) storage;
        int width = type.bits();
        if (scalar.packing().lsbFirst()) {
            return decode(Java.of(Kind.LONG, "$T.unsignedLsb(bytes, offset, $L, $L)", Bits.class, bit(), width), type);
        } else if (!scalar.packing().isPlain()) {
            Java sent = read(NumberType.unsigned(width), ByteOrder.BIG_ENDIAN);
            return decode(
                    Java.of(
                            Kind.LONG,
                            "$T.reorder($L, 0x$L, $L)",
                            Bits.class,
                            sent,
                            scalar.packing().bytes(),
                            width),
                    type);
        }
        return read(type, scalar.order());
    }

    private static Java encoding(Kind kind, String method, Java bits, int argument) {
        return Java.of(kind, "$T.$L($L, $L)", Encodings.class, method, bits, argument);
    }

    private boolean hasKnownPhase() {
        return view.isAligned() && position.phase() != Extent.UNKNOWN && stride % 8 == 0;
    }

    private static String number(long value) {
        return value == 0 ? "" : Long.toString(value);
    }

    private static String times(long factor) {
        if (factor == 0) {
            return "";
        }
        return factor == 1 ? "index" : factor + " * index";
    }

    private static String sum(String... terms) {
        String sum = Arrays.stream(terms).filter(term -> !term.isEmpty()).collect(Collectors.joining(" + "));
        return sum.isEmpty() ? "0" : sum.replace("+ -", "- ");
    }
}
