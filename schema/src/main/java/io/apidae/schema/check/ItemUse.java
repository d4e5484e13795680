package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.expr.Numerals;
import io.apidae.schema.layout.Position;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Named;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An item at one use of its struct, with what it inherits there and what has been learnt of it. */
final class ItemUse implements Named {
    static final long NOT_FIXED = -1;

    final Item item;
    final FieldScope scope;
    final ByteOrder order;

    /** Its own condition, joined to those of the splices and the choice around it. */
    final @Nullable Expr condition;

    /** The entries of a splice or a choice. */
    final List<ItemUse> inner = new ArrayList<>();

    private final int ordinal;

    /** For a splice, the struct spliced in; null if it is unknown. */
    @Nullable
    StructDef spliced;

    /** For a choice with no {@code else}, the condition that some case applies. */
    @Nullable
    Expr someCase;

    @Nullable
    LazyValue resolved;

    @Nullable
    Position position;

    @Nullable
    Position end;

    /** Where it starts in the packet, and how far to read for it, if these are the same in every packet. */
    long fixedStart = NOT_FIXED;

    long fixedEnd = NOT_FIXED;

    /** Whether an earlier field of its struct takes the rest of the packet. */
    boolean followsRest;

    private @Nullable FieldScope nested;
    private boolean nestedSought;

    ItemUse(Item item, FieldScope scope, int ordinal, ByteOrder order, @Nullable Expr condition) {
        this.item = item;
        this.scope = scope;
        this.ordinal = ordinal;
        this.order = order;
        this.condition = condition;
    }

    @Override
    public Place place() {
        return item.place();
    }

    @Override
    public String name() {
        return item instanceof Item.Valued valued ? valued.name() : "";
    }

    Item.Valued valued() {
        return (Item.Valued) item;
    }

    @Nullable
    FieldType type() {
        if (item instanceof Item.Part part) {
            return new FieldType.Numeric(part.type());
        }
        return item instanceof Item.Field field ? field.type() : null;
    }

    /** Returns the type of a number or of coded samples. */
    @Nullable
    NumberType number() {
        if (type() instanceof FieldType.Coded coded) {
            return coded.sample();
        }
        return type() instanceof FieldType.Numeric numeric ? numeric.number() : null;
    }

    /** Returns the type that a derived array states for its elements. */
    @Nullable
    NumberType statedType() {
        return item instanceof Item.Derived derived ? derived.type() : null;
    }

    int dimensions() {
        if (type() instanceof FieldType.Coded) {
            return 1;
        }
        return item instanceof Item.Valued valued ? valued.counts().size() : 0;
    }

    /** Returns a dimension's size if it is written as a plain number, or else -1. */
    long literalCount(int dimension) {
        List<Text> counts = valued().counts();
        return dimension >= counts.size()
                ? -1
                : Numerals.integer(counts.get(dimension).text())
                        .filter(count -> count.bitLength() < Integer.SIZE)
                        .map(BigInteger::longValue)
                        .orElse(-1L);
    }

    /** Returns whether it can be read only once a decoder has passed it, as all can but plain derived fields. */
    boolean isMeasured() {
        return !(item instanceof Item.Derived)
                || condition != null
                || statedType() != null
                || IntStream.range(0, dimensions()).anyMatch(dimension -> literalCount(dimension) < 0);
    }

    /** Returns the fields of a struct, or null if this is no struct or an unknown one. */
    @Nullable
    FieldScope nested() {
        if (!nestedSought && type() instanceof FieldType.Struct struct) {
            nestedSought = true;
            nested = scope.open(this, struct.name());
        }
        return nested;
    }

    /** Returns whether a decoder has wholly passed this entry when it comes to the other. */
    boolean precedes(ItemUse other) {
        List<ItemUse> mine = lineage();
        List<ItemUse> theirs = other.lineage();
        for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
            if (mine.get(i) != theirs.get(i)) {
                return mine.get(i).ordinal < theirs.get(i).ordinal;
            }
        }
        return false;
    }

    /** Returns the entries from the packet's own down to this one. */
    List<ItemUse> lineage() {
        List<ItemUse> lineage = new ArrayList<>();
        for (ItemUse entry = this; entry != null; entry = entry.scope.owner) {
            lineage.add(0, entry);
        }
        return lineage;
    }
}
