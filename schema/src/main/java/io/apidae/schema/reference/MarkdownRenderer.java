package io.apidae.schema.reference;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a page as Markdown with GitHub's tables. */
final class MarkdownRenderer {
    /** What is markup anywhere; an underscore that is not within a word; and what would make a link of an address. */
    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]<>|#&~$@{}]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|:(?=//)|(?<=(?i:www))\\.");

    /** What begins a list or a rule at the start of a line. */
    private static final Pattern OPENING = Pattern.compile("^(?=[-+=])|(?<=^\\d{1,9})(?=[.)])");

    private static final int LETTERS_PER_BIT = 3;

    private final StringBuilder out = new StringBuilder();
    private final String extension;

    private MarkdownRenderer(String extension) {
        this.extension = extension;
    }

    static String of(Page page, String extension) {
        MarkdownRenderer markdown = new MarkdownRenderer(extension);
        markdown.out.append(ReferencePages.MARK + "\n\n# " + escape(page.title()) + "\n");
        page.blocks().forEach(markdown::block);
        return markdown.out.toString();
    }

    private void block(Page.Block block) {
        if (block instanceof Page.Heading heading) {
            String anchor = heading.anchor().isEmpty() ? "" : "<a id=\"" + heading.anchor() + "\"></a>";
            out.append("\n" + "#".repeat(heading.level()) + " " + anchor + escape(heading.text()) + "\n");
        } else if (block instanceof Page.Paragraph paragraph) {
            out.append("\n" + OPENING.matcher(text(paragraph.text())).replaceFirst("\\\\") + "\n");
        } else if (block instanceof Page.Table table) {
            out.append("\n| " + String.join(" | ", table.headings()) + " |\n|"
                    + "---|".repeat(table.headings().size()) + "\n");
            for (Page.Row row : table.rows()) {
                out.append(row.cells().stream().map(this::text).collect(Collectors.joining(" | ", "| ", " |\n")));
            }
        } else if (block instanceof Page.Bits bits && !bits.rows().isEmpty()) {
            bitMap(bits.rows());
        }
    }

    /** No label can close the fence, since none starts a line. */
    private void bitMap(List<BitMap.Row> rows) {
        int margin = Math.max(
                4, rows.stream().mapToInt(row -> row.label().length()).max().orElse(0));
        out.append("\n```text\n" + right("byte", margin) + " ");
        IntStream.range(0, BitMap.WIDTH).forEach(bit -> out.append(right(Integer.toString(bit), LETTERS_PER_BIT)));
        for (BitMap.Row row : rows) {
            out.append("\n" + right(row.label(), margin) + " ");
            StringJoiner cutShort = new StringJoiner(", ", "  ", "").setEmptyValue("");
            char edge = '|';
            for (BitMap.Cell cell : row.cells()) {
                edge = switch (cell.style()) {
                    case VARIABLE -> '~';
                    case ELIDED, ELIDED_SPARE -> ':';
                    default -> '|';
                };
                String label = Page.oneLine(cell.label()) + (cell.style() == BitMap.Style.CONDITIONAL ? "?" : "");
                int room = LETTERS_PER_BIT * cell.bits() - 1;
                int spare = room - label.codePointCount(0, label.length());
                if (spare < 0) {
                    cutShort.add(label);
                    label = label.substring(0, label.offsetByCodePoints(0, room - 1)) + "…";
                    spare = 0;
                }
                out.append(edge + " ".repeat(spare / 2) + label + " ".repeat(spare - spare / 2));
            }
            out.append(edge).append(cutShort);
        }
        out.append("\n```\n");
    }

    private String text(Page.Cell cell) {
        String text = escape(cell.text());
        return cell.link().isEmpty() ? text : "[" + text + "](" + cell.target(extension) + ")";
    }

    private static String right(String text, int width) {
        return " ".repeat(width - text.length()) + text;
    }

    private static String escape(String text) {
        return MARKUP.matcher(Page.oneLine(text)).replaceAll("\\\\$0");
    }
}
