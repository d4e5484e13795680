package io.apidae.cli.mission;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.generator.LateGenerator;
import io.apidae.generator.cache.CacheFolder;
import io.apidae.generator.cache.ClassCache;
import io.apidae.generator.cache.CompiledMission;
import io.apidae.generator.cache.MissionLoader;
import io.apidae.generator.project.GenerationException;
import io.apidae.reader.message.IoFailure;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The descriptors of one mission. They are read at most once, and not at all if the cache has what is asked for. */
public final class Descriptors {
    private final List<Path> files;
    private final LoadOptions options;
    private final Console console;
    private final Diagnostics diagnostics = new Diagnostics();
    private @Nullable Schema schema;
    private @Nullable LateGenerator generator;

    public Descriptors(List<Path> files, LoadOptions options, Console console) {
        this.files = files;
        this.options = options;
        this.console = console;
    }

    /** Loads the mission's class, with its writers or without. Warnings and errors go to the console. */
    public MissionFactory load(boolean writers) {
        Path location = CacheFolder.locate(console.environment());
        ClassCache cache = new ClassCache(location, files, options, writers);
        CompiledMission compiled = cache.find().orElse(null);
        if (compiled == null) {
            compiled = compile(writers);
            try {
                cache.store(compiled);
            } catch (IOException e) {
                console.say("not using the cache in " + location + ": " + IoFailure.reason(e)
                        + "; APIDAE_CACHE names another folder");
            }
        }
        compiled.warnings().forEach(console.err()::println);
        return MissionFactory.load(
                compiled.missionClass(),
                new MissionLoader(
                        compiled,
                        cache,
                        Objects.requireNonNull(options.includePath()),
                        this::generator,
                        CommandException::wrongCall));
    }

    /** Returns the mission's layout. */
    public synchronized MissionLayout layout() {
        return schema().mission().orElseThrow();
    }

    private synchronized LateGenerator generator() {
        if (generator == null) {
            generator = CompiledMission.generator(layout());
        }
        return generator;
    }

    private Schema schema() {
        if (schema == null) {
            schema = Schema.load(files, options, diagnostics);
            failOnErrors(diagnostics, console);
        }
        return schema;
    }

    /** Reads files as the missions that they hold, and prints every message of the checker. */
    public static List<Schema> check(List<Path> files, LoadOptions options, Console console) {
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = options.base() == null
                ? Schema.loadEach(files, options, diagnostics)
                : List.of(Schema.load(files, options, diagnostics));
        failOnErrors(diagnostics, console);
        diagnostics.all().forEach(console.err()::println);
        return schemas;
    }

    /** Returns the files of the one mission that these hold, with the file that includes the others first. */
    public static List<Path> oneMission(List<Path> files, LoadOptions options, Console console) {
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = Schema.loadEach(files, options, diagnostics);
        failOnErrors(diagnostics, console);
        if (schemas.size() > 1) {
            throw CommandException.wrongCall("the files hold " + schemas.size() + " missions; give those of one");
        }
        return schemas.get(0).files();
    }

    private CompiledMission compile(boolean writers) {
        // Asked first, and not through the generator: such a runtime may lack the modules that its classes load.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw CommandException.wrongCall("--schema needs a Java compiler, and this Java runtime has none;"
                    + " set JAVA_HOME to a JDK, 17 or later");
        }
        Schema read = schema();
        List<String> warnings = diagnostics.all().stream()
                .filter(diagnostic -> diagnostic.level() == Diagnostic.Level.WARNING)
                .map(Diagnostic::toString)
                .toList();
        try {
            return CompiledMission.of(read, warnings, writers, this::generator);
        } catch (GenerationException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
    }

    private static void failOnErrors(Diagnostics diagnostics, Console console) {
        if (diagnostics.hasErrors()) {
            diagnostics.all().forEach(console.err()::println);
            throw CommandException.wrongCall(null);
        }
    }
}
