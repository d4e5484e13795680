package io.apidae.runtime.viterbi;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every kernel does: it gives the plain twin's bits. */
abstract class KernelContract {
    private final Kernel kernel = kernel();

    abstract Kernel kernel();

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 1010, 1017, 1018, 1019, 1023, 1024, 1025, 4096, 4097, 33_001})
    void agreesWithThePlainTwinOnNoiseOfAnyLength(int bits) {
        assertAgrees(bits, symbol -> symbol);
    }

    @Test
    void breaksTiesAsThePlainTwinDoes() {
        assertAgrees(5000, symbol -> symbol % 2);
        assertAgrees(2000, symbol -> 0);
    }

    @Test
    void doesNotOverflowAtFullScale() {
        assertAgrees(5000, symbol -> symbol < 0 ? -128 : 127);
        assertAgrees(2000, symbol -> -128);
        assertAgrees(2000, symbol -> 127);
    }

    @Test
    void recoversTheDataFromFlippedAndErasedSymbols() {
        byte[] data = new byte[1500];
        Seeds.random(1).nextBytes(data);
        byte[] symbols = Symbols.encode(data);
        assertThat(decode(symbols, 8 * data.length)).isEqualTo(data);
        for (int i = 0; i + 9 < symbols.length; i += 23) {
            symbols[i] = (byte) ~symbols[i];
            symbols[i + 9] = 0;
        }
        assertThat(decode(symbols, 8 * data.length)).isEqualTo(data);
    }

    @Test
    void forgetsEarlierCalls() {
        assertAgrees(9000, symbol -> symbol);
        assertAgrees(1030, symbol -> symbol);
        assertAgrees(3, symbol -> symbol);
    }

    private void assertAgrees(int bits, IntUnaryOperator shape) {
        byte[] symbols = Symbols.random(bits, bits);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) shape.applyAsInt(symbols[i]);
        }
        assertThat(decode(symbols, bits)).isEqualTo(PlainViterbi.decode(symbols, Symbols.START, bits));
    }

    private byte[] decode(byte[] symbols, int bits) {
        byte[] out = new byte[(bits + 7) / 8];
        Arrays.fill(out, (byte) -1);
        for (int done = 0; done < bits; ) {
            done += kernel.decodeBatch(symbols, Symbols.START + 2 * done, bits - done, Viterbi.OVERLAP, out, done / 8);
        }
        return out;
    }
}
