package io.apidae.reader.input;

/** One stream of input. A failure to read is a {@code IoFailure}. */
public interface Source extends AutoCloseable {
    /** A live input that is silent for this long has paused. A busy pipe's hiccups are shorter. */
    int PAUSE_MILLIS = 20;

    /** Waits for at least one byte, and returns how many were read, or -1 at the end. */
    int read(byte[] buffer, int offset, int length);

    /**
     * Has each datagram come behind its length, in four bytes. A datagram is one of UDP, a line of hex text, or else a
     * whole file. It is called before the first read.
     */
    default void splitIntoDatagrams() {}

    /** Waits at most so long, and returns whether a read would now be prompt. */
    default boolean await(long millis) {
        return true;
    }

    /** Whether the bytes come at the sender's pace. */
    default boolean isLive() {
        return false;
    }

    /** Returns the share of the input that has been read, or NaN if its size is unknown. */
    default double progress() {
        return Double.NaN;
    }

    /** Whether bytes were lost on the way here, of which the user has been told. */
    default boolean isDamaged() {
        return false;
    }

    /** Returns where in the stream a file begins, by its number from 0, or -1 if it has not been reached. */
    default long startOfFile(int index) {
        return -1;
    }

    /** Returns what has been met so far, beside the bytes. */
    default Inventory inventory() {
        return new Inventory();
    }

    @Override
    void close();
}
