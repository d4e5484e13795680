package io.apidae.runtime.frame;

import io.apidae.runtime.coding.Randomizer;

/** Which pseudo-random sequence a link adds to what follows each marker. */
public enum Randomization {
    NONE,
    SHORT,
    LONG;

    /** Is its own inverse. */
    public void apply(byte[] bytes) {
        if (this == SHORT) {
            Randomizer.apply(bytes, 0, bytes.length);
        } else if (this == LONG) {
            Randomizer.applyLong(bytes, 0, bytes.length);
        }
    }
}
