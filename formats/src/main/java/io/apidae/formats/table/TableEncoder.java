package io.apidae.formats.table;

import io.apidae.formats.batch.BatchEncoder;
import io.apidae.formats.batch.RowBatch;
import io.apidae.formats.batch.RowLayout;
import io.apidae.formats.batch.Workers;
import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts packets into tables, each begun at its first row. All of them share one allowance of memory. */
public final class TableEncoder extends BatchEncoder {
    /**
     * Whether files may be replaced, and who hears of what is amiss.
     *
     * @param roll how often the files are completed and new ones begun, or null for never
     */
    public record Settings(
            boolean overwrite, Listener listener, @Nullable Duration roll, InstantSource clock) {}

    private static final long ALLOWANCE = 24 << 20;
    private static final int ROWS_BETWEEN_LOOKS = 64;

    private final TableFolder folder;
    private final TableWriter.Kind kind;
    private final Settings settings;
    private final boolean madeFolder;
    private final Map<RowLayout, Open> tables = new LinkedHashMap<>();
    private final Set<RowBatch> filling = new LinkedHashSet<>();
    private long held;
    private long rows;
    private Instant periodStart;

    /** Makes the folder if it is missing. */
    public TableEncoder(TableFolder folder, TableWriter.Kind kind, Content content, Settings settings) {
        super(content, false);
        this.folder = folder;
        this.kind = kind;
        this.settings = settings;
        periodStart = settings.clock.instant();
        madeFolder = !Files.isDirectory(folder.path());
        if (madeFolder) {
            writing(folder.path(), () -> Files.createDirectories(folder.path()));
        }
    }

    @Override
    protected void added(RowBatch batch, long weight, long capacity) {
        if (batch.rows() == 1) {
            filling.add(batch);
            held += capacity;
            tables.computeIfAbsent(batch.layout(), layout -> begin(batch));
        }
        held += batch.capacity() - capacity;
        if (batch.weight() >= kind.batchWeight()) {
            workers.start(job(batch), batch.capacity(), () -> recycle(batch));
        }
        while (held > ALLOWANCE) {
            // It is not filled again, since it may be large only from some earlier rows.
            RowBatch largest = Collections.max(filling, Comparator.comparingLong(RowBatch::capacity));
            workers.start(job(largest), largest.capacity(), () -> {});
        }
        if (++rows % ROWS_BETWEEN_LOOKS == 0) {
            rollIfDue();
        }
    }

    @Override
    public void flush() {
        rollIfDue();
        if (kind.streams()) {
            drain();
        }
    }

    @Override
    public void finish() {
        completeTables();
        Set<Path> written = tables.values().stream().map(Open::file).collect(Collectors.toSet());
        for (Path file : settings.roll == null ? folder.files() : List.<Path>of()) {
            if (!written.contains(file) && Files.exists(file)) {
                settings.listener.say(file + " is left from before; this run had no rows for it");
            }
        }
    }

    @Override
    protected void release() {
        try {
            if (kind.streams()) {
                drain();
            }
        } finally {
            closeTables();
            if (madeFolder) {
                folder.path().toFile().delete(); // Which succeeds only if it is empty.
            }
        }
    }

    private void rollIfDue() {
        long periods = settings.roll == null
                ? 0
                : Duration.between(periodStart, settings.clock.instant()).dividedBy(settings.roll);
        if (periods > 0) {
            completeTables();
            closeTables();
            periodStart = periodStart.plus(Objects.requireNonNull(settings.roll).multipliedBy(periods));
        }
    }

    private void drain() {
        for (RowBatch batch : List.copyOf(filling)) {
            if (filling.size() == 1) {
                workers.run(job(batch), () -> recycle(batch));
            } else {
                workers.start(job(batch), batch.capacity(), () -> recycle(batch));
            }
        }
        workers.await();
    }

    private void completeTables() {
        drain();
        tables.values().forEach(open -> writing(open.file, open.table::finish));
    }

    private void closeTables() {
        IoFailure failure = null;
        for (Open open : tables.values()) {
            try {
                writing(open.file, open.table::close);
            } catch (IoFailure e) {
                failure = failure == null ? e : failure;
            }
        }
        tables.clear();
        if (failure != null) {
            throw failure;
        }
    }

    private Open begin(RowBatch first) {
        Path plain = first.layout().isRejection()
                ? folder.rejected()
                : folder.of(first.layout().name());
        Path file = settings.roll == null ? plain : TableFolder.stamped(plain, periodStart);
        try {
            return new Open(file, kind.maker().start(first, file, settings.overwrite, settings.listener));
        } catch (IOException e) {
            filling.remove(first);
            throw IoFailure.cannot("write " + file, e);
        }
    }

    /** Ends the filling of a batch, and returns the job of writing it. */
    private Workers.Job job(RowBatch batch) {
        seal(batch);
        filling.remove(batch);
        held -= batch.capacity();
        Open open = Objects.requireNonNull(tables.get(batch.layout()));
        return buffer -> {
            try {
                TableWriter.Write write = open.table.encode(batch, buffer);
                return () -> writing(open.file, write);
            } catch (IOException e) {
                throw IoFailure.cannot("write " + open.file, e);
            }
        };
    }

    private static void writing(Path file, TableWriter.Write action) {
        try {
            action.run();
        } catch (IOException e) {
            throw IoFailure.cannot("write " + file, e);
        }
    }

    private record Open(Path file, TableWriter table) {}
}
