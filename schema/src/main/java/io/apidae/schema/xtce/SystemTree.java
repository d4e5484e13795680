package io.apidae.schema.xtce;

import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.xtce.xml.NameDescription;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.ParameterInstanceRef;
import io.apidae.schema.xtce.xml.ParameterType;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SpaceSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The space systems of all the files, as one tree in which references are resolved. */
final class SystemTree {
    private final Folder top = new Folder(null);
    private final IdentityHashMap<SpaceSystem, Folder> folders = new IdentityHashMap<>();
    private final Map<NameDescription, NameDescription> rivals = new HashMap<>();
    private final List<SequenceContainer> containers = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<ParameterInstanceRef> imports = new ArrayList<>();

    /** A parameter, and the members and subscripts that lead to a part of it. */
    record Target(Parameter parameter, List<String> path) {}

    /** Space systems of one path share a folder, even from different files. */
    private static final class Folder {
        @Nullable
        Folder parent;

        final Map<String, Folder> children = new HashMap<>();
        final Map<String, ParameterType> types = new HashMap<>();
        final Map<String, Parameter> parameters = new HashMap<>();
        final Map<String, SequenceContainer> containers = new HashMap<>();

        Folder(@Nullable Folder parent) {
            this.parent = parent;
        }
    }

    SystemTree(List<SpaceSystem> systems, Diagnostics diagnostics) {
        systems.forEach(system -> add(system, top));
        systems.forEach(system -> nest(system, systems, diagnostics));
        for (ParameterInstanceRef each : imports) {
            Parameter found =
                    find(folderOf(each), Objects.toString(each.parameterRef, ""), folder -> folder.parameters);
            if (found != null) {
                define(folderOf(each).parameters, found);
            }
        }
    }

    private void add(SpaceSystem system, Folder parent) {
        Folder folder = parent.children.computeIfAbsent(system.name, name -> new Folder(parent));
        folders.put(system, folder);
        system.types.forEach(type -> define(folder.types, type));
        system.parameters.forEach(parameter -> define(folder.parameters, parameter));
        for (SequenceContainer container : system.containers) {
            if (define(folder.containers, container)) {
                containers.add(container);
            }
        }
        parameters.addAll(system.parameters);
        if (system.commands != null) {
            folders.put(system.commands, folder);
            system.commands.types.forEach(type -> folder.types.putIfAbsent(type.name, type));
            system.commands.parameters.forEach(parameter -> folder.parameters.putIfAbsent(parameter.name, parameter));
        }
        imports.addAll(system.parameterRefs);
        system.spaceSystems.forEach(child -> add(child, folder));
    }

    /** Yamcs's configuration can nest one file in another, and the file shows that only by references that dangle. */
    private void nest(SpaceSystem system, List<SpaceSystem> others, Diagnostics diagnostics) {
        Folder folder = Objects.requireNonNull(folders.get(system));
        List<BooleanSupplier> dangling =
                references(system).filter(resolves -> !resolves.getAsBoolean()).toList();
        SpaceSystem best = null;
        long most = dangling.size() / 2;
        for (SpaceSystem other :
                others.stream().flatMap(SystemTree::withDescendants).toList()) {
            Folder host = Objects.requireNonNull(folders.get(other));
            if (!dangling.isEmpty()
                    && top.equals(folder.parent)
                    && !isWithin(host, folder)
                    && host.children.putIfAbsent(system.name, folder) == null) {
                folder.parent = host;
                long mended =
                        dangling.stream().filter(BooleanSupplier::getAsBoolean).count();
                best = mended > most ? other : best;
                most = Math.max(most, mended);
                host.children.remove(system.name);
                folder.parent = top;
            }
        }
        if (best != null) {
            Folder host = Objects.requireNonNull(folders.get(best));
            folder.parent = host;
            host.children.put(system.name, folder);
            diagnostics.note(
                    system.place(),
                    "'" + system.name + "' is taken to be nested in '" + best.name + "', where its references resolve");
        }
    }

    private static boolean isWithin(@Nullable Folder inner, Folder outer) {
        return inner != null && (inner.equals(outer) || isWithin(inner.parent, outer));
    }

    private static Stream<SpaceSystem> withDescendants(SpaceSystem system) {
        return Stream.concat(Stream.of(system), system.spaceSystems.stream().flatMap(SystemTree::withDescendants));
    }

    /** Returns a test of whether it resolves, for each reference to a base container, a type or an entry's parameter. */
    private Stream<BooleanSupplier> references(SpaceSystem outermost) {
        List<BooleanSupplier> tests = new ArrayList<>();
        for (SpaceSystem system : withDescendants(outermost).toList()) {
            system.parameters.forEach(each -> tests.add(resolves(each, each.parameterTypeRef, folder -> folder.types)));
            for (SequenceContainer container : system.containers) {
                if (container.baseContainer != null) {
                    tests.add(resolves(container, container.baseContainer.containerRef, folder -> folder.containers));
                }
                container.entries.forEach(
                        each -> tests.add(resolves(each, each.parameterRef, folder -> folder.parameters)));
            }
        }
        return tests.stream();
    }

    private <T> BooleanSupplier resolves(
            Node from, @Nullable String reference, Function<Folder, Map<String, T>> names) {
        return () -> reference == null || find(folderOf(from), reference.strip(), names) != null;
    }

    /** Returns every parameter of the telemetry, in file order. */
    List<Parameter> parameters() {
        return parameters;
    }

    /** Returns false for a mere repeat of an earlier definition. */
    private <T extends NameDescription> boolean define(Map<String, T> names, T definition) {
        T earlier = names.putIfAbsent(definition.name, definition);
        if (earlier != null && earlier.repeats(definition)) {
            return false;
        }
        if (earlier != null) {
            rivals.put(earlier, definition);
        }
        return true;
    }

    /** Returns every container, in file order. */
    List<SequenceContainer> containers() {
        return containers;
    }

    /** Returns the containers that have a name, or the one that a path leads to. */
    List<SequenceContainer> containersCalled(String name) {
        return name.contains("/")
                ? Stream.ofNullable(find(top, name, folder -> folder.containers))
                        .toList()
                : containers.stream().filter(each -> each.name.equals(name)).toList();
    }

    static String pathOf(NameDescription definition) {
        SpaceSystem system = definition.system();
        return (system == null ? "" : pathOf(system)) + "/" + definition.name;
    }

    ParameterType type(Node from, @Nullable String reference) {
        return resolve(from, "type", reference, folder -> folder.types);
    }

    SequenceContainer container(Node from, @Nullable String reference) {
        return resolve(from, "container", reference, folder -> folder.containers);
    }

    Parameter parameter(Node from, @Nullable String reference) {
        return resolve(from, "parameter", reference, folder -> folder.parameters);
    }

    /** Resolves a reference that may go on into a parameter: {@code P/member}, {@code P.member} or {@code P[2]}. */
    @Nullable
    Target target(Node from, String reference) {
        if (reference.length() > Caps.EXPRESSION_CHARACTERS) {
            return null;
        }
        for (int end = reference.length(); end > 0; end--) {
            if (end == reference.length() || "/.[".indexOf(reference.charAt(end)) >= 0) {
                String head = reference.substring(0, end);
                if (find(folderOf(from), head, folder -> folder.parameters) != null) {
                    return new Target(parameter(from, head), steps(reference.substring(end)));
                }
            }
        }
        return null;
    }

    static List<String> steps(String path) {
        return Stream.of(path.split("[/.]|(?=\\[)"))
                .filter(step -> !step.isEmpty())
                .toList();
    }

    private <T extends NameDescription> T resolve(
            Node from, String kind, @Nullable String reference, Function<Folder, Map<String, T>> names) {
        T found = find(
                folderOf(from),
                from.required(reference, "reference to a " + kind).strip(),
                names);
        if (found == null) {
            throw from.refuse("names the " + kind + " '" + reference + "', which is not defined");
        }
        NameDescription rival = rivals.get(found);
        if (rival != null) {
            throw rival.refuse("'" + found.name + "' is defined differently at line "
                    + found.place().line());
        }
        return found;
    }

    private Folder folderOf(Node node) {
        return folders.getOrDefault(node.system(), top);
    }

    /** A relative reference is tried in its own space system, then in each one around it. */
    private <T> @Nullable T find(Folder from, String reference, Function<Folder, Map<String, T>> names) {
        String[] path = reference.split("/", -1);
        for (Folder start = reference.startsWith("/") ? top : from; start != null; start = start.parent) {
            Folder folder = start;
            for (int i = 0; i < path.length - 1 && folder != null; i++) {
                folder = switch (path[i]) {
                    case "", "." -> folder;
                    case ".." -> folder.parent;
                    default -> folder.children.get(path[i]);
                };
            }
            T found = folder == null ? null : names.apply(folder).get(path[path.length - 1]);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
