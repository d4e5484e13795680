package io.apidae.reader.message;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A failure to read or write, worded for the user. It is unchecked so that it can pass through a receiver. */
public final class IoFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    private IoFailure(IOException cause) {
        super(cause.getMessage(), cause);
    }

    public static IoFailure of(String message) {
        return new IoFailure(new IOException(message));
    }

    /** Reports a failed action, such as "read pass.cadu", with the system's reason. */
    public static IoFailure cannot(String action, IOException cause) {
        return new IoFailure(new IOException("cannot " + action + ": " + reason(cause), cause));
    }

    /** Returns the same as a checked exception. */
    public IOException checked() {
        return Objects.requireNonNull(getCause());
    }

    /** Returns the cause of a failure without the path, which Java often gives in its place. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "it exists";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
