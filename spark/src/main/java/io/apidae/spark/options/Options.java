package io.apidae.spark.options;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;

/** A read's options. Names are matched whatever their letter case and hyphens. A wrong one raises {@link IllegalArgumentException}. */
public final class Options implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String SETTING = "set.";
    private static final List<String> KNOWN = List.of(
            ("mission schema missionClass root strictXtce includePath link set leapSeconds input framing skip prefix suffix align anyVersion dedupe packet raw times strict"
                            + " splitSize leadIn path paths pathGlobFilter ignoreCorruptFiles maxFilesPerTrigger")
                    .split(" ", -1));

    /** What a catalog adds to the options of a table. */
    private static final Set<String> OF_CATALOG =
            Set.of("owner", "provider", "comment", "collation", "external", "is_managed_location");

    private final TreeMap<String, String> values = new TreeMap<>();
    private final TreeMap<String, String> settings = new TreeMap<>();
    private final TreeMap<String, String> hadoop = new TreeMap<>();

    public Options(Map<String, String> given) {
        given.forEach(this::add);
        for (String setting : list("set")) {
            String[] sides = setting.split("=", 2);
            require(sides.length == 2, "set takes KEY=VALUE, not '" + setting + "'");
            settings.put(sides[0].strip(), sides[1].strip());
        }
    }

    private void add(String key, String value) {
        if (key.regionMatches(true, 0, SETTING, 0, SETTING.length())) {
            settings.put(key.substring(SETTING.length()), value);
        } else if (key.contains(".")) {
            hadoop.put(key, value);
        } else if (key.equals("location")) {
            values.putIfAbsent("path", value);
        } else if (!OF_CATALOG.contains(key)) {
            String name = key.replaceAll("[-_]", "");
            values.put(
                    KNOWN.stream()
                            .filter(name::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() ->
                                    wrong("there is no option '" + key + "'; there are " + String.join(", ", KNOWN))),
                    value);
        }
    }

    public static IllegalArgumentException wrong(String problem) {
        return new IllegalArgumentException("apidae: " + problem);
    }

    public static void require(boolean condition, String problem) {
        if (!condition) {
            throw wrong(problem);
        }
    }

    /** Returns the one of some names that was meant, where letter case may have been lost. */
    static String named(String kind, String given, Collection<String> names) {
        return names.contains(given)
                ? given
                : names.stream()
                        .filter(given::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> wrong("there is no " + kind + " '" + given + "'; "
                                + (names.isEmpty() ? "there are none" : "choose from " + String.join(", ", names))));
    }

    public @Nullable String text(String key) {
        return values.get(key);
    }

    /** Returns the parts of a value that commas separate. */
    private List<String> list(String key) {
        return Stream.of(values.getOrDefault(key, "").split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** Returns the files of the driver's own that a value names. */
    List<Path> files(String key) {
        return list(key).stream()
                .map(name -> Path.of(name.replaceFirst("^file:(//)?", "")))
                .toList();
    }

    String choice(String key, List<String> choices) {
        return named("value of " + key, values.getOrDefault(key, choices.get(0)), choices);
    }

    public boolean flag(String key) {
        return choice(key, List.of("false", "true")).equals("true");
    }

    public @Nullable Integer number(String key, int least, int most) {
        String text = values.get(key);
        require(
                text == null
                        || (text.matches("[0-9]{1,10}")
                                && Long.parseLong(text) >= least
                                && Long.parseLong(text) <= most),
                key + " is '" + text + "', but must be " + least + " to " + most);
        return text == null ? null : Integer.valueOf(text);
    }

    public long bytes(String key, long usual) {
        String text = values.get(key);
        require(
                text == null || text.matches("(?i)[1-9][0-9]{0,14}|[1-9][0-9]{0,5}[kmgt](i?b)?"),
                key + " is '" + text + "', but must be a size such as 4096, 64k or 512m");
        return text == null ? usual : JavaUtils.byteStringAsBytes(text.replaceAll("[iI]", ""));
    }

    Map<String, String> settings() {
        return settings;
    }

    /** Returns the options with a dot in their names, which are for Hadoop. */
    public Map<String, String> hadoop() {
        return hadoop;
    }
}
