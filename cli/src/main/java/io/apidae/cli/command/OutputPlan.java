package io.apidae.cli.command;

import io.apidae.cli.column.Column;
import io.apidae.cli.column.Columns;
import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.narrow.ChosenPackets;
import io.apidae.cli.narrow.FieldPaths;
import io.apidae.cli.narrow.NarrowedOutput;
import io.apidae.cli.narrow.TimeRange;
import io.apidae.cli.output.Format;
import io.apidae.cli.output.Output;
import io.apidae.cli.output.OutputOptions;
import io.apidae.cli.table.TableFolder;
import io.apidae.cli.table.TableOutput;
import io.apidae.cli.table.TableWriter;
import io.apidae.cli.table.csv.CsvTable;
import io.apidae.cli.table.parquet.ParquetTable;
import io.apidae.schema.layout.MissionLayout;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that narrow {@code decode}'s output, and the choice of the writer that they and the format call for. */
final class OutputPlan {
    @Option(names = "--fields", paramLabel = "LIST", description = "Write only these fields, such as 'time,*temp*'.")
    List<String> fieldLists = new ArrayList<>();

    @Option(names = "--from", paramLabel = "UTC", description = "Write only packets from this time on.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "UTC", description = "Write only packets before this time.")
    @Nullable
    String to;

    /**
     * Checks all that can be checked before the input is opened, and returns what opens the output.
     *
     * @param used the other files of the run, which no table may replace
     */
    Supplier<Output> prepare(
            Format format, OutputOptions options, MissionOptions mission, List<Path> used, Console console) {
        TimeRange range = from == null && to == null ? null : new TimeRange(from, to);
        if (format == Format.PACKETS && !fieldLists.isEmpty()) {
            throw CommandException.wrongCall("--fields cannot narrow --format packets, which writes whole packets");
        }
        if (format == Format.PACKETS && range != null) {
            return () -> new ChosenPackets(options, range, console);
        }
        if (!format.writesFolder() && fieldLists.isEmpty()) {
            return narrowed(() -> format.open(options, console), null, range, console);
        }
        MissionLayout layout = layout(mission);
        List<Column> all = Columns.ofPackets(layout, options.raw());
        List<Column> fields = fieldLists.isEmpty() ? null : FieldPaths.select(fieldLists, all);
        if (!format.writesFolder()) {
            return narrowed(() -> format.open(options, console), fields, range, console);
        }
        TableFolder folder = folder(format, options, layout, used);
        TableWriter.Maker maker = format == Format.CSV ? CsvTable.maker() : ParquetTable.maker(console);
        List<Column> packets = fields == null ? all : fields;
        return narrowed(
                () -> new TableOutput(folder, maker, packets, layout.recordHeader(), options, console),
                fields,
                range,
                console);
    }

    private static MissionLayout layout(MissionOptions mission) {
        if (!mission.descriptors.stream().allMatch(Files::isRegularFile)) {
            throw CommandException.wrongCall(
                    "tables and --fields read the descriptors twice, so --schema cannot be a pipe");
        }
        return mission.layout();
    }

    private static Supplier<Output> narrowed(
            Supplier<Output> output, @Nullable List<Column> fields, @Nullable TimeRange range, Console console) {
        return fields == null && range == null
                ? output
                : () -> new NarrowedOutput(output.get(), fields, range, console);
    }

    private static TableFolder folder(Format format, OutputOptions options, MissionLayout layout, List<Path> used) {
        Path path = options.path();
        if (path == null || path.toString().equals("-")) {
            throw CommandException.wrongCall(
                    "--format " + format + " writes a file for each type of packet; name their folder with --out");
        }
        TableFolder folder = new TableFolder(path, format.toString(), layout);
        if (Files.isDirectory(path)) {
            for (Path file : folder.files()) {
                OutputPaths.check("--out", file, used);
                if (!options.force() && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw CommandException.wrongCall(file + " exists; add --force to overwrite it");
                }
            }
        } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw CommandException.wrongCall(
                    "--format " + format + " needs a folder for --out; " + path + " is not one");
        }
        return folder;
    }
}
