package io.apidae.formats.batch;

import io.apidae.formats.limits.LimitCheck;
import io.apidae.runtime.Column;
import io.apidae.runtime.Column.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of one type's rows, which are those that every row has, the packet's own, and where it came from. */
public final class RowLayout {
    static final int APID = 0;
    static final int SEQUENCE = 1;
    static final int RECORD = 2;
    static final int FIELDS = 3;
    static final int SPACECRAFT = 4;
    static final int CHANNEL = 5;
    static final int REPLAY = 6;
    static final int MAP = 7;
    static final int UNCONFIRMED = 8;
    static final int LIMITS = 9;

    /** The number of places in a batch's envelope. */
    public static final int PLACES = 10;

    /** What stands for a packet's fields in the rows of rejections. */
    public static final Column REJECTION = Column.of("rejected", Kind.STRUCT, 0)
            .with(List.of(
                    Column.of("packet", Kind.LABEL, 0),
                    Column.of("status", Kind.LABEL, 0),
                    Column.of("reason", Kind.TEXT, 0),
                    Column.of("data", Kind.BYTES, 0)));

    private static final int APID_BITS = 11;
    private static final int SEQUENCE_BITS = 14;

    final Column all;
    final Column chosen;
    private final Column packet;

    /** Null unless its rows list the limits that they break. */
    final @Nullable LimitCheck limits;

    /** The batch that takes the next row, if one is begun. */
    @Nullable
    RowBatch filling;

    final Deque<RowBatch> spares = new ArrayDeque<>(2);

    /** Takes the packet's fields, those of them that are wanted, the record header if rows have one, and whether they come from frames, and from MAPs. */
    public RowLayout(
            Column packet,
            Column wanted,
            @Nullable Column recordHeader,
            boolean framed,
            boolean mapped,
            @Nullable LimitCheck limits) {
        this.limits = limits;
        this.packet = packet;
        Set<String> taken = new HashSet<>();
        wanted.children().forEach(field -> taken.add(field.name().toLowerCase(Locale.ROOT)));
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(unused("_apid", taken), Kind.UNSIGNED, APID_BITS),
                Column.of(unused("_sequence", taken), Kind.UNSIGNED, SEQUENCE_BITS),
                Column.of(unused("_record", taken), Kind.STRUCT, 0)
                        .with(recordHeader == null ? List.of() : recordHeader.children()),
                Column.of("", Kind.STRUCT, 0).with(packet.children()),
                Column.of(unused("_spacecraft", taken), Kind.UNSIGNED, Short.SIZE),
                Column.of(unused("_channel", taken), Kind.UNSIGNED, Byte.SIZE),
                Column.of(unused("_replay", taken), Kind.BOOL, 0),
                Column.of(unused("_map", taken), Kind.UNSIGNED, Byte.SIZE),
                Column.of(unused("_unconfirmed", taken), Kind.BOOL, 0),
                Column.of(unused("_limits", taken), Kind.LIST, Column.VARIABLE)
                        .with(List.of(Column.of(unused("_limits", taken), Kind.STRUCT, 0)
                                .with(List.of(
                                        Column.of("field", Kind.LABEL, 0), Column.of("severity", Kind.LABEL, 0)))))));
        all = packet.with(columns);
        columns.set(FIELDS, columns.get(FIELDS).with(wanted.children()));
        if (limits == null) {
            columns.remove(LIMITS);
        }
        if (!mapped) {
            columns.remove(MAP);
        }
        if (!framed) {
            columns.subList(SPACECRAFT, MAP).clear();
        }
        if (recordHeader == null) {
            columns.remove(RECORD);
        }
        chosen = packet.with(columns);
    }

    /** Tells whether a place in the envelope is that of the spacecraft, channel, replay flag or MAP. */
    public static boolean isSource(int place) {
        return place >= SPACECRAFT && place <= MAP;
    }

    /** Returns the packet's name. */
    public String name() {
        return packet.name();
    }

    /** Tells whether the rows are rejections, of any type. */
    public boolean isRejection() {
        return packet.equals(REJECTION);
    }

    /** Returns a name for a column beside others, which are given in lower case since databases ignore case. */
    public static String unused(String name, Set<String> taken) {
        return taken.contains(name) ? unused("_" + name, taken) : name;
    }
}
