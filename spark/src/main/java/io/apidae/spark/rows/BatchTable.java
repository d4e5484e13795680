package io.apidae.spark.rows;

import io.apidae.formats.batch.RowBatch;
import io.apidae.reader.decode.SplitReading;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Gathers the packets that pass a query's bounds, and gives Spark the columns that it asked for. */
public final class BatchTable implements SplitReading.Table {
    private static final int MOST_ROWS = 512;
    private static final long MOST_WEIGHT = 2 << 20;

    private final @Nullable String packetName;
    private final boolean isRaw;
    private final boolean[] apids;
    private final boolean hasOffsets;
    private final TimeFilter[] times;
    private final RowBatch rows;
    private final ColumnVector offsets =
            ColumnVector.of(Column.of("", Column.Kind.SIGNED, Long.SIZE), Column.of("", Column.Kind.SIGNED, Long.SIZE));

    /** Null unless it is wanted: while Spark knows of only one kind of vector, the JIT always inlines its getters. */
    private final @Nullable ConstantColumnVector file;

    private final List<BatchVector> vectors = new ArrayList<>();
    private final ColumnarBatch batch;
    private Origin origin = new Origin();
    private @Nullable Fields recordHeader;

    public BatchTable(Columns columns, StructType wanted, Bounds bounds) {
        packetName = columns.request.packet();
        isRaw = columns.request.isRaw();
        apids = bounds.apids;
        List<String> names = List.of(wanted.fieldNames());
        hasOffsets = names.contains(columns.offset);
        file = names.contains(columns.file) ? new ConstantColumnVector(1, DataTypes.StringType) : null;
        times = bounds.times.entrySet().stream()
                .map(each -> new TimeFilter(columns, each.getKey(), each.getValue()))
                .toArray(TimeFilter[]::new);
        rows = columns.newBatch(wanted);
        batch = new ColumnarBatch(Stream.of(wanted.fields())
                .map(field -> field.name().equals(columns.file) ? file : vector(field, columns))
                .toArray(org.apache.spark.sql.vectorized.ColumnVector[]::new));
    }

    private BatchVector vector(StructField field, Columns columns) {
        Integer place = columns.envelope.get(field.name());
        ColumnVector source = place != null
                ? Objects.requireNonNull(rows.envelope(place))
                : field.name().equals(columns.offset) ? offsets : BatchVector.child(rows.fields(), field.name());
        BatchVector vector = new BatchVector(field.dataType(), source);
        vectors.add(vector);
        return vector;
    }

    public void beginFile(String name) {
        if (file != null) {
            file.setUtf8String(UTF8String.fromString(name));
        }
        recordHeader = null;
    }

    public boolean isEmpty() {
        return rows.rows() == 0;
    }

    /** Returns the rows, which are valid until the table is cleared. Call it once for each filling. */
    public ColumnarBatch seal() {
        vectors.forEach(vector -> vector.update(rows.rows(), null));
        batch.setNumRows(rows.rows());
        return batch;
    }

    @Override
    public @Nullable String packetName() {
        return packetName;
    }

    @Override
    public boolean isFull() {
        return rows.rows() >= MOST_ROWS || rows.weight() >= MOST_WEIGHT;
    }

    @Override
    public void clear() {
        rows.clear();
        offsets.clear();
    }

    @Override
    public void onOrigin(Origin next) {
        origin = next;
    }

    @Override
    public void onRecordHeader(Fields header) {
        recordHeader = header;
    }

    @Override
    public void onPacket(Packet packet) {
        boolean passes = apids[PrimaryHeader.slot(packet.apid())];
        for (TimeFilter time : times) {
            passes = passes && time.passes(packet);
        }
        if (passes) {
            rows.add(packet, recordHeader, origin, isRaw);
            addOffset();
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        if (apids[PrimaryHeader.slot(rejection.apid())]) {
            rows.add(rejection, recordHeader, origin, isRaw);
            addOffset();
        }
    }

    private void addOffset() {
        if (hasOffsets) {
            offsets.putLong(origin.inputOffset());
        }
    }
}
