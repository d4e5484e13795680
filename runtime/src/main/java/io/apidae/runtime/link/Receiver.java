package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.frame.CodewordFrames;
import io.apidae.runtime.frame.FrameReader;
import io.apidae.runtime.frame.FrameSynchronizer;
import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.frame.Randomization;
import io.apidae.runtime.frame.SlicedFrames;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.Expansion;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.symbol.CodewordBlock;
import io.apidae.runtime.symbol.CodewordSynchronizer;
import io.apidae.runtime.symbol.ConvolutionalDecoder;
import io.apidae.runtime.symbol.PuncturedDecoder;
import io.apidae.runtime.symbol.Puncturing;
import io.apidae.runtime.symbol.Slicer;
import io.apidae.runtime.symbol.SymbolDecoder;
import io.apidae.runtime.symbol.SymbolFormat;
import io.apidae.runtime.unit.UnitDelimiter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Turns one stream of bytes into packets. Damage is counted, never thrown. A receiver serves one thread, never changes
 * the caller's bytes, and allocates nothing per frame or packet. An exception from the sink reaches the caller and
 * ends the stream.
 */
public final class Receiver {
    // Holds the largest datagram.
    private static final int CHUNK_SIZE = 1 << 16;

    // After a slip, a marker may begin within the frame before it.
    private static final int MARKER_OVERLAP = 32;

    private final PacketSink sink;
    private final ReceiverCounters counters = new ReceiverCounters();
    private final @Nullable SymbolDecoder symbols;
    private final Delimiter delimiter;
    private final @Nullable FrameReader frames;
    private final Statistics statistics;
    private final int fileHeader;
    private final boolean datagrams;
    private byte[] chunk = {};
    private int headerLeft;
    private boolean ready = true;
    private boolean finished;

    private Receiver(Builder settings, PacketSink sink) {
        this.sink = Objects.requireNonNull(sink, "sink");
        Link link = settings.link;
        Input input = settings.input;
        PacketFraming given = settings.framing;
        sink.linkSpacecraft(link.spacecraft().size() == 1 ? link.spacecraft().get(0) : Origin.UNKNOWN);
        PacketCounter counter = new PacketCounter(sink, settings.dedupe);
        if (input == Input.PACKETS || input == Input.RECORDS) {
            int recordHeaderSize = input == Input.RECORDS ? link.requireRecordHeader() : 0;
            frames = null;
            delimiter = (given == null ? link.framing() : given)
                    .newDelimiter(recordHeaderSize, settings.prompt, sink, counter, counters);
        } else {
            PacketFraming ofFrames = given == null ? SpaceFraming.PLAIN : given;
            if (input != Input.FRAMES && ofFrames instanceof UnitFraming) {
                throw new IllegalArgumentException(
                        "CADUs are found by their markers, and take no " + given + " framing");
            }
            Envelope outer = ofFrames.envelope(0);
            Envelope inner = link.framing().envelope(0);
            inner = new Envelope(inner.lead(), inner.suffix(), inner.align(), inner.anyVersion() || outer.anyVersion());
            frames =
                    new FrameReader(link.requireFormat(), link.spacecraft(), link.counting(), inner, counter, counters);
            delimiter = input == Input.FRAMES
                    ? ofFrames.newDelimiter(frames, counters)
                    : newSynchronizer(settings, prefixOfCadus(outer, input), frames);
        }
        SymbolFormat format = input.symbolFormat();
        symbols =
                format != null && delimiter instanceof FrameSynchronizer cadus ? newDecoder(link, format, cadus) : null;
        counters.expansion = symbols == null ? Expansion.NONE : symbols.expansion();
        fileHeader = (given == null ? link.framing() : given).fileHeader();
        datagrams = (given == null ? link.framing() : given) instanceof UnitFraming units && units.isDatagram();
        headerLeft = settings.startOffset == 0 ? fileHeader : 0;
        counters.startOffset = settings.startOffset;
        statistics = new Statistics(counters, delimiter, symbols, frames, counter, sink);
    }

    private Delimiter newSynchronizer(Builder settings, int prefix, FrameReader reader) {
        Link link = settings.link;
        CodewordBlock block = link.codewordBlock();
        if (block == null) {
            return new FrameSynchronizer(prefix, link.requireMarker(), link.newCodeblock(), reader, counters);
        }
        Marker sliced = link.slicedMarker();
        return new CodewordSynchronizer(
                Objects.requireNonNullElse(settings.input.symbolFormat(), SymbolFormat.BITS),
                block,
                Byte.SIZE * prefix,
                link.hasFecf(),
                settings.threads,
                sliced == null
                        ? new CodewordFrames(reader, block.randomization() != Randomization.NONE, counters)
                        : new SlicedFrames(block.code().dataBytes(), block.codewords(), sliced, reader, counters),
                counters);
    }

    private static int prefixOfCadus(Envelope envelope, Input input) {
        if (input.symbolFormat() != null && envelope.lead() > 0) {
            throw new IllegalArgumentException("prefix is " + envelope.lead() + " bytes, but symbols can have none");
        }
        if (envelope.suffix() > 0 || envelope.align() > 1) {
            throw new IllegalArgumentException("CADUs are found by their markers, and take no suffix or alignment");
        }
        return envelope.lead();
    }

    private static SymbolDecoder newDecoder(Link link, SymbolFormat format, FrameSynchronizer cadus) {
        CaduFeed feed = new CaduFeed(cadus);
        Puncturing puncturing = link.puncturing();
        if (puncturing != null && puncturing != Puncturing.NONE) {
            return new PuncturedDecoder(
                    format,
                    puncturing,
                    link.isNrzM(),
                    link.requireMarker(),
                    cadus.period(),
                    cadus.checksFrames(),
                    feed);
        }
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
        return builder(link, input).build(sink);
    }

    /**
     * Makes a receiver that passes over some bytes before each packet, record, frame or CADU.
     *
     * @throws IllegalArgumentException if the link does not support that form, or the prefix is not 0 to 65,536,
     *     or symbols are given a prefix
     */
    public static Receiver of(Link link, Input input, int prefixBytes, PacketSink sink) {
        Builder builder = builder(link, input);
        return (prefixBytes == 0 ? builder : builder.framing(SpaceFraming.PLAIN.withPrefix(prefixBytes))).build(sink);
    }

    /** Begins a receiver for one form of a link's data, to be told more. */
    public static Builder builder(Link link, Input input) {
        return new Builder(link, input);
    }

    /** Takes the next chunk of input, which may be cut anywhere. Under {@link UnitFraming#DATAGRAM} it is one unit. */
    public void accept(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        begin();
        int header = Math.min(headerLeft, length);
        headerLeft -= header;
        counters.fileHeaderBytes += header;
        if (symbols == null) {
            delimiter.accept(bytes, offset + header, length - header);
        } else {
            symbols.accept(bytes, offset + header, length - header);
        }
        ready = true;
    }

    /** Takes the bytes that remain in a buffer as the next chunk, and moves its position to its limit. */
    public void accept(ByteBuffer buffer) {
        int length = buffer.remaining();
        if (buffer.hasArray()) {
            accept(buffer.array(), buffer.arrayOffset() + buffer.position(), length);
            buffer.position(buffer.limit());
            return;
        }
        if (datagrams && length > chunk().length) {
            chunk = new byte[length];
        }
        while (buffer.hasRemaining()) {
            int count = Math.min(buffer.remaining(), chunk().length);
            buffer.get(chunk(), 0, count);
            accept(chunk, 0, count);
        }
    }

    /** Takes a whole file as it is, and finishes. */
    public Statistics read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** Takes a stream to its end, and finishes. The caller closes it. */
    public Statistics read(InputStream in) throws IOException {
        boolean more = true;
        while (more) {
            more = acceptFrom(in);
        }
        finish();
        return statistics;
    }

    /** Takes the next chunk of a stream, and returns false at its end. */
    public boolean acceptFrom(InputStream in) throws IOException {
        if (datagrams) {
            accept(ByteBuffer.wrap(in.readNBytes(UnitDelimiter.MOST_BYTES)));
            if (in.read() >= 0) {
                throw new IOException("the stream is read as one datagram, but passes the limit of 16 MiB");
            }
            return false;
        }
        int length = in.read(chunk());
        if (length >= 0) {
            accept(chunk, 0, length);
        }
        return length >= 0;
    }

    private byte[] chunk() {
        if (chunk.length == 0) {
            chunk = new byte[CHUNK_SIZE];
        }
        return chunk;
    }

    /** Says that another file of the stream begins here, and so has the framing's file header, if there is one. */
    public void nextFile() {
        if (fileHeader > 0) {
            flush();
            headerLeft = fileHeader;
        }
    }

    /**
     * Says that live input has paused. A packet or frame that ends on the last byte received, and waits only for the
     * next to confirm it, is delivered now, as are frames that wait for a late one. One that is incomplete goes on waiting. Symbols, which are otherwise
     * decoded in blocks, are decoded up to the last.
     */
    public void flush() {
        begin();
        if (symbols == null) {
            delimiter.flush();
        } else {
            symbols.flush();
        }
        if (frames != null) {
            frames.flush();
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
                delimiter.finish();
            } else {
                symbols.finish();
            }
            if (frames != null) {
                frames.finish();
            }
        }
        sink.finish();
    }

    /** Returns an offset in the input such that no packet still to come has an {@link Origin#inputOffset} before it. */
    public long pendingOffset() {
        long uncut = counters.inputOffset(delimiter.received() - delimiter.held() - MARKER_OVERLAP);
        return frames == null ? uncut : Math.min(uncut, frames.pendingOffset());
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

    /** Collects a receiver's settings. Each step is optional. */
    public static final class Builder {
        private final Link link;
        private final Input input;
        private @Nullable PacketFraming framing;
        private boolean dedupe;
        private boolean prompt = true;
        private int threads = 1;
        private long startOffset;

        private Builder(Link link, Input input) {
            this.link = Objects.requireNonNull(link, "link");
            this.input = Objects.requireNonNull(input, "input");
        }

        /**
         * Sets how this input lies. For packets and records it takes the place of the link's framing. For frames and
         * CADUs it tells what is around each of those, and the link's still tells of the packets within them.
         */
        public Builder framing(PacketFraming ofInput) {
            framing = Objects.requireNonNull(ofInput, "ofInput");
            return this;
        }

        /** Leaves out each packet whose bytes have come before from the same source. */
        public Builder dedupe() {
            dedupe = true;
            return this;
        }

        /**
         * Has the last packet of a chunk always wait for the next header or a {@link Receiver#flush}. Otherwise a chunk
         * of whole, familiar packets is taken for a datagram, whose end confirms them.
         */
        public Builder awaitConfirmation() {
            prompt = false;
            return this;
        }

        /**
         * Has turbo and LDPC codewords decoded on so many threads, the caller's among them. The sink is still called on
         * that one, with the same frames in the same order.
         */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("threads is " + count + ", but must be at least 1");
            }
            threads = count;
            return this;
        }

        /** Says that the input begins so far into its file, behind any file header. Offsets then count from the file's start. */
        public Builder startingAt(long offset) {
            if (offset < 0) {
                throw new IllegalArgumentException("the offset is " + offset + ", but must not be negative");
            }
            startOffset = offset;
            return this;
        }

        /**
         * Makes the receiver.
         *
         * @throws IllegalArgumentException if the link does not support the input, or that cannot have the framing
         */
        public Receiver build(PacketSink sink) {
            return new Receiver(this, sink);
        }
    }
}
