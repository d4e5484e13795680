package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Gives each line of hex text, or else a whole stream, behind its length. */
final class DatagramStream extends BlockStream {
    private static final int MOST_BYTES = 16 << 20;

    private final InputStream in;
    private final String name;
    private byte[] datagram = new byte[1 << 12];
    private int at;
    private int end;
    private boolean ended;

    DatagramStream(InputStream in, String name) {
        this.in = in;
        this.name = name;
        if (in instanceof HexStream hex) {
            hex.stopAtLineEnds();
        }
    }

    static void putLength(byte[] bytes, int offset, int length) {
        for (int i = 0; i < Integer.BYTES; i++) {
            bytes[offset + i] = (byte) (length >>> (24 - 8 * i));
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (at == end && !gather()) {
            return -1;
        }
        int count = Math.min(length, end - at);
        System.arraycopy(datagram, at, buffer, offset, count);
        at += count;
        return count;
    }

    private boolean gather() throws IOException {
        int size = Integer.BYTES;
        boolean whole = false;
        while (!ended && !whole) {
            if (size - Integer.BYTES > MOST_BYTES) {
                throw IoFailure.of(
                        name
                                + ": a datagram passes the limit of 16 MiB; a file holds several only as hex text, one to a line");
            } else if (size == datagram.length) {
                datagram = Arrays.copyOf(datagram, 2 * size);
            }
            int read = in.read(datagram, size, datagram.length - size);
            ended = read < 0;
            size += Math.max(read, 0);
            whole = size > Integer.BYTES && in instanceof HexStream hex && hex.isAtLineEnd();
        }
        at = 0;
        end = size > Integer.BYTES ? size : 0;
        putLength(datagram, 0, size - Integer.BYTES);
        return end > 0;
    }
}
