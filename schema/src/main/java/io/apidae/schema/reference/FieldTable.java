package io.apidae.schema.reference;

import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks a struct's steps once, for its table of fields and its bit map. */
final class FieldTable {
    private static final List<String> HEADINGS = List.of(
            "Position",
            "Size",
            "Field",
            "Type",
            "Unit",
            "Conversion",
            "States",
            "Limits",
            "Condition",
            "Description",
            "Source");
    private static final int MOST_STATES = 6;
    private static final int LENGTH_BITS = 16;

    private final StructLayout struct;
    private final String anchorPrefix;
    private final PageBuilder page;
    private final List<Page.Row> rows = new ArrayList<>();
    private final List<BitMap.Piece> pieces = new ArrayList<>();

    FieldTable(StructLayout struct, String anchorPrefix, PageBuilder page, boolean withPrimaryHeader) {
        this.struct = struct;
        this.anchorPrefix = anchorPrefix;
        this.page = page;
        if (withPrimaryHeader) {
            for (HeaderField field : HeaderField.values()) {
                boolean isLength = field == HeaderField.PACKET_LENGTH;
                pieces.add(new BitMap.Piece(
                        Position.fixed(field.bit()),
                        isLength ? LENGTH_BITS : field.type().bits(),
                        headerLabel(field),
                        BitMap.Style.HEADER,
                        ""));
            }
        }
        for (Step step : struct.steps()) {
            if (step instanceof Member member) {
                member(member);
            } else if (step instanceof Step.Gap gap) {
                pieces.add(new BitMap.Piece(gap.position(), gap.bits(), "spare", BitMap.Style.SPARE, ""));
                unnamed(Wording.position(gap.position()), Wording.bits(gap.bits()), "spare", "", "");
            } else if (step instanceof Step.Move move) {
                move(move);
            } else if (step instanceof Step.Requirement rule) {
                unnamed("", "", "requirement", TermText.of(rule.condition()), rule.reason());
            }
        }
        if (struct.word() != null) {
            pieces.sort(Comparator.comparingLong(
                    piece -> Objects.requireNonNull(piece.position()).bits()));
        }
    }

    Page.Table table() {
        return new Page.Table(HEADINGS, rows).withoutEmptyColumns();
    }

    Page.Bits bitMap() {
        return new Page.Bits(BitMap.of(pieces));
    }

    private static String headerLabel(HeaderField field) {
        return switch (field) {
            case PACKET_VERSION -> "version";
            case PACKET_TYPE -> "type";
            case SECONDARY_HEADER -> "sec. hdr";
            case APID -> "APID";
            case SEQUENCE_FLAGS -> "flags";
            case SEQUENCE -> "sequence count";
            case PACKET_LENGTH -> "packet length - 7";
        };
    }

    private void move(Step.Move move) {
        Position from = move.from();
        String amount = TermText.of(move.bits());
        String end = "; ends at " + Wording.anchor(move.anchor());
        String size = (from == null ? "to bit " + amount : amount + " bits") + end;
        String type = from == null ? "seek" : "spare";
        pieces.add(new BitMap.Piece(
                from, 0, type + ", up to " + Wording.anchor(move.anchor()), BitMap.Style.VARIABLE, ""));
        unnamed(from == null ? "" : Wording.position(from), size, type, TermText.of(move.condition()), "");
    }

    private void unnamed(String position, String size, String type, String condition, String doc) {
        rows.add(Page.Row.of(position, size, "", type, "", "", "", "", condition, doc, ""));
    }

    private void member(Member member) {
        String anchor = anchorPrefix + "-" + (rows.size() + 1);
        String type = MemberText.type(member);
        String position = "";
        String size = "";
        if (!(member.storage() instanceof Storage.Computed)) {
            Position start = start(member);
            position = struct.word() == null ? Wording.position(start) : "bit " + start.bits();
            size = MemberText.size(member);
            String label = member.isArray() && !member.isCoded() ? member.name() + ": " + type : member.name();
            pieces.add(
                    member.hasVariableSize()
                            ? new BitMap.Piece(
                                    start,
                                    0,
                                    label + ", up to " + Wording.anchor(member.endAnchor()),
                                    BitMap.Style.VARIABLE,
                                    anchor)
                            : new BitMap.Piece(
                                    start,
                                    MemberText.fixedBits(member),
                                    label,
                                    member.condition() == null ? BitMap.Style.FIELD : BitMap.Style.CONDITIONAL,
                                    anchor));
        }
        Item.Valued definition = member.definition();
        rows.add(new Page.Row(
                anchor,
                List.of(
                        Page.Cell.of(position),
                        Page.Cell.of(size),
                        Page.Cell.of(member.name()),
                        new Page.Cell(
                                type,
                                member.storage() instanceof Storage.Nested inner ? page.linkTo(inner.struct()) : ""),
                        Page.Cell.of(definition.calibration().unit()),
                        Page.Cell.of(MemberText.conversion(member)),
                        states(member.reading().labels()),
                        Page.Cell.of(MemberText.limits(member)),
                        Page.Cell.of(TermText.of(member.condition())),
                        Page.Cell.of(definition.notes().doc()),
                        Page.Cell.of(definition.notes().source()))));
    }

    /** The layout places a part by its distance from the word's low end; a map reads from the high end. */
    private Position start(Member member) {
        Storage.Scalar word = struct.word();
        return word != null && member.storage() instanceof Storage.Part part
                ? Position.fixed(
                        (long) word.type().bits() - part.shift() - part.type().bits())
                : member.position();
    }

    private Page.Cell states(@Nullable EnumDef labels) {
        if (labels == null) {
            return Page.Cell.of("");
        }
        if (labels.entries().size() > MOST_STATES) {
            return new Page.Cell(labels.name(), page.linkTo(labels));
        }
        return new Page.Cell(
                labels.entries().stream()
                        .map(entry -> entry.values() + ": " + entry.label())
                        .toList(),
                "");
    }
}
