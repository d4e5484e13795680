package io.apidae.reader.decode;

import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Statistics;

/** Follows a run. It is called on the receiver's thread between chunks of input, when every count is exact. */
@FunctionalInterface
public interface ProgressListener {
    /** Watches nothing. */
    ProgressListener NONE = (kind, counts) -> {};

    /**
     * Called after each chunk of at most 64 KiB, a few times a second while live input is silent, and at the end. The
     * counts of rejected and unmatched packets wait for the output to catch up, so ask for those sparingly.
     */
    void update(InputKind kind, Statistics counts);

    /** Returns the most input, at least a byte, that may be read before the next update. */
    default long bytesUntilDue() {
        return Long.MAX_VALUE;
    }
}
