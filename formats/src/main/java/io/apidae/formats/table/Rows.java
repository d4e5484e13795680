package io.apidae.formats.table;

import io.apidae.formats.encode.Reasons;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Column;
import io.apidae.runtime.Column.Kind;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of one table, which are those that every row has, the packet's own, and where it came from. */
final class Rows {
    private static final int APID_BITS = 11;
    private static final int SEQUENCE_BITS = 14;

    /** What stands for a packet's fields in the table of rejections. */
    static final Column REJECTION = Column.of("rejected", Kind.STRUCT, 0)
            .with(List.of(
                    Column.of("packet", Kind.LABEL, 0),
                    Column.of("status", Kind.LABEL, 0),
                    Column.of("reason", Kind.TEXT, 0),
                    Column.of("data", Kind.BYTES, 0)));

    private final String apidName;
    private final String sequenceName;
    private final String recordName;
    private final String spacecraftName;
    private final String channelName;
    private final String replayName;
    private final String unconfirmedName;
    private final boolean framed;
    private final Column columns;

    Rows(Column packet, @Nullable Column recordHeader, boolean framed) {
        this.framed = framed;
        apidName = unused("_apid", packet);
        sequenceName = unused("_sequence", packet);
        recordName = unused("_record", packet);
        spacecraftName = unused("_spacecraft", packet);
        channelName = unused("_channel", packet);
        replayName = unused("_replay", packet);
        unconfirmedName = unused("_unconfirmed", packet);
        List<Column> all = new ArrayList<>();
        all.add(Column.of(apidName, Kind.UNSIGNED, APID_BITS));
        all.add(Column.of(sequenceName, Kind.UNSIGNED, SEQUENCE_BITS));
        if (recordHeader != null) {
            all.add(Column.of(recordName, Kind.STRUCT, 0).with(recordHeader.children()));
        }
        all.addAll(packet.children());
        if (framed) {
            all.add(Column.of(spacecraftName, Kind.UNSIGNED, Short.SIZE));
            all.add(Column.of(channelName, Kind.UNSIGNED, Byte.SIZE));
            all.add(Column.of(replayName, Kind.BOOL, 0));
        }
        all.add(Column.of(unconfirmedName, Kind.BOOL, 0));
        columns = packet.with(all);
    }

    Column columns() {
        return columns;
    }

    Fields row(int apid, int sequence, @Nullable Fields recordHeader, Fields packet, Origin origin) {
        return (visitor, raw) -> {
            if (apid != PrimaryHeader.ABSENT) {
                visitor.integer(apidName, apid);
                visitor.integer(sequenceName, sequence);
            }
            if (recordHeader != null) {
                visitor.beginStruct(recordName);
                recordHeader.visit(visitor, raw);
                visitor.endStruct();
            }
            packet.visit(visitor, raw);
            if (framed) {
                visitor.integer(spacecraftName, origin.spacecraft());
                visitor.integer(channelName, origin.channel());
                visitor.bool(replayName, origin.isReplay());
            }
            visitor.bool(unconfirmedName, !origin.isConfirmed());
        };
    }

    static Fields fieldsOf(Rejection rejection, Origin origin) {
        return (visitor, raw) -> {
            if (rejection.packetName() != null) {
                visitor.label("packet", rejection.packetName(), 0);
            }
            visitor.label("status", rejection.status().label(), 0);
            byte[] reason = Reasons.of(rejection, origin).getBytes(StandardCharsets.UTF_8);
            if (reason.length > 0) {
                visitor.text("reason", new ByteRun().wrap(reason, 0, 0, 8 * reason.length), StandardCharsets.UTF_8);
            }
            visitor.bytes("data", rejection.bytes());
        };
    }

    /** Databases ignore case. */
    private static String unused(String name, Column packet) {
        boolean taken =
                packet.children().stream().anyMatch(field -> field.name().equalsIgnoreCase(name));
        return taken ? unused("_" + name, packet) : name;
    }
}
