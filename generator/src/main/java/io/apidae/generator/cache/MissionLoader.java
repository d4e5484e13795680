package io.apidae.generator.cache;

import io.apidae.generator.GeneratedCode;
import io.apidae.generator.LateGenerator;
import io.apidae.generator.project.GenerationException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads a mission's classes. One that is not yet compiled is compiled then, and added to the cache. */
public final class MissionLoader extends ClassLoader {
    private final Map<String, byte[]> classes;
    private final ClassCache cache;
    private final Supplier<LateGenerator> late;
    private final Function<String, RuntimeException> failure;
    private @Nullable LateGenerator generator;

    /** Takes what reads the descriptors, should they be needed, and what makes an exception of a message for the user. */
    public MissionLoader(
            CompiledMission mission,
            ClassCache cache,
            ClassLoader includePath,
            Supplier<LateGenerator> late,
            Function<String, RuntimeException> failure) {
        super(includePath);
        this.classes = new HashMap<>(mission.classes());
        this.cache = cache;
        this.late = late;
        this.failure = failure;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name) && name.startsWith(CompiledMission.PACKAGE + ".")) {
            compile(name);
        }
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public synchronized @Nullable InputStream getResourceAsStream(String name) {
        byte[] own = classes.get(name);
        return own == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(own);
    }

    private void compile(String name) {
        if (generator == null) {
            generator = late.get();
            if (cache.isOutdated()) {
                throw failure.apply(
                        "the descriptors were changed during this run, and a packet of a new type has come; run it again");
            }
        }
        GeneratedCode code = generator.packet(name, classes.keySet());
        try {
            Map<String, byte[]> compiled = code.sources().isEmpty() ? Map.of() : CompiledMission.compile(code, classes);
            classes.putAll(compiled);
            cache.add(compiled);
        } catch (GenerationException e) {
            throw failure.apply(String.valueOf(e.getMessage()));
        }
    }
}
