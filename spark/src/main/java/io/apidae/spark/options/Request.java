package io.apidae.spark.options;

import io.apidae.reader.decode.Decoding;
import io.apidae.reader.detect.Detector;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.message.IoFailure;
import io.apidae.runtime.Column;
import io.apidae.runtime.Mission;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.time.LeapSeconds;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is to be decoded and how, checked on the driver and sent to the executors. */
public final class Request implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String REJECTED = "rejected";
    private static final int MOST_BYTES = 65_536;

    private final Options options;
    private final MissionCode code;
    private final @Nullable String leapSeconds;
    private final @Nullable String packet;

    public Request(Options options) {
        this.options = options;
        code = MissionCode.of(options);
        String table = options.text("leapSeconds");
        try {
            leapSeconds = table == null ? null : Files.readString(Path.of(table));
        } catch (IOException e) {
            throw Options.wrong("cannot read " + table + ": " + IoFailure.reason(e));
        }
        List<String> names = newDecoding().mission().columns(isRaw()).stream()
                .map(Column::name)
                .toList();
        String wanted = options.text("packet");
        if (wanted == null && names.size() != 1) {
            throw Options.wrong("give the option packet: rejected, or one of " + String.join(", ", names));
        }
        packet =
                wanted == null ? names.get(0) : wanted.equals(REJECTED) ? null : Options.named("packet", wanted, names);
        options.flag("strict");
    }

    public Options options() {
        return options;
    }

    /** Returns the type of packet that is wanted, or null for the rejected ones. */
    public @Nullable String packet() {
        return packet;
    }

    public boolean isRaw() {
        return options.flag("raw");
    }

    /** Tells whether times are nanoseconds since 1970, rather than Spark's timestamps. */
    public boolean hasNanos() {
        return options.choice("times", List.of("timestamp", "nanos")).equals("nanos");
    }

    /** Returns how to read one stream, with a mission of its own. */
    public Decoding newDecoding() {
        Mission mission = code.newMission();
        options.settings()
                .forEach((key, value) -> mission.set(
                        Options.named("setting", key, mission.settings().keySet()), value));
        if (leapSeconds != null) {
            mission.setLeapSeconds(LeapSeconds.parse(leapSeconds));
        }
        String name = options.text("link");
        Link link = name != null ? mission.link(name) : Detector.first(mission.links());
        List<InputKind> kinds = List.of(InputKind.values());
        List<String> names = kinds.stream().map(InputKind::toString).toList();
        InputKind kind = kinds.get(names.indexOf(options.choice("input", names)));
        String type = options.text("framing");
        InputFraming framing = new InputFraming(
                options.number("skip", 0, Integer.MAX_VALUE),
                options.number("prefix", 0, MOST_BYTES),
                options.number("suffix", 0, MOST_BYTES),
                options.number("align", 1, MOST_BYTES),
                options.flag("anyVersion"),
                type == null ? null : InputFraming.typeNamed(type));
        Options.require(
                kind == InputKind.AUTO || kind.suits(link), "link '" + link.name() + "' defines no " + kind.plural());
        Options.require(
                framing.suits(kind),
                kind.plural() + " are found by their markers, and cannot lie as '" + framing.flags() + "' says");
        Options.require(
                framing.align() == null || framing.units(link, kind) == null,
                "align goes only with space framing; for padded records, give the framing fixed:BYTES");
        return new Decoding(mission, link, kind, framing, options.flag("dedupe"));
    }
}
