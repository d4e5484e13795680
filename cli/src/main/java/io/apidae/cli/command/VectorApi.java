package io.apidae.cli.command;

import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Statistics;

/**
 * Turns on the Vector API for the Viterbi decoder. The JVM's own flag, {@code --add-modules}, prints a warning that
 * cannot be silenced, so the module is loaded as the JDK loads an agent's; the jar's manifest grants the access. That
 * takes some 50 ms.
 */
final class VectorApi {
    private static boolean tried;

    private VectorApi() {}

    /** Returns a listener that loads the API once the input proves to be symbols, and passes all on. */
    static ProgressListener ahead(ProgressListener next) {
        return new ProgressListener() {
            @Override
            public void update(InputKind kind, Statistics counts) {
                if (kind.isSymbols()) {
                    load();
                }
                next.update(kind, counts);
            }

            @Override
            public long bytesUntilDue() {
                return next.bytesUntilDue();
            }
        };
    }

    static synchronized void load() {
        if (tried) {
            return;
        }
        tried = true;
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // The decoder then takes its plain path, with the same results.
        }
    }
}
