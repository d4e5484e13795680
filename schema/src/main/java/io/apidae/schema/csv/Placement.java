package io.apidae.schema.csv;

import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.RowType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a packet's rows in order, and settles the primary header, gaps and overlaps. */
final class Placement {
    static final int HEADER_BITS = 48;
    private static final int APID_START = 5;
    private static final int APID_END = 16;
    private static final Set<Long> HEADER_EDGES = Set.of(0L, 3L, 4L, 5L, 16L, 18L, 32L, 48L);
    private static final Pattern HEADER_NAME =
            Pattern.compile("primary|prih|apid|(packet|pkt|stream)id|ccsds(header|hdr)");

    private final Diagnostics diagnostics;
    private final boolean headerless;
    private List<FieldSlot> slots = new ArrayList<>();
    private @Nullable BigInteger apid;

    Placement(List<FieldRow> rows, SheetConventions conventions, Directives directives, Diagnostics diagnostics) {
        this.headerless = directives.headerless;
        this.diagnostics = diagnostics;
        follow(rows, conventions);
        if (!slots.isEmpty()) {
            slots.sort(Comparator.comparingLong(FieldSlot::start).thenComparingLong(slot -> -slot.end()));
            if (!headerless) {
                settleHeader(directives.origin != null);
            }
            settleOverlaps();
        }
    }

    List<FieldSlot> slots() {
        return slots;
    }

    /** Returns the APID that a row of the header fixes. */
    Optional<BigInteger> apid() {
        return Optional.ofNullable(apid);
    }

    /** Returns where the fields start: after the header, unless they reach into it. */
    long start() {
        return headerless || (!slots.isEmpty() && slots.get(0).start() < HEADER_BITS) ? 0 : HEADER_BITS;
    }

    private void follow(List<FieldRow> rows, SheetConventions conventions) {
        boolean anyStated =
                rows.stream().anyMatch(row -> conventions.position(row.cells()).isPresent());
        long next = anyStated && !headerless ? HEADER_BITS : 0;
        long previous = -1;
        boolean varied = false;
        boolean toldOfBits = false;
        for (FieldRow row : rows) {
            OptionalLong stated = conventions.position(row.cells());
            long start = stated.orElse(next);
            if (varied && stated.isPresent()) {
                diagnostics.error(row.place(), "a row that follows an array of varying size cannot have a position");
            } else if (start < previous
                    && start / 8 == previous / 8
                    && !toldOfBits
                    && !row.cells().columns().isIcdTable()) {
                toldOfBits = true;
                diagnostics.warning(
                        row.place(),
                        "the bits of this byte are listed backwards; bit 0 is read as the most significant, so"
                                + " renumber them if the sheet means the least");
            }
            FieldSlot.addAll(row, start, stated.isPresent(), slots);
            next = slots.isEmpty() ? next : slots.get(slots.size() - 1).end();
            previous = start;
            varied |= row.varies();
        }
    }

    private void settleHeader(boolean originStated) {
        List<FieldSlot> early =
                slots.stream().filter(slot -> slot.start() < HEADER_BITS).toList();
        FieldSlot first = slots.get(0);
        if (early.isEmpty()) {
            return;
        } else if (isHeader(early)) {
            early.stream()
                    .filter(Placement::isApid)
                    .flatMap(slot -> Stream.ofNullable(slot.row().constant()))
                    .forEach(constant -> apid = constant.value());
            diagnostics.note(
                    first.row().place(), "the rows of the primary header are left out, since every decoder reads it");
            slots = new ArrayList<>(slots.subList(early.size(), slots.size()));
        } else if (!first.stated()) {
            slots.replaceAll(slot -> slot.moved(HEADER_BITS));
        } else if (!originStated && first.start() == 0) {
            diagnostics.warning(
                    first.row().place(),
                    "the first rows are no primary header, so positions are taken to count from its end; say so with"
                            + " --origin 6, or give --origin 0 if they count from the packet's start");
            slots.replaceAll(slot -> slot.moved(HEADER_BITS));
        } else if (!originStated) {
            diagnostics.error(
                    first.row().place(),
                    "the rows start at " + FieldSlot.describe(first.start()) + ", within the primary header; give the"
                            + " packet's byte that the sheet calls 0, as --origin 6, or --origin -1 if it counts from 1");
        }
    }

    private static boolean isHeader(List<FieldSlot> early) {
        boolean named = early.get(0).start() == 0
                && early.stream().anyMatch(slot -> slot.end() == HEADER_BITS)
                && HEADER_NAME.matcher(CellText.key(early.get(0).path())).find();
        return (named || early.stream().anyMatch(Placement::isApid))
                && early.stream()
                        .allMatch(slot -> named
                                ? slot.end() <= HEADER_BITS
                                : HEADER_EDGES.contains(slot.start()) && HEADER_EDGES.contains(slot.end()));
    }

    private static boolean isApid(FieldSlot slot) {
        return slot.start() == APID_START && slot.end() == APID_END;
    }

    private void settleOverlaps() {
        List<FieldSlot> outer = new ArrayList<>();
        long end = start();
        for (FieldSlot slot : slots) {
            if (slot.start() >= end) {
                tellGap(slot, end, outer.isEmpty());
                outer.add(new FieldSlot(slot.path(), slot.start(), slot.stated(), slot.row(), new ArrayList<>()));
                end = slot.end();
                continue;
            }
            FieldSlot word = outer.get(outer.size() - 1);
            Optional<FieldSlot> sibling = word.parts().stream()
                    .filter(part -> part.end() > slot.start())
                    .findFirst();
            FieldSlot rival = sibling.orElse(word);
            if (sibling.isEmpty() && canHold(word, slot)) {
                word.parts().add(slot);
            } else if (!diagnostics.hasErrorAt(slot.row().place())) {
                diagnostics.error(
                        slot.row().place(),
                        "'" + slot.path() + "' starts at " + FieldSlot.describe(slot.start()) + ", but '" + rival.path()
                                + "' of line " + rival.row().place().line() + " runs up to "
                                + FieldSlot.describe(rival.end())
                                + "; rows may overlap only as the parts of a plain big-endian unsigned word");
            }
        }
        slots = outer;
    }

    private void tellGap(FieldSlot slot, long end, boolean first) {
        if (slot.start() > end) {
            diagnostics.warning(
                    slot.row().place(),
                    "no row describes the " + (slot.start() - end) + " bits from " + FieldSlot.describe(end)
                            + ", so they are a spare"
                            + (first ? "; if positions count from elsewhere, give --origin" : ""));
        }
    }

    private static boolean canHold(FieldSlot word, FieldSlot part) {
        FieldRow row = word.row();
        return row.kind() == RowType.Kind.UNSIGNED
                && row.reading().isPlain()
                && row.verification() == null
                && part.end() <= word.end()
                && part.row().bits() < row.bits()
                && (part.isSpare()
                        || (part.row().kind().isNumber() && part.row().kind() != RowType.Kind.CRC))
                && Stream.of(row, part.row())
                        .allMatch(each -> each.counts().isEmpty()
                                && !each.littleEndian()
                                && each.packing().isPlain());
    }
}
