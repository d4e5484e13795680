package io.apidae.generator.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Hands out names that are free. One that is taken gets an underscore, then {@code _2}, {@code _3} and so on. */
public final class NamePool {
    /** What every object has. */
    public static final String OBJECT_METHODS =
            "clone equals finalize getClass hashCode notify notifyAll toString wait";

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> attempts = new HashMap<>();
    private final UnaryOperator<String> key;

    /** Makes a pool in which some names, parted by spaces, are taken. */
    public NamePool(String reserved) {
        this(reserved, UnaryOperator.identity());
    }

    NamePool(String reserved, UnaryOperator<String> key) {
        this.key = key;
        Arrays.stream(reserved.split(" ", -1)).map(key).forEach(taken::add);
    }

    public String take(String wanted) {
        return take(wanted, List::of);
    }

    /** Takes a name whose whole family is free, as {@code x}, {@code xRaw} and {@code hasX}. */
    public String take(String wanted, Function<String, List<String>> family) {
        while (true) {
            int attempt = attempts.merge(wanted, 1, Integer::sum) - 1;
            String name = attempt == 0 ? wanted : wanted + "_" + (attempt == 1 ? "" : attempt);
            List<String> keys = family.apply(name).stream().map(key).toList();
            if (keys.stream().noneMatch(taken::contains)) {
                taken.addAll(keys);
                return name;
            }
        }
    }
}
