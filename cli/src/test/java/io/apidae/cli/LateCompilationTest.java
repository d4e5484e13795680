package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large mission, whose types are compiled as they are met. */
class LateCompilationTest {
    private static final int TYPES = 60;

    @TempDir
    Path folder;

    private Path schema;

    @BeforeEach
    void describe() throws IOException {
        StringBuilder text = new StringBuilder("""
apidae: 1
enums: {Mode: {0: OFF, 1: ON}}
structs:
  Head: {fields: [{name: kind, type: u16, endian: little}, {name: mode, type: u8, enum: Mode}]}
packets:
  Gain: {apid: 2, fields: [{name: g, type: u8}]}
""");
        for (int i = 0; i < TYPES; i++) {
            text.append(
                    "  P%d: {apid: 1, when: head.kind == %d, fields: [{name: head, type: Head}, {name: a, type: u8}, {name: b, value: a + %d}, {name: c, value: a * latest(Gain).g}]}\n"
                            .formatted(i, i, i));
        }
        schema = Files.writeString(folder.resolve("many.yaml"), text);
        Files.setLastModifiedTime(schema, FileTime.fromMillis(0));
    }

    private Cli decode(InputStream packets) {
        return Cli.run(
                packets,
                new ByteArrayOutputStream(),
                Map.of("APIDAE_CACHE", folder.toString()),
                "decode",
                "--input=packets",
                "--schema",
                schema,
                "-");
    }

    private static InputStream of(int type) {
        return new ByteArrayInputStream(
                Samples.join(Samples.packet(2, 0, "03"), Samples.packet(1, 0, "%02x00 01 05".formatted(type))));
    }

    private void assertDecodes(int type) {
        assertThat(decode(of(type)).text())
                .contains("\"P" + type + "\"", "\"mode\":\"ON\"},\"a\":5,\"b\":" + (5 + type) + ",\"c\":15}");
    }

    private Path additions() throws IOException {
        try (Stream<Path> entries = Files.list(folder.resolve("classes"))) {
            return entries.filter(entry -> entry.toString().endsWith(".more"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void onlyTheTypesThatComeAreCompiledAndEachOnce() throws IOException {
        assertDecodes(40);
        assertDecodes(7);
        byte[] cached = Files.readAllBytes(additions());
        assertDecodes(40);

        assertThat(additions()).hasBinaryContent(cached);
        assertThat(IntStream.range(0, TYPES)
                        .filter(type -> new String(cached, StandardCharsets.ISO_8859_1).contains("P" + type + ".java")))
                .containsExactly(7, 40);
    }

    @Test
    void damagedAdditionsAreMadeAgain() throws IOException {
        assertDecodes(40);
        byte[] cached = Files.readAllBytes(additions());
        Files.write(additions(), Arrays.copyOf(cached, cached.length - 9));
        assertDecodes(40);

        assertThat(additions()).hasBinaryContent(cached);
    }

    @Test
    void aDescriptorThatIsEditedDuringARunIsNotMixedWithTheOld() {
        assertDecodes(40);
        InputStream editing = new InputStream() {
            @Override
            public int read() throws IOException {
                Files.writeString(schema, Files.readString(schema).replace("name: a, type: u8", "name: a, type: i8"));
                return -1;
            }
        };

        assertThat(decode(new SequenceInputStream(editing, of(7))).err()).contains("changed during this run");
    }
}
