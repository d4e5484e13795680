package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Descriptors that come from jars and from built-in missions, and source for other builds. */
class SharingTest {
    private static final String USER =
            "apidae: 1\nname: sat\ninclude: [com/acme/header.yaml]\npackets: {P: {apid: 1, fields: [{name: h, type: Header}]}}";

    @TempDir
    Path folder;

    private Path jar(String factor) throws IOException {
        Path jar = folder.resolve("shared.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("com/acme/header.yaml"));
            out.write("apidae: 1\ninclude: [../parts/part.yaml]\nstructs: {Header: {fields: [{name: p, type: Part}]}}"
                    .getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry("com/parts/part.yaml"));
            out.write(("apidae: 1\nstructs: {Part: {fields: [{name: x, type: u8, formula: raw * " + factor + "}]}}")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    @Test
    void anIncludeReachesIntoAJarAndFollowsItsChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("sat.yaml"), USER);
        for (int factor : new int[] {2, 2, 3}) {
            assertThat(Cli.pipe(
                                    Samples.packet(1, 0, "05"),
                                    "decode",
                                    "--schema",
                                    file,
                                    "--include-path",
                                    jar("" + factor),
                                    "-")
                            .text())
                    .contains("{\"x\":" + 5.0 * factor + "}");
        }
        assertThat(Cli.run("check", file, "--include-path", jar("oops")).err()).contains("com/parts/part.yaml:2:");
        assertThat(Cli.run("check", file).err()).contains("sat.yaml:3:", "cannot find 'com/acme/header.yaml'");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onePacketIsAddedToABuiltInMission(boolean byInclude) throws IOException {
        Path file = Files.writeString(
                folder.resolve("extra.yaml"),
                "apidae: 1\n" + (byInclude ? "include: [snpp]\n" : "")
                        + "packets: {Extra: {apid: 2000, fields: [{name: x, type: u8}]}}");
        byte[] packets = Samples.join(
                Cli.run("simulate", "--mission=snpp", "--seed=1", "--apid=11").out(), Samples.packet(2000, 0, "07"));
        Cli run = Cli.pipe(
                packets,
                Stream.of("decode", byInclude ? "--strict" : "--mission=snpp", "--schema", file, "-")
                        .toArray());
        assertThat(run.lines().subList(0, 10))
                .isEqualTo(Cli.pipe(packets, "decode", "--mission=snpp", "-")
                        .lines()
                        .subList(0, 10));
        assertThat(run.lines().get(10)).contains("\"Extra\"", "{\"x\":7}");
    }

    @Test
    void generateWritesSourceAndRemovesOnlyItsOwn() throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("in/my-sat")).resolve("sat.yaml"), USER);
        Path out = folder.resolve("out");
        assertThat(Cli.run(
                                "generate",
                                folder.resolve("in"),
                                "--package=com.example",
                                "--out",
                                out,
                                "--writers",
                                "--include-path",
                                jar("2"))
                        .status())
                .isZero();
        assertThat(out.resolve("com/example/my_sat/PWriter.java")).content().contains("package com.example.my_sat;");
        Path mine = Files.writeString(out.resolve("com/example/Mine.java"), "mine");
        assertThat(Cli.run("generate", file, "--package=com.example", "--out", out, "--include-path", jar("2"))
                        .status())
                .isZero();
        assertThat(out.resolve("com/example/P.java")).exists();
        assertThat(out.resolve("com/example/my_sat")).doesNotExist();
        assertThat(mine).hasContent("mine");
        assertThat(Cli.run("generate", file, "--package=com.my-team", "--out", out)
                        .err())
                .contains("not a Java package name");
    }
}
