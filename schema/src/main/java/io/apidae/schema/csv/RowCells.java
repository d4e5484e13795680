package io.apidae.schema.csv;

import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.util.Optional;
import java.util.function.Function;

/** One row's cells by their roles. A cell that cannot be read is reported at its place. */
record RowCells(Sheet.Line line, ColumnRoles columns, long origin, Diagnostics diagnostics, SideSheets.Entry side) {
    RowCells(Sheet.Line line, ColumnRoles columns, long origin, Diagnostics diagnostics) {
        this(line, columns, origin, diagnostics, new SideSheets.Entry());
    }

    /** Returns this row with what other sheets say of its field. */
    RowCells with(SideSheets.Entry entry) {
        return new RowCells(line, columns, origin, diagnostics, entry);
    }

    String text(ColumnRole role) {
        return columns.cell(line, role).text();
    }

    Place place(ColumnRole role) {
        return columns.cell(line, role).place();
    }

    boolean has(ColumnRole role) {
        return !text(role).isEmpty();
    }

    <T> Optional<T> parse(ColumnRole role, Function<String, T> parser) {
        try {
            return has(role) ? Optional.of(parser.apply(text(role))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            error(role, columns.heading(role).text() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Returns a position or size. A spreadsheet may have given it a fraction of zero. */
    Optional<Integer> whole(ColumnRole role) {
        return parse(role, text -> CellText.integer(text.replaceFirst("[.,]0{1,2}$", ""), 0, Caps.MESSAGE_BITS));
    }

    void error(ColumnRole role, String message) {
        diagnostics.error(place(role), message);
    }

    void warning(ColumnRole role, String message) {
        diagnostics.warning(place(role), message);
    }
}
