package io.apidae.cli.filter;

import io.apidae.cli.console.CommandException;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The APIDs that {@code --apid} keeps. */
public final class ApidSet {
    /** How many APIDs there are. */
    public static final int APIDS = 2048;

    /** Every APID. */
    public static final ApidSet ALL = new ApidSet();

    static {
        Arrays.fill(ALL.kept, true);
    }

    private final boolean[] kept = new boolean[APIDS];

    private ApidSet() {}

    /** Reads lists such as {@code 11,0x210,1315..1395}, and returns their union. A range may use a hyphen. */
    public static ApidSet parse(List<String> lists) {
        ApidSet set = new ApidSet();
        for (String item : String.join(",", lists).split(",", -1)) {
            String[] ends = item.split("\\.\\.|-", 2);
            int first = apid(ends[0], item);
            int last = apid(ends[ends.length - 1], item);
            if (last < first) {
                throw CommandException.wrongCall("--apid: the range '" + item + "' ends before it starts");
            }
            Arrays.fill(set.kept, first, last + 1, true);
        }
        return set;
    }

    /** Whether packets of this APID are written. */
    public boolean contains(int apid) {
        return apid == PrimaryHeader.ABSENT ? equals(ALL) : kept[apid];
    }

    private static int apid(String text, String item) {
        String digits = text.strip().toLowerCase(Locale.ROOT);
        int apid = APIDS;
        if (digits.matches("0x[0-9a-f]{1,7}")) {
            apid = Integer.parseInt(digits.substring(2), 16);
        } else if (digits.matches("[0-9]{1,9}")) {
            apid = Integer.parseInt(digits);
        }
        if (apid >= APIDS) {
            throw CommandException.wrongCall(
                    "--apid: '" + item + "' is not an APID from 0 to 2047, or a range such as 1315..1395");
        }
        return apid;
    }
}
