package io.apidae.cli.info;

import io.apidae.cli.console.Console;
import io.apidae.cli.decode.Decoding;
import io.apidae.cli.decode.Result;
import io.apidae.cli.decode.Watcher;
import io.apidae.cli.infer.Finding;
import io.apidae.cli.infer.Inference;
import io.apidae.cli.infer.Recognition;
import io.apidae.cli.infer.Sample;
import io.apidae.cli.input.InputFraming;
import io.apidae.cli.input.InputKind;
import io.apidae.cli.input.Source;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PacketSink;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an input holds. */
public final class Survey {
    final Census census = new Census();

    /** Null if the input is of no kind that is known. */
    @Nullable
    InputKind kind;

    @Nullable
    String mission;

    /** Why the mission was named, unless the user named it. */
    @Nullable
    String evidence;

    /** The mission's link. */
    @Nullable
    String link;

    /** What the bytes showed, where no link of a mission reads them. */
    @Nullable
    Finding inferred;

    /** Null if no packets could be sought. */
    @Nullable
    Result result;

    int prefix;
    long bytes;
    List<String> wrappings = List.of();

    private Survey() {}

    private static InputFraming prefixed(int bytes) {
        return bytes == 0 ? InputFraming.UNSAID : InputFraming.UNSAID.around(bytes, 0, 1);
    }

    /** Reads a source of an unknown mission to its end. */
    public static Survey of(Source source, InputKind wanted, int prefix, Console console) {
        Survey survey = new Survey();
        Sample sample = new Sample(source);
        Optional<Finding> found = Inference.of(sample, wanted, prefix);
        Recognition known = Recognition.of(sample, found, wanted, prefix).orElse(null);
        Mission mission =
                known == null ? new NoMission() : known.mission().load().newMission();
        survey.mission = known == null ? null : mission.missionName();
        survey.evidence = known == null ? null : known.evidence();
        Decoding decoding;
        if (known != null && known.link() != null) {
            survey.link = known.link();
            int skip = known.kind().isFramed() ? found.map(Finding::prefix).orElse(prefix) : prefix;
            decoding = new Decoding(mission, mission.link(known.link()), known.kind(), prefixed(skip), false);
        } else {
            survey.inferred = found.orElse(null);
            decoding = found.filter(Finding::isReadable)
                    .map(finding ->
                            new Decoding(mission, finding.link(), finding.kind(), prefixed(finding.prefix()), false))
                    .orElse(null);
        }
        return survey.read(decoding, sample, source, console);
    }

    /**
     * Reads a source of a known mission to its end.
     *
     * @param linkIsFixed whether the user named the link; otherwise the one that fits the frames is taken
     */
    public static Survey of(Source source, Decoding given, boolean linkIsFixed, Console console) {
        Survey survey = new Survey();
        Sample sample = new Sample(source);
        Decoding decoding = linkIsFixed ? given : survey.fit(given, sample);
        survey.mission = given.mission().missionName();
        survey.read(decoding, sample, source, console);
        if (survey.inferred == null && survey.kind != null && survey.kind != InputKind.PACKETS) {
            survey.link = decoding.link().name();
        }
        return survey;
    }

    /** Returns the reading by whichever link of the mission fits, or else by one that is inferred. */
    private Decoding fit(Decoding given, Sample sample) {
        Mission mission = given.mission();
        Finding finding = Inference.of(sample, given.kind(), given.prefix()).orElse(null);
        Link own = finding == null
                ? null
                : Recognition.ownLink(mission, sample, finding).orElse(null);
        if (finding != null && own != null) {
            return new Decoding(mission, own, finding.kind(), prefixed(finding.prefix()), false);
        }
        Optional<Link> marked = Recognition.caduLink(mission, sample, given.prefix());
        if (marked.isPresent() || finding == null || finding.frames() == null) {
            return new Decoding(mission, marked.orElse(given.link()), given.kind(), given.framing(), false);
        }
        inferred = finding;
        return new Decoding(mission, finding.link(), finding.kind(), prefixed(finding.prefix()), false);
    }

    private Survey read(@Nullable Decoding decoding, Sample sample, Source source, Console console) {
        if (decoding == null || sample.isEmpty()) {
            byte[] chunk = new byte[1 << 16];
            for (int read = 0; read >= 0; read = sample.read(chunk, 0, chunk.length)) {
                bytes += read;
            }
        } else {
            Result run = decoding.run(sample, census, Watcher.NONE, console);
            Statistics counts = run.counts();
            bytes = counts.bytesRead();
            prefix = decoding.prefix();
            result = counts.frames() + counts.framesUncorrectable() + counts.packets() + counts.packetsIdle() > 0
                    ? run
                    : null;
        }
        kind = result != null ? result.kind() : inferred != null ? inferred.kind() : null;
        wrappings = source.wrappings();
        return this;
    }

    /** Returns why nothing can be said of the input, or null if something can. */
    public @Nullable String failure() {
        if (kind != null) {
            return null;
        }
        if (bytes == 0) {
            return "the input is empty";
        }
        return "no packets, frames, CADUs or symbols were recognised in the input"
                + (mission == null
                        ? "; if you know them, give --schema, --input or --prefix"
                        : "; check --link, --input and --prefix");
    }

    /** Stands in where the packets are nobody's that is known. */
    private static final class NoMission extends Mission {
        NoMission() {
            super("", List.of());
        }

        @Override
        public PacketSink dispatcher(PacketHandler handler) {
            return (bytes, offset, length) -> {};
        }
    }
}
