package io.apidae.cli.console;

import io.apidae.reader.message.IoFailure;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Ends a command with an exit status and at most one line for the user. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    private CommandException(int status, @Nullable String message) {
        super(message);
        this.status = status;
    }

    /** Refuses a wrong call, definition or path. */
    public static CommandException wrongCall(@Nullable String message) {
        return new CommandException(ExitStatus.WRONG_CALL, message);
    }

    /** Says why nothing could be decoded. */
    public static CommandException notDecoded(String message) {
        return new CommandException(ExitStatus.NOT_DECODED, message);
    }

    /** Reports a failed action, such as "read pass.cadu", with the system's reason. */
    public static CommandException cannot(String action, IOException cause) {
        return wrongCall("cannot " + action + ": " + IoFailure.reason(cause));
    }

    /** Stops quietly, because the reader of the output has all that it wants. */
    static CommandException closedPipe() {
        return new CommandException(ExitStatus.OK, null);
    }

    /** Returns the status that the process should end with. */
    public int status() {
        return status;
    }
}
