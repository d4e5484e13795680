package io.apidae.reader.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

/** What a source has met so far: its wrappings, its files and the headers of its products. Any thread may ask. */
public final class Inventory {
    /**
     * A file or an archive's member that holds data.
     *
     * @param start where its bytes begin in the stream
     */
    public record File(String name, long start) {}

    final Set<String> wrappings = new CopyOnWriteArraySet<>();
    final List<File> files = Collections.synchronizedList(new ArrayList<>());
    final List<ProductHeader> headers = new CopyOnWriteArrayList<>();

    /** Returns which wrappings, such as "gzip" and "hex", have been taken off. */
    public List<String> wrappings() {
        return List.copyOf(wrappings);
    }

    public int fileCount() {
        return files.size();
    }

    public File file(int index) {
        return files.get(index);
    }

    public List<ProductHeader> headers() {
        return List.copyOf(headers);
    }
}
