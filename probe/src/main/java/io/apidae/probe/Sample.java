package io.apidae.probe;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.table.IcdTable;
import io.apidae.schema.table.Row;
import io.apidae.schema.table.RowType;
import java.util.Map;
import java.util.Objects;

/** The packet that a table describes, written one bit at a time by code that shares nothing with the decoder. */
final class Sample {
    final int headerBits;

    private final byte[] bytes;

    private Sample(byte[] bytes, int headerBits) {
        this.headerBits = headerBits;
        this.bytes = bytes;
    }

    static Sample of(IcdTable table, int apid) {
        Sample sample = new Sample(new byte[table.size()], apid == PrimaryHeader.ABSENT ? 0 : 8 * PrimaryHeader.SIZE);
        if (sample.headerBits > 0) {
            sample.put(4, 1, table.secondaryHeader() ? 1 : 0);
            sample.put(5, 11, apid);
            sample.put(16, 2, table.sequenceFlags());
            sample.put(32, 16, Math.min(table.size() - 7, 0xFFFF));
        }
        for (Row row : table.rows()) {
            Long value = row.value();
            if (value != null) {
                row.elements().forEach(element -> sample.write(element.position(), row.type(), value));
            }
        }
        table.rows().stream()
                .filter(row -> row.type().kind() == RowType.Kind.CRC)
                .flatMap(row -> row.elements().stream().map(element -> Map.entry(element.position(), row.type())))
                .sorted(Map.Entry.comparingByKey())
                .forEach(crc -> sample.write(
                        crc.getKey(),
                        crc.getValue(),
                        sample.crc(Objects.requireNonNull(crc.getValue().check()), crc.getKey())));
        return sample;
    }

    byte[] bytes() {
        return bytes;
    }

    void write(int position, RowType type, long pattern) {
        for (int i = 0; i < type.bits(); i++) {
            put(place(position, type, i), 1, pattern >>> i);
        }
    }

    long read(int position, RowType type) {
        long value = 0;
        for (int i = 0; i < type.bits(); i++) {
            value |= (long) bit(place(position, type, i)) << i;
        }
        return value;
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

    /** Returns where the bit lies that has a weight of two to the given power. */
    private static int place(int position, RowType type, int power) {
        if (type.packing().lsbFirst()) {
            return (position + power) ^ 7;
        }
        String order = type.packing().bytes();
        if (!type.littleEndian() && order.isEmpty()) {
            return position + type.bits() - 1 - power;
        }
        int sent = order.isEmpty() ? power / 8 : order.indexOf('0' + order.length() - power / 8);
        return position + 8 * sent + 7 - power % 8;
    }

    /** A shift register, as in CCSDS 132.0-B, 4.1.6.2. */
    private long crc(RowType.Check check, int end) {
        ChecksumAlgorithm.Crc crc = check.crc();
        long register = crc.init();
        for (int i = 8 * check.from(); i < end; i++) {
            boolean feedback = (register >>> (crc.width() - 1) & 1) != bit(crc.reflectIn() ? i ^ 7 : i);
            register = (register << 1) ^ (feedback ? crc.poly() : 0);
        }
        return (crc.reflectOut() ? Long.reverse(register) >>> -crc.width() : register) ^ crc.xorOut();
    }
}
