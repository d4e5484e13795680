package io.apidae.cli.report;

import io.apidae.reader.message.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One image: puts each packet's samples in their place, and leaves blanks for what was lost. */
final class Swath {
    static final int WIDEST = 65_536;

    /** A longer loss shows as this many lines, so that one wild count cannot push the picture out of sight. */
    private static final int MOST_BLANKS = 256;

    private static final int MOST_LINES = 65_536;
    private static final int MOST_SAMPLES_IN_GROUP = 1 << 18;

    private final Gallery gallery;
    private final String title;
    private final String remark;
    private final boolean transpose;
    private final Raster raster = new Raster();
    private long unplaced;

    // Where packets say their line.
    private final List<float[]> upward = new ArrayList<>();
    private int samplesInGroup;
    private int lastLine = -1;
    private int groupHeight;

    // Where packets join into a row.
    private float[] joined = Raster.BLANK;
    private int joinedLength;
    private int position = -1;
    private int packetsInRow;
    private boolean rowIsWhole;
    private int lastSequence;

    Swath(Gallery gallery, String title, String remark, boolean transpose) {
        this.gallery = gallery;
        this.title = title;
        this.remark = remark;
        this.transpose = transpose;
    }

    /** Adds a row under the last, after a blank for each that was lost. */
    void stack(float[] row, long lost) {
        blanks(raster.lines() == 0 ? 0 : lost);
        raster.add(row, gallery.pixelsEach());
    }

    /** Adds a row at its line of a group. A line that is not past the last one begins a new group. */
    void place(float[] row, double position, boolean reverse, long lost) {
        if (!(position >= 0 && position < MOST_LINES)) {
            unplaced++;
            return;
        }
        int line = (int) position;
        groupHeight = Math.max(groupHeight, line + 1);
        // Losses beyond those that the two line numbers explain are whole groups.
        long unexplained = lastLine < 0 ? 0 : lost - Math.floorMod(line - lastLine - 1, groupHeight);
        long groupsLost = Math.max(0, unexplained) / groupHeight;
        if (line <= lastLine || groupsLost > 0) {
            boolean wrapped = line <= lastLine;
            endGroup();
            blanks((wrapped ? groupsLost : groupsLost - 1) * groupHeight);
        }
        if (!reverse) {
            blanks(line - lastLine - 1L);
            raster.add(row, gallery.pixelsEach());
        } else if (samplesInGroup + row.length > MOST_SAMPLES_IN_GROUP) {
            unplaced++;
        } else {
            while (upward.size() < line) {
                upward.add(Raster.BLANK);
            }
            upward.add(row);
            samplesInGroup += row.length;
        }
        lastLine = line;
    }

    private void endGroup() {
        blanks(groupHeight - 1L - (upward.isEmpty() ? lastLine : upward.size() - 1));
        for (int i = upward.size() - 1; i >= 0; i--) {
            raster.add(upward.get(i), gallery.pixelsEach());
        }
        upward.clear();
        samplesInGroup = 0;
        lastLine = -1;
    }

    /**
     * Adds a packet's part of a row, as far along as its sequence count is past the row's start. The length of the last
     * whole row stands in for a start that was lost.
     */
    void join(float[] part, boolean starts, int sequence, int width) {
        int step = (sequence - lastSequence) & Gaps.COUNT_MASK;
        lastSequence = sequence;
        if (position < 0 && !starts) {
            unplaced++;
            return;
        }
        if (position >= 0) {
            position = Math.min(position + step, MOST_LINES);
            rowIsWhole &= step == 1;
            if (starts && rowIsWhole) {
                packetsInRow = position;
            }
            // With no loss, a row that runs on is simply longer than the last.
            int rowsPassed = packetsInRow == 0 || rowIsWhole ? 0 : position / packetsInRow;
            if (starts || rowsPassed > 0) {
                endRow();
                blanks(rowsPassed - 1L);
                position -= rowsPassed * packetsInRow;
            }
        }
        if (starts) {
            position = 0;
            rowIsWhole = true;
        }
        put(part, (long) position * part.length, width);
    }

    private void put(float[] part, long column, int width) {
        int end = (int) Math.min(column + part.length, width);
        if (column < end) {
            if (end > joined.length) {
                int old = joined.length;
                joined = Arrays.copyOf(joined, Math.max(end, 2 * old));
                Arrays.fill(joined, old, joined.length, Float.NaN);
            }
            System.arraycopy(part, 0, joined, (int) column, end - (int) column);
            joinedLength = Math.max(joinedLength, end);
        }
    }

    private void endRow() {
        raster.add(Arrays.copyOf(joined, joinedLength), gallery.pixelsEach());
        Arrays.fill(joined, Float.NaN);
        joinedLength = 0;
    }

    private void blanks(long count) {
        for (long i = Math.min(count, MOST_BLANKS); i > 0; i--) {
            raster.add(Raster.BLANK, gallery.pixelsEach());
        }
    }

    void write(Html html) {
        if (lastLine >= 0) {
            endGroup();
        }
        if (joinedLength > 0) {
            endRow();
        }
        lastLine = -1;
        String lacking = unplaced == 0 ? "" : " " + Words.count(unplaced, "packet") + " had no known place.";
        Picture.write(html, title, (remark + lacking).strip(), raster, transpose, gallery.pixelsEach());
    }
}
