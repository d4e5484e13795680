package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.Interrupt;
import io.apidae.cli.info.Survey;
import io.apidae.cli.mission.NoMission;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.Output;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.Address;
import io.apidae.reader.input.FileSource;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.Source;
import io.apidae.runtime.Mission;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.UnitFraming;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags and arguments that say what to read, for any command that runs a receiver. */
final class InputOptions {
    private static final int MOST_BYTES = 65_536;

    @Option(names = "--input", paramLabel = "KIND", description = "${COMPLETION-CANDIDATES}. Default: auto.")
    InputKind kind = InputKind.AUTO;

    @Mixin
    FramingFlag type = new FramingFlag();

    @Option(names = "--prefix", paramLabel = "BYTES", description = "Bytes ahead of each packet, frame or CADU.")
    @Nullable
    Integer prefix;

    @Option(names = "--suffix", paramLabel = "BYTES", description = "Bytes after each packet or frame.")
    @Nullable
    Integer suffix;

    @Option(
            names = "--align",
            paramLabel = "BYTES",
            description = "Each packet or frame is padded to a multiple of this.")
    @Nullable
    Integer align;

    @Option(names = "--skip", paramLabel = "BYTES", description = "Bytes at the start of each file.")
    @Nullable
    Integer skip;

    @Option(names = "--any-version", description = "Take packets whose version bits are not 0.")
    boolean anyVersion;

    @Option(names = "--dedupe", description = "Leave out each packet whose bytes have come before.")
    boolean dedupe;

    @Option(names = "--listen", description = "Wait for a connection at tcp://HOST:PORT, rather than make one.")
    boolean listen;

    @Option(names = "--reconnect", description = "When a TCP connection ends, go on with the next.")
    boolean reconnect;

    @Parameters(
            paramLabel = "INPUT",
            description =
                    "Files, read as one stream; - for standard input; tcp://HOST:PORT to connect; "
                            + "tcp://:PORT or udp://:PORT to listen on loopback. Gzip, zip, bzip2, xz and hex text are recognised.")
    List<String> arguments = new ArrayList<>();

    private List<Path> files = List.of();
    private @Nullable Address address;

    /** Checks the flags, and leaves to the mission the descriptors among the arguments. It comes before all else. */
    void resolve(MissionOptions missionOptions) {
        List<Path> paths = new ArrayList<>();
        for (String argument : arguments) {
            if (Address.isAddress(argument)) {
                address = Address.parse(argument);
            } else {
                paths.add(path(argument));
            }
        }
        files = missionOptions.claimDescriptors(paths);
        int inputs = files.size() + arguments.size() - paths.size();
        if (inputs == 0) {
            throw CommandException.wrongCall(
                    "name a file to read, - for standard input, or a tcp:// or udp:// address");
        }
        if (address != null && inputs > 1) {
            throw CommandException.wrongCall(address + " must be the only input");
        }
        if (listen && address == null) {
            throw CommandException.wrongCall("--listen needs an address, such as tcp://:5000");
        }
        if (reconnect && (address == null || !address.isTcp())) {
            throw CommandException.wrongCall("--reconnect needs a tcp:// address");
        }
        requireRange("--prefix", prefix, 0, MOST_BYTES);
        requireRange("--suffix", suffix, 0, MOST_BYTES);
        requireRange("--align", align, 1, MOST_BYTES);
        requireRange("--skip", skip, 0, Integer.MAX_VALUE);
        if (type.framing() instanceof UnitFraming && kind.hasMarkers()) {
            throw CommandException.wrongCall(
                    "--framing cannot be used with --input " + kind + ": frames are found by their markers");
        }
        if (!framing().suits(kind)) {
            throw CommandException.wrongCall(
                    kind.isSymbols() && prefix != null && prefix > 0
                            ? "--prefix cannot be used with --input " + kind + ": symbols have no units"
                            : "--suffix and --align cannot be used with --input " + kind
                                    + ": frames are found by their markers");
        }
    }

    private static void requireRange(String flag, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            throw CommandException.wrongCall(flag + " is " + value + ", but must be " + least + " to " + most);
        }
    }

    InputFraming framing() {
        return new InputFraming(skip, prefix, suffix, align, anyVersion, type.framing());
    }

    /** Returns the files that will be read. */
    List<Path> files() {
        return files;
    }

    /** Returns how to read the input, if the link allows what the flags ask for. */
    Decoding plan(Mission mission, Link link) {
        if (kind != InputKind.AUTO && !kind.suits(link)) {
            String lacking = mission.links().isEmpty()
                    ? "mission '" + mission.missionName() + "' has none"
                    : "link '" + link.name() + "' does not";
            throw CommandException.wrongCall(
                    "--input " + kind + " needs a link that defines " + kind.plural() + ", and " + lacking);
        }
        if (align != null && framing().units(link, kind) != null) {
            throw CommandException.wrongCall(
                    "--align goes only with space framing; for padded records, give --framing fixed:BYTES");
        }
        return new Decoding(mission, link, kind, framing(), dedupe);
    }

    /** What reads one source into an output. */
    interface Reading {
        Result run(Source source, Output output, ProgressListener progress, Console console);
    }

    /** Returns how to read the input by a mission's link or, with no mission, by what its bytes show. */
    Reading reading(Mission mission, MissionOptions missionOptions) {
        return mission instanceof NoMission
                ? (source, output, progress, console) ->
                        Survey.decode(source, kind, framing(), dedupe, output, progress, console)
                : plan(mission, missionOptions.link(mission))::run;
    }

    /** Opens the input. Within {@link Interrupt#during}, Ctrl-C ends it. */
    Source open(Console console) {
        return address == null
                ? FileSource.open(files, console.in(), console)
                : address.open(listen, reconnect, console);
    }

    private static Path path(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw CommandException.wrongCall("cannot read " + argument + ": " + e.getReason());
        }
    }
}
