package io.apidae.reader.detect;

import io.apidae.reader.input.Head;
import io.apidae.reader.input.InputFraming;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds out why lengths do not lead from one packet to the next: the same number of other bytes lies between them, they
 * are padded, or their headers are not the standard's. Evidence is in bits, roughly.
 */
final class FramingSearch {
    /** Ways in which test equipment writes a primary header wrongly. */
    enum Defect {
        NONE(""),
        VERSION("the packets' version bits are not 0; to read them all the same, give --any-version or the link"
                + " 'framing: {any_version: true}'"),
        DATA_LENGTH("each packet's length field is one too large: it should be the bytes after the primary header,"
                + " less one"),
        TOTAL_LENGTH("each packet's length field gives its whole size: it should be the bytes after the primary"
                + " header, less one"),
        BYTE_SWAPPED("the primary headers are byte-swapped (little-endian), but the standard's are big-endian");

        private final String cause;

        Defect(String cause) {
            this.cause = cause;
        }

        String cause() {
            return cause;
        }
    }

    private static final int LONGEST_START = 4096;
    private static final int LONGEST_GAP = 256;
    private static final int LONGEST_ALIGN = 1024;
    private static final int MOST_HOPS = 64;
    /** After so many packets, a break is taken for damage. */
    private static final int ENOUGH_HOPS = 16;

    private static final int BELIEF = 24;
    /** Among small numbers every place passes for a header, so the search has to end somewhere. */
    private static final int MOST_STEPS = 1 << 24;

    private final byte[] bytes;
    private final int length;
    private final boolean isWhole;
    private final PacketSink mission;
    private final int[] places = new int[MOST_HOPS];
    // The bytes behind the last packet of the last walk, or -1 if that did not end with the input.
    private int tail;
    private long steps;

    FramingSearch(Head head, PacketSink mission) {
        bytes = head.bytes();
        length = head.length();
        isWhole = head.isWholeInput();
        this.mission = mission;
    }

    /** Returns the framing under which packets follow one another, if it is any but none. */
    Optional<InputFraming> framing(InputFraming given) {
        int first = given.skip() == null ? 0 : given.skip();
        Defect version = given.anyVersion() ? Defect.VERSION : Defect.NONE;
        InputFraming best = null;
        int most = BELIEF;
        // What lies ahead of a packet may pass for a header too, so the first place that fits has rivals.
        int last = LONGEST_START;
        for (int start = 0;
                start <= last && steps < MOST_STEPS && (long) first + start + PrimaryHeader.SIZE < length;
                start++) {
            int at = first + start;
            if (!isHeader(at, version)) {
                continue;
            }
            int before = most;
            int plain = walk(at, 0, 1, version) - bits(start);
            if (plain > most) {
                most = plain;
                best = null;
            }
            int unpadded = walk(at, start, 1, version);
            for (int align = 2; align <= LONGEST_ALIGN && start <= LONGEST_GAP; align *= 2) {
                int evidence = walk(at, start, align, version) - bits(align);
                if (evidence > unpadded && evidence - bits(start) > most) {
                    most = evidence - bits(start);
                    best = given.around(start, 0, align);
                }
            }
            for (int gap = 1; gap <= LONGEST_GAP; gap++) {
                int evidence = walk(at, gap, 1, version) - bits(gap) - 2 - bits(start);
                if (evidence > most) {
                    most = evidence;
                    int suffix = start <= gap ? gap - start : Math.max(0, tail);
                    best = given.around(gap - suffix, suffix, 1);
                }
            }
            if (most > before) {
                last = Math.min(
                        LONGEST_START, start + Math.min(LONGEST_GAP, PrimaryHeader.packetLength(bytes, at) - 1));
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns what is wrong with the headers of packets that lie end to end from a place on. */
    Optional<Defect> defect(int start) {
        int plain = walk(start, 0, 1, Defect.NONE);
        return Arrays.stream(Defect.values())
                .filter(defect -> walk(start, 0, 1, defect) > BELIEF + 2 * plain && standsOut(start, defect))
                .findFirst();
    }

    /** Tells whether the headers are unlike the data, and the defect is theirs in general and not just damage to one. */
    private boolean standsOut(int start, Defect defect) {
        HeaderContrast contrast = new HeaderContrast();
        int majority = 0;
        for (int at = start, hops = 0; hops < MOST_HOPS && at + PrimaryHeader.SIZE < length; hops++) {
            int size = Math.max(PrimaryHeader.SIZE + 1, sizeAt(at, defect));
            contrast.add(bytes, at, Math.min(size, length - at));
            majority += defect == Defect.VERSION && PrimaryHeader.version(bytes, at) == 0 ? -1 : 1;
            at += size;
        }
        return majority > 0 && !contrast.isLacking();
    }

    /** Follows lengths with so many bytes between packets, and returns the evidence that this is how they lie. */
    private int walk(int start, int gap, int align, Defect defect) {
        int evidence = 0;
        int signs = 0;
        int hops = 0;
        long end = start;
        long at = start;
        tail = -1;
        for (; hops < MOST_HOPS && at + PrimaryHeader.SIZE <= length; hops++) {
            int place = (int) at;
            int size = sizeAt(place, defect);
            if (!isHeader(place, defect)
                    || size <= PrimaryHeader.SIZE
                    || (hops > 0 && gap > 0 && isPackets((int) end, place))) {
                return hops < ENOUGH_HOPS || 3 * signs < hops ? 0 : evidence;
            }
            int weight = weigh(place, hops, gap, defect);
            evidence += weight;
            signs += weight >= BELIEF / 2 ? 1 : 0;
            places[hops] = place;
            steps += hops + 1;
            end = at + size;
            at += ((long) size + gap + align - 1) / align * align;
        }
        if (isWhole && hops < MOST_HOPS && end <= length && at >= length) {
            tail = (int) Math.min(gap, length - end);
            evidence += 12 - bits((int) (at - end));
        }
        return hops < 2 || 3 * signs < hops ? 0 : evidence;
    }

    /** An APID that comes again is a sign if its count has risen or stood still. So is a marker, or a defined packet. */
    private int weigh(int place, int index, int gap, Defect defect) {
        int weight = 1;
        for (int i = index - 1; i >= 0; i--) {
            if (((word(places[i]) ^ word(place)) & 0xF7FF) == 0 && word(place) != 0) {
                int step = (word(place + 2) - word(places[i] + 2)) & 0x3FFF;
                boolean isOrdinary = PrimaryHeader.sequenceFlags(bytes, place) == PrimaryHeader.UNSEGMENTED;
                boolean isSame = step == 0 && isOrdinary && word(place + 4) == word(places[i] + 4);
                weight += step == 1 ? 20 : isSame || (defect == Defect.BYTE_SWAPPED && step != 0) ? 14 : 4;
                break;
            }
        }
        int marker = Math.min(gap, Integer.BYTES);
        if (index > 1
                && marker > 1
                && word(place - marker) != 0
                && Arrays.equals(bytes, place - marker, place, bytes, places[index - 1] - marker, places[index - 1])) {
            weight += 6;
        }
        int apid = PrimaryHeader.apid(bytes, place);
        int size = sizeAt(place, defect);
        return weight + (mission.expects(apid, size) && !mission.expects(apid, size + 1) ? 12 : 0);
    }

    /** Where two APIDs take turns, one's packets would pass for what lies between the other's. */
    private boolean isPackets(int from, int to) {
        int at = from;
        while (at + PrimaryHeader.SIZE < to && isHeader(at, Defect.NONE)) {
            at += PrimaryHeader.packetLength(bytes, at);
        }
        return at == to;
    }

    private boolean isHeader(int at, Defect defect) {
        return (word(at) | word(at + 2) | word(at + 4)) != 0
                && (defect == Defect.VERSION || defect == Defect.BYTE_SWAPPED || PrimaryHeader.version(bytes, at) == 0);
    }

    private int sizeAt(int at, Defect defect) {
        int size = PrimaryHeader.packetLength(bytes, at);
        return switch (defect) {
            case NONE, VERSION -> size;
            case DATA_LENGTH -> size - 1;
            case TOTAL_LENGTH -> word(at + 4);
            case BYTE_SWAPPED -> Character.reverseBytes((char) word(at + 4)) + PrimaryHeader.SIZE + 1;
        };
    }

    private int word(int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    /** What it costs to have tried so many values. */
    private static int bits(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }
}
