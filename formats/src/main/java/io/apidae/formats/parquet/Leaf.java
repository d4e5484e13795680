package io.apidae.formats.parquet;

import io.apidae.formats.table.ByteStore;
import io.apidae.runtime.Column;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.io.api.Binary;

/**
 * The values of one column that wait for the next row group, each behind its levels. They are kept as plain bytes
 * because the library's writers take far more memory for each column, and a mission may have 100,000 columns.
 */
final class Leaf {
    final Column column;

    private final ByteStore bytes;
    /** The definition level of a value that is present. */
    private final int present;

    private int read;

    Leaf(Column column, int present, ByteStore.Total total) {
        this.column = column;
        this.present = present;
        bytes = new ByteStore(total);
    }

    void absent(int repetition, int definition) {
        putNumber((long) repetition * (present + 1) + definition);
    }

    /** Takes an integer, a flag, a time or the bits of a real number. */
    void number(int repetition, long value) {
        absent(repetition, present);
        putNumber((value << 1) ^ (value >> 63));
    }

    void binary(int repetition, byte[] source, int offset, int length) {
        number(repetition, length);
        bytes.put(source, offset, length);
    }

    /** Hands the values to the library, and forgets them. */
    void drain(ColumnWriteStore store, ColumnWriter writer) {
        for (read = 0; read < bytes.size(); ) {
            boolean first = read == 0;
            int levels = (int) nextNumber();
            int repetition = levels / (present + 1);
            int definition = levels % (present + 1);
            if (repetition == 0 && !first) {
                store.endRecord();
            }
            if (definition < present) {
                writer.writeNull(repetition, definition);
            } else {
                long coded = nextNumber();
                write(writer, (coded >>> 1) ^ -(coded & 1), repetition);
            }
        }
        store.endRecord();
        bytes.release();
    }

    private void write(ColumnWriter writer, long value, int repetition) {
        switch (column.kind()) {
            case BOOL -> writer.write(value != 0, repetition, present);
            case FLOAT -> writer.write(Float.intBitsToFloat((int) value), repetition, present);
            case DOUBLE -> writer.write(Double.longBitsToDouble(value), repetition, present);
            case LABEL, TEXT, BYTES -> {
                writer.write(Binary.fromConstantByteArray(bytes.array(), read, (int) value), repetition, present);
                read += (int) value;
            }
            case STRUCT, LIST -> throw new IllegalStateException(column + " is no leaf");
            case SIGNED, UNSIGNED, TIME -> {
                if (ParquetTypes.isLong(column)) {
                    writer.write(value, repetition, present);
                } else {
                    writer.write((int) value, repetition, present);
                }
            }
        }
    }

    private void putNumber(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.put((int) rest | 0x80);
        }
        bytes.put((int) rest);
    }

    private long nextNumber() {
        byte[] array = bytes.array();
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = array[read++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
