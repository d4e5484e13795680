package io.apidae.maven;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTablesMojoTest {
    @TempDir
    static Path classes;

    @TempDir
    Path sources;

    @TempDir
    Path tables;

    private final VerifyTablesMojo goal = Goals.inProject(new VerifyTablesMojo());

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        Files.createDirectory(classes.resolve(Bench.PACKAGE));
        for (Map.Entry<String, byte[]> each :
                Bench.compile(folder, Bench.DESCRIPTOR).classes().entrySet()) {
            Files.write(classes.resolve(each.getKey().replace('.', '/') + ".class"), each.getValue());
        }
    }

    @BeforeEach
    void configure() throws IOException {
        Files.writeString(sources.resolve("bench.yaml"), Bench.DESCRIPTOR);
        goal.sourceDirectory = sources.toFile();
        goal.tablesDirectory = tables.toFile();
        goal.classesDirectory = classes.toFile();
        goal.packageName = Bench.PACKAGE;
    }

    @Test
    void aFailingRowFailsTheBuild() throws IOException {
        Files.writeString(tables.resolve("Health.csv"), Bench.edited(Bench.TABLE, "ule", "u"));
        assertFails("Health.csv:13: failed: speed");
    }

    @Test
    void uncoveredBitsFailTheBuildOnlyWhenAsked() throws IOException {
        Files.writeString(tables.resolve("Health.csv"), Bench.edited(Bench.TABLE, ",59,1,spare", ""));
        assertThatCode(goal::execute).doesNotThrowAnyException();
        goal.failOnUncovered = true;
        assertFails("uncovered: 1 bit");
    }

    @Test
    void severalMissionsEachHaveAFolderOfTables() throws IOException {
        Files.writeString(sources.resolve("other.yaml"), Bench.edited(Bench.DESCRIPTOR, "name: bench", "name: other"));
        Files.writeString(Files.createDirectory(tables.resolve("bench")).resolve("Health.csv"), Bench.TABLE);
        assertThatCode(goal::execute).doesNotThrowAnyException();
        Files.writeString(tables.resolve("Health.csv"), Bench.TABLE);
        assertFails("named one of [bench, other]");
    }

    @Test
    void withNoTablesOrNoClassesNothingIsCalledProved() {
        assertFails("holds no table");
        goal.packageName = "elsewhere";
        assertFails("cannot load elsewhere.Bench");
    }

    private void assertFails(String message) {
        assertThatThrownBy(goal::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining(message);
    }
}
