package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassCacheTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

    @TempDir
    Path folder;

    private Path cache;

    @BeforeEach
    void describe() throws IOException {
        cache = folder.resolve("cache");
        Files.writeString(folder.resolve("sat.yaml"), """
                apidae: 1
                name: sat
                include: [parts.yaml]
                packets:
                  Level: {apid: 1, fields: [{name: part, type: Part}]}
                """);
        describePart("u8");
    }

    @Test
    void aSecondRunUsesTheEntryUntilAnIncludedFileChanges() throws IOException {
        assertThat(decode().text()).contains("\"x\":255");
        Files.setLastModifiedTime(entry(), LONG_AGO);

        assertThat(decode().text()).contains("\"x\":255");
        assertThat(Files.getLastModifiedTime(entry())).isEqualTo(LONG_AGO);

        describePart("i8");
        assertThat(decode().text()).contains("\"x\":-1");
    }

    @Test
    void aCorruptEntryIsReplaced() throws IOException {
        decode();
        byte[] good = Files.readAllBytes(entry());
        byte[] flipped = good.clone();
        flipped[good.length / 2] ^= 1;

        for (byte[] corrupt : List.of(flipped, new byte[0])) {
            Files.write(entry(), corrupt);
            assertThat(decode().text()).contains("\"x\":255");
            assertThat(entry()).hasBinaryContent(good);
        }
    }

    @Test
    void theFolderIsPrivateAndIsNotUsedOnceOthersCanWriteToIt() throws IOException {
        decode();
        Path classes = entry().getParent();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(classes)))
                .isEqualTo("rwx------");

        Files.setPosixFilePermissions(classes, PosixFilePermissions.fromString("rwxrwxrwx"));
        Cli cli = decode();
        assertThat(cli.err()).contains("not using the cache");
        assertThat(cli.text()).contains("\"x\":255");
    }

    @Test
    void aFolderThatCannotBeMadeCostsOnlyTime() throws IOException {
        Files.writeString(cache, "a file");
        Cli cli = decode();

        assertThat(cli.err()).contains("not using the cache");
        assertThat(cli.text()).contains("\"x\":255");
    }

    @Test
    void twoRunsAtOnceLeaveOneEntry() throws IOException {
        CompletableFuture<Cli> other = CompletableFuture.supplyAsync(this::decode);

        assertThat(List.of(decode(), other.join())).allSatisfy(cli -> {
            assertThat(cli.text()).contains("\"x\":255");
            assertThat(cli.err()).doesNotContain("cache");
        });
        assertThat(entry()).isNotEmptyFile();
    }

    private void describePart(String type) throws IOException {
        Path part = Files.writeString(folder.resolve("parts.yaml"), """
                apidae: 1
                name: parts
                structs:
                  Part: {fields: [{name: x, type: %s}]}
                """.formatted(type));
        Files.setLastModifiedTime(part, LONG_AGO);
    }

    private Path entry() throws IOException {
        try (Stream<Path> entries = Files.list(cache.resolve("classes"))) {
            List<Path> all = entries.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    private Cli decode() {
        return Cli.run(
                new ByteArrayInputStream(Samples.packet(1, 0, "ff")),
                new ByteArrayOutputStream(),
                Map.of("APIDAE_CACHE", cache.toString()),
                "decode",
                "--schema",
                folder.resolve("sat.yaml"),
                "-");
    }

    @Test
    void aLeftOutContainerIsToldOfOnEveryRunAndFailsAStrictOne(@TempDir Path sources) throws IOException {
        Path file = Files.writeString(sources.resolve("sat.xml"), """
        <SpaceSystem name="Sat"><TelemetryMetaData><ContainerSet>
          <SequenceContainer name="One"><EntryList><StreamSegmentEntry/></EntryList></SequenceContainer>
        </ContainerSet></TelemetryMetaData></SpaceSystem>""");
        byte[] packet = Samples.packet(1, 0, "01");
        for (int i = 0; i < 2; i++) {
            assertThat(Cli.pipe(packet, "decode", "--schema", file, "--root=One", "-")
                            .err())
                    .contains("warning: container 'One' is left out");
        }
        assertThat(Cli.pipe(packet, "decode", "--schema", file, "--root=One", "--strict-xtce", "-")
                        .status())
                .isEqualTo(2);
    }
}
