package io.apidae.reader.detect;

/** How well a way of reading an input is borne out, from worst to best. */
public enum Evidence {
    /** Nothing that chance would not give. */
    NONE,
    /** A few units, or values that are merely spread like symbols. */
    WEAK,
    /** It explains much of the input, but nothing within vouches for it; or it is vouched for, but explains little. */
    LIKELY,
    /** It explains most of the input, with markers, checks or packets that bear it out. */
    SURE,
    /** That, and no byte is left over. */
    EXACT;

    /** Tells whether this is as good as another, or better. */
    public boolean reaches(Evidence other) {
        return compareTo(other) >= 0;
    }
}
