package io.apidae.maven;

import io.apidae.generator.project.DescriptorFolder;
import io.apidae.generator.project.GenerationException;
import io.apidae.schema.LoadOptions;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates Java decoders from descriptors, and adds them to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends GeneratingMojo {
    /** The source root that the classes are written to. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/apidae", required = true)
    File outputDirectory;

    /** Makes the goal; Maven sets its parameters. */
    public GenerateMojo() {}

    @Override
    boolean isSkipped() {
        if (skip && outputDirectory.isDirectory()) {
            project.addCompileSourceRoot(outputDirectory.getPath()); // What was generated before still compiles.
        }
        return skip;
    }

    @Override
    void run(DescriptorFolder folder, LoadOptions options)
            throws IOException, GenerationException, MojoFailureException {
        generate(folder, options, outputDirectory);
        project.addCompileSourceRoot(outputDirectory.getPath());
    }
}
