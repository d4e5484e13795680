package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Streams read one after another, each freed of its own wrappings. Another thread may close it. */
abstract class StreamSource implements Source {
    /** A stream, and what messages call it. */
    record Part(String name, InputStream stream) {}

    final Listener listener;
    private final Inventory inventory = new Inventory();
    private final List<Long> starts = new CopyOnWriteArrayList<>();
    private long position;
    private volatile @Nullable Part part;
    private volatile boolean closed;
    private volatile boolean datagrams;
    private volatile boolean damaged;
    private Wrappings.@Nullable Contents contents;
    private @Nullable InputStream content;

    StreamSource(Listener listener) {
        this.listener = listener;
    }

    /** Opens the next stream, or returns null after the last. */
    abstract @Nullable Part next();

    /** Deals with a failure to read. If it returns, the next stream is taken. */
    void failed(String name, IOException cause) {
        throw IoFailure.cannot("read " + name, cause);
    }

    @Override
    public final int read(byte[] buffer, int offset, int length) {
        while (!isStopped()) {
            Part current = part == null ? next() : part;
            if (current == null) {
                break;
            }
            part = current;
            try {
                int read = readOn(current, buffer, offset, length);
                if (read >= 0) {
                    position += read;
                    return read;
                }
            } catch (IOException e) {
                failed(current.name(), e);
            }
            release(current.stream());
            contents = null;
            content = null;
            part = null;
        }
        return -1;
    }

    /** Reads from the present file of a part, or else from its next. */
    private int readOn(Part current, byte[] buffer, int offset, int length) throws IOException {
        Wrappings.Contents files = contents == null
                ? Wrappings.open(current.stream(), current.name(), listener, this::reportDamage, inventory)
                : contents;
        contents = files;
        int read = content == null ? -1 : content.read(buffer, offset, length);
        while (read < 0) {
            Part file = files.next();
            if (file == null) {
                content = null;
                break;
            }
            InputStream next = datagrams ? new DatagramStream(file.stream(), current.name()) : file.stream();
            content = next;
            noteStart();
            inventory.files.add(new Inventory.File(file.name(), position));
            read = next.read(buffer, offset, length);
        }
        return read;
    }

    @Override
    public final void splitIntoDatagrams() {
        datagrams = true;
    }

    private void noteStart() {
        if (starts.isEmpty() || starts.get(starts.size() - 1) != position) {
            starts.add(position);
        }
    }

    @Override
    public final long startOfFile(int index) {
        return index < starts.size() ? starts.get(index) : -1;
    }

    @Override
    public final boolean isDamaged() {
        return damaged;
    }

    @Override
    public final Inventory inventory() {
        return inventory;
    }

    @Override
    public void close() {
        closed = true;
        Part current = part;
        release(current == null ? null : current.stream());
    }

    final boolean isStopped() {
        return closed || listener.isStopped();
    }

    final void reportDamage(String what) {
        if (!isStopped()) {
            damaged = true;
            listener.say("warning: " + what);
        }
    }

    static void release(@Nullable Closeable input) {
        try {
            if (input != null) {
                input.close();
            }
        } catch (IOException e) {
            // Nothing was written to it, so nothing is lost.
        }
    }
}
