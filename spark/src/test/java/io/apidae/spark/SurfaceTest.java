package io.apidae.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.spark.options.Options;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the promise that released jobs keep working. Names here may be added to, and never changed. */
class SurfaceTest {
    @Test
    void theOptionsOnlyGrow() {
        String names =
                "mission schema missionClass root strictXtce includePath link leapSeconds input framing skip prefix suffix"
                        + " align anyVersion dedupe packet raw times strict splitSize leadIn path paths pathGlobFilter"
                        + " ignoreCorruptFiles maxFilesPerTrigger set";
        assertThat(names.split(" ", -1))
                .allSatisfy(name ->
                        assertThat(new Options(Map.of(name, "a=b")).text(name)).isEqualTo("a=b"));
    }

    @Test
    void theColumnsKeepTheirNamesAndTypes() {
        assertThat(columns("snpp", "AttitudeEphemeris"))
                .contains(
                        "_apid int",
                        "_sequence int",
                        "time timestamp",
                        "spacecraft smallint",
                        "position array<float>",
                        "_spacecraft int",
                        "_channel smallint",
                        "_replay boolean",
                        "_unconfirmed boolean",
                        "_file string",
                        "_offset bigint");
        assertThat(columns("snpp", "rejected"))
                .contains("packet string", "status string", "reason string", "data binary");
    }

    @Test
    void everyMissionOfTheCommandIsATable() throws Exception {
        assertThat(Command.run("missions").lines().filter(line -> !line.startsWith(" ")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(columns(line.substring(0, line.indexOf(':')), "rejected"))
                        .isNotEmpty());
    }

    private static List<String> columns(String mission, String packet) {
        return Stream.of(Local.read("mission", mission, "packet", packet)
                        .load("archive")
                        .schema()
                        .fields())
                .map(field -> field.name() + " " + field.dataType().simpleString())
                .toList();
    }
}
