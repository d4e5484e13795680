package io.apidae.schema.yaml;

import io.apidae.schema.model.LinkDef;
import io.apidae.schema.source.Caps;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code links}. */
final class LinkReader {
    private static final int MIN_FRAME_BYTES = 13;
    private static final int MAX_FRAME_BYTES = 65_536;
    private static final int MAX_SPACECRAFT = 0x3FF;

    private LinkReader() {}

    static LinkDef read(Value name, Value definition) {
        Keys keys = definition.keys().as(Section.LINK);
        Map<Integer, LinkDef.Channel> channels = new TreeMap<>();
        for (Value.Entry channel : keys.get("channels").map(Value::entries).orElse(List.of())) {
            int id = channel.key().integer(0, 63);
            if (!channel.key().isFaulty() && channels.put(id, channel(channel.value())) != null) {
                channel.key().error("channel " + channel.key().text() + " is named twice");
            }
        }
        Optional<Keys> frameKeys = keys.get("frame").map(value -> value.keys().as(Section.FRAME));
        LinkDef.Frame frame = frameKeys.map(LinkReader::frame).orElse(null);
        LinkDef.ReedSolomon outerCode =
                keys.get("reed_solomon").map(LinkReader::reedSolomon).orElse(null);
        // A code is left out where a size is in doubt, since its sum would be a false error.
        boolean sizeInDoubt = frameKeys.filter(each -> each.isFaulty("size")).isPresent();
        return new LinkDef(
                name.place(),
                name.name(),
                keys.get("convolutional")
                        .map(code -> new LinkDef.Convolutional(
                                code.keys().as(Section.CONVOLUTIONAL).flag("invert_g2")))
                        .orElse(null),
                keys.oneOf("line_code", "nrz-l", "nrz-m").equals("nrz-m"),
                keys.get("sync").map(marker -> marker(marker, "sync", 2)).orElse(null),
                keys.flag("randomized"),
                sizeInDoubt ? null : outerCode,
                frame,
                Collections.unmodifiableMap(channels),
                keys.get("framing").map(LinkReader::framing).orElse(LinkDef.Framing.PLAIN),
                keys.reference("record"),
                keys.notes());
    }

    /** The digits written give the marker's length, so that it may start with zeros. */
    private static LinkDef.Sync marker(Value marker, String key, int least) {
        String digits = marker.text().replaceFirst("^0[xX]", "").replaceAll("[_ ]", "");
        if (!digits.matches("([0-9a-fA-F]{2}){" + least + ",8}")
                || (digits.equals(marker.text()) && digits.matches("[0-9]+"))) {
            marker.errorOnce("'" + key + "' must be " + least + " to 8 bytes in hexadecimal, such as 0x1ACFFC1D, not '"
                    + marker.text() + "'");
            return new LinkDef.Sync(0, Integer.SIZE);
        }
        return new LinkDef.Sync(Long.parseUnsignedLong(digits, 16), 4 * digits.length());
    }

    private static LinkDef.@Nullable ReedSolomon reedSolomon(Value definition) {
        Keys keys = definition.keys().as(Section.REED_SOLOMON);
        int data = Integer.parseInt(keys.oneOf("data", "223", "239"));
        LinkDef.ReedSolomon code = new LinkDef.ReedSolomon(
                keys.place(),
                data,
                keys.integer("interleave", 1, 8, 1),
                keys.oneOf("basis", "dual", "conventional").equals("dual"),
                keys.integer("fill", 0, data - 1, 0));
        return definition.isFaulty() || keys.isFaulty("data", "interleave", "fill") ? null : code;
    }

    private static LinkDef.Frame frame(Keys keys) {
        boolean isTm = keys.require("type")
                .map(type -> type.oneOf("tm", "aos").equals("tm"))
                .orElse(false);
        List<Integer> spacecraft = keys.get("spacecraft").stream()
                .flatMap(value -> value.oneOrMore().stream())
                .map(id -> id.integer(0, MAX_SPACECRAFT))
                .toList();
        return new LinkDef.Frame(
                keys.place(),
                // A type in doubt is taken for the one that draws the fewest further errors.
                isTm && !keys.isFaulty("type") ? LinkDef.FrameType.TM : LinkDef.FrameType.AOS,
                keys.require("size")
                        .map(size -> size.integer(MIN_FRAME_BYTES, MAX_FRAME_BYTES))
                        .filter(size -> !keys.isFaulty("size"))
                        .orElse(MAX_FRAME_BYTES),
                spacecraft,
                keys.flag("fecf"),
                keys.flag("fhec"),
                keys.integer("insert_zone", 0, MAX_FRAME_BYTES, 0),
                LinkDef.Count.valueOf(
                        keys.oneOf("count", "channel", "shared", "none").toUpperCase(Locale.ROOT)),
                options(keys));
    }

    private static LinkDef.Channel channel(Value definition) {
        if (!definition.isMap()) {
            return new LinkDef.Channel(definition.name(), true, LinkDef.Options.NONE);
        }
        Keys keys = definition.keys().as(Section.CHANNEL);
        return new LinkDef.Channel(
                keys.get("name").map(Value::name).orElse(""),
                keys.get("packets").map(Value::flag).orElse(true),
                options(keys));
    }

    private static LinkDef.Options options(Keys keys) {
        return new LinkDef.Options(
                keys.get("ocf").map(Value::flag).orElse(null),
                size(keys, "security_header"),
                size(keys, "security_trailer"),
                size(keys, "secondary_header"));
    }

    private static @Nullable Integer size(Keys keys, String key) {
        return keys.get(key).map(value -> value.integer(0, MAX_FRAME_BYTES)).orElse(null);
    }

    private static LinkDef.Framing framing(Value definition) {
        Keys keys = definition.keys();
        String type = keys.oneOf("type", "space", "fixed", "datagram", "kiss", "slip", "cobs", "length");
        LinkDef.Units units = switch (type) {
            case "fixed" ->
                new LinkDef.Fixed(keys.as(Section.FIXED_FRAMING)
                        .require("size")
                        .map(size -> size.integer(1, Caps.MESSAGE_BYTES))
                        .orElse(1));
            case "length" -> length(keys.as(Section.LENGTH_FRAMING));
            default -> {
                keys.as(type.equals("space") ? Section.FRAMING : Section.UNIT_FRAMING);
                yield LinkDef.Delimited.valueOf(type.toUpperCase(Locale.ROOT));
            }
        };
        return new LinkDef.Framing(
                units,
                keys.integer("file_header", 0, Integer.MAX_VALUE, 0),
                keys.integer("prefix", 0, MAX_FRAME_BYTES, 0),
                keys.integer("suffix", 0, MAX_FRAME_BYTES, 0),
                keys.integer("align", 1, MAX_FRAME_BYTES, 1),
                keys.flag("any_version"));
    }

    private static LinkDef.Length length(Keys keys) {
        LinkDef.Sync marker =
                keys.get("marker").map(value -> marker(value, "marker", 1)).orElse(null);
        int afterMarker = marker == null || keys.isFaulty("marker") ? 0 : marker.bits() / Byte.SIZE;
        keys.require("width");
        return new LinkDef.Length(
                marker,
                keys.integer("at", afterMarker, MAX_FRAME_BYTES, afterMarker),
                keys.integer("width", 1, Integer.BYTES, 1),
                Objects.requireNonNullElse(keys.endian(), ByteOrder.BIG_ENDIAN),
                keys.integer("add", -MAX_FRAME_BYTES, MAX_FRAME_BYTES, 0));
    }
}
