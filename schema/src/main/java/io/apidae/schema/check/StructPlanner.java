package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.StatedPosition;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out a packet, or a struct at one use, item by item. */
final class StructPlanner {
    private final FieldScope scope;
    private final Origin origin;
    private final Diagnostics diagnostics;
    private final BitCursor cursor = new BitCursor();
    private final List<Step> steps = new ArrayList<>();
    private boolean sizeUnknown;
    private int spliceDepth;

    /**
     * Where a struct starts in its packet.
     *
     * @param bit the bit, or {@link ItemUse#NOT_FIXED}
     * @param phase the bit within its byte, or {@link Extent#UNKNOWN}
     */
    record Origin(long bit, int phase) {
        static final Origin PACKET = new Origin(0, 0);

        Origin plus(Position position) {
            boolean fixed = bit != ItemUse.NOT_FIXED && position.isFixed();
            return new Origin(
                    fixed ? bit + position.bits() : ItemUse.NOT_FIXED, Extent.addPhases(phase, position.phase()));
        }
    }

    StructPlanner(FieldScope scope, Origin origin) {
        this.scope = scope;
        this.origin = origin;
        this.diagnostics = scope.catalog.diagnostics;
    }

    /** Returns whether a fault that has been reported leaves the size in doubt. */
    boolean isSizeUnknown() {
        return sizeUnknown;
    }

    StructLayout packet(PacketDef packet, int headerBits) {
        StatedPositions stated = new StatedPositions(cursor, packet.body(), diagnostics);
        stated.passHeader(headerBits);
        placeAll(
                scope.entries,
                stated,
                "packet '" + packet.name() + (packet.isHeaderless() ? "'" : "', with its primary header,"));
        placeChecksums();
        return cursor.finish(packet.name(), packet.notes(), steps, null);
    }

    StructLayout struct(StructDef struct) {
        StructDef.Word word = struct.word();
        Storage.Scalar storage = null;
        if (word == null) {
            placeAll(
                    scope.entries,
                    new StatedPositions(cursor, struct.body(), diagnostics),
                    "struct '" + struct.name() + "'");
            placeChecksums();
        } else {
            storage = StorageCheck.scalar(NumberType.unsigned(word.bits()), scope.order);
            steps.addAll(WordParts.place(scope, word));
            cursor.pass(Extent.of(word.bits()), "");
        }
        return scope.catalog.intern(cursor.finish(struct.name(), struct.notes(), steps, storage));
    }

    private void placeAll(List<ItemUse> entries, StatedPositions stated, String what) {
        for (ItemUse entry : entries) {
            Item item = entry.item;
            if (item instanceof Item.Field field) {
                place(plan(entry), field.stated(), stated);
            } else if (item instanceof Item.Derived) {
                steps.add(MemberPlanner.derived(entry, cursor.position()));
            } else if (item instanceof Item.Spare spare) {
                stated.check(spare.stated(), "the spare", false);
                spare(entry, spare, stated);
            } else if (item instanceof Item.Align align) {
                align(entry, align.bits());
            } else if (item instanceof Item.Seek seek) {
                seek(entry, seek);
            } else if (item instanceof Item.Splice splice) {
                stated.check(splice.stated(), "'" + splice.struct().text() + "'", false);
                splice(entry, stated);
            } else if (item instanceof Item.Choice choice) {
                stated.check(choice.stated(), "the switch", false);
                choice(entry, choice, stated);
            } else if (item instanceof Item.Requirement requirement) {
                String reason = "the packet fails the requirement "
                        + requirement.condition().text();
                require(
                        entry,
                        scope.catalog.parse(requirement.condition()),
                        requirement.doc().isEmpty() ? reason : reason + ": " + requirement.doc());
            }
        }
        stated.checkSize(what);
    }

    private MemberPlanner plan(ItemUse entry) {
        entry.followsRest = cursor.isGreedy();
        MemberPlanner member = new MemberPlanner(entry, cursor.position(), origin);
        if (member.isSizeUnknown()) {
            sizeUnknown = true;
        }
        return member;
    }

    private void place(MemberPlanner member, @Nullable StatedPosition position, StatedPositions stated) {
        stated.check(position, member.quotedName(), member.isWholeBytes());
        Member placed = member.finish(pass(member.size(), member.quotedName(), member.place()));
        warnOfMixedBits(placed);
        steps.add(placed);
        if (member.isSizeUnknown()) {
            stated.lose();
        }
    }

    private void warnOfMixedBits(Member member) {
        if (member.position().phase() > 0
                && !steps.isEmpty()
                && steps.get(steps.size() - 1) instanceof Member before
                && before.storage() instanceof Storage.Scalar first
                && member.storage() instanceof Storage.Scalar second
                && first.packing().lsbFirst() != second.packing().lsbFirst()) {
            diagnostics.warning(
                    member.definition().place(),
                    "'" + member.name() + "' and '" + before.name()
                            + "' fill one byte from opposite ends, so they may read the same bits; give both the same bit order");
        }
    }

    private int pass(Extent size, String what, Place place) {
        if (!size.fixed()) {
            checkNotAfterRest(what, place);
        }
        return cursor.pass(size, what);
    }

    private void checkNotAfterRest(String what, Place place) {
        if (cursor.isGreedy()) {
            diagnostics.error(
                    place,
                    what + " varies in size, so it cannot follow " + cursor.variesAfter()
                            + ", which takes the rest of the packet");
        }
    }

    private void spare(ItemUse entry, Item.Spare spare, StatedPositions stated) {
        EarlierFields earlier = new EarlierFields(entry);
        Term bits = earlier.move(spare.bits(), cursor).orElse(null);
        if (bits == null) {
            sizeUnknown = true;
            stated.lose();
            return;
        }
        Position from = cursor.position();
        Extent size = MemberPlanner.repeated(Extent.of(1), bits);
        Term condition = entry.condition == null ? null : earlier.condition(entry.condition);
        if (condition != null) {
            size = size.anyNumber(false);
        }
        int anchor = pass(size, "a spare", entry.place());
        steps.add(size.fixed() ? new Step.Gap(from, size.minBits()) : new Step.Move(from, bits, condition, anchor));
    }

    private void align(ItemUse entry, int multiple) {
        Position from = cursor.position();
        Term condition = entry.condition == null ? null : new EarlierFields(entry).condition(entry.condition);
        if (condition == null && (from.isFixed() || (8 % multiple == 0 && from.phase() != Extent.UNKNOWN))) {
            long bits = Math.floorMod(from.isFixed() ? -from.bits() : -from.phase(), (long) multiple);
            if (bits > 0) {
                cursor.pass(Extent.of(bits), "");
                steps.add(new Step.Gap(from, bits));
            }
            return;
        }
        checkNotAfterRest("the alignment", entry.place());
        Term bits = new Term.Binary(
                "%",
                new Term.Unary("-", BitCursor.offset(from), Term.Type.INT), new Term.Whole(multiple), Term.Type.INT);
        steps.add(new Step.Move(
                from, bits, condition, cursor.align(condition == null || from.phase() == 0 ? multiple : 1)));
    }

    /** A checksum may cover fields that come after it, so its bounds are found last. */
    private void placeChecksums() {
        steps.replaceAll(step -> step instanceof Member member
                        && member.definition() instanceof Item.Field field
                        && field.verification() instanceof Verification.Checksum checksum
                        && scope.fields.get(member.name()) != null
                ? member.checking(VerificationCheck.checksum(
                        Objects.requireNonNull(scope.fields.get(member.name())), checksum, origin))
                : step);
    }

    private void seek(ItemUse entry, Item.Seek seek) {
        Term bit = new EarlierFields(entry).move(seek.bit(), cursor).orElse(null);
        if (spliceDepth > 0 || bit instanceof Term.Rest) {
            diagnostics.error(entry.place(), "a seek takes a bit's number, and cannot be in a spliced struct");
        } else if (bit instanceof Term.Whole whole) {
            cursor.jump(Position.fixed(whole.value()));
        } else if (bit != null) {
            steps.add(new Step.Move(null, bit, null, cursor.jump(bit)));
        }
    }

    private void splice(ItemUse entry, StatedPositions outer) {
        StructDef struct = entry.spliced;
        if (struct == null) {
            sizeUnknown = true;
            outer.lose();
            return;
        }
        StatedPositions inner = new StatedPositions(cursor, struct.body(), diagnostics);
        if (entry.condition != null) {
            // Each field now varies in size; the struct's own positions are checked when it is laid out alone.
            scope.catalog.usedStructs.remove(struct.name());
            scope.catalog.guardedSplices.add(struct.name());
            inner = new StatedPositions(cursor, struct.body(), new Diagnostics());
        }
        spliceDepth++;
        placeAll(entry.inner, inner, "struct '" + struct.name() + "'");
        spliceDepth--;
        if (inner.isLost()) {
            outer.lose();
        }
    }

    /** Cases of one size lie over each other, so that what follows them keeps a fixed position. */
    private void choice(ItemUse entry, Item.Choice choice, StatedPositions stated) {
        if (entry.someCase != null) {
            require(
                    entry,
                    entry.someCase,
                    "no case has this value of " + choice.selector().text());
        }
        List<MemberPlanner> cases = new ArrayList<>();
        for (ItemUse each : entry.inner) {
            MemberPlanner member = plan(each);
            stated.check(((Item.Field) each.item).stated(), member.quotedName(), member.isWholeBytes());
            cases.add(member);
        }
        Set<Extent> sizes = cases.stream().map(MemberPlanner::sizeIfPresent).collect(Collectors.toSet());
        if (entry.condition == null
                && sizes.size() == 1
                && sizes.iterator().next().fixed()) {
            cases.forEach(member -> steps.add(member.finish(Position.START)));
            cursor.pass(sizes.iterator().next(), "");
        } else {
            checkNotAfterRest("the switch", entry.place());
            for (MemberPlanner member : cases) {
                member.moveTo(cursor.position());
                steps.add(member.finish(cursor.pass(member.size(), "a switch")));
            }
        }
        if (cases.stream().anyMatch(MemberPlanner::isSizeUnknown)) {
            stated.lose();
        }
    }

    private void require(ItemUse entry, Expr condition, String reason) {
        Expr applied = entry.condition == null
                ? condition
                : new Expr.Binary(
                        condition.place(), "||", new Expr.Unary(condition.place(), "!", entry.condition), condition);
        steps.add(new Step.Requirement(new EarlierFields(entry).condition(applied), reason));
    }
}
