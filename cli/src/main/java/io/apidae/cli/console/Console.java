package io.apidae.cli.console;

import io.apidae.reader.message.Listener;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The surroundings of one run. Standard output carries data; every message goes to standard error. */
public record Console(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        Terminal terminal,
        Interrupt interrupt)
        implements Listener {
    /** Makes surroundings with no terminal and no signals. */
    public Console(InputStream in, OutputStream out, PrintStream err, Map<String, String> environment) {
        this(in, out, err, environment, new Terminal(err, descriptor -> false), new Interrupt());
    }

    /** Returns the surroundings of this process. */
    public static Console ofProcess() {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // System.out would swallow write errors.
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                err,
                System.getenv(),
                new Terminal(err, Terminal::isTerminalOfProcess),
                new Interrupt(true));
    }

    /** Tells the user one thing, in one line. */
    @Override
    public void say(String message) {
        terminal.println("apidae: " + message);
    }

    @Override
    public boolean isStopped() {
        return interrupt.isRequested();
    }

    @Override
    public void onStop(Runnable action) {
        interrupt.onRequest(action);
    }

    /** Writes text to standard output. */
    public void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw cannotPrint(e);
        }
    }

    /** Words a failure to write to standard output. */
    public CommandException cannotPrint(IOException cause) {
        boolean readerLeft = String.valueOf(cause.getMessage()).contains("pipe") || outputIsAPipe();
        return readerLeft ? CommandException.closedPipe() : CommandException.cannot("write to standard output", cause);
    }

    /** The system words "Broken pipe" in the user's language, but a pipe has no other way to fail. */
    private boolean outputIsAPipe() {
        int typeBits = 0xF000;
        int fifo = 0x1000;
        try {
            return out instanceof FileOutputStream
                    && Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
                    && (mode & typeBits) == fifo;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
