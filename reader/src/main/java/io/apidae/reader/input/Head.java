package io.apidae.reader.input;

import java.util.Arrays;

/** The start of an input, kept while its kind is worked out. Reading gives the whole input, from its first byte. */
public final class Head implements Source {
    private static final int FIRST_SIZE = 1 << 15;
    private static final int LARGEST_SIZE = 1 << 23;
    private static final int GROWTH = 4;

    /** How long live input that never pauses is gathered between trials. */
    private static final long GATHER_MILLIS = 100;

    /** How long after its first byte live input is given the benefit of the doubt. */
    private static final long PATIENCE_MILLIS = 1000;

    private final Source source;
    private byte[] bytes = new byte[FIRST_SIZE];
    private int length;
    private int replayed;
    private boolean ended;
    private long firstByteMillis;
    private boolean overdue;

    /** Wraps a source of which nothing has been read. */
    public Head(Source source) {
        this.source = source;
    }

    /** Keeps more: up to the next size or the end or, if the input is live, what comes before a pause or in a moment. */
    public void extend() {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, GROWTH * length);
        }
        if (length > 0 && !overdue && !source.await(firstByteMillis + PATIENCE_MILLIS - millis())) {
            overdue = true;
            return;
        }
        boolean first = length == 0;
        keepMore();
        long began = millis();
        firstByteMillis = first ? began : firstByteMillis;
        while (!ended && length < bytes.length && isComing(began)) {
            keepMore();
        }
        overdue = source.isLive() && millis() - firstByteMillis >= PATIENCE_MILLIS;
    }

    /** Keeps the first byte, to give which the source finds what it is wrapped in. */
    public void peek() {
        if (length == 0) {
            ended = source.read(bytes, 0, 1) < 0;
            length = ended ? 0 : 1;
        }
    }

    /** Keeps as much as there is room for, however long that takes. */
    public void fill() {
        while (canExtend()) {
            extend();
        }
    }

    private boolean isComing(long began) {
        return source.await(0) || (millis() - began < GATHER_MILLIS && source.await(PAUSE_MILLIS));
    }

    private void keepMore() {
        int read = source.read(bytes, length, bytes.length - length);
        ended = read < 0;
        length += Math.max(read, 0);
    }

    private static long millis() {
        return System.nanoTime() / 1_000_000;
    }

    /** Whether the user of live input has waited long enough for a verdict. */
    public boolean isOverdue() {
        return overdue;
    }

    /** Whether there is more to keep, and room for it. */
    public boolean canExtend() {
        return !ended && length < LARGEST_SIZE;
    }

    /** Whether the input has ended within the head. */
    public boolean isWholeInput() {
        return ended;
    }

    /** Whether the last extension stopped for want of live input. */
    public boolean isCutShort() {
        return !ended && length < bytes.length;
    }

    /** Returns the array that holds the head from index 0. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the bytes kept so far. */
    public int length() {
        return length;
    }

    @Override
    public int read(byte[] buffer, int offset, int wanted) {
        if (replayed == length) {
            return ended ? -1 : readOn(buffer, offset, wanted);
        }
        int count = Math.min(wanted, length - replayed);
        System.arraycopy(bytes, replayed, buffer, offset, count);
        replayed += count;
        return count;
    }

    /** The start is kept even if the kind was named, so that a run that goes wrong can tell what would fit. */
    private int readOn(byte[] buffer, int offset, int wanted) {
        int read = source.read(buffer, offset, wanted);
        int kept = Math.min(read, FIRST_SIZE - length);
        if (kept > 0) {
            System.arraycopy(buffer, offset, bytes, length, kept);
            length += kept;
            replayed = length;
        }
        return read;
    }

    @Override
    public boolean await(long millis) {
        return replayed < length || ended || source.await(millis);
    }

    @Override
    public boolean isLive() {
        return source.isLive();
    }

    @Override
    public long startOfFile(int index) {
        return source.startOfFile(index);
    }

    @Override
    public boolean isDamaged() {
        return source.isDamaged();
    }

    @Override
    public void close() {
        source.close();
    }

    @Override
    public void splitIntoDatagrams() {
        source.splitIntoDatagrams();
    }
}
