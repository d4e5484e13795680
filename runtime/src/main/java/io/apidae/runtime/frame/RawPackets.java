package io.apidae.runtime.frame;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.ReceiverCounters;

/** Passes on each raw frame as a packet with no primary header, unless it is one space packet that the sink expects. */
final class RawPackets {
    private final PacketCounter counter;
    private final ReceiverCounters counters;
    private final Origin origin = new Origin();

    RawPackets(PacketCounter counter, ReceiverCounters counters) {
        this.counter = counter;
        this.counters = counters;
    }

    void accept(byte[] bytes, PacketZone zone, long inputOffset) {
        int length = spacePacket(bytes, zone);
        origin.setHeaderless(length == 0);
        origin.setPlace(inputOffset, true);
        if (length == 0) {
            counter.acceptHeaderless(bytes, zone.start, zone.size(), 0, origin);
        } else {
            counters.overheadBytes += zone.size() - length;
            counter.accept(bytes, zone.start, length, 0, origin, inputOffset);
        }
    }

    /** Returns the length of the packet, if only one repeated byte follows it; else 0. */
    private int spacePacket(byte[] bytes, PacketZone zone) {
        if (zone.size() <= PrimaryHeader.SIZE || PrimaryHeader.version(bytes, zone.start) != 0) {
            return 0;
        }
        int length = PrimaryHeader.packetLength(bytes, zone.start);
        return length <= zone.size()
                        && counter.sink().expects(PrimaryHeader.apid(bytes, zone.start), length)
                        && PacketAssembler.isFill(bytes, zone.start + length, zone.end)
                ? length
                : 0;
    }
}
