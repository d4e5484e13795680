package io.apidae.reader.detect;

import io.apidae.reader.input.InputKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the size of bare transfer frames: the least distance at which headers recur and their counts step by one. */
final class FrameSearch {
    private static final int LEAST_FRAMES = 3;
    private static final int FRAMES_TO_TRY = 32;
    private static final int MOST_FRAMES = 4096;
    private static final int USUAL_LARGEST = 2048;
    private static final int MOST_AROUND = 512;

    /** Where bytes take few values, nearly every size passes the quick test, so the search has to end somewhere. */
    private static final long MOST_BYTES_TRIED = 1 << 27;

    private static final int MOST_SHAPES = 16;

    private final byte[] bytes;
    private long bytesTried;

    FrameSearch(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The bytes that a station puts around each frame. */
    record Around(int prefix, int suffix) {}

    Optional<InferredLink> of(int prefix) {
        return IntStream.range(0, USUAL_LARGEST)
                .mapToObj(start -> uslp(start, prefix))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> byCounts(prefix));
    }

    /** USLP frames give their lengths, which lead from each to the next of its spacecraft. */
    private Optional<InferredLink> uslp(int start, int prefix) {
        List<byte[]> frames = new ArrayList<>();
        int at = start + prefix;
        int size = FrameShape.uslpLength(bytes, at);
        while (size > 0 && at + size <= bytes.length && frames.size() < MOST_FRAMES) {
            frames.add(Arrays.copyOfRange(bytes, at, at + size));
            at += size + prefix;
            size = FrameShape.uslpLength(bytes, at);
        }
        long alike = frames.stream()
                .filter(frame -> Arrays.equals(frame, 0, 2, frames.get(0), 0, 2))
                .count();
        if (alike < LEAST_FRAMES && (frames.isEmpty() || start > 0 || at != bytes.length + prefix)) {
            return Optional.empty();
        }
        int first = frames.get(0).length;
        boolean isFixed = first >= FrameShape.SMALLEST && frames.stream().allMatch(frame -> frame.length == first);
        FrameShape shape = new FrameShape(frames, isFixed ? first : 0);
        // Bytes of few values, such as clean symbols, can chain too.
        return Optional.ofNullable(shape.frames(true))
                .map(found -> new InferredLink(InputKind.FRAMES, prefix, null, found))
                .filter(link -> link.isBorneOut() || shape.isCounted());
    }

    private Optional<InferredLink> byCounts(int prefix) {
        // A recording may begin within a frame, but there any counter could pass for one, so more must bear it out.
        for (int start = 0; start < USUAL_LARGEST; start++) {
            int largest = start == 0 ? FrameShape.LARGEST : USUAL_LARGEST;
            for (int size = Math.max(FrameShape.SMALLEST, start + 1); size <= largest; size++) {
                InferredLink found = tryAt(start, prefix, size);
                if (found != null && start == 0 && found.mayHidePrefix()) {
                    return behindPrefix(prefix, size).or(() -> Optional.of(found));
                }
                if (found != null && (start == 0 || found.isBorneOut())) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<InferredLink> behindPrefix(int prefix, int size) {
        return IntStream.range(1, Math.min(size, MOST_AROUND))
                .mapToObj(start -> tryAt(start, prefix, size))
                .filter(found -> found != null && found.isBorneOut())
                .findFirst();
    }

    private @Nullable InferredLink tryAt(int start, int prefix, int size) {
        return isCounted(start + prefix, size + prefix, size) ? at(start, prefix, size) : null;
    }

    /** Finds frames of a known size that lie further apart than that. */
    Optional<Around> around(int size) {
        for (int start = 0; start <= MOST_AROUND; start++) {
            for (int gap = Math.max(1, start); gap <= MOST_AROUND; gap++) {
                if (isCounted(start, size + gap, size)) {
                    return Optional.of(new Around(start, gap - start));
                }
            }
        }
        return Optional.empty();
    }

    /** What comes before the first frame is either the end of another, or a header that each one has. */
    private @Nullable InferredLink at(int start, int prefix, int size) {
        InferredLink whole = read(start + prefix, prefix, size);
        if (start == 0
                || prefix > 0
                || size - start < FrameShape.SMALLEST
                || (whole != null && whole.isBorneOut() && !whole.hasTrailerOf(start))) {
            return whole;
        }
        return read(start, start, size - start);
    }

    private @Nullable InferredLink read(int first, int prefix, int size) {
        bytesTried += MOST_BYTES_TRIED / MOST_SHAPES;
        int count = Math.min(count(first, size + prefix, size), MOST_FRAMES);
        InferredLink.Frames frames = shape(first, size + prefix, size, count).frames(true);
        return frames == null ? null : new InferredLink(InputKind.FRAMES, prefix, null, frames);
    }

    private boolean isCounted(int first, int stride, int size) {
        int count = Math.min(count(first, stride, size), FRAMES_TO_TRY);
        if (count < LEAST_FRAMES || bytesTried > MOST_BYTES_TRIED || !recurs(first, stride, count)) {
            return false;
        }
        bytesTried += (long) count * Math.max(size, MOST_AROUND);
        return shape(first, stride, size, count).isCounted();
    }

    private int count(int first, int stride, int size) {
        return (bytes.length - first - size + stride) / stride;
    }

    /** A quick test: the first byte is the same in most frames, and the counts after it are not in all. */
    private boolean recurs(int first, int stride, int count) {
        int misfits = 0;
        int changes = 0;
        for (int i = 1, at = first + stride; i < count; i++, at += stride) {
            int before = at - stride;
            // Two spacecraft may take turns.
            boolean fits =
                    bytes[at] >= 0 && (bytes[at] == bytes[before] || (i > 1 && bytes[at] == bytes[before - stride]));
            if (!fits && ++misfits > 2 + i / 4) {
                return false;
            }
            changes += Arrays.equals(bytes, at + 1, at + 5, bytes, before + 1, before + 5) ? 0 : 1;
        }
        return 2 * misfits < count - 1 && 4 * changes >= count;
    }

    private FrameShape shape(int first, int stride, int size, int count) {
        return new FrameShape(
                IntStream.range(0, count)
                        .mapToObj(i -> Arrays.copyOfRange(bytes, first + i * stride, first + i * stride + size))
                        .toList(),
                size);
    }
}
