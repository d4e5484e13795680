package io.apidae.schema.xtce;

import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SpaceSystem;
import io.apidae.schema.xtce.xml.XmlText;
import io.apidae.schema.xtce.xml.XtceParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads XTCE files, which together make one tree of space systems. */
public final class XtceReader {
    private final Diagnostics diagnostics;
    private final XtceParser parser = new XtceParser();
    private final List<SpaceSystem> systems = new ArrayList<>();

    private final Map<String, SpaceSystem> byKey = new HashMap<>();
    private final Map<Text, SpaceSystem> includers = new HashMap<>();
    private int leftOut;

    public XtceReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Returns how many containers the reading left out. */
    public int leftOut() {
        return leftOut;
    }

    public boolean isEmpty() {
        return systems.isEmpty();
    }

    /** Parses a file, which a key stands for, and returns its includes; or nothing after reporting why it cannot. */
    public Optional<List<Text>> add(String key, String file, byte[] bytes) {
        return XmlText.of(file, bytes, diagnostics)
                .flatMap(text -> parser.parse(text, diagnostics))
                .map(system -> {
                    systems.add(system);
                    byKey.put(key, system);
                    return includesOf(system);
                });
    }

    private List<Text> includesOf(SpaceSystem system) {
        List<Text> includes = new ArrayList<>();
        for (SpaceSystem.Include include : system.includes) {
            Text path = new Text(include.place(), include.href);
            includers.put(path, system);
            includes.add(path);
        }
        system.spaceSystems.forEach(child -> includes.addAll(includesOf(child)));
        return includes;
    }

    /** Puts a file's space system where an include of it stands, unless it has been put elsewhere. */
    public void nest(String key, Text include) {
        SpaceSystem system = byKey.get(key);
        if (system != null && systems.remove(system)) {
            Objects.requireNonNull(includers.get(include)).spaceSystems.add(system);
        }
    }

    /**
     * Returns what the files define, if there were any.
     *
     * @param root the container at which packets start, or null to find it
     * @param strict whether a container that is left out is an error
     */
    public Optional<Descriptor> read(@Nullable String root, boolean strict) {
        if (systems.isEmpty()) {
            return Optional.empty();
        }
        Diagnostic.Level level = strict ? Diagnostic.Level.ERROR : Diagnostic.Level.WARNING;

        ReadContext reading = new ReadContext(parser, systems, diagnostics);
        Place place = systems.get(0).place();
        try {
            List<SequenceContainer> roots =
                    root == null ? RootContainers.likely(reading) : RootContainers.named(reading, root, place);
            ContainerReader packets = new ContainerReader(reading, roots);
            packets.leftOut()
                    .forEach((container, fault) -> diagnostics.add(new Diagnostic(
                            level,
                            fault.place(),
                            "container '" + container.name + "' is left out: " + fault.reason())));
            leftOut = packets.leftOut().size();
            noteUnreached(reading, roots);
            parser.passedOver().report(diagnostics);
            return Optional.of(packets.describe(systems.get(0)));
        } catch (ReadContext.TooLargeException e) {
            return Optional.empty();
        }
    }

    private void noteUnreached(ReadContext reading, List<SequenceContainer> roots) {
        Set<SequenceContainer> reached = new HashSet<>();
        roots.forEach(root -> reached.addAll(reading.hierarchy.lineage(root)));
        List<SequenceContainer> others = reading.tree.containers().stream()
                .filter(each ->
                        each.baseContainer == null && !reached.contains(each) && !reading.hierarchy.isIncluded(each))
                .toList();
        if (!others.isEmpty() && !roots.isEmpty()) {
            diagnostics.note(
                    others.get(0).place(),
                    "packets start at " + RootContainers.list(roots) + ", so these are not used: "
                            + RootContainers.list(others));
        }
    }
}
