package io.apidae.formats.json;

import io.apidae.formats.encode.Encoder;
import io.apidae.formats.encode.Reasons;
import io.apidae.reader.message.IoFailure;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object a line, for each packet, joined message or rejection. */
public final class JsonLinesEncoder implements Encoder {
    private static final int DRAIN_SIZE = 1 << 16;

    private final OutputStream out;
    private final String name;
    private final boolean raw;
    private final OutputBuffer lines = new OutputBuffer();
    private final JsonFields line = new JsonFields(lines);

    /** The latest record header, as JSON; empty on a link that has none. */
    private final OutputBuffer recordHeader = new OutputBuffer();

    private final JsonFields recordFields = new JsonFields(recordHeader);

    private Origin origin = new Origin();

    /** Makes an encoder into a stream, which messages call by this name. */
    public JsonLinesEncoder(OutputStream out, String name, boolean raw) {
        this.out = out;
        this.name = name;
        this.raw = raw;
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
        begin(packet.packetName(), packet.apid(), packet.sequenceCount(), Status.OK);
        line.beginStruct("fields");
        packet.visit(line, raw);
        line.endStruct();
        end(Status.OK);
    }

    @Override
    public void onRejected(Rejection rejection) {
        begin(rejection.packetName(), rejection.apid(), rejection.sequenceCount(), rejection.status());
        String reason = Reasons.of(rejection, origin);
        if (!reason.isEmpty()) {
            line.string("reason", reason);
        }
        line.bytes("data", rejection.bytes());
        end(rejection.status());
    }

    @Override
    public void flush() {
        drain();
        try {
            out.flush();
        } catch (IOException e) {
            throw IoFailure.cannot("write " + name, e);
        }
    }

    @Override
    public void finish() {
        flush();
    }

    @Override
    public void close() {
        try (out) {
            drain();
        } catch (IOException e) {
            throw IoFailure.cannot("write " + name, e);
        }
    }

    private void drain() {
        int length = lines.size;
        lines.size = 0; // First, so that closing does not repeat a write that failed.
        try {
            if (length > 0) {
                out.write(lines.bytes, 0, length);
            }
        } catch (IOException e) {
            throw IoFailure.cannot("write " + name, e);
        }
    }

    private void begin(@Nullable String packet, int apid, int sequence, Status status) {
        line.beginObject();
        line.word("packet", packet);
        if (apid == PrimaryHeader.ABSENT) {
            line.word("apid", null);
            line.word("sequence", null);
        } else {
            line.integer("apid", apid);
            line.integer("sequence", sequence);
        }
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
        if (lines.size >= DRAIN_SIZE) {
            drain();
        }
    }
}
