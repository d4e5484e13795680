package io.apidae.formats.csv;

import io.apidae.formats.json.JsonValue;
import io.apidae.formats.table.ByteStore;
import io.apidae.formats.table.TableWriter;
import io.apidae.runtime.Column;
import io.apidae.runtime.Fields;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A CSV file, which grows by whole rows. */
public final class CsvTable implements TableWriter {
    private static final int SPILL_SIZE = 1 << 18;

    private final Path file;
    private final ByteStore.Total total = new ByteStore.Total();
    private final ByteStore text = new ByteStore(total);
    private final CsvRow row;

    /** The bytes of whole rows, which are all that a failure may leave. */
    private int complete;

    private CsvTable(Column columns, Path file, JsonValue json) {
        this.file = file;
        row = new CsvRow(columns, text, json);
        row.writeHeader();
        complete = text.size();
    }

    /** Returns a maker of tables that are all used from one thread at a time. */
    public static TableWriter.Maker maker() {
        JsonValue json = new JsonValue();
        return (columns, file, force) -> {
            if (force) {
                Files.write(file, new byte[0]);
            } else {
                Files.createFile(file);
            }
            return new CsvTable(columns, file, json);
        };
    }

    @Override
    public void add(Fields fields, boolean raw) throws IOException {
        row.write(fields, raw);
        complete = text.size();
        if (complete >= SPILL_SIZE) {
            spill();
        }
    }

    @Override
    public long held() {
        return total.get();
    }

    @Override
    public void spill() throws IOException {
        byte[] bytes = text.array();
        int length = complete;
        complete = 0; // First, so that closing does not repeat a write that failed.
        text.release();
        if (length > 0) {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                out.write(bytes, 0, length);
            }
        }
    }

    @Override
    public void flush() throws IOException {
        spill();
    }

    @Override
    public void finish() throws IOException {
        spill();
    }

    @Override
    public void close() throws IOException {
        spill();
    }
}
