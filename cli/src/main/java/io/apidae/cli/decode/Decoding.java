package io.apidae.cli.decode;

import io.apidae.cli.console.Console;
import io.apidae.cli.detect.Detection;
import io.apidae.cli.detect.Detector;
import io.apidae.cli.detect.Evidence;
import io.apidae.cli.input.Head;
import io.apidae.cli.input.InputFraming;
import io.apidae.cli.input.InputKind;
import io.apidae.cli.input.Source;
import io.apidae.cli.output.Output;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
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
    public Result run(Source source, Output output, ProgressListener watcher, Console console) {
        Head head = new Head(source);
        if (kind != InputKind.AUTO) {
            return run(head, source, output, watcher);
        }
        Detection found = detector(head).on(link, mission.links());
        if (found.obstacle() == null && found.evidence() != Evidence.NONE) {
            console.say("reading " + found.kind().plural()
                    + (found.kind() == InputKind.PACKETS ? "" : " of link '" + link.name() + "'")
                    + (found.framing().equals(framing)
                            ? ""
                            : ", with other bytes between them, as "
                                    + found.framing().flags() + " would"));
        }
        found.remarks().forEach(console::say);
        Decoding chosen = new Decoding(mission, link, found.kind(), found.framing(), dedupe);
        if (found.obstacle() != null) {
            Statistics nothing = found.kind()
                    .receiver(link, found.framing())
                    .build(mission.dispatcher(new PacketHandler() {}))
                    .statistics();
            return new Result(mission.missionName(), link, found.kind(), nothing, source.isDamaged(), found.obstacle());
        }
        return chosen.run(head, source, output, watcher);
    }

    private Detector detector(Head head) {
        return new Detector(head, mission.dispatcher(new PacketHandler() {}), InputKind.AUTO, framing);
    }

    private Result run(Head head, Source source, Output output, ProgressListener watcher) {
        PacketSink sink = output.sinkFor(mission);
        Result result;
        try (PacketRelay relay = paysToRelay(kind) ? new PacketRelay(sink) : null) {
            Receiver.Builder builder = kind.receiver(link, framing);
            Receiver receiver = (dedupe ? builder.dedupe() : builder).build(relay == null ? sink : relay);
            Runnable flush = () -> {
                if (relay != null) {
                    relay.drain();
                }
                output.flush();
            };
            Runnable watch = () -> watcher.update(kind, receiver.statistics());
            feed(head, receiver, flush, watch, watcher);
            receiver.finish();
            flush.run();
            watch.run();
            result = new Result(mission.missionName(), link, kind, receiver.statistics(), source.isDamaged(), null);
        }
        return result.withFailure(
                Diagnosis.failure(result, output.needsDecoder(), source.isLive(), detector(head), mission.links()));
    }

    /** A second thread pays when there is work on both sides: a coding layer before, and checks and writes after. */
    private static boolean paysToRelay(InputKind kind) {
        return kind.hasMarkers() && Runtime.getRuntime().availableProcessors() > 1;
    }

    private static void feed(
            Source input, Receiver receiver, Runnable flush, Runnable watch, ProgressListener watcher) {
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
