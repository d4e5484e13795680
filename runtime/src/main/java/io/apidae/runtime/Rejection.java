package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;

/** A packet, or the packets of a broken group, that reached no decoder's handler. Valid only during the call. */
public interface Rejection {
    /** Returns why it was rejected. */
    Status status();

    /** Returns the cause in words, as a new string. It is empty for an APID that no descriptor defines. */
    String reason();

    /** Returns the name of the packet that it was taken for, or null if none. */
    @Nullable
    String packetName();

    /** Returns the application process identifier, or -1 for a packet with no primary header. */
    int apid();

    /** Returns the sequence count, of the first packet if there are several, or -1 with no primary header. */
    int sequenceCount();

    /** Returns the bytes as received: for a group, its packets end to end. */
    ByteRun bytes();
}
