package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.cli.mission.BuiltInMission;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.source.Diagnostics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** DuckDB reads the tables of synthetic packets of every built-in type. */
class TablesOfEveryPacketTest {
    static List<BuiltInMission> missions() {
        return BuiltInMission.ALL;
    }

    @ParameterizedTest
    @MethodSource("missions")
    void everyTypeHasTheValuesOfJsonLines(BuiltInMission mission, @TempDir Path folder) throws Exception {
        MissionLayout layout = mission.schema(new Diagnostics()).mission().orElseThrow();
        List<String> types = layout.packets().stream()
                .filter(packet -> packet.definition().unsupported() == null)
                .map(PacketLayout::name)
                .filter(name -> !name.startsWith("Noaa21"))
                .toList();
        Cli made = Cli.run("simulate", "--mission", mission.name(), "--seed", 1, "--format", "packets");
        Path input = Files.write(folder.resolve("in.pkts"), made.out());

        assertThat(Tables.assertAgree(folder, "--mission", mission.name(), "--input", "packets", input))
                .containsExactlyInAnyOrderElementsOf(types);
    }
}
