package io.apidae.formats.parquet;

import io.apidae.formats.table.ByteStore;
import io.apidae.formats.table.TableWriter;
import io.apidae.reader.message.Listener;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Column;
import io.apidae.runtime.Fields;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.parquet.Version;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/**
 * A Parquet file, which grows under a hidden name and takes its own when it is whole. The library's file writer is not
 * used, since it holds the file open and keeps the footer, which grows with every row group, in memory.
 */
public final class ParquetTable implements TableWriter {
    private static final byte[] MAGIC = {'P', 'A', 'R', '1'};

    private final Column columns;
    private final Path file;
    private final boolean force;
    private final Listener listener;
    private final Path draft;
    /** The footer's entry for each row group so far. */
    private final Path entries;

    private final ByteStore.Total total = new ByteStore.Total();
    private final Shredder shredder;

    private long position = MAGIC.length;
    private long rowsWritten;
    private long rowsHeld;
    private int groups;

    private ParquetTable(Column columns, Path file, boolean force, Listener listener) throws IOException {
        this.columns = columns;
        this.file = file;
        this.force = force;
        this.listener = listener;
        String hidden = "." + file.getFileName() + "." + UUID.randomUUID();
        draft = file.resolveSibling(hidden + ".part");
        entries = file.resolveSibling(hidden + ".footer.part");
        shredder = new Shredder(columns, total);
        Files.write(draft, MAGIC, StandardOpenOption.CREATE_NEW);
    }

    /** Returns a maker of tables that warn on this listener. */
    public static TableWriter.Maker maker(Listener listener) {
        return (columns, file, force) -> new ParquetTable(columns, file, force, listener);
    }

    @Override
    public void add(Fields row, boolean raw) {
        shredder.add(row, raw);
        rowsHeld++;
    }

    @Override
    public long held() {
        return total.get();
    }

    @Override
    public void spill() throws IOException {
        if (rowsHeld == 0) {
            return;
        }
        List<Type> branches = ParquetTypes.schema(columns).getFields().stream()
                .flatMap(ParquetTypes::branches)
                .toList();
        List<ColumnChunk> chunks = new ArrayList<>();
        long start = position;
        long uncompressed = 0;
        try (OutputStream out = append(draft)) {
            for (int i = 0; i < branches.size(); i++) {
                MessageType branch = new MessageType(columns.name(), branches.get(i));
                ColumnChunk chunk = Chunk.write(shredder.leaves().get(i), branch, out, position);
                position += chunk.getMeta_data().getTotal_compressed_size();
                uncompressed += chunk.getMeta_data().getTotal_uncompressed_size();
                chunks.add(chunk);
            }
        }
        RowGroup group = new RowGroup(chunks, uncompressed, rowsHeld)
                .setFile_offset(start)
                .setTotal_compressed_size(position - start);
        try (OutputStream out = append(entries)) {
            // The library reads and writes a row group's entry only as part of a footer.
            Util.writeFileMetaData(new FileMetaData(1, List.of(), rowsHeld, List.of(group)), out);
        }
        groups++;
        rowsWritten += rowsHeld;
        rowsHeld = 0;
    }

    /** Nothing can be read before the footer is written. */
    @Override
    public void flush() {}

    @Override
    public void finish() throws IOException {
        spill();
        writeFooter();
        if (force) {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.move(draft, file);
        }
        if (shredder.timesOutOfRange() > 0) {
            listener.say(file + " has null for " + Words.count(shredder.timesOutOfRange(), "time")
                    + " outside the years 1677 to 2262, which Parquet's nanoseconds cannot hold");
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
        Files.deleteIfExists(entries);
    }

    private void writeFooter() throws IOException {
        var description = new org.apache.parquet.hadoop.metadata.FileMetaData(
                ParquetTypes.schema(columns),
                new TreeMap<>(Map.of("apidae.packet", columns.name(), "apidae.units", ParquetTypes.units(columns))),
                Version.FULL_VERSION);
        FileMetaData footer =
                new ParquetMetadataConverter().toParquetMetadata(1, new ParquetMetadata(description, List.of()));
        try (InputStream in = new BufferedInputStream(Files.newInputStream(entries));
                OutputStream out = append(draft)) {
            Util.writeFileMetaData(footer.setNum_rows(rowsWritten).setRow_groups(new StoredGroups(in, groups)), out);
            out.flush();
            out.write(ByteBuffer.allocate(Integer.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(Math.toIntExact(Files.size(draft) - position))
                    .array());
            out.write(MAGIC);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static OutputStream append(Path path) throws IOException {
        return new BufferedOutputStream(
                Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND), 1 << 16);
    }

    /** The row groups' entries, each read back as the footer's writer comes to it. */
    private static final class StoredGroups extends AbstractList<RowGroup> {
        private final InputStream in;
        private final int size;
        private int next;

        StoredGroups(InputStream in, int size) {
            this.in = in;
            this.size = size;
        }

        @Override
        public RowGroup get(int index) {
            if (index != next++) {
                throw new IllegalStateException("row groups can be read only once, and in order");
            }
            try {
                return Util.readFileMetaData(in).getRow_groups().get(0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public int size() {
            return size;
        }
    }
}
