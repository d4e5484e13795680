package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way in which samples are packed into a run of bytes. */
public sealed interface CodecDef extends Named {
    /**
     * CCSDS 121.0-B, with blocks of {@code block} samples and a reference sample every {@code reference} blocks.
     *
     * @param padded whether each reference interval starts on a byte
     * @param restricted whether the code options are the restricted set
     */
    record Rice(
            Place place, String name, int block, int reference, boolean predicted, boolean padded, boolean restricted)
            implements CodecDef {}

    /** Zones of differing sample width, taken from either end of big-endian words; the first table to apply is used. */
    record Zones(Place place, String name, int wordBits, boolean lsbFirst, List<ZoneTable> tables)
            implements CodecDef {}

    /** The zones that apply on a condition, or always: those listed, or else those that expressions give. */
    record ZoneTable(
            Place place,
            @Nullable Text condition,
            List<Zone> zones,
            @Nullable RepeatedZone repeated) {}

    /** So many zones, whose samples and width are expressions of {@code index}. */
    record RepeatedZone(int times, Text samples, Text bits) {}

    /** A run of samples of one width. */
    record Zone(int samples, int bits) {}
}
