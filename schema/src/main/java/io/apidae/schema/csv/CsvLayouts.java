package io.apidae.schema.csv;

import io.apidae.schema.Schema;
import io.apidae.schema.check.Checker;
import io.apidae.schema.expr.Numerals;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.model.Body;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads CSV layouts and workbooks as one mission. */
public final class CsvLayouts {
    private final CsvOptions options;
    private final Map<String, ColumnRole> roles;
    private final Set<String> headingsSeen = new HashSet<>();
    private final List<PacketDef> packets = new ArrayList<>();
    private final Diagnostics diagnostics;
    private final FieldBuilder fields;
    private final SideSheets side;

    private CsvLayouts(CsvOptions options, Diagnostics diagnostics) {
        this.options = options;
        this.roles = options.roles();
        this.diagnostics = diagnostics;
        this.side = new SideSheets(diagnostics);
        this.fields = new FieldBuilder(diagnostics);
    }

    /**
     * Reads the files, and checks what they describe.
     *
     * @throws IllegalArgumentException if the options are wrong in themselves
     */
    public static Schema load(List<Path> files, CsvOptions options, Diagnostics diagnostics) {
        if (Stream.of(options.apids(), options.packets())
                .anyMatch(list -> !list.isEmpty() && list.size() != files.size())) {
            throw new IllegalArgumentException(
                    "give --apid and --packet once for each file, in the files' order, or not at all");
        }
        Diagnostics own = new Diagnostics();
        CsvLayouts layouts = new CsvLayouts(options, own);
        layouts.read(files);
        Descriptor descriptor = layouts.descriptor(files.get(0));
        MissionLayout layout = own.hasErrors() ? null : Checker.check(descriptor, own);
        own.all().forEach(diagnostics::add);
        return new Schema(
                List.copyOf(files),
                List.of(),
                descriptor,
                own.hasErrors() ? Optional.empty() : Optional.ofNullable(layout),
                0);
    }

    private Descriptor descriptor(Path first) {
        Place place = Place.of(first.toString());
        for (String column : options.columns()) {
            String heading = column.substring(column.indexOf('=') + 1);
            if (!headingsSeen.isEmpty() && !headingsSeen.contains(CellText.key(heading))) {
                diagnostics.error(place, "--column " + column + ": no column is headed '" + heading + "'");
            }
        }
        for (PacketDef packet :
                packets.stream().filter(each -> !each.isHeaderless()).toList()) {
            if (packet.apids().isEmpty() && packets.size() > 1) {
                diagnostics.error(
                        packet.place(),
                        "the packet has no APID; give --apid once for each file, or add a sheet of packet names and APIDs");
            } else if (packet.apids().isEmpty()) {
                diagnostics.warning(
                        packet.place(),
                        "the table gives no APID, so every packet is read this way ('apid: any'); add --apid N");
            }
        }
        List<PacketDef> routed = packets.stream().map(CsvLayouts::withSomeApid).toList();
        String name = options.name().isBlank() ? stem(first) : options.name().strip();
        return new Descriptor(
                place, name, "", List.of(), fields.enums(), fields.structs(), List.of(), routed, List.of());
    }

    private static PacketDef withSomeApid(PacketDef packet) {
        List<Range> apids = packet.apids().isEmpty() && !packet.isHeaderless()
                ? List.of(Range.of(0, PacketDef.MAX_APID))
                : packet.apids();
        return new PacketDef(
                packet.place(),
                packet.name(),
                apids,
                null,
                0,
                packet.header(),
                false,
                null,
                null,
                packet.body(),
                packet.notes());
    }

    /** Sheets of APIDs, conversions, states and limits are read first, wherever they stand. */
    private void read(List<Path> files) {
        List<List<Sheet>> layouts = new ArrayList<>();
        for (Path file : files) {
            List<Sheet> sheets = sheetsOf(file);
            layouts.add(sheets.stream()
                    .filter(sheet -> isLayout(sheet, sheets.size() == 1, files.size() == 1))
                    .toList());
        }
        for (int i = 0; i < files.size(); i++) {
            if (layouts.get(i).size() > 1
                    && !(options.apids().isEmpty() && options.packets().isEmpty())) {
                diagnostics.error(
                        Place.of(files.get(i).toString()),
                        "the workbook holds several packets, so it takes no --apid or --packet");
            }
            for (Sheet sheet : layouts.get(i)) {
                Diagnostics own = new Diagnostics();
                readSheet(sheet, i, own);
                own.all().forEach(diagnostics::add);
            }
        }
        if (packets.isEmpty() && !diagnostics.hasErrors()) {
            diagnostics.error(
                    Place.of(files.get(0).toString()),
                    "no sheet has a column of names, and one of types, positions or sizes");
        } else if (!diagnostics.hasErrors()) {
            side.warnOfUnused();
        }
    }

    private List<Sheet> sheetsOf(Path file) {
        Diagnostics own = new Diagnostics();
        List<Sheet> sheets = Sheet.read(
                file,
                text -> roles.containsKey(CellText.key(text))
                        || ColumnRole.headed(text).isPresent()
                        || SideSheets.isHeading(text),
                own);
        for (Diagnostic each : own.all()) {
            String mend = each.message().startsWith("found no row") ? "; map others with --column ROLE=HEADING" : "";
            diagnostics.add(new Diagnostic(each.level(), each.place(), each.message() + mend));
        }
        return own.hasErrors() ? List.of() : sheets;
    }

    /** A file's only sheet is taken for a layout if it is nothing else, so that what it lacks is named. */
    private boolean isLayout(Sheet sheet, boolean isOnlySheet, boolean isOnlyFile) {
        sheet.heading().cells().forEach(cell -> headingsSeen.add(CellText.key(cell.text())));
        ColumnRoles columns = new ColumnRoles(sheet, roles, new Diagnostics());
        if ((isOnlySheet && isOnlyFile) || columns.isLayout()) {
            return true;
        } else if (side.read(sheet, columns)) {
            return false;
        } else if (!isOnlySheet) {
            diagnostics.warning(
                    sheet.heading().place(),
                    "this sheet is no layout, and gives no APIDs, conversions, states or limits, so it is not read");
        }
        return isOnlySheet;
    }

    private void readSheet(Sheet sheet, int index, Diagnostics own) {
        ColumnRoles columns = new ColumnRoles(sheet, roles, own);
        Directives directives = new Directives();
        directives.origin = options.origin() == null ? null : 8L * options.origin();
        List<RowCells> rows = new ArrayList<>();
        for (Sheet.Line line : sheet.lines()) {
            RowCells row = new RowCells(line, columns, Objects.requireNonNullElse(directives.origin, 0L), own);
            if (line.comment()) {
                directives.read(line.cell(0), own);
            } else if (EnumSet.range(ColumnRole.TYPE, ColumnRole.SIZE).stream().anyMatch(row::has)) {
                rows.add(row);
            } else {
                own.warning(line.place(), "the row has no type, position or size, and is passed over");
            }
        }
        if (rows.isEmpty()) {
            own.error(sheet.heading().place(), "the table has no rows with a type, position or size");
        }
        if (own.hasErrors()) {
            return;
        }
        SheetConventions conventions = SheetConventions.of(rows, columns, own);
        if (conventions.sizeUnit() == 0 || conventions.offsetUnit() == 0) {
            return;
        }
        Collection<List<RowCells>> byPacket = byPacket(rows);
        if (byPacket.size() > 1
                && !(options.apids().isEmpty() && options.packets().isEmpty() && columns.has(ColumnRole.APID))) {
            own.error(
                    sheet.heading().place(),
                    "the table holds " + byPacket.size()
                            + " packets, so it needs a column of APIDs, and takes no --apid or --packet");
            return;
        }
        for (List<RowCells> group : byPacket) {
            RowCells first = group.get(0);
            String fallback = sheet.name() + (byPacket.size() > 1 ? "_" + first.text(ColumnRole.APID) : "");
            String name = Stream.of(
                            option(options.packets(), index),
                            directives.packet,
                            first.text(ColumnRole.PACKET),
                            fallback)
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElseThrow();
            List<FieldRow> read = group.stream()
                    .flatMap(row ->
                            FieldRow.read(row.with(side.field(name, row.text(ColumnRole.NAME))), conventions).stream())
                    .toList();
            if (read.size() == group.size()) {
                Placement placement = new Placement(read, conventions, directives, own);
                List<Range> apids = apids(name, option(options.apids(), index), directives, first, placement);
                if (!own.hasErrors()) {
                    packets.add(packet(first.line().place(), name, apids, directives, placement));
                }
            }
        }
    }

    /** A sheet may name the packet and its APID on every row, or only on the first. */
    private static Collection<List<RowCells>> byPacket(List<RowCells> rows) {
        Map<List<String>, List<RowCells>> groups = new LinkedHashMap<>();
        String packet = "";
        String apid = "";
        for (RowCells row : rows) {
            if (row.has(ColumnRole.PACKET) && !row.text(ColumnRole.PACKET).equals(packet)) {
                packet = row.text(ColumnRole.PACKET);
                apid = "";
            }
            apid = row.has(ColumnRole.APID) ? row.text(ColumnRole.APID) : apid;
            groups.computeIfAbsent(List.of(packet, apid), key -> new ArrayList<>())
                    .add(row);
        }
        return groups.values();
    }

    private List<Range> apids(String packet, String given, Directives directives, RowCells first, Placement placement) {
        Place file = Place.of(first.line().place().file());
        Optional<Sheet.Cell> stated = Stream.of(
                        new Sheet.Cell(file, given),
                        directives.apid,
                        first.columns().cell(first.line(), ColumnRole.APID),
                        side.packet(packet).map(SideSheets.Listing::apid).orElse(null),
                        new Sheet.Cell(
                                file, placement.apid().map(BigInteger::toString).orElse("")))
                .filter(cell -> cell != null && !cell.isEmpty())
                .findFirst();
        List<Range> apids = new ArrayList<>();
        Range any = Range.of(0, PacketDef.MAX_APID);
        stated.ifPresent(cell -> {
            for (String text : cell.text().split(",", -1)) {
                Optional<Range> range = text.equalsIgnoreCase("any")
                        ? Optional.of(any)
                        : Numerals.range(text).filter(any::contains);
                if (range.isEmpty()) {
                    diagnostics.error(
                            cell.place(),
                            "an APID is a number from 0 to " + PacketDef.MAX_APID + ", not '" + text + "'");
                }
                apids.add(range.orElse(any));
            }
        });
        return apids;
    }

    private PacketDef packet(Place place, String name, List<Range> apids, Directives directives, Placement placement) {
        List<FieldSlot> slots = placement.slots();
        long end = slots.isEmpty()
                ? placement.start()
                : slots.get(slots.size() - 1).end();
        Body.StatedSize size = directives.size;
        long padded = Math.max((end + 7) / 8, size == null ? 0 : size.bytes()) * 8;
        if (slots.isEmpty()) {
            diagnostics.error(place, "the table has no rows after the primary header");
        } else if (padded > end) {
            diagnostics.warning(
                    slots.get(slots.size() - 1).row().place(),
                    "no row describes the packet's last " + (padded - end) + " bits, so they are a spare");
        }
        Body body = new Body(fields.items(name, slots, placement.start(), padded, 0), null, size, 0);
        Notes notes =
                new Notes(side.packet(name).map(SideSheets.Listing::doc).orElse(""), directives.source.toString());
        PacketDef.Header header = directives.headerless
                ? PacketDef.Header.NONE
                : placement.start() == 0 ? PacketDef.Header.OWN : PacketDef.Header.IMPLICIT;
        return new PacketDef(
                place,
                name,
                directives.headerless ? List.of() : apids,
                null,
                0,
                header,
                false,
                null,
                null,
                body,
                notes);
    }

    private static String option(List<String> values, int index) {
        return values.isEmpty() ? "" : values.get(index).strip();
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "");
    }
}
