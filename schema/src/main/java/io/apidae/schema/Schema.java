package io.apidae.schema;

import io.apidae.schema.check.Checker;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One mission's descriptors, read and checked.
 *
 * @param files every file read from disk, the mission's first file first
 * @param resources every file read from the include path
 * @param descriptor what they say, merged
 * @param mission the layout, unless there were errors
 * @param leftOut the packets and XTCE containers that cannot be decoded
 */
public record Schema(
        List<Path> files, List<String> resources, Descriptor descriptor, Optional<MissionLayout> mission, int leftOut) {
    /** Reads the descriptors of a built-in mission. */
    public static Schema builtIn(String name, Diagnostics diagnostics) {
        return load(List.of(), LoadOptions.DEFAULT.basedOn(name), diagnostics);
    }

    /** Reads files as one mission, which takes the name of the first. */
    public static Schema load(List<Path> files, Diagnostics diagnostics) {
        return load(files, LoadOptions.DEFAULT, diagnostics);
    }

    /** Reads files as one mission, with options. */
    public static Schema load(List<Path> files, LoadOptions options, Diagnostics diagnostics) {
        Diagnostics own = new Diagnostics();
        Loader loader = new Loader(options, own);
        String base = options.base();
        if (base != null) {
            loader.load(Objects.requireNonNull(DescriptorFile.bundled(base), base));
        }
        files.forEach(file -> loader.load(new DescriptorFile.OnDisk(file)));
        Descriptor descriptor = loader.merged(base == null ? files.get(0) : Path.of(base));
        Set<Diagnostic> ofReading = Set.copyOf(own.all());
        MissionLayout layout = Checker.check(descriptor, own);
        // A file that cannot be read may define any name, so none is called unknown.
        own.all().stream()
                .filter(each -> loader.isComplete()
                        || ofReading.contains(each)
                        || !each.message().startsWith("unknown "))
                .forEach(diagnostics::add);
        return new Schema(
                loader.files(),
                loader.resources(),
                descriptor,
                own.hasErrors() ? Optional.empty() : Optional.ofNullable(layout),
                loader.leftOut());
    }

    /** Reads files as separate missions. Files of one name make one mission, and a file that another includes makes none. */
    public static List<Schema> loadEach(List<Path> files, Diagnostics diagnostics) {
        return loadEach(files, LoadOptions.DEFAULT, diagnostics);
    }

    /** Reads files as separate missions. XTCE files also join those that they refer to, and YAML of their name. */
    public static List<Schema> loadEach(List<Path> files, LoadOptions options, Diagnostics diagnostics) {
        List<Schema> schemas = new ArrayList<>();
        Set<String> read = new HashSet<>();
        Consumer<List<Path>> loading = mission -> {
            Schema schema = load(mission, options, diagnostics);
            schema.files.forEach(file -> read.add(new DescriptorFile.OnDisk(file).identity()));
            schemas.add(schema);
        };
        Outline.missions(files).forEach(loading);
        // Files that only include one another are in no mission so far; loading them reports the cycle.
        for (Path file : files) {
            if (!read.contains(new DescriptorFile.OnDisk(file).identity())) {
                loading.accept(List.of(file));
            }
        }
        return List.copyOf(schemas);
    }
}
