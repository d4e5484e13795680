package io.apidae.schema.table;

import io.apidae.schema.model.PacketDef;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an ICD table from CSV or a workbook, and reports all its faults in one run. */
public final class TableReader {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?is)(packet|source|size|apid|header|set|origin)\\s*:\\s*(.*)");
    private static final Pattern ORIGIN = Pattern.compile("(?i)(byte|bit)\\s+(\\S+)");
    private static final int SMALLEST_PACKET = 7;

    private final Diagnostics diagnostics;
    private final Map<TableColumn, Integer> columns = new EnumMap<>(TableColumn.class);
    private final Set<String> stated = new HashSet<>();
    private final List<IcdTable.Setting> settings = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final StringJoiner source = new StringJoiner("; ");
    private Sheet.Cell packet;
    private @Nullable Integer apid;
    private int size;
    private int sequenceFlags = 3;
    private boolean secondaryHeader = true;
    private int origin;
    private int smallest = SMALLEST_PACKET;

    private TableReader(Sheet sheet, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        packet = new Sheet.Cell(Place.of(sheet.heading().place().file()), sheet.name());
    }

    /** Returns the file's tables that have no errors: that of a CSV file, or one for each sheet of a workbook. */
    public static List<IcdTable> read(Path file, Diagnostics diagnostics) {
        Diagnostics ofFile = new Diagnostics();
        List<Sheet> sheets = Sheet.read(file, text -> TableColumn.headed(text).isPresent(), ofFile);
        ofFile.all().forEach(diagnostics::add);
        List<IcdTable> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Diagnostics own = new Diagnostics();
            new TableReader(sheet, own)
                    .table(sheet)
                    .filter(table -> !own.hasErrors() && !ofFile.hasErrors())
                    .ifPresent(tables::add);
            own.all().forEach(diagnostics::add);
        }
        return tables;
    }

    private Optional<IcdTable> table(Sheet sheet) {
        if (!readHeading(sheet.heading())) {
            return Optional.empty();
        }
        int width = sheet.heading().cells().size();
        for (Sheet.Line line : sheet.lines()) {
            if (line.comment()) {
                comment(line.cell(0));
                continue;
            }
            new RowReader(line, columns, diagnostics).read(origin).ifPresent(rows::add);
            line.cells().stream()
                    .skip(width)
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .ifPresent(cell -> diagnostics.error(
                            cell.place(),
                            "'" + cell.text() + "' has no heading; quote a cell that holds the separator"));
        }
        Place place = Place.of(sheet.heading().place().file());
        if (rows.isEmpty() && !diagnostics.hasErrors()) {
            diagnostics.error(place, "the table has no rows");
        }
        return Optional.of(new IcdTable(
                place,
                packet,
                source.toString(),
                size(),
                apid,
                sequenceFlags,
                secondaryHeader,
                List.copyOf(settings),
                List.copyOf(rows)));
    }

    private boolean readHeading(Sheet.Line heading) {
        List<String> known =
                Stream.of(TableColumn.values()).map(TableColumn::label).toList();
        for (int i = 0; i < heading.cells().size(); i++) {
            Sheet.Cell cell = heading.cell(i);
            TableColumn column = TableColumn.headed(cell.text()).orElse(null);
            String hint = Spelling.hint(cell.text(), known);
            if (column != null && columns.putIfAbsent(column, i) != null) {
                diagnostics.error(
                        cell.place(), "'" + cell.text() + "' is a second column for '" + column.label() + "'");
            } else if (column == null && !hint.isEmpty()) {
                diagnostics.warning(cell.place(), "the column '" + cell.text() + "' is not read" + hint);
            }
        }
        if (!columns.containsKey(TableColumn.FIELD) && columns.containsKey(TableColumn.NAME)) {
            columns.put(TableColumn.FIELD, columns.remove(TableColumn.NAME));
        }
        boolean complete = true;
        for (List<TableColumn> anyOf : List.of(
                List.of(TableColumn.FIELD),
                List.of(TableColumn.TYPE),
                List.of(TableColumn.POSITION, TableColumn.BYTE, TableColumn.BIT))) {
            if (anyOf.stream().noneMatch(columns::containsKey)) {
                complete = false;
                diagnostics.error(
                        heading.place(),
                        anyOf.stream()
                                .map(TableColumn::label)
                                .collect(Collectors.joining("' or '", "no column is headed '", "'")));
            }
        }
        return complete;
    }

    private void comment(Sheet.Cell comment) {
        Matcher directive = DIRECTIVE.matcher(comment.text());
        if (directive.matches()) {
            String word = directive.group(1).toLowerCase(Locale.ROOT);
            try {
                obey(word, directive.group(2), comment.place());
            } catch (IllegalArgumentException e) {
                diagnostics.error(comment.place(), word + ": " + e.getMessage());
            }
        }
    }

    private void obey(String word, String text, Place place) {
        if (!stated.add(word) && List.of("packet", "size", "apid").contains(word)) {
            throw new IllegalArgumentException("stated twice; a file describes one packet");
        }
        switch (word) {
            case "packet" -> packet = new Sheet.Cell(place, text);
            case "source" -> source.add(text);
            case "size" ->
                size = CellText.integer(text.replaceFirst("(?i)\\s*bytes$", ""), smallest, Caps.MESSAGE_BYTES);
            case "apid" -> apid = CellText.integer(text, 0, PacketDef.MAX_APID);
            case "header" -> header(text);
            case "set" ->
                CellText.pairs(text, "side=2")
                        .forEach((name, value) -> settings.add(new IcdTable.Setting(place, name, value)));
            default -> origin = origin(text);
        }
    }

    private void header(String text) {
        if (text.equalsIgnoreCase("none")) {
            smallest = 1;
        } else {
            CellText.pairs(text, "sequence_flags=1").forEach(this::header);
        }
    }

    private void header(String name, String value) {
        switch (CellText.key(name)) {
            case "sequenceflags" -> sequenceFlags = CellText.integer(value, 0, 3);
            case "secondaryheader" -> secondaryHeader = CellText.integer(value, 0, 1) == 1;
            default ->
                throw new IllegalArgumentException("expected sequence_flags or secondary_header, not '" + name + "'");
        }
    }

    private static int origin(String text) {
        Matcher parts = ORIGIN.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected 'byte N' or 'bit N', not '" + text + "'");
        }
        int unit = parts.group(1).equalsIgnoreCase("byte") ? 8 : 1;
        return unit * CellText.integer(parts.group(2), -Caps.MESSAGE_BITS / unit, Caps.MESSAGE_BITS / unit);
    }

    private int size() {
        int needed = smallest;
        for (Row row : rows) {
            int end = row.elements().get(row.elements().size() - 1).position() + row.size();
            needed = Math.max(needed, (end + 7) / 8);
            if (size != 0 && end > 8 * size) {
                diagnostics.error(
                        row.place(), "the row needs " + (end + 7) / 8 + " bytes, but the packet's size is " + size);
            }
        }
        return size == 0 ? needed : size;
    }
}
