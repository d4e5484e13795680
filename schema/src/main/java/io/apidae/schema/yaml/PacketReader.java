package io.apidae.schema.yaml;

import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code packets}. */
final class PacketReader {
    private static final Range APIDS = Range.of(0, PacketDef.MAX_APID);

    private PacketReader() {}

    static PacketDef read(Value name, Value definition, ItemReader items) {
        Keys keys = definition.keys().as(Section.PACKET);
        PacketDef.Header header = PacketDef.Header.valueOf(
                keys.oneOf("header", "implicit", "own", "none").toUpperCase(Locale.ROOT));
        if (header == PacketDef.Header.NONE) {
            for (String key : List.of("apid", "join")) {
                keys.take(key)
                        .ifPresent(value -> value.error(
                                "'" + key + "' needs a primary header, and this packet has 'header: none'"));
            }
        } else {
            keys.require("apid");
        }
        return new PacketDef(
                name.place(),
                name.name(),
                keys.get("apid").map(PacketReader::apids).orElse(List.of()),
                keys.expression("when"),
                keys.integer("priority", Integer.MIN_VALUE, Integer.MAX_VALUE, 0),
                header,
                keys.flag("trailing"),
                keys.get("join").map(PacketReader::join).orElse(null),
                keys.get("unsupported").map(PacketReader::reason).orElse(null),
                items.body(keys, name.text()),
                keys.notes(),
                ImageReader.read(keys),
                keys.get("key").stream()
                        .flatMap(key -> key.oneOrMore().stream())
                        .map(Value::expression)
                        .toList());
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
                crc(keys),
                keys.oneOf("count", "sequence", "none").equals("sequence"));
    }

    private static PacketDef.@Nullable SegmentCrc crc(Keys keys) {
        keys.needs("from", "crc");
        keys.needs("endian", "crc");
        Value stated = keys.get("crc").orElse(null);
        boolean isFlag = stated != null && !stated.isMap() && stated.text().matches("(?i)true|false|yes|no|on|off");
        if (stated == null || (isFlag && !stated.flag())) {
            return null;
        }
        PacketDef.SegmentCrc crc = new PacketDef.SegmentCrc(
                isFlag ? ChecksumAlgorithm.Crc.CCITT : ChecksumReader.read(stated, Short.SIZE),
                keys.integer("from", 0, 0xFFFF, 0),
                Objects.requireNonNullElse(keys.endian(), ByteOrder.BIG_ENDIAN));
        if (crc.width() % Byte.SIZE != 0) {
            stated.error("the CRC that ends each packet is of whole bytes, not " + crc.width() + " bits");
        }
        return crc;
    }
}
