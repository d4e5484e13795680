package io.apidae.cli.output;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file or standard output, whose failures are worded for the user. It does no buffering. */
public final class Destination extends OutputStream {
    private final OutputStream stream;
    private final @Nullable Path path;
    private final Console console;

    private Destination(OutputStream stream, @Nullable Path path, Console console) {
        this.stream = stream;
        this.path = path;
        this.console = console;
    }

    /** Opens a file, or standard output for null or "-". Devices and pipes hold nothing to lose, so need no force. */
    public static Destination open(@Nullable Path path, boolean force, Console console) {
        if (path == null || path.toString().equals("-")) {
            return new Destination(console.out(), null, console);
        }
        try {
            OutputStream stream = force || (Files.exists(path) && !Files.isRegularFile(path))
                    ? Files.newOutputStream(path)
                    : Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
            return new Destination(stream, path, console);
        } catch (FileAlreadyExistsException e) {
            throw CommandException.wrongCall(path + " exists; add --force to overwrite it");
        } catch (IOException e) {
            throw CommandException.cannot("write " + path, e);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            if (path == null) {
                stream.flush();
            } else {
                stream.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private CommandException failure(IOException cause) {
        return path == null ? console.cannotPrint(cause) : CommandException.cannot("write " + path, cause);
    }
}
