package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files, or standard input for "-", read one after another as one stream. */
public final class FileSource extends StreamSource {
    private final Iterator<Path> files;
    private final double size;
    private final AtomicLong consumed = new AtomicLong();

    private final @Nullable InputStream standardInput;

    private FileSource(List<Path> files, double size, @Nullable InputStream standardInput, Listener listener) {
        super(listener);
        this.standardInput = standardInput;
        this.files = files.iterator();
        this.size = size;
    }

    /**
     * Looks at every file now, so that a wrong path is found before anything is written.
     *
     * @param standardInput what "-" stands for, or null if that is a name like any other
     */
    public static Source open(List<Path> paths, @Nullable InputStream standardInput, Listener listener) {
        List<Path> files = paths.stream()
                .flatMap(path ->
                        standardInput != null && isStandardInput(path) ? Stream.of(path) : filesOf(path).stream())
                .toList();
        double size = 0;
        boolean live = false;
        for (Path file : files) {
            if (standardInput != null && isStandardInput(file)) {
                size += sizeOf(standardInput);
                live = true;
            } else {
                requireReadable(file);
                boolean regular = Files.isRegularFile(file);
                size += regular ? sizeOf(file) : Double.NaN;
                live |= !regular;
            }
        }
        Source source = new FileSource(files, size, standardInput, listener);
        return live ? LiveSource.ofStream(source, listener) : source;
    }

    @Override
    public double progress() {
        return Math.min(1, (double) consumed.get() / size);
    }

    @Override
    @Nullable
    Part next() {
        if (!files.hasNext()) {
            return null;
        }
        Path file = files.next();
        try {
            return standardInput != null && isStandardInput(file)
                    ? new Part("standard input", new Counted(standardInput, false))
                    : new Part(file.toString(), new Counted(open(file), true));
        } catch (IOException e) {
            throw IoFailure.cannot("read " + file, e);
        }
    }

    /** A channel's stream cannot say how much a pipe holds. */
    private static InputStream open(Path file) throws IOException {
        return file.getFileSystem().equals(FileSystems.getDefault())
                ? new FileInputStream(file.toFile())
                : Files.newInputStream(file);
    }

    private static double sizeOf(Path file) {
        try {
            return (double) Files.size(file);
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    /** Standard input has a size when it is redirected from a file. */
    private static double sizeOf(InputStream in) {
        try {
            long size = in instanceof FileInputStream file ? file.getChannel().size() : 0;
            return size > 0 ? (double) size : Double.NaN;
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    private static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    private static void requireReadable(Path file) {
        try {
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        } catch (IOException e) {
            throw IoFailure.cannot("read " + file, e);
        }
    }

    /** Returns a file, or a product's: its header, and the files beside that which have its name, or else all. */
    private static List<Path> filesOf(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> listed = Files.list(path)) {
            List<Path> all = listed.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            Set<String> products = new HashSet<>();
            for (Path file : all) {
                try (InputStream in = open(file)) {
                    if (Wrappings.isProductHeader(in)) {
                        products.add(ProductHeader.stem(file.toString()));
                    }
                }
            }
            if (products.isEmpty()) {
                throw IoFailure.of("cannot read " + path + ": it is a folder; name the files in it");
            }
            List<Path> named = all.stream()
                    .filter(file -> products.contains(ProductHeader.stem(file.toString())))
                    .toList();
            return named.size() > products.size() ? named : all;
        } catch (IOException e) {
            throw IoFailure.cannot("read " + path, e);
        }
    }

    /** Counts bytes as they are stored, which is what the files' sizes measure. */
    private final class Counted extends FilterInputStream {
        private final boolean owned;

        Counted(InputStream in, boolean owned) {
            super(in);
            this.owned = owned;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            consumed.addAndGet(Math.max(read, 0));
            return read;
        }

        @Override
        public void close() throws IOException {
            if (owned) {
                in.close();
            }
        }
    }
}
