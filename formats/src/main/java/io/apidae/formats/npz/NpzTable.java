package io.apidae.formats.npz;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.batch.RowBatch;
import io.apidae.formats.table.Draft;
import io.apidae.formats.table.Names;
import io.apidae.formats.table.TableWriter;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A NumPy archive, not compressed, with an array for each field. Its values wait in a spool, since each array must be whole before the next begins. */
public final class NpzTable implements TableWriter {
    /** The format. */
    public static final Kind KIND = new Kind(
            (first, file, force, listener) -> new NpzTable(first.table(), new Draft(file, force), listener),
            2 << 20,
            false);

    /** Every entry bears one date, so that the same rows give the same file. */
    private static final long DATE =
            LocalDate.of(2000, 1, 1).atStartOfDay(ZoneId.systemDefault()).toEpochSecond() * 1000;

    private final Column table;
    private final Draft draft;
    private final Listener listener;
    private final List<FieldArrays> fields;
    private long spooled;

    private NpzTable(Column table, Draft draft, Listener listener) throws IOException {
        this.table = table;
        this.draft = draft;
        this.listener = listener;
        fields = table.children().stream()
                .map(field -> new FieldArrays(field, field.name(), List.of(), 0))
                .toList();
        Files.createFile(draft.spool());
    }

    /** There is nothing to encode, so all is done in the batch's turn. */
    @Override
    public Write encode(RowBatch batch, OutputBuffer buffer) {
        return () -> {
            try (OutputStream out = Draft.append(draft.spool())) {
                Spool spool = new Spool(buffer, out, spooled);
                List<ColumnVector> columns = batch.columns();
                for (int i = 0; i < columns.size(); i++) {
                    fields.get(i).add(columns.get(i), new long[] {batch.rows(), 0}, spool);
                }
                spool.drain();
                spooled = spool.written;
                draft.countTimesOutOfRange(spool.timesOutOfRange);
            }
        };
    }

    @Override
    public void finish() throws IOException {
        List<String> paths = new ArrayList<>();
        List<SpooledArray> arrays = new ArrayList<>();
        fields.forEach(field -> field.list(paths, arrays));
        paths.addAll(List.of("@packet", "@units"));
        // A name is also that of a file, for whoever unpacks the archive.
        List<String> names = Names.distinct(paths.stream()
                .map(path -> path.replaceAll("[/\\\\\\p{Cntrl}]", "_"))
                .toList());
        OutputBuffer buffer = new OutputBuffer();
        try (FileChannel spool = FileChannel.open(draft.spool());
                ZipArchiveOutputStream zip = new ZipArchiveOutputStream(draft.path())) {
            for (int i = 0; i < arrays.size(); i++) {
                begin(zip, names.get(i), arrays.get(i).header(), arrays.get(i).bytes());
                arrays.get(i).copy(spool, buffer, zip);
                zip.closeArchiveEntry();
            }
            addText(zip, names.get(arrays.size()), table.name());
            addText(zip, names.get(arrays.size() + 1), Names.units(table));
        }
        draft.publish(listener, "NaT", "NumPy");
    }

    private static void addText(ZipArchiveOutputStream zip, String name, String text) throws IOException {
        byte[] wide = SpooledArray.wide(text);
        begin(zip, name, SpooledArray.header("<U" + wide.length / 4, ""), wide.length);
        zip.write(wide);
        zip.closeArchiveEntry();
    }

    private static void begin(ZipArchiveOutputStream zip, String name, byte[] header, long bytes) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name + ".npy");
        entry.setMethod(ZipArchiveEntry.STORED);
        entry.setSize(header.length + bytes);
        entry.setTime(DATE);
        zip.putArchiveEntry(entry);
        zip.write(header);
    }

    @Override
    public void close() throws IOException {
        draft.discard();
    }
}
