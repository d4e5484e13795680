package io.apidae.formats;

import io.apidae.formats.batch.BatchEncoder;
import io.apidae.formats.json.JsonLinesEncoder;
import io.apidae.formats.table.TableEncoder;
import io.apidae.formats.table.TableFolder;
import io.apidae.formats.table.TableWriter;
import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.Column;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A handler that writes each packet and rejection in a {@link Format}. A failure to write one is an
 * {@link java.io.UncheckedIOException}, which {@code TelemetryReader} throws as its cause. It serves one thread, and starts others to encode and write, which end when it is closed.
 */
public final class PacketOutput implements PacketHandler, Flushable, Closeable {
    private final BatchEncoder encoder;
    private boolean closed;

    private PacketOutput(BatchEncoder encoder) {
        this.encoder = encoder;
    }

    @Override
    public void onPacket(Packet packet) {
        open().onPacket(packet);
    }

    @Override
    public void onRejected(Rejection rejection) {
        open().onRejected(rejection);
    }

    @Override
    public void onOrigin(Origin origin) {
        encoder.onOrigin(origin);
    }

    @Override
    public void onRecordHeader(Fields header) {
        encoder.onRecordHeader(header);
    }

    /** Lets a reader see the packets so far, in the formats that allow it. */
    @Override
    public void flush() throws IOException {
        try {
            encoder.flush();
        } catch (IoFailure e) {
            throw e.checked();
        }
    }

    /** Completes the files. */
    @Override
    public void close() throws IOException {
        end(true);
    }

    /** Ends without completing the files, and removes any that cannot be read as they are. */
    public void abort() throws IOException {
        end(false);
    }

    private void end(boolean complete) throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try {
            try {
                if (complete) {
                    encoder.finish();
                }
            } finally {
                encoder.close();
            }
        } catch (IoFailure e) {
            throw e.checked();
        }
    }

    private PacketHandler open() {
        if (closed) {
            throw new IllegalStateException("the output is closed");
        }
        return encoder;
    }

    /** Collects an output's settings. Each step is optional. */
    public static final class Builder {
        private final Format format;
        private final Mission mission;
        private boolean raw;
        private boolean overwrite;
        private boolean limits;
        private @Nullable List<Column> fields;
        private Listener listener = Listener.logging();
        private @Nullable Duration roll;
        private InstantSource clock = InstantSource.system();

        Builder(Format format, Mission mission) {
            this.format = format;
            this.mission = mission;
        }

        /** Leaves numbers and enums unconverted. */
        public Builder raw() {
            raw = true;
            return this;
        }

        /** Has each packet's row list the fields that are outside their limits, written or not. */
        public Builder limits() {
            limits = true;
            return this;
        }

        /** Replaces files that exist, which is otherwise a failure. */
        public Builder overwrite() {
            overwrite = true;
            return this;
        }

        /** Writes only these of the {@linkplain Mission#columns mission's packets}, and of each only the fields that it has here. */
        public Builder only(List<Column> packets) {
            fields = List.copyOf(packets);
            return this;
        }

        /**
         * Completes the tables and begins new ones so often, by the wall clock. Each file's name then has the time at which its period began. While no packets come, that takes a call of {@link PacketOutput#flush}.
         *
         * @throws IllegalArgumentException if the period is under a second, or the format writes no tables
         */
        public Builder roll(Duration period) {
            return roll(period, InstantSource.system());
        }

        Builder roll(Duration period, InstantSource source) {
            if (period.toSeconds() < 1 || !format.writesFolder()) {
                throw new IllegalArgumentException("only tables can roll, and at most once a second");
            }
            roll = period;
            clock = source;
            return this;
        }

        /** Takes the lines that the command would print. By default, warnings go to the logger {@code io.apidae}. */
        public Builder listener(Consumer<String> lines) {
            listener = lines::accept;
            return this;
        }

        /** Returns every file that {@link #open(Path)} may write, unless it rolls. */
        public List<Path> files(Path path) {
            return format.writesFolder() ? folder(path, mission.columns(raw)).files() : List.of(path);
        }

        /** Opens a file or, for tables, a folder, which is made if it is missing. */
        public PacketOutput open(Path path) throws IOException {
            TableWriter.Kind tables = format.tables();
            if (tables == null) {
                OutputStream file = overwrite
                        ? Files.newOutputStream(path)
                        : Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
                return new PacketOutput(new JsonLinesEncoder(file, path.toString(), content()));
            }
            BatchEncoder.Content content = content();
            TableEncoder.Settings settings = new TableEncoder.Settings(overwrite, listener, roll, clock);
            try {
                return new PacketOutput(new TableEncoder(folder(path, content.packets()), tables, content, settings));
            } catch (IoFailure e) {
                throw e.checked();
            }
        }

        /**
         * Writes to a stream, which closing the output closes.
         *
         * @throws IllegalStateException if the format {@linkplain Format#writesFolder writes a folder}
         */
        public PacketOutput open(OutputStream out) {
            if (format.writesFolder()) {
                throw new IllegalStateException(format + " is a file for each type of packet; give a folder");
            }
            return new PacketOutput(new JsonLinesEncoder(out, "the stream", content()));
        }

        private TableFolder folder(Path path, List<Column> packets) {
            return new TableFolder(path, format.toString(), packets);
        }

        private BatchEncoder.Content content() {
            List<Column> all = mission.columns(raw);
            return new BatchEncoder.Content(
                    all,
                    fields == null ? all : fields,
                    mission.recordColumn(raw),
                    raw,
                    limits
                            ? mission.columns(false).stream().collect(Collectors.toMap(Column::name, each -> each))
                            : Map.of());
        }
    }
}
