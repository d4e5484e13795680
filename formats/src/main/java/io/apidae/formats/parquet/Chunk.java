package io.apidae.formats.parquet;

import io.apidae.runtime.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.SizeStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.statistics.geospatial.GeospatialStatistics;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.schema.MessageType;

/** One column of one row group: the pages that the library encodes, compressed by the JDK's gzip. */
final class Chunk implements PageWriter {
    private static final int LONGEST_STATISTIC = 64;
    private static final ParquetMetadataConverter FORMAT = new ParquetMetadataConverter();
    private static final ParquetProperties WITH_DICTIONARY =
            ParquetProperties.builder().withSizeStatisticsEnabled(false).build();
    private static final ParquetProperties PLAIN = ParquetProperties.builder()
            .withSizeStatisticsEnabled(false)
            .withDictionaryEncoding(false)
            .build();

    private final ColumnDescriptor column;
    private final Statistics<?> statistics;
    private final Set<Encoding> encodings = EnumSet.noneOf(Encoding.class);
    /** The dictionary is known last, but stored first. */
    private final ByteArrayOutputStream dictionary = new ByteArrayOutputStream();

    private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
    private long values;
    private long bytesSaved;

    private Chunk(ColumnDescriptor column) {
        this.column = column;
        statistics = Statistics.createStats(column.getPrimitiveType());
    }

    /** Encodes and writes what a leaf holds, given a schema of it alone, and returns its entry for the footer. */
    static ColumnChunk write(Leaf leaf, MessageType branch, OutputStream out, long position) throws IOException {
        Chunk chunk = new Chunk(branch.getColumns().get(0));
        ParquetProperties properties = leaf.column.kind() == Column.Kind.BYTES ? PLAIN : WITH_DICTIONARY;
        try (ColumnWriteStore store = properties.newColumnWriteStore(branch, path -> chunk)) {
            leaf.drain(store, store.getColumnWriter(chunk.column));
            store.flush();
        }
        chunk.dictionary.writeTo(out);
        chunk.pages.writeTo(out);
        return new ColumnChunk(0).setMeta_data(chunk.describe(position));
    }

    private ColumnMetaData describe(long position) {
        long size = (long) dictionary.size() + pages.size();
        String type = column.getPrimitiveType().getPrimitiveTypeName().name();
        ColumnMetaData description = new ColumnMetaData(
                type.equals("BINARY") ? Type.BYTE_ARRAY : Type.valueOf(type),
                encodings.stream().map(FORMAT::getEncoding).toList(),
                List.of(column.getPath()),
                CompressionCodec.GZIP,
                values,
                size + bytesSaved,
                size,
                position + dictionary.size());
        if (dictionary.size() > 0) {
            description.setDictionary_page_offset(position);
        }
        return description.setStatistics(ParquetMetadataConverter.toParquetStatistics(statistics, LONGEST_STATISTIC));
    }

    @Override
    public void writeDictionaryPage(DictionaryPage page) throws IOException {
        ByteArrayOutputStream packed = compress(page.getBytes());
        FORMAT.writeDictionaryPageHeader(
                page.getUncompressedSize(), packed.size(), page.getDictionarySize(), page.getEncoding(), dictionary);
        packed.writeTo(dictionary);
        encodings.add(page.getEncoding());
    }

    @Override
    public void writePage(
            BytesInput bytes,
            int count,
            int rows,
            Statistics<?> ofPage,
            SizeStatistics sizes,
            GeospatialStatistics places,
            Encoding repetitions,
            Encoding definitions,
            Encoding data)
            throws IOException {
        writePage(bytes, count, rows, ofPage, repetitions, definitions, data);
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still requires it.
    public void writePage(
            BytesInput bytes,
            int count,
            Statistics<?> ofPage,
            Encoding repetitions,
            Encoding definitions,
            Encoding data)
            throws IOException {
        writePage(bytes, count, 0, ofPage, repetitions, definitions, data);
    }

    @Override
    public void writePage(
            BytesInput bytes,
            int count,
            int rows,
            Statistics<?> ofPage,
            Encoding repetitions,
            Encoding definitions,
            Encoding data)
            throws IOException {
        ByteArrayOutputStream packed = compress(bytes);
        FORMAT.writeDataPageV1Header(
                Math.toIntExact(bytes.size()), packed.size(), count, repetitions, definitions, data, pages);
        packed.writeTo(pages);
        values += count;
        statistics.mergeStatistics(ofPage);
        Collections.addAll(encodings, repetitions, definitions, data);
    }

    @Override
    public void writePageV2(
            int rows,
            int nulls,
            int count,
            BytesInput repetitions,
            BytesInput definitions,
            Encoding encoding,
            BytesInput data,
            Statistics<?> ofPage) {
        throw new UnsupportedOperationException("only pages of version 1 are asked for");
    }

    @Override
    public long getMemSize() {
        return pages.size();
    }

    @Override
    public long allocatedSize() {
        return pages.size();
    }

    @Override
    public String memUsageString(String prefix) {
        return prefix + pages.size();
    }

    private ByteArrayOutputStream compress(BytesInput bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new FastGzip(packed)) {
            bytes.writeAllTo(gzip);
        }
        bytesSaved += bytes.size() - packed.size();
        return packed;
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 12);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
