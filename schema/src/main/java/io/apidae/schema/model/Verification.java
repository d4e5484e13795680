package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What a field's raw value must be. */
public sealed interface Verification {
    Place place();

    /** A constant, in all bits or in those of a mask. */
    record Constant(Place place, BigInteger value, @Nullable BigInteger mask) implements Verification {}

    /**
     * A checksum. Each bound is a field's name or a byte of the packet, and is included.
     *
     * @param from null for the packet's start
     * @param to null for the byte ahead of the checksum
     */
    record Checksum(
            Place place,
            ChecksumAlgorithm algorithm,
            @Nullable Text from,
            @Nullable Text to) implements Verification {}
}
