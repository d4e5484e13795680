package io.apidae.schema.export;

import io.apidae.schema.check.Checker;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.source.Diagnostics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a mission as XTCE 1.2: the primary header and the choice of packet, around a space system for each packet. */
public final class XtceWriter {
    private static final String ROOT = "CCSDSPacket";
    private static final long HEADER_BITS = 48;

    private final MissionLayout mission;
    private final Diagnostics diagnostics;
    private final Names parameterNames;
    private final Names containerNames = new Names();
    private final Names systemNames;
    private final List<XmlElement> types = new ArrayList<>();
    private final List<XmlElement> parameters = new ArrayList<>();
    private final List<XmlElement> containers = new ArrayList<>();
    private final Map<String, XmlElement> systems = new HashMap<>();

    private XtceWriter(MissionLayout mission, Diagnostics diagnostics) {
        this.mission = mission;
        this.diagnostics = diagnostics;
        this.parameterNames = new Names();
        this.systemNames =
                new Names(mission.packets().stream().map(PacketLayout::name).toList());
    }

    /** Returns the document, to be stored as UTF-8. Whatever XTCE cannot say is named in a warning. */
    public static String write(Descriptor descriptor, MissionLayout mission, Diagnostics diagnostics) {
        for (SettingDef setting : descriptor.settings()) {
            diagnostics.warning(
                    setting.place(),
                    "XTCE cannot say a setting, so '" + setting.name() + "' is fixed at its default, "
                            + setting.initial().text());
        }
        for (LinkDef link : descriptor.links()) {
            diagnostics.warning(
                    link.place(), "link '" + link.name() + "' is left out: the export describes bare packets");
        }
        descriptor.packets().stream()
                .flatMap(packet -> packet.images().stream())
                .forEach(image -> diagnostics.warning(
                        image.place(), "XTCE cannot say an image, so '" + image.name() + "' is left out"));
        boolean varies = mission.packets().stream().anyMatch(packet -> hasVaryingPField(packet.body()));
        return new XtceWriter(varies ? Checker.withShortPFields(descriptor) : mission, diagnostics)
                .root()
                .document();
    }

    private static boolean hasVaryingPField(StructLayout struct) {
        return struct.members().stream()
                .map(Member::storage)
                .anyMatch(storage -> storage instanceof Storage.Nested nested
                        ? hasVaryingPField(nested.struct())
                        : storage instanceof Storage.Time time && time.extension() == Storage.Extension.READ);
    }

    private XmlElement root() {
        if (mission.packets().stream().anyMatch(packet -> !packet.definition().isHeaderless())
                || mission.packets().isEmpty()) {
            header();
        }
        RestrictionCriteria.groups(mission).forEach(this::group);
        XmlElement root = Names.described(
                "SpaceSystem", Names.legal(mission.name()), mission.name(), new Notes(mission.doc(), ""));
        root.add(XmlElement.of(
                "TelemetryMetaData",
                XmlElement.listOf("ParameterTypeSet", types),
                XmlElement.listOf("ParameterSet", parameters),
                XmlElement.listOf("ContainerSet", containers)));
        mission.packets().forEach(packet -> root.add(systems.get(packet.name())));
        return root;
    }

    private void header() {
        EntryList entries = entriesFrom(0);
        for (HeaderField field : HeaderField.values()) {
            boolean length = field == HeaderField.PACKET_LENGTH;
            int bits = length ? 16 : field.type().bits();
            read(
                    entries,
                    parameterNames.fresh(length ? Resolver.LENGTH : field.label()),
                    DataEncodingWriter.unsigned(bits),
                    bits);
        }
        containers.add(abstractContainer(containerNames.fresh(ROOT), entries));
    }

    private void group(List<MissionLayout.Route> group) {
        RestrictionCriteria dispatch = new RestrictionCriteria(mission, parameterNames);
        List<PacketLayout> packets = mission.packets().stream()
                .filter(packet -> group.stream().anyMatch(route -> RestrictionCriteria.has(route, packet)))
                .toList();
        Map<String, XmlElement> restrictions = new HashMap<>();
        for (PacketLayout packet : packets) {
            XmlElement restriction = restriction(packet, dispatch, group);
            if (restriction != null) {
                restrictions.put(packet.name(), restriction);
            }
        }
        String base = ROOT;
        boolean headerless = group.get(0).apids().isEmpty();
        EntryList entries = entriesFrom(headerless ? 0 : HEADER_BITS);
        if ((headerless || !dispatch.selectors().isEmpty()) && !restrictions.isEmpty()) {
            base = selection(dispatch, group, entries);
        }
        for (PacketLayout packet : packets) {
            XmlElement restriction = restrictions.get(packet.name());
            if (restriction != null) {
                XmlElement inherited = XmlElement.of(
                                "BaseContainer", restriction.children().isEmpty() ? null : restriction)
                        .with("containerRef", "../" + base);
                long start = Objects.requireNonNull(entries.fixedBit());
                String name = systemNames.own(packet.name());
                systems.put(packet.name(), PacketSystem.of(mission, packet, name, inherited, start, diagnostics));
            }
        }
    }

    /** Returns null, after a warning, for a packet that has to be left out. */
    private @Nullable XmlElement restriction(
            PacketLayout packet, RestrictionCriteria dispatch, List<MissionLayout.Route> group) {
        PacketDef definition = packet.definition();
        PacketDef.Join join = definition.join();
        String reason = "it is unsupported: " + definition.unsupported();
        try {
            if (packet.joinLength() != null) {
                throw new NotExportableException("a join by length");
            } else if (definition.unsupported() == null) {
                Term restriction = dispatch.restriction(packet, group);
                reason = "it is never picked with the settings' defaults";
                if (!restriction.equals(TermBuilder.FALSE)) {
                    if (join != null) {
                        diagnostics.warning(
                                join.place(),
                                "XTCE cannot say a join, so '" + packet.name()
                                        + "' takes only packets that stand alone");
                    }
                    return restriction.equals(TermBuilder.TRUE)
                            ? XmlElement.of("RestrictionCriteria")
                            : MatchCriteriaWriter.of("RestrictionCriteria", restriction);
                }
            }
        } catch (NotExportableException e) {
            reason = e.getMessage();
        }
        diagnostics.warning(definition.place(), "packet '" + packet.name() + "' is left out: " + reason);
        return null;
    }

    private String selection(RestrictionCriteria dispatch, List<MissionLayout.Route> group, EntryList entries) {
        dispatch.selectors().entrySet().stream()
                .sorted(Comparator.comparingLong(each -> each.getKey().bit()))
                .forEach(each -> {
                    Storage.Scalar storage = each.getKey().storage();
                    entries.skip(each.getKey().bit() - Objects.requireNonNull(entries.fixedBit()));
                    read(
                            entries,
                            each.getValue(),
                            DataEncodingWriter.plain(storage),
                            storage.type().bits());
                });
        if (group.get(0).apids().isEmpty()) {
            String root = containerNames.fresh("Packet");
            containers.add(abstractContainer(root, entries));
            return root;
        }
        Term apid = Resolver.parameter(HeaderField.APID.label(), false, Term.Type.INT);
        Term apids = RestrictionCriteria.apids(apid, group.stream().flatMap(route -> route.apids().stream()));
        String name = containerNames.fresh("Apid" + group.get(0).apids().get(0));
        containers.add(abstractContainer(name, entries)
                .add(XmlElement.of("BaseContainer", MatchCriteriaWriter.of("RestrictionCriteria", apids))
                        .with("containerRef", ROOT)));
        return name;
    }

    private static EntryList entriesFrom(long bit) {
        return new EntryList(bit, bits -> {
            throw new IllegalStateException("entries that are always there need no spares");
        });
    }

    private void read(EntryList entries, String name, XmlElement type, long bits) {
        types.add(type.named(name + "_type"));
        parameters.add(XmlElement.of("Parameter").with("name", name).with("parameterTypeRef", name + "_type"));
        entries.add(name, TermBuilder.TRUE, bits);
    }

    private static XmlElement abstractContainer(String name, EntryList entries) {
        return XmlElement.of("SequenceContainer", entries.xml())
                .with("name", name)
                .with("abstract", true);
    }
}
