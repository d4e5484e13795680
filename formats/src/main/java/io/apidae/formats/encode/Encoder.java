package io.apidae.formats.encode;

import io.apidae.runtime.PacketHandler;

/** One format's writer. A failure to write is an {@code IoFailure}. */
public interface Encoder extends PacketHandler {
    /** Lets a reader see what has been written so far, if the format allows that. */
    void flush();

    /** Completes the output, after the last packet. */
    void finish();

    /** Cleans up, whether or not the output was completed. */
    void close();
}
