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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code links}. */
final class LinkReader {
    private static final int MIN_FRAME_BYTES = 13;
    private static final int MAX_FRAME_BYTES = 65_536;
    private static final int MIN_RAW_BYTES = 4;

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
        LinkDef.BlockCode blockCode = blockCode(keys);
        // A code is left out where a size is in doubt, since its sum would be a false error.
        boolean sizeInDoubt = frameKeys.filter(each -> each.isFaulty("size")).isPresent();
        return new LinkDef(
                name.place(),
                name.name(),
                keys.get("convolutional").map(LinkReader::convolutional).orElse(null),
                blockCode,
                keys.oneOf("line_code", "nrz-l", "nrz-m").equals("nrz-m"),
                keys.get("sync")
                        .map(marker -> blockCode == null ? marker(marker, "sync", 2, 8) : marker(marker, "sync", 4, 24))
                        .orElse(null),
                keys.get("randomized").map(LinkReader::randomizer).orElse(LinkDef.Randomizer.NONE),
                sizeInDoubt ? null : outerCode,
                frame,
                Collections.unmodifiableMap(channels),
                keys.get("framing").map(LinkReader::framing).orElse(LinkDef.Framing.PLAIN),
                keys.reference("record"),
                keys.notes());
    }

    /** The digits written give the marker's length, so that it may start with zeros. */
    private static LinkDef.Sync marker(Value marker, String key, int least, int most) {
        String digits = marker.text().replaceFirst("^0[xX]", "").replaceAll("[_ ]", "");
        if (!digits.matches("([0-9a-fA-F]{2}){" + least + "," + most + "}")
                || (digits.equals(marker.text()) && digits.matches("[0-9]+"))) {
            marker.errorOnce("'" + key + "' must be " + (least == most ? "" : least + " to ") + most
                    + " bytes in hexadecimal, such as 0x1ACFFC1D, not '" + marker.text() + "'");
            return new LinkDef.Sync("00000000");
        }
        return new LinkDef.Sync(digits.toUpperCase(Locale.ROOT));
    }

    private static LinkDef.Convolutional convolutional(Value definition) {
        Keys keys = definition.keys().as(Section.CONVOLUTIONAL);
        LinkDef.Convolutional code = new LinkDef.Convolutional(
                keys.oneOf("rate", LinkDef.Convolutional.FULL_RATE, "2/3", "3/4", "5/6", "7/8"),
                keys.flag("invert_g2"));
        if (code.isPunctured() && code.invertG2()) {
            definition.error("a punctured code never inverts G2; leave out 'invert_g2'");
        }
        return code;
    }

    private static LinkDef.@Nullable BlockCode blockCode(Keys link) {
        Optional<LinkDef.BlockCode> turbo = link.get("turbo").map(value -> {
            Keys keys = value.keys().as(Section.TURBO);
            return new LinkDef.BlockCode(keys.place(), LinkDef.Family.TURBO, rate(keys, LinkDef.Family.TURBO), null);
        });
        if (turbo.isPresent()) {
            link.get("ldpc").ifPresent(ldpc -> ldpc.error("a link has a 'turbo' code or an 'ldpc' code, not both"));
        }
        return turbo.or(() -> link.get("ldpc").map(value -> ldpc(value.keys().as(Section.LDPC))))
                .orElse(null);
    }

    private static LinkDef.BlockCode ldpc(Keys keys) {
        keys.require("code");
        LinkDef.Family family =
                LinkDef.Family.valueOf(keys.oneOf("code", "c2", "ar4ja").toUpperCase(Locale.ROOT));
        boolean isSliced = Stream.of("slice", "codewords", "frame_sync")
                .anyMatch(key -> keys.get(key).isPresent());
        if (family.sizes().size() > 1 && keys.get("slice").isEmpty()) {
            keys.get("codewords")
                    .or(() -> keys.get("frame_sync"))
                    .ifPresent(value ->
                            value.error("'codewords' and 'frame_sync' are for a sliced stream, which needs 'slice'"));
        }
        LinkDef.Slicing slicing = new LinkDef.Slicing(
                Integer.parseInt(keys.oneOf("slice", family.sizes().toArray(String[]::new))),
                keys.integer("codewords", 1, 8, 1),
                keys.get("frame_sync")
                        .map(value -> (int) marker(value, "frame_sync", 4, 4).marker())
                        .orElse(LinkDef.Slicing.USUAL_SYNC));
        return new LinkDef.BlockCode(keys.place(), family, rate(keys, family), isSliced ? slicing : null);
    }

    private static String rate(Keys keys, LinkDef.Family family) {
        if (family.rates().size() > 1) {
            keys.require("rate");
        }
        return keys.oneOf("rate", family.rates().toArray(String[]::new));
    }

    private static LinkDef.Randomizer randomizer(Value value) {
        String word = value.oneOf("true, false or long", List.of("false", "no", "off", "long", "true", "yes", "on"));
        return word.equals("long")
                ? LinkDef.Randomizer.LONG
                : value.isFaulty() || !value.flag() ? LinkDef.Randomizer.NONE : LinkDef.Randomizer.SHORT;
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
        // A type in doubt is taken for the one that draws the fewest further errors.
        keys.require("type");
        LinkDef.FrameType type = keys.get("type")
                .map(value -> value.oneOf("tm or aos or uslp or raw", List.of("aos", "tm", "uslp", "raw")))
                .map(word -> LinkDef.FrameType.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(LinkDef.FrameType.AOS);
        boolean isUslp = type == LinkDef.FrameType.USLP;
        List<Integer> spacecraft = keys.get("spacecraft").stream()
                .flatMap(value -> value.oneOrMore().stream())
                .map(id -> id.integer(0, isUslp ? 0xFFFF : 0x3FF))
                .toList();
        return new LinkDef.Frame(
                keys.place(),
                type,
                (isUslp ? keys.get("size") : keys.require("size"))
                        .map(size -> size.integer(
                                type == LinkDef.FrameType.RAW ? MIN_RAW_BYTES : MIN_FRAME_BYTES, MAX_FRAME_BYTES))
                        .map(size -> keys.isFaulty("size") ? MAX_FRAME_BYTES : size)
                        .orElse(isUslp ? 0 : MAX_FRAME_BYTES),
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
                size(keys, "secondary_header"),
                keys.get("truncated").map(value -> value.integer(6, 32)).orElse(null));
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
                keys.get("marker").map(value -> marker(value, "marker", 1, 8)).orElse(null);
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
