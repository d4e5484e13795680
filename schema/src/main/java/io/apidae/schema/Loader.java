package io.apidae.schema;

import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.SourceText;
import io.apidae.schema.xtce.XtceReader;
import io.apidae.schema.xtce.xml.XmlText;
import io.apidae.schema.yaml.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads descriptor files and those that they include, each once. */
final class Loader {
    private final LoadOptions options;
    private final Diagnostics diagnostics;
    private final XtceReader xtce;
    private final List<Path> files = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<String> resources = new ArrayList<>();
    private final List<String> including = new ArrayList<>();
    private final List<Descriptor> parts = new ArrayList<>();
    private final Set<String> structNames = new HashSet<>();
    private String name = "";
    private boolean named;
    private int leftOut;
    private boolean complete = true;

    Loader(LoadOptions options, Diagnostics diagnostics) {
        this.options = options;
        this.diagnostics = diagnostics;
        this.xtce = new XtceReader(diagnostics);
    }

    void load(DescriptorFile file) {
        if (!seen.add(file.identity())) {
            return;
        }
        if (file instanceof DescriptorFile.OnDisk onDisk) {
            files.add(onDisk.path());
        } else if (file instanceof DescriptorFile.Resource resource && !resource.isBundled()) {
            resources.add(file.name());
        }
        Optional<byte[]> bytes = file.read(diagnostics);
        if (bytes.isPresent() && XmlText.isXml(bytes.get())) {
            loadXtce(file, bytes.get());
            return;
        }
        Optional<YamlReader> reader = bytes.flatMap(each -> SourceText.decode(each, file.name(), diagnostics))
                .flatMap(text -> YamlReader.open(file.name(), text, diagnostics));
        if (reader.isEmpty()) {
            complete = false;
            return;
        }
        if (!named) {
            named = true;
            name = reader.get().name();
        }
        including.add(file.identity());
        reader.get().includes().forEach(include -> include(file, include));
        including.remove(including.size() - 1);
        add(reader.get().read(structNames));
    }

    private void loadXtce(DescriptorFile file, byte[] bytes) {
        Optional<List<Text>> includes = xtce.add(file.identity(), file.name(), bytes);
        complete &= includes.isPresent();
        including.add(file.identity());
        for (Text include : includes.orElse(List.of())) {
            include(file, include);
            DescriptorFile included = find(file, include.text().replace('\\', '/'));
            if (included != null && !including.contains(included.identity())) {
                xtce.nest(included.identity(), include);
            }
        }
        including.remove(including.size() - 1);
    }

    private void add(Descriptor part) {
        parts.add(part);
        leftOut += (int) part.packets().stream()
                .filter(packet -> packet.unsupported() != null)
                .count();
        part.structs().forEach(struct -> structNames.add(struct.name()));
    }

    private void include(DescriptorFile from, Text include) {
        DescriptorFile file = find(from, include.text().replace('\\', '/'));
        String fault = null;
        if (file == null) {
            fault = "cannot find '" + include.text()
                    + "' beside this file, in the bundled library (ax25.yaml, cds.yaml, csp.yaml, pus-a.yaml, pus-c.yaml), among the built-in missions or in a dependency";
        } else if (including.contains(file.identity())) {
            diagnostics.error(
                    include.place(), "'" + include.text() + "' includes this file in turn, which makes a cycle");
        } else if (seen.contains(file.identity())) {
            return;
        } else if (including.size() >= Caps.INCLUDE_DEPTH || files.size() + resources.size() >= Caps.INCLUDED_FILES) {
            fault = "includes pass the limit of " + Caps.INCLUDE_DEPTH + " deep or " + Caps.INCLUDED_FILES + " files";
        } else {
            load(file);
        }
        if (fault != null) {
            complete = false;
            if (!diagnostics.hasErrorAt(include.place())) {
                diagnostics.error(include.place(), fault);
            }
        }
    }

    private @Nullable DescriptorFile find(DescriptorFile from, String path) {
        DescriptorFile file = from.beside(path);
        file = file == null ? DescriptorFile.bundled(path) : file;
        ClassLoader includePath = options.includePath();
        return file != null || includePath == null
                ? file
                : DescriptorFile.Resource.find(includePath::getResource, path, false);
    }

    int leftOut() {
        return leftOut + xtce.leftOut();
    }

    List<String> resources() {
        return List.copyOf(resources);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    boolean isComplete() {
        return complete;
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    /** The mission takes the name that its first YAML file gives, else that of its first space system or file. */
    Descriptor merged(Path first) {
        if (complete) {
            xtce.read(options.root(), options.strict()).ifPresent(part -> {
                parts.add(0, part);
                name = name.isEmpty() ? part.name() : name;
            });
        }
        if (options.root() != null && complete && xtce.isEmpty()) {
            diagnostics.note(Place.of(first.toString()), "a root container is named, but this mission has no XTCE");
        }
        return Descriptor.merge(Place.of(first.toString()), name.isEmpty() ? stem(first) : name, parts);
    }
}
