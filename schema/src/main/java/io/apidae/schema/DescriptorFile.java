package io.apidae.schema;

import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A descriptor on disk, in a jar, or bundled with Apidae. */
sealed interface DescriptorFile {
    /** Returns what messages call it. */
    String name();

    /** Returns the same for every way to name one file. */
    String identity();

    Optional<byte[]> read(Diagnostics diagnostics);

    /** Returns the file at a path from this one's folder, if there is one. */
    @Nullable
    DescriptorFile beside(String path);

    /** Returns a file of the bundled library, or a built-in mission's first. */
    static @Nullable DescriptorFile bundled(String name) {
        String stem = name.replaceFirst("\\.yaml$", "");
        if (!stem.matches("[a-z0-9-]+")) {
            return null;
        }
        Function<String, @Nullable URL> library = path -> DescriptorFile.class.getResource("library/" + path);
        DescriptorFile file = Resource.find(library, stem + ".yaml", true);
        return file == null ? Resource.find(library, stem + "/" + stem + ".yaml", true) : file;
    }

    /** A file on disk. */
    record OnDisk(Path path) implements DescriptorFile {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public String identity() {
            try {
                return path.toRealPath().toString();
            } catch (IOException e) {
                return path.toAbsolutePath().normalize().toString();
            }
        }

        @Override
        public Optional<byte[]> read(Diagnostics diagnostics) {
            return SourceText.readBytes(path, diagnostics);
        }

        @Override
        public @Nullable DescriptorFile beside(String other) {
            try {
                Path file = path.resolveSibling(other);
                return Files.isRegularFile(file) ? new OnDisk(file) : null;
            } catch (InvalidPathException e) {
                return null;
            }
        }
    }

    /** A resource of Apidae's own, or of the include path. */
    record Resource(Function<String, @Nullable URL> finder, String name, URL url, boolean isBundled)
            implements DescriptorFile {
        static @Nullable Resource find(Function<String, @Nullable URL> finder, String path, boolean isBundled) {
            Deque<String> parts = new ArrayDeque<>();
            for (String part : path.split("/", -1)) {
                if (part.equals("..") && parts.pollLast() == null) {
                    return null;
                }
                if (!part.matches("\\.{0,2}")) {
                    parts.add(part);
                }
            }
            String name = String.join("/", parts);
            URL url = name.contains(".") ? finder.apply(name) : null;
            return url == null ? null : new Resource(finder, name, url, isBundled);
        }

        @Override
        public String identity() {
            return (isBundled ? "bundled " : "resource ") + name;
        }

        @Override
        public Optional<byte[]> read(Diagnostics diagnostics) {
            return SourceText.readBytes(name, () -> open(url), diagnostics);
        }

        @Override
        public @Nullable DescriptorFile beside(String path) {
            return find(finder, name.substring(0, name.lastIndexOf('/') + 1) + path, isBundled);
        }

        /** A cached connection would keep a jar open, and go on giving its old content. */
        static InputStream open(URL url) throws IOException {
            URLConnection connection = url.openConnection();
            connection.setUseCaches(false);
            return connection.getInputStream();
        }
    }
}
