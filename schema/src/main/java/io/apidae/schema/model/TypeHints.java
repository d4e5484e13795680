package io.apidae.schema.model;

import io.apidae.schema.source.Typography;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says how to write a number type that was spelt as in another language. Likeness of spelling is no guide, since one
 * letter tells signed from unsigned; where a name has several meanings, none is suggested alone.
 */
public final class TypeHints {
    private static final Pattern NUMBER =
            Pattern.compile("(?<before>[<>]|[lb]e(?=[a-z]))?(?<word>[a-z]+?)(?<width>[0-9]{1,3})?t?(?<after>[lb]e)?");
    private static final Map<String, String> PREFIXES = Map.of(
            "u|ui|uint|unsigned|unsignedint|unsignedinteger", "u",
            "i|s|si|int|sint|signed|signedint|integer|signedinteger", "i",
            "f|fp|float|real|ieee|double", "f",
            "sm", "sm",
            "oc", "oc",
            "mil", "mil",
            "bcd", "bcd",
            "ubcd", "ubcd");
    private static final Map<String, String> FLOATS = Map.of("half", "f16", "single", "f32", "double", "f64");
    private static final Pattern OF_NO_FIXED_WIDTH = Pattern.compile(
            "(u|s|unsigned|signed)?(byte|char|octet|short|int|integer|long|longlong|d?word)|unsigned|signed");

    private TypeHints() {}

    /** Returns the mend, after a semicolon, if the name looks like that of a number or a checksum. */
    public static Optional<String> of(String name) {
        if (!Typography.hint(name).isEmpty()) {
            return Optional.of(Typography.hint(name));
        }
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[_ -]", "");
        if (FLOATS.containsKey(plain)) {
            return withoutWidth(plain, "");
        } else if (plain.matches("crc([0-9].*)?")) {
            return Optional.of(
                    "; the CRC types are crc16 (CCITT, from FFFF) and crc32 (as in ZIP), and no other CRC is one of them; for another, write as in {type: u32, checksum: crc32c}");
        }
        Matcher parts = NUMBER.matcher(plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String order = parts.group("before") != null ? parts.group("before") : parts.group("after");
        String endian = order == null ? "" : order.equals("<") || order.equals("le") ? "little" : "big";
        String word = parts.group("word");
        if (parts.group("width") == null) {
            // The pattern takes the last letter of "int" or "float" for that of "uint8_t".
            return withoutWidth(word, endian).or(() -> withoutWidth(word + "t", endian));
        }
        int width = Integer.parseInt(parts.group("width"));
        String prefix = PREFIXES.entrySet().stream()
                .filter(entry -> word.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("");
        if (prefix.isEmpty()) {
            return Optional.empty();
        }
        boolean inBits = NumberType.parse(prefix + width).isPresent();
        // Kaitai Struct, NumPy and Fortran count bytes: their s2 is i16.
        boolean inBytes = (width == 1 || width == 2 || width == 4 || (width == 8 && (!inBits || order != null)))
                && NumberType.parse(prefix + 8 * width).isPresent();
        if (inBytes) {
            return Optional.of("; a width counts bits, so for " + width + (width == 1 ? " byte" : " bytes") + " write "
                    + spelt(prefix + 8 * width, endian)
                    + (inBits ? ", and for " + width + " bits '" + prefix + width + "'" : ""));
        }
        return Optional.of(
                inBits
                        ? "; did you mean " + spelt(prefix + width, endian) + "?"
                        : "; the widths are u1 to u64, i2 to i64, f16, f32 and f64");
    }

    private static Optional<String> withoutWidth(String word, String endian) {
        if (FLOATS.containsKey(word)) {
            return Optional.of("; did you mean " + spelt(FLOATS.get(word), endian) + "?");
        } else if (word.equals("float") || word.equals("real")) {
            return Optional.of(
                    "; write " + spelt("f32", endian) + " for 4 bytes, or " + spelt("f64", endian) + " for 8");
        }
        return OF_NO_FIXED_WIDTH.matcher(word).matches()
                ? Optional.of("; give the sign and the bits, as in u8 (unsigned) or i16 (two's complement)")
                : Optional.empty();
    }

    private static String spelt(String type, String endian) {
        return "'" + type + "'" + (endian.isEmpty() ? "" : " with 'endian: " + endian + "'");
    }
}
