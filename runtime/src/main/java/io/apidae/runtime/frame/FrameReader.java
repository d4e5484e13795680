package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.coding.Crc16;
import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.count.SourceMap;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.zip.CRC32C;

/** Checks transfer frames and hands the packet zone of each to its virtual channel. */
public final class FrameReader {
    // Bounds the memory that noise can claim on a link that names no spacecraft and has no check.
    private static final int MOST_CHANNELS = 256;
    private static final int MOST_WARNINGS = 8;

    private final FrameFormat format;
    private final VirtualChannel.Setup setup;
    private final ReceiverCounters counters;
    private final List<Integer> named;
    private final BitSet admitted = new BitSet();
    private final BitSet known = new BitSet();
    private final SourceMap<VirtualChannel> channels;
    private final @Nullable MasterChannel[] mastersById;
    private final List<MasterChannel> masters = new ArrayList<>();
    private final FrameTotals retired = new FrameTotals();
    private final FrameQueue queue;
    private final FrameQueue.Entry arrival = new FrameQueue.Entry();
    private final CRC32C digest = new CRC32C();
    private final byte[] mended;
    private final @Nullable RawPackets raw;

    /** With no spacecraft named, all are decoded. */
    public FrameReader(
            FrameFormat format,
            List<Integer> spacecraft,
            FrameCounting counting,
            Envelope envelope,
            PacketCounter counter,
            ReceiverCounters counters) {
        this.format = format;
        this.counters = counters;
        named = spacecraft;
        channels = new SourceMap<>(format.maps() > 0 ? MOST_CHANNELS / 2 : MOST_CHANNELS, this::retire);
        mastersById = new MasterChannel[2 * format.spacecraftIds()];
        raw = format instanceof RawFormat ? new RawPackets(counter, counters) : null;
        setup = new VirtualChannel.Setup(format, counting, envelope, counter, counters);
        queue = new FrameQueue(format.size());
        mended = new byte[format.size()];
        spacecraft.forEach(known::set);
        // Bits that now lengthen an id were once spare, and a link that names only short ids may not have them clear.
        boolean namesShortIds = spacecraft.stream().allMatch(id -> id == format.shortId(id));
        for (int id = 0; id < format.spacecraftIds(); id++) {
            admitted.set(id, spacecraft.isEmpty() || known.get(namesShortIds ? format.shortId(id) : id));
        }
    }

    public List<VirtualChannel> channels() {
        return channels.values();
    }

    /** Sums a count over every channel that there has been. */
    public long total(ToLongFunction<FrameTotals> count) {
        long sum = count.applyAsLong(retired);
        for (int i = 0; i < channels.size(); i++) {
            sum += count.applyAsLong(channels.valueAt(i).totals());
        }
        return sum;
    }

    public long framesMissing() {
        long sum = 0;
        for (int i = 0; i < masters.size(); i++) {
            sum += masters.get(i).missing();
        }
        return sum;
    }

    public long bytesHeld() {
        long sum = queue.bytesHeld();
        for (int i = 0; i < channels.size(); i++) {
            sum += channels.valueAt(i).bytesHeld();
        }
        return sum;
    }

    /** Returns the offset in the input of the oldest frame whose data is not all passed on. */
    public long pendingOffset() {
        return channels.values().stream()
                .mapToLong(VirtualChannel::pendingOffset)
                .reduce(queue.pendingOffset(), Math::min);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (setup.counting() == FrameCounting.CHANNEL
                && masters.stream().anyMatch(master -> master.shared.seemsShared())) {
            warnings.add("the virtual channels share one frame count; give the link's frame 'count: shared'");
        }
        long byMaster =
                masters.stream().mapToLong(MasterChannel::missingByMasterAlone).sum();
        if (byMaster > 0) {
            warnings.add("only the master channel count shows " + byMaster
                    + " of the missing frames; they may be of a virtual channel that the recording leaves out");
        }
        known.stream()
                .filter(id -> !named.isEmpty() && !named.contains(id))
                .forEach(id -> warnings.add("frames of spacecraft " + id + " were decoded because the link names "
                        + format.shortId(id) + ", which has the same low 8 bits"));
        channels.values().forEach(channel -> channel.addWarnings(warnings));
        return warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS));
    }

    /** Passes on what waits for a late frame or the next header. */
    public void flush() {
        queue.drain();
        for (int i = 0; i < channels.size(); i++) {
            channels.valueAt(i).flush();
        }
    }

    public void finish() {
        queue.drain();
        channels.values().forEach(VirtualChannel::finish);
    }

    public FrameFormat format() {
        return format;
    }

    /** Returns the spacecraft of a frame, or -1 if its header is not of this link's kind. */
    int spacecraft(byte[] bytes, int frame) {
        int wrong = format.mendHeader(bytes, frame, mended);
        if (wrong == FrameFormat.UNCORRECTABLE) {
            return -1;
        }
        return wrong == 0 ? format.spacecraft(bytes, frame) : format.spacecraft(mended, 0);
    }

    /** Tells whether the link names a spacecraft or has carried it. */
    boolean knows(int spacecraft) {
        return spacecraft >= 0 && known.get(spacecraft);
    }

    boolean isSound(byte[] bytes, int frame) {
        int wrong = format.mendHeader(bytes, frame, mended);
        return wrong == 0 ? passes(bytes, frame) : wrong > 0 && passes(mended, 0);
    }

    private boolean passes(byte[] bytes, int frame) {
        return format.spacecraft(bytes, frame) >= 0
                && (!format.hasFecf(bytes, frame) || Crc16.compute(bytes, frame, format.sizeOf(bytes, frame)) == 0);
    }

    /** Takes a sound frame, with the number of symbols that were corrected in it and the delimiter's offset of it. */
    void accept(byte[] bytes, int frame, int size, int symbolsCorrected, long offset) {
        int wrong = format.mendHeader(bytes, frame, mended);
        arrival.inputOffset = counters.inputOffset(offset);
        if (wrong == 0) {
            read(bytes, frame, size, symbolsCorrected);
        } else {
            read(mended, 0, size, symbolsCorrected + wrong);
        }
    }

    private void read(byte[] bytes, int frame, int size, int corrected) {
        counters.frames++;
        counters.symbolsCorrected += corrected;
        setup.counter().sink().frame(bytes, frame, size);
        if (raw != null) {
            format.locate(bytes, frame, size, format.of(0), arrival.zone);
            counters.overheadBytes += size - arrival.zone.size();
            raw.accept(bytes, arrival.zone, arrival.inputOffset);
            return;
        }
        int spacecraft = format.spacecraft(bytes, frame);
        if (!admitted.get(spacecraft)) {
            counters.framesForeign++;
            counters.discardedBytes += size;
            return;
        }
        VirtualChannel channel = channel(
                spacecraft, format.channel(bytes, frame), format.isTwin(bytes, frame), format.countBits(bytes, frame));
        channel.totals().frames++;
        channel.totals().bytes += size;
        channel.totals().symbolsCorrected += corrected;
        PacketZone zone = arrival.zone;
        format.locate(bytes, frame, size, channel.options, zone);
        counters.overheadBytes += size - zone.size();
        digest.reset();
        digest.update(bytes, zone.start, zone.size());
        arrival.bytes = bytes;
        arrival.count = format.count(bytes, frame);
        if (channel.arrive(arrival, format.masterCount(bytes, frame), (int) digest.getValue())) {
            queue.add(arrival);
        }
    }

    private VirtualChannel channel(int spacecraft, int id, boolean isTwin, int countBits) {
        int masterId = 2 * spacecraft + (isTwin ? 1 : 0);
        long key = key(masterId, id, countBits);
        VirtualChannel channel = channels.get(key);
        if (channel != null) {
            return channel;
        }
        MasterChannel master = mastersById[masterId];
        if (master == null) {
            master = new MasterChannel(
                    Math.max(Byte.SIZE, countBits), setup.counter().pool());
            mastersById[masterId] = master;
            masters.add(master);
        }
        known.set(spacecraft);
        VirtualChannel twin = channels.get(key(masterId ^ 1, id, countBits));
        Origin source = new Origin();
        source.setSource(spacecraft, id, isTwin && format instanceof AosFormat);
        return channels.add(key, new VirtualChannel(source, countBits, master, twin, setup));
    }

    /** Counts of two lengths are two counts. */
    private long key(int masterId, int id, int countBits) {
        return ((long) masterId * format.channels() + id) * Integer.SIZE + countBits;
    }

    private void retire(VirtualChannel channel) {
        queue.drain();
        channel.finish();
        retired.add(channel.totals());
    }
}
