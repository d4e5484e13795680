package io.apidae.schema.xtce;

import io.apidae.schema.source.Caps;
import io.apidae.schema.xtce.xml.NameDescription;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SequenceEntry;
import io.apidae.schema.xtce.xml.Unsupported;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the fields of one packet, chosen before it is laid out, since a calibrator may name a later field. */
final class FieldNames {
    private final ReadContext reading;
    private final DefinitionNames pool = new DefinitionNames();
    private final Set<NameDescription> named = new LinkedHashSet<>();
    private final Set<SequenceContainer> visited = new HashSet<>();
    private final Set<NameDescription> repeated = new HashSet<>();
    private final Set<NameDescription> used = new HashSet<>();
    private final Map<NameDescription, String> names;

    FieldNames(ReadContext reading, SequenceContainer container) {
        this.reading = reading;
        visit(container, 0);
        names = pool.takeAll(named);
    }

    /** Faults are left for the layout to find in their turn. */
    private void visit(SequenceContainer container, int depth) {
        for (SequenceContainer level : reading.hierarchy.lineage(container)) {
            reading.admit(level);
            if (depth > Caps.STRUCT_DEPTH || !visited.add(level)) {
                continue;
            }
            for (SequenceEntry entry : level.entries) {
                reading.admit(entry);
                Unsupported.attempt(() -> visit(entry, depth));
            }
        }
    }

    private void visit(SequenceEntry entry, int depth) {
        if (entry.instance != null) {
            return;
        } else if (entry.containerRef == null) {
            Parameter parameter = reading.tree.parameter(entry, entry.parameterRef);
            if (!named.add(parameter)) {
                repeated.add(parameter);
            }
            return;
        }
        SequenceContainer included = reading.tree.container(entry, entry.containerRef);
        if (entry.repeatEntry != null) {
            named.add(included);
        }
        if (visited.contains(included)) {
            repeated.add(included);
        }
        visit(included, depth + 1);
    }

    /** Returns the name of the next field that holds a parameter or a repeated container. */
    String next(NameDescription definition) {
        String name = names.computeIfAbsent(definition, pool::take);
        return used.add(definition) ? name : pool.numbered(name);
    }

    /** Lays out a struct, within which each parameter has its plain name again. */
    void afresh(Runnable layOut) {
        Set<NameDescription> outer = Set.copyOf(used);
        used.clear();
        layOut.run();
        used.clear();
        used.addAll(outer);
    }

    /** Returns the name of a parameter's first field, or null if the packet lacks it. */
    @Nullable
    String first(Parameter parameter) {
        return names.get(parameter);
    }

    /** Returns a name for a field that holds no parameter. */
    String fresh(String name) {
        return pool.has(name) ? pool.numbered(name) : name;
    }

    boolean has(String name) {
        return pool.has(name);
    }

    /** Tells other packets which parameters this one carries; one that may come twice is ambiguous, so is told twice. */
    void announce(String packet) {
        boolean containerTwice = repeated.stream().anyMatch(SequenceContainer.class::isInstance);
        names.forEach((definition, name) -> {
            if (definition instanceof Parameter parameter) {
                int times = containerTwice || repeated.contains(parameter) ? 2 : 1;
                reading.carriers
                        .computeIfAbsent(parameter, key -> new ArrayList<>())
                        .addAll(Collections.nCopies(times, new ReadContext.Carrier(packet, name)));
            }
        });
    }
}
