package io.apidae.spark.rows;

import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.Packet;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Reads one time of a packet, and no other field, to hold it against a span. */
final class TimeFilter {
    private final ColumnVector root;
    private final ColumnVector leaf;
    private final long[] span;
    private final boolean isRaw;
    private final boolean hasNanos;

    TimeFilter(Columns columns, List<String> path, long[] span) {
        this.span = span;
        isRaw = columns.request.isRaw();
        hasNanos = columns.request.hasNanos();
        DataType type = DataTypes.TimestampType;
        for (int i = path.size() - 1; i >= 0; i--) {
            type = new StructType().add(path.get(i), type);
        }
        root = ColumnVector.of(columns.packet, Columns.prune(columns.packet, type));
        ColumnVector inner = root;
        for (String name : path) {
            inner = BatchVector.child(inner, name);
        }
        leaf = inner;
    }

    boolean passes(Packet packet) {
        root.clear();
        packet.appendTo(root.putStruct(), isRaw);
        if (leaf.size() == 0) {
            return false;
        }
        long ticks = BatchVector.ticks(leaf.longs()[0], leaf.nano(0), hasNanos);
        return ticks >= span[0] && ticks <= span[1];
    }
}
