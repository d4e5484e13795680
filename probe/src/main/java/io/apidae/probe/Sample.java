package io.apidae.probe;

import io.apidae.schema.table.IcdTable;
import io.apidae.schema.table.Row;
import io.apidae.schema.table.RowType;
import java.util.Map;

/** The packet that a table describes, written one bit at a time by code that shares nothing with the decoder. */
final class Sample {
    static final int HEADER_BITS = 48;

    private final byte[] bytes;

    private Sample(byte[] bytes) {
        this.bytes = bytes;
    }

    static Sample of(IcdTable table, int apid) {
        Sample sample = new Sample(new byte[table.size()]);
        sample.put(4, 1, table.secondaryHeader() ? 1 : 0);
        sample.put(5, 11, apid);
        sample.put(16, 2, table.sequenceFlags());
        sample.put(32, 16, Math.min(table.size() - 7, 0xFFFF));
        for (Row row : table.rows()) {
            Long value = row.value();
            if (value != null) {
                row.elements().forEach(element -> sample.write(element.position(), row.type(), value));
            }
        }
        table.rows().stream()
                .filter(row -> row.type().kind() == RowType.Kind.CRC16)
                .flatMap(row -> row.elements().stream().map(element -> Map.entry(element.position(), row.type())))
                .sorted(Map.Entry.comparingByKey())
                .forEach(crc -> sample.write(crc.getKey(), crc.getValue(), sample.crc16(crc.getKey())));
        return sample;
    }

    byte[] bytes() {
        return bytes;
    }

    void write(int position, RowType type, long pattern) {
        put(position, type.bits(), ordered(type, pattern));
    }

    long read(int position, RowType type) {
        long value = 0;
        for (int i = 0; i < type.bits(); i++) {
            value = (value << 1) | bit(position + i);
        }
        return ordered(type, value);
    }

    void flip(int position) {
        bytes[position / 8] = (byte) (bytes[position / 8] ^ (0x80 >> (position % 8)));
    }

    int bit(int position) {
        return (bytes[position / 8] >> (7 - position % 8)) & 1;
    }

    void put(int position, int size, long value) {
        for (int i = 0; i < size; i++) {
            if (bit(position + i) != ((value >>> (size - 1 - i)) & 1)) {
                flip(position + i);
            }
        }
    }

    private static long ordered(RowType type, long value) {
        return type.littleEndian() ? Long.reverseBytes(value) >>> (64 - type.bits()) : value;
    }

    /** The shift register of CCSDS 132.0-B, 4.1.6.2. */
    private int crc16(int end) {
        int register = 0xFFFF;
        for (int i = 0; i < end; i++) {
            boolean feedback = (register >> 15) != bit(i);
            register = ((register << 1) & 0xFFFF) ^ (feedback ? 0x1021 : 0);
        }
        return register;
    }
}
