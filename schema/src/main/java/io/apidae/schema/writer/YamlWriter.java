package io.apidae.schema.writer;

import io.apidae.schema.check.Checker;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.Named;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.yaml.YamlReader;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a descriptor as one YAML file, with a line for each field. */
public final class YamlWriter {
    private final Inlining inlining;
    private final ItemWriter items;

    private YamlWriter(Descriptor descriptor) {
        inlining = new Inlining(descriptor);
        items = new ItemWriter(inlining);
    }

    /** Returns the text, after reading it back and checking it; whatever YAML cannot say is an error. */
    public static String write(Descriptor descriptor, Diagnostics diagnostics) {
        StringBuilder out = new StringBuilder();
        new YamlWriter(descriptor).file(descriptor).appendLines(out, "", "");
        String text = out.toString();
        Diagnostics again = new Diagnostics();
        YamlReader.open("", text, again).ifPresent(reader -> Checker.check(reader.read(Set.of()), again));
        List<String> lines = text.lines().toList();
        for (Diagnostic fault : again.all()) {
            if (fault.level() == Diagnostic.Level.ERROR) {
                String line = lines.get(Math.max(0, Math.min(fault.place().line(), lines.size()) - 1));
                diagnostics.error(
                        descriptor.place(), "cannot be written as YAML: " + fault.message() + ", in: " + line.strip());
            }
        }
        return text;
    }

    /** Returns the keys of a link, each with its value on one line. */
    public static Map<String, String> keysOf(LinkDef link) {
        StringBuilder text = new StringBuilder();
        LinkWriter.write(link).appendLines(text, "", "");
        Map<String, String> keys = new LinkedHashMap<>();
        for (String entry : text.toString().split("\n(?=[a-z])", -1)) {
            String[] parts = entry.strip().split(":\\s*", 2);
            if (parts.length == 2) {
                keys.put(parts[0], parts[1].replaceAll("\n\\s*", ", "));
            }
        }
        return keys;
    }

    private Mapping file(Descriptor descriptor) {
        Stream<EnumDef> enums = descriptor.enums().stream().filter(each -> inlining.enumeration(each.name()) == null);
        Stream<StructDef> structs = descriptor.structs().stream().filter(each -> inlining.struct(each.name()) == null);
        return new Mapping(Mapping.Shape.PARAGRAPHS)
                .word("apidae", 1)
                .text("name", descriptor.name())
                .text("doc", descriptor.doc())
                .section("settings", named(descriptor.settings().stream(), Mapping.Shape.LINES, this::setting))
                .section("enums", named(enums, Mapping.Shape.LINES, CalibrationWriter::labels))
                .section("codecs", named(descriptor.codecs().stream(), Mapping.Shape.LINES, YamlWriter::codec))
                .section("structs", named(structs, Mapping.Shape.PARAGRAPHS, items::struct))
                .section("packets", named(descriptor.packets().stream(), Mapping.Shape.PARAGRAPHS, this::packet))
                .section("links", named(descriptor.links().stream(), Mapping.Shape.PARAGRAPHS, LinkWriter::write));
    }

    private static <T extends Named> Mapping named(
            Stream<T> definitions, Mapping.Shape shape, Function<T, Mapping> writer) {
        Mapping section = new Mapping(shape);
        definitions.forEachOrdered(each -> section.put(Scalar.text(each.name()), writer.apply(each)));
        return section;
    }

    private Mapping setting(SettingDef setting) {
        boolean implied = setting.enumName() != null && NumberType.unsigned(32).equals(setting.type());
        return Mapping.line()
                .wordIf(!implied, "type", Objects.toString(setting.type(), "epoch"))
                .put("enum", CalibrationWriter.enumeration(setting.enumName(), inlining))
                .expression("default", setting.initial())
                .wordIf(setting.followsSpacecraft(), "from", "spacecraft")
                .text("doc", setting.doc());
    }

    private Mapping packet(PacketDef packet) {
        Range any = Range.of(0, PacketDef.MAX_APID);
        Stream<Scalar> apids = packet.apids().stream().map(range -> Scalar.of(range.equals(any) ? "any" : range));
        PacketDef.Join join = packet.join();
        Mapping keys = new Mapping(Mapping.Shape.LINES)
                .put("apid", Sequence.oneOrMore(apids))
                .expression("when", packet.when())
                .put("key", Sequence.oneOrMore(packet.key().stream().map(Scalar::expression)))
                .number("priority", packet.priority(), 0)
                .wordIf(packet.ownHeader(), "header", packet.isHeaderless() ? "none" : "own")
                .flag("trailing", packet.trailing())
                .put("join", join == null ? null : join(join))
                .text("unsupported", packet.unsupported())
                .endian(packet.body().endian())
                .notes(packet.notes());
        return items.body(packet.body(), keys).section("images", ImageWriter.write(packet.images()));
    }

    private static Mapping join(PacketDef.Join join) {
        PacketDef.SegmentCrc crc = Objects.requireNonNullElse(join.crc(), PacketDef.SegmentCrc.USUAL);
        return Mapping.line()
                .word("by", join.length() == null ? "flags" : "length")
                .expression("length", join.length())
                .expression("head", join.head())
                .number("tail", join.tail(), 0)
                .put(
                        "crc",
                        join.crc() == null
                                ? null
                                : crc.algorithm().equals(ChecksumAlgorithm.Crc.CCITT)
                                        ? Scalar.of(true)
                                        : ItemWriter.algorithm(crc.algorithm()))
                .number("from", crc.from(), 0)
                .wordIf(crc.order().equals(ByteOrder.LITTLE_ENDIAN), "endian", "little")
                .wordIf(!join.counted(), "count", "none");
    }

    private static Mapping codec(CodecDef codec) {
        if (codec instanceof CodecDef.Rice rice) {
            return Mapping.line()
                    .word("type", "rice")
                    .word("block", rice.block())
                    .word("reference", rice.reference())
                    .wordIf(!rice.predicted(), "predictor", "none")
                    .flag("pad", rice.padded())
                    .flag("restricted", rice.restricted());
        }
        CodecDef.Zones zones = (CodecDef.Zones) codec;
        return Mapping.line()
                .word("type", "zones")
                .word("word", zones.wordBits())
                .wordIf(zones.lsbFirst(), "first_bit", "lsb")
                .put("tables", Sequence.column(zones.tables().stream().map(YamlWriter::zoneTable)));
    }

    private static Mapping zoneTable(CodecDef.ZoneTable table) {
        CodecDef.RepeatedZone repeated = table.repeated();
        if (repeated != null) {
            return Mapping.line()
                    .expression("if", table.condition())
                    .word("repeat", repeated.times())
                    .expression("count", repeated.samples())
                    .expression("bits", repeated.bits());
        }
        Stream<Mapping> zones = table.zones().stream()
                .map(zone -> Mapping.line().word("count", zone.samples()).word("bits", zone.bits()));
        return Mapping.line().expression("if", table.condition()).put("zones", Sequence.row(zones));
    }
}
