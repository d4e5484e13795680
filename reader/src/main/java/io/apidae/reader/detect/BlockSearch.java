package io.apidae.reader.detect;

import io.apidae.reader.detect.InferredLink.Sequence;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.link.BlockCode;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.symbol.MarkerSightings;
import io.apidae.runtime.symbol.SymbolFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a turbo or LDPC code: the plainest marker names a family, its spacing a length, and decoding settles the rest. */
final class BlockSearch {
    private static final int MOST_CODEWORDS = 8;
    private static final int ENOUGH_FRAMES = 32;
    private static final int ENOUGH_FAILURES = 3;
    private static final int LEAST_MARKERS = 3;
    /** One marker is half of another, and in noise either may score the higher. */
    private static final double RIVAL_SHARE = 0.8;
    /** A score that noise reaches in one window of a thousand. Decoding noise is dear. */
    private static final double BEYOND_NOISE = 6.4;

    private static final int[] FRAME_MARKERS = {InferredLink.MARKER, 0x352EF853};

    /** A code, with the keys that name it but for the closing brace. */
    private record Named(BlockCode code, String keys) {}

    /** A frame, and where in the symbols its block began. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Frame(byte[] bytes, long offset) {}

    private final byte[] symbols;
    private final InputKind kind;
    private final SymbolFormat format;

    private BlockSearch(byte[] symbols, InputKind kind, SymbolFormat format) {
        this.symbols = symbols;
        this.kind = kind;
        this.format = format;
    }

    static Optional<InferredLink> of(byte[] symbols, InputKind kind, SymbolFormat format) {
        List<Named> codes = new ArrayList<>(List.of(new Named(BlockCode.c2(), "ldpc: {code: c2")));
        IntStream.of(2, 3, 4, 6).forEach(n -> codes.add(new Named(BlockCode.turbo(1, n), "turbo: {rate: 1/" + n)));
        IntStream.of(1, 2, 4)
                .forEach(k -> codes.add(
                        new Named(BlockCode.ar4ja(k, k + 1), "ldpc: {code: ar4ja, rate: " + k + "/" + (k + 1))));
        Map<String, MarkerSightings> seen = new HashMap<>();
        Function<Named, MarkerSightings> sightings =
                named -> seen.computeIfAbsent(named.code.sync(), hex -> MarkerSightings.of(hex, format, symbols));
        double best = codes.stream()
                .map(sightings)
                .mapToDouble(MarkerSightings::bestScore)
                .max()
                .orElse(0);
        BlockSearch search = new BlockSearch(symbols, kind, format);
        List<Named> marked = codes.stream()
                .filter(named -> sightings.apply(named).bestScore() > RIVAL_SHARE * best)
                .sorted(Comparator.comparingDouble(
                        named -> -sightings.apply(named).bestScore()))
                .toList();
        for (boolean hasGaps : new boolean[] {false, true}) {
            for (Named named : marked) {
                for (int size : named.code.dataSizes()) {
                    Optional<InferredLink> found = search.tryCode(named, size, sightings.apply(named), hasGaps);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<InferredLink> tryCode(Named named, int size, MarkerSightings markers, boolean hasGaps) {
        int length = (int) Math.round(
                Byte.SIZE * size / link(named.code, Sequence.NONE, size).codeRate());
        int marker = 4 * named.code.sync().length();
        long spacing = spacing(markers.positions());
        int codewords = hasGaps ? 1 : (int) ((spacing - marker) / length);
        int period = marker + codewords * length;
        // Bursts of one codeword may have no spacing.
        boolean isMarked = !hasGaps
                ? spacing == period
                : spacing > period
                        || (spacing == 0
                                && (markers.bestScore() >= BEYOND_NOISE
                                        || markers.positions().stream()
                                                .anyMatch(at ->
                                                        markers.positions().contains(at + period))));
        if (!isMarked || codewords < 1 || codewords > (named.keys.startsWith("ldpc") ? MOST_CODEWORDS : 1)) {
            return Optional.empty();
        }
        for (Sequence sequence : Sequence.values()) {
            List<Frame> firsts = read(link(named.code, sequence, size), period);
            if (!firsts.isEmpty()) {
                return sliced(named, size, codewords, period, sequence, firsts)
                        .or(() -> Optional.of(found(named, period, sequence, firsts))
                                .filter(any -> codewords == 1));
            }
        }
        return Optional.empty();
    }

    /** The first slice of each block shows some of the frames' markers, which lie a multiple of one distance apart. */
    private Optional<InferredLink> sliced(
            Named named, int size, int codewords, int period, Sequence sequence, List<Frame> firsts) {
        for (int marker : named.keys.startsWith("ldpc") ? FRAME_MARKERS : new int[0]) {
            List<Long> places = new ArrayList<>();
            for (Frame slice : firsts) {
                long block = Math.round((slice.offset - firsts.get(0).offset) * 8.0 / format.bits() / period);
                IntStream.rangeClosed(0, size - Integer.BYTES)
                        .filter(at -> Bits.i32(slice.bytes, at) == marker)
                        .forEach(at -> places.add(block * codewords * size + at));
            }
            long unit = places.stream()
                    .map(place -> BigInteger.valueOf(place - places.get(0)))
                    .reduce(BigInteger.ZERO, BigInteger::gcd)
                    .longValue();
            if (places.size() >= LEAST_MARKERS
                    && unit >= Integer.BYTES + FrameShape.SMALLEST
                    && unit <= FrameShape.LARGEST) {
                BlockCode code = named.code.sliced(size, codewords, marker);
                String keys = named.keys + ", slice: " + size + (codewords > 1 ? ", codewords: " + codewords : "")
                        + (marker == InferredLink.MARKER ? "" : ", frame_sync: 0x352EF853");
                return Optional.of(read(link(code, sequence, (int) unit - Integer.BYTES), period))
                        .filter(frames -> !frames.isEmpty())
                        .map(frames -> found(new Named(code, keys), period, sequence, frames));
            }
        }
        return Optional.empty();
    }

    private InferredLink found(Named named, int period, Sequence sequence, List<Frame> frames) {
        int size = frames.get(0).bytes.length;
        InferredLink.Inner inner = new InferredLink.Inner(
                named.code + " code", named.keys + "}", true, link -> link.blockCode(named.code));
        InferredLink.Frames shape =
                new FrameShape(frames.stream().map(Frame::bytes).toList(), size).frames(true);
        return new InferredLink(
                kind,
                0,
                new InferredLink.Coding(inner, false, (period + 7) / Byte.SIZE, sequence, null),
                shape == null ? InferredLink.Frames.raw(size) : shape);
    }

    private static Link link(BlockCode code, Sequence sequence, int size) {
        return sequence.addTo(Link.builder("trial"))
                .blockCode(code)
                .rawFrames(size)
                .build();
    }

    /** Decodes some frames, and gives up soon where they fail. */
    private List<Frame> read(Link link, int period) {
        List<Frame> frames = new ArrayList<>();
        Origin latest = new Origin();
        Receiver receiver = Receiver.of(link, kind.form(), new PacketSink() {
            @Override
            public void origin(Origin origin) {
                latest.copyFrom(origin);
            }

            @Override
            public void accept(byte[] bytes, int offset, int length) {
                frames.add(new Frame(Arrays.copyOfRange(bytes, offset, offset + length), latest.inputOffset()));
            }
        });
        int step = period * format.bits() / Byte.SIZE;
        for (int at = 0; at < symbols.length && frames.size() < ENOUGH_FRAMES; at += step) {
            if (frames.isEmpty() && receiver.statistics().framesUncorrectable() >= ENOUGH_FAILURES) {
                return frames;
            }
            receiver.accept(symbols, at, Math.min(step, symbols.length - at));
        }
        receiver.finish();
        return frames;
    }

    /** Returns the commonest distance from one marker to the next, or 0 if none recurs. */
    private static long spacing(List<Long> markers) {
        Map<Long, Long> counts = IntStream.range(1, markers.size())
                .mapToObj(i -> markers.get(i) - markers.get(i - 1))
                .collect(Collectors.groupingBy(distance -> distance, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
    }
}
