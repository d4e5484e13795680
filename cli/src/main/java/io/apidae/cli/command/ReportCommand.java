package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.filter.FieldPaths;
import io.apidae.cli.output.Destination;
import io.apidae.cli.report.FieldChoice;
import io.apidae.cli.report.Report;
import io.apidae.cli.summary.ProgressBar;
import io.apidae.cli.summary.TextSummary;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.Source;
import io.apidae.runtime.Mission;
import io.apidae.schema.layout.MissionLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code apidae report}. */
@Command(
        name = "report",
        description = "Show a pass as one HTML page: link quality, gaps, housekeeping and images.",
        customSynopsis = "apidae report (--mission NAME | --schema FILE...) --out PAGE [OPTION]... INPUT...",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae report --mission snpp pass.cadu --out pass.html",
            "  apidae report --schema cubesat.yaml test.pkts --out test.html --title 'Thermal test 3'",
            "",
            "Exit status: 0 if it decoded; 1 if nothing could be decoded, which the page then says;",
            "2 for a wrong call, definition or path."
        })
final class ReportCommand extends Subcommand {
    @Mixin
    MissionOptions missionOptions = new MissionOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "PAGE", description = "Write the page here; - for standard output.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Let --out overwrite a file.")
    boolean force;

    @Option(
            names = "--fields",
            paramLabel = "LIST",
            description = "Plot, picture and hold against limits only these fields, such as '*temp*'.")
    List<String> fieldLists = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "The page's title. Default: the input's name.")
    @Nullable
    String title;

    @Option(names = "--note", paramLabel = "TEXT", description = "A remark to stand out under the title.")
    String note = "";

    @Override
    int run(Console console) {
        input.resolve(missionOptions);
        Path page = out;
        if (page == null) {
            throw CommandException.wrongCall("name the page to write, as in --out pass.html");
        }
        List<Path> used = new ArrayList<>(input.files());
        used.addAll(missionOptions.files());
        OutputPaths.check("--out", page, used);
        Mission mission = missionOptions.load(console);
        MissionLayout layout = missionOptions.layout();
        Decoding decoding = input.plan(mission, missionOptions.link(mission));
        FieldChoice fields = fieldLists.isEmpty()
                ? FieldChoice.USUAL
                : FieldChoice.of(FieldPaths.select(fieldLists, mission.columns(false)));
        return console.interrupt()
                .during(console, () -> conclude(write(layout, fields, decoding, page, console), console));
    }

    private Result write(MissionLayout layout, FieldChoice fields, Decoding decoding, Path page, Console console) {
        boolean isNew = !Files.exists(page);
        try (Source source = input.open(console);
                Destination destination = Destination.open(page, force, console);
                ProgressBar bar = new ProgressBar(source, console.terminal(), false)) {
            Report report = Report.of(layout, fields, decoding, source, bar, console);
            String stopped = console.interrupt().isRequested() && !source.isLive() ? " Reading was interrupted." : "";
            byte[] html = report.page(title == null ? inputNames() : title, (note + stopped).strip());
            destination.write(html, 0, html.length);
            return report.result();
        } finally {
            if (isNew) {
                OutputPaths.removeIfEmpty(page);
            }
        }
    }

    /** Folders are left out, since the page is made to be sent to others. */
    private String inputNames() {
        if (input.files().isEmpty()) {
            return "Live input";
        }
        return input.files().stream()
                .map(file -> file.toString().equals("-") ? "Standard input" : String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
    }

    private static int conclude(Result result, Console console) {
        console.err().print(TextSummary.of(result));
        String failure = result.failure();
        if (failure != null) {
            console.say(failure);
        }
        return failure == null ? ExitStatus.OK : ExitStatus.NOT_DECODED;
    }
}
