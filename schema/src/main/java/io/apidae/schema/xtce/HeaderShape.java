package io.apidae.schema.xtce;

import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells whether the packets under a root container begin with a CCSDS primary header, which XTCE does not say. */
final class HeaderShape {
    private static final int HEADER_BITS = 48;

    private record Leaf(String name, long bit, long bits, boolean hasMembers) {
        boolean liesAcross(int boundary) {
            return !hasMembers && bit > Short.SIZE && bit < boundary && bit + bits > boundary;
        }
    }

    private final List<Leaf> leaves = new ArrayList<>();

    private HeaderShape() {}

    static boolean isPrimary(ReadContext reading, SequenceContainer root) {
        // Only the first fields are wanted, so what this finds wrong is found again or does not matter.
        Operands operands = new Operands(reading, new FieldNames(reading, root));
        EntryLayout layout = new EntryLayout(operands, Map.of());
        Unsupported.attempt(() -> {
            List<SequenceContainer> next = List.of(root);
            while (!next.isEmpty() && layout.bits() != EncodedType.VARIES && layout.bits() < HEADER_BITS) {
                layout.addLevel(next.get(0), new ArrayList<>());
                next = reading.hierarchy.childrenOf(next.get(0));
            }
        });
        HeaderShape shape = new HeaderShape();
        operands.placed().forEach(each -> shape.add(each.name(), each.bit(), each.shape()));
        if (shape.isPrimary() && shape.leaves.stream().anyMatch(leaf -> leaf.liesAcross(HEADER_BITS))) {
            reading.parser
                    .passedOver()
                    .doubt(
                            "a field lies across the end of the primary header, at bit 48; if the header lacks some bits, every later value is wrong",
                            root.place());
        }
        return shape.isPrimary();
    }

    private void add(String name, long bit, EncodedType shape) {
        if (bit != EncodedType.VARIES && bit <= HEADER_BITS) {
            leaves.add(new Leaf(
                    name.toLowerCase(Locale.ROOT),
                    bit,
                    shape.bits(),
                    !shape.members().isEmpty()));
            shape.members().forEach((member, part) -> add(member, EncodedType.sum(bit, part.bit()), part.shape()));
        }
    }

    private boolean isPrimary() {
        boolean isCrossed = leaves.stream()
                .anyMatch(
                        leaf -> leaf.bit > 16 && leaf.bit + leaf.bits > 32 && leaf.bit < HEADER_BITS && leaf.bit != 32);
        boolean isSkipped = !leaves.isEmpty() && leaves.stream().allMatch(leaf -> leaf.bit == HEADER_BITS);
        boolean hasLength = has(32, 16, "");
        return has(5, 11, isCrossed ? "ap.*id" : "")
                || isSkipped
                || (hasLength && has(0, 16, "(stream|msg|message|packet|pkt).?id|apid|ccsds|^mid"))
                || (has(32, 16, "len|size") && (has(18, 14, "") || has(16, 16, "seq")))
                || (hasLength && has(0, 32, "ccsds|pri|header|hdr"))
                || has(0, HEADER_BITS, "ccsds|pri|header|hdr");
    }

    private boolean has(long bit, long bits, String inName) {
        Pattern name = Pattern.compile(inName);
        return leaves.stream()
                .anyMatch(leaf -> leaf.bit == bit
                        && leaf.bits == bits
                        && name.matcher(leaf.name).find());
    }
}
