package io.apidae.schema.reference;

import io.apidae.schema.layout.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the pieces of a struct into rows of 32 bits. */
final class BitMap {
    static final int WIDTH = 32;

    /** More like fields than this in a row are shown by their first and last few. */
    private static final int LONGEST_RUN = 48;

    private static final int KEPT_OF_A_RUN = 8;

    enum Style {
        HEADER,
        FIELD,
        CONDITIONAL,
        SPARE,
        VARIABLE,
        ELIDED,
        ELIDED_SPARE,
        BLANK
    }

    /** Some bits of a struct. A variable piece has no number of them, and a seek no position. */
    record Piece(@Nullable Position position, long bits, String label, Style style, String anchor) {}

    /** A row, named for its first byte. Its cells start at its first bit, and may stop short of its last. */
    record Row(String label, List<Cell> cells) {}

    record Cell(int bits, String label, Style style, String anchor) {}

    private final List<Row> rows = new ArrayList<>();

    /** Where the last row stops, if another cell may follow in it. */
    private @Nullable Position open;

    private BitMap() {}

    static List<Row> of(List<Piece> pieces) {
        BitMap map = new BitMap();
        for (int from = 0, to; from < pieces.size(); from = to) {
            to = from + 1;
            while (to < pieces.size() && continuesRun(pieces.get(to - 1), pieces.get(to))) {
                to++;
            }
            map.placeRun(pieces.subList(from, to));
        }
        return map.rows;
    }

    private static boolean continuesRun(Piece last, Piece next) {
        Position start = last.position;
        return last.style == Style.FIELD
                && next.style == Style.FIELD
                && last.bits == next.bits
                && last.bits >= Byte.SIZE
                && start != null
                && start.plus(last.bits).equals(next.position);
    }

    private void placeRun(List<Piece> run) {
        if (run.size() <= LONGEST_RUN) {
            run.forEach(this::place);
            return;
        }
        int hidden = run.size() - 2 * KEPT_OF_A_RUN;
        Piece first = run.get(KEPT_OF_A_RUN);
        String label = hidden + " fields of " + Wording.bits(first.bits) + ", " + first.label + " to "
                + run.get(KEPT_OF_A_RUN + hidden - 1).label;
        run.subList(0, KEPT_OF_A_RUN).forEach(this::place);
        place(new Piece(first.position, hidden * first.bits, label, Style.FIELD, first.anchor));
        run.subList(KEPT_OF_A_RUN + hidden, run.size()).forEach(this::place);
    }

    private void place(Piece piece) {
        Position at = piece.position;
        if (at == null || piece.style == Style.VARIABLE) {
            String label =
                    at == null ? "" : at.bits() % 8 == 0 ? Wording.base(at) + at.bits() / 8 : Wording.position(at);
            rows.add(new Row(label, List.of(new Cell(WIDTH, piece.label, piece.style, piece.anchor))));
            open = null;
            return;
        }
        for (long left = piece.bits; left > 0; ) {
            int column = (int) (at.bits() % WIDTH);
            long taken = Math.min(left, WIDTH - column);
            if (column == 0 && left >= 3 * WIDTH) {
                taken = left - left % WIDTH;
                String label = rowLabel(at) + ".." + ((at.bits() + taken) / 8 - 1);
                String text = piece.label + " (" + Wording.bits(piece.bits) + ")";
                rows.add(new Row(
                        label,
                        List.of(new Cell(
                                WIDTH,
                                text,
                                piece.style == Style.SPARE ? Style.ELIDED_SPARE : Style.ELIDED,
                                piece.anchor))));
            } else {
                String text = left == piece.bits ? piece.label : "… " + piece.label;
                cellsUpTo(at).add(new Cell((int) taken, text, piece.style, piece.anchor));
            }
            at = at.plus(taken);
            left -= taken;
            open = at.bits() % WIDTH == 0 ? null : at;
        }
    }

    /** Returns the cells of a row that stops at a position. One that steps back, as a switch's cases do, starts anew. */
    private List<Cell> cellsUpTo(Position at) {
        Position end = open;
        long blank = at.bits() % WIDTH;
        if (end != null
                && end.anchor() == at.anchor()
                && end.bits() <= at.bits()
                && end.bits() / WIDTH == at.bits() / WIDTH) {
            blank = at.bits() - end.bits();
        } else {
            rows.add(new Row(rowLabel(at), new ArrayList<>()));
        }
        List<Cell> cells = rows.get(rows.size() - 1).cells;
        if (blank > 0) {
            cells.add(new Cell((int) blank, "", Style.BLANK, ""));
        }
        return cells;
    }

    private static String rowLabel(Position at) {
        return Wording.base(at) + at.bits() / WIDTH * (WIDTH / 8);
    }
}
