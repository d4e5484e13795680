package io.apidae.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.link.Input;
import io.apidae.testing.Seeds;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A master, a worker with two executors, and a driver, each a process on the loopback address. They have Spark's jars
 * and the one of Apidae. {@code .ci/spark-cluster} builds that and runs this.
 */
class ClusterIT {
    /** All that Spark needs, and no compiler. */
    private static final String MODULES =
            "--limit-modules=java.se,jdk.unsupported,jdk.management,jdk.security.auth,jdk.incubator.vector,jdk.net,jdk.charsets";

    @TempDir
    Path home;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void stopTheCluster() {
        processes.stream()
                .flatMap(process -> Stream.concat(process.descendants(), Stream.of(process.toHandle())))
                .toList()
                .forEach(process -> {
                    process.destroyForcibly();
                    process.onExit().join();
                });
    }

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void killingAnExecutorChangesNoRow() throws Exception {
        Random random = Seeds.random(1);
        Path pass = Files.write(
                home.resolve("pass.cadu"),
                Recordings.damage(
                        Recordings.send(Recordings.DOWN, Input.CADU, Recordings.station(150_000, random)), 40, random));
        Command.run(
                "decode", "--schema", Recordings.STATION, "--format", "parquet", "--out", home.resolve("tables"), pass);
        installSpark();
        String port = freePort();
        String master = "spark://127.0.0.1:" + port;
        start(
                "master",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                port,
                "--webui-port",
                "0");
        Process worker = start(
                "worker",
                "org.apache.spark.deploy.worker.Worker",
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0",
                "--cores",
                "2",
                "--memory",
                "2g",
                master);
        Process driver = start(
                "driver",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--executor-cores",
                "1",
                "--executor-memory",
                "600m",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.executor.extraJavaOptions=" + MODULES,
                "--jars",
                System.getProperty("apidae.jar"),
                "--class",
                ClusterJob.class.getName(),
                jobJar(),
                Files.copy(Recordings.STATION, home.resolve("station.yaml")),
                pass,
                home.resolve("rows"));

        Set<String> heard = new HashSet<>();
        boolean hasKilled = false;
        BufferedReader lines = driver.inputReader();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            heard.add(line);
            if (!hasKilled && heard.containsAll(List.of("executor 0 did a task", "executor 1 did a task"))) {
                assertThat(worker.children()).hasSize(2);
                hasKilled = worker.children().findFirst().orElseThrow().destroyForcibly();
            }
        }
        assertThat(driver.waitFor())
                .as(Files.readString(home.resolve("driver.log")))
                .isZero();
        assertThat(heard).anyMatch(line -> line.endsWith("lost a task"));

        Dataset<Row> expected = Local.SPARK
                .read()
                .parquet(home.resolve("tables/Reading.parquet").toString());
        Dataset<Row> found =
                Local.SPARK.read().parquet(home.resolve("rows").toString()).selectExpr(expected.columns());
        assertThat(found.count()).isGreaterThan(100_000).isEqualTo(expected.count());
        assertThat(found.exceptAll(expected).count()).isZero();
    }

    private void installSpark() throws IOException {
        Path jars = Files.createDirectory(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar")
                    && !jar.getFileName().toString().matches("(apidae|snakeyaml|javapoet|fastcsv|jaxb)-.*")) {
                Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
            }
        }
    }

    private Path jobJar() {
        Path jar = home.resolve("job.jar");
        String classes = Command.ROOT.resolve("spark/target/test-classes").toString();
        String job = ClusterJob.class.getName().replace('.', '/');
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cf",
                                jar.toString(),
                                "-C",
                                classes,
                                job + ".class",
                                "-C",
                                classes,
                                job + "$Progress.class"))
                .isZero();
        return jar;
    }

    private Process start(String name, Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(Command.java(), "-Xmx1g", "-cp", home.resolve("jars") + "/*"));
        words.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        Stream.of(arguments).map(Object::toString).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(home.toFile())
                .redirectError(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        home.toString()));
        processes.add(builder.start());
        return processes.get(processes.size() - 1);
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Integer.toString(socket.getLocalPort());
        }
    }
}
