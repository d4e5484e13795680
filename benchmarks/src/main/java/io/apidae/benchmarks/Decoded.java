package io.apidae.benchmarks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One decoder's values for one packet. A value is a {@code BigInteger}, {@code Float}, {@code Double}, {@code Instant}
 * or {@code String}. Its key is its path with no indices, so an array and a repeated entry look alike.
 *
 * @param problems what the decoder complained of
 */
record Decoded(Map<String, List<Object>> raw, Map<String, List<Object>> calibrated, List<String> problems) {
    Decoded() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    static void put(Map<String, List<Object>> values, String path, Object value) {
        values.computeIfAbsent(path.replaceAll("[./:\\[\\] ]", "_"), key -> new ArrayList<>())
                .add(value);
    }

    /**
     * Apidae numbers a parameter that a container reads twice, as {@code NAME_2}, and puts the space system's name before one of two that share a name. Yamcs repeats the name.
     */
    void mergeRepeats(Decoded yamcs) {
        for (Map<String, List<Object>> values : List.of(raw, calibrated)) {
            for (String key : List.copyOf(values.keySet())) {
                if (!yamcs.raw.containsKey(key)) {
                    Stream.of(key.replaceFirst("_\\d+$", ""), key.replaceFirst(".*_", ""))
                            .filter(name -> !name.equals(key) && values.containsKey(name))
                            .findFirst()
                            .ifPresent(name -> Objects.requireNonNull(values.get(name))
                                    .addAll(Objects.requireNonNull(values.remove(key))));
                }
            }
        }
    }

    static BigInteger unsigned(long value) {
        return new BigInteger(Long.toUnsignedString(value));
    }
}
