package io.apidae.schema.source;

import java.util.Map;

/** Names the plain character for one that a word processor or a PDF has put in its place. */
public final class Typography {
    private static final Map<String, String> PLAIN = Map.of(
            "\u2010\u2011\u2012\u2013\u2014\u2212", "-",
            "\u2018\u2019\u201A", "'",
            "\u201C\u201D\u201E", "\"",
            "\u00D7\u00B7\u22C5", "*",
            "\u00F7", "/",
            "\u00B2", "**2",
            "\u00B3", "**3",
            "\u2264", "<=",
            "\u2265", ">=",
            "\u2260", "!=");

    private Typography() {}

    /** Returns the mend of the first such character in a text, after a semicolon; or nothing if it has none. */
    public static String hint(String text) {
        for (int i = 0; i < text.length(); i++) {
            String plain = plain(text.charAt(i));
            if (plain.equals("'") || plain.equals("\"")) {
                return "; " + text.charAt(i) + " is a curly quote: write " + plain + " in its place";
            } else if (!plain.isEmpty()) {
                return "; '" + text.charAt(i) + "' is a typographic sign: write '" + plain + "' in its place";
            }
        }
        return "";
    }

    /** Returns whether a text stands between curly quotes. */
    public static boolean isQuoted(String text) {
        return text.length() > 1 && isQuote(text.charAt(0)) && isQuote(text.charAt(text.length() - 1));
    }

    private static boolean isQuote(char character) {
        return plain(character).equals("'") || plain(character).equals("\"");
    }

    private static String plain(char character) {
        return PLAIN.entrySet().stream()
                .filter(entry -> entry.getKey().indexOf(character) >= 0)
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("");
    }
}
