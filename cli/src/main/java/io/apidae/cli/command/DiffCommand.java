package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.console.TextTable;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.mission.Descriptors;
import io.apidae.generator.project.DescriptorFolder;
import io.apidae.reader.message.Words;
import io.apidae.schema.Schema;
import io.apidae.schema.diff.Change;
import io.apidae.schema.diff.MissionDiff;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code apidae diff}. */
@Command(
        name = "diff",
        description = "Say what changed between two definitions, and whether old data still decodes the same.",
        customSynopsis = "apidae diff [OPTION]... OLD NEW",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae diff released/cubesat.yaml cubesat.yaml",
            "  apidae diff --strict old.xml new.xml",
            "",
            "Exit status: 0 if old data decodes the same; 1 if it may not, or under --strict if anything differs;",
            "2 for a wrong call, definition or path."
        })
final class DiffCommand extends Subcommand {
    @Parameters(
            paramLabel = "OLD NEW",
            description = "Each a YAML or XTCE file, a folder that holds one mission, or a built-in mission's name.")
    List<Path> sides = new ArrayList<>();

    @Option(names = "--strict", description = "Exit with 1 on any difference, even an addition or a description.")
    boolean strict;

    @Mixin
    LoadFlags loading = new LoadFlags();

    @Override
    int run(Console console) {
        if (sides.size() != 2) {
            throw CommandException.wrongCall("give two definitions, the old and then the new");
        }
        List<Change> changes = MissionDiff.between(load(sides.get(0), console), load(sides.get(1), console));
        long breaking = changes.stream().filter(Change::breaks).count();
        StringBuilder text = new StringBuilder();
        for (Change change : changes) {
            text.append(change.breaks() ? "breaks  " : "safe    ")
                    .append(TextTable.printable(change.subject() + ": " + change.what()))
                    .append('\n');
        }
        text.append(changes.isEmpty() ? "no changes" : Words.count(changes.size(), "change"));
        console.print(text
                + (breaking == 0
                        ? "; old data decodes the same\n"
                        : "; with " + Words.number(breaking) + ", old data may decode differently\n"));
        return breaking > 0 || (strict && !changes.isEmpty()) ? ExitStatus.DISAGREEMENT : ExitStatus.OK;
    }

    private MissionLayout load(Path side, Console console) {
        if (!Files.exists(side)
                && BuiltInMission.ALL.stream()
                        .anyMatch(mission -> mission.name().equals(side.toString()))) {
            return BuiltInMission.named(side.toString())
                    .schema(new Diagnostics())
                    .mission()
                    .orElseThrow();
        }
        try {
            List<Path> files = Files.isDirectory(side) ? new DescriptorFolder(side).descriptors() : List.of(side);
            List<Schema> schemas = Descriptors.check(files, loading.options(), console);
            if (schemas.size() != 1) {
                throw CommandException.wrongCall(
                        side + " holds " + Words.count(schemas.size(), "mission") + "; name the first file of one");
            }
            return schemas.get(0).mission().orElseThrow();
        } catch (IOException e) {
            throw CommandException.cannot("read " + side, e);
        }
    }
}
