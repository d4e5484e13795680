package io.apidae.schema.xtce;

import io.apidae.schema.xtce.xml.NameDescription;
import io.apidae.schema.xtce.xml.SpaceSystem;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives each definition its own name, qualified by its space system or numbered only where that is taken. */
final class DefinitionNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** Names several definitions, so that no made-up name takes the place of a later one's own. */
    <T extends NameDescription> Map<T, String> takeAll(Collection<T> definitions) {
        Map<T, String> names = new HashMap<>();
        for (T definition : definitions) {
            if (taken.add(definition.name)) {
                names.put(definition, definition.name);
            }
        }
        definitions.forEach(definition -> names.computeIfAbsent(definition, this::take));
        return names;
    }

    String take(NameDescription definition) {
        if (taken.add(definition.name)) {
            return definition.name;
        }
        SpaceSystem system = definition.system();
        String qualified = system == null ? definition.name : system.name + "_" + definition.name;
        return taken.add(qualified) ? qualified : numbered(qualified);
    }

    String numbered(String name) {
        while (true) {
            String candidate = name + "_" + (lastNumbers.merge(name, 1, Integer::sum) + 1);
            if (taken.add(candidate)) {
                return candidate;
            }
        }
    }

    boolean has(String name) {
        return taken.contains(name);
    }
}
