package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Expansion;
import io.apidae.runtime.symbol.SymbolDecoder;

/** Restates in input bytes what the stages after a symbol decoder, if there is one, count in decoded bytes. */
final class ByteAccount {
    private final Delimiter delimiter;
    private final @Nullable SymbolDecoder symbols;
    private final Expansion expansion;

    ByteAccount(Delimiter delimiter, @Nullable SymbolDecoder symbols) {
        this.delimiter = delimiter;
        this.symbols = symbols;
        expansion = symbols == null ? Expansion.NONE : symbols.expansion();
    }

    /** File headers aside. */
    long read() {
        return symbols == null ? delimiter.received() : symbols.received();
    }

    long inInput(long decoded) {
        return expansion.inInput(decoded);
    }

    /** Packets and idle data count at their own size, so the rest of their symbols is overhead, as is what rounding leaves. */
    long overhead(long decoded, long payload, long discarded, long skipped, long pending) {
        return inInput(decoded + payload + discarded + skipped + pending)
                + leftOver()
                - payload
                - inInput(discarded)
                - skipped(skipped)
                - inInput(pending);
    }

    long skipped(long decoded) {
        long received = delimiter.received();
        return Math.max(0, inInput(received) - inInput(received - decoded) + leftOver());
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
