package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.filter.ApidSet;
import io.apidae.cli.filter.FieldPaths;
import io.apidae.cli.filter.TimeRange;
import io.apidae.cli.output.Destination;
import io.apidae.cli.output.FormatOutput;
import io.apidae.cli.output.FramesOutput;
import io.apidae.cli.output.PacketFiles;
import io.apidae.cli.output.PacketsOutput;
import io.apidae.cli.output.TimedPacketsOutput;
import io.apidae.formats.Format;
import io.apidae.formats.PacketOutput;
import io.apidae.reader.decode.Output;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what {@code decode} writes, and where. */
final class OutputFlags {
    private static final String PACKETS = "packets";
    private static final String FRAMES = "frames";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "${COMPLETION-CANDIDATES}. Default: jsonl.")
    String formatName = Format.JSONL.toString();

    @Option(names = "--out", paramLabel = "PATH", description = "The file to write, or for tables the folder.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Let --out overwrite a file.")
    boolean force;

    @Option(
            names = "--roll",
            paramLabel = "PERIOD",
            description = "Close the tables and start new ones so often, such as 30s, 10m or 1h.")
    @Nullable
    String roll;

    @Option(names = "--split", description = "For --format packets: a file for each APID, in the folder --out.")
    boolean split;

    @Option(names = "--limits", description = "List in each row the fields that are outside their limits.")
    boolean limits;

    @Option(names = "--raw", description = "Leave numbers and enums unconverted.")
    boolean raw;

    @Option(names = "--apid", paramLabel = "LIST", description = "Write only these APIDs, such as 11,1315..1395.")
    List<String> apidLists = new ArrayList<>();

    @Option(names = "--fields", paramLabel = "LIST", description = "Write only these fields, such as 'time,*temp*'.")
    List<String> fieldLists = new ArrayList<>();

    @Option(names = "--from", paramLabel = "UTC", description = "Write only packets from this time on.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "UTC", description = "Write only packets before this time.")
    @Nullable
    String to;

    /** The values of {@code --format}. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of(Format.values()).map(Format::toString), Stream.of(PACKETS, FRAMES))
                    .iterator();
        }
    }

    ApidSet apids() {
        return apidLists.isEmpty() ? ApidSet.ALL : ApidSet.parse(apidLists);
    }

    boolean writesFrames() {
        return formatName.equalsIgnoreCase(FRAMES);
    }

    boolean writesFolder() {
        Format format = format();
        return format == null ? split : format.writesFolder();
    }

    /** Whether what is written needs no definition. */
    boolean needsNoMission() {
        return format() == null && from == null && to == null;
    }

    /** Returns null for the packets' or the frames' own bytes. */
    private @Nullable Format format() {
        for (Format format : Format.values()) {
            if (format.toString().equalsIgnoreCase(formatName)) {
                return format;
            }
        }
        if (!formatName.equalsIgnoreCase(PACKETS) && !writesFrames()) {
            throw CommandException.wrongCall(
                    "--format is one of " + String.join(", ", new Formats()) + ", not '" + formatName + "'");
        }
        return null;
    }

    /**
     * Checks all that can be checked before the input is opened, and returns what opens the output.
     *
     * @param watcher sees the good packets that are written, unless they are bytes that are not checked thoroughly
     * @param used the other files of the run, which no table may replace
     */
    Supplier<Output> prepare(
            Mission mission, PacketHandler watcher, boolean thorough, List<Path> used, Console console) {
        TimeRange range = from == null && to == null ? null : new TimeRange(from, to);
        Format format = format();
        if (roll != null && (format == null || !writesFolder())) {
            throw CommandException.wrongCall("--roll is for the formats that write tables: csv, parquet and npz");
        }
        if (writesFrames()) {
            if (split || limits || range != null || !apidLists.isEmpty() || !fieldLists.isEmpty()) {
                throw CommandException.wrongCall(
                        "--format frames writes whole frames, so it takes no --apid, --fields, --from, --to, --limits or --split");
            }
            return () -> new FramesOutput(Destination.open(out, force, console), watcher);
        } else if (format == null) {
            Supplier<PacketFiles> files = packetFiles(used, console);
            return () -> range == null
                    ? new PacketsOutput(files.get(), apids(), thorough ? watcher : null, console)
                    : new TimedPacketsOutput(files.get(), apids(), range, watcher, console);
        } else if (split) {
            throw CommandException.wrongCall(
                    "--split is for --format packets; csv, parquet and npz have a file for each type of packet");
        }
        PacketOutput.Builder builder = format.of(mission).listener(console::say);
        if (raw) {
            builder.raw();
        }
        if (limits) {
            builder.limits();
        }
        if (force) {
            builder.overwrite();
        }
        if (!fieldLists.isEmpty()) {
            builder.only(FieldPaths.select(fieldLists, mission.columns(raw)));
        }
        if (roll != null) {
            builder.roll(period(roll));
        }
        Path folder = format.writesFolder()
                ? checkedFolder(
                        "--format " + format, "type of packet", roll == null ? builder::files : any -> List.of(), used)
                : null;
        return () -> {
            try {
                return new FormatOutput(
                        folder == null ? builder.open(Destination.open(out, force, console)) : builder.open(folder),
                        apids(),
                        range,
                        watcher,
                        console);
            } catch (IOException e) {
                throw CommandException.wrongCall(e.getMessage());
            }
        };
    }

    /** Says what killing a live run would cost, if that is all its output. */
    void warnIfUnrolled(Console console) {
        Format format = format();
        if (roll == null && format != null && !format.streams()) {
            console.say(
                    "the " + format
                            + " files can be read only once the input ends, and are lost if this run is killed; --roll 10m closes them every ten minutes");
        }
    }

    private static Duration period(String text) {
        if (!text.matches("0*[1-9][0-9]{0,8}[smh]")) {
            throw CommandException.wrongCall(
                    "--roll takes a whole number of seconds, minutes or hours, such as 30s, 10m or 1h, not '" + text
                            + "'");
        }
        return Duration.parse("PT" + text);
    }

    private Supplier<PacketFiles> packetFiles(List<Path> used, Console console) {
        if (!fieldLists.isEmpty()) {
            throw CommandException.wrongCall("--fields cannot narrow --format packets, which writes whole packets");
        } else if (limits) {
            throw CommandException.wrongCall("--limits adds to rows, and --format packets has none");
        }
        Path folder = split ? checkedFolder("--split", "APID", PacketFiles::in, used) : null;
        return () -> folder == null
                ? PacketFiles.of(Destination.open(out, force, console))
                : PacketFiles.byApid(folder, force, console);
    }

    private Path checkedFolder(String flag, String unit, Function<Path, List<Path>> files, List<Path> used) {
        Path path = out;
        if (path == null || path.toString().equals("-")) {
            throw CommandException.wrongCall(
                    flag + " writes a file for each " + unit + "; name their folder with --out");
        }
        if (Files.isDirectory(path)) {
            for (Path file : files.apply(path)) {
                OutputPaths.check("--out", file, used);
                if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw CommandException.wrongCall(file + " exists; add --force to overwrite it");
                }
            }
        } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw CommandException.wrongCall(flag + " needs a folder for --out; " + path + " is not one");
        }
        return path;
    }
}
