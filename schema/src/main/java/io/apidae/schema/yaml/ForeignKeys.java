package io.apidae.schema.yaml;

import java.util.List;
import java.util.Optional;

/** The keys of other formats, which no likeness of spelling would lead to ours. */
final class ForeignKeys {
    /** A mend that applies in the sections that have a key; where that key is a synonym, there is no more to say. */
    private record Mend(String foreign, String key, String advice) {}

    private static final String LENGTH = "length|len|width|bytes|num_bytes";
    private static final List<Mend> MENDS = List.of(
            new Mend("description|desc|comment|comments|note|notes|help", "doc", ""),
            new Mend("repeat|repeats|repeat-expr|array|array_size|array_length|shape|dimensions|elements", "count", ""),
            new Mend(
                    LENGTH,
                    "length_prefix",
                    "write 'size' for its bytes, or 'length_prefix' if they are sent ahead of it"),
            new Mend(LENGTH, "codec", "write 'size' for its bytes, and 'count' for its samples"),
            new Mend(
                    LENGTH + "|bit_length",
                    "checksum",
                    "the type gives a number's bits, as in u12; for an array, write 'count'"),
            new Mend(LENGTH, "size", "write 'size', which counts bytes"),
            new Mend(LENGTH + "|bit_length", "bits", "write 'bits' with the part's place in its word, as in 0..3"),
            new Mend(
                    "offset",
                    "checksum",
                    "for its position write 'byte' or 'bit'; for a number to add, poly: {c0: offset, c1: 1}"),
            new Mend(
                    "offset|position|pos|start|byte_offset|bit_offset",
                    "byte",
                    "for its position, write 'byte' or 'bit'"),
            new Mend("offset", "poly", "for its position write 'bits'; for a number to add, poly: {c0: offset, c1: 1}"),
            new Mend("byte_order|byteorder|endianness", "endian", ""),
            new Mend("condition|when", "if", ""));

    private ForeignKeys() {}

    /** Returns the mend of a key that a section lacks, after a semicolon. */
    static Optional<String> hint(String key, Section section) {
        return find(key, section)
                .map(mend -> mend.advice.isEmpty() ? "; did you mean '" + mend.key + "'?" : "; " + mend.advice);
    }

    /** Returns the key to read in its place, so that the slip is not blamed again as a missing key or a wrong position. */
    static Optional<String> standIn(String key, Section section) {
        return key.matches(LENGTH)
                        && section.keys().contains("size")
                        && section != Section.NUMBER_FIELD
                        && section != Section.STRUCT_FIELD
                ? Optional.of("size")
                : find(key, section).filter(mend -> mend.advice.isEmpty()).map(Mend::key);
    }

    private static Optional<Mend> find(String key, Section section) {
        return MENDS.stream()
                .filter(mend -> key.matches(mend.foreign) && section.keys().contains(mend.key))
                .findFirst();
    }
}
