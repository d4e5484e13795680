package io.apidae.cli.merge;

import io.apidae.cli.console.CommandException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A temporary file that is appended to, and read at any place. It is gone once it is closed or the process ends. */
final class Scratch implements AutoCloseable {
    private final Path folder;
    private final FileChannel channel;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 17);
    private long size;

    Scratch(Path folder) {
        this.folder = folder;
        try {
            channel = FileChannel.open(
                    Files.createTempFile(folder, ".apidae-merge-", ""),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    long size() {
        return size;
    }

    /** Returns a buffer into which so many bytes, at most a packet's, must now be put. */
    ByteBuffer append(int length) {
        if (pending.remaining() < length) {
            flush();
        }
        size += length;
        return pending;
    }

    private void flush() {
        try {
            pending.flip();
            while (pending.hasRemaining()) {
                channel.write(pending);
            }
            pending.clear();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Fills a buffer with the bytes from one place up to another, or as many as it holds, ready to be read. */
    void read(ByteBuffer into, long from, long to) {
        flush();
        into.clear().limit((int) Math.min(into.capacity(), to - from));
        try {
            while (into.hasRemaining()) {
                if (channel.read(into, from + into.position()) < 0) {
                    throw new EOFException("it is cut short");
                }
            }
            into.flip();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private CommandException failure(IOException cause) {
        return CommandException.cannot("keep a temporary file in " + folder, cause);
    }
}
