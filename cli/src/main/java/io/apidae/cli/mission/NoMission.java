package io.apidae.cli.mission;

import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.packet.PacketSink;
import java.util.List;

/** Stands in where the packets are nobody's that is known. It takes every packet, and tells a handler of none. */
public final class NoMission extends Mission {
    public NoMission() {
        super("", List.of());
    }

    @Override
    public PacketSink dispatcher(PacketHandler handler) {
        return (bytes, offset, length) -> {};
    }
}
