package io.apidae.formats.select;

import io.apidae.runtime.Column;
import io.apidae.runtime.Fault;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Shows a handler only some fields of each packet, and no packet that has none of them. */
public final class SelectedFields implements PacketHandler {
    private final Map<String, Column> columns = new HashMap<>();
    private final Map<String, View> views = new HashMap<>();
    private final PacketHandler next;

    public SelectedFields(List<Column> packets, PacketHandler next) {
        this.next = next;
        packets.forEach(packet -> columns.put(packet.name(), packet));
    }

    /** Returns the columns that some others name, with their own types and in their own order, which is that of a visit. */
    public static List<Column> within(List<Column> all, List<Column> chosen) {
        Map<String, Column> wanted = new HashMap<>();
        chosen.forEach(column -> wanted.put(column.name(), column));
        return all.stream()
                .filter(column -> wanted.containsKey(column.name()))
                .map(column -> column.with(within(
                        column.children(),
                        Objects.requireNonNull(wanted.get(column.name())).children())))
                .toList();
    }

    @Override
    public void onPacket(Packet packet) {
        View view = views.get(packet.packetName());
        if (view == null && columns.containsKey(packet.packetName())) {
            view = new View(columns.get(packet.packetName()), packet.apid() < 0);
            views.put(packet.packetName(), view);
        }
        if (view != null) {
            next.onPacket(view.of(packet));
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        next.onRejected(rejection);
    }

    @Override
    public void onOrigin(Origin origin) {
        next.onOrigin(origin);
    }

    @Override
    public void onRecordHeader(Fields header) {
        next.onRecordHeader(header);
    }

    private static final class View extends Packet {
        private final String name;
        private final FieldFilter.Node kept;
        private Fields whole = (visitor, raw) -> {};

        View(Column packet, boolean headerless) {
            super(headerless);
            name = packet.name();
            kept = new FieldFilter.Node(packet, null);
        }

        View of(Packet packet) {
            whole = packet;
            pointAt(packet.packetBytes(), packet.packetOffset(), packet.packetLength());
            return this;
        }

        @Override
        public String packetName() {
            return name;
        }

        @Override
        public void visit(FieldVisitor visitor, boolean raw) {
            whole.visit(new FieldFilter(kept, visitor), raw);
        }

        /** The decoder behind it has checked the packet. */
        @Override
        protected boolean check(Fault found) {
            return true;
        }
    }
}
