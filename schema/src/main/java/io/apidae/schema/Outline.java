package io.apidae.schema;

import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.SourceText;
import io.apidae.schema.xtce.xml.XmlText;
import io.apidae.schema.xtce.xml.XtceParser;
import io.apidae.schema.yaml.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a file says of its place among others.
 *
 * @param key files that share it belong to one mission
 * @param mentions keys of other files that this one needs
 */
record Outline(String key, Set<String> mentions, List<String> includes, XtceParser.Outline names) {
    /** Faults are left for the loading to tell. */
    static Outline of(Path file) {
        Diagnostics toldLater = new Diagnostics();
        byte[] bytes = SourceText.readBytes(file, toldLater).orElse(new byte[0]);
        if (XmlText.isXml(bytes)) {
            XtceParser.Outline xtce =
                    XmlText.of("", bytes, toldLater).map(XtceParser::outline).orElse(XtceParser.Outline.EMPTY);
            Set<String> mentions = new HashSet<>(List.of("YAML " + Loader.stem(file), "YAML " + xtce.name()));
            xtce.mentions().forEach(name -> mentions.add("XTCE " + name));
            return new Outline(
                    "XTCE " + (xtce.name().isEmpty() ? Loader.stem(file) : xtce.name()),
                    mentions,
                    beside(file, xtce.includes().stream()),
                    xtce);
        }
        Optional<YamlReader> reader =
                SourceText.decode(bytes, "", toldLater).flatMap(text -> YamlReader.open("", text, toldLater));
        List<String> includes = beside(
                file, reader.stream().flatMap(each -> each.includes().stream()).map(Text::text));
        String name =
                reader.map(YamlReader::name).filter(each -> !each.isEmpty()).orElse(Loader.stem(file));
        return new Outline("YAML " + name, Set.of(), includes, XtceParser.Outline.EMPTY);
    }

    private static List<String> beside(Path file, Stream<String> paths) {
        return paths.flatMap(path -> Stream.ofNullable(new DescriptorFile.OnDisk(file).beside(path.replace('\\', '/'))))
                .map(DescriptorFile::identity)
                .toList();
    }

    /** A file that is meant to be nested in another does not name it, but uses what it defines. */
    private boolean leansOn(Outline other) {
        return 2
                        * names.wanted().stream()
                                .filter(other.names.defined()::contains)
                                .count()
                > names.wanted().size();
    }

    /** Sorts files into missions, keeping their order; a file that another includes is in none of its own. */
    static Collection<List<Path>> missions(List<Path> files) {
        if (files.size() == 1) {
            return List.of(files); // Unread, since it may be a pipe.
        }
        Map<Path, Outline> outlines = new LinkedHashMap<>();
        files.forEach(file -> outlines.put(file, of(file)));
        Set<String> included = new HashSet<>();
        outlines.values().forEach(outline -> included.addAll(outline.includes));
        outlines.keySet().removeIf(file -> included.contains(new DescriptorFile.OnDisk(file).identity()));
        Map<String, String> joined = new HashMap<>();
        outlines.values().forEach(outline -> joined.put(outline.key, outline.key));
        for (Outline outline : outlines.values()) {
            Stream.concat(
                            outline.mentions.stream(),
                            outlines.values().stream().filter(outline::leansOn).map(Outline::key))
                    .filter(joined::containsKey)
                    .forEach(other -> joined.put(leader(joined, other), leader(joined, outline.key)));
        }
        // XTCE that has no containers, and that no other file uses, is no mission of its own.
        List<String> ofContainers = outlines.values().stream()
                .filter(each -> each.names.hasContainers())
                .map(each -> leader(joined, each.key))
                .distinct()
                .toList();
        Set<String> kept = new HashSet<>(ofContainers);
        outlines.values().stream()
                .filter(each -> each.names.name().isEmpty())
                .forEach(each -> kept.add(leader(joined, each.key)));
        if (!ofContainers.isEmpty()) {
            outlines.values().stream()
                    .map(each -> leader(joined, each.key))
                    .filter(key -> !kept.contains(key))
                    .toList()
                    .forEach(key -> joined.put(key, ofContainers.get(0)));
        }
        Map<String, List<Path>> missions = new LinkedHashMap<>();
        outlines.forEach(
                (file, outline) -> missions.computeIfAbsent(leader(joined, outline.key), key -> new ArrayList<>())
                        .add(file));
        return missions.values();
    }

    private static String leader(Map<String, String> joined, String key) {
        String next = joined.getOrDefault(key, key);
        return next.equals(key) ? key : leader(joined, next);
    }
}
