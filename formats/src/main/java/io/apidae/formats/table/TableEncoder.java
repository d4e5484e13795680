package io.apidae.formats.table;

import io.apidae.formats.encode.Encoder;
import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.Column;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts packets into tables, each begun at its first row. All of them share one allowance of memory. */
public final class TableEncoder implements Encoder {
    /** Whether values are unconverted and files may be replaced, and who hears of what is amiss. */
    public record Settings(boolean raw, boolean overwrite, Listener listener) {}

    private static final long ALLOWANCE = 24 << 20;

    private final TableFolder folder;
    private final TableWriter.Maker maker;
    private final Map<String, Column> packets = new HashMap<>();
    private final @Nullable Column recordColumn;
    private final Settings settings;
    private final boolean madeFolder;
    private final Map<Path, Open> tables = new LinkedHashMap<>();

    private @Nullable Fields recordHeader;
    private Origin origin = new Origin();
    private long held;

    /**
     * Makes the folder if it is missing.
     *
     * @param packets the columns of each type of packet that can come
     */
    public TableEncoder(
            TableFolder folder,
            TableWriter.Maker maker,
            List<Column> packets,
            @Nullable Column recordColumn,
            Settings settings) {
        this.folder = folder;
        this.maker = maker;
        this.recordColumn = recordColumn;
        this.settings = settings;
        packets.forEach(packet -> this.packets.put(packet.name(), packet));
        madeFolder = !Files.isDirectory(folder.path());
        if (madeFolder) {
            writing(folder.path(), () -> Files.createDirectories(folder.path()));
        }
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
        Open open = table(folder.of(packet.packetName()), Objects.requireNonNull(packets.get(packet.packetName())));
        add(open, open.rows.row(packet.apid(), packet.sequenceCount(), recordHeader, packet, origin));
    }

    @Override
    public void onRejected(Rejection rejection) {
        // A group is found broken only by a later packet, whose header is not the group's.
        Fields header = rejection.status() == Status.BROKEN_GROUP ? null : recordHeader;
        Open open = table(folder.rejected(), Rows.REJECTION);
        add(
                open,
                open.rows.row(
                        rejection.apid(), rejection.sequenceCount(), header, Rows.fieldsOf(rejection, origin), origin));
    }

    @Override
    public void flush() {
        tables.values().forEach(open -> change(open, open.table::flush));
    }

    @Override
    public void finish() {
        tables.values().forEach(open -> change(open, open.table::finish));
        warnOfOldFiles();
    }

    @Override
    public void close() {
        IoFailure failure = null;
        for (Open open : tables.values()) {
            try {
                writing(open.file, open.table::close);
            } catch (IoFailure e) {
                failure = failure == null ? e : failure;
            }
        }
        if (madeFolder) {
            folder.path().toFile().delete(); // Which succeeds only if it is empty.
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void warnOfOldFiles() {
        for (Path file : folder.files()) {
            if (!tables.containsKey(file) && Files.exists(file)) {
                settings.listener.say(file + " is left from before; this run had no rows for it");
            }
        }
    }

    private Open table(Path file, Column packet) {
        Open open = tables.get(file);
        if (open == null) {
            Rows rows =
                    new Rows(packet, recordHeader == null ? null : recordColumn, origin.spacecraft() != Origin.UNKNOWN);
            try {
                open = new Open(file, rows, maker.start(rows.columns(), file, settings.overwrite));
            } catch (IOException e) {
                throw IoFailure.cannot("write " + file, e);
            }
            tables.put(file, open);
            held += open.table.held();
        }
        return open;
    }

    private void add(Open open, Fields row) {
        change(open, () -> open.table.add(row, settings.raw));
        while (held > ALLOWANCE) {
            Open largest = Collections.max(tables.values(), Comparator.comparingLong(each -> each.table.held()));
            change(largest, largest.table::spill);
        }
    }

    private void change(Open open, Action action) {
        long before = open.table.held();
        writing(open.file, action);
        held += open.table.held() - before;
    }

    private static void writing(Path file, Action action) {
        try {
            action.run();
        } catch (IOException e) {
            throw IoFailure.cannot("write " + file, e);
        }
    }

    private record Open(Path file, Rows rows, TableWriter table) {}

    private interface Action {
        void run() throws IOException;
    }
}
