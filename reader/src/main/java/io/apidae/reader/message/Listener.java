package io.apidae.reader.message;

/** Hears what the user should be told, and may ask for reading to stop. Any thread may call it. */
@FunctionalInterface
public interface Listener {
    /** Takes one line, which begins with "warning: " if something may be wrong. */
    void say(String message);

    default boolean isStopped() {
        return false;
    }

    /** Runs an action when reading is asked to stop, or now if it has been. */
    default void onStop(Runnable action) {}

    /** Returns one that passes warnings to the JDK's logging, and the rest at a level that is not shown by default. */
    static Listener logging() {
        return message -> System.getLogger("io.apidae")
                .log(
                        message.startsWith("warning: ") ? System.Logger.Level.WARNING : System.Logger.Level.DEBUG,
                        message);
    }
}
