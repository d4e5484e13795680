package io.apidae.cli.column;

import io.apidae.cli.column.Column.Kind;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import java.util.List;

/** Works out the columns of a layout. It mirrors the generator's choice of a visitor's method for each field. */
public final class Columns {
    private Columns() {}

    /** Returns a struct for each type of packet that can be decoded, under its name and in the descriptor's order. */
    public static List<Column> ofPackets(MissionLayout mission, boolean raw) {
        return mission.packets().stream()
                .filter(packet -> packet.definition().unsupported() == null)
                .map(packet -> of(packet.name(), packet.body(), raw))
                .toList();
    }

    /** Returns the column of a struct. */
    public static Column of(String name, StructLayout struct, boolean raw) {
        return Column.struct(
                name, struct.members().stream().map(member -> of(member, raw)).toList());
    }

    private static Column of(Member member, boolean raw) {
        Column column = element(member, raw);
        for (int i = member.counts().size() - 1; i >= 0; i--) {
            int length = member.counts().get(i) instanceof Term.Whole whole ? (int) whole.value() : Column.VARIABLE;
            column = new Column(member.name(), Kind.LIST, length, "", List.of(column));
        }
        return column;
    }

    private static Column element(Member member, boolean raw) {
        String name = member.name();
        Storage storage = member.storage();
        if (storage instanceof Storage.Nested nested) {
            return of(name, nested.struct(), raw);
        } else if (storage instanceof Storage.Run run) {
            return Column.of(name, run.text() == null ? Kind.BYTES : Kind.TEXT, 0);
        } else if (storage instanceof Storage.Time) {
            return Column.of(name, Kind.TIME, 0);
        }
        Member.Reading reading = member.reading();
        boolean flag =
                storage instanceof Storage.Numeric numeric && numeric.type().kind() == NumberType.Kind.BOOL;
        boolean converted = reading.labels() != null || reading.conversion() != null || reading.epoch() != null;
        Column column;
        if (!raw && reading.labels() != null) {
            column = Column.of(name, Kind.LABEL, 0);
        } else if (!raw && reading.epoch() != null) {
            return Column.of(name, Kind.TIME, 0);
        } else if (flag && (!raw || (!converted && member.element().minBits() <= 1))) {
            column = Column.of(name, Kind.BOOL, 0);
        } else if (!raw && converted) {
            column = Column.of(name, Kind.DOUBLE, 0);
        } else {
            column = storage instanceof Storage.Numeric numeric
                    ? stored(name, numeric.type())
                    : computed(name, ((Storage.Computed) storage).value().type());
        }
        // A unit is that of the converted value.
        String unit = raw && reading.conversion() != null
                ? ""
                : member.definition().calibration().unit();
        return new Column(name, column.kind(), column.size(), unit, List.of());
    }

    private static Column stored(String name, NumberType type) {
        if (type.isReal()) {
            boolean single = type.kind() == NumberType.Kind.FLOAT && type.bits() <= Float.SIZE;
            return Column.of(name, single ? Kind.FLOAT : Kind.DOUBLE, 0);
        }
        Range range = type.range();
        return range.low().signum() < 0
                ? Column.of(name, Kind.SIGNED, type.bits())
                : Column.of(name, Kind.UNSIGNED, range.high().bitLength());
    }

    private static Column computed(String name, Term.Type type) {
        return switch (type) {
            case BOOL -> Column.of(name, Kind.BOOL, 0);
            case INT -> Column.of(name, Kind.SIGNED, Long.SIZE);
            case UINT64 -> Column.of(name, Kind.UNSIGNED, Long.SIZE);
            case REAL -> Column.of(name, Kind.DOUBLE, 0);
        };
    }
}
