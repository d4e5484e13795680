package io.apidae.cli.simulate;

import io.apidae.runtime.Mission;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.source.Spelling;
import java.util.List;

/**
 * A mission that can be simulated.
 *
 * @param decoders its generated class, with writers
 */
public record SimulatedMission(Mission decoders, MissionLayout layout) {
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
