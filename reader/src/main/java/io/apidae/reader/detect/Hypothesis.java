package io.apidae.reader.detect;

import io.apidae.reader.input.Head;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PacketSink;
import java.util.Comparator;
import java.util.List;

/** One way of reading the head of an input, with the evidence for it. Nothing is decoded or remembered. */
final class Hypothesis {
    /** By evidence, and then by frames of the link's own. Packets show inside frames, so an outer layer wins a tie. */
    static final Comparator<Hypothesis> RANK = Comparator.comparing(Hypothesis::evidence)
            .thenComparing(fit -> fit.kind.hasMarkers())
            .thenComparing(fit -> fit.kind.isFramed() && fit.carriesPackets())
            .thenComparingLong(fit -> fit.evidence == Evidence.NONE && fit.link.hasRawFrames() ? 0 : fit.ownFrames())
            .thenComparingLong(fit -> -fit.counts.symbolsCorrected())
            .thenComparingLong(fit -> fit.explained);

    private static final double MOST = 0.6;
    /** A head that is not the whole input may be nearly all rubbish, with the real thing still to come. */
    private static final double SOME = 1.0 / 16;
    /** So many units in a row are no chance. */
    private static final int RUN = 3;

    private static final int RUN_OF_STRANGERS = 8;
    /** Symbols are dear to try, so only the last million or so are; they hold dozens of frames. */
    private static final int MOST_SYMBOL_BYTES = 1 << 20;

    private final Link link;
    private final InputKind kind;
    private final InputFraming framing;
    private final Statistics counts;
    private final PacketScore witness;
    private final long explained;
    private final Evidence evidence;

    /** Reads the head. The mission's sink is only asked which packets it expects. */
    Hypothesis(Link link, InputKind kind, InputFraming framing, PacketSink mission, Head head) {
        this.link = link;
        this.kind = kind;
        this.framing = framing;
        witness = new PacketScore(mission);
        Receiver receiver = kind.receiver(link, framing).build(witness);
        int most = kind == InputKind.HARD ? MOST_SYMBOL_BYTES / Byte.SIZE : MOST_SYMBOL_BYTES;
        int from = kind.isSymbols() ? Math.max(0, head.length() - most) / Float.BYTES * Float.BYTES : 0;
        counts = receiver.statistics();
        // Turbo and LDPC codewords are dearer still, and most of all those that fail.
        int step = link.blockCode() != null && kind.hasMarkers() ? most / 64 : head.length();
        for (int at = from; at < head.length() && counts.frames() + counts.framesUncorrectable() <= RUN; at += step) {
            receiver.accept(head.bytes(), at, Math.min(step, head.length() - at));
        }
        receiver.finish();
        explained = counts.bytesRead() - counts.bytesSkipped();
        evidence = rate(head);
    }

    private Evidence rate(Head head) {
        // The head may stop within a unit, and live input may have been joined within one.
        long excused = 0;
        for (Statistics.Range gap : gaps()) {
            boolean isEnd =
                    !head.isWholeInput() && gap.offset() > 0 && gap.offset() + gap.length() == counts.bytesRead();
            boolean isJoin = head.isLive() && gap.offset() == 0 && units() >= RUN && explained > 2L * link.frameSize();
            excused += (isEnd || isJoin) && (kind.isFramed() || gap.length() <= explained) ? gap.length() : 0;
        }
        boolean isClean = counts.bytesSkipped() == excused;
        double whole = Math.max(1, counts.bytesRead() - (head.isLive() ? excused : 0));
        if (kind.hasMarkers()) {
            return rateMarkers(explained / whole, isClean, head.isLive());
        }
        return kind.isFramed()
                ? rateFrames(explained / whole, isClean)
                : ratePackets(whole, isClean, head.isWholeInput());
    }

    /** Nothing but a marker gives a frame this way. */
    private Evidence rateMarkers(double share, boolean isClean, boolean isLive) {
        if (counts.frames() == 0) {
            return counts.framesUncorrectable() >= RUN
                    ? Evidence.LIKELY
                    : counts.framesUncorrectable() > 0 ? Evidence.WEAK : Evidence.NONE;
        }
        if (isClean && !kind.isSymbols()) {
            return Evidence.EXACT;
        }
        boolean isEnough = ownFrames() > 0 && (isLive || counts.frames() >= RUN);
        return kind.isSymbols() || isEnough || share > SOME ? Evidence.SURE : Evidence.LIKELY;
    }

    /** Any large file has a few places that pass for a frame header, and a file of packets may have many. */
    private Evidence rateFrames(double share, boolean isClean) {
        if (link.hasRawFrames()) {
            // Any bytes pass for raw frames, so only an FECF speaks for them where the link has other forms.
            boolean isOnlyForm = !InputKind.CADU.suits(link);
            boolean isChecked = counts.frames() > counts.framesUncorrectable() && link.hasFecf();
            return isOnlyForm || isChecked ? (isClean ? Evidence.EXACT : Evidence.SURE) : Evidence.NONE;
        }
        if (!carriesPackets()) {
            boolean isCounted = ownFrames() >= RUN_OF_STRANGERS
                    && 2 * (counts.framesMissing() + counts.framesRepeated()) < ownFrames()
                    && counts.channels().stream()
                            .anyMatch(channel -> channel.firstFrameCount() != channel.lastFrameCount());
            return share > MOST ? (isCounted ? Evidence.SURE : Evidence.LIKELY) : Evidence.NONE;
        }
        return share > MOST
                ? (isClean ? Evidence.EXACT : Evidence.SURE)
                : share > SOME ? Evidence.LIKELY : Evidence.WEAK;
    }

    private Evidence ratePackets(double whole, boolean isClean, boolean isWholeInput) {
        if (units() == 0 || witness.seesNoHeaders()) {
            return Evidence.NONE;
        }
        if (units() >= RUN_OF_STRANGERS && 2 * counts.packetsUnconfirmed() > units()) {
            return Evidence.WEAK;
        }
        boolean isVouchedFor = witness.vouchedBytes() > MOST * (double) counts.bytesInPackets();
        if (isClean && explained > SOME * whole) {
            return isVouchedFor || isWholeInput || units() >= RUN_OF_STRANGERS ? Evidence.EXACT : Evidence.LIKELY;
        }
        double share = (double) (witness.confirmedBytes() + counts.bytesOverhead() + counts.bytesIdle()) / whole;
        if (share > MOST && (isVouchedFor || units() >= RUN_OF_STRANGERS)) {
            return Evidence.SURE;
        }
        return witness.vouchedBytes() > SOME * whole || share > MOST ? Evidence.LIKELY : Evidence.WEAK;
    }

    private boolean carriesPackets() {
        long sound = witness.vouchedBytes() + counts.bytesIdle() + counts.bytesEncapsulated();
        return 4 * sound > counts.bytesDiscarded() - counts.bytesEncapsulated();
    }

    private long units() {
        return kind.isFramed() ? counts.frames() : counts.packets() + counts.packetsIdle();
    }

    Link link() {
        return link;
    }

    InputKind kind() {
        return kind;
    }

    InputFraming framing() {
        return framing;
    }

    Evidence evidence() {
        return evidence;
    }

    long packets() {
        return counts.packets();
    }

    /** Returns the first stretches that it leaves unexplained. */
    List<Statistics.Range> gaps() {
        return counts.skippedRanges();
    }

    /** Returns the frames that were sound and of the link's own spacecraft. */
    long ownFrames() {
        return counts.frames() - counts.framesForeign();
    }
}
