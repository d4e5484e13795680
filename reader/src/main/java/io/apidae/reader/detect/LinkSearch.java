package io.apidae.reader.detect;

import io.apidae.reader.input.InputKind;
import io.apidae.runtime.symbol.Puncturing;
import io.apidae.runtime.symbol.SymbolFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a link from the bytes alone. */
final class LinkSearch {
    /** Symbols are dear to decode, so only a few windows of this many are. */
    private static final int WINDOW_SYMBOLS = 1 << 19;

    private static final int WINDOWS = 3;

    private final byte[] bytes;
    private final InputKind wanted;

    LinkSearch(byte[] bytes, InputKind wanted) {
        this.bytes = bytes;
        this.wanted = wanted;
    }

    /** Looks for CADUs, and then for bare frames. */
    Optional<InferredLink> frames(int prefix) {
        Optional<InferredLink> cadus = allows(InputKind.CADU)
                ? unlessChecked(
                        CaduSearch.of(bytes, InputKind.CADU, null, false),
                        () -> BlockSearch.of(windows(SymbolFormat.BITS).get(0), InputKind.CADU, SymbolFormat.BITS))
                : Optional.empty();
        return cadus.filter(InferredLink::isReadable)
                .or(() -> allows(InputKind.FRAMES) ? new FrameSearch(bytes).of(prefix) : Optional.empty())
                .or(() -> cadus);
    }

    /** Looks for CADUs in each kind of symbols that the bytes may be; failing that, goes by the spread of their values. */
    Optional<InferredLink> symbols() {
        List<InputKind> kinds = SymbolLook.likeliestFirst(bytes, bytes.length).stream()
                .filter(this::allows)
                .toList();
        List<Supplier<Optional<InferredLink>>> trials = new ArrayList<>();
        for (InputKind kind : kinds) {
            SymbolFormat format = formatOf(kind);
            for (byte[] window : windows(format)) {
                trials.add(() -> unlessChecked(uncoded(window, kind), () -> BlockSearch.of(window, kind, format)));
                trials.add(() -> convolutional(window, kind, Puncturing.NONE));
                // Each rate takes a decoding of its own, which is spent only on the likeliest forms.
                Stream.of(Puncturing.values())
                        .filter(rate -> rate != Puncturing.NONE && (kind == kinds.get(0) || kind == InputKind.HARD))
                        .forEach(rate -> trials.add(() -> convolutional(window, kind, rate)));
            }
        }
        Optional<InferredLink> partial = Optional.empty();
        for (Supplier<Optional<InferredLink>> trial : trials) {
            Optional<InferredLink> found = trial.get();
            if (found.filter(InferredLink::isReadable).isPresent()) {
                return found;
            }
            partial = partial.or(() -> found);
        }
        return partial.or(() -> SymbolLook.of(bytes, bytes.length)
                .filter(this::allows)
                .map(kind -> new InferredLink(kind, 0, null, null)));
    }

    /** The data of an LDPC codeword shows as it is, and so passes for a frame with no code. */
    private static Optional<InferredLink> unlessChecked(
            Optional<InferredLink> found, Supplier<Optional<InferredLink>> rival) {
        return found.filter(link -> link.coding() != null && link.coding().isChecked())
                .or(rival)
                .or(() -> found);
    }

    private static Optional<InferredLink> uncoded(byte[] symbols, InputKind kind) {
        byte[] bits = SymbolBits.signs(symbols, formatOf(kind));
        return CaduSearch.of(bits, kind, null, false)
                .or(() -> CaduSearch.of(SymbolBits.fromNrzM(bits), kind, null, true));
    }

    private static Optional<InferredLink> convolutional(byte[] symbols, InputKind kind, Puncturing rate) {
        InferredLink.Inner code =
                rate == Puncturing.NONE ? InferredLink.Inner.CONVOLUTIONAL : InferredLink.Inner.punctured(rate);
        byte[] levels = SymbolBits.decoded(symbols, formatOf(kind), rate, false);
        return CaduSearch.of(levels, kind, code, false)
                .or(() -> CaduSearch.of(
                        rate.isAmbiguous()
                                ? SymbolBits.decoded(symbols, formatOf(kind), rate, true)
                                : SymbolBits.fromNrzM(levels),
                        kind,
                        code,
                        true));
    }

    private List<byte[]> windows(SymbolFormat format) {
        int window = Math.min(bytes.length, WINDOW_SYMBOLS / Byte.SIZE * format.bits());
        return IntStream.range(0, window == bytes.length ? 1 : WINDOWS)
                .map(i -> (bytes.length - window) / (WINDOWS - 1) * i / Float.BYTES * Float.BYTES)
                .mapToObj(from -> Arrays.copyOfRange(bytes, from, from + window))
                .toList();
    }

    private static SymbolFormat formatOf(InputKind kind) {
        return switch (kind) {
            case HARD -> SymbolFormat.BITS;
            case SOFT -> SymbolFormat.BYTES;
            case SOFT_U8 -> SymbolFormat.OFFSET_BYTES;
            case SOFT_F32 -> SymbolFormat.FLOATS;
            case AUTO, PACKETS, RECORDS, FRAMES, CADU -> throw new IllegalArgumentException(kind + " is no symbols");
        };
    }

    private boolean allows(InputKind kind) {
        return wanted == InputKind.AUTO || wanted == kind;
    }
}
