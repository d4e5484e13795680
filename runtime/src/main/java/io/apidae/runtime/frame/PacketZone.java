package io.apidae.runtime.frame;

import io.apidae.runtime.packet.Origin;

/** Where a frame's packets lie. It is filled in anew for each frame. */
final class PacketZone {
    /** The zone holds only the middle or the end of a packet. */
    static final int NO_PACKET_STARTS = -1;

    /** No packet starts as early as an 11-bit pointer reaches, but one may start later. */
    static final int OUT_OF_REACH = -2;

    static final int ONLY_IDLE_DATA = -3;
    static final int NOT_PACKETS = -4;

    /** The zone is of another service than the packets', and so does not interrupt them. */
    static final int OTHER_DATA = -5;

    /** The highest offset that 11 bits can point to. */
    static final int SHORT_REACH = 0x7FD;

    int start;
    int end;

    /** The offset of the first packet header, or one of the constants. */
    int pointer;

    int map = Origin.UNKNOWN;

    /** Whether no packet may run on past its end. */
    boolean isClosed;

    int size() {
        return end - start;
    }

    /** Takes a first header pointer of 11 bits, once the zone's ends are set. */
    void setShortPointer(int field) {
        if (field == SHORT_REACH + 2) {
            pointer = size() > SHORT_REACH + 1 ? OUT_OF_REACH : NO_PACKET_STARTS;
        } else {
            pointer = field == SHORT_REACH + 1 ? ONLY_IDLE_DATA : field;
        }
    }

    static int shortField(int pointer) {
        if (pointer == ONLY_IDLE_DATA) {
            return SHORT_REACH + 1;
        }
        return pointer < 0 || pointer > SHORT_REACH ? SHORT_REACH + 2 : pointer;
    }
}
