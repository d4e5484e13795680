package io.apidae.runtime.stream;

/** So many bytes of input give so many to the delimiter. They differ for symbols. */
public record Expansion(int input, int output) {
    public static final Expansion NONE = new Expansion(1, 1);

    /** Returns the bytes of input that so many of the delimiter's take. */
    public long inInput(long bytes) {
        return output == 1 ? bytes * input : -Math.floorDiv(-bytes * input, output);
    }
}
