package io.apidae.cli.merge;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.output.ReceivedPackets;
import io.apidae.reader.decode.Output;
import io.apidae.reader.filter.PacketTime;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.time.UtcTime;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Takes one recording's packets into the spool. A packet with no time of its own is given that of one near it. */
final class Recording implements Output, PacketHandler {
    private static final int MOST_WAITING = 1 << 16;

    private final int number;
    private final Scratch spool;
    private final Consumer<Copy> copies;
    private final Set<Integer> spacecraft;
    private final MessageDigest digests = sha256();
    private final PacketTime times = new PacketTime();
    private final Map<Integer, Sequence> sequences = new HashMap<>();

    /** The copies that will take the next time to come. */
    private final List<Copy> waiting = new ArrayList<>();

    private long latest = Copy.NO_TIME;

    // Of the verdict whose packets come next.
    private boolean isConfirmed = true;
    private boolean isDamaged;
    private long time = Copy.NO_TIME;

    private static final class Sequence {
        long packets;
        long index;
        int count;
    }

    /** Notes in the set each spacecraft whose frames it meets. */
    Recording(int number, Scratch spool, Consumer<Copy> copies, Set<Integer> spacecraft) {
        this.number = number;
        this.spool = spool;
        this.copies = copies;
        this.spacecraft = spacecraft;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return ReceivedPackets.of(mission, this, this::take);
    }

    @Override
    public boolean needsDecoder() {
        return false;
    }

    @Override
    public void onOrigin(Origin origin) {
        if (origin.isHeaderless()) {
            throw CommandException.wrongCall("merge tells packets apart by their primary headers, and these have none");
        }
        isConfirmed = origin.isConfirmed();
        if (origin.spacecraft() != Origin.UNKNOWN) {
            spacecraft.add(origin.spacecraft());
        }
    }

    @Override
    public void onPacket(Packet packet) {
        UtcTime own = times.of(packet);
        time = own == null ? Copy.NO_TIME : own.epochNanos();
        isDamaged = false;
    }

    /** The packets of a broken group are sound, and another recording may have the rest. */
    @Override
    public void onRejected(Rejection rejection) {
        time = Copy.NO_TIME;
        isDamaged = rejection.status() != Status.UNMATCHED && rejection.status() != Status.BROKEN_GROUP;
    }

    private void take(List<byte[]> packets) {
        for (int i = 0; i < packets.size(); i++) {
            byte[] packet = packets.get(i);
            Copy copy = new Copy();
            copy.place = spool.size();
            spool.append(packet.length).put(packet);
            copy.length = packet.length;
            copy.digest = ByteBuffer.wrap(digests.digest(packet)).getLong();
            copy.recording = number;
            copy.stream = PrimaryHeader.apid(packet, 0) << 1 | PrimaryHeader.type(packet, 0);
            copy.count = PrimaryHeader.sequenceCount(packet, 0);
            copy.quality =
                    isDamaged ? Copy.Quality.DAMAGED : isConfirmed ? Copy.Quality.GOOD : Copy.Quality.UNCONFIRMED;
            copy.hasOwnTime = time != Copy.NO_TIME;
            // A message that is joined by its length may flag each of its packets as standing alone.
            int flags = PrimaryHeader.sequenceFlags(packet, 0);
            copy.continuesGroup = (flags & PrimaryHeader.FIRST) == 0 || (copy.hasOwnTime && i > 0);
            copy.endsGroup = (flags & PrimaryHeader.LAST) != 0 && !(copy.hasOwnTime && i < packets.size() - 1);
            place(copy);
        }
    }

    private void place(Copy copy) {
        Sequence sequence = sequences.computeIfAbsent(copy.stream, any -> new Sequence());
        int step = Copy.step(sequence.count, copy.count);
        boolean followsOn = sequence.packets > 0 && step >= 0 && step <= Copy.LONGEST_STEP;
        sequence.index += step;
        sequence.count = copy.count;
        copy.index = sequence.index;
        copy.number = sequence.packets++;
        latest = copy.hasOwnTime ? time : latest;
        waiting.add(copy);
        if (copy.hasOwnTime
                || (followsOn && waiting.size() == 1 && latest != Copy.NO_TIME)
                || waiting.size() == MOST_WAITING) {
            release();
        }
    }

    private void release() {
        for (Copy copy : waiting) {
            copy.time = latest;
            copies.accept(copy);
        }
        waiting.clear();
    }

    @Override
    public void close() {
        release();
    }
}
