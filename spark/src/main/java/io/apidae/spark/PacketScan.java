package io.apidae.spark;

import io.apidae.spark.files.Archive;
import io.apidae.spark.files.FileLog;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.streaming.MicroBatchStream;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** One query's reading of a table, at once or as a stream. */
final class PacketScan implements Scan, Batch {
    private final Archive archive;
    private final TaskReader.Factory readers;
    private final String description;
    private InputPartition @Nullable [] tasks;

    PacketScan(Archive archive, TaskReader.Factory readers, String description) {
        this.archive = archive;
        this.readers = readers;
        this.description = description;
    }

    @Override
    public StructType readSchema() {
        return readers.wanted();
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public ColumnarSupportMode columnarSupportMode() {
        return ColumnarSupportMode.SUPPORTED;
    }

    @Override
    public CustomMetric[] supportedCustomMetrics() {
        return CountMetric.NAMES.stream().map(CountMetric::new).toArray(CustomMetric[]::new);
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        if (tasks == null) {
            tasks = archive.share(archive.list(false));
        }
        return tasks;
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return readers;
    }

    @Override
    public MicroBatchStream toMicroBatchStream(String checkpoint) {
        return new PassStream(archive, new FileLog(checkpoint, archive.hadoop()), readers);
    }
}
