package io.apidae.schema.csv;

import io.apidae.schema.table.CellText;
import io.apidae.schema.table.RowType;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A type as a sheet spells it, such as {@code uint16_t}, {@code U4321}, {@code f32le} or {@code uint(3, 4)}.
 *
 * @param digits the number in the name, whose meaning is the sheet's {@link Style}
 * @param usualBits the width that the word alone implies, or 0
 * @param terse whether the word is a single letter
 */
record TypeName(
        RowType.Kind kind,
        String digits,
        int usualBits,
        boolean terse,
        @Nullable ByteOrder order,
        String shape) {
    private static final Pattern SHAPED = Pattern.compile("(?s)([^(\\[]*)(?:[(\\[](.*)[)\\]])?");
    private static final Pattern SUFFIX = Pattern.compile("(?:([1-9][0-9]{0,7})t?)?(le|be|littleendian|bigendian)?");
    private static final Map<String, RowType.Kind> KINDS = new HashMap<>();
    private static final Map<String, Integer> USUAL_BITS = new HashMap<>();

    /** What the digits after a single letter count, throughout one sheet. */
    enum Style {
        BITS,
        BYTES,
        BYTE_ORDER,
        UNKNOWN
    }

    static {
        define(RowType.Kind.UNSIGNED, 0, "u ui uint unsigned unsignedint unsignedinteger ulong unsignedlong");
        define(RowType.Kind.UNSIGNED, 0, "enum enumerated enumeration discrete bit bits bitfield");
        define(RowType.Kind.UNSIGNED, 8, "byte ubyte uchar unsignedchar unsignedbyte");
        define(RowType.Kind.UNSIGNED, 16, "ushort unsignedshort");
        define(RowType.Kind.SIGNED, 0, "i s int sint integer signed signedint signedinteger long twoscomplement");
        define(RowType.Kind.SIGNED, 8, "sbyte signedchar signedbyte");
        define(RowType.Kind.SIGNED, 16, "short signedshort");
        define(RowType.Kind.SIGN_MAGNITUDE, 0, "sm signmagnitude");
        define(RowType.Kind.ONES_COMPLEMENT, 0, "oc onescomplement");
        define(RowType.Kind.FLOAT, 0, "f r real ieee floatingpoint");
        define(RowType.Kind.FLOAT, 32, "float single");
        define(RowType.Kind.FLOAT, 64, "d double");
        define(RowType.Kind.BOOL, 0, "bool boolean flag");
        define(RowType.Kind.CRC, 16, "crc16");
        define(RowType.Kind.BYTES, 0, "bytes binary block blob opaque");
        define(RowType.Kind.STRING, 0, "string str text ascii");
        define(RowType.Kind.STRING, 8, "char");
        define(RowType.Kind.SPARE, 0, "spare reserved fill filler pad padding unused");
    }

    private static void define(RowType.Kind kind, int bits, String words) {
        for (String word : words.split(" ", -1)) {
            KINDS.put(word, kind);
            USUAL_BITS.put(word, bits);
        }
    }

    static TypeName parse(String text) {
        Matcher shaped = SHAPED.matcher(text);
        String key = shaped.matches() ? CellText.key(shaped.group(1)) : "";
        String shape = key.isEmpty() || shaped.group(2) == null ? "" : shaped.group(2);
        for (String word : KINDS.keySet().stream()
                .filter(key::startsWith)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            Matcher rest = SUFFIX.matcher(key.substring(word.length()));
            if (rest.matches() && !text.matches("[<>].*")) {
                return new TypeName(
                        KINDS.getOrDefault(word, RowType.Kind.UNSIGNED),
                        Objects.toString(rest.group(1), ""),
                        USUAL_BITS.getOrDefault(word, 0),
                        word.length() == 1,
                        rest.group(2) == null ? null : order(rest.group(2)),
                        shape);
            }
        }
        throw new IllegalArgumentException("unknown type '" + text
                + "'; write one such as u16, int, float, U1234, u16le, bool, string, bytes or spare");
    }

    static ByteOrder order(String text) {
        String key = CellText.key(text);
        if (key.matches("b|be|big|bigendian|msb|msbfirst|network") || (isByteOrder(key) && rises(key))) {
            return ByteOrder.BIG_ENDIAN;
        } else if (key.matches("l|le|little|littleendian|lsb|lsbfirst")
                || (isByteOrder(key) && rises(new StringBuilder(key).reverse().toString()))) {
            return ByteOrder.LITTLE_ENDIAN;
        }
        throw new IllegalArgumentException(
                "the byte order '" + text + "' is not big, little, or a digit for each of the field's bytes");
    }

    /** Returns whether digits number some bytes from 1, each once. */
    static boolean isByteOrder(String digits) {
        char[] sorted = digits.toCharArray();
        Arrays.sort(sorted);
        return rises(new String(sorted));
    }

    private static boolean rises(String digits) {
        return !digits.isEmpty() && "12345678".startsWith(digits);
    }

    int number() {
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    boolean spellsOrder(Style style) {
        return terse && isByteOrder(digits) && (style == Style.BYTE_ORDER || digits.length() > 2);
    }

    /** Returns the width in bits that the name gives, or 0. */
    int bits(Style style) {
        if (digits.isEmpty()) {
            return usualBits;
        } else if (spellsOrder(style)) {
            return 8 * digits.length();
        } else if ((kind == RowType.Kind.FLOAT && number() <= 8)
                || kind == RowType.Kind.STRING
                || (terse && style == Style.BYTES)) {
            return 8 * number();
        }
        return style == Style.UNKNOWN && isOpenToDoubt() && number() != 8 ? 0 : number();
    }

    /** U2 is two bytes in some sheets, and U12 a big-endian word in others. */
    boolean isOpenToDoubt() {
        return terse && digits.matches("[1248]|12|21");
    }
}
