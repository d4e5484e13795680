package io.apidae.generator.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** A SHA-256 hash of the things that compiled classes depend on. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    Fingerprint add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The length goes first, so that no two lists of parts give the same stream. */
    Fingerprint add(byte[] bytes) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        digest.update(bytes);
        return this;
    }

    /** Adds the jar or folder that a class came from, by checksum, which a cold JVM computes far faster. */
    Fingerprint addCodeOf(Class<?> type) throws IOException {
        CRC32C checksum = new CRC32C();
        long size = 0;
        try (Stream<Path> paths = Files.walk(locationOf(type).toRealPath())) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                byte[] bytes = Files.readAllBytes(file);
                checksum.update(bytes);
                size += bytes.length;
            }
        }
        return add(Long.toString(size)).add(Long.toString(checksum.getValue()));
    }

    String toHex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Path locationOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the code of " + type.getName(), e);
        }
    }
}
