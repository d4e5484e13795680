package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.merge.Merge;
import io.apidae.cli.output.Destination;
import io.apidae.cli.output.PacketFiles;
import io.apidae.cli.summary.ProgressBar;
import io.apidae.reader.decode.Output;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.FileSource;
import io.apidae.reader.input.Source;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Mission;
import io.apidae.runtime.link.Statistics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code apidae merge}. */
@Command(
        name = "merge",
        description = "Make recordings that overlap into one file of packets, in order of time, each once.",
        customSynopsis = "apidae merge (--mission NAME | --schema FILE...) --out FILE [OPTION]... FILE...",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae merge north.cadu south.pkts.gz --mission snpp --out pass.pkts",
            "",
            "Exit status: 0 if it wrote packets; 1 if it found none; 2 for a wrong call, definition or path."
        })
final class MergeCommand extends Subcommand {
    @Mixin
    MissionOptions missionOptions = new MissionOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write. Default: standard output.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Let --out overwrite a file.")
    boolean force;

    @Override
    int run(Console console) {
        input.resolve(missionOptions);
        if (input.files().isEmpty()) {
            throw CommandException.wrongCall("merge reads files, not an address");
        }
        Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
        Path file = out;
        if (file != null
                && !file.toString().equals("-")
                && (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file))) {
            OutputPaths.check(
                    "--out",
                    file,
                    Stream.concat(input.files().stream(), missionOptions.files().stream())
                            .toList());
            if (!force && Files.exists(file)) {
                throw CommandException.wrongCall(file + " exists; add --force to overwrite it");
            }
            scratch = Objects.requireNonNull(file.toAbsolutePath().getParent());
        }
        input.open(console).close(); // A wrong path is found before the long work.
        try (Merge merge = new Merge(scratch, Merge.RUN_LENGTH)) {
            long packets = 0;
            for (Path each : input.files()) {
                packets += read(each, merge, console);
            }
            if (packets == 0) {
                throw CommandException.notDecoded("no recording holds a packet, so nothing was written");
            }
            Merge.Totals totals;
            try (PacketFiles files = PacketFiles.of(Destination.open(file, force, console))) {
                totals = merge.writeTo(files);
            }
            report(totals, console);
            return ExitStatus.OK;
        }
    }

    /** Each recording has a mission of its own, so that none reads the packets that another has left. */
    private long read(Path file, Merge merge, Console console) {
        Mission mission = missionOptions.load(console);
        Result result;
        try (Source source = FileSource.open(List.of(file), console.in(), console);
                Output recording = merge.nextRecording();
                ProgressBar bar = new ProgressBar(source, console.terminal(), false)) {
            result = input.plan(mission, missionOptions.link(mission))
                    .run(source, recording, bar, line -> console.say(file + ": " + line));
        }
        Statistics counts = result.counts();
        console.say(
                result.failure() != null
                        ? "warning: " + file + ": " + result.failure()
                        : file + ": " + Words.count(counts.packets(), "packet")
                                + also(counts.packetsMissing(), "missing") + also(counts.packetsRejected(), "rejected")
                                + also(counts.bytesSkipped(), "bytes skipped"));
        return counts.packets();
    }

    private static void report(Merge.Totals totals, Console console) {
        console.say("wrote " + Words.count(totals.written(), "packet")
                + also(totals.read() - totals.written() - totals.replaced(), "repeated and left out")
                + also(totals.replaced(), "left out for a better copy")
                + also(totals.damaged(), "damaged in every recording"));
        if (totals.conflicts() > 0) {
            console.say("warning: of " + Words.count(totals.conflicts(), "packet")
                    + ", the recordings have copies that differ yet pass their checks; each is written");
        }
        if (totals.spacecraft().size() > 1) {
            console.say("warning: a file of packets cannot tell apart the spacecraft " + totals.spacecraft()
                    + ", whose packets it now mixes");
        }
    }

    private static String also(long count, String what) {
        return count == 0 ? "" : "; " + Words.number(count) + " " + what;
    }
}
