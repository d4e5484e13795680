package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleCalibrationTest {
    @Test
    void simulatedAtmsHasTemperaturesAndAnAgeOfZeroTakesThemAwayWithOneWarning(@TempDir Path folder) {
        Path file = folder.resolve("snpp.pkts");
        assertThat(Cli.run("simulate", "--mission", "snpp", "--seed", 1, "--out", file)
                        .status())
                .isZero();

        Cli fresh = Cli.run("decode", "--mission", "snpp", file);
        assertThat(temperatures(fresh)).hasSize(10).allMatch(JsonNode::isDouble);
        assertThat(fresh.err()).doesNotContain("the latest");

        Cli stale = Cli.run("decode", "--mission", "snpp", "--set", "atms_max_age=0", file);
        assertThat(temperatures(stale)).hasSize(10).noneMatch(JsonNode::isNumber);
        assertThat(stale.err()).containsOnlyOnce("the latest AtmsCalibration was too old for 20 packets");
    }

    private static List<JsonNode> temperatures(Cli run) {
        return run.lines().stream()
                .map(Cli::json)
                .filter(row -> row.path("packet").asText().equals("AtmsHealth"))
                .map(row -> row.at("/fields/k_rfe_temperature"))
                .toList();
    }
}
