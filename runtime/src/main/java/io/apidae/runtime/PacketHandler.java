package io.apidae.runtime;

import io.apidae.runtime.packet.Origin;

/** Receives what a dispatcher decodes. Each mission's generated handler adds a method for each of its packets. */
public interface PacketHandler {
    /** Takes each good packet whose own method is not overridden. */
    default void onPacket(Packet packet) {}

    /** Takes each packet that is bad, or that no descriptor defines. */
    default void onRejected(Rejection rejection) {}

    /** Takes the record header that precedes the next packet, on a link that has them. Valid until that packet's call returns. */
    default void onRecordHeader(Fields header) {}

    /** Takes the origin of the packet, message or rejection that comes next from a receiver. Valid until that call returns. */
    default void onOrigin(Origin origin) {}
}
