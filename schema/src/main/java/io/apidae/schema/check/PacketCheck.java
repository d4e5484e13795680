package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.ImageLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks one packet: its fields, its size, and the expressions that dispatch evaluates. */
final class PacketCheck {
    static final int HEADER_BITS = 48;
    private static final long MAX_PACKET_BYTES = 65_542;
    private static final int MOST_KEY_PARTS = 3;

    private final Catalog catalog;
    private final PacketDef packet;
    private final FieldScope scope;

    PacketCheck(Catalog catalog, PacketDef packet) {
        this.catalog = catalog;
        this.packet = packet;
        this.scope = catalog.scopeOf(packet);
    }

    /** Returns the layout, not yet knowing whether a later packet's formulas need it remembered. */
    PacketLayout check() {
        StructPlanner planner = new StructPlanner(scope, StructPlanner.Origin.PACKET);
        StructLayout body = planner.packet(packet, packet.ownHeader() ? 0 : HEADER_BITS);
        boolean sound = !planner.isSizeUnknown();
        if (sound) {
            checkSize(body.extent());
            RestatedHeader.check(packet, body, catalog.diagnostics);
        }
        PacketLayout.Peek when = null;
        if (packet.when() != null) {
            when = when(packet.when(), sound);
        }
        PacketDef.Join join = packet.join();
        PacketLayout.Peek length = null;
        if (join != null && join.length() != null) {
            Binder binder = new Binder(scope, null);
            length = peek(binder.integer(join.length()).orElse(new Term.Whole(0)), binder, join.length(), sound);
        }
        // A faulty field may be absent from the layout, and would be reported again as unknown.
        List<ImageLayout> images = sound ? new ImageCheck(body, catalog.diagnostics).check(packet.images()) : List.of();
        return new PacketLayout(
                packet, body, when, length, join == null ? null : head(join.head()), images, key(), false, false);
    }

    private List<Term> key() {
        if (packet.key().size() > MOST_KEY_PARTS) {
            catalog.diagnostics.error(packet.key().get(0).place(), "a key has at most " + MOST_KEY_PARTS + " parts");
        }
        return packet.key().stream()
                .map(part -> new Binder(scope, null).integer(part).orElse(new Term.Whole(0)))
                .toList();
    }

    private void checkSize(Extent extent) {
        String subject = "packet '" + packet.name() + "' ";
        long bytes = (extent.minBits() + 7) / 8;
        long most = packet.join() == null && !packet.isHeaderless() ? MAX_PACKET_BYTES : Caps.MESSAGE_BYTES;
        boolean exact = !packet.trailing() && packet.unsupported() == null;
        if (bytes > most) {
            catalog.diagnostics.error(
                    packet.place(), subject + "takes at least " + bytes + " bytes, and the most is " + most);
        } else if (exact && extent.fixed() && extent.minBits() <= (packet.isHeaderless() ? 0 : HEADER_BITS)) {
            catalog.diagnostics.error(
                    packet.place(),
                    subject + "has no fields" + (packet.isHeaderless() ? "" : " after its primary header")
                            + "; add {name: data, type: bytes, size: rest}");
        } else if (exact && extent.phase() > 0) {
            catalog.diagnostics.warning(
                    packet.place(),
                    subject + "ends inside a byte; if that is meant, add {spare: " + (8 - extent.phase()) + "}");
        }
    }

    /** What reads fields whose place varies is asked last, since the packet has to be measured for it. */
    private PacketLayout.Peek when(Text source, boolean sound) {
        Expr whole = catalog.parse(source);
        Binder binder = Binder.ofWhen(scope);
        Term term = binder.condition(whole);
        if (isFixed(binder) || !sound) {
            return peek(term, binder, source, sound);
        }
        Binder ofFixed = Binder.ofWhen(scope);
        Term fixed = new Term.Flag(true);
        Expr rest = whole;
        for (boolean more = true; more; ) {
            Expr.Binary both =
                    rest instanceof Expr.Binary binary && binary.operator().equals("&&") ? binary : null;
            Expr part = both == null ? rest : both.right();
            Binder trial = Binder.ofWhen(scope);
            trial.condition(part);
            if (isFixed(trial)) {
                fixed = new Term.Binary("&&", ofFixed.condition(part), fixed, Term.Type.BOOL);
            }
            more = both != null;
            rest = both == null ? rest : both.left();
        }
        return new PacketLayout.Peek(fixed, peek(fixed, ofFixed, source, sound).bytesNeeded(), term);
    }

    private static boolean isFixed(Binder binder) {
        return binder.needs().stream().allMatch(need -> end(need) != ItemUse.NOT_FIXED);
    }

    private static long end(ItemUse need) {
        return need.item instanceof Item.Part ? wordEnd(need) : need.fixedEnd;
    }

    private PacketLayout.Peek peek(Term term, Binder binder, Text source, boolean sound) {
        catalog.pFields.noteDispatch(packet, binder.needs());
        long bits = packet.isHeaderless() ? 0 : HEADER_BITS;
        for (ItemUse need : binder.needs()) {
            long end = end(need);
            if (end == ItemUse.NOT_FIXED && sound) {
                catalog.diagnostics.error(
                        source.place(),
                        "a join reads only fields that have the same place and size in every packet, and '"
                                + need.name() + "' does not");
            }
            bits = Math.max(bits, end);
        }
        return new PacketLayout.Peek(term, (int) Math.min((bits + 7) / 8, Caps.MESSAGE_BYTES), null);
    }

    private static long wordEnd(ItemUse part) {
        long start = Objects.requireNonNull(part.scope.owner).fixedStart;
        StructDef.Word word =
                Objects.requireNonNull(Objects.requireNonNull(part.scope.struct).word());
        return start == ItemUse.NOT_FIXED ? start : start + word.bits();
    }

    private Term head(@Nullable Text head) {
        if (head == null) {
            return new Term.Whole(0);
        }
        Binder binder = new Binder(scope, null);
        Term term = binder.integer(head).orElse(new Term.Whole(0));
        if (!binder.needs().isEmpty()) {
            catalog.diagnostics.error(
                    head.place(), "'head' can use only settings and the primary header of the packet at hand");
        } else if (term instanceof Term.Whole whole && whole.value() < 0) {
            catalog.diagnostics.error(head.place(), "'head' is a number of bytes, and is not " + whole.value());
        }
        return term;
    }
}
