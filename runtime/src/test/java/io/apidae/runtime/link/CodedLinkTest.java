package io.apidae.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.apidae.runtime.link.Air.Turn;
import io.apidae.testing.Fuzz;
import io.apidae.testing.Seeds;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Turbo, LDPC and punctured links, from symbols to packets. */
class CodedLinkTest {
    static Stream<Arguments> links() {
        return Stream.of(
                arguments("turbo-1/2", 2),
                arguments("turbo-1/3", 1.4),
                arguments("turbo-1/4", 1.2),
                arguments("turbo-1/6", 0.9),
                arguments("ar4ja-1/2", 2.3),
                arguments("c2", 4.3),
                arguments("sliced", 3),
                arguments("unrandomized", 3),
                arguments("rs+conv-2/3", 4),
                arguments("rs+conv-3/4", 4.5),
                arguments("rs+conv-5/6", 5.2),
                arguments("rs+conv-7/8", 5.8));
    }

    @ParameterizedTest
    @MethodSource("links")
    void losesNoFrameNearItsThresholdInAnyOrientation(String name, double decibels) {
        Link link = Air.named(name);
        List<byte[]> sent = Streams.packets(4, Air.zone(link));
        // The last frame only ends the others, since a convolutional code has no tail.
        byte[] symbols = Streams.join(new byte[1000], Streams.transmit(link, Input.SOFT, sent));
        Air air = new Air(CodedLinks.sigma(link, decibels), 1);
        for (Turn turn : Turn.all()) {
            Reception got = Reception.of(link, Input.SOFT, air.addNoise(turn.apply(symbols)));
            assertThat(Reception.describe(got.packets))
                    .as("%s", turn)
                    .containsSequence(Reception.describe(sent.subList(1, 3)))
                    .isSubsetOf(Reception.describe(sent));
            assertThat(got.counts.lockLosses()).as("%s", turn).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("links")
    void givesBackWhatWasSentInEveryFormAndAtAPause(String name) {
        Link link = Air.named(name);
        List<byte[]> sent = Streams.packets(9, 333);
        for (Input input : List.of(Input.FRAMES, Input.CADU, Input.SOFT, Input.SOFT_U8, Input.SOFT_F32, Input.HARD)) {
            byte[] bytes = Streams.transmit(link, input, sent);
            Reception.of(link, input, bytes).gave(sent);
            Reception paused = new Reception(link, input, 0).feed(bytes);
            paused.receiver.flush();
            paused.gave(sent);
            assertThat(paused.end().counts.framesUncorrectable())
                    .as("%s", input)
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("links")
    void estimatesTheSymbolErrorRate(String name, double decibels) {
        Link link = Air.named(name);
        byte[] clean = Turn.NONE.apply(Streams.transmit(link, Input.SOFT, Streams.packets(100, 900)));
        byte[] noisy = new Air(CodedLinks.sigma(link, decibels), 2).addNoise(clean.clone());
        double truth = IntStream.range(0, clean.length)
                .mapToDouble(i -> noisy[i] == 0 ? 0.5 : noisy[i] * clean[i] < 0 ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(Reception.of(link, Input.SOFT, noisy).counts.meanSymbolErrorRate())
                .isCloseTo(truth, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"turbo-1/4", "ar4ja-1/2", "c2"})
    void countsEachFrameThatDoesNotConverge(String name) {
        Link link = Air.named(name);
        List<byte[]> sent = Streams.packets(10, Air.zone(link));
        byte[] symbols = Streams.transmit(link, Input.SOFT, sent);
        int size = symbols.length / sent.size();
        for (int frame : new int[] {0, 4, 5, 9}) {
            System.arraycopy(Streams.noise(frame, size), 0, symbols, frame * size + 200, size - 200);
        }
        Reception got = Reception.of(link, Input.SOFT, symbols);
        got.gave(Streams.without(sent, 0, 4, 5, 9));
        assertThat(got.counts)
                .extracting(Statistics::framesUncorrectable, Statistics::bytesDiscarded, Statistics::bytesSkipped)
                .containsExactly(4L, 4L * size, 0L);
    }

    @ParameterizedTest
    @MethodSource("links")
    void findsNothingInNoiseOrOnADeadLine(String name) {
        byte[] dead = new byte[60_000];
        Arrays.fill(dead, 20_000, dead.length, (byte) -50);
        assertThat(Reception.of(Air.named(name), Input.SOFT, Streams.join(Streams.noise(Seeds.of(1), 300_000), dead))
                        .counts
                        .frames())
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("links")
    void mutatedSymbolsAreAccountedForAlikeInAnyChunksAndOnAnyThreads(String name) {
        Link link = Air.named(name);
        List<byte[]> sent = Streams.packets(6, Air.zone(link));
        Seeds.each(8, seed -> {
            Random random = Traffic.generator(seed);
            Input input = Fuzz.pick(List.of(Input.CADU, Input.SOFT, Input.SOFT_F32, Input.HARD), random);
            byte[] bytes = Fuzz.mutate(Streams.transmit(link, input, sent), random);
            Reception whole = Reception.of(link, input, bytes);
            assertThat(Reception.describe(whole.packets)).isSubsetOf(Reception.describe(sent));
            assertThat(new Reception(Receiver.builder(link, input).threads(3))
                            .feed(bytes, () -> random.nextInt(3000))
                            .end()
                            .everything())
                    .isEqualTo(whole.everything());
        });
    }

    @Test
    void refusesACodewordOfC2WhosePolarityChangesAtTheEdgeOfACirculant() {
        Link link = Air.named("c2");
        List<byte[]> sent = Streams.packets(3, Air.zone(link));
        byte[] bits = Streams.transmit(link, Input.HARD, sent);
        for (int frame = 0; frame < 3; frame++) {
            for (int column = 1; column < 14; column++) {
                Reception got = Reception.of(
                        link, Input.HARD, Streams.invert(bits, 1024 * frame + 4 + (511 * column - 18) / 8));
                got.gave(Streams.without(sent, frame));
                assertThat(got.counts.framesUncorrectable()).isOne();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"turbo-1/2", "turbo-1/6"})
    void passesOnNoWrongTurboFrameThroughAFadeOrAPhaseSlipNearItsEnd(String name) {
        Link link = Air.named(name);
        List<byte[]> sent = Streams.packets(2, Air.zone(link));
        byte[] clean = Turn.NONE.apply(Streams.transmit(link, Input.SOFT, sent));
        Air air = new Air(CodedLinks.sigma(link, 8), 1);
        Fuzz.run(name, 150, random -> {
            byte[] symbols = clean.clone();
            int length = random.nextInt(clean.length / 25);
            int at = clean.length / 2 - length;
            if (random.nextBoolean()) {
                at = 200 + random.nextInt(at - 200);
                Arrays.fill(symbols, at, at + length, (byte) 0);
            } else {
                System.arraycopy(
                        new Turn(0, false, 1 + random.nextInt(3), false).apply(clean),
                        at,
                        symbols,
                        at,
                        clean.length - at);
            }
            List<byte[]> packets = Reception.of(link, Input.SOFT, air.addNoise(symbols)).packets;
            assertThat(Reception.describe(packets))
                    .isSubsetOf(Reception.describe(sent))
                    .isNotEmpty();
            return packets.size() == 2;
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"conv-2/3", "conv-3/4", "conv-5/6", "conv-7/8"})
    void aPhaseSlipCostsAPuncturedLinkOnlyTheFrameThatItHits(String code) {
        Link link = CodedLinks.coded(code).randomized().tmFrames(256).fecf().build();
        List<byte[]> sent = Streams.packets(60, 248);

        // An erasure completes the last pair.
        byte[] clean = Streams.join(Streams.transmit(link, Input.SOFT, sent), new byte[1]);
        int at = clean.length * 41 / 120;
        for (Turn turn : Turn.all().subList(16, 24)) {
            byte[] symbols = Turn.NONE.apply(clean);
            System.arraycopy(turn.apply(clean), at, symbols, at, clean.length - at);
            assertThat(Reception.describe(Reception.of(link, Input.SOFT, symbols).packets))
                    .as("%s", turn)
                    .containsAll(Reception.describe(Streams.without(sent, 20)))
                    .isSubsetOf(Reception.describe(sent));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x55})
    void aSlicedStreamKeepsItsLastFrameAheadOfPadding(int padding) {
        Link link = Air.named("sliced");
        List<byte[]> sent = Streams.packets(3, Air.zone(link));
        byte[] marked = Streams.transmit(
                Link.builder("inner").sync(0x1ACFFC1DL, 32).aosFrames(301).build(), Input.CADU, sent);
        byte[] slices = Arrays.copyOf(marked, 1024);
        Arrays.fill(slices, marked.length, slices.length, (byte) padding);
        Link single = Link.builder("single")
                .blockCode(BlockCode.ar4ja(1, 2).sliced(128, 1, 0x1ACFFC1D))
                .randomized()
                .aosFrames(301)
                .build();
        List<byte[]> codewords = IntStream.range(0, 8)
                .mapToObj(i -> Arrays.copyOfRange(slices, 128 * i, 128 * i + 128))
                .toList();
        Reception.of(
                        single,
                        Input.HARD,
                        Streams.transmit(
                                CodedLinks.coded("ar4ja-1/2")
                                        .randomized()
                                        .rawFrames(128)
                                        .build(),
                                Input.HARD,
                                codewords))
                .gave(sent);
    }

    /** Block 6 lies within one frame, so with a neighbour in its place the next marker is where it should be. */
    @ParameterizedTest
    @ValueSource(ints = {5, 7})
    void aRepeatedBlockDoesNotMakeUpForALostOne(int repeated) {
        Link link = Air.named("sliced");
        List<byte[]> sent = Streams.packets(12, Air.zone(link));
        byte[] symbols = Streams.transmit(link, Input.SOFT, sent);
        int size = Objects.requireNonNull(link.codewordBlock()).symbols();
        System.arraycopy(symbols, repeated * size, symbols, 6 * size, size);
        assertThat(Reception.describe(Reception.of(link, Input.SOFT, symbols).packets))
                .isSubsetOf(Reception.describe(sent))
                .hasSize(11);
    }

    @Test
    void findsAMarkerOfItsOwnAndTheLongRandomizer() {
        Link.Builder builder = Link.builder("own")
                .blockCode(BlockCode.ar4ja(4, 5).withSync("352EF853A1"))
                .tmFrames(2048);
        Link link = builder.longRandomized().build();
        List<byte[]> sent = Streams.packets(9, 700);
        byte[] bits = Streams.transmit(link, Input.HARD, sent);
        assertThat(bits).startsWith(HexFormat.of().parseHex("352EF853A1"));
        Reception.of(link, Input.HARD, bits).gave(sent);
        assertThat(Reception.of(builder.randomized().build(), Input.HARD, bits).counts)
                .extracting(Statistics::frames, Statistics::framesUncorrectable)
                .containsExactly(0L, 4L);
    }

    @Test
    void refusesWhatTheStandardLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BlockCode.turbo(1, 5))
                .withMessageContaining("1/2, 1/3, 1/4, 1/6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodedLinks.coded("c2").aosFrames(1115).build())
                .withMessage("link 'c2': frames are 1115 bytes, but C2 LDPC takes 892");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodedLinks.coded("turbo-1/2")
                        .convolutional(true)
                        .aosFrames(223)
                        .build())
                .withMessageContaining("no other code");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodedLinks.coded("conv-3/4").uslpFrames().build())
                .withMessageContaining("fixed size");
    }
}
