package io.apidae.maven;

import io.apidae.generator.project.DescriptorFolder;
import io.apidae.generator.project.GenerationException;
import io.apidae.generator.project.IncludePath;
import io.apidae.generator.project.Sources;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** What every goal needs in order to read a project's descriptors alike, and to keep Maven's habits. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class DescriptorMojo extends AbstractMojo {
    /** The folder that is searched for descriptors, with its subfolders. */
    @Parameter(defaultValue = "${project.basedir}/src/main/apidae", required = true)
    File sourceDirectory;

    /** The XTCE container at which packets start. By default it is found from the definitions. */
    @Parameter(property = "apidae.xtceRoot")
    @Nullable
    String xtceRoot;

    /** Whether an XTCE container that has to be left out fails the build, rather than drawing a warning. */
    @Parameter(property = "apidae.strictXtce", defaultValue = "false")
    boolean strictXtce;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    BuildPluginManager plugins;

    @Inject
    ProjectDependenciesResolver resolver;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (isSkipped()) {
            getLog().info("skipped");
            return;
        }
        if (DirectInvocation.ranConfiguredExecutions(this)) {
            return;
        }
        DescriptorFolder folder = new DescriptorFolder(descriptorDirectory().toPath());
        try (IncludePath includePath = new IncludePath(this::includePath)) {
            if (project.getPackaging().equals("pom") && folder.descriptors().isEmpty()) {
                getLog().info("skipped in a parent POM");
                return;
            }
            run(folder, new LoadOptions(xtceRoot, strictXtce).including(includePath));
        } catch (GenerationException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("cannot read or write a file: " + e, e);
        } catch (OutOfMemoryError e) {
            throw new MojoFailureException("out of memory for the descriptors in " + descriptorDirectory()
                    + "; allow more with, for example, MAVEN_OPTS=-Xmx2g");
        } catch (StackOverflowError e) {
            throw new MojoFailureException("out of stack for the descriptors in " + descriptorDirectory()
                    + "; allow more with, for example, MAVEN_OPTS=-Xss16m");
        }
    }

    abstract boolean isSkipped();

    abstract void run(DescriptorFolder folder, LoadOptions options)
            throws IOException, GenerationException, MojoFailureException;

    File descriptorDirectory() {
        return sourceDirectory;
    }

    List<Path> includePath() {
        return Dependencies.of(this, false);
    }

    static String required(@Nullable String packageName) throws GenerationException {
        if (packageName == null) {
            throw new GenerationException("give packageName in the plugin's configuration, or -Dapidae.packageName");
        }
        Sources.requirePackageName("packageName", packageName);
        return packageName;
    }

    /** Reads the missions, logs what the checker says of them, and fails on any error. */
    final List<Schema> load(DescriptorFolder folder, LoadOptions options) throws IOException, MojoFailureException {
        List<Path> files = folder.descriptors();
        if (files.isEmpty()) {
            getLog().warn("no descriptors (*.yaml, *.xml) in " + descriptorDirectory());
            return List.of();
        }
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = Schema.loadEach(files, options, diagnostics);
        StringJoiner errors = new StringJoiner("\n", "the descriptors have errors:\n", "\n");
        for (Diagnostic diagnostic : diagnostics.all()) {
            switch (diagnostic.level()) {
                case ERROR -> errors.add(diagnostic.toString());
                case WARNING -> getLog().warn(diagnostic.toString());
                case NOTE -> getLog().info(diagnostic.toString());
            }
        }
        if (diagnostics.hasErrors()) {
            throw new MojoFailureException(errors.toString());
        }
        return schemas;
    }
}
