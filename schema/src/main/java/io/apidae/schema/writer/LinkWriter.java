package io.apidae.schema.writer;

import io.apidae.schema.model.LinkDef;
import java.util.Locale;
import java.util.TreeMap;

/** Writes the entries of {@code links}. */
final class LinkWriter {
    private LinkWriter() {}

    static Mapping write(LinkDef link) {
        Mapping keys = new Mapping(Mapping.Shape.LINES);
        LinkDef.Convolutional innerCode = link.convolutional();
        if (innerCode != null) {
            keys.put(
                    "convolutional",
                    innerCode.isPunctured()
                            ? Mapping.line().word("rate", innerCode.rate())
                            : Mapping.line().word("invert_g2", innerCode.invertG2()));
        }
        LinkDef.BlockCode blockCode = link.blockCode();
        if (blockCode != null) {
            keys.put(blockCode.family() == LinkDef.Family.TURBO ? "turbo" : "ldpc", blockCode(blockCode));
        }
        keys.wordIf(link.nrzM(), "line_code", "nrz-m");
        LinkDef.Sync sync = link.sync();
        if (sync != null) {
            keys.word("sync", "0x" + sync.hex());
        }
        keys.wordIf(
                link.randomizer() != LinkDef.Randomizer.NONE,
                "randomized",
                link.randomizer() == LinkDef.Randomizer.LONG ? "long" : "true");
        LinkDef.ReedSolomon outerCode = link.reedSolomon();
        if (outerCode != null) {
            keys.put(
                    "reed_solomon",
                    Mapping.line()
                            .word("data", outerCode.data())
                            .number("interleave", outerCode.interleave(), 1)
                            .wordIf(!outerCode.dualBasis(), "basis", "conventional")
                            .number("fill", outerCode.fill(), 0));
        }
        LinkDef.Frame frame = link.frame();
        Mapping channels = new Mapping(Mapping.Shape.LINES_IF_LONG);
        new TreeMap<>(link.channels()).forEach((id, channel) -> channels.put(id.toString(), channel(channel)));
        return keys.put("frame", frame == null ? null : frame(frame))
                .section("channels", channels)
                .put("framing", link.framing().equals(LinkDef.Framing.PLAIN) ? null : framing(link.framing()))
                .expression("record", link.recordHeader())
                .notes(link.notes());
    }

    private static Mapping blockCode(LinkDef.BlockCode code) {
        Mapping keys = Mapping.line()
                .wordIf(
                        code.family() != LinkDef.Family.TURBO,
                        "code",
                        code.family().name().toLowerCase(Locale.ROOT))
                .wordIf(code.family() != LinkDef.Family.C2, "rate", code.rate());
        LinkDef.Slicing slicing = code.slicing();
        return slicing == null
                ? keys
                : keys.word("slice", slicing.bytes())
                        .number("codewords", slicing.codewords(), 1)
                        .wordIf(
                                slicing.frameSync() != LinkDef.Slicing.USUAL_SYNC,
                                "frame_sync",
                                String.format(Locale.ROOT, "0x%08X", slicing.frameSync()));
    }

    private static Mapping frame(LinkDef.Frame frame) {
        Mapping keys = Mapping.line()
                .word("type", frame.type().label())
                .number("size", frame.size(), 0)
                .put(
                        "spacecraft",
                        Sequence.oneOrMore(frame.spacecraft().stream().map(Scalar::of)))
                .flag("fecf", frame.fecf());
        return options(frame.usual(), keys)
                .number("insert_zone", frame.insertZone(), 0)
                .flag("fhec", frame.fhec())
                .wordIf(
                        frame.count() != LinkDef.Count.CHANNEL,
                        "count",
                        frame.count().name().toLowerCase(Locale.ROOT));
    }

    private static Element channel(LinkDef.Channel channel) {
        return channel.isPlain() && !channel.name().isEmpty()
                ? Scalar.text(channel.name())
                : options(
                        channel.options(),
                        Mapping.line().text("name", channel.name()).wordIf(!channel.packets(), "packets", false));
    }

    private static Mapping options(LinkDef.Options options, Mapping into) {
        return into.word("ocf", options.ocf())
                .word("security_header", options.securityHeader())
                .word("security_trailer", options.securityTrailer())
                .word("secondary_header", options.secondaryHeader())
                .word("truncated", options.truncated());
    }

    private static Mapping framing(LinkDef.Framing framing) {
        Mapping keys = Mapping.line().word("type", framing.units().label());
        if (framing.units() instanceof LinkDef.Fixed fixed) {
            keys.word("size", fixed.size());
        } else if (framing.units() instanceof LinkDef.Length length) {
            keys.word(
                            "marker",
                            length.marker() == null
                                    ? null
                                    : "0x" + length.marker().hex())
                    .word("at", length.at())
                    .word("width", length.width())
                    .endian(length.order())
                    .word("add", length.add());
        }
        return keys.number("file_header", framing.fileHeader(), 0)
                .number("prefix", framing.prefix(), 0)
                .number("suffix", framing.suffix(), 0)
                .number("align", framing.align(), 1)
                .flag("any_version", framing.anyVersion());
    }
}
