package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTableTest {
    private static final Path ROOT = Path.of(System.getProperty("apidae.root"));

    @TempDir
    Path folder;

    @Test
    void theTutorialsSlipIsFoundAsItSaysAndItsMendPasses() throws IOException {
        String tutorial = Files.readString(ROOT.resolve("docs/tutorial.md"));
        String yaml = block(tutorial, "yaml");
        Path descriptor = Files.writeString(folder.resolve("cubesat.yaml"), yaml);
        Path table = Files.writeString(folder.resolve("Wheel.csv"), block(tutorial, "csv"));

        Cli failed = Cli.run("check", descriptor, "--table", table);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.lines()).hasSize(2);
        assertThat(tutorial).contains(failed.text().replace(table.toString(), "src/test/tables/Wheel.csv"));

        Files.writeString(descriptor, yaml.replace("type: i16,", "type: i16, endian: little,"));
        Cli passed = Cli.run("check", descriptor, "--table", table);
        assertThat(passed.status()).isZero();
        assertThat(passed.text()).contains("6 checks passed, 0 failed");
    }

    @Test
    void uncoveredBitsOfABuiltInMissionAreReportedWithoutFailing() throws IOException {
        Path table =
                Files.writeString(folder.resolve("part.csv"), "# size: 62\nfield,byte,type\ncounts[0..21],18,u16\n");

        Cli cli = Cli.run("check", "--mission", "snpp", "--table", table, "--packet", "AtmsScience");
        assertThat(cli.status()).isZero();
        assertThat(cli.text()).contains("uncovered: 96 bits from byte 6", "2 checks passed");
    }

    @Test
    void aTableThatCannotBeReadIsAWrongCall() {
        Cli cli = Cli.run("check", "--mission", "snpp", "--table", folder.resolve("absent.csv"));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("absent.csv: error: no such file");
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
