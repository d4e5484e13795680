package io.apidae.reader.decode;

import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.support.Dispatcher;
import org.jspecify.annotations.Nullable;

/** Shows a table the packets of one split, and notices when one of them needs something from before the lead-in. */
final class SplitGate implements PacketHandler {
    final Dispatcher dispatcher;
    /** The packets of the split that were rejected, and that were unmatched. */
    long rejected;

    long unmatched;

    private final Split split;
    private final DamageWatch damage;
    private final SplitReading.Table table;
    private final @Nullable String packetName;
    private final long passed;
    private final long[] reported = new long[PrimaryHeader.IDLE_APID + 1];
    private final boolean[] apids = new boolean[reported.length];

    private Origin latest = new Origin();
    private long shown;
    private boolean hasMissed;
    private boolean isOwn;
    private boolean lacksHistory;

    /** The table is not shown so many packets, which an earlier try has given it. */
    SplitGate(Mission mission, Split split, DamageWatch damage, SplitReading.Table table, long passed) {
        this.damage = damage;
        this.split = split;
        this.table = table;
        this.passed = passed;
        String name = table.packetName();
        // As the generated name is, so that the two compare at once.
        packetName = name == null ? null : name.intern();
        dispatcher = (Dispatcher) mission.dispatcher(this);
        dispatcher.showUnsettledGroups(origin -> lacksHistory |= split.has(origin.inputOffset()));
        dispatcher.showMisses(() -> hasMissed = true);
    }

    long shown() {
        return Math.max(shown, passed);
    }

    boolean lacksHistory() {
        return lacksHistory;
    }

    @Override
    public void onOrigin(Origin origin) {
        isOwn = split.has(origin.inputOffset());

        if (latest != origin) { // A dispatcher reuses one.
            latest = origin;
            table.onOrigin(origin);
        }
    }

    @Override
    public void onRecordHeader(Fields header) {
        table.onRecordHeader(header);
    }

    @Override
    public void onPacket(Packet packet) {
        boolean isRow = isOwn && packet.packetName().equals(packetName);
        int slot = PrimaryHeader.slot(packet.apid());
        if (!apids[slot]) {
            apids[slot] = true;
            // A gap in the table's own counts must show, however far apart its packets lie.
            lacksHistory |= isRow;
        }
        if (isRow && shown++ >= passed) {
            table.onPacket(packet);
        }
        // With the packet that it missed, it might have been rejected.
        noteMisses(isRow || packetName == null);
    }

    @Override
    public void onRejected(Rejection rejection) {
        int apid = rejection.apid();
        long all = dispatcher.rejectedPackets(apid) + dispatcher.unmatchedPackets(apid);
        if (!apids[PrimaryHeader.slot(apid)] && reported[PrimaryHeader.slot(apid)] == 0) {
            damage.noteDoubtful(latest);
        }
        long packets = isOwn ? all - reported[PrimaryHeader.slot(apid)] : 0;
        reported[PrimaryHeader.slot(apid)] = all;
        if (rejection.status() == Status.UNMATCHED) {
            unmatched += packets;
        } else {
            rejected += packets;
        }
        if (isOwn && packetName == null && shown++ >= passed) {
            table.onRejected(rejection);
        }
        noteMisses(true);
    }

    private void noteMisses(boolean matter) {
        if (hasMissed) {
            hasMissed = false;
            lacksHistory |= isOwn && matter;
        }
    }
}
