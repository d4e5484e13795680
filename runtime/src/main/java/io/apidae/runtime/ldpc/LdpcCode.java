package io.apidae.runtime.ldpc;

import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.iterative.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A systematic LDPC code of circulants. Its word is some zeros, the data, and the parity; the zeros and perhaps the end
 * of the parity are not sent.
 */
public abstract sealed class LdpcCode implements IterativeCode permits Ar4ja, C2 {
    final ParityChecks checks;
    final int leadingZeros;

    /** The bits of the word that are sent. Zeros follow them, if the codeword has more symbols. */
    final int sentBits;

    /** As {@link Likelihood#gain} takes it. */
    final double weakest;

    private final int dataBits;

    LdpcCode(ParityChecks checks, int leadingZeros, int dataBits, int sentBits, double leastEbN0) {
        this.checks = checks;
        this.leadingZeros = leadingZeros;
        this.dataBits = dataBits;
        this.sentBits = sentBits;
        weakest = Likelihood.signalToNoise((double) dataBits / sentBits, leastEbN0);
    }

    /** Returns what fills in the parity of a word that is otherwise complete. It serves one thread. */
    abstract Consumer<byte[][]> newParity();

    /** Returns the bits of the word in each parity check. */
    public final List<int[]> parityChecks() {
        int size = checks.size();
        return checks.layers().stream()
                .flatMap(layer -> IntStream.range(0, size)
                        .mapToObj(check -> IntStream.range(0, layer.columns.length)
                                .map(edge -> layer.columns[edge] * size + (check + layer.shifts[edge]) % size)
                                .toArray()))
                .toList();
    }

    /** Returns the zeros ahead of the data in the word. */
    public final int leadingZeros() {
        return leadingZeros;
    }

    @Override
    public final int dataBytes() {
        return dataBits / Byte.SIZE;
    }

    @Override
    public final boolean isQuasiCyclic() {
        return true;
    }

    @Override
    public final Decoder newDecoder() {
        return new LdpcDecoder(this);
    }

    @Override
    public final Encoder newEncoder() {
        int size = checks.size();
        byte[][] word = new byte[checks.width()][size];
        Consumer<byte[][]> parity = newParity();
        return (data, offset, symbols, at) -> {
            for (byte[] column : word) {
                Arrays.fill(column, (byte) 0);
            }
            for (int i = 0, bit = leadingZeros; i < dataBits; i++, bit++) {
                word[bit / size][bit % size] = (byte) (data[offset + i / 8] >> (7 - i % 8) & 1);
            }
            parity.accept(word);
            for (int i = 0, bit = leadingZeros; i < symbols(); i++, bit++) {
                symbols[at + i] = i < sentBits ? word[bit / size][bit % size] : 0;
            }
        };
    }
}
