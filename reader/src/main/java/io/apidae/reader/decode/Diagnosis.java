package io.apidae.reader.decode;

import io.apidae.reader.detect.Detector;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.message.Words;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether a run decoded anything, and if not, what the user should check. */
final class Diagnosis {
    private Diagnosis() {}

    /** Returns why the run decoded nothing, or null if it did. */
    static @Nullable String failure(
            Result result, boolean needsDecoder, boolean live, Detector detector, List<Link> links) {
        Statistics counts = result.counts();
        // Packets picked out of frames look good, but those that span two have a frame header in their fields.
        if (!result.kind().isFramed() && counts.skippedRanges().size() > 1) {
            Optional<InputKind> framed = detector.framedKind(result.link());
            if (framed.isPresent()) {
                return "no file of " + result.kind().plural() + " was found: the input is "
                        + framed.get().plural() + ", so any packets written may be wrong; check --input";
            }
        }
        if ((needsDecoder ? result.packetsDecoded() : counts.packets()) > 0 || isSoundButShort(counts)) {
            return null;
        }
        if (counts.bytesRead() == 0) {
            return "no marker or packet was found: the input is empty; check " + (live ? "the sender" : "the file");
        }
        String advice = detector.betterLink(result.link(), links)
                .map(link -> "try --link " + link.name() + ", which fits this input")
                .orElse("check --mission or --schema, --link, --input and --prefix"
                        + (result.kind().isSymbols() ? ", or ask 'apidae info' for the link" : ""));
        return finding(result) + "; " + advice;
    }

    /** As {@link #failure}, for input whose framing was stated. */
    static @Nullable String failureOfUnits(Result result, boolean needsDecoder, UnitFraming units, PacketSink mission) {
        if ((needsDecoder ? result.packetsDecoded() : result.counts().packets()) > 0
                || isSoundButShort(result.counts())) {
            return null;
        }
        return finding(result) + ", under the framing " + units + "; check --framing, --prefix and --input"
                + (mission.definesHeaderless() ? "" : ", and give a packet that has no primary header 'header: none'");
    }

    /** Good frames may hold only fill, or only part of one packet. */
    private static boolean isSoundButShort(Statistics counts) {
        long ownFrames = counts.frames() - counts.framesForeign();
        return counts.packets() == 0
                && ownFrames > counts.framesUncorrectable()
                && counts.bytesDiscarded() < PrimaryHeader.MAX_PACKET_LENGTH;
    }

    private static String finding(Result result) {
        Statistics counts = result.counts();
        String link = "link '" + result.link().name() + "'";
        if (counts.packets() > 0) {
            return "no packet of mission '" + result.mission() + "' was found: "
                    + Words.number(counts.packetsUnmatched()) + " unmatched, " + Words.number(counts.packetsRejected())
                    + " rejected";
        }
        if (counts.frames() > 0 && counts.frames() == counts.framesForeign()) {
            return "no packet was found: the frames are of a spacecraft that " + link + " does not name";
        }
        if (counts.frames() + counts.framesUncorrectable() > 0) {
            return "no packet was found in " + Words.count(counts.frames(), "good frame") + " and "
                    + Words.number(counts.framesUncorrectable()) + " uncorrectable";
        }
        String size = " was found in " + Words.count(counts.bytesRead(), "byte");
        return switch (result.kind()) {
            case PACKETS, RECORDS -> "no packet" + size;
            case FRAMES -> "no frame or packet" + size + ", read as frames of " + link;
            case AUTO, CADU, SOFT, SOFT_U8, SOFT_F32, HARD ->
                "no marker or packet" + size + ", read as " + result.kind().plural() + " of " + link;
        };
    }
}
