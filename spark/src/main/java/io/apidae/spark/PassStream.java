package io.apidae.spark;

import io.apidae.spark.files.Archive;
import io.apidae.spark.files.FileLog;
import io.apidae.spark.options.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.streaming.MicroBatchStream;
import org.apache.spark.sql.connector.read.streaming.Offset;
import org.apache.spark.sql.connector.read.streaming.ReadLimit;
import org.apache.spark.sql.connector.read.streaming.ReadMaxFiles;
import org.apache.spark.sql.connector.read.streaming.SupportsTriggerAvailableNow;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Takes each file of a folder once, as it arrives. */
final class PassStream implements MicroBatchStream, SupportsTriggerAvailableNow {
    private final Archive archive;
    private final FileLog log;
    private final TaskReader.Factory readers;
    private final Set<String> changed = new HashSet<>();
    private @Nullable List<Archive.Entry> available;

    private static final class BatchNumber extends Offset {
        private final long number;

        BatchNumber(long number) {
            this.number = number;
        }

        @Override
        public String json() {
            return Long.toString(number);
        }
    }

    PassStream(Archive archive, FileLog log, TaskReader.Factory readers) {
        this.archive = archive;
        this.log = log;
        this.readers = readers;
    }

    @Override
    public void prepareForTriggerAvailableNow() {
        available = archive.list(true);
    }

    @Override
    public ReadLimit getDefaultReadLimit() {
        Integer most = readers.request().options().number("maxFilesPerTrigger", 1, Integer.MAX_VALUE);
        return most == null ? ReadLimit.allAvailable() : ReadLimit.maxFiles(most);
    }

    @Override
    public Offset latestOffset(Offset start, ReadLimit limit) {
        // A batch may have been logged here, and the query stopped before Spark logged it too.
        if (log.last() == numberOf(start)) {
            List<Archive.Entry> fresh = (available == null ? archive.list(true) : available)
                    .stream()
                            .filter(this::isNew)
                            .limit(limit instanceof ReadMaxFiles files ? files.maxFiles() : Integer.MAX_VALUE)
                            .toList();
            if (!fresh.isEmpty()) {
                log.add(fresh);
            }
        }
        Options.require(log.last() >= numberOf(start), "the checkpoint has lost its list of the files that were read");
        return new BatchNumber(log.last());
    }

    private boolean isNew(Archive.Entry file) {
        Long size = log.sizeOf(file.path());
        if (size != null && size != file.size() && changed.add(file.path())) {
            String problem = file.path()
                    + " has changed since it was read, and is not read again; move only whole files into the folder";
            Options.require(!readers.request().options().flag("strict"), problem);
            LoggerFactory.getLogger("io.apidae").warn(problem);
        }
        return size == null;
    }

    @Override
    public Offset latestOffset() {
        throw new UnsupportedOperationException("Spark gives a limit");
    }

    @Override
    public InputPartition[] planInputPartitions(Offset start, Offset end) {
        return archive.share(LongStream.rangeClosed(numberOf(start) + 1, numberOf(end))
                .mapToObj(log::batch)
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return readers;
    }

    @Override
    public Offset initialOffset() {
        return new BatchNumber(0);
    }

    @Override
    public Offset deserializeOffset(String json) {
        return new BatchNumber(Long.parseLong(json));
    }

    @Override
    public void commit(Offset end) {}

    @Override
    public void stop() {}

    private static long numberOf(Offset offset) {
        return Long.parseLong(offset.json());
    }
}
