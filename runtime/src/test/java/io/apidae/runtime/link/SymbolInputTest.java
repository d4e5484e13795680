package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.packets;
import static io.apidae.runtime.link.Streams.transmit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.apidae.runtime.link.Air.Turn;
import io.apidae.testing.Seeds;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolInputTest {
    private static final Link LINK = Air.named("aws");
    private static final int FRAME_SYMBOLS = 16 * 1279;
    private static final Turn TURN = new Turn(0, false, 1, false);

    private final List<byte[]> sent = packets(12, Air.zone(LINK));
    private final byte[] clean = TURN.apply(transmit(LINK, Input.SOFT, sent));

    @Test
    void encodesTheMarkerAsTheStandardsShiftRegisterDoes() {
        for (Link link : List.of(LINK, Air.named("hrd"))) {
            byte[] symbols = transmit(link, Input.SOFT, sent);
            int register = 0;
            for (int bit = 0; bit < 32; bit++) {
                int value = (0x1ACFFC1D >>> (31 - bit)) & 1;
                register = (register >>> 1) | ((link.isNrzM() ? value ^ (register >>> 6) : value) << 6);
                assertThat(symbols[2 * bit] > 0).isEqualTo(Integer.bitCount(register & 0b111_1001) % 2 == 1);
                assertThat(symbols[2 * bit + 1] > 0).isEqualTo(Integer.bitCount(register & 0b101_1011) % 2 == 0);
            }
            assertThat(transmit(link, Input.SOFT_U8, sent)).isEqualTo(Air.offsetBinary(symbols));
            assertThat(transmit(link, Input.HARD, sent)).isEqualTo(Air.hard(symbols));
            assertThat(transmit(link, Input.SOFT_F32, sent)).isEqualTo(Air.floats(symbols, i -> 0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-36, 1e-6, 1, 1e6, 1e37})
    void readsFloatsOfAnyAmplitude(double amplitude) {
        Reception.of(LINK, Input.SOFT_F32, Air.floats(noisy(3), i -> amplitude)).gave(sent);
    }

    @Test
    void followsFloatsThroughFadesAndStepsOfLevel() {
        Reception.of(LINK, Input.SOFT_F32, Air.floats(noisy(3), i -> Math.pow(10, 6 * Math.sin(i / 9000.0))))
                .gave(sent);
        Reception.of(LINK, Input.SOFT_F32, Air.floats(noisy(4), i -> i / 7001 % 2 == 0 ? 1e-6 : 1e6))
                .gave(sent);
    }

    @Test
    void takesNanAndInfinitiesForErasuresAndSurvivesSpikes() {
        byte[] floats = Air.floats(clean, i -> 1);
        ByteBuffer view = ByteBuffer.wrap(floats).order(ByteOrder.LITTLE_ENDIAN);
        float[] erasures = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        for (int i = 0; i < clean.length; i += 7) {
            view.putFloat(4 * i, erasures[i % 3]);
        }
        for (int i = 1; i < clean.length; i += 700) {
            view.putFloat(4 * i, clean[i] * 1e30f);
        }
        Reception got = Reception.of(LINK, Input.SOFT_F32, floats);
        got.gave(sent);
        assertThat(got.counts.symbolsCorrected()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 127})
    void readsBytesOfAnyAmplitude(int amplitude) {
        byte[] symbols = noisy(4);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Math.max(-128, Math.min(127, Math.round((float) symbols[i] * amplitude / 32)));
        }
        Reception signed = Reception.of(LINK, Input.SOFT, symbols);
        signed.gave(sent);
        assertThat(Reception.of(LINK, Input.SOFT_U8, Air.offsetBinary(symbols)).everything())
                .isEqualTo(signed.everything());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 32, 127})
    void readsOffsetBinaryThatIsCentredBetween127And128(int amplitude) {
        byte[] symbols = noisy(3.5);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Math.max(0, Math.min(255, Math.round(127.5f + (float) symbols[i] * amplitude / 32)));
        }
        Reception.of(LINK, Input.SOFT_U8, symbols).gave(sent);
    }

    @Test
    void readsNoisyHardSymbols() {
        Reception.of(LINK, Input.HARD, Air.hard(noisy(5.5))).gave(sent);
    }

    @ParameterizedTest
    @ValueSource(strings = {"aws", "hrd", "uncoded", "uncoded NRZ-M"})
    void aFlushDeliversTheFrameThatEndsOnTheLastSymbol(String name) {
        Link link = Air.named(name);
        List<byte[]> packets = packets(4, Air.zone(link));
        byte[] symbols = transmit(link, Input.SOFT, packets);
        Air air = new Air(Air.sigma(link, link.isConvolutional() ? 4 : 16), 1);
        for (int lead = 0; lead < 18; lead++) {
            Reception got = new Reception(link, Input.SOFT, 0).feed(air.addNoise(new byte[lead]));
            byte[] received = air.addNoise(new Turn(0, lead % 3 == 0, lead % 4, false).apply(symbols));
            for (int frame = 1; frame <= 4; frame++) {
                got.feed(Arrays.copyOfRange(received, (frame - 1) * symbols.length / 4, frame * symbols.length / 4));
                got.receiver.flush();
                assertThat(got.feed(new byte[0]).packets).as("lead %d", lead).hasSize(frame);
            }
            got.end().gave(packets);
            assertThat(got.counts.lockLosses()).isZero();
        }
    }

    @Test
    void flushingAnywhereHarmsNothingEvenWithNoReedSolomonToMendIt() {
        Link bare = Link.builder("bare")
                .convolutional(true)
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .tmFrames(300)
                .build();
        for (Link link : List.of(LINK, bare)) {
            Air air = new Air(link.equals(bare) ? 0.48 : Air.sigma(LINK, 3), 5);
            byte[] symbols = air.addNoise(join(new byte[30_001], TURN.apply(transmit(link, Input.SOFT, sent))));
            Reception got = new Reception(link, Input.SOFT, 0);
            Random random = Seeds.random(5);
            for (int at = 0, size; at < symbols.length; at += size) {
                size = Math.min(1 + random.nextInt(300), symbols.length - at);
                got.receiver.accept(symbols, at, size);
                got.receiver.flush();
            }
            got.end().gave(sent);
        }
    }

    @Test
    void estimatesTheSymbolErrorRateAndFollowsItsChanges() {
        byte[] symbols = noisy(3);
        double actual = (double) IntStream.range(0, clean.length)
                        .filter(i -> symbols[i] >= 0 != clean[i] >= 0)
                        .count()
                / clean.length;
        Reception got = new Reception(LINK, Input.SOFT, 0);
        assertThat(got.counts.symbolErrorRate()).isNaN();
        got.feed(symbols).receiver.flush();
        assertThat(got.counts.symbolErrorRate()).isCloseTo(actual, withinPercentage(6));
        got.feed(join(clean, clean, clean)).end();
        assertThat(got.counts.symbolErrorRate()).isLessThan(0.001);
        assertThat(got.counts.meanSymbolErrorRate()).isCloseTo(actual / 4, withinPercentage(10));
    }

    @Test
    void reportsAFadeAsALossOfLockAndAsSkippedInput() {
        byte[] symbols = clean.clone();
        Arrays.fill(symbols, 3 * FRAME_SYMBOLS, 9 * FRAME_SYMBOLS, (byte) 0);
        new Air(0.3, 1).addNoise(symbols);
        Reception got = Reception.of(LINK, Input.SOFT, symbols);
        got.gave(Streams.without(sent, 3, 4, 5, 6, 7, 8));
        assertThat(got.counts.isLocked()).isTrue();
        assertThat(got.counts.lockLosses()).isEqualTo(1);
        assertThat(got.counts.skippedRanges())
                .containsExactly(new Statistics.Range(3L * FRAME_SYMBOLS, 6L * FRAME_SYMBOLS));
        assertThat(got.counts.bytesSkipped()).isEqualTo(6L * FRAME_SYMBOLS);
    }

    @Test
    void framesAndCadusHaveALockToo() {
        for (Input input : List.of(Input.FRAMES, Input.CADU)) {
            byte[] bytes = transmit(LINK, input, sent);
            Reception got = new Reception(LINK, input, 0);
            assertThat(got.counts.isLocked()).isFalse();
            assertThat(got.feed(bytes).counts.isLocked()).isTrue();
            assertThat(got.feed(Streams.noise(1, 9000)).counts.isLocked()).isFalse();
            got.feed(bytes).feed(Arrays.copyOf(bytes, 500)).end();
            assertThat(got.counts.isLocked()).isTrue();
            assertThat(got.counts.lockLosses()).isEqualTo(1);
            assertThat(got.counts.symbolErrorRate()).isNaN();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aws", "uncoded"})
    void countsRubbishOfAnyLengthAsSkipped(String name) {
        for (Input input : List.of(Input.SOFT, Input.SOFT_U8, Input.SOFT_F32, Input.HARD)) {
            for (int length : new int[] {0, 1, 3, 17, 1000, 150_001}) {
                Reception got = Reception.of(Air.named(name), input, Streams.noise(length, length));
                assertThat(got.counts.bytesSkipped()).as("%s", input).isEqualTo(length);
            }
        }
    }

    @Test
    void goesBackForAFirstFrameWhoseMarkerABurstHid() {
        byte[] cadus = transmit(LINK, Input.CADU, sent);
        cadus[1] ^= (byte) 0xFF;
        byte[] bytes = join(Streams.noise(1, 3000), cadus);
        Reception got =
                new Reception(LINK, Input.CADU, 0).feed(bytes, () -> 100).end();
        got.gave(sent);
        assertThat(got.counts.bytesSkipped()).isEqualTo(3000);
    }

    @Test
    void refusesAPrefixBeforeSymbols() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Receiver.of(LINK, Input.SOFT, 4, (packet, offset, length) -> {}))
                .withMessage("prefix is 4 bytes, but symbols can have none");
    }

    private byte[] noisy(double decibels) {
        return new Air(Air.sigma(LINK, decibels), 7).addNoise(clean.clone());
    }
}
