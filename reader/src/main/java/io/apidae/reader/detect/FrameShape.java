package io.apidae.reader.detect;

import io.apidae.reader.detect.InferredLink.FrameType;
import io.apidae.reader.detect.InferredLink.Support;
import io.apidae.runtime.coding.Crc16;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads blocks as TM (CCSDS 132.0-B, 4.1), AOS (732.0-B, 4.1) or USLP (732.1-B, 4.1) frames, and works out their optional parts. */
final class FrameShape {
    static final int SMALLEST = 13;
    static final int LARGEST = 65_536;

    private static final int USLP_HEADER = 7;
    private static final int AOS_VERSION = 1;
    private static final int AOS_FILL_CHANNEL = 63;
    private static final int LARGEST_LEAD = 64;
    private static final int MOST_OTHER_AOS_BYTES = 17;
    private static final int FRAMES_TO_TRY = 256;
    private static final int LEAST_CHECKED = 3;
    private static final int RARE = 8;
    /** The most that a count may leap and still be taken to run on, as where many frames are lost. */
    private static final int LONGEST_STEP = 4;

    private final List<byte[]> blocks;
    private final int size;
    private final FrameType type;
    private final List<byte[]> frames;

    /** Takes blocks that each begin with a frame of this size, if they hold frames at all; with size 0, that each are one. */
    FrameShape(List<byte[]> blocks, int size) {
        this.blocks = blocks;
        this.size = size;
        boolean mostlyAos = 2
                        * blocks.stream()
                                .filter(block -> version(block) == AOS_VERSION)
                                .count()
                > blocks.size();
        boolean mostlyUslp = 2 * blocks.stream().filter(this::isUslp).count() > blocks.size();
        type = mostlyUslp ? FrameType.USLP : mostlyAos ? FrameType.AOS : FrameType.TM;
        frames = blocks.stream()
                .filter(block -> mostlyUslp ? isUslp(block) : version(block) == (mostlyAos ? AOS_VERSION : 0))
                .toList();
    }

    /** Returns the length that the USLP header at a place gives, or 0 if there is none. */
    static int uslpLength(byte[] bytes, int at) {
        boolean isHeader = at + USLP_HEADER <= bytes.length
                && (bytes[at] & 0xF0) == 0xC0
                && (bytes[at + 3] & 1) == 0
                && (bytes[at + 6] & 0x30) == 0;
        return isHeader && word(bytes, at + 4) >= USLP_HEADER ? word(bytes, at + 4) + 1 : 0;
    }

    private boolean isUslp(byte[] block) {
        return uslpLength(block, 0) == sizeOf(block);
    }

    private int sizeOf(byte[] frame) {
        return size == 0 ? frame.length : size;
    }

    /** The most bytes that may be something else than packets, beside so many. */
    private int room(int taken) {
        return size == 0 ? LARGEST_LEAD : Math.min(LARGEST_LEAD, size - MOST_OTHER_AOS_BYTES - taken);
    }

    /** Returns how much the blocks look like frames, to compare two readings of the same bytes. */
    long strength() {
        return (long) frames.size() + steps(1).size();
    }

    /** Whether the counts, or the CRCs, show that these are frames. */
    boolean isCounted() {

        // Bytes that take few values often step once, but not twice running.
        long distinct = blocks.stream().map(ByteBuffer::wrap).distinct().count();
        List<byte[]> steps = steps(1);
        // At a fraction of the true size, the blocks between the headers are of no spacecraft that counts.
        Set<Integer> counting = steps.stream().map(this::spacecraft).collect(Collectors.toSet());
        long ofThose = frames.stream()
                .filter(frame -> counting.contains(spacecraft(frame)))
                .count();
        return (3L * steps.size() >= distinct && 8L * steps(2).size() > distinct && 3 * ofThose > 2L * blocks.size())
                || (distinct >= LEAST_CHECKED && hasFecf());
    }

    /**
     * Returns the frames' format, or null if they are not frames.
     *
     * @param vouched whether something else, such as Reed-Solomon, shows that the blocks are read rightly
     */
    InferredLink.@Nullable Frames frames(boolean vouched) {
        if ((size > 0 && size < SMALLEST)
                || size > LARGEST
                || 2 * frames.size() <= blocks.size()
                || !(vouched || isCounted())) {
            return null;
        }
        Map<Integer, Long> seen =
                frames.stream().collect(Collectors.groupingBy(this::spacecraft, TreeMap::new, Collectors.counting()));
        // A rare identifier is more likely a damaged one.
        List<Integer> spacecraft = seen.keySet().stream()
                .filter(id -> 10 * seen.getOrDefault(id, 0L) >= frames.size())
                .toList();
        if (spacecraft.isEmpty()) {
            return null;
        }
        boolean fhec = type == FrameType.AOS && hasFhec(spacecraft);
        boolean ocf = type == FrameType.TM && most(frame -> (frame[1] & 1) != 0);
        return withBestZone(
                new InferredLink.Frames(type, size, spacecraft, hasFecf(), ocf, fhec, 0, 0, 0, Support.NONE));
    }

    private boolean hasFecf() {
        return most(frame -> Crc16.compute(frame, 0, sizeOf(frame)) == 0);
    }

    private boolean hasFhec(List<Integer> spacecraft) {
        Statistics checked = read(
                new InferredLink.Frames(type, size, spacecraft, false, false, true, 0, 0, 0, Support.NONE),
                new PacketScore(PacketScore.EXPECTS_NOTHING));
        return 2 * (checked.frames() - checked.symbolsCorrected()) > tried().size();
    }

    /** Tries each place that the packets may have in a frame, the plainest first. */
    private InferredLink.Frames withBestZone(InferredLink.Frames plain) {
        boolean hasSecondaryHeader = type == FrameType.TM && most(frame -> frame[4] < 0);
        InferredLink.Frames best = plain;
        long mostBytes = 0;
        for (int extra = 0; extra <= room(0); extra++) {
            List<InferredLink.Frames> candidates = type == FrameType.AOS
                    ? List.of(plain.withZone(false, extra, 0), plain.withZone(true, extra, 0))
                    : type == FrameType.USLP
                            ? List.of(plain.withZone(false, size == 0 ? 0 : extra, size == 0 ? extra : 0))
                            : List.of(plain.withZone(
                                    plain.ocf(), hasSecondaryHeader ? extra : 0, hasSecondaryHeader ? 0 : extra));
            for (InferredLink.Frames candidate : candidates) {
                long bytes = bytesInRuns(candidate);
                if (bytes > mostBytes) {
                    best = candidate;
                    mostBytes = bytes;
                }
            }
        }
        return best.confirmed() && !holdsTogether(best) ? withTrailer(best) : best;
    }

    private InferredLink.Frames withTrailer(InferredLink.Frames found) {
        InferredLink.Frames bare = type == FrameType.AOS ? found.withZone(false, found.lead(), 0) : found;
        return IntStream.rangeClosed(1, room(found.lead() + found.securityHeader()))
                .mapToObj(trailer -> bare.with(trailer, Support.CONFIRMED))
                .filter(this::holdsTogether)
                .findFirst()
                .orElse(found.with(0, Support.CONTRADICTED));
    }

    /** Tells whether nearly every frame is read, and few packets are broken off where no frame is missing. */
    private boolean holdsTogether(InferredLink.Frames format) {
        Statistics counts = read(format, new PacketScore(PacketScore.EXPECTS_NOTHING));
        long unexplained = counts.packetsIncomplete()
                - counts.framesMissing()
                - counts.channels().size();
        return RARE * counts.framesForeign() <= counts.frames()
                && RARE * unexplained <= Math.min(counts.frames(), counts.packets());
    }

    /** Returns the bytes of the packets that come out in runs, if they are a fair part of the frames' data. */
    private long bytesInRuns(InferredLink.Frames format) {
        PacketScore witness = new PacketScore(PacketScore.EXPECTS_NOTHING);
        Statistics counts = read(format, witness);
        long sound = Math.min(witness.vouchedBytes(), witness.confirmedBytes()) + counts.bytesEncapsulated();
        boolean isFair = 8 * sound > counts.bytesDiscarded() - counts.bytesEncapsulated()
                && counts.packets() + counts.packetsEncapsulated() > 2;
        return isFair
                ? witness.confirmedBytes()
                        + counts.bytesEncapsulated()
                        + counts.bytesIdle()
                        - counts.packetsIncomplete()
                : 0;
    }

    private Statistics read(InferredLink.Frames format, PacketScore witness) {
        Receiver receiver = Receiver.of(format.addTo(Link.builder("trial")).build(), Input.FRAMES, witness);
        tried().forEach(frame -> receiver.accept(frame, 0, sizeOf(frame)));
        receiver.finish();
        return receiver.statistics();
    }

    /** Idle frames show nothing of where packets lie, unless there are no others. */
    private List<byte[]> tried() {
        List<byte[]> busy = frames.stream()
                .filter(frame -> type != FrameType.AOS || (frame[1] & AOS_FILL_CHANNEL) != AOS_FILL_CHANNEL)
                .limit(FRAMES_TO_TRY)
                .toList();
        return busy.isEmpty() ? frames.subList(0, Math.min(frames.size(), FRAMES_TO_TRY)) : busy;
    }

    /** Returns the frames that follow on in their channel, for at least so many times running. */
    private List<byte[]> steps(int running) {
        Map<Integer, Integer> runs = new HashMap<>();
        Map<Integer, byte[]> latest = new HashMap<>();
        List<byte[]> steps = new ArrayList<>();
        for (byte[] frame : frames) {
            int channel = type == FrameType.USLP ? word(frame, 0) << 16 | (word(frame, 2) & ~0x1F) : word(frame, 0);
            byte[] last = latest.put(channel, frame);
            if (last == null || (Arrays.equals(frame, last) && !isFill(frame))) {
                continue;
            }
            int run = follows(last, frame) ? runs.getOrDefault(channel, 0) + 1 : 0;
            runs.put(channel, run);
            if (run >= running) {
                steps.add(frame);
            }
        }
        return steps;
    }

    /** TM's master count must move at least as far as the channel's; a packet's byte there rests. */
    private boolean follows(byte[] last, byte[] frame) {
        return switch (type) {
            case RAW -> true;
            case USLP -> (byte) (frame[lastOfCount(frame)] - last[lastOfCount(last)]) == 1;
            case AOS -> ((word(frame, 3) - word(last, 3)) & 0xFFFF) == 1 || isFill(frame);
            case TM -> {
                int step = (frame[3] - last[3]) & 0xFF;
                int masterStep = (frame[2] - last[2]) & 0xFF;
                yield step == 1
                        ? masterStep > 0
                        : step > 1 && step <= LONGEST_STEP && masterStep >= step && masterStep <= LONGEST_STEP * step;
            }
        };
    }

    private static int lastOfCount(byte[] uslp) {
        return Math.min(uslp.length - 1, USLP_HEADER - 1 + (uslp[USLP_HEADER - 1] & 7));
    }

    /** Fill frames need not count. */
    private boolean isFill(byte[] frame) {
        return type == FrameType.AOS
                && (frame[1] & AOS_FILL_CHANNEL) == AOS_FILL_CHANNEL
                && word(frame, 2) == 0
                && frame[4] == 0;
    }

    private boolean most(Predicate<byte[]> test) {
        return 2 * frames.stream().filter(test).count() > frames.size();
    }

    private int spacecraft(byte[] frame) {
        return switch (type) {
            case AOS -> (frame[5] & 0x30) << 4 | (word(frame, 0) >>> 6 & 0xFF);
            case TM, RAW -> word(frame, 0) >>> 4 & 0x3FF;
            case USLP -> (word(frame, 0) << 4 | word(frame, 2) >>> 12) & 0xFFFF;
        };
    }

    private static int version(byte[] frame) {
        return (frame[0] & 0xFF) >>> 6;
    }

    private static int word(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }
}
