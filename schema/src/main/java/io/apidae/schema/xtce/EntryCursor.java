package io.apidae.schema.xtce;

import io.apidae.schema.model.Item;
import io.apidae.schema.model.Text;
import io.apidae.schema.xtce.xml.Node;
import java.util.ArrayList;
import java.util.List;

/** The position reached in laying out entries, and the spares and seeks that move it. */
final class EntryCursor {
    private static final long UNBOUNDED = Long.MAX_VALUE / 2;

    /**
     * Bits from an anchor: 0 is the start of the packet or repeated struct, and any other a point that varies.
     *
     * @param latest the furthest bit at which the anchor can lie
     */
    record Position(int anchor, long latest, long bits) {
        static final Position START = new Position(0, 0, 0);

        Position plus(long more) {
            return new Position(anchor, latest, bits + more);
        }
    }

    private final Operands operands;

    /** Where each seek left from, in the containers that are open. */
    private final List<Position> peaks = new ArrayList<>();

    private Position at = Position.START;
    private int anchors;

    EntryCursor(Operands operands) {
        this.operands = operands;
    }

    Position at() {
        return at;
    }

    /** Returns the bits taken so far, or {@link EncodedType#VARIES}. */
    long bits() {
        return at.anchor == 0 ? at.bits : EncodedType.VARIES;
    }

    void pass(long bits) {
        at = bits == EncodedType.VARIES ? new Position(++anchors, UNBOUNDED, 0) : at.plus(bits);
    }

    /** Notes that what has been passed since a position may be absent. */
    void mayBeStill(Position before) {
        at = new Position(
                ++anchors, Math.min(UNBOUNDED, Math.max(before.latest + before.bits, at.latest + at.bits)), 0);
    }

    /** Returns what {@link #endContainer} needs to know of a container's start. */
    int beginContainer() {
        return peaks.size();
    }

    /** What follows a container starts at the furthest bit that it reached. */
    void endContainer(int begun, Node container, List<Item> items) {
        List<Position> own = peaks.subList(begun, peaks.size());
        Position furthest =
                own.stream().filter(peak -> peak.anchor == at.anchor).reduce(at, (a, b) -> a.bits < b.bits ? b : a);
        if (own.stream().allMatch(peak -> peak.anchor == at.anchor || peak.latest + peak.bits <= furthest.bits)) {
            moveTo(furthest, container, Condition.of(true), items);
        } else if (begun > 0) {
            throw container.refuse("lies over other entries, and has entries out of order whose sizes vary");
        } else {
            seek(word("furthest", container), container, Condition.of(true), items);
            pass(EncodedType.VARIES);
        }
        peaks.subList(begun, peaks.size()).clear();
    }

    void moveFrom(Position origin, DynamicValue offset, Node source, Condition condition, List<Item> items) {
        if (offset.isFixed()) {
            moveTo(origin.plus(offset.fixed()), source, condition, items);
            return;
        } else if (origin.anchor == 0 && operands.conditions.isEmpty()) {
            seek(offset.plus(origin.bits).text(), source, condition, items);
        } else if (origin.anchor == at.anchor) {
            items.add(new Item.Spare(
                    source.place(), offset.plus(origin.bits - at.bits).at(source), condition.at(source.place()), null));
        } else {
            throw source.refuse("counts from a place that varies, which is not supported");
        }
        pass(EncodedType.VARIES);
    }

    /** Goes to a bit that is counted from the packet's end, and so is taken to be the furthest yet. */
    void moveToEnd(DynamicValue bit, Node source, Condition condition, List<Item> items) {
        seek(bit.text(), source, condition, items);
        peaks.remove(peaks.size() - 1);
        pass(EncodedType.VARIES);
    }

    private void moveTo(Position target, Node source, Condition condition, List<Item> items) {
        if (target.anchor == at.anchor && target.bits > at.bits) {
            items.add(new Item.Spare(
                    source.place(),
                    DynamicValue.of(target.bits - at.bits).at(source),
                    condition.at(source.place()),
                    null));
        } else if (target.anchor == 0 && !target.equals(at)) {
            seek(Long.toString(target.bits), source, condition, items);
        } else if (target.anchor != at.anchor) {
            throw source.refuse("counts from a place that varies, which is not supported");
        } else if (target.bits < at.bits) {
            seek(word("here", source) + " - " + (at.bits - target.bits), source, condition, items);
        }
        at = target;
    }

    private void seek(String bit, Node source, Condition condition, List<Item> items) {
        String text = condition.isAlways()
                ? bit
                : condition.text() + " ? " + bit + " : "
                        + (at.anchor == 0 ? Long.toString(at.bits) : word("here", source));
        items.add(new Item.Seek(source.place(), new Text(source.place(), text)));
        peaks.add(at);
    }

    private String word(String word, Node source) {
        if (operands.names.has(word)) {
            throw source.refuse("counts from a place that varies, which a parameter called '" + word + "' prevents");
        }
        return word;
    }
}
