package io.apidae.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;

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
            goal.getLog().warn("an include is sought in only some of the dependencies: " + e.getMessage());
            result = e.getResult();
        }
        List<Path> places = new ArrayList<>();
        goal.project.getResources().forEach(resources -> places.add(Path.of(resources.getDirectory())));
        result.getResolvedDependencies().stream()
                .filter(dependency -> withTests || !dependency.getScope().equals("test"))
                .forEach(dependency ->
                        places.add(dependency.getArtifact().getFile().toPath()));
        return places;
    }
}
