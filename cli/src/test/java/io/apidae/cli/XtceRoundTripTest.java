package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.apidae.testing.Seeds;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A descriptor, and its export read back, decode the same values. */
class XtceRoundTripTest {
    /** Parameters of the export that are no fields of the descriptor. */
    private static final Pattern ADDED = Pattern.compile(
            "(.*_)?spare(_\\d+)?|select_.*|.*_count|packet_(version|type|data_length)|secondary_header|apid|sequence(_flags)?");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"sayable.yaml, 1 2 21 3 4 5 6 7 8 9 10 11 12 13 14", "rare.yaml, 1"})
    void randomPacketsDecodeAlike(String name, String apids) {
        Path yaml = XtceExportTest.DESCRIPTORS.resolve(name);
        Path xtce = folder.resolve("export.xml");
        assertThat(Cli.run("convert", yaml, "--out", xtce).status()).isZero();
        byte[] packets = randomPackets(apids);
        Map<String, String> faults = new TreeMap<>();
        Set<String> goodApids = new HashSet<>();

        for (String mode : List.of("--format=jsonl", "--raw")) {
            List<String> before = decode(packets, mode, yaml);
            List<String> after = decode(packets, mode, xtce);
            assertThat(after).hasSameSizeAs(before);
            for (int i = 0; i < before.size(); i++) {
                JsonNode expected = Cli.json(before.get(i));
                if (expected.get("status").asText().equals("ok")) {
                    goodApids.add(expected.get("apid").asText());
                    Map<String, List<String>> wanted = values(expected);
                    Map<String, List<String>> found = values(Cli.json(after.get(i)));
                    if (mode.equals("--raw")) {
                        // A time code has no raw form, while the export's count has.
                        List.of("gps", "tai")
                                .forEach(time -> List.of(wanted, found).forEach(each -> each.remove(time)));
                    }
                    if (!wanted.equals(found)) {
                        faults.putIfAbsent(expected.get("packet").asText(), before.get(i) + "\n" + after.get(i) + "\n");
                    }
                }
            }
        }

        assertThat(goodApids).containsExactlyInAnyOrder(apids.split(" ", -1));
        assertThat(faults).isEmpty();
    }

    @Test
    void realAttitudePacketsDecodeAlike() {
        Path packets = Path.of(System.getProperty("apidae.data", ""), "snpp/noaa20-apid11.pkts");
        assumeTrue(Files.exists(packets), "no outside data");
        Path xtce = folder.resolve("snpp.xml");
        assertThat(Cli.run("convert", "--mission", "snpp", "--out", xtce).status())
                .isZero();

        List<String> before = Cli.run("decode", "--mission", "snpp", packets).lines();
        Cli run = Cli.run("decode", "--schema", xtce, "--input", "packets", packets);
        List<String> after = run.lines();

        assertThat(after).as(run.err()).hasSize(7200).hasSameSizeAs(before);
        for (int i = 0; i < before.size(); i++) {
            assertThat(withTimes(values(Cli.json(after.get(i))))).isEqualTo(withTimes(values(Cli.json(before.get(i)))));
        }
    }

    /** Spells the counters of each day-segmented time as the time that they stand for. */
    private static Map<String, List<String>> withTimes(Map<String, List<String>> values) {
        for (String key : List.copyOf(values.keySet())) {
            if (key.endsWith("_days")) {
                String time = key.substring(0, key.length() - "_days".length());
                Instant instant = Instant.parse("1958-01-01T00:00:00Z")
                        .plusSeconds(86_400 * take(values, key))
                        .plusMillis(take(values, time + "_millis"))
                        .plusNanos(1000 * take(values, time + "_micros"));
                values.put(time, List.of(instant.toString()));
            }
        }
        values.replaceAll((key, list) -> list.stream()
                .map(each -> each.matches("\\d{4}-.*Z") ? Instant.parse(each).toString() : each)
                .toList());
        return values;
    }

    private static long take(Map<String, List<String>> values, String key) {
        return Long.parseLong(Objects.requireNonNull(values.remove(key)).get(0));
    }

    private static List<String> decode(byte[] packets, String mode, Path schema) {
        Cli run = Cli.pipe(packets, "decode", "--schema", schema, "--input", "packets", mode, "-");
        assertThat(run.status()).as(run.err()).isZero();
        return run.lines();
    }

    /** Lists values by their paths, spelled as the export spells those of a struct written field by field. */
    private static Map<String, List<String>> values(JsonNode line) {
        Map<String, List<String>> values = new TreeMap<>();
        collect("", line.path("fields"), values);
        values.keySet().removeIf(ADDED.asMatchPredicate());
        values.put("(packet)", List.of(line.get("packet").asText()));
        return values;
    }

    private static void collect(String path, JsonNode node, Map<String, List<String>> values) {
        if (node.isObject()) {
            node.properties().forEach(each -> collect(join(path, each.getKey()), each.getValue(), values));
        } else if (node.isArray()) {
            node.forEach(each -> collect(path, each, values));
        } else {
            values.computeIfAbsent(path.replaceAll("[.\\[\\] ]", "_"), key -> new ArrayList<>())
                    .add(node.asText());
        }
    }

    /** The parameters of a repeated container already bear its name. */
    private static String join(String path, String name) {
        return path.isEmpty() || name.startsWith(path + "_") ? name : path + "_" + name;
    }

    private static byte[] randomPackets(String apids) {
        Random random = Seeds.random(4);
        ByteBuffer out = ByteBuffer.allocate(Seeds.rounds(1 << 20));
        for (String apid : apids.split(" ", -1)) {
            for (int i = 0; i < Seeds.rounds(1000); i++) {
                int size = 1 + random.nextInt(40);
                out.putShort(Short.parseShort(apid))
                        .putShort((short) (0xC000 | (i & 0x3FFF)))
                        .putShort((short) (size - 1));
                for (int j = 0; j < size; j++) {
                    out.put((byte) random.nextInt(random.nextBoolean() ? 4 : 256));
                }
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
