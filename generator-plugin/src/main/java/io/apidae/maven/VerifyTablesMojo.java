package io.apidae.maven;

import io.apidae.generator.JavaGenerator;
import io.apidae.generator.project.DescriptorFolder;
import io.apidae.generator.project.GenerationException;
import io.apidae.probe.RowResult;
import io.apidae.probe.RowResult.Outcome;
import io.apidae.probe.TableProbe;
import io.apidae.runtime.Mission;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Proves the project's compiled decoders against ICD tables in CSV or workbooks. */
@Mojo(name = "verify-tables", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class VerifyTablesMojo extends DescriptorMojo {
    /** The folder of tables. In a project of several missions, each has a subfolder of its name. */
    @Parameter(defaultValue = "${project.basedir}/src/test/tables", required = true)
    File tablesDirectory;

    /** The package of the generated classes, as for {@code generate}. */
    @Parameter(property = "apidae.packageName")
    @Nullable
    String packageName;

    /** Whether bits that no row covers fail the build, rather than give a warning. */
    @Parameter(property = "apidae.failOnUncovered", defaultValue = "false")
    boolean failOnUncovered;

    /** Whether to skip the goal. */
    @Parameter(property = "skipTests", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    boolean compilesNoTests;

    @Parameter(defaultValue = "${apidae.skip}", readonly = true)
    boolean skipsEveryGoal;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true, required = true)
    File classesDirectory;

    private record Generated(String name, String className, List<Path> descriptors) {}

    /** Makes the goal; Maven sets its parameters. */
    public VerifyTablesMojo() {}

    @Override
    boolean isSkipped() {
        return skip || compilesNoTests || skipsEveryGoal;
    }

    @Override
    void run(DescriptorFolder folder, LoadOptions options)
            throws IOException, GenerationException, MojoFailureException {
        if (!tablesDirectory.isDirectory()) {
            // A module may inherit the goal and have no tables, but a folder that was named must be there.
            if (!tablesDirectory.equals(new File(project.getBasedir(), "src/test/tables"))) {
                throw new MojoFailureException("there is no folder of tables at " + tablesDirectory);
            }
            if (!folder.descriptors().isEmpty()) {
                getLog().warn("no decoder is proved, since there is no folder " + tablesDirectory);
            }
            return;
        }
        try (URLClassLoader classes =
                new URLClassLoader(new URL[] {classesDirectory.toURI().toURL()}, options.includePath())) {
            List<RowResult> results = new ArrayList<>();
            for (Map.Entry<Path, Generated> tables :
                    tablesOf(missions(folder, options)).entrySet()) {
                Generated mission = tables.getValue();
                results.addAll(TableProbe.ofXtce(
                                () -> newMission(mission.className, classes),
                                xtceRoot,
                                mission.descriptors.toArray(Path[]::new))
                        .probe(tables.getKey()));
            }
            report(results);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private List<Generated> missions(DescriptorFolder folder, LoadOptions options)
            throws IOException, GenerationException, MojoFailureException {
        String base = required(packageName);
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = Schema.loadEach(folder.descriptors(), options, diagnostics);
        if (diagnostics.hasErrors() || schemas.isEmpty()) {
            throw new MojoFailureException(
                    "the descriptors in " + sourceDirectory + " are missing or have errors; 'generate' tells which");
        }
        List<Generated> missions = new ArrayList<>();
        schemas.stream()
                .collect(Collectors.groupingBy(
                        schema -> folder.packageOf(schema.files().get(0), base)))
                .forEach((name, together) -> {
                    // A class's name depends on the others in its package.
                    List<MissionLayout> layouts = together.stream()
                            .map(schema -> schema.mission().orElseThrow())
                            .toList();
                    List<String> classes = JavaGenerator.generate(layouts, name).missionClasses();
                    for (int i = 0; i < layouts.size(); i++) {
                        missions.add(new Generated(
                                layouts.get(i).name(),
                                classes.get(i),
                                together.get(i).files()));
                    }
                });
        return missions;
    }

    private Map<Path, Generated> tablesOf(List<Generated> missions) throws IOException, MojoFailureException {
        if (missions.size() == 1) {
            return Map.of(tablesDirectory.toPath(), missions.get(0));
        }
        Map<Path, Generated> tables = new TreeMap<>();
        try (Stream<Path> entries = Files.list(tablesDirectory.toPath())) {
            for (Path entry : entries.toList()) {
                String name = String.valueOf(entry.getFileName());
                Optional<Generated> owner = missions.stream()
                        .filter(mission -> mission.name.equalsIgnoreCase(name))
                        .findFirst();
                if (owner.isPresent()) {
                    tables.put(entry, owner.get());
                } else if (!name.startsWith(".") && (Files.isDirectory(entry) || name.matches("(?i).*\\.[ct]sv"))) {
                    throw new MojoFailureException(entry + " is of no mission; put tables in a subfolder named one of "
                            + missions.stream().map(Generated::name).sorted().toList());
                }
            }
        }
        if (tables.isEmpty()) {
            throw new MojoFailureException(tablesDirectory + " holds no table");
        }
        return tables;
    }

    private Mission newMission(String className, ClassLoader classes) {
        try {
            return classes.loadClass(className)
                    .asSubclass(Mission.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "cannot load " + className + " from " + classesDirectory
                            + "; compile first, and give this goal the packageName of 'generate'",
                    e);
        }
    }

    private void report(List<RowResult> results) throws MojoFailureException {
        List<String> failures = new ArrayList<>();
        int passed = 0;
        for (RowResult result : results) {
            Outcome outcome = result.outcome();
            if (outcome == Outcome.FAILED
                    || outcome == Outcome.INVALID
                    || (outcome == Outcome.UNCOVERED && failOnUncovered)) {
                failures.add(result.toString());
            } else if (outcome == Outcome.UNCOVERED || outcome == Outcome.WARNING) {
                getLog().warn(result.toString());
            } else {
                passed++;
                if (outcome == Outcome.ERRATUM) {
                    getLog().info(result.toString());
                }
            }
        }
        getLog().info("table checks: " + passed + " passed, " + failures.size() + " failed");
        if (!failures.isEmpty()) {
            throw new MojoFailureException("the tables are not proved:\n" + String.join("\n", failures) + "\n");
        }
    }
}
