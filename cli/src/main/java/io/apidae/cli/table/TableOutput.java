package io.apidae.cli.table;

import io.apidae.cli.column.Column;
import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.output.ForwardingSink;
import io.apidae.cli.output.Output;
import io.apidae.cli.output.OutputOptions;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.schema.layout.StructLayout;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts packets into tables, each begun at its first row. All of them share one allowance of memory. */
public final class TableOutput implements Output, PacketHandler {
    private static final long ALLOWANCE = 24 << 20;

    private final TableFolder folder;
    private final TableWriter.Maker maker;
    private final Map<String, Column> packets = new HashMap<>();
    private final @Nullable StructLayout recordLayout;
    private final OutputOptions options;
    private final Console console;
    private final boolean madeFolder;
    private final Map<Path, Open> tables = new LinkedHashMap<>();

    private @Nullable Fields recordHeader;
    private Origin origin = new Origin();
    private long held;
    private boolean inputEnded;

    /**
     * Makes the folder if it is missing.
     *
     * @param packets the columns of each type of packet that can come
     */
    public TableOutput(
            TableFolder folder,
            TableWriter.Maker maker,
            List<Column> packets,
            @Nullable StructLayout recordLayout,
            OutputOptions options,
            Console console) {
        this.folder = folder;
        this.maker = maker;
        this.recordLayout = recordLayout;
        this.options = options;
        this.console = console;
        packets.forEach(packet -> this.packets.put(packet.name(), packet));
        madeFolder = !Files.isDirectory(folder.path());
        if (madeFolder) {
            writing(folder.path(), () -> Files.createDirectories(folder.path()));
        }
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return new ForwardingSink(mission.dispatcher(this)) {
            /** The header's decoder is read again with the packet, so it gets bytes that nothing overwrites. */
            @Override
            public void recordHeader(byte[] bytes, int offset, int length) {
                super.recordHeader(Arrays.copyOfRange(bytes, offset, offset + length), 0, length);
            }

            @Override
            public void finish() {
                super.finish();
                inputEnded = true;
            }
        };
    }

    @Override
    public boolean needsDecoder() {
        return true;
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
        if (options.apids().contains(packet.apid())) {
            Open open = table(folder.of(packet.packetName()), Objects.requireNonNull(packets.get(packet.packetName())));
            add(open, open.rows.row(packet.apid(), packet.sequenceCount(), recordHeader, packet, origin));
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        if (options.apids().contains(rejection.apid())) {
            // A group is found broken only by a later packet, whose header is not the group's.
            Fields header = rejection.status() == Status.BROKEN_GROUP ? null : recordHeader;
            Open open = table(folder.rejected(), Rows.REJECTION);
            add(
                    open,
                    open.rows.row(
                            rejection.apid(),
                            rejection.sequenceCount(),
                            header,
                            Rows.fieldsOf(rejection, origin),
                            origin));
        }
    }

    @Override
    public void flush() {
        tables.values().forEach(open -> change(open, open.table::flush));
    }

    @Override
    public void close() {
        try {
            if (inputEnded) {
                tables.values().forEach(open -> change(open, open.table::finish));
                warnOfOldFiles();
            }
        } finally {
            closeAll();
        }
    }

    private void closeAll() {
        CommandException failure = null;
        for (Open open : tables.values()) {
            try {
                writing(open.file, open.table::close);
            } catch (CommandException e) {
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
                console.say(file + " is left from before; this run had no rows for it");
            }
        }
    }

    private Open table(Path file, Column packet) {
        Open open = tables.get(file);
        if (open == null) {
            Rows rows = new Rows(
                    packet,
                    recordHeader == null ? null : recordLayout,
                    origin.spacecraft() != Origin.UNKNOWN,
                    options.raw());
            try {
                open = new Open(file, rows, maker.start(rows.columns(), file, options.force()));
            } catch (IOException e) {
                throw failure(file, e);
            }
            tables.put(file, open);
            held += open.table.held();
        }
        return open;
    }

    private void add(Open open, Fields row) {
        change(open, () -> open.table.add(row, options.raw()));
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
            throw failure(file, e);
        }
    }

    private static CommandException failure(Path file, IOException cause) {
        return cause instanceof FileAlreadyExistsException
                ? CommandException.wrongCall(file + " exists; add --force to overwrite it")
                : CommandException.cannot("write " + file, cause);
    }

    private record Open(Path file, Rows rows, TableWriter table) {}

    private interface Action {
        void run() throws IOException;
    }
}
