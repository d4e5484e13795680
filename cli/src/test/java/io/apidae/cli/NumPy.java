package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** NumPy, as an independent reader of archives. */
final class NumPy {
    /** Debian's package is for its own Python, which may not be the first on the path. */
    static final Optional<String> PYTHON = Stream.of("python3", "/usr/bin/python3")
            .filter(python -> run(python, "-c", "import numpy").isEmpty())
            .findFirst();

    private NumPy() {}

    /** Returns what a script printed if it failed. */
    static Optional<String> run(String... words) {
        try {
            Process process =
                    new ProcessBuilder(words).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.onExit().join().exitValue() == 0 ? Optional.empty() : Optional.of(output);
        } catch (IOException e) {
            return Optional.of(e.toString());
        }
    }

    /** Checks an archive against rows, where NumPy is installed. */
    static void compare(Path archive, List<ObjectNode> rows) throws IOException {
        if (PYTHON.isPresent()) {
            List<ObjectNode> present = rows.stream().map(ObjectNode::deepCopy).toList();
            for (ObjectNode row : present) {
                row.properties()
                        .removeIf(field -> field.getValue().isNull()
                                && field.getKey().matches("_+(apid|sequence|record|spacecraft|channel)|packet|reason"));
            }
            Path json = Files.writeString(
                    Files.createTempFile(archive.getParent().getParent(), "rows", ".json"), present.toString());
            assertThat(run(PYTHON.get(), "src/test/resources/compare_npz.py", archive.toString(), json.toString()))
                    .as(archive.toString())
                    .isEmpty();
        }
    }
}
