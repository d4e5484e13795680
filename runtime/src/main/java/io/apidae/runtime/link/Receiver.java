package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.FrameCutter;
import io.apidae.runtime.frame.FrameReader;
import io.apidae.runtime.frame.FrameSynchronizer;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.stream.Cutter;
import io.apidae.runtime.stream.PacketCounter;
import io.apidae.runtime.stream.PacketSplitter;
import io.apidae.runtime.stream.Tally;
import io.apidae.runtime.symbol.ConvolutionalDecoder;
import io.apidae.runtime.symbol.Slicer;
import io.apidae.runtime.symbol.SymbolDecoder;
import io.apidae.runtime.symbol.SymbolFormat;
import java.util.List;
import java.util.Objects;

/**
 * Turns one stream of bytes into packets. Damage is counted, never thrown. A receiver serves one thread, never changes
 * the caller's bytes, and allocates nothing per frame or packet. An exception from the sink reaches the caller and
 * ends the stream.
 */
public final class Receiver {
    static final int MAX_PREFIX = 65_536;

    private final PacketSink sink;
    private final @Nullable SymbolDecoder symbols;
    private final Cutter cutter;
    private final @Nullable FrameReader frames;
    private final Statistics statistics;
    private boolean ready = true;
    private boolean finished;

    private Receiver(Link link, Input input, int prefixBytes, PacketSink sink) {
        this.sink = Objects.requireNonNull(sink, "sink");
        Tally tally = new Tally();
        PacketCounter counter = new PacketCounter(sink);
        if (input == Input.PACKETS || input == Input.RECORDS) {
            int recordHeaderSize = input == Input.RECORDS ? link.requireRecordHeader() : 0;
            frames = null;
            cutter = new PacketSplitter(prefixBytes, recordHeaderSize, sink, counter, tally);
        } else {
            frames = new FrameReader(link.requireFormat(), link.spacecraft(), counter, tally);
            cutter = input == Input.FRAMES
                    ? new FrameCutter(prefixBytes, frames, tally)
                    : new FrameSynchronizer(prefixBytes, link.requireMarker(), link.newCodeblock(), frames, tally);
        }
        SymbolFormat format = input.symbolFormat();
        symbols = format != null && cutter instanceof FrameSynchronizer cadus ? newDecoder(link, format, cadus) : null;
        statistics =
                new Statistics(tally, cutter, symbols, frames == null ? List.of() : frames.channels(), counter, sink);
    }

    private static SymbolDecoder newDecoder(Link link, SymbolFormat format, FrameSynchronizer cadus) {
        CaduFeed feed = new CaduFeed(cadus);
        return link.isConvolutional()
                ? new ConvolutionalDecoder(format, link.invertsG2(), link.isNrzM(), cadus.checksFrames(), feed)
                : new Slicer(format, link.requireMarker(), cadus.period(), link.isNrzM(), feed);
    }

    /** Makes a receiver for space packets that lie end to end. */
    public static Receiver ofPackets(PacketSink sink) {
        return of(Link.builder("packets").build(), Input.PACKETS, sink);
    }

    /**
     * Makes a receiver for one form of a link's data.
     *
     * @throws IllegalArgumentException if the link does not {@linkplain Link#supports support} that form
     */
    public static Receiver of(Link link, Input input, PacketSink sink) {
        return of(link, input, 0, sink);
    }

    /**
     * Makes a receiver that passes over some bytes before each packet, record, frame or CADU.
     *
     * @throws IllegalArgumentException if the link does not support that form, or the prefix is not 0 to 65,536,
     *     or symbols are given a prefix
     */
    public static Receiver of(Link link, Input input, int prefixBytes, PacketSink sink) {
        if (prefixBytes < 0 || prefixBytes > MAX_PREFIX) {
            throw new IllegalArgumentException("prefix is " + prefixBytes + " bytes, but must be 0 to " + MAX_PREFIX);
        }
        if (Objects.requireNonNull(input, "input").symbolFormat() != null && prefixBytes > 0) {
            throw new IllegalArgumentException("prefix is " + prefixBytes + " bytes, but symbols can have none");
        }
        return new Receiver(link, input, prefixBytes, sink);
    }

    /** Takes the next chunk of input. Where the chunks are cut makes no difference to the result. */
    public void accept(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        begin();
        if (symbols == null) {
            cutter.accept(bytes, offset, length);
        } else {
            symbols.accept(bytes, offset, length);
        }
        ready = true;
    }

    /**
     * Says that live input has paused. A packet or frame that ends on the last byte received, and waits only for the
     * next to confirm it, is delivered now. One that is incomplete goes on waiting. Symbols, which are otherwise
     * decoded in blocks, are decoded up to the last.
     */
    public void flush() {
        begin();
        if (symbols == null) {
            cutter.flush();
        } else {
            symbols.flush();
        }
        ready = true;
    }

    /** Ends the input: delivers what is whole, counts what is not, and finishes the sink. Later calls do nothing. */
    public void finish() {
        if (finished) {
            return;
        }
        finished = true;
        if (ready) {
            ready = false;
            if (symbols == null) {
                cutter.finish();
            } else {
                symbols.finish();
            }
        }
        if (frames != null) {
            frames.finish();
        }
        sink.finish();
    }

    /** Returns a view of the counts, which follows the receiver as it runs. */
    public Statistics statistics() {
        return statistics;
    }

    private void begin() {
        if (!ready) {
            throw new IllegalStateException(
                    finished ? "the receiver has finished" : "the receiver's sink is running, or threw an exception");
        }
        ready = false;
    }
}
