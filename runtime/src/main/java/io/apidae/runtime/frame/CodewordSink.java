package io.apidae.runtime.frame;

/** Takes the data of turbo or LDPC codewords, in order. It counts the bytes that it is given. */
public interface CodewordSink {
    /** Takes one codeword's data, with the symbols corrected in it and the offset of its block in the input. */
    void accept(byte[] data, int from, int corrected, long offset);

    /** Notes a codeword that could not be decoded. */
    void spoil();

    /** Notes that the next codeword, if there is one, does not follow on from the last. */
    default void interrupt() {}

    /** Waits no longer for what would confirm a whole frame. */
    default void flush() {}

    default int bytesHeld() {
        return 0;
    }
}
