package io.apidae.reader.detect;

import io.apidae.reader.input.InputKind;
import io.apidae.runtime.symbol.SymbolFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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
        Optional<InferredLink> cadus =
                allows(InputKind.CADU) ? CaduSearch.of(bytes, InputKind.CADU, false, false) : Optional.empty();
        return cadus.filter(InferredLink::isReadable)
                .or(() -> allows(InputKind.FRAMES) ? new FrameSearch(bytes).of(prefix) : Optional.empty())
                .or(() -> cadus);
    }

    /** Looks for CADUs in each kind of symbols that the bytes may be; failing that, goes by the spread of their values. */
    Optional<InferredLink> symbols() {
        List<InputKind> kinds = SymbolLook.likeliestFirst(bytes, bytes.length).stream()
                .filter(this::allows)
                .toList();
        Optional<InferredLink> partial = Optional.empty();
        for (InputKind kind : kinds) {
            Optional<InferredLink> found = symbols(kind);
            if (found.filter(InferredLink::isReadable).isPresent()) {
                return found;
            }
            partial = partial.or(() -> found);
        }
        return partial.or(() -> SymbolLook.of(bytes, bytes.length)
                .filter(this::allows)
                .map(kind -> new InferredLink(kind, 0, null, null)));
    }

    private Optional<InferredLink> symbols(InputKind kind) {
        SymbolFormat format = switch (kind) {
            case HARD -> SymbolFormat.BITS;
            case SOFT -> SymbolFormat.BYTES;
            case SOFT_U8 -> SymbolFormat.OFFSET_BYTES;
            case SOFT_F32 -> SymbolFormat.FLOATS;
            case AUTO, PACKETS, RECORDS, FRAMES, CADU -> throw new IllegalArgumentException(kind + " is no symbols");
        };
        int window = Math.min(bytes.length, WINDOW_SYMBOLS / Byte.SIZE * format.bits());
        Optional<InferredLink> partial = Optional.empty();
        for (int i = 0; i < (window == bytes.length ? 1 : WINDOWS); i++) {
            int from = (bytes.length - window) / (WINDOWS - 1) * i / Float.BYTES * Float.BYTES;
            byte[] symbols = Arrays.copyOfRange(bytes, from, from + window);
            for (boolean coded : new boolean[] {false, true}) {
                byte[] bits = coded ? SymbolBits.decoded(symbols, format) : SymbolBits.signs(symbols, format);
                Optional<InferredLink> found = CaduSearch.of(bits, kind, coded, false)
                        .or(() -> CaduSearch.of(SymbolBits.fromNrzM(bits), kind, coded, true));
                if (found.filter(InferredLink::isReadable).isPresent()) {
                    return found;
                }
                partial = partial.or(() -> found);
            }
        }
        return partial;
    }

    private boolean allows(InputKind kind) {
        return wanted == InputKind.AUTO || wanted == kind;
    }
}
