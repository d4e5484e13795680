package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.count.SequenceCount;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.Origin.Order;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;
import java.util.List;

/** One source of packets: a virtual channel of one spacecraft, live or replayed. It follows its frames' count. */
public final class VirtualChannel {
    // A frame that comes again within so many is left out. One from further back begins an overlap, whose packets
    // come out as repeats.
    private static final int RECENT_FRAMES = 16;
    private static final int NONE = -1;

    /** What the channels of one link share. */
    record Setup(
            FrameFormat format,
            FrameCounting counting,
            Envelope envelope,
            PacketCounter counter,
            ReceiverCounters counters) {}

    final ChannelFormat options;
    /** What it has in common with its twin, which differs by the replay flag. */
    final SharedCount twins;

    private final Setup setup;
    private final Origin origin = new Origin();
    private final MasterChannel master;
    private final FrameCount own;
    private final FrameTotals totals = new FrameTotals();

    private final FrameCounting counting;
    private final Assemblers assemblers;
    // For frames that lie behind the others, so that they do not disturb the packet in progress.
    private final Assemblers backAssemblers;
    private final boolean hasCount;
    private boolean hasJoinedBlindly;
    private boolean hasOtherData;
    private int lastBehind = NONE;

    private int firstCount = NONE;
    private int lastCount = NONE;
    private long lastFrame;
    private long lastOfTwins;
    private long masterGapsSeen;
    private long sharedBreaksSeen;

    /** Takes its source, and the bits of its frames' count, which are 0 if they have none. */
    VirtualChannel(Origin source, int countBits, MasterChannel master, @Nullable VirtualChannel twin, Setup setup) {
        this.setup = setup;
        this.master = master;
        origin.copyFrom(source);
        FrameFormat format = setup.format();
        options = format.of(source.channel());
        counting = countBits == 0 ? FrameCounting.NONE : setup.counting();
        hasCount = countBits > 0;
        int bits = Math.max(Byte.SIZE, countBits);
        own = new FrameCount(bits, setup.counter().pool());
        twins = twin == null ? new SharedCount(bits, setup.counter().pool()) : twin.twins;
        int cycle = bits == Byte.SIZE && counting == FrameCounting.CHANNEL && !format.isVariable() ? 1 << bits : 0;
        assemblers = new Assemblers(format.maps(), map -> newAssembler(map, cycle));
        backAssemblers =
                new Assemblers(format.maps(), map -> newAssembler(map, 0).withoutLosses());
    }

    private PacketAssembler newAssembler(int map, int cycle) {
        Origin source = new Origin();
        source.copyFrom(origin);
        source.setMap(map);
        return new PacketAssembler(setup, source, totals, cycle, master);
    }

    /** Counts a frame as it arrives, and returns whether it is to be passed on. */
    boolean arrive(FrameQueue.Entry frame, int masterCount, int digest) {
        boolean isIdle = frame.zone.pointer == PacketZone.ONLY_IDLE_DATA;
        int count = frame.count;
        if (setup.format().isFill(origin.channel())) {
            return arriveAsFill(frame, digest);
        }
        if (isIdle && count == lastCount) {
            // Idle frames need not count.
            countMaster(masterCount, count, digest);
            takeIdle(frame.zone);
            return false;
        }
        int step = lastCount == NONE ? 0 : own.distance(lastCount, count);
        lastFrame = master.shared.note(count, step, lastFrame);
        lastOfTwins = twins.note(count, step, lastOfTwins);
        // Where the count is stuck, only the master count tells two frames of the same bytes from one.
        follow(frame, own.arrivals.isStuck() ? digest + masterCount : digest);
        if (frame.order != Order.REPEAT) {
            countMaster(masterCount, count, digest);
            firstCount = firstCount == NONE ? count : firstCount;
            lastCount = frame.order == Order.LATE ? lastCount : count;
        }
        frame.doubtful |= isUncounted() && master.masterGaps() != masterGapsSeen;
        masterGapsSeen = master.masterGaps();
        return true;
    }

    private boolean arriveAsFill(FrameQueue.Entry frame, int digest) {
        frame.zone.pointer = PacketZone.ONLY_IDLE_DATA;
        boolean isCounted = master.shared.runsOnTo(frame.count);
        if (isCounted) {
            master.shared.note(frame.count, 0, 0);
        }
        if (isCounted && isShared()) {
            follow(frame, digest);
            return true;
        }
        takeIdle(frame.zone);
        return false;
    }

    private void countMaster(int masterCount, int count, int digest) {
        if (masterCount >= 0) {
            master.addMasterCount(masterCount, count, digest);
        }
    }

    private void follow(FrameQueue.Entry frame, int digest) {
        FrameCount counted = twins.seemsShared() ? twins.count : isShared() ? master.shared.count : own;
        frame.channel = this;
        frame.counted = counting == FrameCounting.NONE ? null : counted;
        frame.doubtful = false;
        if (frame.counted == null) {
            frame.order = Order.NEXT;
            return;
        }
        SequenceCount arrivals = counted.arrivals;
        long missing = arrivals.missing();
        long late = arrivals.late();
        long restarts = arrivals.restarts();
        frame.order = arrivals.add(frame.count, digest);
        frame.doubtful = arrivals.mayHaveRewound();
        master.addMissing(arrivals.missing() - missing);
        // A gap in a shared count is of no known channel.
        totals.missing += counted == own ? arrivals.missing() - missing : 0;
        totals.late += arrivals.late() - late;
        totals.restarts += arrivals.restarts() - restarts;
        totals.repeated += frame.order == Order.REPEAT ? 1 : 0;
    }

    /** Takes a frame's packets, in its turn. */
    void pass(FrameQueue.Entry frame) {
        FrameCount counted = frame.counted;
        if (counted != null) {
            int step = counted.stepTo(frame.count);
            if (frame.order == Order.REPEAT ? step != 1 : frame.order == Order.LATE && step <= 0) {
                passBehind(frame, counted, step);
                return;
            }
            long breaks = counted.breaks();
            counted.pass(frame.count, counted.arrivals.isStuck());
            if (counted == own && counted.breaks() != breaks) {
                assemblers.forEach(PacketAssembler::interrupt);
            }
        }
        long sharedBreaks = master.shared.count.breaks() + twins.count.breaks();
        if (frame.doubtful || sharedBreaks != sharedBreaksSeen) {
            assemblers.forEach(PacketAssembler::doubt);
            sharedBreaksSeen = sharedBreaks;
        }
        take(frame, assemblers);
    }

    private void passBehind(FrameQueue.Entry frame, FrameCount counted, int step) {
        boolean runsOn = lastBehind != NONE && counted.distance(lastBehind, frame.count) == 1;
        if (frame.order == Order.REPEAT && step <= 0 && step > -RECENT_FRAMES && !runsOn) {
            setup.counters().discardedBytes += frame.zone.size();
            return;
        }
        if (!runsOn) {
            backAssemblers.forEach(PacketAssembler::interrupt);
        }
        lastBehind = step == 0 ? NONE : frame.count;
        take(frame, backAssemblers);
    }

    private void take(FrameQueue.Entry frame, Assemblers into) {
        if (frame.zone.pointer == PacketZone.ONLY_IDLE_DATA) {
            takeIdle(frame.zone);
        } else if (options.packets() && frame.zone.pointer != PacketZone.OTHER_DATA) {
            hasJoinedBlindly |= !hasCount && frame.zone.pointer != 0;
            into.accept(frame.bytes, frame.zone, frame.inputOffset);
        } else {
            hasOtherData |= options.packets() && setup.format().maps() > 0;
            setup.counters().discardedBytes += frame.zone.size();
        }
    }

    private void takeIdle(PacketZone zone) {
        totals.idle++;
        setup.counters().idleBytes += zone.size();
    }

    private boolean isShared() {
        return setup.counting() == FrameCounting.SHARED || master.shared.seemsShared();
    }

    private boolean isUncounted() {
        return counting == FrameCounting.NONE || own.arrivals.isStuck();
    }

    void flush() {
        assemblers.forEach(PacketAssembler::flush);
    }

    void finish() {
        assemblers.forEach(PacketAssembler::interrupt);
        backAssemblers.forEach(PacketAssembler::interrupt);
    }

    void addWarnings(List<String> warnings) {
        String subject = "virtual channel " + origin.channel() + " of spacecraft " + origin.spacecraft();
        if (own.arrivals.isStuck()) {
            warnings.add("the frame count of " + subject + " does not step, so a lost frame may not show;"
                    + " if that is as it should be, give the link's frame 'count: none'");
        }
        if (hasJoinedBlindly) {
            warnings.add("the frames of " + subject
                    + " have no count, so if some were lost, a packet that spans frames may hold parts of two");
        }
        if (assemblers.any(PacketAssembler::findsNoRun) || (hasOtherData && totals.packets == 0)) {
            warnings.add(subject + " yields no run of packets; if it carries none, give the channel 'packets: false',"
                    + " or else check " + setup.format().zoneKeys() + " and the link's 'framing'");
        } else if (assemblers.any(PacketAssembler::missesPointers)) {
            warnings.add(
                    "in " + subject
                            + ", the packets' lengths seldom lead to the next frame's first header pointer, so packets that span frames are lost; check the frame's 'size', 'ocf', 'fecf' and 'security_trailer'");
        }
    }

    /** The spacecraft, the channel and the replay flag. */
    public Origin source() {
        return origin;
    }

    public FrameTotals totals() {
        return totals;
    }

    public int firstCount() {
        return firstCount;
    }

    public int lastCount() {
        return lastCount;
    }

    long pendingOffset() {
        return Math.min(assemblers.pendingOffset(), backAssemblers.pendingOffset());
    }

    long bytesHeld() {
        return assemblers.held() + backAssemblers.held();
    }
}
