package io.apidae.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsMojoTest {
    @Test
    void writesBothFormatsAndReplacesOnlyItsOwnPages(@TempDir Path sources, @TempDir Path out)
            throws IOException, MojoExecutionException, MojoFailureException {
        DocsMojo goal = Goals.inProject(new DocsMojo());
        goal.sourceDirectory = sources.toFile();
        goal.docsDirectory = out.toFile();
        Files.writeString(sources.resolve("bench.yaml"), Bench.DESCRIPTOR);
        goal.execute();
        assertThat(out.resolve("html/packet-health.html")).exists();
        assertThat(out.resolve("markdown/packet-health.md")).exists();

        Path notes = Files.writeString(out.resolve("html/notes.html"), "mine");
        Files.writeString(sources.resolve("other.yaml"), Bench.edited(Bench.DESCRIPTOR, "name: bench", "name: other"));
        goal.execute();
        assertThat(out.resolve("html/packet-health.html")).doesNotExist();
        assertThat(out.resolve("html/mission-other/packet-health.html")).exists();
        assertThat(notes).hasContent("mine");

        Files.writeString(out.resolve("html/index.html"), "mine");
        assertThatThrownBy(goal::execute).hasMessageContaining("was not written by this goal");
    }
}
