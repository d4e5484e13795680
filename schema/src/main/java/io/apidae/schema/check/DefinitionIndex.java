package io.apidae.schema.check;

import io.apidae.schema.model.Named;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of one kind, by name. */
final class DefinitionIndex<T extends Named> {
    private final String kind;
    private final Diagnostics diagnostics;
    private final Map<String, T> byName = new LinkedHashMap<>();

    DefinitionIndex(String kind, List<T> definitions, Diagnostics diagnostics) {
        this.kind = kind;
        this.diagnostics = diagnostics;
        definitions.forEach(this::add);
    }

    /** Adds a definition, or reports that its name is taken. */
    boolean add(T definition) {
        T earlier = byName.putIfAbsent(definition.name(), definition);
        if (earlier != null && !definition.name().isEmpty()) {
            diagnostics.error(
                    definition.place(),
                    "duplicate " + kind + " '" + definition.name() + "'; it is already defined at " + earlier.place());
        }
        return earlier == null;
    }

    @Nullable
    T get(String name) {
        return byName.get(name);
    }

    /** Returns what a reference names, or null after reporting that there is no such thing. */
    @Nullable
    T resolve(Text reference) {
        T found = byName.get(reference.text());
        if (found == null && !reference.text().isEmpty()) {
            diagnostics.error(
                    reference.place(),
                    "unknown " + kind + " '" + reference.text() + "'" + Spelling.hint(reference.text(), names()));
        }
        return found;
    }

    Set<String> names() {
        return byName.keySet();
    }

    Collection<T> all() {
        return byName.values();
    }
}
