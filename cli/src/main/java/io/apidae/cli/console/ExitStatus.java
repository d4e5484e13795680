package io.apidae.cli.console;

/** The statuses that the process ends with. */
public final class ExitStatus {
    /** The job was done, even if damage was counted. */
    public static final int OK = 0;

    /** Nothing could be decoded, or there was damage under {@code --strict}. */
    public static final int NOT_DECODED = 1;

    /** A decoder and a row of an ICD table disagree, or two definitions do, or a value and its limits. */
    public static final int DISAGREEMENT = 1;

    /** The call, a definition or a path was wrong, or a file could not be read or written. */
    public static final int WRONG_CALL = 2;

    private ExitStatus() {}
}
