package io.apidae.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.missions.snpp.Snpp;
import io.apidae.reader.TelemetryReader;
import io.apidae.runtime.Column;
import io.apidae.runtime.PacketWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The formats from a program. The command's tests read their values back. */
class PacketOutputTest {
    private final Snpp mission = new Snpp();

    @TempDir
    Path folder;

    private void write(PacketOutput output) throws IOException {
        byte[] bytes = new byte[71 * 3];
        PacketWriter writer = mission.writer("AttitudeEphemeris");
        for (int i = 0; i < 3; i++) {
            writer.writeTo(bytes, 71 * i);
        }
        try (output) {
            TelemetryReader.of(mission).read(new ByteArrayInputStream(bytes), output);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void eachFormatWritesItsFilesAndReplacesThemOnlyWhenAsked(Format format) throws IOException {
        Path path = folder.resolve("out");
        write(format.of(mission).open(path));
        assertThat(format.of(mission).files(path).stream().filter(Files::exists))
                .singleElement()
                .matches(file -> file.toFile().length() > 100);
        assertThatThrownBy(() -> write(format.of(mission).open(path)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("out");
        write(format.of(mission).overwrite().open(path));
    }

    @Test
    void onlyTheChosenFieldsAreWritten() throws IOException {
        Column packet = mission.columns(false).stream()
                .filter(each -> each.name().equals("AttitudeEphemeris"))
                .findFirst()
                .orElseThrow();
        write(Format.CSV
                .of(mission)
                .only(List.of(packet.with(packet.children().subList(0, 1))))
                .open(folder));
        assertThat(Files.readAllLines(folder.resolve("AttitudeEphemeris.csv")))
                .hasSize(4)
                .startsWith("_apid,_sequence,time,_unconfirmed", "11,0,1958-01-01T00:00:00.000000000Z,false");
    }

    @Test
    void jsonLinesGoToAnyStream() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(Format.JSONL.of(mission).open(out));
        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .hasSize(3)
                .allMatch(line -> line.startsWith("{\"packet\":\"AttitudeEphemeris\",\"apid\":11,"));
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "PARQUET", "NPZ"})
    void aPeriodWithRowsHasItsOwnFile(Format format) throws IOException {
        Instant[] now = {Instant.parse("2024-08-16T12:00:00Z")};
        byte[] packet = new byte[71];
        mission.writer("AttitudeEphemeris").writeTo(packet, 0);
        try (PacketOutput output =
                format.of(mission).roll(Duration.ofMinutes(10), () -> now[0]).open(folder)) {
            mission.dispatcher(output).accept(packet, 0, 71);
            now[0] = now[0].plusSeconds(25 * 60);
            output.flush();
            assertThat(folder.toFile().list()).containsExactly("AttitudeEphemeris.20240816T120000Z." + format);
            mission.dispatcher(output).accept(packet, 0, 71);
        }

        assertThat(folder.toFile().list()).hasSize(2).contains("AttitudeEphemeris.20240816T122000Z." + format);
    }
}
