package io.apidae.cli.info;

import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.mission.MissionFactory;
import io.apidae.reader.detect.Detection;
import io.apidae.reader.detect.Evidence;
import io.apidae.reader.detect.InferredLink;
import io.apidae.reader.input.Head;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.Mission;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PacketSink;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mission whose data an input was shown to be.
 *
 * @param link one of the mission's links, or null if it is not one of them that the data came by
 * @param evidence why, in words
 */
record Recognition(
        BuiltInMission mission, @Nullable String link, InputKind kind, InputFraming framing, String evidence) {
    private static final String BY_FRAMES = "frames pass Reed-Solomon and bear its spacecraft id";
    private static final String BY_PACKETS = "packets match its layouts";

    /** Tries the built-in missions on the head of an input, given what its bytes alone have shown. */
    static Optional<Recognition> of(Head head, Detection found, InputKind wanted, InputFraming given) {
        InferredLink inferred = found.inferred();
        boolean isReadable = inferred == null ? found.evidence().reaches(Evidence.LIKELY) : inferred.isReadable();
        for (BuiltInMission builtIn : BuiltInMission.ALL) {
            MissionFactory type = builtIn.load();
            Optional<Link> own = inferred == null ? Optional.empty() : ownLink(type.newMission(), head, found);
            String name = own.map(Link::name).orElse(null);
            if (own.isPresent()
                    && inferred != null
                    && inferred.coding() != null
                    && inferred.coding().code() != null) {
                return Optional.of(new Recognition(builtIn, name, found.kind(), found.framing(), BY_FRAMES));
            }
            if (inferred == null && (wanted == InputKind.AUTO || wanted == InputKind.RECORDS)) {
                Optional<Recognition> records = asRecords(builtIn, head, found, given);
                if (records.isPresent()) {
                    return records;
                }
            }
            if (isReadable && fits(type.newMission(), own.orElse(found.link()), found.kind(), found.framing(), head)) {
                return Optional.of(new Recognition(builtIn, name, found.kind(), found.framing(), BY_PACKETS));
            }
        }
        return Optional.empty();
    }

    /** Returns the mission's first link that takes good frames of its own spacecraft out of the head. */
    private static Optional<Link> ownLink(Mission mission, Head head, Detection found) {
        return mission.links().stream()
                .filter(link -> link.frameSize() == found.link().frameSize()
                        && found.kind().suits(link))
                .filter(link -> {
                    Statistics counts = read(link, found.kind(), found.framing(), head, (bytes, offset, length) -> {});
                    return counts.frames() > 2 * counts.framesForeign();
                })
                .findFirst();
    }

    /** Packets can be picked out from between record headers, but records explain more. */
    private static Optional<Recognition> asRecords(
            BuiltInMission builtIn, Head head, Detection found, InputFraming given) {
        if (found.evidence() == Evidence.EXACT && found.framing().equals(given)) {
            return Optional.empty();
        }
        MissionFactory type = builtIn.load();
        return type.newMission().links().stream()
                .filter(InputKind.RECORDS::suits)
                .filter(link ->
                        skipped(link, InputKind.RECORDS, given, head) < skipped(link, InputKind.PACKETS, given, head))
                .filter(link -> fits(type.newMission(), link, InputKind.RECORDS, given, head))
                .findFirst()
                .map(link -> new Recognition(builtIn, link.name(), InputKind.RECORDS, given, BY_PACKETS));
    }

    private static long skipped(Link link, InputKind kind, InputFraming framing, Head head) {
        return read(link, kind, framing, head, (bytes, offset, length) -> {}).bytesSkipped();
    }

    private static boolean fits(Mission mission, Link link, InputKind kind, InputFraming framing, Head head) {
        LayoutEvidence evidence = new LayoutEvidence();
        return evidence.isConvincing(read(link, kind, framing, head, mission.dispatcher(evidence)));
    }

    private static Statistics read(Link link, InputKind kind, InputFraming framing, Head head, PacketSink sink) {
        Receiver receiver = kind.receiver(link, framing).build(sink);
        receiver.accept(head.bytes(), 0, head.length());
        receiver.finish();
        return receiver.statistics();
    }
}
