package io.apidae.formats.parquet;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.batch.RowBatch;
import io.apidae.formats.table.Draft;
import io.apidae.formats.table.Names;
import io.apidae.formats.table.TableWriter;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;

/**
 * A Parquet file, with a row group for each batch. The library gives its metadata, but not its writer, which takes a call for each value and keeps the footer, which grows with every row group, in memory.
 */
public final class ParquetTable implements TableWriter {
    private static final byte[] MAGIC = {'P', 'A', 'R', '1'};

    private final ThreadLocal<ChunkEncoder> encoders;
    private final Column table;
    private final Listener listener;

    /** Its spool holds the footer's entry for each row group so far. */
    private final Draft draft;

    private long position = MAGIC.length;
    private long rows;
    private int groups;

    private ParquetTable(Column table, Draft draft, Listener listener, ThreadLocal<ChunkEncoder> encoders)
            throws IOException {
        this.table = table;
        this.draft = draft;
        this.listener = listener;
        this.encoders = encoders;
        Files.write(draft.path(), MAGIC, StandardOpenOption.CREATE_NEW);
    }

    /** Returns the format, for the tables of one output. */
    public static Kind kind() {
        ThreadLocal<ChunkEncoder> encoders = ThreadLocal.withInitial(ChunkEncoder::new);
        return new Kind(
                (first, file, force, listener) ->
                        new ParquetTable(first.table(), new Draft(file, force), listener, encoders),
                6 << 20,
                false);
    }

    @Override
    public Write encode(RowBatch batch, OutputBuffer pages) throws IOException {
        ChunkEncoder encoder = encoders.get();
        encoder.timesOutOfRange = 0;
        List<ColumnMetaData> chunks = new ArrayList<>();
        for (ColumnVector column : batch.columns()) {
            encode(List.of(column), List.of(column.column().name()), batch.rows(), pages, chunks);
        }
        return () -> {
            draft.countTimesOutOfRange(encoder.timesOutOfRange);
            append(pages, chunks, batch.rows());
        };
    }

    private void encode(
            List<ColumnVector> path, List<String> names, int count, OutputBuffer pages, List<ColumnMetaData> chunks)
            throws IOException {
        ColumnVector last = path.get(path.size() - 1);
        if (last.column().isLeaf()) {
            chunks.add(encoders.get().encode(path, names, count, pages));
        }
        for (ColumnVector child : last.children()) {
            Stream<String> steps = last.column().kind() == Column.Kind.LIST
                    ? Stream.of("list", "element")
                    : Stream.of(child.column().name());
            encode(
                    Stream.concat(path.stream(), Stream.of(child)).toList(),
                    Stream.concat(names.stream(), steps).toList(),
                    count,
                    pages,
                    chunks);
        }
    }

    private void append(OutputBuffer pages, List<ColumnMetaData> chunks, int count) throws IOException {
        try (OutputStream out = Draft.append(draft.path())) {
            out.write(pages.bytes, 0, pages.size);
        }
        for (ColumnMetaData chunk : chunks) {
            chunk.setData_page_offset(position + chunk.getData_page_offset());
            if (chunk.isSetDictionary_page_offset()) {
                chunk.setDictionary_page_offset(position + chunk.getDictionary_page_offset());
            }
        }
        RowGroup group = new RowGroup(
                        chunks.stream()
                                .map(chunk -> new ColumnChunk(0).setMeta_data(chunk))
                                .toList(),
                        chunks.stream()
                                .mapToLong(ColumnMetaData::getTotal_uncompressed_size)
                                .sum(),
                        count)
                .setFile_offset(position)
                .setTotal_compressed_size(pages.size);
        try (OutputStream out = new BufferedOutputStream(Draft.append(draft.spool()))) {
            // The library reads and writes a row group's entry only as part of a footer.
            Util.writeFileMetaData(new FileMetaData(1, List.of(), count, List.of(group)), out);
        }
        position += pages.size;
        rows += count;
        groups++;
    }

    @Override
    public void finish() throws IOException {
        List<SchemaElement> schema = ParquetTypes.schema(table);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(draft.spool()));
                OutputStream out = new BufferedOutputStream(Draft.append(draft.path()))) {
            Util.writeFileMetaData(
                    new FileMetaData(1, schema, rows, new StoredGroups(in, groups))
                            .setCreated_by("apidae version 1")
                            .setColumn_orders(schema.stream()
                                    .filter(SchemaElement::isSetType)
                                    .map(leaf -> ColumnOrder.TYPE_ORDER(new TypeDefinedOrder()))
                                    .toList())
                            .setKey_value_metadata(List.of(
                                    new KeyValue("apidae.packet").setValue(table.name()),
                                    new KeyValue("apidae.units").setValue(Names.units(table)))),
                    out);
            out.flush();
            out.write(ByteBuffer.allocate(Integer.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(Math.toIntExact(Files.size(draft.path()) - position))
                    .array());
            out.write(MAGIC);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        draft.publish(listener, "null", "Parquet");
    }

    @Override
    public void close() throws IOException {
        draft.discard();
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
