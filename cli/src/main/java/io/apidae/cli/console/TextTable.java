package io.apidae.cli.console;

import io.apidae.reader.message.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of aligned text. Columns are numbers, set to the right, apart from those that are named as text. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<String> textual;

    public TextTable(Set<String> textual, String... headings) {
        this.textual = textual;
        rows.add(List.of(headings));
    }

    public void add(Object... cells) {
        rows.add(Stream.of(cells)
                .map(cell -> cell instanceof Long count ? Words.number(count) : printable(cell.toString()))
                .toList());
    }

    /** Keeps a descriptor's names from breaking a line or steering the terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** Returns a blank line and the table, less its empty columns; with no rows, nothing. */
    @Override
    public String toString() {
        if (rows.size() == 1) {
            return "";
        }
        List<String> headings = rows.get(0);
        int[] widths = IntStream.range(0, headings.size()).map(this::width).toArray();
        StringBuilder text = new StringBuilder("\n");
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] > 0) {
                    String padding = " ".repeat(widths[i] - row.get(i).length());
                    line.add(textual.contains(headings.get(i)) ? row.get(i) + padding : padding + row.get(i));
                }
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private int width(int column) {
        boolean empty = rows.stream().skip(1).allMatch(row -> row.get(column).isEmpty());
        return empty
                ? 0
                : rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
