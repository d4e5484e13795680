package io.apidae.spark;

import io.apidae.reader.decode.Count;
import io.apidae.reader.decode.SplitReading;
import io.apidae.reader.message.IoFailure;
import io.apidae.spark.files.Archive;
import io.apidae.spark.options.Request;
import io.apidae.spark.rows.BatchTable;
import io.apidae.spark.rows.Bounds;
import io.apidae.spark.rows.Columns;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Reads one task's splits, on an executor. */
final class TaskReader implements PartitionReader<ColumnarBatch> {
    private static final Logger LOG = LoggerFactory.getLogger("io.apidae");

    /** All that an executor needs. */
    record Factory(
            Request request,
            StructType wanted,
            Bounds bounds,
            boolean ignoresCorruptFiles,
            Broadcast<SerializableConfiguration> hadoop)
            implements PartitionReaderFactory {
        private static final long serialVersionUID = 1;

        @Override
        public boolean supportColumnarReads(InputPartition task) {
            return true;
        }

        @Override
        public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition task) {
            return new TaskReader(this, (Archive.Task) task);
        }

        @Override
        public PartitionReader<InternalRow> createReader(InputPartition task) {
            throw new UnsupportedOperationException("only batches are read");
        }
    }

    private final Factory job;
    private final boolean isStrict;
    private final BatchTable table;
    private final Deque<Archive.Piece> pieces;
    private final Map<String, Long> counts = new HashMap<>();
    private @Nullable SplitReading reading;
    private @Nullable ColumnarBatch batch;

    private TaskReader(Factory job, Archive.Task task) {
        this.job = job;
        isStrict = job.request.options().flag("strict");
        table = new BatchTable(new Columns(job.request), job.wanted, job.bounds);
        pieces = new ArrayDeque<>(task.pieces());
    }

    @Override
    public boolean next() throws IOException {
        table.clear();
        while (table.isEmpty() && !pieces.isEmpty()) {
            Archive.Piece piece = pieces.getFirst();
            try {
                fill(piece);
            } catch (IoFailure e) {
                String problem = piece.path() + ": " + e.getMessage();
                if (isStrict || !job.ignoresCorruptFiles) {
                    throw new IOException(
                            problem + (isStrict ? "" : "; the option ignoreCorruptFiles passes over such a file"), e);
                }
                LOG.warn("{}; it is passed over", problem);
                counts.merge(CountMetric.FILES_UNREAD, piece.split().start() == 0 ? 1L : 0, Long::sum);
                endPiece();
            }
        }
        batch = table.seal();
        return !table.isEmpty();
    }

    private void fill(Archive.Piece piece) throws IOException {
        SplitReading current = reading;
        if (current == null) {
            table.beginFile(piece.path());
            current = new SplitReading(
                    job.request::newDecoding,
                    offset -> open(piece.path(), offset),
                    piece.split(),
                    table,
                    message -> tell(piece, message));
            reading = current;
        }
        if (!current.fill()) {
            account(piece, current);
            endPiece();
        }
    }

    private InputStream open(String name, long offset) throws IOException {
        Path path = new Path(name);
        FileSystem files = path.getFileSystem(job.hadoop.value().value());
        // Hadoop cannot name the checksums of a file that has a colon.
        FSDataInputStream in = (files instanceof ChecksumFileSystem checked
                                && path.getName().contains(":")
                        ? checked.getRawFileSystem()
                        : files)
                .open(path);
        try {
            in.seek(offset);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return in;
    }

    private static void tell(Archive.Piece piece, String message) {
        LOG.atLevel(message.startsWith("warning: ") ? Level.WARN : Level.DEBUG).log("{}: {}", piece.path(), message);
    }

    private void account(Archive.Piece piece, SplitReading ended) throws IOException {
        ended.counts().forEach((count, value) -> counts.merge(count.toString(), value, Long::sum));
        counts.merge(CountMetric.FILES_DAMAGED, ended.isInputDamaged() ? 1L : 0, Long::sum);
        StringJoiner damage = new StringJoiner(", ");
        Count.DAMAGE.stream()
                .filter(count -> ended.counts().getOrDefault(count, 0L) > 0)
                .forEach(count -> damage.add(count + " " + ended.counts().get(count)));
        if (ended.isInputDamaged()) {
            damage.add("its compression is broken");
        }
        if (damage.length() > 0) {
            String problem = piece.path() + " is damaged in bytes "
                    + piece.split().start() + " to " + piece.split().end() + ": " + damage;
            if (isStrict) {
                throw new IOException(problem);
            }
            LOG.warn(problem);
        }
    }

    private void endPiece() {
        close();
        pieces.removeFirst();
    }

    @Override
    public ColumnarBatch get() {
        return Objects.requireNonNull(batch);
    }

    @Override
    public CustomTaskMetric[] currentMetricsValues() {
        return counts.entrySet().stream()
                .map(count -> new CountMetric.Share(count.getKey(), count.getValue()))
                .toArray(CustomTaskMetric[]::new);
    }

    @Override
    public void close() {
        if (reading != null) {
            reading.close();
        }
        reading = null;
    }
}
