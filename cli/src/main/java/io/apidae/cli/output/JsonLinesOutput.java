package io.apidae.cli.output;

import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object a line, for each packet, joined message or rejection. */
final class JsonLinesOutput implements Output, PacketHandler {
    private final Destination destination;
    private final ApidSet apids;
    private final boolean raw;
    private final OutputBuffer lines = new OutputBuffer();
    private final JsonFields line = new JsonFields(lines);

    /** The latest record header, as JSON; empty on a link that has none. */
    private final OutputBuffer recordHeader = new OutputBuffer();

    private final JsonFields recordFields = new JsonFields(recordHeader);

    private Origin origin = new Origin();

    JsonLinesOutput(Destination destination, OutputOptions options) {
        this.destination = destination;
        this.apids = options.apids();
        this.raw = options.raw();
    }

    /** Every packet is decoded, whatever {@code --apid} keeps, since conversions may read packets of other APIDs. */
    @Override
    public PacketSink sinkFor(Mission mission) {
        return mission.dispatcher(this);
    }

    @Override
    public boolean needsDecoder() {
        return true;
    }

    @Override
    public void onOrigin(Origin next) {
        origin = next;
    }

    @Override
    public void onRecordHeader(Fields header) {
        recordHeader.size = 0;
        recordFields.beginObject();
        header.visit(recordFields, raw);
        recordFields.endStruct();
    }

    @Override
    public void onPacket(Packet packet) {
        if (apids.contains(packet.apid())) {
            begin(packet.packetName(), packet.apid(), packet.sequenceCount(), Status.OK);
            line.beginStruct("fields");
            packet.visit(line, raw);
            line.endStruct();
            end(Status.OK);
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        if (apids.contains(rejection.apid())) {
            begin(rejection.packetName(), rejection.apid(), rejection.sequenceCount(), rejection.status());
            String reason = Reasons.of(rejection, origin);
            if (!reason.isEmpty()) {
                line.string("reason", reason);
            }
            line.bytes("data", rejection.bytes());
            end(rejection.status());
        }
    }

    @Override
    public void flush() {
        lines.drain(destination);
    }

    @Override
    public void close() {
        try (destination) {
            flush();
        }
    }

    private void begin(@Nullable String name, int apid, int sequence, Status status) {
        line.beginObject();
        line.word("packet", name);
        line.integer("apid", apid);
        line.integer("sequence", sequence);
        line.word("status", status.label());
    }

    private void end(Status status) {
        // A group is found broken only by a later packet, whose header is not the group's.
        if (recordHeader.size > 0 && status != Status.BROKEN_GROUP) {
            line.json("record", recordHeader);
        }
        if (origin.spacecraft() != Origin.UNKNOWN) {
            line.integer("spacecraft", origin.spacecraft());
            line.integer("channel", origin.channel());
        }
        if (origin.isReplay()) {
            line.bool("replay", true);
        }
        if (!origin.isConfirmed()) {
            line.bool("unconfirmed", true);
        }
        line.endStruct();
        lines.put('\n');
        lines.drainIfFull(destination);
    }
}
