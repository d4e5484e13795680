package io.apidae.cli.console;

import io.apidae.reader.message.IoFailure;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** The user's wish to stop reading, by Ctrl-C or SIGTERM. Input then ends, and the run finishes as it usually does. */
public final class Interrupt {
    /** An output that nobody reads must not keep the process alive. */
    private static final int PATIENCE_SECONDS = 10;

    private final boolean hearsSignals;
    private final CompletableFuture<Boolean> request = new CompletableFuture<>();

    /** Makes one that only {@link #request} sets off. */
    public Interrupt() {
        this(false);
    }

    Interrupt(boolean hearsSignals) {
        this.hearsSignals = hearsSignals;
    }

    /** Asks the run to stop. */
    public void request() {
        request.complete(true);
    }

    /** Whether the run has been asked to stop. */
    public boolean isRequested() {
        return request.isDone();
    }

    /** Runs an action at the request, or now if that has come. */
    public void onRequest(Runnable action) {
        var unused = request.thenRun(action);
    }

    /** Runs a job during which a signal is a request to stop, and the job's status becomes that of the process. */
    public int during(Console console, IntSupplier job) {
        if (!hearsSignals) {
            return job.getAsInt();
        }
        CompletableFuture<Integer> outcome = new CompletableFuture<>();
        Thread hook = new Thread(() -> finishProcess(outcome, console), "apidae-interrupt");
        Runtime.getRuntime().addShutdownHook(hook);
        int status = ExitStatus.WRONG_CALL;
        try {
            status = job.getAsInt();
        } catch (CommandException e) { // Worded here, since after a signal the process ends as this method does.
            status = e.status();
            if (e.getMessage() != null) {
                console.say(e.getMessage());
            }
        } catch (IoFailure e) {
            console.say(String.valueOf(e.getMessage()));
        } finally {
            outcome.complete(status);
            withdraw(hook);
        }
        return status;
    }

    private void finishProcess(CompletableFuture<Integer> outcome, Console console) {
        request();
        int status = outcome.completeOnTimeout(-1, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        if (status < 0) {
            console.say("stopped with the output unfinished, after waiting " + PATIENCE_SECONDS + " s for it");
        }
        Runtime.getRuntime().halt(status < 0 ? ExitStatus.WRONG_CALL : status);
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // A signal came, and the hook ends the process.
        }
    }
}
