package io.apidae.cli.simulate;

import io.apidae.runtime.packet.PrimaryHeader;

/** The next sequence count of each APID, kept apart for telemetry and telecommands as a receiver keeps them. */
final class SequenceCounts {
    private final int[][] next = new int[2][PrimaryHeader.IDLE_APID + 1];

    int next(int type, int apid) {
        return next[type][PrimaryHeader.slot(apid)];
    }

    /** Moves on past packets that lie end to end. */
    void pass(byte[] packets) {
        for (int at = 0; at < packets.length; at += PrimaryHeader.packetLength(packets, at)) {
            next[PrimaryHeader.type(packets, at)][PrimaryHeader.apid(packets, at)] =
                    (PrimaryHeader.sequenceCount(packets, at) + 1) & 0x3FFF;
        }
    }
}
