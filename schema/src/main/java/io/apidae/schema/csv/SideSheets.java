package io.apidae.schema.csv;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets that are no layouts, but give packets their APIDs, or fields their conversions, states and limits. */
final class SideSheets {
    private static final String HEX_APID = "apidhex";
    private static final String STATE_VALUE = "value|rawvalue|raw|statevalue|code";
    private static final String STATE_LABEL = "state|label|statename|text|meaning";

    /** What they say of one field. */
    static final class Entry {
        final List<Conversion.Case> conversions = new ArrayList<>();
        final List<EnumDef.Entry> states = new ArrayList<>();

        /** Whether a conversion is given, though it may change nothing. */
        boolean isConverted;

        String unit = "";

        @Nullable
        Limits limits;
    }

    /** What they say of one packet. */
    record Listing(Sheet.Cell apid, String doc) {}

    private final Map<String, Listing> packets = new HashMap<>();
    private final Map<List<String>, Entry> fields = new HashMap<>();
    private final Map<List<String>, Place> unused = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    SideSheets(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Returns whether a heading is one that only these sheets have. */
    static boolean isHeading(String text) {
        return CellText.key(text).matches(HEX_APID + "|" + STATE_VALUE + "|" + STATE_LABEL);
    }

    /** Reads a sheet if it is one of these, and returns whether it is. */
    boolean read(Sheet sheet, ColumnRoles columns) {
        int hex = column(sheet, HEX_APID);
        int value = column(sheet, STATE_VALUE);
        int label = column(sheet, STATE_LABEL);
        boolean listsPackets = (columns.has(ColumnRole.APID) || hex >= 0)
                && columns.has(ColumnRole.PACKET) != columns.has(ColumnRole.NAME);
        boolean calibrates = EnumSet.range(ColumnRole.CONVERSION, ColumnRole.ALARM_HIGH).stream()
                .anyMatch(columns::has);
        if (!listsPackets && !(columns.has(ColumnRole.NAME) && (calibrates || (value >= 0 && label >= 0)))) {
            return false;
        }
        String packet = "";
        String name = "";
        for (Sheet.Line line :
                sheet.lines().stream().filter(each -> !each.comment()).toList()) {
            RowCells row = new RowCells(line, columns, 0, diagnostics);
            // A sheet may name them only on the first of several rows.
            packet = row.has(ColumnRole.PACKET) ? row.text(ColumnRole.PACKET) : packet;
            name = row.has(ColumnRole.NAME) ? row.text(ColumnRole.NAME) : name;
            if (listsPackets) {
                list(columns.has(ColumnRole.PACKET) ? packet : name, row, line.cell(hex));
            } else if (value < 0 || label < 0) {
                calibrate(
                        packet,
                        name,
                        row,
                        line.cell(column(sheet, "lowvalue|rawlow|rawmin")),
                        line.cell(column(sheet, "highvalue|rawhigh|rawmax")));
            } else if (!line.cell(value).isEmpty() || !line.cell(label).isEmpty()) {
                addState(entry(packet, name, line.place()), line.cell(value), line.cell(label));
            }
        }
        return true;
    }

    private static int column(Sheet sheet, String headings) {
        return IntStream.range(0, sheet.heading().cells().size())
                .filter(i -> CellText.key(sheet.heading().cell(i).text()).matches(headings))
                .findFirst()
                .orElse(-1);
    }

    private void list(String packet, RowCells row, Sheet.Cell hex) {
        Sheet.Cell apid = row.has(ColumnRole.APID) || hex.isEmpty()
                ? row.columns().cell(row.line(), ColumnRole.APID)
                : new Sheet.Cell(hex.place(), hex.text().replaceFirst("(?i)^(0x)?", "0x"));
        String doc = row.columns().cells(row.line(), ColumnRole.DESCRIPTION).stream()
                .map(Sheet.Cell::text)
                .findFirst()
                .orElse("");
        Listing earlier = apid.isEmpty() ? null : packets.putIfAbsent(CellText.key(packet), new Listing(apid, doc));
        if (earlier != null && !earlier.apid.text().equals(apid.text())) {
            packets.put(
                    CellText.key(packet),
                    new Listing(new Sheet.Cell(apid.place(), earlier.apid.text() + "," + apid.text()), doc));
        }
    }

    private void addState(Entry entry, Sheet.Cell value, Sheet.Cell label) {
        Optional<Range> values = Numerals.range(value.text());
        if (values.isEmpty() || label.isEmpty()) {
            diagnostics.warning(
                    value.place(), "a state needs a whole number or a range, and a label; this one is left out");
        } else if (entry.states.stream().anyMatch(state -> state.values().overlaps(values.get()))) {
            diagnostics.warning(
                    value.place(), values.get() + " has a label already, so '" + label.text() + "' is left out");
        } else {
            entry.states.add(new EnumDef.Entry(value.place(), values.get(), label.text()));
        }
    }

    /** A conversion with a span of raw values is one segment of several. */
    private void calibrate(String packet, String name, RowCells row, Sheet.Cell low, Sheet.Cell high) {
        RowCalibration reading = RowCalibration.of(row, 0);
        boolean converts = Stream.of(ColumnRole.C0, ColumnRole.C1).anyMatch(row::has)
                || !reading.calibration().conversions().isEmpty();
        if (!converts && reading.isPlain()) {
            return;
        }
        Entry entry = entry(packet, name, row.line().place());
        entry.states.addAll(reading.states());
        if (reading.calibration().limits() != null && entry.limits != null) {
            diagnostics.warning(row.line().place(), "'" + name + "' has limits already, so these are left out");
        }
        entry.limits = entry.limits == null ? reading.calibration().limits() : entry.limits;
        boolean isSegment = !low.text().equals(high.text())
                && !CellText.key(row.text(ColumnRole.CONVERSION)).startsWith("unsegmented");
        if (converts && entry.isConverted && (!isSegment || entry.conversions.isEmpty())) {
            diagnostics.error(
                    row.line().place(),
                    "'" + name + "' has a conversion already; give each segment its lowValue and highValue");
        } else if (converts && isSegment) {
            Place place = row.line().place();
            Conversion conversion = reading.calibration().conversions().stream()
                    .map(Conversion.Case::conversion)
                    .findFirst()
                    .orElse(new Conversion.Polynomial(List.of(0.0, 1.0)));
            String span = Stream.of(
                            low.isEmpty() ? "" : "raw >= " + low.text(), high.isEmpty() ? "" : "raw <= " + high.text())
                    .filter(each -> !each.isEmpty())
                    .collect(Collectors.joining(" && "));
            entry.conversions.add(new Conversion.Case(place, new Text(place, span), conversion));
        } else {
            entry.conversions.addAll(reading.calibration().conversions());
        }
        entry.isConverted |= converts;
        entry.unit = converts && row.has(ColumnRole.UNIT) ? row.text(ColumnRole.UNIT) : entry.unit;
    }

    private Entry entry(String packet, String name, Place place) {
        List<String> key = List.of(CellText.key(packet), name.toLowerCase(Locale.ROOT));
        unused.putIfAbsent(key, place);
        return fields.computeIfAbsent(key, any -> new Entry());
    }

    Optional<Listing> packet(String name) {
        return Optional.ofNullable(packets.get(CellText.key(name)));
    }

    /** Returns what is said of a field. A row that names no packet is of the field in any. */
    Entry field(String packet, String name) {
        Entry all = new Entry();
        for (String owner : Set.copyOf(List.of(CellText.key(packet), "")).stream()
                .sorted(Comparator.reverseOrder())
                .toList()) {
            List<String> key = List.of(owner, name.toLowerCase(Locale.ROOT));
            unused.remove(key);
            Entry one = fields.getOrDefault(key, new Entry());
            all.conversions.addAll(all.isConverted ? List.of() : one.conversions);
            all.states.addAll(all.states.isEmpty() ? one.states : List.of());
            all.unit = all.isConverted ? all.unit : one.unit;
            all.isConverted |= one.isConverted;
            all.limits = all.limits == null ? one.limits : all.limits;
        }
        return all;
    }

    /** Warns of the rows that are about no field, since a misspelt name leaves its field unconverted. */
    void warnOfUnused() {
        unused.values().stream()
                .collect(Collectors.groupingBy(Place::file))
                .values()
                .forEach(places -> diagnostics.warning(
                        places.get(0),
                        "no layout has the field that this row names"
                                + (places.size() == 1 ? "" : ", or " + (places.size() - 1) + " more in this sheet")));
    }
}
