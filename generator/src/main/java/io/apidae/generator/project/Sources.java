package io.apidae.generator.project;

import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.ClassLimitException;
import io.apidae.generator.compile.ClassLimits;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.SourceVersion;

/** Generates the source of a project's missions, package by package. */
public final class Sources {
    private Sources() {}

    public static void requirePackageName(String parameter, String name) throws GenerationException {
        if (!SourceVersion.isName(name)) {
            throw new GenerationException(
                    parameter + " '" + name + "' is not a Java package name such as com.example.telemetry");
        }
    }

    /** Returns each class's source by its qualified name. A mission's first file decides its package. */
    public static Map<String, String> generate(List<Schema> schemas, Function<Path, String> packageOf, boolean writers)
            throws GenerationException {
        Map<String, List<MissionLayout>> byPackage = new TreeMap<>();
        for (Schema schema : schemas) {
            byPackage
                    .computeIfAbsent(packageOf.apply(schema.files().get(0)), name -> new ArrayList<>())
                    .add(schema.mission().orElseThrow());
        }
        Map<String, String> sources = new TreeMap<>();
        for (Map.Entry<String, List<MissionLayout>> each : byPackage.entrySet()) {
            GeneratedCode code = JavaGenerator.generate(each.getValue(), each.getKey(), writers);
            try {
                ClassLimits.check(code.sources());
            } catch (ClassLimitException e) {
                throw new GenerationException(e.explain(code.origins()));
            }
            sources.putAll(code.sources());
        }
        return sources;
    }
}
