package io.apidae.schema.xtce;

import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The restrictions along a container's inheritance, as APIDs and what is left to test. */
final class Selector {
    private final BitSet apids = new BitSet();
    private final List<Condition> tests = new ArrayList<>();
    private final Map<Operand.Slot, Range> ranges = new HashMap<>();
    private final Map<String, BigInteger> facts = new HashMap<>();

    private final boolean headerless;

    /** Packets with no primary header all count as being of APID 0. */
    Selector(boolean headerless) {
        this.headerless = headerless;
        apids.set(0, headerless ? 1 : PacketDef.MAX_APID + 1);
    }

    boolean isHeaderless() {
        return headerless;
    }

    void add(Condition restriction) {
        for (Condition each : restriction.conjuncts()) {
            BitSet admitted = headerless ? null : apidsOf(each, true);
            if (admitted != null) {
                apids.and(admitted);
            } else {
                tests.add(each);
            }
            BitSet possible = headerless || admitted != null ? null : apidsOf(each, false);
            if (possible != null) {
                apids.and(possible);
            }
            if (each instanceof Condition.Test test) {
                learn(test);
            }
        }
    }

    private void learn(Condition.Test test) {
        if (test.operator().equals("==")) {
            facts.put(test.subject().text(), test.value());
        }
        Operand.Slot slot = test.subject().slot();
        if (slot == null) {
            return;
        }
        Range known = ranges.getOrDefault(slot, slot.type().range());
        BigInteger value = test.value();
        BigInteger strict = test.operator().endsWith("=") ? BigInteger.ZERO : BigInteger.ONE;
        ranges.put(
                slot,
                switch (test.operator()) {
                    case "==" -> new Range(known.low().max(value), known.high().min(value));
                    case "<", "<=" -> new Range(known.low(), known.high().min(value.subtract(strict)));
                    case ">", ">=" -> new Range(known.low().max(value.add(strict)), known.high());
                    default -> known;
                });
    }

    /** Returns the APIDs that surely meet a condition or, as in a stream id, that may; or null if it tests anything else. */
    private static @Nullable BitSet apidsOf(Condition condition, boolean surely) {
        BitSet result = new BitSet();
        if (condition instanceof Condition.Test test
                && Operand.Slot.APID.equals(test.subject().slot())) {
            IntStream.rangeClosed(0, PacketDef.MAX_APID)
                    .filter(apid -> test.holdsFor(BigInteger.valueOf(apid)))
                    .forEach(result::set);
            return result;
        }
        if (!surely
                && condition instanceof Condition.Test test
                && Operand.Slot.STREAM_ID.equals(test.subject().slot())) {
            IntStream.range(0, 1 << Short.SIZE)
                    .filter(id -> test.operator().equals("==")
                            ? id == test.value().intValue()
                            : test.holdsFor(BigInteger.valueOf(id)))
                    .forEach(id -> result.set(id & 0x7FF));
            return result;
        }
        if (!(condition instanceof Condition.Junction junction)) {
            return null;
        }
        result.set(0, PacketDef.MAX_APID + 1, junction.all());
        for (Condition part : junction.parts()) {
            BitSet admitted = apidsOf(part, surely);
            if (admitted == null) {
                return null;
            } else if (junction.all()) {
                result.and(admitted);
            } else {
                result.or(admitted);
            }
        }
        return result;
    }

    /** Returns the values that the restrictions fix, by expression. */
    Map<String, BigInteger> facts() {
        return facts;
    }

    Condition when() {
        return Condition.join(true, tests);
    }

    /** Forgets all but the APIDs. */
    void dropTests() {
        tests.clear();
        ranges.clear();
    }

    IntStream apids() {
        return apids.stream();
    }

    List<Range> apidRanges() {
        List<Range> runs = new ArrayList<>();
        for (int low = apids.nextSetBit(0); low >= 0 && !headerless; low = apids.nextSetBit(apids.nextClearBit(low))) {
            runs.add(Range.of(low, apids.nextClearBit(low) - 1L));
        }
        return runs;
    }

    /** Returns the range to which the restrictions hold each field that they test. */
    Map<Operand.Slot, Range> ranges() {
        return ranges;
    }

    /** Returns false if no packet of a common APID can meet both. */
    boolean mayOverlap(Selector other) {
        for (Map.Entry<Operand.Slot, Range> mine : ranges.entrySet()) {
            Range theirs = other.ranges.get(mine.getKey());
            if (theirs != null && !theirs.overlaps(mine.getValue())) {
                return false;
            }
        }
        return true;
    }
}
