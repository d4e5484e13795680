package io.apidae.cli.report;

import io.apidae.runtime.Packet;
import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import java.util.ArrayList;
import java.util.List;

/** The packets of one layout, and who wants which of their fields. */
final class PacketTaps {
    /** Told when a packet's values have all been given to the taps. */
    interface Listener {
        /** The number counts this type's good packets from 1. The time is NaN if the packet has none. */
        void endPacket(Packet packet, long number, double time);
    }

    final PacketLayout layout;
    private final FieldChoice fields;
    private final FieldWalk.Node root = new FieldWalk.Node();
    private final List<Listener> listeners = new ArrayList<>();
    private long packets;
    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;

    PacketTaps(PacketLayout layout, FieldChoice fields) {
        this.layout = layout;
        this.fields = fields;
    }

    /** Whether the user has not left a field out. */
    boolean shows(FieldPath path) {
        return fields.isUsual() || asksFor(path);
    }

    /** Whether the user has named a field. */
    boolean asksFor(FieldPath path) {
        return fields.names(layout.name(), path);
    }

    void tap(FieldPath path, FieldWalk.Tap tap) {
        FieldWalk.Node node = root;
        for (Member member : path.members()) {
            node = node.child(member.name());
        }
        node.add(tap);
    }

    void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Returns the packet's time. */
    double read(Packet packet, FieldWalk walk) {
        double time = walk.through(packet, root);
        packets++;
        earliest = Math.min(earliest, time); // NaN from the first packet that has no time
        latest = Math.max(latest, time);
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).endPacket(packet, packets, time);
        }
        return time;
    }

    long packets() {
        return packets;
    }

    /** Whether time can be an axis: every packet has one, and it moves. */
    boolean isTimed() {
        return latest > earliest || (packets == 1 && !Double.isNaN(latest));
    }

    double earliest() {
        return earliest;
    }
}
