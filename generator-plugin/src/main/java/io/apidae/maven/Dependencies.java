package io.apidae.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.graph.Dependency;

/**
 * Finds the places that an include may reach. Maven is not asked to resolve them ahead of a goal, since that would fail
 * "mvn generate-sources" in any project with a module that is not yet built.
 */
final class Dependencies {
    private Dependencies() {}

    static List<Path> of(DescriptorMojo goal, boolean withTests) {
        DependencyResolutionResult result;
        try {
            result = goal.resolver.resolve(
                    new DefaultDependencyResolutionRequest(goal.project, goal.session.getRepositorySession()));
        } catch (DependencyResolutionException e) {
            goal.getLog().debug("an include is sought in only some of the dependencies: " + e.getMessage());
            result = e.getResult();
        }
        List<Path> places = new ArrayList<>(resources(goal.project));
        // A module of this build has no jar before it is compiled, but its descriptors are there to be read.
        for (Dependency missing : result.getUnresolvedDependencies()) {
            goal.session.getProjects().stream()
                    .filter(module ->
                            module.getGroupId().equals(missing.getArtifact().getGroupId())
                                    && module.getArtifactId()
                                            .equals(missing.getArtifact().getArtifactId()))
                    .forEach(module -> places.addAll(resources(module)));
        }
        result.getResolvedDependencies().stream()
                .filter(dependency -> withTests || !dependency.getScope().equals("test"))
                .forEach(dependency ->
                        places.add(dependency.getArtifact().getFile().toPath()));
        return places;
    }

    private static List<Path> resources(MavenProject project) {
        return project.getResources().stream()
                .map(folder -> Path.of(folder.getDirectory()))
                .toList();
    }
}
