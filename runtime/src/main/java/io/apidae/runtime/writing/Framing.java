package io.apidae.runtime.writing;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.support.SegmentCheck;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** What a descriptor says of a packet beyond its fields. A generated writer makes one and then leaves it alone. */
public final class Framing {
    final int leastLength;
    private final int[] apids;
    boolean trailing;
    boolean joined;
    boolean byLength;
    int tail;

    @Nullable
    SegmentCheck crc;

    List<String> rivals = List.of();

    @Nullable
    String unsupported;

    /**
     * Describes a packet that stands alone.
     *
     * @param apids the first and last of each run of APIDs, parted by spaces; empty for a packet with no primary header
     */
    public Framing(int leastLength, String apids) {
        this.leastLength = leastLength;
        this.apids = Arrays.stream(apids.split(" ", -1))
                .filter(each -> !each.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    /** Lets bytes follow the last field. */
    public Framing trailing() {
        trailing = true;
        return this;
    }

    /** Makes it a message, whose packets each end in a tail and perhaps a CRC-16. */
    public Framing joined(boolean isByLength, int tailBytes, boolean hasCrc) {
        return joined(isByLength, tailBytes, hasCrc ? SegmentCheck.CRC16 : null);
    }

    /** Makes it a message, whose packets each end in a tail and perhaps a checksum. */
    public Framing joined(boolean isByLength, int tailBytes, @Nullable SegmentCheck check) {
        joined = true;
        byLength = isByLength;
        tail = tailBytes;
        crc = check;
        return this;
    }

    /** Names the packets that a dispatcher tries first. */
    public Framing after(String... packetNames) {
        rivals = List.of(packetNames);
        return this;
    }

    /** Marks it as a packet that is never decoded. */
    public Framing unsupported(String reason) {
        unsupported = reason;
        return this;
    }

    int firstApid() {
        return isHeaderless() ? PrimaryHeader.ABSENT : apids[0];
    }

    boolean isHeaderless() {
        return apids.length == 0;
    }

    int trailer() {
        return tail + (crc == null ? 0 : crc.size());
    }

    boolean hasApid(int apid) {
        for (int i = 0; i < apids.length; i += 2) {
            if (apid >= apids[i] && apid <= apids[i + 1]) {
                return true;
            }
        }
        return apid == firstApid();
    }

    String apids() {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        for (int i = 0; i < apids.length; i += 2) {
            text.add(apids[i] + (apids[i] == apids[i + 1] ? "" : ".." + apids[i + 1]));
        }
        return text.toString();
    }
}
