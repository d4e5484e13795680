package io.apidae.schema.reference;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One packet's page, with every struct and enum that it uses. */
final class PacketPage {
    private PacketPage() {}

    static Page of(MissionLayout mission, PacketLayout packet) {
        PacketDef definition = packet.definition();
        PageBuilder page = new PageBuilder();
        page.add(new Page.Paragraph(new Page.Cell("All packets of " + mission.name(), IndexPage.NAME)));
        page.paragraph(definition.notes().doc());
        page.table(
                "",
                List.of("APID", "Size", "Condition", "Priority", "Joined", "Not decoded", "Source"),
                List.of(Page.Row.of(
                        apids(packet),
                        size(packet),
                        Wording.written(definition.when()),
                        definition.priority() == 0 ? "" : Integer.toString(definition.priority()),
                        joining(definition.join()),
                        Objects.requireNonNullElse(definition.unsupported(), ""),
                        definition.notes().source())));
        FieldTable fields = new FieldTable(packet.body(), "field", page, !definition.ownHeader());
        page.add(new Page.Heading(2, "Bit map", ""));
        page.add(fields.bitMap());
        page.add(new Page.Heading(2, "Fields", ""));
        page.paragraph("A position is byte:bit from the start of the "
                + (definition.isHeaderless() ? "packet" : "primary header") + "; bit 0 is the most significant."
                + " E1, E2 and so on are the ends of parts whose size varies.");
        page.add(fields.table());
        return new Page(packet.name(), page.finish());
    }

    static String apids(PacketLayout packet) {
        return packet.definition().isHeaderless()
                ? "none"
                : packet.apids().equals(List.of(Range.of(0, PacketDef.MAX_APID)))
                        ? "any"
                        : Wording.commas(packet.apids());
    }

    static String size(PacketLayout packet) {
        if (packet.definition().unsupported() != null) {
            return "";
        }
        Extent extent = packet.body().extent();
        boolean exact = extent.fixed() && !packet.definition().trailing();
        return Wording.bits((extent.minBits() + 7) / 8 * 8) + (exact ? "" : " or more");
    }

    private static String joining(PacketDef.@Nullable Join join) {
        if (join == null) {
            return "";
        }
        return Wording.list(
                join.length() == null ? "by sequence flags" : "up to a length of " + Wording.written(join.length()),
                join.head() == null
                        ? ""
                        : "bytes dropped from the head of later packets: " + Wording.written(join.head()),
                join.tail() == 0 ? "" : "bytes dropped from each tail: " + join.tail(),
                join.crc() == null ? "" : "each packet ends in " + crc(join.crc()),
                join.counted() ? "" : "the sequence count is not used");
    }

    private static String crc(PacketDef.SegmentCrc crc) {
        return crc.equals(PacketDef.SegmentCrc.USUAL)
                ? "a CRC-16"
                : "its " + (crc.order().equals(ByteOrder.LITTLE_ENDIAN) ? "little-endian " : "")
                        + MemberText.algorithm(crc.algorithm()) + " from byte " + crc.from();
    }
}
