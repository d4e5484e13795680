package io.apidae.generator.cache;

import io.apidae.runtime.Mission;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cached classes of one list of descriptors. The entry is named by their paths, the options and Apidae's own code. It lists every
 * file that was read, with a hash of them all, so a hit parses nothing.
 */
public final class ClassCache {
    private final List<Path> descriptors;
    private final LoadOptions options;
    private final boolean writers;
    private final Path location;
    private final long openedAt = System.currentTimeMillis();
    private @Nullable String name;

    /** The hash of the files of the mission that was found or stored. */
    private @Nullable String hash;

    private @Nullable CompiledMission found;

    /** Opens the cache in a folder. Do so before any descriptor is read. */
    public ClassCache(Path location, List<Path> descriptors, LoadOptions options, boolean writers) {
        this.location = location;
        this.descriptors = descriptors;
        this.options = options;
        this.writers = writers;
    }

    /** Returns the stored mission, if nothing that it was made from has changed. */
    public Optional<CompiledMission> find() {
        try {
            Optional<byte[]> entry =
                    canBeReadTwice() ? CacheFolder.open(location).read(entryName()) : Optional.empty();
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry.get()));
            String stored = in.readUTF();
            CompiledMission mission = CompiledMission.readFrom(in);
            if (!stored.equals(hashOf(mission))) {
                return Optional.empty();
            }
            for (byte[] addition : CacheFolder.open(location).readAdditions(entryName())) {
                DataInputStream more = new DataInputStream(new ByteArrayInputStream(addition));
                // A run that began before an edit may add to the entry after it.
                if (more.readUTF().equals(stored)) {
                    mission.classes().putAll(CompiledMission.readClasses(more));
                }
            }
            hash = stored;
            found = mission;
            return Optional.of(mission);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty(); // The store that follows says what is wrong, if it still is.
        }
    }

    /** Stores a mission, unless it may have changed meanwhile. */
    public void store(CompiledMission mission) throws IOException {
        if (!canBeReadTwice()) {
            return;
        }
        try {
            String current = hashOf(mission);
            if (changedDuringThisRun(mission.files())) {
                return;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeUTF(current);
            mission.writeTo(out);
            CacheFolder.open(location).write(entryName(), bytes.toByteArray());
            hash = current;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Adds classes to the mission that was found or stored, if one was. */
    void add(Map<String, byte[]> classes) {
        if (hash != null && !classes.isEmpty()) {
            try {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                DataOutputStream out = new DataOutputStream(bytes);
                out.writeUTF(hash);
                CompiledMission.writeClasses(out, classes);
                CacheFolder.open(location).add(entryName(), bytes.toByteArray());
            } catch (IOException e) {
                hash = null; // They are compiled again next time.
            }
        }
    }

    /** Tells whether a mission was found whose files have changed since. */
    boolean isOutdated() {
        try {
            return found != null && !hashOf(found).equals(hash);
        } catch (IOException | UncheckedIOException e) {
            return true;
        }
    }

    /** A pipe, as from the shell's {@code <(...)}, cannot be. */
    private boolean canBeReadTwice() {
        return descriptors.stream().allMatch(Files::isRegularFile);
    }

    private String entryName() throws IOException {
        if (name == null) {
            name = fingerprint();
        }
        return name;
    }

    private String fingerprint() throws IOException {
        Fingerprint name =
                new Fingerprint().add(Integer.toString(Runtime.version().feature()));
        for (Class<?> part : List.of(Mission.class, Schema.class, ClassCache.class)) {
            name.addCodeOf(part);
        }
        for (Path descriptor : descriptors) {
            name.add(descriptor.toAbsolutePath().toString())
                    .add(descriptor.toRealPath().toString());
        }
        return name.add(options.root() == null ? "" : "root " + options.root())
                .add(String.valueOf(options.base()))
                .add(Boolean.toString(options.strict()))
                .add(Boolean.toString(writers))
                .toHex();
    }

    /** The hash would then describe newer text than the classes were made from. */
    private boolean changedDuringThisRun(List<Path> files) {
        long now = System.currentTimeMillis();
        return files.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .anyMatch(modified -> modified > openedAt && modified <= now);
    }

    private String hashOf(CompiledMission mission) throws IOException {
        Fingerprint hash = new Fingerprint();
        for (String resource : mission.resources()) {
            try (InputStream in = Objects.requireNonNull(options.includePath()).getResourceAsStream(resource)) {
                hash.add(in == null ? new byte[0] : in.readAllBytes());
            }
        }
        Set<Path> folders = new TreeSet<>();
        for (Path file : Stream.concat(descriptors.stream(), mission.files().stream())
                .map(Path::toAbsolutePath)
                .toList()) {
            hash.add(file.toString());
            if (Files.isRegularFile(file)) {
                hash.add(Files.readAllBytes(file));
                folders.add(file.getParent());
            }
        }
        // A new file beside a descriptor can take the place of a bundled include.
        for (Path folder : folders) {
            try (Stream<Path> neighbours = Files.list(folder)) {
                neighbours
                        .map(Path::toString)
                        .filter(name -> name.endsWith(".yaml"))
                        .sorted()
                        .forEach(hash::add);
            }
        }
        return hash.toHex();
    }
}
