package io.apidae.cli.command;

import io.apidae.cli.mission.BuiltInMission;
import io.apidae.generator.project.IncludePath;
import io.apidae.schema.LoadOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how descriptors are read, for any command that reads them. */
final class LoadFlags {
    @Option(names = "--root", paramLabel = "NAME", description = "The XTCE container at which packets start.")
    @Nullable
    String root;

    @Option(names = "--strict-xtce", description = "Make it an error that an XTCE container is left out.")
    boolean strict;

    @Option(
            names = "--include-path",
            paramLabel = "PATHS",
            description = "Folders and jars in which 'include' looks, as in a class path. May be repeated.")
    List<String> includePaths = new ArrayList<>();

    LoadOptions options() {
        List<Path> places = includePaths.stream()
                .flatMap(paths -> Stream.of(paths.split(File.pathSeparator, -1)))
                .filter(path -> !path.isEmpty())
                .map(Path::of)
                .toList();
        return new LoadOptions(root, strict).including(new IncludePath(() -> places));
    }

    /** Returns the options for files that add to a built-in mission, if one is named. */
    LoadOptions options(@Nullable String builtIn) {
        return options()
                .basedOn(builtIn == null ? null : BuiltInMission.named(builtIn).name());
    }
}
