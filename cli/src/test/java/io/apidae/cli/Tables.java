package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks that DuckDB and NumPy find in the tables the values that JSON Lines has. */
final class Tables {
    private static final String CSV = "select * from read_csv(FILE, header = true, all_varchar = true, delim = ',',"
            + " quote = '\"', escape = '\"', allow_quoted_nulls = false, strict_mode = true)";

    /** Starting Python for each of a mission's hundred types would add little. */
    private static final int MOST_ARCHIVES = 16;

    private Tables() {}

    static Cli decode(List<?> args, Object... more) {
        return Cli.run(Stream.of(List.of("decode"), List.of(more), args)
                .flatMap(List::stream)
                .toArray());
    }

    static List<String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Decodes in every format, and returns the names of the tables. */
    static Set<String> assertAgree(Path folder, Object... args) throws IOException, SQLException {
        Cli json = decode(List.of(args));
        Map<String, List<ObjectNode>> expected = new TreeMap<>();
        for (String text : json.lines()) {
            JsonNode line = Cli.json(text);
            String name = line.has("fields") ? line.get("packet").asText() : "rejected";
            expected.computeIfAbsent(name, key -> new ArrayList<>()).add(row(line));
        }
        assertThat(expected).as(json.err()).isNotEmpty();
        for (String format : List.of("csv", "parquet", "npz")) {
            Cli run = decode(List.of(args), "--format", format, "--out", folder.resolve(format));
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(files(folder.resolve(format))).hasSameSizeAs(expected.keySet());
        }
        int numpy = 0;
        for (Map.Entry<String, List<ObjectNode>> table : expected.entrySet()) {
            String stem = Map.of("../Text", "packet____Text", "Rejected", "Rejected-2")
                    .getOrDefault(table.getKey(), table.getKey());
            List<ObjectNode> rows = table.getValue();
            var parquet =
                    Duck.query("select * from read_parquet(FILE)", folder.resolve("parquet/" + stem + ".parquet"));
            if (numpy++ < MOST_ARCHIVES) {
                NumPy.compare(folder.resolve("npz/" + stem + ".npz"), rows);
            }
            var csv = Duck.query(CSV, folder.resolve("csv/" + stem + ".csv"));
            assertThat(List.of(parquet.size(), csv.size())).as(stem).containsOnly(rows.size());
            for (int i = 0; i < rows.size(); i++) {
                compare(stem + ".parquet row " + i, rows.get(i), parquet.get(i));
                Map<String, Object> cells = new HashMap<>();
                csv.get(i).forEach((heading, cell) -> cells.put(unescape(heading), cell));
                for (Map.Entry<String, JsonNode> field : rows.get(i).properties()) {
                    takeCells(field.getKey(), field.getValue(), cells);
                }
                cells.values().removeIf(Objects::isNull);
                assertThat(cells).as("cells that JSON lacks in " + stem).isEmpty();
            }
        }
        return expected.keySet();
    }

    private static ObjectNode row(JsonNode line) {
        ObjectNode row = JsonNodeFactory.instance.objectNode();
        row.set(line.path("fields").has("_APID") ? "__apid" : "_apid", line.get("apid"));
        row.set("_sequence", line.get("sequence"));
        row.set("_record", line.get("record"));
        row.set("_spacecraft", line.get("spacecraft"));
        row.set("_channel", line.get("channel"));
        if (line.has("spacecraft")) {
            row.put("_replay", line.has("replay"));
        }
        row.put("_unconfirmed", line.has("unconfirmed"));
        if (line.has("fields")) {
            row.setAll((ObjectNode) line.get("fields"));
        } else {
            Stream.of("packet", "status", "reason", "data").forEach(key -> row.set(key, line.get(key)));
        }
        return row;
    }

    private static void compare(String place, JsonNode json, Object value) {
        if (value instanceof Map<?, ?> struct && json.isObject()) {
            json.fieldNames().forEachRemaining(name -> compare(name, json.get(name), struct.get(name)));
            struct.forEach((name, field) -> check(json.has((String) name) || field == null, place, json, name));
        } else if (value instanceof List<?> list && json.isArray() && json.size() == list.size()) {
            for (int i = 0; i < list.size(); i++) {
                compare(place, json.get(i), list.get(i));
            }
        } else {
            check(isSame(json, value), place, json, value);
        }
    }

    private static boolean isSame(JsonNode json, Object value) {
        if (value == null) {
            return json.isNull() || (json.isObject() && json.isEmpty());
        } else if (value instanceof Float || value instanceof Double) {
            double real = ((Number) value).doubleValue();
            return json.isNull() ? !Double.isFinite(real) : json.isDouble() && json.doubleValue() == real;
        } else if (value instanceof OffsetDateTime time) {
            // Instant, like Parquet, repeats 23:59:59 for a leap second. DuckDB cuts to microseconds, towards 1970.
            return Math.abs(ChronoUnit.MICROS.between(
                            Instant.parse(json.asText()).truncatedTo(ChronoUnit.MICROS), time.toInstant()))
                    <= (time.getYear() < 1970 ? 1 : 0);
        }
        return json.isValueNode() && !json.isNull() && json.asText().equals(value.toString());
    }

    private static void takeCells(String path, JsonNode json, Map<String, Object> cells) {
        if (json.isObject()) {
            json.properties().forEach(field -> takeCells(path + "." + field.getKey(), field.getValue(), cells));
        } else if (json.isArray() && !cells.containsKey(path) && !json.isEmpty()) {
            for (int i = 0; i < json.size(); i++) {
                takeCells(path + "[" + i + "]", json.get(i), cells);
            }
        } else {
            String cell = (String) cells.remove(path);
            boolean same = cell == null
                    ? json.isNull()
                    : json.isTextual() ? json.asText().equals(unescape(cell)) : json.equals(Cli.json(cell));
            check(same, path, json, cell);
        }
    }

    private static String unescape(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    private static void check(boolean same, String place, JsonNode json, Object value) {
        if (!same) {
            throw new AssertionError(place + ": JSON Lines has " + json + ", but the table has " + value);
        }
    }
}
