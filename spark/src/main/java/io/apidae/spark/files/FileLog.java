package io.apidae.spark.files;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.apidae.reader.message.IoFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Which files each batch of a stream has, kept in its checkpoint as a JSON file for each batch. Batches count from 1. */
public final class FileLog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder;
    private final FileSystem files;
    private final Map<String, Long> sizes = new HashMap<>();
    private long last;

    public FileLog(String location, Configuration hadoop) {
        folder = new Path(location);
        try {
            files = folder.getFileSystem(hadoop);
            while (files.exists(pathOf(last + 1))) {
                note(batch(last + 1));
            }
        } catch (IOException e) {
            throw IoFailure.cannot("read " + location, e);
        }
    }

    public long last() {
        return last;
    }

    /** Returns the size that a file had when it was taken, or null if it has not been. */
    public @Nullable Long sizeOf(String path) {
        return sizes.get(path);
    }

    /** Adds a batch in one step, so that a crash leaves all of it or none. */
    public void add(List<Archive.Entry> batch) {
        Path draft = new Path(folder, "draft");
        try {
            try (OutputStream out = files.create(draft, true)) {
                out.write(JSON.writeValueAsBytes(batch));
            }
            if (files.exists(pathOf(last + 1)) || !files.rename(draft, pathOf(last + 1))) {
                throw new IOException("another query may be using this checkpoint");
            }
        } catch (IOException e) {
            throw IoFailure.cannot("write " + pathOf(last + 1), e);
        }
        note(batch);
    }

    public List<Archive.Entry> batch(long number) {
        try (InputStream in = files.open(pathOf(number))) {
            return List.of(JSON.readValue(in, Archive.Entry[].class));
        } catch (IOException e) {
            throw IoFailure.cannot("read " + pathOf(number), e);
        }
    }

    private void note(List<Archive.Entry> batch) {
        batch.forEach(file -> sizes.put(file.path(), file.size()));
        last++;
    }

    private Path pathOf(long number) {
        return new Path(folder, number + ".json");
    }
}
