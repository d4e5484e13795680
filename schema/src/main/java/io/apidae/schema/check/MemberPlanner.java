package io.apidae.schema.check;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out the storage and size of one stored field. */
final class MemberPlanner {
    private final ItemUse entry;
    private final Item.Field field;
    private final StructPlanner.Origin origin;
    private final List<Term> counts = new ArrayList<>();
    private final @Nullable Term condition;
    private final StorageCheck.Stored stored;
    private Position position;
    private boolean sizeUnknown;

    MemberPlanner(ItemUse entry, Position position, StructPlanner.Origin structOrigin) {
        this.entry = entry;
        this.field = (Item.Field) entry.item;
        this.position = position;
        this.origin = structOrigin;
        EarlierFields earlier = new EarlierFields(entry);
        condition = entry.condition == null ? null : earlier.condition(entry.condition);
        for (Text count : field.counts()) {
            Optional<Term> term = earlier.size(count);
            sizeUnknown |= term.isEmpty();
            counts.add(term.orElse(new Term.Whole(1)));
        }
        stored = new StorageCheck(entry, structOrigin.plus(position)).check();
        sizeUnknown |= stored.sizeUnknown();
        if (!field.arrayEnd().equals(Item.ArrayEnd.PACKET)) {
            counts.set(0, bounded(field.arrayEnd(), earlier));
        }
        if (stored.storage() instanceof Storage.Zones) {
            counts.add(new Term.Rest());
        } else if (!sizeUnknown && !isCoded()) {
            checkShape();
        }
    }

    private Term bounded(Item.ArrayEnd end, EarlierFields earlier) {
        BigInteger until = end.until();
        if (until == null) {
            return new Term.Rest(
                    earlier.size(Objects.requireNonNull(end.size())).orElse(new Term.Whole(0)), null);
        }
        // An array of structs ends where the next byte is the delimiter.
        Storage.Scalar scalar = stored.storage() instanceof Storage.Scalar own
                ? own
                : new Storage.Scalar(NumberType.unsigned(8), ByteOrder.BIG_ENDIAN);
        int bits = scalar.type().bits();
        boolean isNegative = scalar.type().kind() == NumberType.Kind.SIGNED && until.bitLength() < bits;
        if (scalar.type().isReal() || !scalar.packing().isPlain()) {
            error("ends at a delimiter, so its elements are structs, or integers that are big-endian or little-endian");
        } else if (!isNegative && !NumberType.unsigned(bits).range().contains(Range.of(until))) {
            error("has the delimiter " + until + ", which does not fit " + bits + " bits");
        }
        long pattern = until.longValue() & (-1L >>> -bits);
        return new Term.Rest(
                null,
                new Term.Delimiter(
                        scalar.order().equals(ByteOrder.LITTLE_ENDIAN) ? Long.reverseBytes(pattern) >>> -bits : pattern,
                        bits));
    }

    static Member derived(ItemUse entry, Position position) {
        LazyValue resolved = LazyValue.of(entry);
        checkDimensions(entry);
        EarlierFields earlier = new EarlierFields(entry);
        List<Term> counts = entry.valued().counts().stream()
                .map(count -> earlier.size(count).orElse(new Term.Whole(0)))
                .toList();
        if (counts.contains(new Term.Rest())) {
            entry.scope.catalog.diagnostics.error(
                    entry.place(), "'" + entry.name() + "' takes no bits, so it cannot count to the end of the packet");
        }
        Term condition = entry.condition == null ? null : earlier.condition(entry.condition);
        BoundTerm value = resolved.computed();
        Storage storage = new Storage.Computed(value == null ? new Term.Whole(0) : value.term(), entry.statedType());
        return new Member(
                entry.valued(),
                position,
                storage,
                counts,
                condition,
                Extent.of(0),
                Position.START,
                resolved.reading(),
                null);
    }

    static Extent repeated(Extent element, Term count) {
        if (count instanceof Term.Whole whole) {
            return element.times(whole.value());
        }
        if (count instanceof Term.Rest rest && !rest.isToTheEnd()) {
            Term.Delimiter until = rest.until();
            return until == null
                    ? new Extent(0, false, 0, false)
                    : new Extent(until.bits(), false, element.phase() == 0 ? 0 : Extent.UNKNOWN, false);
        }
        // A multiple of a constant keeps that constant's phase: 8 * n bits are whole bytes.
        Extent unit = element;
        if (count instanceof Term.Binary product && product.operator().equals("*")) {
            for (Term factor : List.of(product.left(), product.right())) {
                unit = factor instanceof Term.Whole whole && whole.value() > 0 ? unit.times(whole.value()) : unit;
            }
        }
        return unit.anyNumber(count instanceof Term.Rest);
    }

    private static void checkDimensions(ItemUse entry) {
        if (entry.dimensions() > Caps.DIMENSIONS) {
            entry.scope.catalog.diagnostics.error(
                    entry.place(), "an array has at most " + Caps.DIMENSIONS + " dimensions");
        }
    }

    private void checkShape() {
        checkDimensions(entry);
        if (counts.isEmpty()) {
            return;
        }
        Extent element = stored.element();
        List<Term> inner = counts.subList(1, counts.size());
        if (inner.stream().anyMatch(Term.Rest.class::isInstance)
                || (counts.get(0) instanceof Term.Rest
                        && !inner.isEmpty()
                        && (!element.fixed()
                                || inner.stream()
                                        .anyMatch(
                                                count -> !(count instanceof Term.Whole whole && whole.value() > 0))))) {
            error("can count to the end of the packet only in its first dimension, with rows of fixed size");
        } else if (element.greedy()) {
            error("is an array, so its elements cannot take the rest of the packet");
        } else if (!element.fixed() && stored.storage() instanceof Storage.Run) {
            error("is an array of strings or bytes of varying size; put the element in a struct");
        } else if (!element.fixed() && stored.storage() instanceof Storage.Time) {
            error("is an array of times that give their own size; put the element in a struct");
        } else if (element.minBits() == 0) {
            error("is an array whose elements may take no bits, so that no packet's length would bound it");
        }
    }

    private boolean isCoded() {
        return field.type() instanceof FieldType.Coded;
    }

    Place place() {
        return entry.place();
    }

    String quotedName() {
        return "'" + entry.name() + "'";
    }

    boolean isSizeUnknown() {
        return sizeUnknown;
    }

    boolean isWholeBytes() {
        return stored.element().phase() == 0;
    }

    Extent sizeIfPresent() {
        Extent size = stored.element();
        for (int i = isCoded() ? -1 : counts.size() - 1; i >= 0; i--) {
            size = repeated(size, counts.get(i));
        }
        return size;
    }

    Extent size() {
        return condition == null ? sizeIfPresent() : sizeIfPresent().anyNumber(false);
    }

    /** Starts the field after the earlier cases of its choice, which take no bits when it is present. */
    void moveTo(Position later) {
        position = later;
    }

    Member finish(int endAnchor) {
        entry.position = position;
        entry.end = endAnchor == Position.START
                ? position.plus(sizeIfPresent().minBits())
                : new Position(endAnchor, Extent.addPhases(position.phase(), size().phase()), 0);
        StructPlanner.Origin start = origin.plus(position);
        if (start.bit() != ItemUse.NOT_FIXED && condition == null && !isCoded()) {
            boolean plainStruct = stored.storage() instanceof Storage.Nested && counts.isEmpty();
            entry.fixedStart = start.bit();
            if (plainStruct || size().fixed()) {
                entry.fixedEnd = start.bit() + (plainStruct ? 0 : size().minBits());
            }
        }
        return new Member(
                field,
                position,
                stored.storage(),
                List.copyOf(counts),
                condition,
                stored.element(),
                endAnchor,
                LazyValue.of(entry).reading(),
                VerificationCheck.check(entry, field.verification()));
    }

    private void error(String predicate) {
        entry.scope.catalog.diagnostics.error(entry.place(), quotedName() + " " + predicate);
    }
}
