package io.apidae.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateMojoTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

    @TempDir
    Path base;

    @Test
    void generatesIntoThePackageAndAddsTheSourceRoot() throws Exception {
        describe("sat.yaml", "sat", "Power", "u8");
        GenerateMojo goal = goal();
        goal.execute();

        assertThat(output("Power")).content().contains("package com.example;");
        assertThat(goal.project.getCompileSourceRoots())
                .contains(base.resolve("out").toString());
    }

    @ParameterizedTest
    @CsvSource({"one, one", "a/b, a/b", "my-sat, my_sat", "3u, _3u", "new, new_"})
    void aSubfolderNamesASubpackage(String folder, String subpackage) throws Exception {
        describe(folder + "/sat.yaml", "sat", "Power", "u8");
        goal().execute();

        assertThat(output(subpackage + "/Power")).exists();
    }

    @Test
    void readsXtceFromItsRootAndFailsOnALeftOutContainerOnlyIfStrict() throws Exception {
        Path file = describe("sat.xtce", "sat", "Power", "u8");
        Files.writeString(file, """
    <SpaceSystem name="Sat"><TelemetryMetaData><ContainerSet>
      <SequenceContainer name="One"><EntryList><StreamSegmentEntry/></EntryList></SequenceContainer>
      <SequenceContainer name="Two"/>
    </ContainerSet></TelemetryMetaData></SpaceSystem>""");
        GenerateMojo goal = goal();
        goal.xtceRoot = "One";
        goal.execute();
        assertThat(output("Sat")).exists();

        goal.strictXtce = true;
        assertThatThrownBy(goal::execute).hasMessageContaining("sat.xtce:2:44: error: container 'One' is left out");
    }

    @Test
    void aPacketThatNoClassCanHoldIsNamedWithTheLimit() throws Exception {
        describe("sat.yaml", "sat", "Power", "u8");
        String parts = IntStream.range(0, 6100)
                .mapToObj(i -> "{name: f" + i + ", type: Part}")
                .collect(Collectors.joining(", "));
        Files.writeString(base.resolve("in/sat.yaml"), """
                apidae: 1
                structs: {Part: {fields: [{name: a, type: u8}]}}
                packets: {main_power: {apid: 1, fields: [%s]}}
                """.formatted(parts));

        assertThatThrownBy(goal()::execute)
                .hasMessageStartingWith("packet 'main_power' is too large for Java")
                .hasMessageContaining("65,535 bytes of code in a method");
    }

    @Test
    void rewritesOnlyWhatChanged() throws Exception {
        describe("a.yaml", "alpha", "Power", "u8");
        describe("b.yaml", "beta", "Thermal", "u8");
        goal().execute();
        Files.setLastModifiedTime(output("Power"), LONG_AGO);
        Files.setLastModifiedTime(output("Thermal"), LONG_AGO);

        describe("b.yaml", "beta", "Thermal", "u16");
        goal().execute();

        assertThat(Files.getLastModifiedTime(output("Power"))).isEqualTo(LONG_AGO);
        assertThat(Files.getLastModifiedTime(output("Thermal"))).isGreaterThan(LONG_AGO);
    }

    @Test
    void removesItsStaleOutputAndNothingElse() throws Exception {
        Path descriptor = describe("old/sat.yaml", "sat", "Power", "u8");
        goal().execute();
        Files.writeString(output("Mine"), "class Mine {}");

        Files.delete(descriptor);
        goal().execute();

        assertThat(base.resolve("out/com/example/old")).doesNotExist();
        assertThat(output("Mine")).hasContent("class Mine {}");
    }

    @Test
    void refusesToReplaceAFileThatItDidNotWrite() throws Exception {
        describe("sat.yaml", "sat", "Power", "u8");
        Files.createDirectories(output("Power").getParent());
        Files.writeString(output("Power"), "class Power {}");

        assertThatThrownBy(goal()::execute).hasMessageContaining("Power.java is in the way");
        assertThat(output("Power")).hasContent("class Power {}");
    }

    @Test
    void twoExecutionsShareOneSourceRoot() throws Exception {
        describe("sat.yaml", "sat", "Power", "u8");
        goal().execute();
        GenerateMojo second = goal();
        second.execution = new MojoExecution(null, "second");
        second.packageName = "com.example.second";
        second.execute();

        assertThat(output("Power")).exists();
        assertThat(output("second/Power")).exists();
    }

    @Test
    void failsWithEveryMessageOfTheChecker() throws Exception {
        describe("a.yaml", "alpha", "Power", "u99");
        describe("b.yaml", "beta", "Thermal", "nonesuch");

        assertThatThrownBy(goal()::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("a.yaml:7:", "u99", "b.yaml:7:", "nonesuch");
    }

    @Test
    void refusesAPackageNameThatJavaWould() {
        GenerateMojo goal = goal();
        goal.packageName = "com.my-team";

        assertThatThrownBy(goal::execute).hasMessageContaining("'com.my-team' is not a Java package name");
    }

    private GenerateMojo goal() {
        GenerateMojo goal = Goals.inProject(new GenerateMojo());
        goal.sourceDirectory = base.resolve("in").toFile();
        goal.outputDirectory = base.resolve("out").toFile();
        goal.packageName = "com.example";

        return goal;
    }

    private Path output(String className) {
        return base.resolve("out/com/example/" + className + ".java");
    }

    private Path describe(String file, String mission, String packet, String type) throws IOException {
        Path path = base.resolve("in").resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, """
                apidae: 1
                name: %s
                packets:
                  %s:
                    apid: 1
                    fields:
                      - {name: level, type: %s}
                """.formatted(mission, packet, type));
    }

    @Test
    void aRunByHandAndTheBuildReplaceEachOthersClasses() throws Exception {
        GenerateMojo byHand = goal();
        byHand.execution = new MojoExecution(null, "default-cli", MojoExecution.Source.LIFECYCLE);
        String last = "None";
        for (GenerateMojo goal : List.of(goal(), byHand, goal(), byHand)) {
            describe("sat.yaml", "sat", last + "X", "u8");
            goal.execute();
            assertThat(output(last)).doesNotExist();
            last += "X";
            assertThat(output(last)).exists();
        }
    }
}
