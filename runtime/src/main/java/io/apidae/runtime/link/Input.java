package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.symbol.SymbolFormat;

/** The form that a link's data has where it is read or written. */
public enum Input {
    /** Space packets end to end. */
    PACKETS,
    /** Space packets, each behind the link's record header. */
    RECORDS,
    /** Transfer frames end to end: derandomized, with no marker and no parity. */
    FRAMES,
    /** A bit stream of sync markers and codeblocks, at any bit offset and in either polarity. */
    CADU,
    /** A demodulator's soft symbols, a signed byte each, at any amplitude and in any orientation. */
    SOFT,
    /** Soft symbols as little-endian 32-bit floats. NaN and the infinities are erasures. */
    SOFT_F32,
    /** Hard symbols, eight to a byte, most significant first. */
    HARD,
    /** Soft symbols in offset binary, an unsigned byte each: 0 is a sure 0, 255 a sure 1, and 128 an erasure. */
    SOFT_U8;

    /** Returns how this form stores its symbols, or null if it is not made of symbols. */
    @Nullable
    SymbolFormat symbolFormat() {
        return switch (this) {
            case PACKETS, RECORDS, FRAMES, CADU -> null;
            case SOFT -> SymbolFormat.BYTES;
            case SOFT_U8 -> SymbolFormat.OFFSET_BYTES;
            case SOFT_F32 -> SymbolFormat.FLOATS;
            case HARD -> SymbolFormat.BITS;
        };
    }
}
