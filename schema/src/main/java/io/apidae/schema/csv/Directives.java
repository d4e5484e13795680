package io.apidae.schema.csv;

import io.apidae.schema.model.Body;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the comment lines of an ICD table say. */
final class Directives {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?is)(packet|source|size|apid|header|set|origin)\\s*:\\s*(.*)");
    private static final Pattern ORIGIN = Pattern.compile("(?i)(byte|bit)\\s+(\\S+)");

    final StringJoiner source = new StringJoiner("; ");
    String packet = "";
    boolean headerless;

    Sheet.@Nullable Cell apid;
    Body.@Nullable StatedSize size;

    /** The bit of the packet from which the next rows count, once it has been stated. */
    @Nullable
    Long origin;

    private final Set<String> stated = new HashSet<>();

    void read(Sheet.Cell comment, Diagnostics diagnostics) {
        Matcher directive = DIRECTIVE.matcher(comment.text());
        if (!directive.matches()) {
            return;
        }
        String word = directive.group(1).toLowerCase(Locale.ROOT);
        String text = directive.group(2);
        try {
            if (!stated.add(word) && List.of("packet", "size", "apid").contains(word)) {
                throw new IllegalArgumentException("stated twice; such a file describes one packet");
            }
            if (word.equals("header") && text.equalsIgnoreCase("none")) {
                headerless = true;
                return;
            }
            switch (word) {
                case "packet" -> packet = text;
                case "source" -> source.add(text);
                case "apid" -> apid = new Sheet.Cell(comment.place(), text);
                case "origin" -> origin = origin(text);
                case "size" ->
                    size = new Body.StatedSize(
                            comment.place(),
                            CellText.integer(
                                    text.replaceFirst("(?i)\\s*bytes$", ""), headerless ? 1 : 7, Caps.MESSAGE_BYTES));
                default ->
                    diagnostics.warning(
                            comment.place(),
                            "'" + comment.text()
                                    + "' is left out; if the layout depends on it, add a 'when' or a setting");
            }
        } catch (IllegalArgumentException e) {
            diagnostics.error(comment.place(), word + ": " + e.getMessage());
        }
    }

    private static long origin(String text) {
        Matcher parts = ORIGIN.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected 'byte N' or 'bit N', not '" + text + "'");
        }
        return (parts.group(1).equalsIgnoreCase("byte") ? 8L : 1L)
                * CellText.integer(parts.group(2), -Caps.MESSAGE_BITS, Caps.MESSAGE_BITS);
    }
}
