package io.apidae.cli.infer;

import io.apidae.cli.input.Source;
import java.util.Arrays;

/** The start of an input, held for study. Reading gives the whole input, from its first byte. */
public final class Sample implements Source {
    private static final int LARGEST = 1 << 23;

    private final Source source;
    private final byte[] bytes;
    private final boolean whole;
    private int replayed;

    /** Reads the start of a source, which the caller closes. */
    public Sample(Source source) {
        this.source = source;
        byte[] buffer = new byte[LARGEST];
        int length = 0;
        int read = 0;
        while (read >= 0 && length < LARGEST) {
            read = source.read(buffer, length, LARGEST - length);
            length += Math.max(read, 0);
        }
        bytes = Arrays.copyOf(buffer, length);
        whole = read < 0;
    }

    byte[] bytes() {
        return bytes;
    }

    boolean isWhole() {
        return whole;
    }

    /** Whether the input has no bytes at all. */
    public boolean isEmpty() {
        return bytes.length == 0;
    }

    @Override
    public int read(byte[] buffer, int offset, int wanted) {
        if (replayed == bytes.length) {
            return whole ? -1 : source.read(buffer, offset, wanted);
        }
        int count = Math.min(wanted, bytes.length - replayed);
        System.arraycopy(bytes, replayed, buffer, offset, count);
        replayed += count;
        return count;
    }

    @Override
    public boolean isDamaged() {
        return source.isDamaged();
    }

    @Override
    public long startOfFile(int index) {
        return source.startOfFile(index);
    }

    @Override
    public void close() {}
}
