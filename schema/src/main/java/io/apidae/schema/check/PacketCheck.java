package io.apidae.schema.check;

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
            Binder binder = new Binder(scope, null);
            when = peek(binder.condition(catalog.parse(packet.when())), binder, packet.when(), sound);
        }
        PacketDef.Join join = packet.join();
        PacketLayout.Peek length = null;
        if (join != null && join.length() != null) {
            Binder binder = new Binder(scope, null);
            length = peek(binder.integer(join.length()).orElse(new Term.Whole(0)), binder, join.length(), sound);
        }
        // A faulty field may be absent from the layout, and would be reported again as unknown.
        List<ImageLayout> images = sound ? new ImageCheck(body, catalog.diagnostics).check(packet.images()) : List.of();
        return new PacketLayout(packet, body, when, length, join == null ? null : head(join.head()), images, false);
    }

    private void checkSize(Extent extent) {
        String subject = "packet '" + packet.name() + "' ";
        long bytes = (extent.minBits() + 7) / 8;
        long most = packet.join() == null ? MAX_PACKET_BYTES : Caps.MESSAGE_BYTES;
        boolean exact = !packet.trailing() && packet.unsupported() == null;
        if (bytes > most) {
            catalog.diagnostics.error(
                    packet.place(), subject + "takes at least " + bytes + " bytes, and the most is " + most);
        } else if (exact && extent.fixed() && extent.minBits() <= HEADER_BITS) {
            catalog.diagnostics.error(
                    packet.place(),
                    subject + "has no fields after its primary header; add {name: data, type: bytes, size: rest}");
        } else if (exact && extent.phase() > 0) {
            catalog.diagnostics.warning(
                    packet.place(),
                    subject + "ends inside a byte; if that is meant, add {spare: " + (8 - extent.phase()) + "}");
        }
    }

    private PacketLayout.Peek peek(Term term, Binder binder, Text source, boolean sound) {
        catalog.pFields.noteDispatch(packet, binder.needs());
        long bits = HEADER_BITS;
        for (ItemUse need : binder.needs()) {
            long end = need.item instanceof Item.Part ? wordEnd(need) : need.fixedEnd;
            if (end == ItemUse.NOT_FIXED && sound) {
                catalog.diagnostics.error(
                        source.place(),
                        "dispatch reads only fields that have the same place and size in every packet, and '"
                                + need.name() + "' does not");
            }
            bits = Math.max(bits, end);
        }
        return new PacketLayout.Peek(term, (int) Math.min((bits + 7) / 8, Caps.MESSAGE_BYTES));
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
