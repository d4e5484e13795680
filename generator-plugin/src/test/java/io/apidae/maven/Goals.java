package io.apidae.maven;

import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Gives a goal what Maven would. */
final class Goals {
    private Goals() {}

    static <G extends DescriptorMojo> G inProject(G goal) {
        goal.project = new MavenProject();
        goal.execution = new MojoExecution(new MojoDescriptor(), "default");
        if (goal instanceof GeneratingMojo generating) {
            generating.ide = new DefaultBuildContext();
        }
        return goal;
    }
}
