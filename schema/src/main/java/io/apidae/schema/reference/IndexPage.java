package io.apidae.schema.reference;

import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.PacketDef;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A mission's first page: its packets by APID, its links and its settings. */
final class IndexPage {
    static final String NAME = "index";

    private IndexPage() {}

    static Page of(MissionLayout mission, Map<String, String> pages) {
        PageBuilder page = new PageBuilder();
        page.paragraph(mission.doc());
        page.table(
                "Packets",
                List.of("APID", "Packet", "Size", "Condition", "Description", "Source"),
                mission.packets().stream()
                        .sorted(Comparator.comparingInt(IndexPage::leastApid))
                        .map(packet -> packetRow(packet, Objects.requireNonNull(pages.get(packet.name()))))
                        .toList());
        page.table(
                "Links",
                List.of("Link", "Coding", "Frames", "Channels", "Description", "Source"),
                mission.links().stream().map(IndexPage::linkRow).toList());
        page.table(
                "Settings",
                List.of("Setting", "Type", "Default", "Description"),
                mission.settings().stream()
                        .map(setting -> settingRow(setting, page))
                        .toList());
        StructLayout record = mission.recordHeader();
        if (record != null) {
            page.linkTo(record);
        }
        return new Page(mission.name(), page.finish());
    }

    private static int leastApid(PacketLayout packet) {
        return packet.apids().stream()
                .mapToInt(range -> range.low().intValue())
                .min()
                .orElse(0);
    }

    private static Page.Row packetRow(PacketLayout packet, String file) {
        PacketDef definition = packet.definition();
        return new Page.Row(
                "",
                List.of(
                        Page.Cell.of(PacketPage.apids(packet)),
                        new Page.Cell(packet.name(), file),
                        Page.Cell.of(PacketPage.size(packet)),
                        Page.Cell.of(Wording.written(definition.when())),
                        Page.Cell.of(definition.notes().doc()),
                        Page.Cell.of(definition.notes().source())));
    }

    private static Page.Row settingRow(MissionLayout.Setting setting, PageBuilder page) {
        EnumDef labels = setting.labels();
        return new Page.Row(
                "",
                List.of(
                        Page.Cell.of(setting.name()),
                        labels == null
                                ? Page.Cell.of(Objects.toString(setting.type(), "epoch"))
                                : new Page.Cell(labels.name(), page.linkTo(labels)),
                        Page.Cell.of(setting.initial()),
                        Page.Cell.of(setting.doc())));
    }

    private static Page.Row linkRow(LinkDef link) {
        StringJoiner channels = new StringJoiner("; ");
        new TreeMap<>(link.channels())
                .forEach((id, channel) -> channels.add(id + ": "
                        + Wording.list(
                                channel.name(), channel.packets() ? "" : "no packets", options(channel.options()))));
        return Page.Row.of(
                link.name(),
                coding(link),
                frames(link),
                channels.toString(),
                link.notes().doc(),
                link.notes().source());
    }

    private static String coding(LinkDef link) {
        LinkDef.Convolutional inner = link.convolutional();
        LinkDef.BlockCode block = link.blockCode();
        LinkDef.Slicing slicing = block == null ? null : block.slicing();
        LinkDef.Sync sync = link.sync();
        LinkDef.ReedSolomon outer = link.reedSolomon();
        return Wording.list(
                inner == null
                        ? ""
                        : inner.isPunctured()
                                ? "convolutional, rate " + inner.rate()
                                : "convolutional, G2 " + (inner.invertG2() ? "inverted" : "not inverted"),
                block == null ? "" : block.family().title() + ", rate " + block.rate(),
                slicing == null
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "frames behind %08X in slices of %d bytes, %d to a block",
                                slicing.frameSync(),
                                slicing.bytes(),
                                slicing.codewords()),
                link.nrzM() ? "NRZ-M" : "",
                sync == null ? "" : "marker " + sync.hex(),
                switch (link.randomizer()) {
                    case NONE -> "";
                    case SHORT -> "randomized";
                    case LONG -> "randomized with the long sequence";
                },
                outer == null
                        ? ""
                        : "Reed-Solomon (255, " + outer.data() + "), depth " + outer.interleave() + ", "
                                + (outer.dualBasis() ? "dual" : "conventional") + " basis"
                                + (outer.fill() > 0 ? ", virtual fill " + outer.fill() : ""));
    }

    private static String frames(LinkDef link) {
        LinkDef.Frame frame = link.frame();
        String record = link.recordHeader() == null ? "" : "records headed by " + Wording.written(link.recordHeader());
        String packets = Wording.list(record, framing(link.framing()));
        if (frame == null) {
            return packets.isEmpty() ? "none" : packets;
        }
        return Wording.list(
                frame.type() + ", " + (frame.size() == 0 ? "of any length" : frame.size() + " bytes"),
                frame.spacecraft().isEmpty() ? "" : "spacecraft " + Wording.commas(frame.spacecraft()),
                frame.fhec() ? "FHEC" : "",
                frame.insertZone() > 0 ? "insert zone of " + Wording.bits(8L * frame.insertZone()) : "",
                options(frame.usual()),
                frame.fecf() ? "FECF" : "",
                switch (frame.count()) {
                    case CHANNEL -> "";
                    case SHARED -> "one count for all channels";
                    case NONE -> "no frame count";
                },
                packets);
    }

    private static String options(LinkDef.Options options) {
        return Wording.list(
                options.ocf() == null ? "" : options.ocf() ? "OCF" : "no OCF",
                sized("secondary header", options.secondaryHeader()),
                sized("security header", options.securityHeader()),
                sized("security trailer", options.securityTrailer()),
                sized("truncated frames", options.truncated()));
    }

    private static String framing(LinkDef.Framing framing) {
        return Wording.list(
                units(framing.units()),
                sized("file header", framing.fileHeader()),
                sized("packet prefix", framing.prefix()),
                sized("packet suffix", framing.suffix()),
                framing.align() == 1 ? "" : sized("packets padded to a multiple", framing.align()),
                framing.anyVersion() ? "any packet version" : "");
    }

    private static String units(LinkDef.Units units) {
        if (units instanceof LinkDef.Fixed fixed) {
            return sized("records", fixed.size());
        } else if (units instanceof LinkDef.Length length) {
            return Wording.list(
                    length.marker() == null ? "" : "marker " + length.marker().hex(),
                    sized(
                                    length.order().equals(ByteOrder.LITTLE_ENDIAN) ? "little-endian length" : "length",
                                    length.width())
                            + " at byte " + length.at() + ", plus " + length.add());
        }
        return units == LinkDef.Delimited.SPACE ? "" : units.label() + " framing";
    }

    private static String sized(String what, @Nullable Integer bytes) {
        return bytes == null || bytes == 0 ? "" : what + " of " + Wording.bits(8L * bytes);
    }
}
