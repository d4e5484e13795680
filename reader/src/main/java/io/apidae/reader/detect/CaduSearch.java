package io.apidae.reader.detect;

import io.apidae.reader.detect.InferredLink.Sequence;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.coding.ReedSolomon;
import io.apidae.runtime.link.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the standard sync marker in a stream of bits, and from what follows it, the coding and the frames. */
final class CaduSearch {
    private static final int CODEWORD = 255;
    private static final int DEEPEST = 8;
    private static final int LONGEST_PERIOD = 8192;
    private static final int MOST_MARKERS = 2048;
    private static final int BLOCKS_TO_TRY = 12;
    private static final int LEAST_REPEATS = 2;

    /** Where a codeblock starts, in bits. */
    private record Start(long bit, boolean inverted) {}

    private final byte[] bits;
    private final List<Start> starts = new ArrayList<>();

    private CaduSearch(byte[] bits) {
        this.bits = bits;
        int window = 0;
        for (long bit = 0; bit < 8L * bits.length && starts.size() < MOST_MARKERS; bit++) {
            window = window << 1 | (bits[(int) (bit >>> 3)] >>> (7 - (int) (bit & 7)) & 1);
            if (window == InferredLink.MARKER || window == ~InferredLink.MARKER) {
                starts.add(new Start(bit + 1, window != InferredLink.MARKER));
            }
        }
    }

    static Optional<InferredLink> of(byte[] bits, InputKind kind, InferredLink.@Nullable Inner inner, boolean nrzM) {
        CaduSearch search = new CaduSearch(bits);
        int period = search.period();
        FrameShape best = null;
        InferredLink found = null;
        for (int blockSize : blockSizes(period)) {
            for (InferredLink.Code code : codes(blockSize)) {
                // The randomizer's sequence can be a codeword itself, so the frames have the last word.
                for (Sequence sequence : Sequence.values()) {
                    FrameShape shape = search.corrected(blockSize, sequence, code);
                    if (shape != null && (best == null || shape.strength() > best.strength())) {
                        best = shape;
                        InferredLink.Frames frames = shape.frames(true);
                        // With no frames to bear a shorter block out, the markers' spacing is all that is known.
                        int size = frames == null && period > 0 ? period : InferredLink.MARKER_SIZE + blockSize;
                        InferredLink.Coding coding = new InferredLink.Coding(inner, nrzM, size, sequence, code);
                        found = new InferredLink(
                                kind,
                                kind.isSymbols() ? 0 : Math.max(0, period - size),
                                coding,
                                frames == null
                                        ? InferredLink.Frames.raw(
                                                blockSize - code.interleave() * (CODEWORD - code.data()))
                                        : frames);
                    }
                }
            }
        }
        if (found != null || period == 0) {
            return Optional.ofNullable(found);
        }
        for (Sequence sequence : List.of(Sequence.NONE, Sequence.SHORT, Sequence.LONG)) {
            int size = period - InferredLink.MARKER_SIZE;
            InferredLink.Frames frames =
                    new FrameShape(search.blocks(search.starts, size, sequence), size).frames(false);
            if (frames != null) {
                return Optional.of(new InferredLink(
                        kind, 0, new InferredLink.Coding(inner, nrzM, period, sequence, null), frames));
            }
        }
        return Optional.of(
                new InferredLink(kind, 0, new InferredLink.Coding(inner, nrzM, period, Sequence.NONE, null), null));
    }

    /** Returns the commonest distance between markers in bytes, or 0 if none recurs. */
    private int period() {
        int[] seen = new int[LONGEST_PERIOD + 1];
        int best = 0;
        for (int i = 1; i < starts.size(); i++) {
            long distance = starts.get(i).bit - starts.get(i - 1).bit;
            if (distance % 8 == 0 && distance / 8 > 2 * InferredLink.MARKER_SIZE && distance / 8 <= LONGEST_PERIOD) {
                int bytes = (int) (distance / 8);
                best = ++seen[bytes] > seen[best] ? bytes : best;
            }
        }
        return seen[best] >= LEAST_REPEATS || bits.length == 2 * best ? best : 0;
    }

    /** Whole codewords are tried too: a lone CADU has no period, and a recorder may put its own bytes between CADUs. */
    private static List<Integer> blockSizes(int period) {
        List<Integer> sizes = new ArrayList<>();
        if (period > 0) {
            sizes.add(period - InferredLink.MARKER_SIZE);
        }
        for (int size = DEEPEST * CODEWORD; size > 0; size -= CODEWORD) {
            if (period == 0 || InferredLink.MARKER_SIZE + size < period) {
                sizes.add(size);
            }
        }
        return sizes;
    }

    private static List<InferredLink.Code> codes(int blockSize) {
        List<InferredLink.Code> codes = new ArrayList<>();
        // Every codeword of the stronger code is one of the weaker too, so the stronger goes first.
        for (int data : new int[] {223, 239}) {
            for (int depth = 1; depth <= DEEPEST; depth++) {
                int fill = CODEWORD - blockSize / depth;
                if (blockSize % depth == 0 && fill >= 0 && fill < data) {
                    for (Link.Basis basis : Link.Basis.values()) {
                        codes.add(new InferredLink.Code(data, depth, basis, fill));
                    }
                }
            }
        }
        return codes;
    }

    /** Returns the frames that pass a code, or null if too few of a spread of blocks do. */
    private @Nullable FrameShape corrected(int blockSize, Sequence sequence, InferredLink.Code code) {
        int step = Math.max(1, starts.size() / BLOCKS_TO_TRY);
        List<Start> spread = IntStream.range(0, starts.size() / step)
                .mapToObj(i -> starts.get(i * step))
                .toList();
        ReedSolomon decoder = code.create();
        List<byte[]> tried = blocks(spread, blockSize, sequence);
        long passed = tried.stream().filter(block -> passes(decoder, block)).count();
        if (passed == 0 || 4 * passed < tried.size()) {
            return null;
        }
        List<byte[]> good = blocks(starts, blockSize, sequence).stream()
                .filter(block -> passes(decoder, block))
                .toList();
        return new FrameShape(good, decoder.dataSize());
    }

    /** A block of one repeated byte is a codeword of every code, and so shows nothing. */
    private static boolean passes(ReedSolomon decoder, byte[] block) {
        return decoder.decode(block, 0) != ReedSolomon.UNCORRECTABLE
                && !Arrays.equals(block, 1, block.length, block, 0, block.length - 1);
    }

    private List<byte[]> blocks(List<Start> places, int size, Sequence sequence) {
        List<byte[]> blocks = new ArrayList<>();
        for (Start start : places) {
            if (start.bit + 8L * size <= 8L * bits.length) {
                byte[] block = new byte[size];
                int first = (int) (start.bit / 8);
                int shift = (int) (start.bit % 8);
                for (int i = 0; i < size; i++) {
                    int next = shift == 0 ? 0 : (bits[first + i + 1] & 0xFF) >>> (8 - shift);
                    block[i] = (byte) ((bits[first + i] << shift | next) ^ (start.inverted ? 0xFF : 0));
                }
                sequence.apply(block);
                blocks.add(block);
            }
        }
        return blocks;
    }
}
