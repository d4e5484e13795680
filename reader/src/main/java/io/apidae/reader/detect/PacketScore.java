package io.apidae.reader.detect;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;

/** Counts the bytes of the packets that a reading gives, by how believable they are. */
final class PacketScore implements PacketSink {
    /** Stands in for a mission where there is none. */
    static final PacketSink EXPECTS_NOTHING = (bytes, offset, length) -> {};

    private final PacketSink mission;
    private final int[] lastLengths = new int[PrimaryHeader.IDLE_APID];
    private final HeaderContrast contrast = new HeaderContrast();
    private boolean confirmed;
    private boolean headerless;
    private Origin.Order order = Origin.Order.NEXT;
    private long confirmedBytes;
    private long vouchedBytes;

    PacketScore(PacketSink mission) {
        this.mission = mission;
        Arrays.fill(lastLengths, -1);
    }

    @Override
    public void origin(Origin origin) {
        confirmed = origin.isConfirmed();
        order = origin.order();
        headerless = origin.isHeaderless();
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        if (headerless) {
            return;
        }
        int apid = PrimaryHeader.apid(bytes, offset);
        // Where a count does not rise by one, an APID that comes again at its size has to do.
        boolean recurs = order == Origin.Order.NEXT ? lastLengths[apid] >= 0 : confirmed && lastLengths[apid] == length;
        lastLengths[apid] = length;
        contrast.add(bytes, offset, length);
        confirmedBytes += confirmed ? length : 0;
        vouchedBytes += recurs || expects(apid, length) ? length : 0;
    }

    @Override
    public boolean expects(int apid, int length) {
        return mission.expects(apid, length);
    }

    /** Tells whether the headers are no different from the data, as where there are no packets at all. */
    boolean seesNoHeaders() {
        return contrast.isLacking();
    }

    long confirmedBytes() {
        return confirmedBytes;
    }

    /** Returns the bytes of packets that the mission expects, or that carry on from one before. */
    long vouchedBytes() {
        return vouchedBytes;
    }
}
