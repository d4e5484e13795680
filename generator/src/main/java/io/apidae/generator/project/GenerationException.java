package io.apidae.generator.project;

/** Says, in words for the user, why source cannot be generated or written. */
public final class GenerationException extends Exception {
    private static final long serialVersionUID = 1;

    public GenerationException(String message) {
        super(message);
    }
}
