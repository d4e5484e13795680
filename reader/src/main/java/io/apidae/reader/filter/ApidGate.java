package io.apidae.reader.filter;

import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import java.util.function.IntPredicate;

/** Shows a handler only some APIDs. It comes after decoding, since conversions may read packets of the others. */
public record ApidGate(IntPredicate apids, PacketHandler next) implements PacketHandler {
    @Override
    public void onPacket(Packet packet) {
        if (apids.test(packet.apid())) {
            next.onPacket(packet);
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        if (apids.test(rejection.apid())) {
            next.onRejected(rejection);
        }
    }

    @Override
    public void onOrigin(Origin origin) {
        next.onOrigin(origin);
    }

    @Override
    public void onRecordHeader(Fields header) {
        next.onRecordHeader(header);
    }
}
