package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.filter.ApidSet;
import io.apidae.cli.output.Destination;
import io.apidae.cli.simulate.Downlink;
import io.apidae.cli.simulate.Replay;
import io.apidae.cli.simulate.SeededRun;
import io.apidae.cli.simulate.SimulatedMission;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.message.Words;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.UnitFraming;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code apidae simulate}. */
@Command(
        name = "simulate",
        description = "Make synthetic packets, frames, CADUs or noisy symbols, from a seed or from JSON Lines.",
        customSynopsis = {
            "apidae simulate (--mission NAME | --schema FILE...) [OPTION]...",
            "                       (--seed N | FILE | -)"
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae simulate --mission aws --seed 1 --count 500 --format soft --ebn0 3 --out pass.soft",
            "  apidae simulate --schema cubesat.yaml --seed 7 --packet Power --out power.pkts",
            "  apidae decode --mission snpp --raw pass.pkts | apidae simulate --mission snpp --format cadu - > a.cadu"
        })
final class SimulateCommand extends Subcommand {
    private static final int LARGEST_DECIBELS = 100;

    @Mixin
    MissionOptions missionOptions = new MissionOptions();

    @Parameters(paramLabel = "FILE", description = "JSON Lines that 'decode --raw' wrote; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Make up the values; the same N gives the same bytes.")
    @Nullable
    Long seed;

    @Option(names = "--count", paramLabel = "N", description = "Packets to make. Default: ten of each type.")
    @Nullable
    Long count;

    @Option(names = "--apid", paramLabel = "LIST", description = "Make only these APIDs, such as 11,1315..1395.")
    List<String> apidLists = new ArrayList<>();

    @Option(names = "--packet", paramLabel = "NAME", description = "Make only this type. May be repeated.")
    List<String> packetNames = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "packets, records, frames, cadu, soft, soft-u8, soft-f32 or hard. Default: packets.")
    String format = "packets";

    @Mixin
    FramingFlag type = new FramingFlag();

    @Option(names = "--ebn0", paramLabel = "DB", description = "Add Gaussian noise to symbols, at this Eb/N0.")
    @Nullable
    Double ebN0;

    @Option(names = "--out", paramLabel = "PATH", description = "Write here, not to standard output.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Let --out overwrite a file.")
    boolean force;

    @Override
    int run(Console console) {
        List<Path> inputs = missionOptions.claimDescriptors(files);
        InputKind kind = kind();
        checkFlags(inputs, kind);
        ApidSet apids = apidLists.isEmpty() ? ApidSet.ALL : ApidSet.parse(apidLists);
        if (out != null) {
            OutputPaths.check(
                    "--out",
                    out,
                    Stream.concat(inputs.stream(), missionOptions.files().stream())
                            .toList());
        }
        SimulatedMission loaded = missionOptions.loadWithWriters(console);
        Link link = missionOptions.link(loaded.decoders());
        SimulatedMission mission = new SimulatedMission(
                loaded.decoders(),
                loaded.layout(),
                kind.isFramed() && link.hasRawFrames()
                        ? UnitFraming.fixed(link.frameSize() - (link.hasFecf() ? Short.BYTES : 0))
                        : new InputFraming(null, null, null, null, false, type.framing()).units(link, kind));
        if (kind != InputKind.PACKETS && !kind.suits(link)) {
            List<InputKind> suitable = Stream.of(InputKind.values())
                    .filter(each -> each.suits(link))
                    .toList();
            throw CommandException.wrongCall("link '" + link.name() + "' has no " + kind.plural() + "; --format may be "
                    + suitable.stream().map(InputKind::toString).collect(Collectors.joining(", ")));
        }
        SeededRun run = seed == null ? null : new SeededRun(mission, seed, packetNames, apids);
        long packets = send(mission, link, kind, run, inputs, console);
        Map<String, String> impossible = run == null ? Map.of() : run.impossible();
        impossible.forEach((name, reason) -> console.say("cannot make " + name + ": " + reason));
        console.say("made " + Words.count(packets, "synthetic packet")
                + (kind == InputKind.PACKETS ? "" : ", as " + kind.plural() + " of link '" + link.name() + "'"));
        boolean failed = packets == 0 || (!packetNames.isEmpty() && !impossible.isEmpty());
        return failed ? ExitStatus.NOT_DECODED : ExitStatus.OK;
    }

    private long send(
            SimulatedMission mission,
            Link link,
            InputKind kind,
            @Nullable SeededRun run,
            List<Path> inputs,
            Console console) {
        Path input = inputs.isEmpty() || inputs.get(0).toString().equals("-") ? null : inputs.get(0);
        String name = input == null ? "standard input" : input.toString();
        if (input != null && Files.isDirectory(input)) {
            throw CommandException.wrongCall("cannot read " + name + ": it is a folder");
        }
        Path created = out != null && !out.toString().equals("-") && !Files.exists(out) ? out : null;
        long packets = 0;
        try (InputStream file = input == null ? null : Files.newInputStream(input);
                Destination destination = Destination.open(out, force, console)) {
            Downlink downlink = new Downlink(mission, link, kind, ebN0, seed == null ? 0 : seed, destination);
            if (run == null) {
                new Replay(mission).send(file == null ? console.in() : file, name, downlink);
            } else {
                run.send(count, downlink);
            }
            downlink.finish();
            packets = downlink.packets();
            return packets;
        } catch (IOException e) {
            throw CommandException.cannot("read " + name, e);
        } finally {
            if (created != null && packets == 0) {
                created.toFile().delete(); // Half a file would pass for the whole, and be in the way of the next try.
            }
        }
    }

    private InputKind kind() {
        for (InputKind kind : InputKind.values()) {
            if (kind != InputKind.AUTO && kind.toString().equalsIgnoreCase(format)) {
                return kind;
            }
        }
        throw CommandException.wrongCall(
                "--format is packets, records, frames, cadu, soft, soft-u8, soft-f32 or hard, not '" + format + "'");
    }

    private void checkFlags(List<Path> inputs, InputKind kind) {
        if (inputs.size() + (seed == null ? 0 : 1) != 1) {
            throw CommandException.wrongCall("give either --seed N or one file of JSON Lines, which may be -");
        }
        if (seed == null && (count != null || !apidLists.isEmpty() || !packetNames.isEmpty())) {
            throw CommandException.wrongCall("--count, --apid and --packet go with --seed, not with a file");
        }
        if (type.framing() instanceof UnitFraming && kind.isFramed()) {
            throw CommandException.wrongCall("--framing needs --format packets or records");
        }
        if (count != null && count < 1) {
            throw CommandException.wrongCall("--count must be at least 1");
        }
        if (ebN0 != null && !kind.isSymbols()) {
            throw CommandException.wrongCall("--ebn0 needs --format soft, soft-u8, soft-f32 or hard");
        }
        if (ebN0 != null && (ebN0.isNaN() || Math.abs(ebN0) > LARGEST_DECIBELS)) {
            throw CommandException.wrongCall("--ebn0 must be from -100 to 100 decibels");
        }
    }
}
