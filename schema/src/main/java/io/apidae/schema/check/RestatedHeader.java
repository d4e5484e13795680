package io.apidae.schema.check;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Warns of fields that look like a primary header, and lie behind the real one. Every later field would be misplaced. */
final class RestatedHeader {
    /** A number, at a bit from the end of the real header. */
    private record Leaf(String name, long bit, int bits) {}

    private final List<Leaf> leaves = new ArrayList<>();

    private RestatedHeader() {}

    static void check(PacketDef packet, StructLayout body, Diagnostics diagnostics) {
        // A stated position has been checked, and so shows that a packet within the packet is meant.
        if (packet.ownHeader() || packet.body().items().stream().anyMatch(item -> item.stated() != null)) {
            return;
        }
        RestatedHeader fields = new RestatedHeader();
        fields.collect(body, -PacketCheck.HEADER_BITS);
        if (fields.lookLikeHeader()) {
            diagnostics.warning(
                    packet.body().items().get(0).place(),
                    "these fields look like the primary header, but are read from byte 6, after it; write 'header: own'"
                            + " in the packet, or 'byte: 6' here if a second header is meant");
        }
    }

    private boolean lookLikeHeader() {
        boolean apid = has(5, 11, ".*");
        boolean named = has(5, 11, ".*ap.*id.*") || has(0, 16, ".*(apid|(packet|pkt|stream).?id).*");
        return (apid && has(18, 14, ".*"))
                || (named && has(32, 16, ".*(len|size).*"))
                || has(0, PacketCheck.HEADER_BITS, ".*(primary|ccsds).?(header|hdr).*");
    }

    private boolean has(long bit, int bits, String names) {
        return leaves.stream()
                .anyMatch(leaf -> leaf.bit == bit
                        && leaf.bits == bits
                        && leaf.name.toLowerCase(Locale.ROOT).matches(names));
    }

    private void collect(StructLayout struct, long start) {
        for (Member member : struct.members()) {
            long bit = start + member.position().bits();
            if (member.storage() instanceof Storage.Part part && struct.word() != null) {
                int bits = part.type().bits();
                leaves.add(new Leaf(member.name(), start + struct.word().type().bits() - part.shift() - bits, bits));
            } else if (member.position().isFixed() && bit < PacketCheck.HEADER_BITS) {
                leaves.add(new Leaf(member.name(), bit, (int) member.element().minBits()));
                if (member.storage() instanceof Storage.Nested nested) {
                    collect(nested.struct(), bit);
                }
            }
        }
    }
}
