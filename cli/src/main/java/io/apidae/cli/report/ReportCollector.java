package io.apidae.cli.report;

import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Output;
import io.apidae.reader.input.Inventory;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Hands each packet to all that gather something from it. */
final class ReportCollector implements Output, PacketHandler {
    final Products products;
    final Gaps gaps = new Gaps();
    final Rejections rejections = new Rejections();
    final Housekeeping housekeeping = new Housekeeping();
    final Gallery gallery = new Gallery(gaps);
    double earliest = Double.POSITIVE_INFINITY;
    double latest = Double.NEGATIVE_INFINITY;

    private final Map<String, PacketLayout> layouts = new HashMap<>();
    private final Map<String, PacketTaps> types = new HashMap<>();
    private final FieldChoice fields;
    private Origin origin = new Origin();
    private final FieldWalk walk = new FieldWalk();

    ReportCollector(MissionLayout mission, FieldChoice fields, Inventory inventory) {
        this.fields = fields;
        products = new Products(inventory);
        mission.packets().forEach(packet -> layouts.put(packet.name(), packet));
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return gaps.ahead(mission.dispatcher(this));
    }

    @Override
    public void onOrigin(Origin next) {
        origin = next;
    }

    @Override
    public void onPacket(Packet packet) {
        PacketTaps type = types.get(packet.packetName());
        if (type == null) {
            type = new PacketTaps(Objects.requireNonNull(layouts.get(packet.packetName())), fields);
            housekeeping.follow(type);
            gallery.follow(type);
            types.put(packet.packetName(), type);
        }
        gaps.name(packet.apid(), packet.packetName());
        gallery.nextPacket();
        double time = type.read(packet, walk);
        if (!Double.isNaN(time)) {
            products.note(origin.inputOffset(), Math.round(time * 1e6) * 1000);
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        gaps.rejected(rejection);
        rejections.add(rejection);
    }

    @Override
    public boolean needsDecoder() {
        return true;
    }
}
