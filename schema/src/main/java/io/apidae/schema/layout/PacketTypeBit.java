package io.apidae.schema.layout;

import java.util.List;

/**
 * Finds out whether a definition looks at the primary header's type bit, by its name or through a field of its own
 * header. A start is a struct's first bit in the packet.
 */
final class PacketTypeBit {
    private PacketTypeBit() {}

    static boolean isChecked(StructLayout struct, long start) {
        for (Step step : struct.steps()) {
            boolean checks = step instanceof Step.Requirement requirement
                    ? isRead(requirement.condition(), struct, start)
                    : step instanceof Member member
                            && covers(member, start)
                            && (member.check() instanceof Member.Constant
                                    || (member.storage() instanceof Storage.Nested nested
                                            && isChecked(
                                                    nested.struct(),
                                                    start + member.position().bits())));
            if (checks) {
                return true;
            }
        }
        return false;
    }

    static boolean isRead(Term term, StructLayout struct, long start) {
        if (term instanceof Term.Header header) {
            return header.field() == HeaderField.PACKET_TYPE;
        }
        if (term instanceof Term.Field field && field.latest() == null && field.up() == 0) {
            return leadsToIt(field.path(), struct, start);
        }
        return Terms.operands(term).stream().anyMatch(operand -> isRead(operand, struct, start));
    }

    /** Tells whether a condition does no more than ask for telemetry. */
    static boolean isTelemetryTest(Term term, StructLayout struct) {
        if (!(term instanceof Term.Binary test)) {
            return false;
        }
        boolean valueFirst = test.left() instanceof Term.Whole;
        Term subject = valueFirst ? test.right() : test.left();
        return (valueFirst ? test.left() : test.right()) instanceof Term.Whole value
                && test.operator().equals(value.value() == 0 ? "==" : "!=")
                && (subject instanceof Term.Header || subject instanceof Term.Field)
                && isRead(subject, struct, 0);
    }

    private static boolean leadsToIt(List<Term.Hop> path, StructLayout struct, long start) {
        for (Member member : struct.members()) {
            if (member.name().equals(path.get(0).name())) {
                if (member.storage() instanceof Storage.Computed computed) {
                    return isRead(computed.value(), struct, start);
                }
                return covers(member, start)
                        && (path.size() == 1
                                || (member.storage() instanceof Storage.Nested nested
                                        && leadsToIt(
                                                path.subList(1, path.size()),
                                                nested.struct(),
                                                start + member.position().bits())));
            }
        }
        return false;
    }

    private static boolean covers(Member member, long start) {
        long first = start + member.position().bits();
        int bit = HeaderField.PACKET_TYPE.bit();
        return member.position().isFixed()
                && first <= bit
                && (member.isArray() || bit < first + member.element().minBits());
    }
}
