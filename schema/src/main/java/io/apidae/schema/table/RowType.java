package io.apidae.schema.table;

import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.ChecksumNames;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the bits of a table's row are to be read. */
public record RowType(
        Kind kind,
        int bits,
        boolean littleEndian,
        Packing packing,
        @Nullable Check check) {
    /** A CRC of the packet from one of its bytes up to the row. */
    public record Check(ChecksumAlgorithm.Crc crc, int from) {}

    private static final Pattern PACKED = Pattern.compile("(?i)(.*[0-9a-z]) +(lsb|[1-8]{3,8})");
    private static final Pattern CRC_NAME = Pattern.compile("(?i)(crc.*?)(?: *([lb]e))?(?: +from +([0-9]{1,7}))?");
    private static final Pattern NAME = Pattern.compile("([a-z]+?)([0-9]{0,2})(le|be)?");

    /** The kinds of row, each with the names of its types. */
    public enum Kind {
        UNSIGNED("u uint unsigned unsignedint unsignedinteger enum"),
        SIGNED("i int signed signedint signedinteger"),
        SIGN_MAGNITUDE("sm"),
        ONES_COMPLEMENT("oc"),
        FLOAT("f float real double"),
        MIL_1750A("mil"),
        BCD("bcd"),
        UNPACKED_BCD("ubcd"),
        BOOL("bool boolean flag"),
        CRC(""),
        BYTES("bytes binary"),
        STRING("string str text ascii char"),
        SPARE("spare reserved fill padding"),
        OPAQUE("opaque");

        private final String names;

        Kind(String names) {
            this.names = " " + names + " ";
        }

        private boolean allows(int bits) {
            return switch (this) {
                case FLOAT -> NumberType.Kind.FLOAT.allows(bits);
                case MIL_1750A -> NumberType.Kind.MIL_1750A.allows(bits);
                case BCD -> NumberType.Kind.BCD.allows(bits);
                case UNPACKED_BCD -> NumberType.Kind.UNPACKED_BCD.allows(bits);
                default -> bits <= 64 || !isNumber();
            };
        }

        /** Returns whether a row of this kind is one number. */
        public boolean isNumber() {
            return compareTo(CRC) <= 0;
        }
    }

    /** Reads a type such as {@code u}, {@code i12} or {@code u16le}; {@code size} is 0 where the row states none. */
    static RowType parse(String text, int size) {
        Matcher crc = CRC_NAME.matcher(text);
        if (crc.matches() && ChecksumNames.find(crc.group(1), 0).orElse(null) instanceof ChecksumAlgorithm.Crc named) {
            RowType number = parse("u" + named.width() + Objects.toString(crc.group(2), ""), size);
            return new RowType(
                    Kind.CRC,
                    number.bits,
                    number.littleEndian,
                    Packing.PLAIN,
                    new Check(named, Integer.parseInt(Objects.toString(crc.group(3), "0"))));
        }
        Matcher packed = PACKED.matcher(text);
        if (packed.matches()) {
            RowType number = parse(packed.group(1), size);
            Packing packing =
                    packed.group(2).equalsIgnoreCase("lsb") ? Packing.LSB_FIRST : new Packing(false, packed.group(2));
            if (!number.kind.isNumber()
                    || number.check != null
                    || (!packing.lsbFirst()
                            && (!Packing.isOrder(packing.bytes())
                                    || 8 * packing.bytes().length() != number.bits))) {
                throw new IllegalArgumentException(
                        "the type '" + text + "' must be a number, with lsb or a digit for each byte");
            }
            return new RowType(number.kind, number.bits, false, packing, null);
        }
        String key = CellText.key(text);
        Matcher parts = NAME.matcher(key.equals("double") ? "f64" : key);
        String name = parts.matches() ? " " + parts.group(1) + " " : "?";
        Kind kind = Stream.of(Kind.values())
                .filter(each -> each.names.contains(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown type '" + text
                        + "'; expected u, i, sm, oc, f, mil, bcd, ubcd, bool, crc16, bytes, string, spare or opaque"));
        int width = parts.group(2).isEmpty() ? size : Integer.parseInt(parts.group(2));
        boolean little = "le".equals(parts.group(3));
        String fault = null;
        if (width == 0) {
            fault = "needs a size";
        } else if (size != 0 && size != width) {
            fault = "has " + width + " bits, but the row's size is " + size;
        } else if (!kind.allows(width)) {
            fault = "cannot have " + width + " bits";
        } else if ((little || kind == Kind.STRING) && width % 8 != 0) {
            fault = "needs whole bytes, not " + width + " bits";
        }
        if (fault != null) {
            throw new IllegalArgumentException("the type '" + text + "' " + fault);
        }
        return new RowType(kind, width, little, Packing.PLAIN, null);
    }

    /** Returns a one for each bit, up to 64. */
    public long mask() {
        return bits >= 64 ? -1 : (1L << bits) - 1;
    }

    /** Returns whether its raw values may have a fraction. */
    public boolean isReal() {
        return kind == Kind.FLOAT || kind == Kind.MIL_1750A;
    }

    /** Returns the bits in a decimal digit, or 0 if this is no decimal type. */
    public int digitBits() {
        return kind == Kind.BCD ? 4 : kind == Kind.UNPACKED_BCD ? 8 : 0;
    }

    /** Returns whether some bits hold a value, as all do but a decimal type's with a digit above 9. */
    public boolean holdsValue(long pattern) {
        for (int shift = 0; digitBits() > 0 && shift < bits; shift += digitBits()) {
            if (((pattern >>> shift) & ((1 << digitBits()) - 1)) > 9) {
                return false;
            }
        }
        return true;
    }

    /** Returns the bits that hold a raw value. A signed row's bits may also be given as they are, as in 0xFFFF. */
    public long encode(BigDecimal value) {
        if (isReal()) {
            return RealFormats.encode(this, value.doubleValue());
        }
        BigInteger whole = value.toBigInteger();
        boolean negative = whole.signum() < 0;
        boolean fits = switch (kind) {
            case SIGNED -> whole.bitLength() <= bits - (negative ? 1 : 0);
            case SIGN_MAGNITUDE, ONES_COMPLEMENT -> whole.abs().bitLength() <= bits - (negative ? 1 : 0);
            case BCD, UNPACKED_BCD -> !negative && whole.toString().length() <= bits / digitBits();
            default -> !negative && whole.bitLength() <= bits;
        };
        if (bits > 64) {
            throw new IllegalArgumentException("a row of more than 64 bits takes no value");
        } else if (!fits || new BigDecimal(whole).compareTo(value) != 0) {
            throw new IllegalArgumentException(value + " does not fit this row's type and " + bits + " bits");
        } else if (digitBits() > 0) {
            return new BigInteger(
                            kind == Kind.BCD
                                    ? whole.toString()
                                    : whole.toString().replaceAll("[0-9]", "0$0"),
                            16)
                    .longValue();
        } else if (negative && kind == Kind.SIGN_MAGNITUDE) {
            return -whole.longValue() | (1L << (bits - 1));
        }
        return (whole.longValue() - (negative && kind == Kind.ONES_COMPLEMENT ? 1 : 0)) & mask();
    }

    /** Returns the raw value that some bits hold: a {@code Double} for a float, or else a {@code BigInteger}. */
    public Number decode(long pattern) {
        boolean top = ((pattern >>> (bits - 1)) & 1) != 0;
        return switch (kind) {
            case FLOAT, MIL_1750A -> Double.valueOf(RealFormats.decode(this, pattern));
            case BCD -> new BigInteger(Long.toHexString(pattern));
            case UNPACKED_BCD ->
                new BigInteger(HexFormat.of().toHexDigits(pattern).replaceAll(".(.)", "$1"));
            case SIGNED -> BigInteger.valueOf(top ? pattern | ~mask() : pattern);
            case SIGN_MAGNITUDE -> BigInteger.valueOf(top ? -(pattern & (mask() >>> 1)) : pattern);
            case ONES_COMPLEMENT -> BigInteger.valueOf(top ? -(~pattern & mask()) : pattern);
            default -> new BigInteger(Long.toUnsignedString(pattern));
        };
    }
}
