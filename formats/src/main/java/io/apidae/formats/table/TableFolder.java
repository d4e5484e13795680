package io.apidae.formats.table;

import io.apidae.runtime.Column;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder of a run's tables, and the name of each file in it. */
public final class TableFolder {
    private static final String REJECTED = "rejected";
    private static final int LONGEST_STEM = 100;
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com[0-9]|lpt[0-9]");

    private final Path folder;
    private final Path rejected;
    private final Map<String, Path> files = new LinkedHashMap<>();

    /** Names a file for every packet of the mission, so that no name depends on the input or on what is chosen. */
    public TableFolder(Path folder, String extension, List<Column> packets) {
        this.folder = folder;
        this.rejected = folder.resolve(REJECTED + "." + extension);
        Set<String> taken = new HashSet<>(Set.of(REJECTED));
        for (Column packet : packets) {
            String wanted = stem(packet.name());
            String stem = wanted;
            // Some file systems ignore case.
            for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
                stem = wanted + "-" + number;
            }
            files.put(packet.name(), folder.resolve(stem + "." + extension));
        }
    }

    /** Returns every file that a run may write. */
    public List<Path> files() {
        return Stream.concat(files.values().stream(), Stream.of(rejected)).toList();
    }

    /** Returns a file's name with a time ahead of its extension, such as {@code Power.20240816T120000Z.csv}. */
    static Path stamped(Path file, Instant time) {
        String stamp = time.truncatedTo(ChronoUnit.SECONDS).toString().replaceAll("[-:]", "");
        return file.resolveSibling(String.valueOf(file.getFileName()).replace(".", "." + stamp + "."));
    }

    Path path() {
        return folder;
    }

    Path rejected() {
        return rejected;
    }

    Path of(String packet) {
        return Objects.requireNonNull(files.get(packet));
    }

    /** Some readers pass over a file that starts with an underscore, and commands take a hyphen for a flag. */
    private static String stem(String name) {
        String safe = name.replaceAll("[^A-Za-z0-9_-]", "_");
        if (!safe.matches("[A-Za-z0-9].*") || DEVICE.matcher(safe).matches()) {
            safe = "packet_" + safe;
        }
        return safe.substring(0, Math.min(safe.length(), LONGEST_STEM));
    }
}
