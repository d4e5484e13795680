package io.apidae.generator.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** A project's folder of descriptors, whose subfolders name subpackages. */
public final class DescriptorFolder {
    private static final List<String> EXTENSIONS = List.of(".yaml", ".yml", ".xml", ".xtce");

    private final Path root;

    public DescriptorFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    /** Lists the descriptors, in an order that is the same on every system. */
    public List<Path> descriptors() throws IOException {
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(this::isDescriptor)
                    .sorted(Comparator.comparing(path -> path.toString().replace(File.separatorChar, '/')))
                    .toList();
        }
    }

    /** Returns the package of a mission whose first file is the one given. */
    public String packageOf(Path descriptor, String basePackage) {
        Path relative = root.relativize(descriptor.toAbsolutePath().normalize());
        StringBuilder name = new StringBuilder(basePackage);
        for (int i = 0; i < relative.getNameCount() - 1; i++) {
            name.append('.').append(identifier(relative.getName(i).toString()));
        }
        return name.toString();
    }

    private boolean isDescriptor(Path path) {
        for (Path part : root.relativize(path)) {
            if (part.toString().startsWith(".")) { // Editors leave hidden copies and locks.
                return false;
            }
        }
        String name = path.toString().toLowerCase(Locale.ROOT);
        return EXTENSIONS.stream().anyMatch(name::endsWith) && !Files.isDirectory(path);
    }

    /** Follows the convention of the Java Language Specification, 6.1. */
    private static String identifier(String folder) {
        String name = folder.replaceAll("[^A-Za-z0-9_]", "_");
        if (Character.isDigit(name.charAt(0))) {
            return "_" + name;
        }
        return SourceVersion.isKeyword(name) ? name + "_" : name;
    }

    public boolean holds(Path descriptor) {
        return descriptor.toAbsolutePath().normalize().startsWith(root);
    }
}
