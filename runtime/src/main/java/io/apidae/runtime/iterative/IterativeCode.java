package io.apidae.runtime.iterative;

/** A block code that is decoded from soft symbols. Immutable; its tables are built when a coder first needs them. */
public interface IterativeCode {
    /** What a decoder returns for a codeword on which it did not converge. */
    int FAILED = -1;

    /** Encodes on one thread. */
    interface Encoder {
        /** Gives each symbol of the codeword a byte, 0 or 1. */
        void encode(byte[] data, int offset, byte[] symbols, int at);
    }

    /** Decodes on one thread. The result depends on the symbols alone, never on the processor or on earlier calls. */
    interface Decoder {
        /**
         * Takes symbols at any amplitude: positive for 1, and zero for an erasure.
         *
         * @return how many of the data's own symbols had the wrong sign, or {@link #FAILED}
         */
        int decode(byte[] symbols, int at, byte[] data, int offset);
    }

    int dataBytes();

    /** The symbols that are sent for one codeword. */
    int symbols();

    /** The standard's marker, in hexadecimal. */
    String marker();

    /** Tells whether a codeword that is read some symbols out of step lies close to another. */
    boolean isQuasiCyclic();

    /** Tells whether inverting the latter part of a codeword can give another. Such a code's last two symbols are zeros. */
    default boolean hidesInversion() {
        return false;
    }

    Encoder newEncoder();

    Decoder newDecoder();

    /** Returns a decoder for frames that have no CRC, which gives up some that it could mend, so as to err less. */
    default Decoder newWaryDecoder() {
        return newDecoder();
    }
}
