package io.apidae.schema.yaml;

import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the entries of {@code packets}. */
final class PacketReader {
    private static final Range APIDS = Range.of(0, PacketDef.MAX_APID);

    private PacketReader() {}

    static PacketDef read(Value name, Value definition, ItemReader items) {
        Keys keys = definition.keys().as(Section.PACKET);
        return new PacketDef(
                name.place(),
                name.name(),
                keys.require("apid").map(PacketReader::apids).orElse(List.of()),
                keys.expression("when"),
                keys.integer("priority", Integer.MIN_VALUE, Integer.MAX_VALUE, 0),
                keys.oneOf("header", "implicit", "own").equals("own"),
                keys.flag("trailing"),
                keys.get("join").map(PacketReader::join).orElse(null),
                keys.get("unsupported").map(PacketReader::reason).orElse(null),
                items.body(keys, name.text()),
                keys.notes(),
                ImageReader.read(keys));
    }

    private static String reason(Value reason) {
        if (reason.text().matches("(?i)false|no|off|")) {
            reason.errorOnce("'unsupported' takes a reason; to have the packet decoded, leave the key out");
        }
        return reason.text();
    }

    private static List<Range> apids(Value list) {
        List<Range> apids = new ArrayList<>();
        if (list.oneOrMore().isEmpty()) {
            list.error("the list of APIDs is empty");
        }
        for (Value entry : list.oneOrMore()) {
            Optional<Range> range = entry.text().equalsIgnoreCase("any") ? Optional.of(APIDS) : entry.range();
            if (range.isPresent() && APIDS.contains(range.get())) {
                apids.add(range.get());
            } else if (range.isPresent()) {
                entry.error("APID " + range.get() + " is outside " + APIDS + "; 2047 is for idle packets");
            }
        }
        return List.copyOf(apids);
    }

    private static PacketDef.Join join(Value definition) {
        Keys keys = definition.keys().as(Section.JOIN);
        boolean byLength = keys.require("by")
                .map(by -> by.oneOf("flags", "length").equals("length"))
                .orElse(false);
        if (byLength) {
            keys.require("length");
        } else {
            keys.get("length").ifPresent(length -> length.error("'length' goes with 'by: length'"));
        }
        return new PacketDef.Join(
                keys.place(),
                keys.expression("length"),
                keys.expression("head"),
                keys.integer("tail", 0, 0xFFFF, 0),
                keys.flag("crc"),
                keys.oneOf("count", "sequence", "none").equals("sequence"));
    }
}
