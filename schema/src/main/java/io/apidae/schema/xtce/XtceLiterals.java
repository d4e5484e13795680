package io.apidae.schema.xtce;

import io.apidae.schema.xtce.xml.Content;
import io.apidae.schema.xtce.xml.NameDescription;
import io.apidae.schema.xtce.xml.Node;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads XTCE's numbers, flags and descriptions, and spells names and numbers for expressions. */
final class XtceLiterals {
    private static final Pattern RADIX = Pattern.compile("([-+]?)0([xob])([0-9a-f]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "raw", "index", "rest");
    private static final int MAX_DIGITS = 400;

    private XtceLiterals() {}

    static @Nullable BigDecimal numberOrNull(String written) {
        String text = written.strip();
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        try {
            Matcher radix = RADIX.matcher(text);
            if (radix.matches()) {
                int base = radix.group(2).equalsIgnoreCase("x")
                        ? 16
                        : radix.group(2).equalsIgnoreCase("o") ? 8 : 2;
                return new BigDecimal(new BigInteger(radix.group(1) + radix.group(3), base));
            }
            BigDecimal number = new BigDecimal(text);
            return Math.abs((long) number.scale()) <= MAX_DIGITS && Double.isFinite(number.doubleValue())
                    ? number
                    : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    static BigDecimal number(Node node, String what, @Nullable String text) {
        BigDecimal number = numberOrNull(node.required(text, what));
        if (number == null) {
            throw node.refuse("has " + what + " '" + text + "', which is not a number");
        }
        return number;
    }

    static BigInteger integer(Node node, String what, @Nullable String text) {
        BigDecimal number = number(node, what, text);
        if (!isWhole(number)) {
            throw node.refuse("has " + what + " '" + text + "', which is not an integer");
        }
        return number.toBigInteger();
    }

    static int small(Node node, String what, @Nullable String text) {
        BigInteger number = integer(node, what, text);
        if (number.bitLength() >= Integer.SIZE) {
            throw node.refuse("has " + what + " '" + text + "', which is too large");
        }
        return number.intValue();
    }

    static boolean flag(Node node, String what, @Nullable String text, boolean otherwise) {
        return text == null
                ? otherwise
                : switch (text.strip().toLowerCase(Locale.ROOT)) {
                    case "true", "1" -> true;
                    case "false", "0" -> false;
                    default -> throw node.refuse("has " + what + " '" + text + "', which is neither true nor false");
                };
    }

    static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    static String spell(BigDecimal number) {
        boolean fits = isWhole(number) && number.toBigInteger().bitLength() < (number.signum() < 0 ? 64 : 65);
        return fits ? number.toBigInteger().toString() : Double.toString(number.doubleValue());
    }

    static String name(String name) {
        return WORD.matcher(name).matches() && !RESERVED.contains(name) ? name : "`" + name.replace("`", "``") + "`";
    }

    static String label(String label) {
        return "'" + label.replace("'", "''") + "'";
    }

    /** Returns the short description and the long one, on one line. */
    static String doc(NameDescription definition) {
        String brief = definition.shortDescription != null
                ? oneLine(definition.shortDescription)
                : text(definition.shortDescriptionElement);
        String full = text(definition.longDescription);
        if (full.startsWith(brief) || full.isEmpty()) {
            return full.isEmpty() ? brief : full;
        }
        return brief + (brief.endsWith(".") ? " " : ". ") + full;
    }

    static String text(@Nullable Content content) {
        return content == null ? "" : oneLine(content.text);
    }

    static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }
}
