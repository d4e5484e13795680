package io.apidae.cli.report;

import io.apidae.reader.message.Words;

/** HTML in the making. Only {@link #markup} passes text unescaped, and all that it writes for users' text is ASCII. */
final class Html {
    /** The most rows of one table. */
    static final int MOST_ROWS = 500;

    /** Text is cut once it takes this many bytes, which bounds every table and caption. */
    private static final int LONGEST_TEXT = 600;

    private final StringBuilder out = new StringBuilder();

    Html markup(String markup) {
        out.append(markup);
        return this;
    }

    Html add(Html other) {
        out.append(other.out);
        return this;
    }

    Html text(String text) {
        return markup(escape(text, LONGEST_TEXT));
    }

    Html element(String tag, String text) {
        return markup("<" + tag + ">").text(text).markup("</" + tag + ">");
    }

    Html element(String tag, String style, String text) {
        return markup("<" + tag + " class=\"" + style + "\">").text(text).markup("</" + tag + ">");
    }

    /** Opens a table. A heading that starts with '#' is over numbers. */
    Html table(String... headings) {
        markup("<div class=\"table\"><table><thead><tr>");
        for (String heading : headings) {
            element("th", heading.startsWith("#") ? "number" : "", heading.replaceFirst("^#", ""));
        }
        return markup("</tr></thead><tbody>\n");
    }

    Html endTable() {
        return markup("</tbody></table></div>\n");
    }

    Html cell(String text) {
        return element("td", text);
    }

    /** Adds a cell whose count has the style unless it is zero. */
    Html count(long count, String style) {
        return element("td", "number " + (count == 0 ? "muted" : style), Words.number(count));
    }

    /** Says what did not fit, if anything. */
    Html leftOut(long count, String noun) {
        return count <= 0
                ? this
                : element("p", "left-out", "Left out, to keep the page small: " + Words.count(count, noun) + ".");
    }

    int size() {
        return out.length();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    static String escape(String text) {
        return escape(text, Integer.MAX_VALUE);
    }

    private static String escape(String text, int longest) {
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (safe.length() >= longest) {
                return safe.append("&hellip;").toString();
            } else if (character == '\n' || (character >= ' ' && character <= '~' && "&<>\"".indexOf(character) < 0)) {
                safe.append((char) character);
            } else {
                safe.append("&#")
                        .append(Character.isISOControl(character) ? ' ' : character)
                        .append(';');
            }
        }
        return safe.toString();
    }
}
