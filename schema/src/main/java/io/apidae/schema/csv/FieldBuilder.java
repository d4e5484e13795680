package io.apidae.schema.csv;

import io.apidae.schema.model.Body;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.StatedPosition;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the model's fields of placed rows, and collects the structs and enums that they spell out. */
final class FieldBuilder {
    private final List<StructDef> structs = new ArrayList<>();
    private final List<EnumDef> enums = new ArrayList<>();
    private final Set<String> paths = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Diagnostics diagnostics;

    FieldBuilder(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    List<StructDef> structs() {
        return List.copyOf(structs);
    }

    List<EnumDef> enums() {
        return List.copyOf(enums);
    }

    /** Returns the fields from one bit up to another, with spares between. Only a packet's state their positions. */
    List<Item> items(String owner, List<FieldSlot> slots, long start, long end, int depth) {
        List<Item> items = new ArrayList<>();
        List<FieldSlot> used = slots.stream().filter(slot -> !slot.isSpare()).toList();
        List<Grouping.Group> groups = depth < Caps.STRUCT_DEPTH - 1
                ? Grouping.of(used, end, diagnostics)
                : used.stream().map(Grouping.Group::of).toList();
        Set<String> written = groups.stream().map(Grouping.Group::name).collect(Collectors.toSet());
        long next = start;
        for (Grouping.Group group : groups) {
            addSpare(group.first(), group.first().start() - next, items);
            items.add(field(owner, unique(owner, group.name(), group.first(), written), settleTime(group), depth));
            next = group.end();
        }
        if (!slots.isEmpty()) {
            addSpare(slots.get(slots.size() - 1), end - next, items);
        }
        return items;
    }

    private static void addSpare(FieldSlot near, long bits, List<Item> into) {
        if (bits > 0) {
            Place place = near.row().place();
            into.add(new Item.Spare(place, new Text(place, Long.toString(bits)), null, null));
        }
    }

    /** The counters of a time that has no standard code, or no known epoch, become the fields of a struct. */
    private Grouping.Group settleTime(Grouping.Group group) {
        List<FieldSlot> slots = group.slots();
        if (!group.first().path().isEmpty() || slots.stream().noneMatch(TimeFields::isTime)) {
            return group;
        } else if (TimeFields.epoch(slots).isPresent() && TimeFields.code(slots).isPresent()) {
            diagnostics.note(
                    group.first().row().place(),
                    "'" + group.name() + "' is taken to count on its epoch's usual time scale");
            return group;
        }
        diagnostics.warning(
                group.first().row().place(),
                "'" + group.name() + "' stays as counters; a time needs those of a CUC or CDS code, and an example"
                        + " that gives its epoch, such as 0=1958-01-01T00:00:00Z");
        List<FieldSlot> counters = IntStream.range(0, slots.size())
                .mapToObj(i -> slots.get(i).named(slots.size() == 1 ? "" : "counter" + i))
                .toList();
        return new Grouping.Group(group.name(), group.dimensions(), counters, group.bits());
    }

    private Item.Field field(String owner, String name, Grouping.Group group, int depth) {
        FieldSlot first = group.first();
        FieldRow row = first.row();
        Place place = row.place();
        Text path = new Text(place, owner + "." + name);
        List<Text> counts = new ArrayList<>();
        group.dimensions().forEach(size -> counts.add(new Text(place, size.toString())));
        StatedPosition stated = depth == 0 && first.stated()
                ? new StatedPosition(place, first.start() / 8, first.start() % 8 == 0 ? null : first.start() % 8)
                : null;
        Text epoch = TimeFields.epoch(group.slots()).orElse(null);
        TimeCode code = epoch == null ? null : TimeFields.code(group.slots()).orElse(null);
        FieldType type = new FieldType.Struct(path);
        Calibration calibration = Calibration.PLAIN;
        Notes notes = Notes.NONE;
        if (!first.path().isEmpty()) {
            List<Item> members =
                    items(path.text(), group.slots(), first.start(), first.start() + group.bits(), depth + 1);
            structs.add(new StructDef(place, path.text(), new Body(members, null, null, 0), null, Notes.NONE));
        } else if (code != null) {
            type = new FieldType.Time(code);
            calibration = new Calibration(null, List.of(), epoch, null, null, "");
        } else if (!first.parts().isEmpty()) {
            notes = row.notes();
            structs.add(word(path.text(), first));
        } else {
            counts.addAll(row.counts());
            return new Item.Field(
                    place,
                    name,
                    row.type(),
                    counts,
                    null,
                    row.littleEndian() ? ByteOrder.LITTLE_ENDIAN : null,
                    stated,
                    row.verification(),
                    calibration(path.text(), row),
                    row.notes());
        }
        return new Item.Field(place, name, type, counts, null, null, stated, null, calibration, notes);
    }

    private StructDef word(String path, FieldSlot word) {
        diagnostics.note(word.row().place(), "the rows that lie within this one become its parts");
        Set<String> written = word.parts().stream().map(FieldSlot::path).collect(Collectors.toSet());
        String prefix = word.row().cells().text(ColumnRole.NAME) + ".";
        List<Item> parts = new ArrayList<>();
        for (FieldSlot part : word.parts()) {
            FieldRow row = part.row();
            if (!part.isSpare()) {
                String name = unique(
                        path,
                        part.path().substring(part.path().startsWith(prefix) ? prefix.length() : 0),
                        part,
                        written);
                Range bits = Range.of(part.start() - word.start(), part.end() - word.start() - 1);
                parts.add(new Item.Part(
                        row.place(),
                        name,
                        bits,
                        row.number(),
                        row.constant(),
                        calibration(path + "." + name, row),
                        row.notes()));
            }
        }
        StructDef.Word width = new StructDef.Word(word.row().bits(), false);
        return new StructDef(word.row().place(), path, new Body(parts, null, null, 0), width, Notes.NONE);
    }

    private Calibration calibration(String path, FieldRow row) {
        Calibration calibration = row.kind().isNumber() ? row.reading().calibration() : Calibration.PLAIN;
        if (row.reading().states().isEmpty()) {
            return calibration;
        }
        enums.add(new EnumDef(row.place(), path, row.reading().states()));
        return new Calibration(
                new Text(row.place(), path), List.of(), null, null, calibration.limits(), calibration.unit());
    }

    /** A repeated name takes the first number that no other row of the sheet has. */
    private String unique(String owner, String given, FieldSlot slot, Set<String> written) {
        String base = given.isEmpty() ? "unnamed" : given.replaceAll("\\[([0-9]+)]", "_$1");
        String name = base;
        while ((!name.equals(given) && written.contains(name)) || !paths.add(owner + "." + name)) {
            name = base + "_" + (repeats.merge(owner + "." + base, 1, Integer::sum) + 1);
        }
        if (!name.equals(base) || given.isEmpty()) {
            diagnostics.warning(
                    slot.row().place(),
                    (given.isEmpty() ? "the row has no name" : "the name '" + base + "' is taken")
                            + ", so this field is '" + name + "'");
        }
        return name;
    }
}
