package io.apidae.cli.infer;

import io.apidae.cli.input.InputKind;
import io.apidae.cli.input.SymbolLook;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.symbol.SymbolFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tries the kinds of input on a sample, those with the strongest evidence first. */
public final class Inference {
    /** Symbols are dear to decode, so only a few windows of this many are. */
    private static final int WINDOW_SYMBOLS = 1 << 19;

    private static final int WINDOWS = 3;
    private static final int LEAST_FOLLOWERS = 3;

    private final Sample sample;
    private final InputKind wanted;
    private final int prefix;

    private Inference(Sample sample, InputKind wanted, int prefix) {
        this.sample = sample;
        this.wanted = wanted;
        this.prefix = prefix;
    }

    /** Returns what the sample is, given what the user has said of its kind and prefix. */
    public static Optional<Finding> of(Sample sample, InputKind wanted, int prefix) {
        return new Inference(sample, wanted, prefix).find();
    }

    private Optional<Finding> find() {
        Sequences sequences = new Sequences();
        Receiver receiver = InputKind.PACKETS.receiver(Link.builder("packets").build(), prefix, sequences);
        receiver.accept(sample.bytes(), 0, sample.bytes().length);
        if (sample.isWhole()) {
            receiver.finish();
        }
        Statistics counts = receiver.statistics();
        boolean clean = counts.bytesSkipped() == 0 && counts.packets() > 2 * sequences.blanks();
        boolean inSequence = sequences.followers() >= LEAST_FOLLOWERS
                && 8 * sequences.bytesInRuns() > counts.bytesInPackets()
                && 2 * counts.bytesSkipped() < counts.bytesRead();
        // Packets also show inside frames, so damaged ones count only once frames are ruled out.
        return packets(clean || (wanted == InputKind.PACKETS && counts.packets() > 0))
                .or(() -> allows(InputKind.CADU)
                        ? CaduSearch.of(sample.bytes(), InputKind.CADU, false, false)
                        : Optional.empty())
                .or(() -> allows(InputKind.FRAMES) ? FrameSearch.of(sample.bytes(), prefix) : Optional.empty())
                .or(() -> packets(inSequence))
                .or(this::symbols);
    }

    private boolean allows(InputKind kind) {
        return wanted == InputKind.AUTO || wanted == kind;
    }

    private Optional<Finding> packets(boolean found) {
        return found && allows(InputKind.PACKETS)
                ? Optional.of(new Finding(InputKind.PACKETS, prefix, null, null))
                : Optional.empty();
    }

    private Optional<Finding> symbols() {
        byte[] bytes = sample.bytes();
        boolean floats = SymbolLook.isFloats(bytes, bytes.length);
        // Noiseless signed bytes look like floats too.
        List<InputKind> kinds = wanted != InputKind.AUTO
                ? List.of(wanted)
                : floats ? List.of(InputKind.SOFT_F32, InputKind.SOFT) : List.of(InputKind.SOFT, InputKind.HARD);
        if (prefix > 0 || !kinds.get(0).isSymbols()) {
            return Optional.empty();
        }
        Optional<Finding> found =
                kinds.stream().map(this::symbols).flatMap(Optional::stream).findFirst();
        if (found.isEmpty() && (floats || SymbolLook.isSignedBytes(bytes, bytes.length))) {
            InputKind kind = floats ? InputKind.SOFT_F32 : InputKind.SOFT;
            return allows(kind) ? Optional.of(new Finding(kind, 0, null, null)) : found;
        }
        return found;
    }

    private Optional<Finding> symbols(InputKind kind) {
        byte[] bytes = sample.bytes();
        SymbolFormat format = switch (kind) {
            case HARD -> SymbolFormat.BITS;
            case SOFT -> SymbolFormat.BYTES;
            case SOFT_U8 -> SymbolFormat.OFFSET_BYTES;
            default -> SymbolFormat.FLOATS;
        };
        int window = Math.min(bytes.length, WINDOW_SYMBOLS / Byte.SIZE * format.bits());
        Optional<Finding> partial = Optional.empty();
        for (int i = 0; i < (window == bytes.length ? 1 : WINDOWS); i++) {
            int from = (bytes.length - window) / (WINDOWS - 1) * i / Float.BYTES * Float.BYTES;
            byte[] symbols = Arrays.copyOfRange(bytes, from, from + window);
            for (boolean coded : new boolean[] {false, true}) {
                byte[] bits = coded ? SymbolBits.decoded(symbols, format) : SymbolBits.signs(symbols, format);
                Optional<Finding> found = CaduSearch.of(bits, kind, coded, false)
                        .or(() -> CaduSearch.of(SymbolBits.fromNrzM(bits), kind, coded, true));
                if (found.filter(Finding::isReadable).isPresent()) {
                    return found;
                }
                partial = partial.or(() -> found);
            }
        }
        return partial;
    }
}
