package io.apidae.schema.yaml;

import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import java.util.ArrayList;
import java.util.List;

/** Reads the entries of {@code codecs}. */
final class CodecReader {
    private static final int MAX_REFERENCE_INTERVAL = 4096;
    private static final int MOST_REPEATS = 64;

    private CodecReader() {}

    static CodecDef read(Value name, Value definition) {
        Keys keys = definition.keys();
        String type =
                keys.require("type").map(value -> value.oneOf("rice", "zones")).orElse("");
        if (type.equals("zones")) {
            keys.as(Section.ZONES_CODEC);
            return new CodecDef.Zones(
                    name.place(),
                    name.name(),
                    Integer.parseInt(keys.oneOf("word", "8", "16", "32")),
                    keys.oneOf("first_bit", "msb", "lsb").equals("lsb"),
                    keys.require("tables").map(Value::list).orElse(List.of()).stream()
                            .map(CodecReader::table)
                            .toList());
        }
        keys.as(Section.RICE_CODEC).require("block");
        return new CodecDef.Rice(
                name.place(),
                name.name(),
                Integer.parseInt(keys.oneOf("block", "8", "16", "32", "64")),
                keys.require("reference")
                        .map(value -> value.integer(1, MAX_REFERENCE_INTERVAL))
                        .orElse(1),
                keys.oneOf("predictor", "unit-delay", "none").equals("unit-delay"),
                keys.flag("pad"),
                keys.flag("restricted"));
    }

    private static CodecDef.ZoneTable table(Value definition) {
        Keys keys = definition.keys();
        if (keys.has("repeat")) {
            keys.as(Section.REPEATED_ZONE);
            Text none = new Text(keys.place(), "1");
            return new CodecDef.ZoneTable(
                    keys.place(),
                    keys.expression("if"),
                    List.of(),
                    new CodecDef.RepeatedZone(
                            keys.integer("repeat", 1, MOST_REPEATS, 1),
                            keys.require("count").map(Value::expression).orElse(none),
                            keys.require("bits").map(Value::expression).orElse(none)));
        }
        keys.as(Section.ZONE_TABLE);
        List<CodecDef.Zone> zones = new ArrayList<>();
        for (Value entry : keys.require("zones").map(Value::list).orElse(List.of())) {
            Keys zone = entry.keys().as(Section.ZONE);
            zones.add(new CodecDef.Zone(
                    zone.require("count")
                            .map(value -> value.integer(1, Caps.MESSAGE_BITS))
                            .orElse(1),
                    zone.require("bits")
                            .map(value -> value.integer(1, Integer.SIZE))
                            .orElse(1)));
        }
        return new CodecDef.ZoneTable(keys.place(), keys.expression("if"), List.copyOf(zones), null);
    }
}
