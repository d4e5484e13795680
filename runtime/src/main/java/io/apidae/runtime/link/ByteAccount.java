package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.symbol.SymbolDecoder;

/** Restates in input bytes what the stages after a symbol decoder, if there is one, count in decoded bytes. */
final class ByteAccount {
    private final Delimiter delimiter;
    private final @Nullable SymbolDecoder symbols;
    private final int expansion;

    ByteAccount(Delimiter delimiter, @Nullable SymbolDecoder symbols) {
        this.delimiter = delimiter;
        this.symbols = symbols;
        expansion = symbols == null ? 1 : symbols.expansion();
    }

    /** File headers aside. */
    long read() {
        return symbols == null ? delimiter.received() : symbols.received();
    }

    long inInput(long decoded) {
        return expansion * decoded;
    }

    /** Packets and idle data count at their own size, so the rest of their symbols is overhead. */
    long overhead(long decoded, long payload, long skipped) {
        return inInput(decoded + payload) - payload + Math.min(0, inInput(skipped) + leftOver());
    }

    long skipped(long decoded) {
        return Math.max(0, inInput(decoded) + leftOver());
    }

    long pending(long decoded) {
        return inInput(decoded) + undecoded() - leftOver();
    }

    /** Negative where the last decoded byte was filled up, or a bit was decoded from one symbol. */
    private long undecoded() {
        return read() - inInput(delimiter.received());
    }

    private long leftOver() {
        return delimiter.ended() ? undecoded() : Math.min(0, undecoded());
    }
}
