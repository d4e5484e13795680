package io.apidae.schema.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.SourceText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A CSV file as a spreadsheet saves it, or a tab of a workbook, whatever its columns mean.
 *
 * @param name the tab's, or else the file's without its extension
 * @param heading the line that names the columns
 * @param lines in the file's order: every comment, and the rows below the heading that are not empty
 */
public record Sheet(String name, Line heading, List<Line> lines) {
    private static final String NO_HEADINGS = "found no row of headings, such as 'field,position,size,type'";
    static final String TOO_LONG = "it has more than the limit of " + Caps.TABLE_ROWS + " rows; divide it";

    private static final Pattern UNNAMED_TAB = Pattern.compile("(?i)(sheet|tabelle|feuil|hoja|foglio|blad) ?1?");
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
    private static final int LINES_SEARCHED_FOR_HEADING = 50;

    /** A cell's text, without the spaces around it. */
    public record Cell(Place place, String text) {
        public boolean isEmpty() {
            return text.isEmpty();
        }
    }

    /** A row, or a comment, whose one cell is what follows the {@code #}. */
    public record Line(Place place, List<Cell> cells, boolean comment) {
        /** Returns a cell; one that the row lacks is empty. */
        public Cell cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : new Cell(place, "");
        }

        List<String> texts() {
            return cells.stream().map(Cell::text).toList();
        }
    }

    /**
     * Reads a CSV file, or the tabs of a workbook that have headings. The heading and the separator are those that give
     * the most known headings; a title above is dropped.
     */
    public static List<Sheet> read(Path file, Predicate<String> isHeading, Diagnostics diagnostics) {
        String name = file.toString();
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "");
        return SourceText.readBytes(file, diagnostics)
                .flatMap(bytes -> isWorkbook(bytes)
                        ? tabs(name, bytes, diagnostics).map(tabs -> ofTabs(name, stem, tabs, isHeading, diagnostics))
                        : SourceText.decode(bytes, name, diagnostics)
                                .flatMap(text -> parse(name, stem, text, isHeading, diagnostics))
                                .map(List::of))
                .orElse(List.of());
    }

    /** Goes by the content, a zip or an OLE file, since files are often given the wrong extension. */
    private static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= Long.BYTES
                && Set.of(0x504B0304, 0xD0CF11E0)
                        .contains(ByteBuffer.wrap(bytes).getInt());
    }

    private static Optional<List<Workbook.Tab>> tabs(String file, byte[] bytes, Diagnostics diagnostics) {
        try {
            return Workbook.read(file, bytes, diagnostics);
        } catch (NoClassDefFoundError e) {
            diagnostics.error(
                    Place.of(file),
                    "to read a workbook, add org.dhatim:fastexcel-reader to this program's dependencies");
            return Optional.empty();
        }
    }

    private static List<Sheet> ofTabs(
            String file, String stem, List<Workbook.Tab> tabs, Predicate<String> isHeading, Diagnostics diagnostics) {
        List<Sheet> sheets = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Workbook.Tab tab : tabs) {
            Optional<Line> heading = heading(tab.lines(), isHeading);
            if (heading.isPresent()) {
                // No separator can have gone astray here, so a cell with no heading is only a remark.
                int width = tab.lines().stream()
                        .mapToInt(line -> line.cells.size())
                        .max()
                        .orElse(0);
                Line padded = new Line(
                        heading.get().place,
                        IntStream.range(0, width).mapToObj(heading.get()::cell).toList(),
                        false);
                sheets.add(new Sheet(
                        UNNAMED_TAB.matcher(tab.name()).matches() ? stem : tab.name(),
                        padded,
                        below(heading.get(), tab.lines())));
            } else if (!tab.lines().isEmpty()) {
                others.add(tab.name());
            }
        }
        if (sheets.isEmpty()) {
            diagnostics.error(Place.of(file), NO_HEADINGS);
        } else if (!others.isEmpty()) {
            diagnostics.note(
                    Place.of(file),
                    "these sheets have no known headings, and are not read: " + String.join(", ", others));
        }
        return sheets;
    }

    private static Optional<Line> heading(List<Line> lines, Predicate<String> isHeading) {
        return lines.stream()
                .filter(line -> !line.comment)
                .limit(LINES_SEARCHED_FOR_HEADING)
                .filter(line -> known(line, isHeading) > 1)
                .reduce((first, second) -> known(second, isHeading) > known(first, isHeading) ? second : first);
    }

    private static long known(Line line, Predicate<String> isHeading) {
        return line.texts().stream().filter(isHeading).distinct().count();
    }

    private static Optional<Sheet> parse(
            String file, String stem, String text, Predicate<String> isHeading, Diagnostics diagnostics) {
        List<String> textLines = text.lines().toList();
        Line heading = null;
        List<Line> lines = List.of();
        if (textLines.stream()
                        .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                        .count()
                > Caps.TABLE_ROWS) {
            diagnostics.error(Place.of(file), TOO_LONG);
            return Optional.empty();
        }
        Diagnostics faults = new Diagnostics();

        for (char separator : SEPARATORS) {
            Diagnostics own = new Diagnostics();
            List<Line> tried = split(file, text, textLines, separator, own);
            Line best = heading(tried, isHeading).orElse(null);
            if (best != null && (heading == null || known(best, isHeading) > known(heading, isHeading))) {
                heading = best;
                lines = tried;
                faults = own;
            }
        }
        if (heading == null) {
            diagnostics.error(Place.of(file), NO_HEADINGS);
            return Optional.empty();
        }
        faults.all().forEach(diagnostics::add);
        return Optional.of(new Sheet(stem, heading, below(heading, lines)));
    }

    /** A table pasted from several pages repeats its heading. */
    private static List<Line> below(Line heading, List<Line> lines) {
        return lines.stream()
                .filter(line -> line.comment
                        || (line.place.line() > heading.place.line()
                                && !line.texts().equals(heading.texts())))
                .toList();
    }

    private static List<Line> split(
            String file, String text, List<String> textLines, char separator, Diagnostics diagnostics) {
        List<Line> lines = new ArrayList<>();
        Place place = new Place(file, 1, 1);
        // The parser forgives one or the other.
        boolean spaced = text.contains(separator + " \"");
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.READ)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!spaced)
                .trimWhitespacesAroundQuotes(spaced)
                .ofCsvRecord(text)) {
            for (CsvRecord row : reader) {
                place = new Place(file, (int) row.getStartingLineNumber(), 1);
                Line line = line(place, row, textLines.get(place.line() - 1), separator);
                if (!line.cells.stream().allMatch(Cell::isEmpty)) {
                    lines.add(line);
                }
            }
        } catch (IOException | CsvParseException e) {
            diagnostics.error(
                    place,
                    "what follows this line is not CSV: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
        if (!lines.isEmpty() && hasOpenQuote(lines.get(lines.size() - 1), textLines)) {
            diagnostics.error(lines.get(lines.size() - 1).place, "a quote opens in this row and never closes");
        }
        return lines;
    }

    /** An open quote swallows the rest of the file, so it can only be in the last row. */
    private static boolean hasOpenQuote(Line last, List<String> textLines) {
        String rest = String.join("\n", textLines.subList(last.place.line() - 1, textLines.size()));
        return !last.comment
                && rest.strip().contains("\n")
                && rest.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private static Line line(Place place, CsvRecord row, String source, char separator) {
        String first = clean(row.getField(0));
        if (row.isComment() || first.startsWith("#")) {
            // A spreadsheet pads a comment with empty cells, and may quote it.
            String comment = row.isComment() ? first : first.substring(1);
            return new Line(
                    place,
                    List.of(new Cell(
                            place,
                            comment.replaceFirst("(?<![,;\\s])[,;\\s]+$", "").strip())),
                    true);
        }
        List<Cell> cells = new ArrayList<>();
        int column = 0;
        for (String field : row.getFields()) {
            cells.add(new Cell(place.plusColumns(Math.min(column, source.length())), clean(field)));
            boolean quoted = source.startsWith("\"", column);
            int next = source.indexOf(
                    separator, column + (quoted ? field.replace("\"", "\"\"").length() + 2 : 0));
            column = next < 0 ? source.length() : next + 1;
        }
        return new Line(place, List.copyOf(cells), false);
    }

    private static String clean(String field) {
        return field.strip();
    }
}
