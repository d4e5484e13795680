package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.output.Destination;
import io.apidae.schema.Schema;
import io.apidae.schema.export.XtceWriter;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.writer.YamlWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code apidae convert}. */
@Command(
        name = "convert",
        description = "Turn CSV layouts, workbooks or XTCE into a YAML descriptor, or a descriptor into XTCE.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae convert Housekeeping.csv --apid 100 --out demo.yaml",
            "  apidae convert hk.csv --column name=Tag --column bytes=Len",
            "  apidae convert mission.xml --out mission.yaml",
            "  apidae convert --mission aws --format xtce"
        })
final class ConvertCommand extends Subcommand {
    /** What can be written. */
    enum Target {
        YAML,
        XTCE
    }

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "CSV layouts, .xlsx workbooks, XTCE or YAML. They make one mission.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--mission", paramLabel = "NAME", description = "A built-in mission, in place of files.")
    @Nullable
    String builtIn;

    @Option(
            names = "--format",
            paramLabel = "yaml|xtce",
            description = "Default: by the extension of --out; or else XTCE from YAML, and YAML from the rest.")
    @Nullable
    String format;

    @Option(names = "--out", paramLabel = "PATH", description = "Where to write. Default: standard output.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Overwrite a file that exists.")
    boolean force;

    @Mixin
    CsvFlags csv = new CsvFlags();

    @Mixin
    LoadFlags loading = new LoadFlags();

    @Override
    int run(Console console) {
        if ((builtIn == null) == files.isEmpty()) {
            throw CommandException.wrongCall("give either a FILE to convert or --mission NAME");
        }
        Target target = target();
        Diagnostics diagnostics = new Diagnostics();
        Schema schema = read(diagnostics);
        if (out != null) {
            OutputPaths.check("--out", out, builtIn == null ? schema.files() : List.of());
        }
        String text = schema.mission().isEmpty() ? "" : write(schema, target, diagnostics);
        diagnostics.all().forEach(console.err()::println);
        if (diagnostics.hasErrors()) {
            return ExitStatus.WRONG_CALL;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try (Destination destination = Destination.open(out, force, console)) {
            destination.write(bytes, 0, bytes.length);
        }
        return ExitStatus.OK;
    }

    private Schema read(Diagnostics diagnostics) {
        long tables = files.stream()
                .filter(file -> hasExtension(file, "csv|tsv|tab|txt|xlsx?|xlsm|ods"))
                .count();
        if (tables > 0 && tables < files.size()) {
            throw CommandException.wrongCall(
                    "convert CSV layouts apart from descriptors, and join them with 'include'");
        } else if (tables > 0) {
            return csv.load(files, diagnostics);
        }
        csv.refuseAny();
        if (builtIn != null) {
            return BuiltInMission.named(builtIn).schema(diagnostics);
        }
        return Schema.load(files, loading.options(), diagnostics);
    }

    private static String write(Schema schema, Target target, Diagnostics diagnostics) {
        return switch (target) {
            case YAML -> YamlWriter.write(schema.descriptor(), diagnostics);
            case XTCE -> XtceWriter.write(schema.descriptor(), schema.mission().orElseThrow(), diagnostics);
        };
    }

    private Target target() {
        if (format != null) {
            return switch (format.toLowerCase(Locale.ROOT)) {
                case "yaml", "yml" -> Target.YAML;
                case "xtce", "xml" -> Target.XTCE;
                default -> throw CommandException.wrongCall("--format takes yaml or xtce, not '" + format + "'");
            };
        }
        if (out != null && hasExtension(out, "yaml|yml|xml|xtce")) {
            return hasExtension(out, "yaml|yml") ? Target.YAML : Target.XTCE;
        }
        return builtIn != null || hasExtension(files.get(0), "yaml|yml") ? Target.XTCE : Target.YAML;
    }

    private static boolean hasExtension(Path file, String extensions) {
        return file.toString().matches("(?is).*\\.(" + extensions + ")");
    }
}
