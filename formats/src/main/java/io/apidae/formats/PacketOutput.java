package io.apidae.formats;

import io.apidae.formats.encode.Encoder;
import io.apidae.formats.json.JsonLinesEncoder;
import io.apidae.formats.select.SelectedFields;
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
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A handler that writes each packet and rejection in a {@link Format}. A failure to write one is an
 * {@link java.io.UncheckedIOException}, which {@code TelemetryReader} throws as its cause. It serves one thread.
 */
public final class PacketOutput implements PacketHandler, Flushable, Closeable {
    private final Encoder encoder;
    private final PacketHandler handler;
    private boolean closed;

    private PacketOutput(Encoder encoder, @Nullable List<Column> fields) {
        this.encoder = encoder;
        handler = fields == null ? encoder : new SelectedFields(fields, encoder);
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
        handler.onOrigin(origin);
    }

    @Override
    public void onRecordHeader(Fields header) {
        handler.onRecordHeader(header);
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
        return handler;
    }

    /** Collects an output's settings. Each step is optional. */
    public static final class Builder {
        private final Format format;
        private final Mission mission;
        private boolean raw;
        private boolean overwrite;
        private @Nullable List<Column> fields;
        private Listener listener = Listener.logging();

        Builder(Format format, Mission mission) {
            this.format = format;
            this.mission = mission;
        }

        /** Leaves numbers and enums unconverted. */
        public Builder raw() {
            raw = true;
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

        /** Takes the lines that the command would print. By default, warnings go to the logger {@code io.apidae}. */
        public Builder listener(Consumer<String> lines) {
            listener = lines::accept;
            return this;
        }

        /** Returns every file that {@link #open(Path)} may write. */
        public List<Path> files(Path path) {
            return format.writesFolder() ? folder(path, mission.columns(raw)).files() : List.of(path);
        }

        /** Opens a file or, for tables, a folder, which is made if it is missing. */
        public PacketOutput open(Path path) throws IOException {
            TableWriter.Maker tables = format.tables(listener);
            if (tables == null) {
                OutputStream file = overwrite
                        ? Files.newOutputStream(path)
                        : Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
                return new PacketOutput(new JsonLinesEncoder(file, path.toString(), raw), fields);
            }
            List<Column> all = mission.columns(raw);
            TableEncoder.Settings settings = new TableEncoder.Settings(raw, overwrite, listener);
            try {
                return new PacketOutput(
                        new TableEncoder(folder(path, all), tables, chosen(all), mission.recordColumn(raw), settings),
                        fields);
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
            return new PacketOutput(new JsonLinesEncoder(out, "the stream", raw), fields);
        }

        private TableFolder folder(Path path, List<Column> packets) {
            return new TableFolder(path, format.toString(), packets);
        }

        private List<Column> chosen(List<Column> all) {
            return fields == null ? all : SelectedFields.within(all, fields);
        }
    }
}
