package io.apidae.runtime.support;

/** A way to compute a checksum. */
@FunctionalInterface
public interface ChecksumFunction {
    /** Returns the checksum of the bytes from one index up to another, for a field of so many bits. */
    long of(byte[] bytes, int from, int to, int width);
}
