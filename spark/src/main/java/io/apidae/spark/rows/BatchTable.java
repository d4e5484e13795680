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
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Gathers the packets that pass a query's bounds, and gives Spark the columns that it asked for. */
public final class BatchTable implements SplitReading.Table {
    private static final int MOST_ROWS = 512;
    private static final long MOST_WEIGHT = 2 << 20;

    private final @Nullable String packetName;
    private final boolean isRaw;
    private final boolean[] apids;
    private final boolean hasFiles;
    private final boolean hasOffsets;
    private final TimeFilter[] times;
    private final RowBatch rows;
    private final ColumnVector files = vectorOf(Column.of("", Column.Kind.LABEL, 0));
    private final ColumnVector offsets = vectorOf(Column.of("", Column.Kind.SIGNED, Long.SIZE));
    private final List<BatchVector> vectors;
    private final ColumnarBatch batch;
    private String file = "";
    private Origin origin = new Origin();
    private @Nullable Fields recordHeader;

    public BatchTable(Columns columns, StructType wanted, Bounds bounds) {
        packetName = columns.request.packet();
        isRaw = columns.request.isRaw();
        apids = bounds.apids;
        List<String> names = List.of(wanted.fieldNames());
        hasOffsets = names.contains(columns.offset);
        hasFiles = names.contains(columns.file);
        times = bounds.times.entrySet().stream()
                .map(each -> new TimeFilter(columns, each.getKey(), each.getValue()))
                .toArray(TimeFilter[]::new);
        rows = columns.newBatch(wanted);
        // Even the file is a BatchVector: with a second kind, the JIT often fails to inline their getters.
        vectors = Stream.of(wanted.fields())
                .map(field -> new BatchVector(field.dataType(), source(field.name(), columns)))
                .toList();
        batch = new ColumnarBatch(vectors.toArray(BatchVector[]::new));
    }

    private static ColumnVector vectorOf(Column column) {
        return ColumnVector.of(column, column);
    }

    private ColumnVector source(String name, Columns columns) {
        Integer place = columns.envelope.get(name);
        if (place != null) {
            return Objects.requireNonNull(rows.envelope(place));
        }
        return name.equals(columns.file)
                ? files
                : name.equals(columns.offset) ? offsets : BatchVector.child(rows.fields(), name);
    }

    /** Names the file of the rows that follow. A batch has the rows of only one. */
    public void beginFile(String name) {
        file = name;
        recordHeader = null;
    }

    public boolean isEmpty() {
        return rows.rows() == 0;
    }

    /** Returns the rows, which are valid until the table is cleared. Call it once for each filling. */
    public ColumnarBatch seal() {
        while (hasFiles && files.size() < rows.rows()) {
            files.putLabel(file, 0, false);
        }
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
        files.clear();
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
