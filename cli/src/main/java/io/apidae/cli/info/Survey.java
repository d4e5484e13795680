package io.apidae.cli.info;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.mission.NoMission;
import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.Output;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.decode.Result;
import io.apidae.reader.detect.Detection;
import io.apidae.reader.detect.Detector;
import io.apidae.reader.detect.Evidence;
import io.apidae.reader.detect.InferredLink;
import io.apidae.reader.input.Head;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.Source;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Statistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an input holds. */
public final class Survey {
    final PacketInventory inventory = new PacketInventory();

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
    InferredLink inferred;

    /** Null if no packets could be sought. */
    @Nullable
    Result result;

    InputFraming framing = InputFraming.UNSAID;
    long bytes;
    List<String> wrappings = List.of();
    List<Products.Product> products = List.of();
    private List<String> remarks = List.of();
    private @Nullable String obstacle;

    private Survey() {}

    /** Reads a source of an unknown mission to its end. */
    public static Survey of(Source source, InputKind wanted, InputFraming framing, boolean dedupe, Console console) {
        Survey survey = new Survey();
        Head head = new Head(source);
        return survey.read(survey.recognise(head, wanted, framing, dedupe), head, source, console);
    }

    /** Reads a source of an unknown mission into an output that wants only its packets. */
    public static Result decode(
            Source source,
            InputKind wanted,
            InputFraming framing,
            boolean dedupe,
            Output output,
            ProgressListener progress,
            Console console) {
        Survey survey = new Survey();
        Head head = new Head(source);
        Decoding found = survey.recognise(head, wanted, framing, dedupe);
        if (found == null || head.length() == 0) {
            survey.bytes = head.length();
            String why = survey.inferred == null
                    ? survey.failure()
                    : "the input is " + survey.inferred.summary()
                            + ", and no packets could be taken from it; give --mission or --schema";
            throw CommandException.notDecoded(Objects.requireNonNull(why));
        }
        console.say("reading " + found.kind().plural()
                + (survey.link != null
                        ? " of link '" + survey.link + "' of mission '" + survey.mission + "'"
                        : survey.inferred != null ? ": " + survey.inferred.summary() : "")
                + (found.framing().equals(framing)
                        ? ""
                        : ", with other bytes between them, as "
                                + found.framing().flags() + " would"));
        survey.remarks.forEach(console::say);
        return new Decoding(new NoMission(), found.link(), found.kind(), found.framing(), dedupe)
                .run(head, output, progress, console);
    }

    private @Nullable Decoding recognise(Head head, InputKind wanted, InputFraming given, boolean dedupe) {
        Detection found = new Detector(head, null, wanted, given).among(List.of());
        Recognition known = found.obstacle() != null
                ? null
                : Recognition.of(head, found, wanted, given).orElse(null);
        Mission decoders =
                known == null ? new NoMission() : known.mission().load().newMission();
        mission = known == null ? null : decoders.missionName();
        evidence = known == null ? null : known.evidence();
        if (known != null && known.link() != null) {
            link = known.link();
            return new Decoding(decoders, decoders.link(known.link()), known.kind(), known.framing(), dedupe);
        }
        return follow(found, decoders, wanted, dedupe);
    }

    /**
     * Reads a source of a known mission to its end.
     *
     * @param linkIsFixed whether the user named the link; otherwise the one that fits the frames is taken
     */
    public static Survey of(Source source, Decoding given, boolean linkIsFixed, Console console) {
        Survey survey = new Survey();
        Head head = new Head(source);
        Mission mission = given.mission();
        Detector detector =
                new Detector(head, mission.dispatcher(new PacketHandler() {}), given.kind(), given.framing());
        Detection found = linkIsFixed ? detector.on(given.link(), mission.links()) : detector.among(mission.links());
        survey.mission = mission.missionName();
        survey.read(survey.follow(found, mission, given.kind(), given.dedupe()), head, source, console);
        if (survey.inferred == null && survey.kind != null && survey.kind != InputKind.PACKETS) {
            survey.link = found.link().name();
        }
        return survey;
    }

    /** Returns the reading that the detector found, unless it is so weak that its packets may not be there. */
    private @Nullable Decoding follow(Detection found, Mission decoders, InputKind wanted, boolean dedupe) {
        InferredLink shown = found.inferred();
        inferred = shown;
        obstacle = found.obstacle();
        boolean isBelievable =
                found.evidence().reaches(Evidence.LIKELY) || found.kind().hasMarkers() || wanted == found.kind();
        if (obstacle != null || (shown == null ? !isBelievable : !shown.isReadable())) {
            return null;
        }
        remarks = found.remarks();
        return new Decoding(decoders, found.link(), found.kind(), found.framing(), dedupe);
    }

    private Survey read(@Nullable Decoding decoding, Head head, Source source, Console console) {
        Products times = new Products(source.inventory());
        inventory.products = times;
        if (decoding == null || head.length() == 0) {
            byte[] chunk = new byte[1 << 16];
            for (int read = 0; read >= 0; read = head.read(chunk, 0, chunk.length)) {
                bytes += read;
            }
        } else {
            Result run = decoding.run(head, inventory, ProgressListener.NONE, console);
            Statistics counts = run.counts();
            bytes = counts.bytesRead();
            framing = decoding.framing();
            result = counts.frames() + counts.framesUncorrectable() + counts.packets() + counts.packetsIdle() > 0
                    ? run
                    : null;
        }
        kind = result != null ? result.kind() : inferred != null ? inferred.kind() : null;
        wrappings = source.inventory().wrappings();
        products = times.all(bytes);
        if (kind != null) {
            remarks.forEach(console::say);
        }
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
        if (obstacle != null) {
            return obstacle;
        }
        return "no packets, frames, CADUs or symbols were recognised in the input"
                + (mission == null
                        ? "; if you know them, give --schema, --input or --prefix"
                        : "; check --link, --input and --prefix");
    }
}
