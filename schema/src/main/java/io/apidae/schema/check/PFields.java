package io.apidae.schema.check;

import io.apidae.schema.layout.Storage.Extension;
import io.apidae.schema.model.Body;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.TimeCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Decides which times with {@code pfield: true} may grow by the P-field's second byte: those after which nothing counts
 * on a fixed position. A field is decided once for all uses of its struct, which then keeps its one class.
 */
final class PFields {
    private final IdentityHashMap<Item, Extension> decisions = new IdentityHashMap<>();
    private final List<ItemUse> uses = new ArrayList<>();
    private final IdentityHashMap<PacketDef, List<ItemUse>> dispatchReads = new IdentityHashMap<>();

    /** Notes a use of a time code. Until it has been decided, it is of fixed size and has nothing to verify. */
    Extension extensionOf(ItemUse entry, TimeCode code) {
        if (!code.pField() || code.expectedPField() != null) {
            return Extension.NONE;
        }
        uses.add(entry);
        return decisions.getOrDefault(entry.item, Extension.INVALIDATE);
    }

    void noteDispatch(PacketDef packet, Set<ItemUse> reads) {
        dispatchReads.computeIfAbsent(packet, key -> new ArrayList<>()).addAll(reads);
    }

    boolean isEmpty() {
        return uses.isEmpty();
    }

    /** Returns the decisions on the uses that have been noted. */
    PFields decided(boolean mayGrow) {
        PFields decided = new PFields();
        for (ItemUse use : uses) {
            Extension extension = Extension.REJECT;
            if (use.scope.packet == null && !use.scope.unused) {
                extension = Extension.INVALIDATE;
            } else if (mayGrow && hasRoom(use)) {
                extension = Extension.READ;
            }
            decided.decisions.merge(use.item, extension, BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        return decided;
    }

    private boolean hasRoom(ItemUse time) {
        // The standard gives a second byte to the unsegmented code alone.
        if (time.dimensions() > 0
                || !(time.type() instanceof FieldType.Time type && type.code().kind() == TimeCode.Kind.CUC)) {
            return false;
        }
        PacketDef packet = time.scope.packet;
        List<ItemUse> lineage = time.lineage();
        for (ItemUse read : dispatchReads.getOrDefault(packet, List.of())) {
            boolean holdsTime = read != time && read.dimensions() == 0 && lineage.contains(read);
            if (!read.precedes(time) && !holdsTime) {
                return false;
            }
        }
        return lineage.stream().allMatch(entry -> mayVary(entry, packet != null && packet.trailing()));
    }

    private static boolean mayVary(ItemUse entry, boolean trailing) {
        FieldScope scope = entry.scope;
        Body body = scope.struct != null
                ? scope.struct.body()
                : Objects.requireNonNull(scope.packet).body();
        boolean countedBySize = entry.dimensions() > 0
                && entry.valued().counts().get(0).isRest()
                && (trailing || entry.dimensions() > 1);
        return !entry.followsRest
                && !countedBySize
                && body.size() == null
                && scope.entries.stream().noneMatch(each -> each.item instanceof Item.Seek)
                && !isPlacedAfter(entry, scope.entries);
    }

    /** Returns whether a position or a spliced struct's size is stated that the entry's size bears on. */
    private static boolean isPlacedAfter(ItemUse entry, List<ItemUse> entries) {
        boolean passed = false;
        for (ItemUse each : entries) {
            if (passed && each.item.stated() != null) {
                return true;
            } else if (!passed && holds(each, entry)) {
                passed = true;
                if ((each.spliced != null && each.spliced.body().size() != null) || isPlacedAfter(entry, each.inner)) {
                    return true;
                }
            } else if (passed
                    && each.item instanceof Item.Choice
                    && each.inner.stream().anyMatch(branch -> branch.item.stated() != null)) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(ItemUse outer, ItemUse entry) {
        return outer == entry || outer.inner.stream().anyMatch(inner -> holds(inner, entry));
    }
}
