package io.apidae.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutationTest {
    private static final Path TABLES = Path.of("src/test/resources/io/apidae/schema");
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1.5",
            "99999999999999999999",
            "[]",
            "{}",
            "[[1]]",
            "rest",
            "raw",
            "index",
            "u64",
            "bytes",
            "a.b",
            "a[0]",
            "value",
            "parts",
            "switch",
            "seek",
            "codec");

    @Test
    void aWordOutOfPlaceEndsInALayoutOrInErrorsWithTheirPlaces(@TempDir Path folder) throws IOException {
        List<String> seeds = new ArrayList<>(List.of(Files.readString(TABLES.resolve("demo.yaml"))));
        for (String table : List.of("wrong-fields.txt", "wrong-definitions.txt", "right-definitions.txt")) {
            Files.readAllLines(TABLES.resolve(table)).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.replaceAll("§| => .*", ""))
                    .map(line -> table.contains("fields") ? Loaded.packet(line) : "{apidae: 1, " + line + "}")
                    .forEach(seeds::add);
        }
        Random random = Seeds.random(1);
        for (int i = 0; i < Seeds.rounds(1_000); i++) {
            String seed = seeds.get(random.nextInt(seeds.size()));
            List<MatchResult> words = WORD.matcher(seed).results().toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            String other = random.nextBoolean()
                    ? ODD.get(random.nextInt(ODD.size()))
                    : words.get(random.nextInt(words.size())).group();
            String text = seed.substring(0, word.start()) + other + seed.substring(word.end());
            Loaded loaded = load(folder, text);
            assertThat(loaded.messages()).as(text).allMatch(message -> message.matches("(?s)m\\.yaml:\\d+:\\d+: .+"));
            assertThat(loaded.schema().mission().isEmpty())
                    .as(text)
                    .isEqualTo(loaded.messages().stream().anyMatch(message -> message.contains(": error: ")));
        }
    }

    private static Loaded load(Path folder, String text) throws IOException {
        try {
            return Loaded.of(folder, text);
        } catch (RuntimeException e) {
            throw new AssertionError(text, e);
        }
    }
}
