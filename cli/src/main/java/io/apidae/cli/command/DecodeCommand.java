package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.filter.ApidSet;
import io.apidae.cli.mission.NoMission;
import io.apidae.cli.output.Destination;
import io.apidae.cli.summary.JsonSummary;
import io.apidae.cli.summary.ProgressBar;
import io.apidae.cli.summary.TextSummary;
import io.apidae.formats.BrokenLimits;
import io.apidae.reader.decode.Output;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.Source;
import io.apidae.runtime.Mission;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code apidae decode}. */
@Command(
        name = "decode",
        description = "Decode symbols, CADUs, frames or packets to JSON Lines, CSV, Parquet, NumPy, packets or frames.",
        customSynopsis = {
            "apidae decode (--mission NAME | --schema FILE...) [OPTION]...",
            "                     (FILE... | - | tcp://HOST:PORT | udp://HOST:PORT)"
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae decode --mission snpp --apid 11,528 pass.cadu > pass.jsonl",
            "  apidae decode --mission snpp --link noaa21 --format packets --out pass.pkts pass.cadu",
            "  apidae decode --format packets --split --out by-apid unknown.cadu",
            "  apidae decode --mission snpp --format parquet --out tables --from 2024-08-16T12:00 pass.cadu",
            "  cat test.pkts | apidae decode --schema cubesat.yaml --strict -",
            "  apidae decode --mission aws --input soft --out pass.jsonl tcp://localhost:5000",
            "",
            "Exit status: 0 if it decoded; 1 if nothing could be decoded, on damage under --strict,",
            "or on a broken limit under --fail-on-limit;",
            "2 for a wrong call, definition or path."
        })
final class DecodeCommand extends Subcommand {
    @Mixin
    MissionOptions missionOptions = new MissionOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(names = "--summary", paramLabel = "FILE", description = "Write the whole summary here, as JSON.")
    @Nullable
    Path summary;

    @Option(names = "--strict", description = "Exit with 1 if anything was lost or rejected.")
    boolean strict;

    @Option(
            names = "--fail-on-limit",
            paramLabel = "warning|alarm",
            description = "Exit with 1 if a value is outside its limits of that level, or is invalid.")
    @Nullable
    String failOnLimit;

    @Override
    int run(Console console) {
        input.resolve(missionOptions);
        ApidSet apids = output.apids();
        List<Path> used = checkOutputPaths(input.files());
        if (failOnLimit != null && !failOnLimit.matches("(?i)warning|alarm")) {
            throw CommandException.wrongCall("--fail-on-limit takes warning or alarm, not '" + failOnLimit + "'");
        }
        Mission mission = output.needsNoMission() && failOnLimit == null && missionOptions.isAbsent()
                ? new NoMission()
                : missionOptions.load(console);
        InputOptions.Reading reading = input.reading(mission, missionOptions);
        BrokenLimits limits = new BrokenLimits(mission);
        Supplier<Output> writer = output.prepare(mission, limits, strict || failOnLimit != null, used, console);
        return console.interrupt()
                .during(console, () -> report(decode(reading, writer, console), limits.counts(), apids, console));
    }

    private List<Path> checkOutputPaths(List<Path> inputs) {
        List<Path> used = new ArrayList<>(inputs);
        used.addAll(missionOptions.files());
        Path out = output.out;
        if (!output.writesFolder() && out != null) {
            OutputPaths.check("--out", out, used);
            used.add(out);
        }
        if (summary != null) {
            OutputPaths.check("--summary", summary, used);
            used.add(summary);
        }
        return used;
    }

    private Result decode(InputOptions.Reading reading, Supplier<Output> writer, Console console) {
        Path out = output.out;
        Path created = out != null && !Files.exists(out) ? out : null;
        Result result = null;
        try (Source source = input.open(console);
                Output opened = writer.get();
                ProgressBar bar = new ProgressBar(source, console.terminal(), mayWriteToTerminal())) {
            if (source.isLive()) {
                output.warnIfUnrolled(console);
            }
            result = reading.run(source, opened, bar, console);
            return result;
        } finally {
            if (created != null && (result == null || result.failure() != null)) {
                OutputPaths.removeIfEmpty(created);
            }
        }
    }

    private boolean mayWriteToTerminal() {
        Path out = output.out;
        return out == null
                || List.of("-", "/dev/stdout", "/dev/stderr", "/dev/tty").contains(out.toString());
    }

    private int report(Result result, List<BrokenLimits.Count> limits, ApidSet apids, Console console) {
        if (console.interrupt().isRequested()) {
            console.say("interrupted; the summary is of what had been read");
        }
        console.err().print(TextSummary.of(result, limits));
        if (summary != null) {
            try (Destination destination = Destination.open(summary, true, console)) {
                byte[] json = JsonSummary.of(result, limits);
                destination.write(json, 0, json.length);
            }
        }
        String failure = result.failure();
        if (failure != null) {
            console.say(failure);
            return ExitStatus.NOT_DECODED;
        }
        if (result.counts().packets() == 0 && !output.writesFrames()) {
            console.say("the frames are good, but hold no whole packet");
        } else if (!output.apidLists.isEmpty()
                && result.counts().apids().stream().noneMatch(seen -> apids.contains(seen.apid()))) {
            console.say("no packet has an APID that --apid lists");
        }
        if (strict && result.isDamaged()) {
            console.say("the input is damaged, and --strict was given");
            return ExitStatus.NOT_DECODED;
        }
        boolean anyLevel = "warning".equalsIgnoreCase(failOnLimit);
        if (failOnLimit != null
                && limits.stream().anyMatch(field -> anyLevel || field.alarms() + field.invalid() > 0)) {
            console.say("a value is outside its limits, and --fail-on-limit was given");
            return ExitStatus.DISAGREEMENT;
        }
        return ExitStatus.OK;
    }
}
