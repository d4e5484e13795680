package io.apidae.generator.project;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * A folder of generated source. Each execution keeps a list there of the classes that it wrote, and replaces or removes
 * no others, so the folder can be shared.
 */
public final class SourceRoot {
    /** The execution that a user starts by hand, which stands in for the others. */
    public static final String BY_HAND = "default-cli";

    private static final String LIST = ".apidae-";

    /** How many files an update touched. */
    public record Changes(int written, int removed) {}

    private final Path root;
    private final Path list;

    public SourceRoot(Path root, String executionId) {
        this.root = root;
        this.list = root.resolve(LIST + URLEncoder.encode(executionId, StandardCharsets.UTF_8));
    }

    /** Makes the folder hold these sources, keyed by qualified class name. Unchanged files keep their dates. */
    public Changes update(Map<String, String> sources) throws IOException, GenerationException {
        Set<String> ours = owned(sources.keySet());
        int removed = 0;
        // Removal comes first: where file names ignore case, a stale name and a new one can be the same file.
        for (String className : ours) {
            if (!sources.containsKey(className) && remove(fileOf(className))) {
                removed++;
            }
        }
        Map<String, String> changed = new TreeMap<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = fileOf(source.getKey());
            if (holds(file, source.getValue())) {
                continue;
            }
            if (Files.exists(file) && !ours.contains(source.getKey())) {
                throw new GenerationException(file + " is in the way of a generated class, and this execution did not"
                        + " write it; move it, clean the build, or choose another package");
            }
            changed.put(source.getKey(), source.getValue());
        }
        // Listed before they are written, so that an interrupted run leaves nothing unowned.
        String names = String.join("\n", new TreeSet<>(sources.keySet()));
        if (!holds(list, names)) {
            write(list, names);
        }
        for (Map.Entry<String, String> source : changed.entrySet()) {
            write(fileOf(source.getKey()), source.getValue());
        }
        return new Changes(changed.size(), removed);
    }

    /** A run by hand shares the classes of its packages with every other execution. */
    private Set<String> owned(Set<String> classes) throws IOException {
        Set<String> packages = classes.stream().map(SourceRoot::packageOf).collect(Collectors.toSet());
        Path byHand = root.resolve(LIST + BY_HAND);
        List<Path> shared = List.of(byHand);
        if (list.equals(byHand) && Files.isDirectory(root)) {
            try (Stream<Path> entries = Files.list(root)) {
                shared = entries.filter(
                                entry -> String.valueOf(entry.getFileName()).startsWith(LIST))
                        .toList();
            }
        }
        Set<String> owned = new HashSet<>(read(list));
        for (Path other : shared) {
            read(other).stream()
                    .filter(name -> packages.contains(packageOf(name)))
                    .forEach(owned::add);
        }
        return owned;
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.') + 1);
    }

    private static Set<String> read(Path list) throws IOException {
        if (!Files.exists(list)) {
            return Set.of();
        }
        // A damaged line must not name a file outside the folder.
        return new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                .lines()
                .filter(name -> SourceVersion.isName(name.replace(".package-info", "")))
                .collect(Collectors.toSet());
    }

    private Path fileOf(String className) {
        return root.resolve(className.replace('.', '/') + ".java");
    }

    /** Removes a file, and the folders that this leaves empty. */
    private boolean remove(Path file) throws IOException {
        boolean existed = Files.deleteIfExists(file);
        Path folder = file.getParent();
        while (folder != null && !folder.equals(root) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Files.delete(folder);
            } catch (DirectoryNotEmptyException e) {
                break;
            }
            folder = folder.getParent();
        }
        return existed;
    }

    private static boolean holds(Path file, String text) throws IOException {
        return Files.isRegularFile(file)
                && Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8));
    }

    private static void write(Path file, String text) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    }
}
