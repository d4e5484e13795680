package io.apidae.formats.parquet;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.time.UtcTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Util;

/** Encodes one column of one row group as a page, behind a dictionary if it has one. It serves one thread. */
final class ChunkEncoder {
    /** Integers that deltas do not bring below this share of their width are tried in a dictionary. */
    private static final double POOR_DELTAS = 0.9;

    private final Levels levels = new Levels();
    private final Deltas deltas = new Deltas();
    private final Dictionary dictionary = new Dictionary();
    private final OutputBuffer page = new OutputBuffer();
    private final OutputBuffer entries = new OutputBuffer();
    private final OutputBuffer packed = new OutputBuffer();
    private final UtcTime time = new UtcTime();
    private long[] nanos = {};
    private int values;
    private int entryCount;
    private Encoding encoding = Encoding.PLAIN;
    private long uncompressed;

    /** The valid times so far that nanoseconds cannot reach. */
    long timesOutOfRange;

    /** Adds the chunk of the last of some vectors, each a child of the one before. Its offsets are within the buffer. */
    ColumnMetaData encode(List<ColumnVector> path, List<String> names, int rows, OutputBuffer out) throws IOException {
        ColumnVector leaf = path.get(path.size() - 1);
        values = leaf.size();
        levels.find(path, rows, leaf.column().kind() == Column.Kind.TIME && findNanos(leaf) ? nanos : null);
        page.size = 0;
        for (Runs each : List.of(levels.repetitions, levels.definitions)) {
            if (each.width() > 0) {
                page.claim(Integer.BYTES).putInt(each.out.size);
                page.put(each.out.bytes, 0, each.out.size);
            }
        }
        entries.size = 0;
        encoding = Encoding.PLAIN;
        Statistics bounds = encodeValues(leaf).setNull_count(levels.count - values);

        int start = out.size;
        uncompressed = 0;
        boolean hasDictionary = encoding == Encoding.RLE_DICTIONARY;
        if (hasDictionary) {
            write(
                    new PageHeader(PageType.DICTIONARY_PAGE, 0, 0)
                            .setDictionary_page_header(new DictionaryPageHeader(entryCount, Encoding.PLAIN)),
                    entries,
                    out);
        }
        int data = out.size;
        write(
                new PageHeader(PageType.DATA_PAGE, 0, 0)
                        .setData_page_header(new DataPageHeader(levels.count, encoding, Encoding.RLE, Encoding.RLE)),
                page,
                out);
        ColumnMetaData chunk = new ColumnMetaData(
                        ParquetTypes.physical(leaf.column()),
                        hasDictionary
                                ? List.of(Encoding.RLE, Encoding.PLAIN, encoding)
                                : List.of(Encoding.RLE, encoding),
                        names,
                        Codec.USED,
                        levels.count,
                        uncompressed,
                        out.size - start,
                        data)
                .setStatistics(bounds);
        return hasDictionary ? chunk.setDictionary_page_offset(start) : chunk;
    }

    private void write(PageHeader header, OutputBuffer content, OutputBuffer out) throws IOException {
        Codec.compress(content, packed);
        ByteArrayOutputStream thrift = new ByteArrayOutputStream();
        Util.writePageHeader(
                header.setUncompressed_page_size(content.size).setCompressed_page_size(packed.size), thrift);
        out.put(thrift.toByteArray());
        out.put(packed.bytes, 0, packed.size);
        uncompressed += thrift.size() + content.size;
    }

    private Statistics encodeValues(ColumnVector leaf) {
        return switch (leaf.column().kind()) {
            case BOOL -> flags(leaf.ints());
            case SIGNED, UNSIGNED -> integers(leaf);
            case FLOAT, DOUBLE -> reals(leaf);
            case TIME -> times();
            case LABEL -> labels(leaf);
            case TEXT, BYTES -> runs(leaf);
            case STRUCT, LIST -> throw new IllegalArgumentException(leaf.column() + " is no leaf");
        };
    }

    /** Returns whether any time is null. */
    private boolean findNanos(ColumnVector leaf) {
        nanos = nanos.length < values ? new long[values + values / 8] : nanos;
        boolean anyNull = false;
        for (int i = 0; i < values; i++) {
            nanos[i] = leaf.time(i, time).epochNanos();
            if (nanos[i] == Long.MIN_VALUE) {
                anyNull = true;
                timesOutOfRange += time.isValid() ? 1 : 0;
            }
        }
        return anyNull;
    }

    private Statistics times() {
        int kept = 0;
        for (int i = 0; i < values; i++) {
            if (nanos[i] != Long.MIN_VALUE) {
                nanos[kept++] = nanos[i];
            }
        }
        values = kept;
        if (values > 0) {
            encoding = Encoding.DELTA_BINARY_PACKED;
            deltas.encode(nanos, values, page);
        }
        return Bounds.ofLongs(nanos, values, true);
    }

    private Statistics flags(int[] flags) {
        int set = 0;
        for (int from = 0; from < values; from += Byte.SIZE) {
            int eight = 0;
            for (int i = from; i < Math.min(values, from + Byte.SIZE); i++) {
                eight |= flags[i] << (i - from);
            }
            page.put(eight);
            set += Integer.bitCount(eight);
        }
        return Bounds.of(set == values ? 1 : 0, set > 0 ? 1 : 0, values == 0 ? 0 : 1);
    }

    private Statistics integers(ColumnVector leaf) {
        boolean signed = leaf.column().kind() == Column.Kind.SIGNED;
        int start = page.size;
        if (values > 0) {
            encoding = Encoding.DELTA_BINARY_PACKED;
            if (leaf.isWide()) {
                deltas.encode(leaf.longs(), values, page);
            } else {
                deltas.encode(leaf.ints(), values, page);
            }
        }
        if (8.0 * (page.size - start) > POOR_DELTAS * values * leaf.column().size() && dictionary.of(leaf)) {
            page.size = start;
            useDictionary(leaf.isWide());
        }
        return leaf.isWide()
                ? Bounds.ofLongs(leaf.longs(), values, signed)
                : Bounds.ofInts(leaf.ints(), values, signed);
    }

    private Statistics reals(ColumnVector leaf) {
        if (dictionary.of(leaf)) {
            useDictionary(leaf.isWide());
        } else if (leaf.isWide()) {
            page.claim(Long.BYTES * values).asLongBuffer().put(leaf.longs(), 0, values);
        } else {
            page.claim(Integer.BYTES * values).asIntBuffer().put(leaf.ints(), 0, values);
        }
        return Bounds.ofReals(leaf);
    }

    private void useDictionary(boolean wide) {
        ByteBuffer plain = entries.claim(dictionary.size * (wide ? Long.BYTES : Integer.BYTES));
        for (int i = 0; i < dictionary.size; i++) {
            if (wide) {
                plain.putLong(dictionary.values[i]);
            } else {
                plain.putInt((int) dictionary.values[i]);
            }
        }
        useIndices(dictionary.size);
    }

    private void useIndices(int count) {
        entryCount = count;
        encoding = Encoding.RLE_DICTIONARY;
        page.put(dictionary.indices.width());
        page.put(dictionary.indices.out.bytes, 0, dictionary.indices.out.size);
    }

    private Statistics labels(ColumnVector leaf) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        for (int i = 0; i < values; i++) {
            indices.computeIfAbsent(leaf.labelOrNumber(i), label -> indices.size());
        }
        List<byte[]> texts = indices.keySet().stream()
                .map(label -> label.getBytes(StandardCharsets.UTF_8))
                .toList();
        if (values > 0) {
            texts.forEach(text -> entries.claim(Integer.BYTES + text.length)
                    .putInt(text.length)
                    .put(text));
            dictionary.indices.begin(Math.max(1, texts.size() - 1));
            for (int i = 0; i < values; i++) {
                dictionary.indices.add(indices.getOrDefault(leaf.labelOrNumber(i), 0), 1);
            }
            dictionary.indices.end();
            useIndices(texts.size());
        }
        return Bounds.ofTexts(texts);
    }

    private Statistics runs(ColumnVector leaf) {
        ByteBuffer plain = page.claim(Integer.BYTES * values + leaf.start(values));
        for (int i = 0; i < values; i++) {
            int length = leaf.ints()[i] - leaf.start(i);
            plain.putInt(length).put(leaf.bytes(), leaf.start(i), length);
        }
        return new Statistics();
    }
}
