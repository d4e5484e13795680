package io.apidae.maven;

import io.apidae.generator.project.SourceRoot;
import java.util.List;
import org.apache.maven.lifecycle.internal.MojoDescriptorCreator;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Makes "mvn apidae:generate" do what the build does: Maven would give it none of the executions' configuration. */
final class DirectInvocation {
    private DirectInvocation() {}

    /** Runs the POM's executions of a goal that the user called by name, and returns whether there were any. */
    static boolean ranConfiguredExecutions(DescriptorMojo goal) throws MojoExecutionException, MojoFailureException {
        if (goal.execution.getSource() != MojoExecution.Source.CLI
                || !goal.execution.getExecutionId().equals(SourceRoot.BY_HAND)
                || goal.session.getUserProperties().containsKey("apidae.packageName")) {
            return false;
        }
        MojoDescriptor descriptor = goal.execution.getMojoDescriptor();
        Plugin plugin = goal.project.getPlugin(descriptor.getPluginDescriptor().getPluginLookupKey());
        if (plugin == null || plugin.getExecutionsAsMap().containsKey(SourceRoot.BY_HAND)) {
            return false;
        }
        List<PluginExecution> configured = plugin.getExecutions().stream()
                .filter(each -> each.getGoals().contains(descriptor.getGoal()))
                .toList();
        for (PluginExecution each : configured) {
            MojoExecution execution = new MojoExecution(descriptor, each.getId(), MojoExecution.Source.LIFECYCLE);
            execution.setConfiguration(configuration(descriptor, (Xpp3Dom) each.getConfiguration()));
            try {
                goal.plugins.executeMojo(goal.session, execution);
            } catch (PluginConfigurationException | PluginManagerException e) {
                throw new MojoExecutionException(e.getMessage(), e);
            }
        }
        return !configured.isEmpty();
    }

    /** An execution's configuration may also hold the parameters of other goals. */
    private static Xpp3Dom configuration(MojoDescriptor descriptor, @Nullable Xpp3Dom given) {
        Xpp3Dom own = new Xpp3Dom("configuration");
        for (Xpp3Dom parameter : given == null ? new Xpp3Dom[0] : given.getChildren()) {
            if (descriptor.getParameterMap().containsKey(parameter.getName())) {
                own.addChild(new Xpp3Dom(parameter));
            }
        }
        return Xpp3Dom.mergeXpp3Dom(own, MojoDescriptorCreator.convert(descriptor));
    }
}
