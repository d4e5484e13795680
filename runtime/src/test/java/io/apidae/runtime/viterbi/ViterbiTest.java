package io.apidae.runtime.viterbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ViterbiTest {
    private static final int BITS = 32_768 + 1001;

    private final byte[] symbols = Symbols.random(BITS, 1);
    private final byte[] expected = PlainViterbi.decode(symbols, Symbols.START, BITS);
    private final byte[] out = new byte[expected.length];

    @Test
    void writesOnlyItsOwnBytes() {
        byte[] wider = new byte[out.length + 2];
        Arrays.fill(wider, (byte) 0x55);
        new Viterbi().decode(symbols, Symbols.START, BITS, wider, 1);
        assertThat(wider).startsWith(0x55).endsWith(0x55);
        assertThat(Arrays.copyOfRange(wider, 1, wider.length - 1)).isEqualTo(expected);
    }

    @Test
    void refusesSymbolsWithoutTheirOverlap() {
        Viterbi viterbi = new Viterbi();
        assertThatThrownBy(() -> viterbi.decode(symbols, Symbols.START - 1, BITS, out, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> viterbi.decode(symbols, Symbols.START + 1, BITS, out, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void allocatesNothingOnAShortStream() {
        Viterbi viterbi = new Viterbi();
        allocatedBy(viterbi);
        assertThat(Math.min(allocatedBy(viterbi), allocatedBy(viterbi))).isZero();
    }

    @Test
    void givesTheSameBitsAndStopsAllocatingOnALongStream() {
        Viterbi viterbi = new Viterbi();
        for (long done = 0; done <= Viterbi.BITS_BEFORE_VECTORS || !Viterbi.VECTORS.isSettled(); done += BITS) {
            allocatedBy(viterbi);
        }
        long allocated = allocatedBy(viterbi);
        for (int round = 0; round < 2000 && allocated > 0; round++) {
            allocated = allocatedBy(viterbi);
            assertThat(out).isEqualTo(expected);
        }
        assertThat(allocated).isZero();
        assertThat(out).isEqualTo(expected);
    }

    private long allocatedBy(Viterbi viterbi) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        viterbi.decode(symbols, Symbols.START, BITS, out, 0);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
