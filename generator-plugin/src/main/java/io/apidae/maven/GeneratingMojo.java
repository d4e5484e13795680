package io.apidae.maven;

import io.apidae.generator.project.DescriptorFolder;
import io.apidae.generator.project.GenerationException;
import io.apidae.generator.project.SourceRoot;
import io.apidae.generator.project.Sources;
import io.apidae.schema.LoadOptions;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the goals that generate main and test sources share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class GeneratingMojo extends DescriptorMojo {
    /** The package of the generated classes. A mission in a subfolder goes to the subpackage of that name. */
    @Parameter(property = "apidae.packageName")
    @Nullable
    String packageName;

    /** Whether each packet gets a writer beside its decoder. */
    @Parameter(property = "apidae.writers", defaultValue = "false")
    boolean writers;

    /** Whether to skip the goal. */
    @Parameter(property = "apidae.skip", defaultValue = "false")
    boolean skip;

    @Inject
    BuildContext ide;

    final void generate(DescriptorFolder folder, LoadOptions options, File output)
            throws IOException, GenerationException, MojoFailureException {
        String base = required(packageName);
        // An IDE runs the goal at every save.
        if (ide.isIncremental() && !ide.hasDelta(descriptorDirectory()) && output.isDirectory()) {
            return;
        }
        Map<String, String> sources =
                Sources.generate(load(folder, options), file -> folder.packageOf(file, base), writers);
        SourceRoot.Changes changes = new SourceRoot(output.toPath(), execution.getExecutionId()).update(sources);
        getLog().info(sources.size() + " generated classes: " + changes.written() + " written, " + changes.removed()
                + " removed");
        ide.refresh(output);
    }
}
