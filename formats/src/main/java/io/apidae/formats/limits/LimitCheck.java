package io.apidae.formats.limits;

import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Severity;
import io.apidae.runtime.support.Conversions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Holds the values of one type of packet against their limits. It reads no other field, and allocates nothing per packet. */
public final class LimitCheck {
    /** A field that has limits, and how many values of the packet at hand break each. */
    public static final class Field {
        /** Its path, without subscripts. */
        public final String path;

        public int warnings;
        public int alarms;
        public int invalid;

        private final ColumnVector values;
        private final Column.Limits limits;

        private Field(String path, ColumnVector values, Column.Limits limits) {
            this.path = path;
            this.values = values;
            this.limits = limits;
        }

        private boolean isBroken() {
            warnings = 0;
            alarms = 0;
            invalid = 0;
            for (int i = 0; i < values.size(); i++) {
                Severity severity = Conversions.severity(
                        number(i),
                        limits.validLow(),
                        limits.validHigh(),
                        limits.alarmLow(),
                        limits.alarmHigh(),
                        limits.warningLow(),
                        limits.warningHigh());
                warnings += severity == Severity.WARNING ? 1 : 0;
                alarms += severity == Severity.ALARM ? 1 : 0;
                invalid += severity == Severity.INVALID ? 1 : 0;
            }
            return warnings + alarms + invalid > 0;
        }

        private double number(int index) {
            return switch (values.column().kind()) {
                case DOUBLE -> Double.longBitsToDouble(values.longs()[index]);
                case FLOAT -> Float.intBitsToFloat(values.ints()[index]);
                case LABEL -> (double) values.longs()[index];
                case UNSIGNED -> (double) values.integer(index) + (values.integer(index) < 0 ? 0x1p64 : 0);
                default -> (double) values.integer(index);
            };
        }
    }

    private final ColumnVector row;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> broken = new ArrayList<>();

    /** Takes the packet's converted columns. */
    public LimitCheck(Column packet) {
        row = ColumnVector.of(packet, limited(packet).orElse(packet.with(List.of())));
        row.children().forEach(field -> collect(field.column().name(), field));
    }

    private static Optional<Column> limited(Column column) {
        if (column.isLeaf()) {
            return column.limits() != null && column.kind() != Column.Kind.TIME
                    ? Optional.of(column)
                    : Optional.empty();
        }
        List<Column> children = new ArrayList<>();
        for (Column child : column.children()) {
            limited(child).ifPresent(children::add);
        }
        return children.isEmpty() ? Optional.empty() : Optional.of(column.with(children));
    }

    private void collect(String path, ColumnVector vector) {
        Column column = vector.column();
        if (column.isLeaf()) {
            fields.add(new Field(path, vector, Objects.requireNonNull(column.limits())));
        }
        vector.children()
                .forEach(child -> collect(
                        column.kind() == Column.Kind.LIST
                                ? path
                                : path + "." + child.column().name(),
                        child));
    }

    /** Returns the fields of a packet that are outside their limits. The list is valid until the next call. */
    public List<Field> brokenIn(Packet packet) {
        if (!fields.isEmpty()) {
            broken.clear();
            row.clear();
            packet.appendTo(row.putStruct(), false);
            for (int i = 0; i < fields.size(); i++) {
                if (fields.get(i).isBroken()) {
                    broken.add(fields.get(i));
                }
            }
        }
        return broken;
    }
}
