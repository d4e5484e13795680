package io.apidae.cli.mission;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.Words;
import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.ClassLimitException;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.schema.Schema;
import io.apidae.schema.XtceOptions;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns descriptors into a mission class, by way of the cache. */
public final class Descriptors {
    private static final String PACKAGE = "io.apidae.generated";

    private Descriptors() {}

    /** Loads the one mission that the files make together. Warnings and errors go to the console. */
    public static MissionFactory load(List<Path> files, XtceOptions xtce, Console console) {
        return load(files, xtce, false, console);
    }

    /** Loads the mission, with its writers or without. */
    public static MissionFactory load(List<Path> files, XtceOptions xtce, boolean writers, Console console) {
        ClassCache cache = ClassCache.open(console, files, xtce, writers);
        CompiledMission compiled = cache.find().orElse(null);
        if (compiled == null) {
            compiled = compile(files, xtce, writers, console);
            cache.store(compiled);
        }
        compiled.warnings().forEach(console.err()::println);
        return MissionFactory.load(compiled.missionClass(), MemoryCompiler.load(compiled.classes()));
    }

    /** Checks the files, prints every message of the checker, and returns a line about each mission that they hold. */
    public static List<String> check(List<Path> files, XtceOptions xtce, Console console) {
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = Schema.loadEach(files, xtce, diagnostics);
        failOnErrors(diagnostics, console);
        diagnostics.all().forEach(console.err()::println);
        List<String> lines = new ArrayList<>();
        for (Schema schema : schemas) {
            MissionLayout mission = schema.mission().orElseThrow();
            lines.add(mission.name() + ": ok, " + Words.count(mission.packets().size(), "packet") + ", "
                    + Words.count(mission.links().size(), "link"));
        }
        return lines;
    }

    /** Returns the files of the one mission that these hold, with the file that includes the others first. */
    public static List<Path> oneMission(List<Path> files, XtceOptions xtce, Console console) {
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = Schema.loadEach(files, xtce, diagnostics);
        failOnErrors(diagnostics, console);
        if (schemas.size() > 1) {
            throw CommandException.wrongCall("the files hold " + schemas.size() + " missions; give those of one");
        }
        return schemas.get(0).files();
    }

    private static CompiledMission compile(List<Path> files, XtceOptions xtce, boolean writers, Console console) {
        // Asked first, and not through MemoryCompiler: such a runtime may lack the modules that those classes load.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw CommandException.wrongCall("--schema needs a Java compiler, and this Java runtime has none;"
                    + " set JAVA_HOME to a JDK, 17 or later");
        }
        Diagnostics diagnostics = new Diagnostics();
        Schema schema = Schema.load(files, xtce, diagnostics);
        failOnErrors(diagnostics, console);
        GeneratedCode code = JavaGenerator.generate(List.of(schema.mission().orElseThrow()), PACKAGE, writers);
        List<String> warnings = diagnostics.all().stream()
                .filter(diagnostic -> diagnostic.level() == Diagnostic.Level.WARNING)
                .map(Diagnostic::toString)
                .toList();
        try {
            return new CompiledMission(
                    schema.files(), warnings, code.missionClasses().get(0), MemoryCompiler.compile(code.sources()));
        } catch (ClassLimitException e) {
            throw CommandException.wrongCall(e.explain(code.origins()));
        }
    }

    private static void failOnErrors(Diagnostics diagnostics, Console console) {
        if (diagnostics.hasErrors()) {
            diagnostics.all().forEach(console.err()::println);
            throw CommandException.wrongCall(null);
        }
    }
}
