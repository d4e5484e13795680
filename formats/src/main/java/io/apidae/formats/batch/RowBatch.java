package io.apidae.formats.batch;

import io.apidae.formats.limits.LimitCheck;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some rows of one type, column by column. */
public final class RowBatch {
    private final RowLayout layout;
    private final ColumnVector root;
    private final ColumnVector fields;
    private final ColumnVector apids;
    private final ColumnVector sequences;
    private final ColumnVector unconfirmed;
    private final int vectors;
    private @Nullable Object reader;

    /** Makes an empty one. */
    public RowBatch(RowLayout layout) {
        this.layout = layout;
        root = ColumnVector.of(layout.all, layout.chosen);
        fields = part(RowLayout.FIELDS);
        apids = part(RowLayout.APID);
        sequences = part(RowLayout.SEQUENCE);
        unconfirmed = part(RowLayout.UNCONFIRMED);
        vectors = count(root);
    }

    private static int count(ColumnVector vector) {
        int count = 1;
        for (ColumnVector child : vector.children()) {
            count += count(child);
        }
        return count;
    }

    /** Returns the type of its rows. */
    public RowLayout layout() {
        return layout;
    }

    /** Returns the number of whole rows. */
    public int rows() {
        return root.size();
    }

    /** Returns about how many bytes its rows take. */
    public long weight() {
        return root.weight();
    }

    /** Returns the bytes that it has set aside for values. */
    public long capacity() {
        return root.capacity();
    }

    /** Returns about how much memory it takes when it is empty and has a reader. */
    public long overhead() {
        return 256L * vectors;
    }

    /** Returns the columns of a table, in which the packet's fields stand among the others. */
    public List<ColumnVector> columns() {
        return root.children().stream()
                .flatMap(each -> each.equals(fields) ? each.children().stream() : Stream.of(each))
                .toList();
    }

    /** Returns the table as a struct, named after the packet. */
    public Column table() {
        return root.column().with(columns().stream().map(ColumnVector::column).toList());
    }

    /** Returns the packet's own fields, as a struct. */
    public ColumnVector fields() {
        return fields;
    }

    /** Returns the APID, count, record header, fields, spacecraft, channel, replay flag, MAP, unconfirmed mark and broken limits, or null for one that these rows lack. */
    public @Nullable ColumnVector envelope(int place) {
        return root.field(place);
    }

    /** Returns what a format reads this batch through, which is made once. */
    public <T> T reader(Class<T> type, Function<RowBatch, T> maker) {
        if (reader == null) {
            reader = maker.apply(this);
        }
        return type.cast(reader);
    }

    /** Adds the row of a packet. */
    public void add(Packet packet, @Nullable Fields recordHeader, Origin origin, boolean raw) {
        packet.appendTo(fields().putStruct(), raw);
        if (layout.limits != null) {
            addLimits(layout.limits.brokenIn(packet));
        }
        finishRow(packet.apid(), packet.sequenceCount(), recordHeader, origin, raw);
    }

    private void addLimits(List<LimitCheck.Field> broken) {
        ColumnVector entries = part(RowLayout.LIMITS).putList(broken.size());
        for (int i = 0; i < broken.size(); i++) {
            LimitCheck.Field field = broken.get(i);
            entries.putStruct().children().get(0).putLabel(field.path, 0, false);
            entries.children()
                    .get(1)
                    .putLabel(field.invalid > 0 ? "invalid" : field.alarms > 0 ? "alarm" : "warning", 0, false);
        }
    }

    /** Adds the row of a rejection. */
    public void add(Rejection rejection, @Nullable Fields recordHeader, Origin origin, boolean raw) {
        List<ColumnVector> own = fields().putStruct().children();
        if (rejection.packetName() == null) {
            own.get(0).putAbsent();
        } else {
            own.get(0).putLabel(rejection.packetName(), 0, false);
        }
        own.get(1).putLabel(rejection.status().label(), 0, false);
        byte[] reason = reason(rejection, origin).getBytes(StandardCharsets.UTF_8);
        if (reason.length == 0) {
            own.get(2).putAbsent();
        } else {
            own.get(2).putBytes(reason, 0, reason.length);
        }
        own.get(3).putBytes(rejection.bytes());
        // A group is found broken only by a later packet, whose header is not the group's.
        finishRow(
                rejection.apid(),
                rejection.sequenceCount(),
                rejection.status() == Status.BROKEN_GROUP ? null : recordHeader,
                origin,
                raw);
    }

    /** Returns the cause and, for a damaged packet, where in the input to look for it. */
    private static String reason(Rejection rejection, Origin origin) {
        if (rejection.status() == Status.UNMATCHED || origin.inputOffset() == Origin.UNKNOWN) {
            return rejection.reason();
        }
        return rejection.reason() + "; it begins " + (origin.spacecraft() == Origin.UNKNOWN ? "" : "in the frame ")
                + "at offset " + origin.inputOffset() + " of the input";
    }

    private void finishRow(int apid, int sequence, @Nullable Fields recordHeader, Origin origin, boolean raw) {
        put(apids, apid != PrimaryHeader.ABSENT, apid);
        put(sequences, apid != PrimaryHeader.ABSENT, sequence);
        ColumnVector header = root.field(RowLayout.RECORD);
        if (header != null && recordHeader != null) {
            recordHeader.appendTo(header.putStruct(), raw);
        } else if (header != null) {
            header.putAbsent();
        }
        if (root.field(RowLayout.SPACECRAFT) != null) {
            put(part(RowLayout.SPACECRAFT), origin.spacecraft() != Origin.UNKNOWN, origin.spacecraft());
            put(part(RowLayout.CHANNEL), origin.spacecraft() != Origin.UNKNOWN, origin.channel());
            part(RowLayout.REPLAY).putInt(origin.isReplay() ? 1 : 0);
        }
        if (root.field(RowLayout.MAP) != null) {
            put(part(RowLayout.MAP), origin.map() != Origin.UNKNOWN, origin.map());
        }
        unconfirmed.putInt(origin.isConfirmed() ? 0 : 1);
        root.putStruct();
    }

    private static void put(ColumnVector vector, boolean isPresent, int value) {
        if (isPresent) {
            vector.putInt(value);
        } else {
            vector.putAbsent();
        }
    }

    private ColumnVector part(int place) {
        return Objects.requireNonNull(root.field(place));
    }

    /** Forgets its rows, and keeps their memory. */
    public void clear() {
        root.clear();
    }
}
