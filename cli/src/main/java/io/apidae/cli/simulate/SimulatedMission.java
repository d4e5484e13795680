package io.apidae.cli.simulate;

import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.source.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mission that can be simulated.
 *
 * @param decoders its generated class, with writers
 * @param units how its packets are framed, if not as space packets
 */
public record SimulatedMission(
        Mission decoders, MissionLayout layout, @Nullable UnitFraming units) {
    static final String NEEDS_FRAMING =
            "it has no primary header, so it needs --framing or a link with a 'framing', or to be sent in raw frames";

    public SimulatedMission(Mission decoders, MissionLayout layout) {
        this(decoders, layout, null);
    }

    /** Returns a writer, or throws an {@link IllegalArgumentException} if nothing would frame its packets. */
    PacketWriter writer(PacketLayout packet) {
        if (units == null && packet.definition().isHeaderless()) {
            throw new IllegalArgumentException(NEEDS_FRAMING);
        }
        PacketWriter writer = decoders.writer(packet.name());
        return units == null ? writer : writer.framedBy(units);
    }

    /** Returns the packet of a name, or throws an {@link IllegalArgumentException} that offers the nearest. */
    PacketLayout packet(String name) {
        for (PacketLayout packet : layout.packets()) {
            if (packet.name().equals(name)) {
                return packet;
            }
        }
        List<String> names = layout.packets().stream().map(PacketLayout::name).toList();
        throw new IllegalArgumentException(
                "mission '" + layout.name() + "' has no packet '" + name + "'" + Spelling.hintOrList(name, names));
    }
}
