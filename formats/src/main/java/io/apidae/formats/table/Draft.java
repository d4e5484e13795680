package io.apidae.formats.table;

import io.apidae.reader.message.Listener;
import io.apidae.reader.message.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that grows under a hidden name and takes its own when it is whole, with a second one for what must wait until then. */
public final class Draft {
    private final Path file;
    private final boolean force;
    private final Path path;
    private final Path spool;
    private long timesOutOfRange;

    /** Names the hidden files, and makes neither. */
    public Draft(Path file, boolean force) {
        this.file = file;
        this.force = force;
        String hidden = "." + file.getFileName() + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong());
        path = file.resolveSibling(hidden + ".part");
        spool = file.resolveSibling(hidden + ".spool.part");
    }

    /** Returns the file that will take the name. */
    public Path path() {
        return path;
    }

    /** Returns the second file. */
    public Path spool() {
        return spool;
    }

    /** Opens either for adding to its end. */
    public static OutputStream append(Path part) throws IOException {
        return Files.newOutputStream(part, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** Counts valid times that 64 bits of nanoseconds cannot reach. */
    public void countTimesOutOfRange(long times) {
        timesOutOfRange += times;
    }

    /** Gives the file its name, and warns of times that it holds as some mark, such as "null". */
    public void publish(Listener listener, String mark, String format) throws IOException {
        if (force) {
            Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.move(path, file);
        }
        if (timesOutOfRange > 0) {
            listener.say(file + " has " + mark + " for " + Words.count(timesOutOfRange, "time")
                    + " outside the years 1677 to 2262, which " + format + "'s nanoseconds cannot hold");
        }
    }

    /** Removes whatever is left of the hidden files. */
    public void discard() throws IOException {
        Files.deleteIfExists(path);
        Files.deleteIfExists(spool);
    }
}
