package io.apidae.runtime.stream;

/** Takes the units that a framing cuts out of the input, such as records, datagrams or KISS frames. */
public interface UnitSink {
    /**
     * Passes on what a unit holds, and returns how many bytes at its end it could not explain and has not counted.
     *
     * @param offset where the delimiter found it
     */
    int take(byte[] bytes, int from, int to, long offset, boolean isConfirmed);

    /** Tells whether a unit holds just what it should. */
    boolean fits(byte[] bytes, int from, int to);
}
