package io.apidae.cli.decode;

import io.apidae.cli.console.Console;
import io.apidae.cli.input.Detector;
import io.apidae.cli.input.Head;
import io.apidae.cli.input.InputFraming;
import io.apidae.cli.input.InputKind;
import io.apidae.cli.input.Source;
import io.apidae.cli.output.Output;
import io.apidae.runtime.Mission;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.PacketSink;

/**
 * How one stream is to be read.
 *
 * @param dedupe whether to leave out repeated packets
 */
public record Decoding(Mission mission, Link link, InputKind kind, InputFraming framing, boolean dedupe) {
    private static final int CHUNK_SIZE = 1 << 16;

    /** How long output may lag behind live input that never pauses. */
    private static final long FLUSH_NANOS = 100_000_000;

    private static final int WATCH_MILLIS = 250;

    /** Reads the source to its end, and writes what it holds. The caller closes both. */
    public Result run(Source source, Output output, Watcher watcher, Console console) {
        Head head = new Head(source);
        Detector detector = new Detector(mission, link, prefix(), head);
        InputKind chosen = kind == InputKind.AUTO ? detector.choose(console) : kind;
        PacketSink sink = output.sinkFor(mission);
        Result result;
        try (PacketRelay relay = paysToRelay(chosen) ? new PacketRelay(sink) : null) {
            Receiver.Builder builder = chosen.receiver(link, framing);
            Receiver receiver = (dedupe ? builder.dedupe() : builder).build(relay == null ? sink : relay);
            Runnable flush = () -> {
                if (relay != null) {
                    relay.drain();
                }
                output.flush();
            };
            Runnable watch = () -> watcher.update(chosen, receiver.statistics());
            feed(head, receiver, flush, watch, watcher);
            receiver.finish();
            flush.run();
            watch.run();
            result = new Result(mission.missionName(), link, chosen, receiver.statistics(), source.isDamaged(), null);
        }
        return result.withFailure(Verdict.failure(result, output.needsDecoder(), source.isLive(), detector));
    }

    /** Returns the bytes ahead of each unit. */
    public int prefix() {
        return java.util.Objects.requireNonNullElse(framing.prefix(), 0);
    }

    /** A second thread pays when there is work on both sides: a coding layer before, and checks and writes after. */
    private static boolean paysToRelay(InputKind kind) {
        return kind.hasMarkers() && Runtime.getRuntime().availableProcessors() > 1;
    }

    private static void feed(Source input, Receiver receiver, Runnable flush, Runnable watch, Watcher watcher) {
        byte[] chunk = new byte[CHUNK_SIZE];
        long flushed = System.nanoTime();
        long position = 0;
        int file = 1;
        int length;
        while ((length = input.read(chunk, 0, (int) Math.min(CHUNK_SIZE, watcher.bytesUntilDue()))) >= 0) {
            int at = 0;
            for (long start = input.startOfFile(file);
                    start >= 0 && start < position + length;
                    start = input.startOfFile(++file)) {
                int end = (int) (start - position);
                receiver.accept(chunk, at, end - at);
                receiver.nextFile();
                at = end;
            }
            receiver.accept(chunk, at, length - at);
            position += length;
            boolean paused = !input.await(Source.PAUSE_MILLIS);
            if (paused) {
                receiver.flush();
            }
            if (paused || (input.isLive() && System.nanoTime() - flushed > FLUSH_NANOS)) {
                flush.run();
                flushed = System.nanoTime();
            }
            do {
                watch.run();
            } while (!input.await(WATCH_MILLIS));
        }
    }
}
