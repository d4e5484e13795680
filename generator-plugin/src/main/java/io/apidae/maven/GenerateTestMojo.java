package io.apidae.maven;

import io.apidae.generator.project.DescriptorFolder;
import io.apidae.generator.project.GenerationException;
import io.apidae.schema.LoadOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates Java decoders from the descriptors of tests, and adds them to the project's test sources. */
@Mojo(name = "generate-test", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateTestMojo extends GeneratingMojo {
    /** The folder that is searched for the tests' descriptors. They can include those of the project by name. */
    @Parameter(defaultValue = "${project.basedir}/src/test/apidae", required = true)
    File testSourceDirectory;

    /** The test source root that the classes are written to. */
    @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/apidae", required = true)
    File testOutputDirectory;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    boolean compilesNoTests;

    /** Makes the goal; Maven sets its parameters. */
    public GenerateTestMojo() {}

    @Override
    boolean isSkipped() {
        if (skip && testOutputDirectory.isDirectory()) {
            project.addTestCompileSourceRoot(testOutputDirectory.getPath());
        }
        return skip || compilesNoTests;
    }

    @Override
    File descriptorDirectory() {
        return testSourceDirectory;
    }

    @Override
    List<Path> includePath() {
        return Stream.concat(Stream.of(sourceDirectory.toPath()), Dependencies.of(this, true).stream())
                .toList();
    }

    @Override
    void run(DescriptorFolder folder, LoadOptions options)
            throws IOException, GenerationException, MojoFailureException {
        generate(folder, options, testOutputDirectory);
        project.addTestCompileSourceRoot(testOutputDirectory.getPath());
    }
}
