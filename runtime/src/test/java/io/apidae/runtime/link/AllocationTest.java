package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.shift;
import static io.apidae.runtime.link.Streams.snpp;
import static io.apidae.runtime.link.Streams.transmit;
import static io.apidae.runtime.link.Streams.withErrors;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @ParameterizedTest
    @EnumSource(Input.class)
    void aWarmReceiverAllocatesNothingEvenOnDamage(Input input) {
        Link link = input == Input.RECORDS ? Link.builder("l0").recordHeader(8).build() : snpp();
        List<byte[]> sent = IntStream.range(0, 300)
                .mapToObj(i -> packet(i % 7 == 0 ? 2047 : 100 + i % 5, i, 20 + i))
                .toList();
        byte[] clean = switch (input) {
            case PACKETS -> join(sent);
            case RECORDS ->
                join(sent.stream().map(packet -> join(new byte[8], packet)).toList());
            case FRAMES, SOFT, SOFT_U8, SOFT_F32, HARD -> transmit(link, input, sent);
            case CADU ->
                shift(withErrors(withErrors(transmit(link, input, sent), 5, 20, 16), 30, 32, 17), 8 * 40_000, 3);
        };
        byte[] bytes = join(clean, noise(1, 3000), Arrays.copyOf(clean, 5000), Arrays.copyOf(clean, 5000));
        Receiver receiver = Receiver.of(link, input, (packet, offset, length) -> {});
        allocatedBy(receiver, bytes);
        long before = receiver.statistics().packets();
        // The JVM itself may allocate on this thread while it compiles, but not in every round.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            least = Math.min(least, allocatedBy(receiver, bytes));
        }
        assertThat(least).isZero();
        assertThat(receiver.statistics().packets() - before).isGreaterThan(5 * 10 * 200);
        assertThat(receiver.statistics().bytesSkipped()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "hrd, SOFT",
        "hrd, SOFT_F32",
        "hrd, HARD",
        "rs+conv-5/6, SOFT",
        "turbo-1/2, SOFT_F32",
        "c2, SOFT",
        "sliced, HARD",
        "unrandomized, SOFT"
    })
    void aWarmReceiverOfCodedSymbolsAllocatesNothingThroughSlipsAndFlushes(String name, Input input) {
        Link link = Air.named(name);
        byte[] clean = transmit(link, input, Streams.packets(20, Air.zone(link)));
        byte[] bytes = join(clean, noise(1, 3004), shift(clean, 0, input == Input.HARD ? 1 : 32));
        Receiver receiver = Receiver.of(link, input, (packet, offset, length) -> {});
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int at = 0; at < bytes.length; at += 15_000) {
                receiver.accept(bytes, at, Math.min(15_000, bytes.length - at));
                receiver.flush();
            }
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(receiver.statistics().frames()).isGreaterThan(6 * 38);
        assertThat(receiver.statistics().lockLosses()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 256})
    void aWarmReceiverOfUslpFramesAllocatesNothing(int size) {
        Link.Builder builder = Link.builder("uslp").fecf().spacecraft(4000);
        Link link = (size == 0 ? builder.uslpFrames() : builder.uslpFrames(size)).build();
        byte[] bytes = join(transmit(link, Input.FRAMES, Streams.packets(100, 300)), noise(1, 777));
        Receiver receiver = Receiver.of(link, Input.FRAMES, (packet, offset, length) -> {});
        assertThat(IntStream.range(0, 6)
                        .mapToLong(round -> allocatedBy(receiver, bytes))
                        .min())
                .hasValue(0);
        assertThat(receiver.statistics().frames()).isGreaterThan(6 * 10 * 90);
    }

    private static long allocatedBy(Receiver receiver, byte[] bytes) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int pass = 0; pass < 10; pass++) {
            for (int at = 0; at < bytes.length; at += 1500) {
                receiver.accept(bytes, at, Math.min(1500, bytes.length - at));
            }
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
