package io.apidae.schema.yaml;

import io.apidae.schema.model.Notes;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import io.apidae.schema.source.Typography;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A YAML map whose keys are words of the format. */
final class Keys {
    private static final List<String> TELLING_KEYS =
            List.of("name", "type", "spare", "splice", "switch", "require", "fields", "parts", "codec");

    private final Value map;
    private final Map<String, Value.Entry> entries = new LinkedHashMap<>();
    private boolean incomplete;

    Keys(Value map) {
        this.map = map;
        for (Value.Entry entry : map.entries()) {
            Value.Entry earlier = entries.putIfAbsent(entry.key().text().toLowerCase(Locale.ROOT), entry);
            if (earlier != null) {
                entry.key()
                        .error("the key '" + entry.key().text() + "' is given twice; it is also at line "
                                + earlier.key().place().line());
            }
        }
    }

    /** Reports each key that a section does not have. A misspelt one then stands for the key meant; others are ignored. */
    Keys as(Section section) {
        for (String key : List.copyOf(entries.keySet())) {
            if (!section.keys().contains(key)) {
                Value.Entry entry = Objects.requireNonNull(entries.remove(key));
                Optional<String> foreign = ForeignKeys.hint(key, section);
                entry.key()
                        .errorOnce(foreign.map(
                                        hint -> "unknown key '" + entry.key().text() + "'" + hint)
                                .orElseGet(() -> unknown(entry, section)));
                if (foreign.isPresent()) {
                    ForeignKeys.standIn(key, section).ifPresent(meant -> entries.putIfAbsent(meant, entry));
                } else if (!(section.isItem() && Section.isKeyOfSomeItem(key))
                        && !entry.value().isBlank()) {
                    Spelling.closest(key, section.keys()).ifPresent(meant -> entries.putIfAbsent(meant, entry));
                }
            }
        }
        return this;
    }

    /** Reports and mends slips in the keys that say what kind of item this is, which are read before its section is known. */
    Keys asItem() {
        for (String key : List.copyOf(entries.keySet())) {
            if (!Section.isKeyOfSomeItem(key)) {
                Spelling.closest(key, Section.itemKeys())
                        .filter(meant -> TELLING_KEYS.contains(meant) && !has(meant))
                        .ifPresent(meant -> {
                            Value.Entry entry = Objects.requireNonNull(entries.remove(key));
                            entry.key()
                                    .error("unknown key '" + entry.key().text() + "'; did you mean '" + meant + "'?");
                            entries.put(meant, entry);
                        });
            }
        }
        return this;
    }

    /** Returns whether a key was found missing, or one of these has a wrong value, so that a stand-in was read. */
    boolean isFaulty(String... keys) {
        return incomplete
                || Arrays.stream(keys).flatMap(key -> get(key).stream()).anyMatch(Value::isFaulty);
    }

    private static String unknown(Value.Entry entry, Section section) {
        String key = entry.key().text();
        if (!Typography.hint(key).isEmpty()) {
            return "unknown key '" + key + "'" + Typography.hint(key);
        }
        if (key.contains(":")) {
            return "unknown key '" + key + "'; put a space after the colon";
        }
        if (entry.value().isBlank() && Spelling.hint(key, section.keys()).isEmpty()) {
            return "unknown key '" + key + "'; inside { }, a comma ends a value: write decimals with a point, and put"
                    + " text that holds a comma in quotes";
        }
        boolean elsewhere = section.isItem() && Section.isKeyOfSomeItem(key);
        return elsewhere
                ? "the key '" + key + "' does not apply to " + section.description()
                : "unknown key '" + key + "'" + Spelling.hintOrList(key, section.keys());
    }

    Place place() {
        return map.place();
    }

    void error(String message) {
        map.error(message);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    Optional<Value> get(String key) {
        return Optional.ofNullable(entries.get(key)).map(Value.Entry::value);
    }

    /** Returns a key's value, or nothing after reporting that it is missing. */
    Optional<Value> require(String key) {
        incomplete |= !has(key);
        if (!has(key) && (map.isMap() || map.isBlank())) {
            map.error("the key '" + key + "' is missing");
        }
        return get(key);
    }

    /** Reports a key that needs another beside it. */
    void needs(String key, String other) {
        if (!has(other)) {
            get(key).ifPresent(value -> value.error("'" + key + "' goes with '" + other + "', which is missing"));
        }
    }

    /** Reports keys that exclude one another. */
    void atMostOneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.size() > 1) {
            get(given.get(1))
                    .orElseThrow()
                    .error("'" + given.get(0) + "' and '" + given.get(1) + "' exclude each other");
        }
    }

    String text(String key) {
        return get(key).map(Value::text).orElse("");
    }

    boolean flag(String key) {
        return get(key).map(Value::flag).orElse(false);
    }

    int integer(String key, int lowest, int highest, int otherwise) {
        return get(key).map(value -> value.integer(lowest, highest)).orElse(otherwise);
    }

    /** Returns one of some words; the first is the default. */
    String oneOf(String key, String... words) {
        return get(key).map(value -> value.oneOf(words)).orElse(words[0]);
    }

    @Nullable
    Text expression(String key) {
        return get(key).map(Value::expression).orElse(null);
    }

    @Nullable
    Text reference(String key) {
        return get(key).map(Value::reference).orElse(null);
    }

    /** Takes a key out, so that nothing else reads it. */
    Optional<Value> take(String key) {
        return Optional.ofNullable(entries.remove(key)).map(Value.Entry::value);
    }

    @Nullable
    ByteOrder endian() {
        return get("endian").map(Value::byteOrder).orElse(null);
    }

    Notes notes() {
        return new Notes(text("doc"), text("source"));
    }

    /** Reads each entry of a map of definitions, given the name's node and the definition's. */
    <T> List<T> each(String key, BiFunction<Value, Value, T> reader) {
        return get(key).stream()
                .flatMap(value -> value.entriesAsWritten().stream())
                .map(entry -> reader.apply(entry.key(), entry.value()))
                .toList();
    }
}
