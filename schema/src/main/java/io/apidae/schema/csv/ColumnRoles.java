package io.apidae.schema.csv;

import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which columns of a sheet play which role. */
final class ColumnRoles {
    private static final Pattern FILLER = Pattern.compile("(?i)[-–—]+|n/a|none");

    private final Map<ColumnRole, List<Integer>> indexes = new EnumMap<>(ColumnRole.class);
    private final Set<Integer> mapped = new HashSet<>();
    private final Sheet sheet;
    private final Diagnostics diagnostics;

    /** Reads the headings; {@code given} holds the user's roles by the keys of their headings. */
    ColumnRoles(Sheet sheet, Map<String, ColumnRole> given, Diagnostics diagnostics) {
        this.sheet = sheet;
        this.diagnostics = diagnostics;
        int width = sheet.lines().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        List<Integer> unknown = new ArrayList<>();
        for (int i = 0; i < Math.max(width, sheet.heading().cells().size()); i++) {
            String heading = heading(i).text();
            ColumnRole role = given.get(CellText.key(heading));
            if (role != null) {
                mapped.add(i);
                add(role, i);
            } else if (ColumnRole.headed(heading).isPresent()) {
                add(ColumnRole.headed(heading).orElseThrow(), i);
            } else {
                unknown.add(i);
            }
        }
        List.copyOf(indexes.keySet()).forEach(this::settleRivals);
        settleOffset();
        unknown.forEach(this::tellUnread);
        if (!has(ColumnRole.NAME)) {
            diagnostics.error(sheet.heading().place(), "no column holds names; pick one with --column name=HEADING");
        } else if (!has(ColumnRole.TYPE)) {
            diagnostics.warning(
                    sheet.heading().place(),
                    "no column holds types, so every field is unsigned; pick one with --column type=HEADING");
        }
    }

    private void add(ColumnRole role, int index) {
        indexes.computeIfAbsent(role, any -> new ArrayList<>()).add(index);
    }

    /** The user's choice wins; of two columns of names, the lesser describes the field. */
    private void settleRivals(ColumnRole role) {
        List<Integer> rivals = indexes.getOrDefault(role, new ArrayList<>());
        if (role.takesSeveralColumns()) {
            return;
        }
        rivals.sort(Comparator.comparing(
                i -> mapped.contains(i) ? -1 : role.rank(heading(i).text())));
        while (rivals.size() > 1) {
            int lesser = rivals.remove(1);
            if (role == ColumnRole.NAME) {
                add(ColumnRole.DESCRIPTION, lesser);
            } else if (mapped.contains(rivals.get(0)) && !mapped.contains(lesser)) {
                tellUnread(lesser);
            } else {
                diagnostics.error(
                        heading(lesser).place(),
                        "both '" + heading(role).text() + "' and '"
                                + heading(lesser).text() + "' could be the " + role.label()
                                + "; pick one with --column " + role.label() + "=HEADING");
            }
        }
    }

    /** A bare "offset" is a position in some sheets, and a conversion's constant term in others. */
    private void settleOffset() {
        if (isBare(ColumnRole.POSITION) && !isIcdTable() && !has(ColumnRole.OFFSET)) {
            move(ColumnRole.POSITION, ColumnRole.OFFSET);
        }
        if (!has(ColumnRole.OFFSET)) {
            return;
        }
        boolean placed = has(ColumnRole.BYTE) || has(ColumnRole.POSITION);
        boolean scaled = isBare(ColumnRole.OFFSET) && has(ColumnRole.C1) && !has(ColumnRole.C0);
        if (placed && scaled) {
            move(ColumnRole.OFFSET, ColumnRole.C0);
        } else if (placed || scaled) {
            Sheet.Cell heading = heading(ColumnRole.OFFSET);
            diagnostics.error(
                    heading.place(),
                    "'" + heading.text() + "' could be a position or a conversion's constant term; add "
                            + mend(heading, "byte", "position", "c0", "ignore"));
        } else if (has(ColumnRole.BIT)) {
            move(ColumnRole.OFFSET, ColumnRole.BYTE);
        }
    }

    private boolean isBare(ColumnRole role) {
        return has(role)
                && !mapped.contains(index(role))
                && CellText.key(heading(role).text()).equals(role.label());
    }

    private void move(ColumnRole from, ColumnRole to) {
        add(to, index(from));
        indexes.remove(from);
    }

    private void tellUnread(int index) {
        Sheet.Cell heading = heading(index);
        Optional<Sheet.Cell> used = sheet.lines().stream()
                .filter(line -> !line.comment())
                .map(line -> line.cell(index))
                .filter(cell -> !cell.isEmpty())
                .findFirst();
        if (used.isEmpty() || (isIcdTable() && heading.text().equalsIgnoreCase("value"))) {
            return;
        }
        if (index >= sheet.heading().cells().size()) {
            diagnostics.error(
                    used.get().place(),
                    "'" + used.get().text() + "' has no heading; quote a cell that holds the separator");
        } else if (heading.isEmpty()) {
            diagnostics.warning(used.get().place(), "this column has no heading, and is not read");
        } else {
            diagnostics.warning(
                    heading.place(),
                    "the column '" + heading.text() + "' is not read; add " + mend(heading, "ROLE", "ignore"));
        }
    }

    static String mend(Sheet.Cell heading, String... roles) {
        return Stream.of(roles)
                .map(role -> "--column '" + role + "=" + heading.text() + "'")
                .collect(Collectors.joining(" or "));
    }

    /** In our own tables, names are paths, and a bare size or position is in bits. */
    boolean isIcdTable() {
        return has(ColumnRole.NAME) && heading(ColumnRole.NAME).text().matches("(?i)field|path");
    }

    boolean has(ColumnRole role) {
        return indexes.containsKey(role);
    }

    Sheet.Cell heading(ColumnRole role) {
        return heading(index(role));
    }

    /** Returns a row's cell; a dash or "N/A" is as good as none, except as a name. */
    Sheet.Cell cell(Sheet.Line line, ColumnRole role) {
        Sheet.Cell cell = line.cell(index(role));
        return role != ColumnRole.NAME && isFiller(cell) ? new Sheet.Cell(cell.place(), "") : cell;
    }

    /** Returns a row's cell as it is written. */
    Sheet.Cell written(Sheet.Line line, ColumnRole role) {
        return line.cell(index(role));
    }

    /** Returns whether rows say what a field is or where it lies. */
    boolean isLayout() {
        return has(ColumnRole.NAME)
                && EnumSet.range(ColumnRole.TYPE, ColumnRole.SIZE).stream().anyMatch(this::has);
    }

    List<Sheet.Cell> cells(Sheet.Line line, ColumnRole role) {
        return indexes.getOrDefault(role, List.of()).stream()
                .map(line::cell)
                .filter(cell -> !isFiller(cell))
                .toList();
    }

    private static boolean isFiller(Sheet.Cell cell) {
        return cell.isEmpty() || FILLER.matcher(cell.text()).matches();
    }

    private int index(ColumnRole role) {
        List<Integer> found = indexes.get(role);
        return found == null ? -1 : found.get(0);
    }

    private Sheet.Cell heading(int index) {
        return sheet.heading().cell(index);
    }
}
