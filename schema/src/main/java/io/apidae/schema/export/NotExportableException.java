package io.apidae.schema.export;

/** Thrown at something that XTCE has no form for, and caught where there is a safe way to do without it. */
final class NotExportableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a noun phrase that completes "XTCE cannot say". */
    NotExportableException(String what) {
        super("XTCE cannot say " + what, null, false, false);
    }
}
