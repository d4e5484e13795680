package io.apidae.formats.csv;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.batch.RowBatch;
import io.apidae.formats.json.JsonColumn;
import io.apidae.formats.table.Names;
import io.apidae.formats.table.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A CSV file, which grows by whole rows. */
public final class CsvTable implements TableWriter {
    /** The format. */
    public static final Kind KIND =
            new Kind((first, file, force, listener) -> new CsvTable(first, file, force), 1 << 18, true);

    private final Path file;

    private CsvTable(RowBatch first, Path file, boolean force) throws IOException {
        this.file = file;
        List<String> headings = new ArrayList<>();
        for (Cells column : columns(first)) {
            column.addHeadings(column.name(), headings);
        }
        OutputBuffer line = new OutputBuffer();
        for (String heading : Names.distinct(headings)) {
            CsvText.write(line, heading);
            line.put(',');
        }
        endLine(line);
        try (OutputStream out =
                force ? Files.newOutputStream(file) : Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            out.write(line.bytes, 0, line.size);
        }
    }

    private static Cells[] columns(RowBatch batch) {
        return batch.reader(
                Cells[].class,
                any -> batch.columns().stream()
                        .map(vector -> new Cells(new JsonColumn(vector)))
                        .toArray(Cells[]::new));
    }

    @Override
    public Write encode(RowBatch batch, OutputBuffer text) {
        Cells[] columns = columns(batch);
        for (Cells column : columns) {
            column.rewind();
        }
        for (int row = 0; row < batch.rows(); row++) {
            writeRow(columns, text);
        }
        return () -> {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                out.write(text.bytes, 0, text.size);
            }
        };
    }

    private static void writeRow(Cells[] columns, OutputBuffer text) {
        for (Cells column : columns) {
            column.writeNext(text);
        }
        endLine(text);
    }

    private static void endLine(OutputBuffer text) {
        text.bytes[text.size - 1] = '\r';
        text.put('\n');
    }

    @Override
    public void finish() {}

    @Override
    public void close() {}
}
