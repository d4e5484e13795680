package io.apidae.cli.simulate;

import io.apidae.reader.message.Words;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.time.Epoch;
import io.apidae.runtime.time.LeapSeconds;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.source.Spelling;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Gives a writer the fields of one JSON object, and refuses any that is missing, unknown or out of range. */
final class JsonFieldSource implements FieldSource {
    private static final BigInteger LARGEST_U64 = BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE);
    private static final Epoch UNIX = Epoch.parse("unix");

    /** An open object, with the keys that have been asked for, or an open array. */
    private static final class Level {
        final String path;
        Map<String, Object> object = Map.of();
        final Set<String> taken = new HashSet<>();

        @Nullable
        List<?> array;

        int index = -1;

        Level(String path) {
            this.path = path;
        }
    }

    private final Members members;
    private final LeapSeconds leapSeconds;
    private final boolean sizesAreSure;
    private final Deque<Level> levels = new ArrayDeque<>();
    private final ByteRun run = new ByteRun();
    private StructScope scope;

    /**
     * Opens an object. Its fields in the primary header must have been taken out.
     *
     * @param sizesAreSure false if the sizes that the writer calls for may depend on a length that it does not know yet
     */
    JsonFieldSource(
            String path,
            Map<String, Object> fields,
            StructLayout struct,
            boolean sizesAreSure,
            Members members,
            LeapSeconds leapSeconds) {
        this.members = members;
        this.leapSeconds = leapSeconds;
        this.sizesAreSure = sizesAreSure;
        this.scope = new StructScope(struct, null);
        open(path, fields);
    }

    /** Checks that the outermost object holds nothing more. */
    void finish() {
        close();
    }

    @Override
    public void beginStruct(String name) {
        Map<String, Object> object = JsonTree.object(take(name), path(name));
        scope = scope.enter(members.get(scope, name));
        open(path(name).get(), object);
    }

    @Override
    public void endStruct() {
        close();
        scope = scope.leave();
    }

    @Override
    public int beginArray(String name, int count) {
        Object value = take(name);
        if (!(value instanceof List<?> array)) {
            throw JsonTree.wrong(value, path(name), "an array");
        }
        checkSize(name, array.size(), count, "element");
        Level level = new Level(path(name).get());
        level.array = array;
        levels.push(level);
        return array.size();
    }

    @Override
    public void endArray() {
        levels.pop();
    }

    @Override
    public long integer(String name, long min, long max) {
        return JsonTree.integer(take(name), path(name), min, max);
    }

    @Override
    public long unsigned64(String name) {
        return JsonTree.integer(take(name), path(name), BigInteger.ZERO, LARGEST_U64);
    }

    @Override
    public boolean bool(String name) {
        return integer(name, 0, 1) != 0;
    }

    @Override
    public float float32(String name) {
        return (float) real(name, Float::parseFloat);
    }

    @Override
    public double float64(String name) {
        return real(name, Double::parseDouble);
    }

    @Override
    public UtcTime time(String name) {
        Object value = take(name);
        try {
            // Instant reads 23:59:60 as 23:59:59, and a day's 86,401st second is how a code says it.
            String text = value instanceof String string ? string : "";
            Instant time = Instant.parse(text);
            long millis = Math.floorMod(time.getEpochSecond(), 86_400) * 1000L + time.getNano() / 1_000_000;
            UtcTime utc = new UtcTime()
                    .setCds(
                            Math.floorDiv(time.getEpochSecond(), 86_400),
                            millis + (text.contains("T23:59:60") ? 1000 : 0),
                            time.getNano() % 1_000_000 * 1000L,
                            32,
                            UNIX,
                            leapSeconds);
            if (utc.isValid()) {
                return utc;
            }
            throw JsonTree.wrong(value, path(name), "a time in the years 0001 to 9999");
        } catch (DateTimeParseException e) {
            throw JsonTree.wrong(value, path(name), "a time such as 2025-01-01T00:00:00Z");
        }
    }

    @Override
    public ByteRun bytes(String name, int bits) {
        byte[] bytes = JsonTree.hex(take(name), path(name));
        checkSize(name, bytes.length, bits == OPEN ? OPEN : (bits + 7) / 8, "byte");
        return run.wrap(bytes, 0, 0, 8 * bytes.length);
    }

    @Override
    public ByteRun text(String name, int maxBytes, Charset charset) {
        String text = JsonTree.string(take(name), path(name));
        if (!charset.newEncoder().canEncode(text)) {
            throw JsonTree.wrong(text, path(name), "text that " + charset + " can hold");
        }
        byte[] bytes = text.getBytes(charset);
        if (sizesAreSure && maxBytes != OPEN && bytes.length > maxBytes) {
            throw JsonTree.wrong(text, path(name), "at most " + Words.count(maxBytes, "byte"));
        }
        return run.wrap(bytes, 0, 0, 8 * bytes.length);
    }

    private double real(String name, ToDoubleFunction<String> parser) {
        Object value = take(name);
        if (value.equals(JsonTree.NULL)) {
            return Double.NaN;
        }
        double number = value instanceof JsonTree.Numeral numeral ? parser.applyAsDouble(numeral.text()) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw JsonTree.wrong(value, path(name), "a number that its type can hold");
        }
        return number;
    }

    private void checkSize(String name, int given, int wanted, String unit) {
        if (sizesAreSure && wanted != OPEN && given != wanted) {
            throw new IllegalArgumentException("'" + path(name).get() + "' has " + Words.count(given, unit)
                    + ", but the layout calls for " + wanted);
        }
    }

    private void open(String path, Map<String, Object> object) {
        Level level = new Level(path);
        level.object = object;
        levels.push(level);
        Set<String> known = members.of(scope.struct()).keySet();
        for (String key : object.keySet()) {
            if (!known.contains(key)) {
                throw new IllegalArgumentException(
                        "there is no field '" + path(key).get() + "'" + Spelling.hintOrList(key, new TreeSet<>(known)));
            }
        }
    }

    private void close() {
        Level level = levels.element();
        for (String key : level.object.keySet()) {
            Member member = members.get(scope, key);
            if (!level.taken.contains(key)
                    && member.condition() != null
                    && member.check() == null
                    && !(member.storage() instanceof Storage.Computed)) {
                throw new IllegalArgumentException(
                        "'" + path(key).get() + "' is given, but the other values leave it out of the packet");
            }
        }
        levels.pop();
    }

    private Object take(String name) {
        Level level = levels.element();
        if (level.array != null) {
            if (++level.index == level.array.size()) {
                throw new IllegalArgumentException("'" + level.path + "' has too few elements");
            }
            return level.array.get(level.index);
        }
        Object value = level.object.get(name);
        if (value == null) {
            throw new IllegalArgumentException("'" + path(name).get() + "' is missing");
        }
        level.taken.add(name);
        return value;
    }

    /** Returns the path of the value that was taken last, which is worded only if it is needed. */
    private Supplier<String> path(String name) {
        Level level = levels.element();
        return () -> level.array != null
                ? level.path + "[" + level.index + "]"
                : level.path.isEmpty() ? name : level.path + "." + name;
    }
}
