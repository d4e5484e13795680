package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.source.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The space system of one packet: its parameters, their types and its containers. */
final class PacketSystem {
    final Resolver resolver;
    final ParameterTypeSet types;
    final Diagnostics diagnostics;
    private final Names names;
    private final Names containerNames = new Names();
    private final List<XmlElement> parameters = new ArrayList<>();
    private final List<XmlElement> repeated = new ArrayList<>();
    private final Map<List<String>, Stored> stored = new HashMap<>();
    private final Set<List<String>> opened;

    private record Stored(String name, boolean calibrated) {}

    /** Takes the paths of the structs to write field by field, and adds to them those whose fields are asked for. */
    private PacketSystem(
            MissionLayout mission, PacketLayout packet, Set<List<String>> opened, Diagnostics diagnostics) {
        this.opened = opened;
        this.diagnostics = diagnostics;
        this.resolver = new Resolver(mission, packet, this::find);
        this.types = new ParameterTypeSet(mission, resolver, diagnostics);
        this.names =
                new Names(packet.body().members().stream().map(Member::name).toList());
    }

    /** Returns the system, whose container goes on from bit {@code start}, where its base container ends. */
    static XmlElement of(
            MissionLayout mission,
            PacketLayout packet,
            String name,
            XmlElement base,
            long start,
            Diagnostics diagnostics) {
        // The schema's references cannot name an aggregate's member, so trial runs find the structs to open up.
        Set<List<String>> opened = new HashSet<>();
        while (true) {
            int before = opened.size();
            Diagnostics trial = new Diagnostics();
            XmlElement system = new PacketSystem(mission, packet, opened, trial).write(packet, name, base, start);
            if (opened.size() == before) {
                trial.all().forEach(diagnostics::add);
                return system;
            }
        }
    }

    private XmlElement write(PacketLayout packet, String name, XmlElement base, long start) {
        PacketDef definition = packet.definition();
        containerNames.fresh(name);
        EntryList entries = new EntryList(start, this::spare);
        entries.skip(-start);
        new StructWalk(this, NameScope.of(packet), entries, TermBuilder.TRUE, 0L, definition.place()).packet();
        XmlElement container = Names.described("SequenceContainer", name, packet.name(), definition.notes())
                .add(entries.xml())
                .add(base);
        XmlElement telemetry = XmlElement.of(
                "TelemetryMetaData",
                XmlElement.listOf("ParameterTypeSet", types.all()),
                XmlElement.listOf("ParameterSet", parameters),
                XmlElement.of("ContainerSet", container).addAll(repeated));
        return XmlElement.of("SpaceSystem", telemetry).with("name", name);
    }

    boolean isOpened(List<String> path) {
        return opened.contains(path);
    }

    String spare(LinearAdjustment bits) {
        return extra("spare", DataEncodingWriter.spare(bits));
    }

    /** Adds a parameter that is no field of the descriptor. */
    String extra(String wish, XmlElement type) {
        String name = names.fresh(wish);
        parameters.add(XmlElement.of("Parameter").with("name", name).with("parameterTypeRef", types.name(name, type)));
        return name;
    }

    String parameter(NameScope frame, Member member, String type) {
        List<String> path = frame.pathOf(member);
        String name = path.size() == 1 ? names.own(member.name()) : names.fresh(String.join("_", path));
        parameters.add(Names.described(
                        "Parameter",
                        name,
                        String.join(".", path),
                        member.definition().notes())
                .with("parameterTypeRef", type));
        stored.put(path, new Stored(name, types.isCalibrated(type)));
        return name;
    }

    String repeated(List<String> path, EntryList entries) {
        String name = containerNames.fresh(String.join("_", path));
        repeated.add(XmlElement.of("SequenceContainer", entries.xml())
                .with("name", name)
                .with("abstract", true));
        return name;
    }

    private Term find(NameScope frame, Member member, boolean converted, Term.Type type) {
        if (frame.holders().stream().anyMatch(Member::isArray)) {
            // A reference may mean the first value in the packet as well as the latest.
            throw new NotExportableException("which element's '" + member.name() + "' is meant");
        }
        Stored found = stored.get(frame.pathOf(member));
        if (found == null) {
            for (int length = 1; length <= frame.path().size(); length++) {
                opened.add(frame.path().subList(0, length));
            }
            throw new NotExportableException("a use of '" + member.name() + "', which is not an earlier parameter");
        } else if (converted && !found.calibrated) {
            throw new NotExportableException("the converted value of '" + member.name() + "'");
        }
        return Resolver.parameter(found.name, converted, type);
    }
}
