package io.apidae.generator.cache;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** A folder of checksummed entries that only its user can touch, since what it holds is run as code. */
public final class CacheFolder {
    private static final int MOST_ENTRIES = 100;
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private final Path folder;

    private CacheFolder(Path folder) {
        this.folder = folder;
    }

    /** Returns where the cache belongs. */
    public static Path locate(Map<String, String> environment) {
        String own = environment.getOrDefault("APIDAE_CACHE", "");
        if (!own.isEmpty()) {
            return Path.of(own, "classes");
        }
        Path caches = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
        if (!caches.isAbsolute()) {
            String home = environment.getOrDefault("HOME", "");
            caches = Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".cache");
        }
        return caches.resolve("apidae").resolve("classes");
    }

    /** Makes the folder if need be, and refuses one that anybody else could write to. */
    static CacheFolder open(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return new CacheFolder(Files.createDirectories(folder));
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
        }
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!PRIVATE.containsAll(found.permissions())
                || !found.owner().getName().equals(System.getProperty("user.name"))) {
            throw new IOException("it must belong to you and have mode 700");
        }
        return new CacheFolder(folder);
    }

    /** Returns an entry's content, unless it is missing or damaged. */
    Optional<byte[]> read(String name) throws IOException {
        Path entry = folder.resolve(name);
        if (!Files.isRegularFile(entry)) {
            return Optional.empty();
        }
        return checked(Files.readAllBytes(entry));
    }

    private static Optional<byte[]> checked(byte[] stored) {
        byte[] content = Arrays.copyOf(stored, Math.max(0, stored.length - Integer.BYTES));
        return Arrays.equals(stored, withChecksum(content)) ? Optional.of(content) : Optional.empty();
    }

    /** Replaces an entry in one step, so that another run sees the old one or the new one. */
    void write(String name, byte[] content) throws IOException {
        Path draft = Files.createTempFile(folder, "draft", null);
        try {
            Files.write(draft, withChecksum(content));
            Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            Files.deleteIfExists(additions(name));
        } finally {
            Files.deleteIfExists(draft);
        }
        removeOldest();
    }

    /** Adds to an entry in one write, so that runs can do so side by side. */
    void add(String name, byte[] content) throws IOException {
        byte[] checked = withChecksum(content);
        try (FileChannel file =
                FileChannel.open(additions(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            file.write(ByteBuffer.allocate(Integer.BYTES + checked.length)
                    .putInt(checked.length)
                    .put(checked)
                    .flip());
        }
    }

    /** Returns what was added to an entry. If any of that is damaged, it is all removed. */
    List<byte[]> readAdditions(String name) throws IOException {
        Path file = additions(name);
        ByteBuffer rest = ByteBuffer.wrap(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
        List<byte[]> found = new ArrayList<>();
        while (rest.hasRemaining()) {
            int length = rest.remaining() < Integer.BYTES ? 0 : rest.getInt();
            byte[] stored = new byte[Math.max(0, Math.min(length, rest.remaining()))];
            rest.get(stored);
            Optional<byte[]> content = checked(stored);
            if (content.isEmpty()) {
                Files.deleteIfExists(file);
                return List.of();
            }
            found.add(content.get());
        }
        return found;
    }

    private Path additions(String name) {
        return folder.resolve(name + ".more");
    }

    private void removeOldest() throws IOException {
        Map<Path, Long> dates = new HashMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.forEach(entry -> dates.put(entry, entry.toFile().lastModified()));
        }
        List<Map.Entry<Path, Long>> oldestFirst = new ArrayList<>(dates.entrySet());
        oldestFirst.sort(Map.Entry.comparingByValue());
        for (int i = 0; i < oldestFirst.size() - MOST_ENTRIES; i++) {
            Files.deleteIfExists(oldestFirst.get(i).getKey());
        }
    }

    private static byte[] withChecksum(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        return ByteBuffer.allocate(content.length + Integer.BYTES)
                .put(content)
                .putInt((int) checksum.getValue())
                .array();
    }
}
