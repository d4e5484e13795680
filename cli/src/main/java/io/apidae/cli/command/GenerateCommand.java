package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.mission.Descriptors;
import io.apidae.generator.project.DescriptorFolder;
import io.apidae.generator.project.GenerationException;
import io.apidae.generator.project.SourceRoot;
import io.apidae.generator.project.Sources;
import io.apidae.reader.message.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code apidae generate}. */
@Command(
        name = "generate",
        description = "Write the Java decoders that the Maven plugin would, for any other build.",
        customSynopsis = "apidae generate FILE... --package NAME --out DIR [OPTION]...",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  apidae generate cubesat.yaml --package com.example.telemetry --out generated"})
final class GenerateCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "Descriptors, or folders of them, whose subfolders name subpackages.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--package", paramLabel = "NAME", description = "The package of the classes.")
    @Nullable
    String packageName;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The source root to write to. Only files that this command wrote are replaced.")
    @Nullable
    Path out;

    @Option(names = "--writers", description = "Give each packet a writer beside its decoder.")
    boolean writers;

    @Mixin
    LoadFlags loading = new LoadFlags();

    @Override
    int run(Console console) {
        String base = packageName;
        Path root = out;
        if (paths.isEmpty() || base == null || root == null) {
            throw CommandException.wrongCall("give descriptors, --package NAME and --out DIR");
        }
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw CommandException.wrongCall("cannot write into " + root + ": it is not a folder");
        }
        try {
            Sources.requirePackageName("--package", base);
            Map<String, String> sources = Sources.generate(
                    Descriptors.check(descriptors(), loading.options(), console),
                    file -> packageOf(file, base),
                    writers);
            SourceRoot.Changes changes = new SourceRoot(root, base).update(sources);
            console.say(Words.number(sources.size()) + " generated classes in " + root + ": " + changes.written()
                    + " written, " + changes.removed() + " removed");
            return ExitStatus.OK;
        } catch (GenerationException e) {
            throw CommandException.wrongCall(e.getMessage());
        } catch (IOException e) {
            throw CommandException.cannot("generate into " + root, e);
        }
    }

    private List<Path> descriptors() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            List<Path> found = Files.isDirectory(path) ? new DescriptorFolder(path).descriptors() : List.of(path);
            if (found.isEmpty()) {
                throw CommandException.wrongCall("there are no descriptors (*.yaml, *.xml) in " + path);
            }
            files.addAll(found);
        }
        return files;
    }

    private String packageOf(Path file, String base) {
        return paths.stream()
                .filter(Files::isDirectory)
                .map(DescriptorFolder::new)
                .filter(folder -> folder.holds(file))
                .findFirst()
                .map(folder -> folder.packageOf(file, base))
                .orElse(base);
    }
}
