package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the promise that stored descriptors decode alike. If it fails, mend the code, never the stored files. */
class StoredDescriptorsTest {
    private static final Path FOLDER = Path.of("src/test/stored/v1");

    /** Keys that say where a row came from, which the older files lack. */
    private static final List<String> ORIGIN = List.of("spacecraft", "channel", "replay");

    /** Enough for the last digits of a logarithm or an arctangent, which vary between libraries. */
    private static final double TOLERANCE = 1e-13;

    static List<Path> descriptors() throws IOException {
        return filesEndingIn(".yaml");
    }

    static List<Path> inputs() throws IOException {
        return filesEndingIn(".hex");
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void aStoredDescriptorDecodesAsItAlwaysDid(Path input) throws IOException {
        List<String> lines = Files.readAllLines(input);
        Object[] call = Stream.of(("decode" + lines.get(0).substring(1) + " -").split(" "))
                .map(word -> word.endsWith(".yaml") ? FOLDER.resolve(word).toString() : word)
                .toArray();
        Cli run = Cli.pipe(HexFormat.of().parseHex(String.join("", lines.subList(1, lines.size()))), call);

        List<String> expected = Files.readAllLines(Path.of(input.toString().replace(".hex", ".jsonl")));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.lines()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            ObjectNode found = (ObjectNode) Cli.json(run.lines().get(i));
            found.remove("reason"); // Its wording may improve.
            JsonNode stored = Cli.json(expected.get(i));
            found.remove(ORIGIN.stream().filter(key -> !stored.has(key)).toList());
            assertAlike(input + ":" + (i + 1) + " ", found, stored);
        }
    }

    @Test
    void everyKeyOfTheLanguageIsInAStoredDescriptor() throws IOException {
        Set<String> keys = new TreeSet<>();
        Cli.json(Files.readString(Path.of("../docs/apidae.schema.json")))
                .findValues("properties")
                .forEach(properties -> properties.fieldNames().forEachRemaining(keys::add));
        assertThat(keys).contains("apidae", "insert_zone");
        for (Path descriptor : descriptors()) {
            String text = Files.readString(descriptor);
            keys.removeIf(key -> text.matches("(?s).*\\b" + key + ":.*"));
        }
        assertThat(keys).as("keys that need a new descriptor in cli/%s", FOLDER).isEmpty();
    }

    private static void assertAlike(String place, JsonNode found, JsonNode expected) {
        if (expected.isDouble() && found.isDouble()) {
            double value = expected.doubleValue();
            assertThat(found.doubleValue()).as(place).isCloseTo(value, within(Math.abs(value) * TOLERANCE));
        } else if (expected.isObject()) {
            assertThat(namesOf(found)).as(place + found).isEqualTo(namesOf(expected));
            namesOf(expected).forEach(name -> assertAlike(place + "/" + name, found.get(name), expected.get(name)));
        } else {
            assertThat(found).as(place).isEqualTo(expected);
        }
    }

    private static List<String> namesOf(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    private static List<Path> filesEndingIn(String extension) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
