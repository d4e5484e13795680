package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.schema.model.NumberType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The probe knows every type of number that a descriptor has, and tells each from the others. */
class ScalarTablesTest {
    /** Raw values that each type holds exactly, and so must read back. */
    private static final Map<String, String> EXAMPLES =
            Map.of("mil32", "-1=-1 0.625=0.625", "f16", "65504=65504 -0.5=-0.5", "bcd32", "12345678=12345678");

    private static final List<String> TYPES =
            List.of("u32", "i32", "f32", "mil32", "bcd32", "ubcd32", "sm32", "oc32", "bool32", "f16", "mil48");

    @TempDir
    Path folder;

    @Test
    void everyKindIsAmongThese() {
        assertThat(TYPES.stream()
                        .map(type -> NumberType.parse(type).orElseThrow().kind()))
                .contains(NumberType.Kind.values());
    }

    @Test
    void eachPassesItsOwnRow() throws IOException {
        Cli run = check(TYPES);

        assertThat(run.text()).as(run.err()).contains("12 checks passed, 0 failed");
    }

    @Test
    void eachFailsTheRowOfAnother() throws IOException {
        List<String> rows = new ArrayList<>(TYPES);
        // A flag may be read as a number, so bool32 keeps its row.
        Collections.rotate(rows.subList(0, 8), 1);

        assertThat(check(rows).text()).contains("8 failed");
    }

    private Cli check(List<String> rows) throws IOException {
        StringBuilder yaml = new StringBuilder("apidae: 1\npackets:\n  All:\n    apid: 1\n    fields:\n");
        StringBuilder table = new StringBuilder("field,position,type,examples\n");
        for (int i = 0, position = 48;
                i < TYPES.size();
                position += NumberType.parse(TYPES.get(i++)).orElseThrow().bits()) {
            yaml.append("      - {name: f" + i + ", type: " + TYPES.get(i) + "}\n");
            table.append(
                    "f" + i + "," + position + "," + rows.get(i) + "," + EXAMPLES.getOrDefault(rows.get(i), "") + "\n");
        }
        return Cli.run(
                "check",
                Files.writeString(folder.resolve("all.yaml"), yaml),
                "--table",
                Files.writeString(folder.resolve("All.csv"), table));
    }
}
