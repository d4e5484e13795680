package io.apidae.reader.decode;

import java.io.Serializable;

/**
 * A part of a file. It has the packets and groups that begin in it, or whose first frame does.
 *
 * @param leadIn how many bytes ahead of it are read to learn the state of the stream
 */
public record Split(long start, long end, long fileSize, long leadIn) implements Serializable {
    private static final long serialVersionUID = 1;

    boolean has(long offset) {
        return offset >= start && (offset < end || isLast());
    }

    boolean isLast() {
        return end >= fileSize;
    }
}
