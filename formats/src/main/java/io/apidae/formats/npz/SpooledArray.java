package io.apidae.formats.npz;

import io.apidae.formats.batch.OutputBuffer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One array of an archive, whose pieces wait in the table's spool until its length is known. */
final class SpooledArray {
    private static final int CHUNK = 1 << 18;

    /** What stands in a slot that has no value: eight bytes, of which an element takes the first. */
    private final long filler;

    private final String type;
    private final int size;
    private final List<Integer> shape;

    /** For each piece: where it lies in the spool, its bytes, and its elements. One that lies nowhere is all filler. */
    private long[] pieces = {};

    private int used;
    private long elements;

    /** Of an array of texts, the most characters in any. */
    int longestText = 1;

    /** Takes NumPy's letters for the type, the bytes of an element or 0 for text, and the dimensions after the first. */
    SpooledArray(String type, int size, long filler, List<Integer> shape) {
        this.type = type;
        this.size = size;
        this.filler = filler;
        this.shape = shape;
    }

    int size() {
        return size;
    }

    long filler() {
        return filler;
    }

    boolean hasOnlyFiller() {
        return IntStream.range(0, used / 3).allMatch(piece -> pieces[3 * piece + 1] == 0);
    }

    /** Adds a piece, or with no bytes, so many fillers. A text is spooled as its length and its UTF-8. */
    void add(long position, long bytes, long count) {
        elements += count;
        if (used > 0
                && (bytes == 0
                        ? pieces[used - 2] == 0
                        : pieces[used - 2] > 0 && pieces[used - 3] + pieces[used - 2] == position)) {
            pieces[used - 2] += bytes;
            pieces[used - 1] += count;
        } else if (count > 0) {
            pieces = used == pieces.length ? Arrays.copyOf(pieces, 2 * used + 3) : pieces;
            pieces[used++] = position;
            pieces[used++] = bytes;
            pieces[used++] = count;
        }
    }

    /** Returns the header of a {@code .npy} file, version 1.0. */
    static byte[] header(String descr, String dimensions) {
        String text = "{'descr': '" + descr + "', 'fortran_order': False, 'shape': (" + dimensions + "), }";
        String padded = text + " ".repeat(-(text.length() + 11) & 63) + "\n";
        return ("\u0093NUMPY\1\0" + (char) (padded.length() & 0xFF) + (char) (padded.length() >> 8) + padded)
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    byte[] header() {
        long row = shape.stream().mapToLong(each -> each).reduce(1, (a, b) -> a * b);
        return header(
                size == 0 ? type + longestText : type,
                elements / row + ","
                        + shape.stream().map(each -> " " + each + ",").collect(Collectors.joining()));
    }

    long bytes() {
        return elements * (size == 0 ? 4L * longestText : size);
    }

    /** Writes the elements, through a buffer that it may use as it likes. */
    void copy(FileChannel spool, OutputBuffer buffer, OutputStream out) throws IOException {
        buffer.size = 0;
        buffer.reserve(CHUNK);
        for (int i = 0; i < used; i += 3) {
            InputStream in = Channels.newInputStream(spool.position(pieces[i]));
            if (pieces[i + 1] == 0) {
                fill(pieces[i + 2] * (size == 0 ? 4L * longestText : size), buffer.bytes, out);
            } else if (size == 0) {
                widen(new DataInputStream(new BufferedInputStream(in)), pieces[i + 2], out);
            } else {
                for (long left = pieces[i + 1]; left > 0; left -= CHUNK) {
                    int length = (int) Math.min(CHUNK, left);
                    new DataInputStream(in).readFully(buffer.bytes, 0, length);
                    out.write(buffer.bytes, 0, length);
                }
            }
        }
    }

    private void fill(long bytes, byte[] chunk, OutputStream out) throws IOException {
        for (int i = 0; i < Math.min(CHUNK, bytes); i++) {
            chunk[i] = (byte) (filler >>> (8 * (i & (size - 1))));
        }
        for (long left = bytes; left > 0; left -= CHUNK) {
            out.write(chunk, 0, (int) Math.min(CHUNK, left));
        }
    }

    private void widen(DataInputStream in, long count, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out);
        byte[] zeros = new byte[4 * longestText];
        for (long i = 0; i < count; i++) {
            byte[] text = wide(new String(in.readNBytes(Integer.reverseBytes(in.readInt())), StandardCharsets.UTF_8));
            buffered.write(text);
            buffered.write(zeros, 0, zeros.length - text.length);
        }
        buffered.flush();
    }

    /** NumPy's text has four bytes for each character. */
    static byte[] wide(String text) {
        ByteBuffer bytes =
                ByteBuffer.allocate(4 * text.codePointCount(0, text.length())).order(ByteOrder.LITTLE_ENDIAN);
        text.codePoints().forEach(bytes::putInt);
        return bytes.array();
    }
}
