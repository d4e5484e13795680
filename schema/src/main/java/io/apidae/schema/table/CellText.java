package io.apidae.schema.table;

import io.apidae.schema.model.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers and names in cells. What cannot be read throws an {@link IllegalArgumentException} for the user. */
public final class CellText {
    private static final Pattern INTEGER = Pattern.compile("([+-]?)(?:0x([0-9a-f]+)|0b([01]+)|([0-9]+))");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)(e[+-]?[0-9]{1,3})?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9][0-9]{0,2},[0-9]{3}");

    /** A spreadsheet may write 8 as 8.0 or 8,00; three zeros may be a thousand. */
    private static final Pattern ZERO_FRACTION = Pattern.compile("(?<=[0-9])[.,]00?$");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private CellText() {}

    /** Returns a name without its letter case and punctuation. */
    public static String key(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Reads a decimal, {@code 0x} or {@code 0b} integer. */
    public static BigInteger integer(String text) {
        Matcher parts = INTEGER.matcher(ZERO_FRACTION.matcher(plain(text)).replaceFirst(""));
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number");
        }
        BigInteger size = parts.group(2) != null
                ? new BigInteger(parts.group(2), 16)
                : parts.group(3) != null ? new BigInteger(parts.group(3), 2) : new BigInteger(parts.group(4));
        return parts.group(1).equals("-") ? size.negate() : size;
    }

    /** Reads an integer within bounds. */
    public static int integer(String text, int least, int most) {
        BigInteger value = integer(text);
        if (!Range.of(least, most).contains(Range.of(value))) {
            throw new IllegalArgumentException(text + " is not from " + least + " to " + most);
        }
        return value.intValue();
    }

    /** Reads any number, with a decimal point, or a decimal comma that cannot be one between thousands. */
    public static BigDecimal number(String text) {
        String plain = plain(text);
        if (INTEGER.matcher(plain).matches()) {
            return new BigDecimal(integer(text));
        } else if (THOUSANDS.matcher(plain).matches()) {
            throw new IllegalArgumentException("'" + text + "' may mean " + plain.replace(",", "") + " or "
                    + plain.replace(',', '.') + "; write one of those");
        } else if (!DECIMAL.matcher(plain.replace(',', '.')).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a number");
        }
        return new BigDecimal(plain.replace(',', '.'));
    }

    /** Text copied from a PDF has a typographer's minus, or a dash for it. */
    private static String plain(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace("_", "");
    }

    /** Reads {@code key=value} pairs that spaces or semicolons part, in their order. */
    static Map<String, String> pairs(String text, String example) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : text.replaceAll("\\s*=\\s*", "=").split(",?[;\\s]+", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 1 && !pair.isEmpty()) {
                throw new IllegalArgumentException("expected pairs such as '" + example + "', not '" + pair + "'");
            } else if (equals > 0 && pairs.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
                throw new IllegalArgumentException("'" + pair.substring(0, equals) + "' is given twice");
            }
        }
        return pairs;
    }
}
