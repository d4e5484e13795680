package io.apidae.formats.npz;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.time.UtcTime;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Adds the elements of one array after another to a table's spool, through a buffer. */
final class Spool {
    private static final int DRAIN_SIZE = 1 << 20;

    /** A gap of so many elements is noted, rather than written. */
    private static final int LONG_GAP = 1 << 12;

    private final OutputBuffer buffer;
    private final OutputStream out;
    private final UtcTime time = new UtcTime();

    /** The bytes in the file. */
    long written;

    long timesOutOfRange;

    Spool(OutputBuffer buffer, OutputStream out, long written) {
        this.buffer = buffer;
        this.out = out;
        this.written = written;
    }

    /** Adds room for some elements of an array, and returns it. */
    ByteBuffer claim(SpooledArray array, int count, int bytes) throws IOException {
        if (buffer.size >= DRAIN_SIZE) {
            drain();
        }
        array.add(written + buffer.size, bytes, count);
        return buffer.claim(bytes);
    }

    void drain() throws IOException {
        out.write(buffer.bytes, 0, buffer.size);
        written += buffer.size;
        buffer.size = 0;
    }

    void fill(SpooledArray array, long count) throws IOException {
        if (count >= LONG_GAP) {
            array.add(0, 0, count);
            return;
        }
        int size = array.size() == 0 ? Integer.BYTES : array.size();
        ByteBuffer room = claim(array, (int) count, (int) count * size);
        for (int i = 0; room.hasRemaining(); i++) {
            room.put((byte) (array.filler() >>> (8 * (i & (size - 1)))));
        }
    }

    /** Adds some of a vector's values. */
    void values(SpooledArray array, ColumnVector vector, int from, int count) throws IOException {
        if (array.size() == 0) {
            for (int i = from; i < from + count; i++) {
                text(
                        array,
                        vector.column().kind() == Column.Kind.LABEL
                                ? vector.labelOrNumber(i)
                                : new String(
                                        vector.bytes(),
                                        vector.start(i),
                                        vector.ints()[i] - vector.start(i),
                                        StandardCharsets.UTF_8));
            }
            return;
        }
        ByteBuffer room = claim(array, count, count * array.size());
        int[] ints = vector.ints();
        if (vector.column().kind() == Column.Kind.TIME) {
            times(room, vector, from, count);
        } else if (array.size() == Long.BYTES) {
            room.asLongBuffer().put(vector.longs(), from, count);
        } else if (array.size() == Integer.BYTES) {
            room.asIntBuffer().put(ints, from, count);
        } else if (array.size() == Short.BYTES) {
            for (int i = from; i < from + count; i++) {
                room.putShort((short) ints[i]);
            }
        } else {
            for (int i = from; i < from + count; i++) {
                room.put((byte) ints[i]);
            }
        }
    }

    private void times(ByteBuffer room, ColumnVector vector, int from, int count) {
        for (int i = from; i < from + count; i++) {
            long nanos = vector.time(i, time).epochNanos();
            timesOutOfRange += nanos == Long.MIN_VALUE && time.isValid() ? 1 : 0;
            room.putLong(nanos);
        }
    }

    private void text(SpooledArray array, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        array.longestText = Math.max(array.longestText, text.codePointCount(0, text.length()));
        claim(array, 1, Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }
}
