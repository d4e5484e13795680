package io.apidae.schema.export;

import io.apidae.schema.layout.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A container's entries, and where the next one starts. */
final class EntryList {
    private final List<XmlElement> entries = new ArrayList<>();
    private final Function<LinearAdjustment, String> spares;
    private @Nullable Long fixedBit;
    private @Nullable LinearAdjustment jump;
    private long skipped;

    /**
     * Starts a list.
     *
     * @param start the bit of the packet at which it starts, where that is fixed
     * @param spares makes a parameter of so many spare bits
     */
    EntryList(@Nullable Long start, Function<LinearAdjustment, String> spares) {
        this.fixedBit = start;
        this.spares = spares;
    }

    /** Returns the bit of the packet at which the next entry starts, if it is the same in every packet. */
    @Nullable
    Long fixedBit() {
        return fixedBit;
    }

    void fix(@Nullable Long bit) {
        fixedBit = bit;
    }

    void skip(long bits) {
        skipped += bits;
        fixedBit = fixedBit == null ? null : fixedBit + bits;
    }

    void jumpTo(LinearAdjustment bit) {
        jump = bit;
        skipped = 0;
        fixedBit = bit.isFixed() ? (long) bit.intercept() : null;
    }

    /** Adds an entry of so many bits, or with null, of a size that varies. */
    void add(XmlElement entry, @Nullable XmlElement repeat, Term condition, @Nullable Long bits) {
        XmlElement include =
                condition.equals(TermBuilder.TRUE) ? null : MatchCriteriaWriter.of("IncludeCondition", condition);
        if (include != null || repeat != null) {
            settle();
        }
        entries.add(entry.add(location()).add(repeat).add(include));
        fixedBit = fixedBit == null || bits == null || include != null ? null : fixedBit + bits;
    }

    void add(String parameter, Term condition, @Nullable Long bits) {
        add(reference(parameter), null, condition, bits);
    }

    /**
     * Makes a move that is still owed, by reading spare bits. XTCE does not say whether the location of an entry that
     * is left out still moves those after it.
     */
    void settle() {
        if (jump == null && skipped == 0) {
            return;
        }
        if (fixedBit != null && fixedBit == 0) {
            throw new NotExportableException("a field at the packet's first bit that may be absent");
        }
        long bits = skipped > 0 ? skipped : 1;
        skipped -= bits;
        Long end = fixedBit;
        fixedBit = end == null ? null : end - bits;
        entries.add(reference(spares.apply(LinearAdjustment.of(bits))).add(location()));
        fixedBit = end;
    }

    /** Reads the spare bits at a packet's end, so that the container has the packet's size. */
    void finishPacket() {
        if (skipped > 0) {
            settle();
        }
    }

    XmlElement xml() {
        return XmlElement.of("EntryList").addAll(entries);
    }

    private static XmlElement reference(String parameter) {
        return XmlElement.of("ParameterRefEntry").with("parameterRef", parameter);
    }

    private @Nullable XmlElement location() {
        LinearAdjustment fromStart = jump != null
                ? jump.plus(skipped)
                : (skipped < 0 && fixedBit != null) ? LinearAdjustment.of(fixedBit) : null;
        LinearAdjustment bits = fromStart != null ? fromStart : skipped != 0 ? LinearAdjustment.of(skipped) : null;
        jump = null;
        skipped = 0;
        return bits == null
                ? null
                : XmlElement.of("LocationInContainerInBits", bits.xml())
                        .with("referenceLocation", fromStart != null ? "containerStart" : "previousEntry");
    }
}
