package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.mission.Descriptors;
import io.apidae.reader.message.Words;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.reference.ReferencePages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code apidae docs}. */
@Command(
        name = "docs",
        description = "Write reference pages from descriptors: a bit map and a field table for each packet.",
        customSynopsis = "apidae docs (FILE... | --mission NAME) --out DIR [OPTION]...",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae docs --mission aws --out aws-reference",
            "  apidae docs cubesat.yaml --format markdown --out docs/packets --force"
        })
final class DocsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Descriptors, in YAML or XTCE.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--mission", paramLabel = "NAME", description = "A built-in mission; 'apidae missions' lists them.")
    @Nullable
    String builtIn;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to, which is made if need be.")
    @Nullable
    Path out;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}. Default: html.")
    ReferencePages.Format format = ReferencePages.Format.HTML;

    @Option(names = "--force", description = "Overwrite pages that exist.")
    boolean force;

    @Mixin
    LoadFlags loading = new LoadFlags();

    @Override
    int run(Console console) {
        if (builtIn == null && files.isEmpty()) {
            throw CommandException.wrongCall("give either descriptors or --mission NAME");
        }
        Path folder = out;
        if (folder == null) {
            throw CommandException.wrongCall("name the folder to write to, with --out DIR");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw CommandException.wrongCall("cannot write into " + folder + ": it is not a folder");
        }
        Map<String, String> pages = ReferencePages.of(missions(console), format);
        for (String name : pages.keySet()) {
            if (!force && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw CommandException.wrongCall(folder.resolve(name) + " exists; --force overwrites it");
            }
        }
        pages.forEach((name, text) -> write(folder.resolve(name), text));
        console.say("wrote " + Words.count(pages.size(), "page") + "; start at " + folder.resolve(format.index()));
        return ExitStatus.OK;
    }

    private List<MissionLayout> missions(Console console) {
        return Descriptors.check(files, loading.options(builtIn), console).stream()
                .map(schema -> schema.mission().orElseThrow())
                .toList();
    }

    private static void write(Path page, String text) {
        try {
            Files.createDirectories(Objects.requireNonNull(page.toAbsolutePath().getParent()));
            Files.writeString(page, text);
        } catch (IOException e) {
            throw CommandException.cannot("write " + page, e);
        }
    }
}
