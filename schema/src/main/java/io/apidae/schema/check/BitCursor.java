package io.apidae.schema.check;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The position reached in laying out one struct, and the room that each stretch between anchors needs. */
final class BitCursor {
    /** A step of variable size: where it starts (null after a computed jump) and its least size. */
    private record Anchor(@Nullable Position from, long minBits) {}

    private final List<Anchor> anchors = new ArrayList<>();
    private final Map<Integer, Long> furthest = new HashMap<>();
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
    int jump() {
        greedy = false;
        return anchor(null, 0, Extent.UNKNOWN, "a seek");
    }

    void moveTo(Position target) {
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
