package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.frame.FrameReader;
import io.apidae.runtime.frame.FrameTotals;
import io.apidae.runtime.frame.VirtualChannel;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.symbol.CodewordSynchronizer;
import io.apidae.runtime.symbol.ErrorMeter;
import io.apidae.runtime.symbol.SymbolDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A live view of one receiver's counts, for the receiver's thread. Between calls to the receiver, {@link #bytesRead} is
 * the sum of the bytes in packets, idle, overhead, discarded, skipped and pending. Only the lists allocate.
 */
public final class Statistics {
    /** The counts of one virtual channel of one spacecraft, as they were when asked for. */
    public sealed interface Channel permits ChannelCounts {
        /** Returns the spacecraft id. */
        int spacecraft();

        /** Returns the virtual channel id. */
        int id();

        /** Tells whether these are AOS frames with the replay flag, which are counted apart from the live ones. */
        boolean isReplay();

        /** Returns its share of {@link Statistics#frames}. */
        long frames();

        /** Returns the bytes of its frames. */
        long bytes();

        /** Returns the gaps in its own frame count. */
        long framesMissing();

        /** Returns its share of {@link Statistics#framesRepeated}. */
        long framesRepeated();

        /** Returns its share of {@link Statistics#framesLate}. */
        long framesLate();

        /** Returns its share of {@link Statistics#framesIdle}. */
        long framesIdle();

        /** Returns its share of {@link Statistics#symbolsCorrected}. */
        long symbolsCorrected();

        /** Returns its share of {@link Statistics#packets}. */
        long packets();

        /** Returns its share of {@link Statistics#packetsIncomplete}. */
        long packetsIncomplete();

        /** Returns the count of the first frame, or -1 for fill. */
        int firstFrameCount();

        /** Returns the count of the last frame, or -1 for fill. */
        int lastFrameCount();
    }

    /** The counts of one APID over all sources, as they were when asked for. */
    public sealed interface Apid permits ApidCounts {
        /** Returns the application process identifier, or -1 for the packets that have no primary header. */
        int apid();

        /** Returns its share of {@link Statistics#packets}. */
        long packets();

        /** Returns its share of {@link Statistics#packetsMissing}. */
        long packetsMissing();

        /** Returns its share of {@link Statistics#packetsRepeated}. */
        long packetsRepeated();

        /** Returns its share of {@link Statistics#packetsLate}. */
        long packetsLate();

        /** Returns how often its sequence count began anew. */
        long restarts();

        /** Returns its share of {@link Statistics#packetsRejected}. */
        long packetsRejected();

        /** Returns its share of {@link Statistics#packetsUnmatched}. */
        long packetsUnmatched();

        /** Returns the bytes of its packets. */
        long bytes();
    }

    /** A run of input bytes, counted from the first that the receiver was given. */
    public record Range(long offset, long length) {}

    // Takes the sink as an argument so that its lambdas capture nothing, and so allocate nothing.
    private interface ApidCount {
        long of(PacketSink sink, int apid);
    }

    private final ReceiverCounters counters;
    private final Delimiter delimiter;
    private final ByteAccount account;
    private final @Nullable ErrorMeter meter;
    private final @Nullable FrameReader frames;
    private final PacketCounter counter;
    private final PacketSink sink;

    Statistics(
            ReceiverCounters counters,
            Delimiter delimiter,
            @Nullable SymbolDecoder symbols,
            @Nullable FrameReader frames,
            PacketCounter counter,
            PacketSink sink) {
        this.counters = counters;
        this.delimiter = delimiter;
        this.frames = frames;
        this.counter = counter;
        this.sink = sink;
        account = new ByteAccount(delimiter, symbols);
        meter = delimiter instanceof CodewordSynchronizer codewords
                ? codewords.meter()
                : symbols == null ? null : symbols.meter();
    }

    /** Tells whether frames are being found where they are due; never for packets or records. */
    public boolean isLocked() {
        return counters.isLocked();
    }

    /** Returns how often lock was lost. The end of the input is no loss. */
    public long lockLosses() {
        return counters.lockLosses();
    }

    /**
     * Estimates the share of channel symbols that had the wrong sign, over about the last 100,000. It is NaN until
     * symbols have been decoded, and for other input. Out of lock it means little.
     */
    public double symbolErrorRate() {
        return meter == null ? Double.NaN : meter.recentRate();
    }

    /** As {@link #symbolErrorRate}, over all the input so far. */
    public double meanSymbolErrorRate() {
        return meter == null ? Double.NaN : meter.meanRate();
    }

    /** Returns the frames that passed their checks, idle, repeated and foreign ones included. */
    public long frames() {
        return counters.frames;
    }

    /** Returns the gaps in the channels' frame counts, or in TM's master count. An uncorrectable frame leaves one too. */
    public long framesMissing() {
        return frames == null ? 0 : frames.framesMissing();
    }

    /** Returns the frames that their code could not mend, or that failed their CRC or header check. */
    public long framesUncorrectable() {
        return counters.framesUncorrectable;
    }

    /** Returns the frames that came again with the same count and data. */
    public long framesRepeated() {
        return sumOfChannels(totals -> totals.repeated);
    }

    /** Returns the frames that were overtaken by later ones. They are not missing. */
    public long framesLate() {
        return sumOfChannels(totals -> totals.late);
    }

    /** Returns how often a count of frames or of packets began anew. */
    public long restarts() {
        return sumOfChannels(totals -> totals.restarts) + sumOfApids(totals -> totals.restarts);
    }

    /** Returns the frames of the AOS fill channel or of only idle data. */
    public long framesIdle() {
        return sumOfChannels(totals -> totals.idle);
    }

    /** Returns the frames of spacecraft that the link does not name, which were left out. */
    public long framesForeign() {
        return counters.framesForeign;
    }

    /** Returns the symbols corrected in frames that passed their checks. */
    public long symbolsCorrected() {
        return counters.symbolsCorrected;
    }

    /** Returns the packets given to the sink, rejected and unmatched ones included. */
    public long packets() {
        return sumOfApids(totals -> totals.packets);
    }

    /** Returns the gaps in the sequence counts of each source's APIDs, less the packets that came late to fill them. */
    public long packetsMissing() {
        return sumOfApids(totals -> totals.missing);
    }

    /** Returns the packets whose bytes had come before from the same source, whether or not they were left out. */
    public long packetsRepeated() {
        return sumOfApids(totals -> totals.repeated);
    }

    /** Returns the packets that were overtaken by later ones. */
    public long packetsLate() {
        return sumOfApids(totals -> totals.late);
    }

    /** Returns the packets given to the sink that neither a following header nor a check of their own confirmed. */
    public long packetsUnconfirmed() {
        return sumOfApids(totals -> totals.unconfirmed) - sink.selfConfirmedPackets();
    }

    /** Returns the encapsulation packets, other than idle ones. They are stepped over, and count as discarded bytes. */
    public long packetsEncapsulated() {
        return sumOfChannels(totals -> totals.packetsEncapsulated);
    }

    /** Returns the bytes of those encapsulation packets. */
    public long bytesEncapsulated() {
        return sumOfChannels(totals -> totals.bytesEncapsulated);
    }

    /** Returns the packets that the sink rejected. */
    public long packetsRejected() {
        return sumOfSink(PacketSink::rejectedPackets);
    }

    /** Returns the packets for which the sink has no definition. */
    public long packetsUnmatched() {
        return sumOfSink(PacketSink::unmatchedPackets);
    }

    /** Returns the idle packets, which were left out. */
    public long packetsIdle() {
        return counter.idlePackets();
    }

    /** Returns the packets that were begun in a frame and could not be completed. */
    public long packetsIncomplete() {
        return sumOfChannels(totals -> totals.packetsIncomplete);
    }

    /** Returns the bytes given to the receiver. */
    public long bytesRead() {
        return account.read() + counters.fileHeaderBytes;
    }

    /** Returns the bytes of the packets given to the sink. */
    public long bytesInPackets() {
        return sumOfApids(totals -> totals.bytes);
    }

    /** Returns the bytes of idle packets and of the data in idle frames. */
    public long bytesIdle() {
        return counters.idleBytes + counter.idleBytes();
    }

    /** Returns the bytes of markers, parity, frame headers and trailers, record headers, framing and channel coding. */
    public long bytesOverhead() {
        return counters.fileHeaderBytes
                + account.overhead(
                        counters.overheadBytes + counters.markerBits / 8,
                        bytesInPackets() + bytesIdle(),
                        discarded(),
                        counters.skippedBytes(),
                        held());
    }

    /** Returns the bytes of frames and repeats that were left out, and of what is no whole space packet in good frames. */
    public long bytesDiscarded() {
        return account.inInput(discarded());
    }

    private long discarded() {
        return counters.discardedBytes + counter.droppedBytes();
    }

    /** Returns the bytes in which no frame, or in a packet file no packet, was found. */
    public long bytesSkipped() {
        return account.skipped(counters.skippedBytes());
    }

    /** Returns the bytes that wait for more input; none once the receiver has finished. */
    public long bytesPending() {
        return account.pending(held());
    }

    private long held() {
        return delimiter.held() + (frames == null ? 0 : frames.bytesHeld());
    }

    /** Returns the bytes, among those in packets, that the sink found past the end of a layout. */
    public long trailingBytes() {
        return sink.trailingBytes();
    }

    /** Returns the counts so far of each virtual channel seen, by spacecraft and number. */
    public List<Channel> channels() {
        return (frames == null ? List.<VirtualChannel>of() : frames.channels())
                .stream()
                        .map(Statistics::countsOf)
                        .sorted(Comparator.comparingInt(Channel::spacecraft)
                                .thenComparingInt(Channel::id)
                                .thenComparing(Channel::isReplay))
                        .toList();
    }

    private static Channel countsOf(VirtualChannel channel) {
        FrameTotals totals = channel.totals();
        return new ChannelCounts(
                channel.source().spacecraft(),
                channel.source().channel(),
                channel.source().isReplay(),
                totals.frames,
                totals.bytes,
                totals.missing,
                totals.repeated,
                totals.late,
                totals.idle,
                totals.symbolsCorrected,
                totals.packets,
                totals.packetsIncomplete,
                channel.firstCount(),
                channel.lastCount());
    }

    /** Returns the counts so far of each APID seen, in order, without the idle one. */
    public List<Apid> apids() {
        List<Apid> apids = new ArrayList<>();
        for (int apid = PrimaryHeader.ABSENT; apid < PrimaryHeader.IDLE_APID; apid++) {
            PacketCounter.Totals totals = counter.totals(apid);
            if (totals != null) {
                apids.add(new ApidCounts(
                        apid,
                        totals.packets,
                        totals.missing,
                        totals.repeated,
                        totals.late,
                        totals.restarts,
                        sink.rejectedPackets(apid),
                        sink.unmatchedPackets(apid),
                        totals.bytes));
            }
        }
        return List.copyOf(apids);
    }

    /** Returns the offsets in the input of the first 32 packets that nothing confirmed. */
    public List<Long> unconfirmedOffsets() {
        return counter.unconfirmedOffsets();
    }

    /** Returns what the user should know of the input so far, such as a count that never steps. Each is a sentence. */
    public List<String> warnings() {
        return Stream.of(
                        delimiter.warnings(),
                        frames == null ? List.<String>of() : frames.warnings(),
                        counter.warnings(),
                        sink.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the first 32 runs of skipped input. A byte of which only some bits were skipped is included. */
    public List<Range> skippedRanges() {
        return IntStream.range(0, counters.ranges())
                .mapToObj(this::skippedRange)
                .filter(range -> range.length() > 0)
                .toList();
    }

    /** Returns the main counts in one line, leaving out those that are zero. */
    @Override
    public String toString() {
        String ofFrames = part(framesMissing(), "missing")
                + part(framesUncorrectable(), "uncorrectable")
                + part(framesRepeated(), "repeated")
                + part(symbolsCorrected(), "symbols corrected");
        return (frames == null ? "" : frames() + " frames" + ofFrames + "; ")
                + packets() + " packets" + part(packetsMissing(), "missing") + part(packetsRejected(), "rejected")
                + part(packetsUnmatched(), "unmatched") + part(packetsIncomplete(), "incomplete")
                + part(packetsUnconfirmed(), "unconfirmed") + part(packetsRepeated(), "repeated")
                + part(packetsLate(), "late")
                + "; " + bytesRead() + " bytes" + part(bytesDiscarded(), "discarded") + part(bytesSkipped(), "skipped");
    }

    private static String part(long count, String what) {
        return count == 0 ? "" : ", " + count + " " + what;
    }

    private Range skippedRange(int index) {
        long offset = account.inInput(counters.rangeOffset(index));
        return new Range(
                offset,
                Math.min(account.inInput(counters.rangeLength(index)), counters.startOffset + bytesRead() - offset));
    }

    private long sumOfChannels(ToLongFunction<FrameTotals> count) {
        return frames == null ? 0 : frames.total(count);
    }

    private long sumOfApids(ToLongFunction<PacketCounter.Totals> count) {
        long sum = 0;
        for (int apid = PrimaryHeader.ABSENT; apid < PrimaryHeader.IDLE_APID; apid++) {
            PacketCounter.Totals totals = counter.totals(apid);
            sum += totals == null ? 0 : count.applyAsLong(totals);
        }
        return sum;
    }

    private long sumOfSink(ApidCount count) {
        long sum = 0;
        for (int apid = PrimaryHeader.ABSENT; apid < PrimaryHeader.IDLE_APID; apid++) {
            sum += counter.totals(apid) == null ? 0 : count.of(sink, apid);
        }
        return sum;
    }
}
