package io.apidae.cli.info;

import io.apidae.cli.summary.GapLog;
import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Output;
import io.apidae.reader.filter.PacketTime;
import io.apidae.reader.input.Inventory;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.relay.ForwardingSink;
import io.apidae.runtime.time.UtcTime;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An output that writes nothing, and notes what the receiver's counts lack: names, sizes, gaps and times. */
final class PacketInventory implements Output {
    /** What was seen of one APID. */
    static final class Entry {
        final Set<String> names = new LinkedHashSet<>();
        final TimeSpan span = new TimeSpan();
        int least = Integer.MAX_VALUE;
        int most;
        final GapLog gaps = new GapLog(gap -> {});
    }

    final TimeSpan span = new TimeSpan();
    Products products = new Products(new Inventory());
    private Origin ofHandled = new Origin();
    private final @Nullable Entry[] entries = new Entry[PrimaryHeader.IDLE_APID + 1];

    Entry of(int apid) {
        Entry entry = entries[PrimaryHeader.slot(apid)];
        if (entry == null) {
            entry = new Entry();
            entries[PrimaryHeader.slot(apid)] = entry;
        }
        return entry;
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        PacketTime times = new PacketTime();
        return new Measuring(mission.dispatcher(new PacketHandler() {
            @Override
            public void onOrigin(Origin next) {
                ofHandled = next;
            }

            @Override
            public void onPacket(Packet packet) {
                Entry entry = of(packet.apid());
                entry.names.add(packet.packetName());
                UtcTime time = times.of(packet);
                if (time != null) {
                    entry.span.add(time);
                    products.note(ofHandled.inputOffset(), time.epochNanos());
                    span.add(time);
                }
            }

            @Override
            public void onRejected(Rejection rejection) {
                String name = rejection.packetName();
                if (name != null) {
                    of(rejection.apid()).names.add(name);
                }
            }
        }));
    }

    @Override
    public boolean needsDecoder() {
        return false;
    }

    /** Sees packets as they came, before any are joined. */
    private final class Measuring extends ForwardingSink {
        private final Origin next = new Origin();

        Measuring(PacketSink dispatcher) {
            super(dispatcher);
        }

        @Override
        public void origin(Origin origin) {
            next.copyFrom(origin);
            super.origin(origin);
        }

        @Override
        public void accept(byte[] bytes, int offset, int length) {
            Entry entry = of(next.apidOf(bytes, offset));
            entry.gaps.note(bytes, offset, next, 0);
            entry.least = Math.min(entry.least, length);
            entry.most = Math.max(entry.most, length);
            super.accept(bytes, offset, length);
        }
    }
}
