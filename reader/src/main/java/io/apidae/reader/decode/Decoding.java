package io.apidae.reader.decode;

import io.apidae.reader.detect.Detection;
import io.apidae.reader.detect.Detector;
import io.apidae.reader.detect.Evidence;
import io.apidae.reader.input.Head;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.Source;
import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketCursor;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PacketSink;
import java.io.IOException;

/**
 * How one stream is to be read.
 *
 * @param dedupe whether to leave out repeated packets
 */
public record Decoding(Mission mission, Link link, InputKind kind, InputFraming framing, boolean dedupe) {
    /** How long output may lag behind live input that never pauses. */
    private static final long FLUSH_NANOS = 100_000_000;

    private static final int WATCH_MILLIS = 250;

    /** Reads the source to its end, and writes what it holds. The caller closes both. */
    public Result run(Source source, Output output, ProgressListener progress, Listener listener) {
        Head head = new Head(source);
        if (isStated()) {
            return run(head, output, progress);
        }
        Detection found = detect(head, listener);
        if (found.obstacle() != null) {
            Statistics nothing = as(found)
                    .receiver()
                    .build(mission.dispatcher(new PacketHandler() {}))
                    .statistics();
            return new Result(mission.missionName(), link, found.kind(), nothing, source.isDamaged(), found.obstacle());
        }
        return as(found).run(head, output, progress);
    }

    /** Returns a cursor over the source, which closing it closes. It fails at the end if nothing was decoded. */
    public PacketCursor open(Source source, Listener listener) {
        Head head = new Head(source);
        return new Cursor(settle(head, listener), head, listener);
    }

    /** Returns the same with the kind and framing that the head shows, or fails if it cannot be read. */
    Decoding settle(Head head, Listener listener) {
        if (isStated()) {
            return this;
        }
        Detection found = detect(head, listener);
        if (found.obstacle() != null) {
            throw IoFailure.of(found.obstacle());
        }
        return as(found);
    }

    /** Tells whether a receiver that starts anywhere falls into step, and then gives what one from the start would. */
    boolean isSplittable() {
        return !dedupe
                && !kind.isSymbols()
                && framing.units(link, kind) == null
                && (kind != InputKind.CADU || link.blockCode() == null)
                && (kind != InputKind.FRAMES || !link.hasRawFrames());
    }

    /** That the input is packets does not settle how to cut those that have no primary header. */
    private boolean isStated() {
        return kind != InputKind.AUTO
                && (kind != InputKind.PACKETS
                        || mission.dispatcher(new PacketHandler() {}).definesSpacePackets());
    }

    boolean takesDatagrams() {
        UnitFraming units = framing.units(link, kind);
        return units != null && units.isDatagram();
    }

    private Detection detect(Head head, Listener listener) {
        Detection found = detector(head, kind).on(link, mission.links());
        if (found.obstacle() == null && found.evidence() != Evidence.NONE) {
            listener.say("reading " + found.kind().plural()
                    + (found.kind() == InputKind.PACKETS ? "" : " of link '" + link.name() + "'")
                    + (found.framing().equals(framing)
                            ? ""
                            : ", with other bytes between them, as "
                                    + found.framing().flags() + " would"));
        }
        found.remarks().forEach(listener::say);
        return found;
    }

    private Decoding as(Detection found) {
        return new Decoding(mission, link, found.kind(), found.framing(), dedupe);
    }

    private Detector detector(Head head, InputKind wanted) {
        return new Detector(head, mission.dispatcher(new PacketHandler() {}), wanted, framing);
    }

    Receiver.Builder receiver() {
        Receiver.Builder builder =
                kind.receiver(link, framing).threads(Runtime.getRuntime().availableProcessors());
        return dedupe ? builder.dedupe() : builder;
    }

    private Result run(Head head, Output output, ProgressListener progress) {
        PacketSink sink = output.sinkFor(mission);
        Statistics counts;
        try (PacketRelay relay = output.suitsAnyThread() && paysToRelay(kind) ? new PacketRelay(sink) : null) {
            Receiver receiver = receiver().build(relay == null ? sink : relay);
            Runnable flush = () -> {
                if (relay != null) {
                    relay.drain();
                }
                output.flush();
            };
            feed(head, receiver, flush, progress);
            receiver.finish();
            flush.run();
            counts = receiver.statistics();
            progress.update(kind, counts);
        }
        if (output.writesFrames() && (counts.frames() > 0 || (!kind.isFramed() && counts.bytesRead() > 0))) {
            String failure = kind.isFramed()
                    ? null
                    : "no frame was found: the input is " + kind.plural() + "; check --input and --link";
            return new Result(mission.missionName(), link, kind, counts, head.isDamaged(), failure);
        }
        return result(head, counts, output.needsDecoder());
    }

    Result result(Head head, Statistics counts, boolean needsDecoder) {
        Result result = new Result(mission.missionName(), link, kind, counts, head.isDamaged(), null);
        UnitFraming units = framing.units(link, kind);
        return result.withFailure(
                units != null && counts.bytesRead() > 0
                        ? Diagnosis.failureOfUnits(
                                result, needsDecoder, units, mission.dispatcher(new PacketHandler() {}))
                        : Diagnosis.failure(
                                result, needsDecoder, head.isLive(), detector(head, InputKind.AUTO), mission.links()));
    }

    /** A second thread pays when there is work on both sides: a coding layer before, and checks and writes after. */
    private static boolean paysToRelay(InputKind kind) {
        return kind.hasMarkers() && Runtime.getRuntime().availableProcessors() > 1;
    }

    private void feed(Source input, Receiver receiver, Runnable flush, ProgressListener progress) {
        Feeder feeder = new Feeder(input, takesDatagrams());
        long flushed = System.nanoTime();
        while (feeder.feed(receiver, progress.bytesUntilDue())) {
            if (feeder.hasPaused() || (input.isLive() && System.nanoTime() - flushed > FLUSH_NANOS)) {
                flush.run();
                flushed = System.nanoTime();
            }
            progress.update(kind, receiver.statistics());
            while (!input.await(WATCH_MILLIS)) {
                flush.run(); // An output may have files to close, however long the silence.
                progress.update(kind, receiver.statistics());
            }
        }
    }

    private static final class Cursor extends PacketCursor {
        private final Decoding decoding;
        private final Head head;
        private final Feeder feeder;
        private final Listener listener;

        Cursor(Decoding decoding, Head head, Listener listener) {
            super(decoding.mission, decoding.receiver());
            this.decoding = decoding;
            this.head = head;
            this.feeder = new Feeder(head, decoding.takesDatagrams());
            this.listener = listener;
        }

        @Override
        protected boolean feed(Receiver into) throws IOException {
            try {
                return feeder.feed(into, Long.MAX_VALUE);
            } catch (IoFailure e) {
                throw e.checked();
            }
        }

        @Override
        protected void ended() throws IOException {
            decoding.result(head, statistics(), true).requireDecoded(listener);
        }

        @Override
        public void close() {
            head.close();
        }
    }
}
