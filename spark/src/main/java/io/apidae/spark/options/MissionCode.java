package io.apidae.spark.options;

import io.apidae.generator.cache.CompiledMission;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.generator.project.GenerationException;
import io.apidae.generator.project.IncludePath;
import io.apidae.runtime.Mission;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A mission's class, by its name and, if it was compiled from descriptors, with its bytes, which travel to the executors. */
final class MissionCode implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<String> BUILT_IN = List.of("snpp", "aws", "earthcare");
    private static final int MOST_LOADERS = 16;

    /** By a hash of their classes, so that tasks share what the JIT has compiled. */
    private static final Map<UUID, ClassLoader> LOADERS = new HashMap<>();

    private final String className;
    private final TreeMap<String, byte[]> classes;
    private final UUID hash;

    private MissionCode(String className, Map<String, byte[]> compiled) {
        this.className = className;
        classes = new TreeMap<>(compiled);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        classes.values().forEach(all::writeBytes);
        hash = UUID.nameUUIDFromBytes(all.toByteArray());
    }

    static MissionCode of(Options options) {
        String own = options.text("missionClass");
        String name = options.text("mission");
        String builtIn = name == null ? null : Options.named("built-in mission", name, BUILT_IN);
        List<Path> descriptors = options.files("schema");
        Options.require(
                (own == null) != (builtIn == null && descriptors.isEmpty()),
                "give the option mission, schema or both; or else missionClass");
        if (own != null) {
            return new MissionCode(own, Map.of());
        } else if (builtIn != null && descriptors.isEmpty()) {
            return new MissionCode(
                    "io.apidae.missions." + builtIn + "." + Character.toUpperCase(builtIn.charAt(0))
                            + builtIn.substring(1),
                    Map.of());
        }
        return compile(descriptors, builtIn, options);
    }

    private static MissionCode compile(List<Path> descriptors, @Nullable String builtIn, Options options) {
        Options.require(
                ModuleLayer.boot().findModule("jdk.compiler").isPresent(),
                "schema needs a Java compiler on the driver; run that on a JDK, or generate the mission and give missionClass");
        Diagnostics diagnostics = new Diagnostics();
        try (IncludePath includes = new IncludePath(() -> options.files("includePath"))) {
            Schema schema = Schema.load(
                    descriptors,
                    new LoadOptions(options.text("root"), options.flag("strictXtce"), builtIn, includes),
                    diagnostics);
            List<String> messages =
                    diagnostics.all().stream().map(Object::toString).toList();
            Options.require(!diagnostics.hasErrors(), String.join("\n", messages));
            messages.forEach(LoggerFactory.getLogger("io.apidae")::warn);
            CompiledMission compiled = CompiledMission.whole(schema);
            return new MissionCode(compiled.missionClass(), compiled.classes());
        } catch (GenerationException | IOException e) {
            throw Options.wrong(String.valueOf(e.getMessage()));
        }
    }

    Mission newMission() {
        try {
            return Class.forName(className, true, loader())
                    .asSubclass(Mission.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(
                    "apidae: '" + className + "' is no generated mission on the class path; give its jar with --jars",
                    e);
        }
    }

    private ClassLoader loader() {
        if (classes.isEmpty()) {
            return Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), Mission.class.getClassLoader());
        }
        synchronized (LOADERS) {
            if (LOADERS.size() == MOST_LOADERS && !LOADERS.containsKey(hash)) {
                LOADERS.clear();
            }
            return LOADERS.computeIfAbsent(hash, key -> MemoryCompiler.load(classes));
        }
    }
}
