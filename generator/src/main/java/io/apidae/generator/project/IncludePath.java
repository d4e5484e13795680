package io.apidae.generator.project;

import io.apidae.runtime.Mission;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Folders and jars in which includes are sought, as resources. It loads no class from them, and asks for them only at need. */
public final class IncludePath extends ClassLoader implements Closeable {
    private final Supplier<List<Path>> places;
    private @Nullable URLClassLoader opened;

    public IncludePath(Supplier<List<Path>> places) {
        super(Mission.class.getClassLoader());
        this.places = places;
    }

    @Override
    public @Nullable URL getResource(String name) {
        if (opened == null) {
            opened = new URLClassLoader(
                    places.get().stream().map(IncludePath::url).toArray(URL[]::new), null);
        }
        return opened.findResource(name);
    }

    @Override
    public void close() throws IOException {
        if (opened != null) {
            opened.close();
        }
    }

    private static URL url(Path place) {
        try {
            return place.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
