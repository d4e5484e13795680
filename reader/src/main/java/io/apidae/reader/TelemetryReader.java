package io.apidae.reader;

import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.Output;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.decode.Result;
import io.apidae.reader.detect.Detector;
import io.apidae.reader.input.FileSource;
import io.apidae.reader.input.GivenSource;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.Source;
import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketCursor;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.PacketFraming;
import io.apidae.runtime.packet.PacketSink;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads a mission's telemetry as {@code apidae decode} does. It finds whether the input is symbols, CADUs, frames or
 * packets, and takes off gzip, zip, bzip2, xz and hex text. Damage is counted, never thrown. Handlers are called on the
 * caller's thread.
 *
 * <pre>{@code
 * TelemetryReader.of(new Snpp()).read(Path.of("pass.cadu.gz"), new Handlers()
 *         .on(AttitudeEphemeris.class, p -> System.out.println(p.time())));
 * }</pre>
 *
 * Each method that reads throws an {@link IOException} if the input cannot be read, or if no packet of the mission is
 * found in it; the message then says what to check.
 */
public final class TelemetryReader {
    private final Mission mission;
    private Link link;
    private InputKind kind = InputKind.AUTO;
    private InputFraming framing = InputFraming.UNSAID;
    private boolean dedupe;
    private boolean live;
    private Listener listener = Listener.logging();

    private TelemetryReader(Mission mission) {
        this.mission = mission;
        link = Detector.first(mission.links());
    }

    /** Makes a reader for the mission's first link. The mission remembers packets from one input to the next. */
    public static TelemetryReader of(Mission mission) {
        return new TelemetryReader(mission);
    }

    /**
     * Chooses one of the mission's links.
     *
     * @throws IllegalArgumentException if it has none of that name
     */
    public TelemetryReader link(String name) {
        link = mission.link(name);
        return this;
    }

    /** States the kind of input, which is otherwise told from its content. */
    public TelemetryReader input(Input input) {
        kind = InputKind.of(input);
        return this;
    }

    /** States how the input is cut into units, and what lies around each packet, frame or CADU. */
    public TelemetryReader framing(PacketFraming ofInput) {
        framing = InputFraming.of(ofInput);
        return this;
    }

    /** Leaves out each packet whose bytes have come before. */
    public TelemetryReader dedupe() {
        dedupe = true;
        return this;
    }

    /** Says that a stream comes at its sender's pace, as from a socket, so that packets are delivered when it pauses. */
    public TelemetryReader live() {
        live = true;
        return this;
    }

    /** Takes the lines that the command would print. By default, warnings go to the logger {@code io.apidae}. */
    public TelemetryReader listener(Consumer<String> lines) {
        listener = lines::accept;
        return this;
    }

    /** Passes a file's packets to a handler. */
    public Summary read(Path file, PacketHandler handler) throws IOException {
        return read(List.of(file), handler);
    }

    /** Reads files as one stream. */
    public Summary read(List<Path> files, PacketHandler handler) throws IOException {
        return read(() -> FileSource.open(files, null, listener), handler);
    }

    /** Passes a stream's packets to a handler, which is flushed at each pause if it is {@link Flushable}. The caller closes the stream. */
    public Summary read(InputStream in, PacketHandler handler) throws IOException {
        return read(() -> GivenSource.open(in, live, listener), handler);
    }

    private Summary read(Supplier<Source> input, PacketHandler handler) throws IOException {
        try (Source source = input.get()) {
            Result result = decoding().run(source, new HandlerOutput(handler), ProgressListener.NONE, listener);
            result.requireDecoded(listener);
            return new Summary(result);
        } catch (IoFailure e) {
            throw e.checked();
        }
    }

    /** Returns a cursor over a file's packets. */
    public PacketCursor open(Path file) throws IOException {
        return open(() -> FileSource.open(List.of(file), null, listener));
    }

    /** Returns a cursor over a stream's packets. The caller closes the stream. */
    public PacketCursor open(InputStream in) throws IOException {
        return open(() -> GivenSource.open(in, live, listener));
    }

    private PacketCursor open(Supplier<Source> input) throws IOException {
        try {
            Source source = input.get();
            try {
                return decoding().open(source, listener);
            } catch (RuntimeException e) {
                source.close();
                throw e;
            }
        } catch (IoFailure e) {
            throw e.checked();
        }
    }

    private Decoding decoding() {
        return new Decoding(mission, link, kind, framing, dedupe);
    }

    private record HandlerOutput(PacketHandler handler) implements Output {
        @Override
        public PacketSink sinkFor(Mission mission) {
            return mission.dispatcher(handler);
        }

        @Override
        public boolean needsDecoder() {
            return true;
        }

        @Override
        public boolean suitsAnyThread() {
            return false;
        }

        @Override
        public void flush() {
            try {
                if (handler instanceof Flushable output) {
                    output.flush();
                }
            } catch (IOException e) {
                throw IoFailure.cannot("flush the handler", e);
            }
        }
    }
}
