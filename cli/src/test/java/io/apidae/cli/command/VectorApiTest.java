package io.apidae.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VectorApiTest {
    @Test
    void theApiAppearsWithNoWarning() throws IOException {
        assertThat(probe("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"))
                .isEqualTo("present");
    }

    @Test
    void withoutAccessItIsQuietlyAbsent() throws IOException {
        assertThat(probe("-Xshare:auto")).isEqualTo("absent");
    }

    private static String probe(String option) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, option, "-cp", System.getProperty("java.class.path"), Probe.class.getName());
        builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS")); // The JVM announces these.
        Process process = builder.redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            VectorApi.load();
            try {
                Class.forName("jdk.incubator.vector.ShortVector");
                System.out.print("present");
            } catch (ClassNotFoundException e) {
                System.out.print("absent");
            }
        }
    }
}
