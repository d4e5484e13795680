package io.apidae.schema.check;

import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The position reached in laying out one struct, and the room that each stretch between anchors needs. */
final class BitCursor {
    /** A step of variable size: where it starts (null after a computed jump) and its least size. */
    private record Anchor(@Nullable Position from, long minBits) {}

    private final List<Anchor> anchors = new ArrayList<>();
    private final Map<Integer, Long> furthest = new HashMap<>();
    /** Where each seek left from. */
    private final List<Position> peaks = new ArrayList<>();

    private Position position = Position.fixed(0);
    private boolean greedy;

    /** The step that last made the position vary. */
    private String variesAfter = "";

    Position position() {
        return position;
    }

    String variesAfter() {
        return variesAfter;
    }

    boolean isGreedy() {
        return greedy;
    }

    /** Passes a step, and returns the anchor at its end, or {@link Position#START} if its size is fixed. */
    int pass(Extent size, String what) {
        if (size.fixed()) {
            moveTo(position.plus(size.minBits()));
            return Position.START;
        }
        greedy |= size.greedy();
        return anchor(position, size.minBits(), Extent.addPhases(position.phase(), size.phase()), what);
    }

    /** Jumps to a computed bit, and returns the anchor there. */
    int jump(Term bit) {
        peaks.add(position);
        greedy = false;
        return anchor(null, 0, phaseOf(bit), "a seek");
    }

    /** Jumps to a bit that is known. */
    void jump(Position target) {
        peaks.add(position);
        moveTo(target);
    }

    /** Passes spare bits up to a multiple, from a position that varies, and returns the anchor there. */
    int align(int bits) {
        return anchor(position, 0, bits % 8 == 0 ? 0 : Extent.UNKNOWN, "an alignment");
    }

    static Term offset(Position position) {
        return position.isFixed() ? new Term.Whole(position.bits()) : new Term.Offset(position);
    }

    /** Returns the furthest bit that has been reached. */
    Term furthestBit() {
        Map<Integer, Position> byAnchor = new TreeMap<>();
        Stream.concat(peaks.stream(), Stream.of(position))
                .forEach(each -> byAnchor.merge(each.anchor(), each, (a, b) -> a.bits() > b.bits() ? a : b));
        return greatest(byAnchor.values().stream().map(BitCursor::offset).toList());
    }

    private static Term greatest(List<Term> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : new Term.Call(
                        Builtin.MAX,
                        List.of(greatest(terms.subList(0, half)), greatest(terms.subList(half, terms.size()))),
                        Term.Type.INT);
    }

    /** Returns a number of bits modulo 8, where its form shows that. */
    private static int phaseOf(Term bits) {
        if (bits instanceof Term.Whole whole) {
            return (int) (whole.value() & 7);
        } else if (bits instanceof Term.Offset offset) {
            return offset.position().phase();
        } else if (bits instanceof Term.Call call && call.function() == Builtin.MAX) {
            int first = phaseOf(call.arguments().get(0));
            return first == phaseOf(call.arguments().get(1)) ? first : Extent.UNKNOWN;
        } else if (!(bits instanceof Term.Binary)) {
            return Extent.UNKNOWN;
        }
        Term.Binary binary = (Term.Binary) bits;
        int left = phaseOf(binary.left());
        int right = phaseOf(binary.right());
        return switch (binary.operator()) {
            case "*" -> left == 0 || right == 0 ? 0 : Extent.UNKNOWN;
            case "+" -> Extent.addPhases(left, right);
            case "-" -> Extent.addPhases(left, right == Extent.UNKNOWN ? right : -right & 7);
            default -> Extent.UNKNOWN;
        };
    }

    private void moveTo(Position target) {
        position = target;
        furthest.merge(target.anchor(), target.bits(), Math::max);
    }

    private int anchor(@Nullable Position from, long minBits, int phase, String what) {
        anchors.add(new Anchor(from, minBits));
        variesAfter = what;
        moveTo(new Position(anchors.size() - 1, phase, 0));
        return position.anchor();
    }

    /** Returns the furthest bit reached since the last anchor, which is beyond the position only after a seek. */
    Position end() {
        return new Position(position.anchor(), position.anchorPhase(), furthest.getOrDefault(position.anchor(), 0L));
    }

    StructLayout finish(String name, Notes notes, List<Step> steps, Storage.@Nullable Scalar word) {
        Map<Integer, Long> needed = new HashMap<>(furthest);
        Long[] reserves = new Long[anchors.size()];
        for (int i = anchors.size() - 1; i >= 0; i--) {
            reserves[i] = needed.getOrDefault(i, 0L);
            Position from = anchors.get(i).from;
            if (from != null) {
                needed.merge(from.anchor(), from.bits() + anchors.get(i).minBits + reserves[i], Math::max);
            }
        }
        long minBits = Math.min(needed.getOrDefault(Position.START, 0L), Integer.MAX_VALUE);
        Position end = end().isFixed() ? Position.fixed(minBits) : end();
        Extent extent = new Extent(minBits, anchors.isEmpty(), end.phase(), greedy);
        return new StructLayout(name, notes, List.copyOf(steps), extent, end, List.of(reserves), word);
    }
}
