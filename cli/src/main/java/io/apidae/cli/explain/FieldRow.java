package io.apidae.cli.explain;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;

/**
 * One value of a packet, and where it lies.
 *
 * @param start its first bit in the packet
 * @param array the path of the outermost array in which it lies past the first few elements, or nothing
 */
record FieldRow(String path, Member member, long start, long bits, String text, String array) {
    boolean isDerived() {
        return member.storage() instanceof Storage.Computed;
    }

    long end() {
        return start + bits;
    }
}
