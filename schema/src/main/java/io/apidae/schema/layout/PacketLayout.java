package io.apidae.schema.layout;

import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked packet. The positions in its body count from the start of the primary header.
 *
 * @param remembered whether some expression uses the latest packet of this type
 * @param cyclic whether one needs that packet to be of its own cycle
 */
public record PacketLayout(
        PacketDef definition,
        StructLayout body,
        @Nullable Peek when,
        @Nullable Peek joinLength,
        @Nullable Term joinHead,
        List<ImageLayout> images,
        List<Term> key,
        boolean remembered,
        boolean cyclic) {

    private static final int HEADER_BITS = 48;

    /**
     * An expression evaluated before the packet is checked.
     *
     * @param term what reads only its first {@code bytesNeeded} bytes
     * @param measured what must hold as well, and reads fields whose place varies
     */
    public record Peek(Term term, int bytesNeeded, @Nullable Term measured) {
        public Term whole() {
            return measured == null ? term : new Term.Binary("&&", term, measured, Term.Type.BOOL);
        }
    }

    public PacketLayout remembered(boolean isRemembered, boolean isCyclic) {
        return new PacketLayout(definition, body, when, joinLength, joinHead, images, key, isRemembered, isCyclic);
    }

    public String name() {
        return definition.name();
    }

    public List<Range> apids() {
        return definition.apids();
    }

    /** Returns whether it looks at the packet type, and so may be meant for telecommands. */
    boolean readsPacketType() {
        return (when != null && PacketTypeBit.isRead(when.whole(), body, 0)) || PacketTypeBit.isChecked(body, 0);
    }

    /** Returns whether it leaves only telecommands to the packets that are tried after it. */
    boolean takesAllTelemetry() {
        return when != null && PacketTypeBit.isTelemetryTest(when.whole(), body);
    }

    /** Returns whether it ends in a check of all its bytes, which confirms a packet that nothing follows. */
    public boolean checksItself() {
        List<Step> stored = body.steps().stream()
                .filter(step -> !(step instanceof Step.Requirement
                        || (step instanceof Member member && member.storage() instanceof Storage.Computed)))
                .toList();
        return !definition.trailing()
                && !stored.isEmpty()
                && stored.get(stored.size() - 1) instanceof Member last
                && last.condition() == null
                && last.check() instanceof Member.Checksum checksum
                && checksum.to().position().equals(last.position())
                && checksum.from().position().isFixed()
                && checksum.from().position().bits() <= HEADER_BITS;
    }
}
