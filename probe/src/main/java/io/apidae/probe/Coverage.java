package io.apidae.probe;

import io.apidae.probe.RowResult.Outcome;
import io.apidae.schema.source.Place;
import io.apidae.schema.table.IcdTable;
import io.apidae.schema.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the bits of a packet that no row covers, and those that several do. */
final class Coverage {
    private record Span(int start, int end, Row row) {}

    private final List<RowResult> results = new ArrayList<>();
    private final IdentityHashMap<Row, Set<String>> sharers = new IdentityHashMap<>();

    Coverage(IcdTable table, int headerBits) {
        List<Span> spans = table.rows().stream()
                .flatMap(row -> row.elements().stream()
                        .map(element -> new Span(element.position(), element.position() + row.size(), row)))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
        List<Span> open = new ArrayList<>();
        Set<List<Place>> told = new HashSet<>();
        int covered = headerBits;
        for (Span span : spans) {
            gap(table, covered, span.start);
            covered = Math.max(covered, span.end);
            open.removeIf(earlier -> earlier.end <= span.start);
            for (Span earlier : open) {
                if (told.add(List.of(earlier.row.place(), span.row.place()))) {
                    overlap(earlier, span);
                }
            }
            open.add(span);
        }
        gap(table, covered, 8 * table.size());
    }

    private void gap(IcdTable table, int start, int end) {
        if (start < end) {
            results.add(new RowResult(
                    table.place(),
                    bits(start, end),
                    Outcome.UNCOVERED,
                    "no row covers them; if they mean nothing, add a row of type 'spare'"));
        }
    }

    private void overlap(Span first, Span second) {
        results.add(new RowResult(
                second.row.place(),
                bits(second.start, Math.min(first.end, second.end)),
                Outcome.WARNING,
                "this row overlaps the one on line " + first.row.place().line()));
        sharers.computeIfAbsent(first.row, row -> new HashSet<>()).add(second.row.field());
        sharers.computeIfAbsent(second.row, row -> new HashSet<>()).add(first.row.field());
    }

    private static String bits(int start, int end) {
        return (end - start) + (end - start == 1 ? " bit at " : " bits from ") + at(start);
    }

    /** Words a position in the packet. */
    static String at(int position) {
        return "byte " + position / 8 + (position % 8 == 0 ? "" : " bit " + position % 8);
    }

    List<RowResult> results() {
        return results;
    }

    /** Returns the fields of the rows that share bits with one. */
    Set<String> sharers(Row row) {
        return sharers.getOrDefault(row, Set.of());
    }
}
