package io.apidae.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, § marks where the one message must point, and is no part of the descriptor. */
class MessagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "wrong-fields.txt", delimiterString = " => ", quoteCharacter = '¬')
    void aWrongFieldDrawsOneMessageAtItsPlace(String fields, String message) throws IOException {
        assertOneMessage(Loaded.packet(fields), message);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "wrong-definitions.txt", delimiterString = " => ", quoteCharacter = '¬')
    void aWrongDefinitionDrawsOneMessageAtItsPlace(String sections, String message) throws IOException {
        assertOneMessage("\n{apidae: 1, " + sections + "}", message);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "right-definitions.txt", delimiterString = " => ", quoteCharacter = '¬')
    void aRightDefinitionPassesInSilence(String sections) throws IOException {
        assertThat(Loaded.of(folder, "{apidae: 1, " + sections + "}").messages())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name:a|type: u8|put a space after",
                "name: a|type:u8|put a space after",
                "name: a|doc: “Mode: safe”|curly quote"
            })
    void aSlipThatIsNoYamlNamesItsMend(String first, String second, String mend) throws IOException {
        String yaml =
                "apidae: 1\npackets:\n  P:\n    apid: 1\n    fields:\n      - " + first + "\n        " + second + "\n";
        assertThat(Loaded.of(folder, yaml).messages())
                .singleElement()
                .asString()
                .contains(mend);
    }

    @Test
    void tellsAllErrorsInOneRunInTheOrderOfTheFile() throws IOException {
        List<String> messages = Loaded.of(folder, """
                apidae: 1
                include: [gone.yaml]
                packets:
                  P:
                    apid: 1
                    fields:
                      - {name: a, type: u16, cuont: 5}
                      - {name: b, type: u8, byte: 6}
                      - {name: c, type: FromTheMissingFile}
                      - {name: a, type: u8}
                """).messages();
        assertThat(messages)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("m.yaml:2:11: error: cannot find 'gone.yaml'"),
                        second -> assertThat(second)
                                .isEqualTo("m.yaml:7:30: error: unknown key 'cuont'; did you mean 'count'?"),
                        third -> assertThat(third)
                                .isEqualTo(
                                        "m.yaml:8:9: error: 'b' is declared at byte 6, but the fields before it end at byte 16"),
                        fourth -> assertThat(fourth).startsWith("m.yaml:10:9: error: duplicate field 'a'"));
    }

    private void assertOneMessage(String marked, String message) throws IOException {
        int column = marked.indexOf('§') - marked.indexOf('\n');
        Loaded loaded = Loaded.of(folder, marked.replace("§", ""));
        assertThat(loaded.messages())
                .singleElement()
                .asString()
                .startsWith("m.yaml:2:" + column + ": ")
                .contains(message);
        assertThat(loaded.schema().mission().isPresent()).isEqualTo(message.startsWith("warning"));
    }
}
