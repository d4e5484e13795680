package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.invert;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packets;
import static io.apidae.runtime.link.Streams.shift;
import static io.apidae.runtime.link.Streams.snpp;
import static io.apidae.runtime.link.Streams.transmit;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaduTest {
    private static final int CADU = Streams.SNPP_CADU;
    private static final byte[] MARKER = HexFormat.of().parseHex("1acffc1d");

    // One packet fills each frame, so the packets that come out name the frames that did.
    private final List<byte[]> sent = packets(10, 884);
    private final byte[] stream = transmit(snpp(), Input.CADU, sent);

    @Test
    void deliversEachFrameWithoutWaitingForTheNext() {
        Reception live = new Reception(snpp(), Input.CADU, 0);
        for (int i = 0; i < 10; i++) {
            live.feed(Arrays.copyOfRange(stream, i * CADU, (i + 1) * CADU)).gave(sent.subList(0, i + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 12, 28, 60, 500, 1016, 3000})
    void aFalseMarkerNeitherHidesTheFirstFrameNorCountsAsOne(int gap) {
        Reception got = receive(join(MARKER, noise(gap, gap), stream));
        got.gave(sent);
        assertThat(got.counts.frames()).isEqualTo(10);
        assertThat(got.counts.framesUncorrectable()).isZero();
        assertThat(got.counts.skippedRanges()).containsExactly(new Statistics.Range(0, 4 + gap));
    }

    @Test
    void toleratesMarkerErrorsAndBridgesLostMarkers() {
        stream[0] ^= 0x07;
        stream[CADU] ^= 0x3F;
        for (int frame : new int[] {3, 4, 5, 9}) {
            Arrays.fill(stream, frame * CADU, frame * CADU + 4, (byte) 0);
        }
        receive(stream).gave(sent);
    }

    @ParameterizedTest
    @ValueSource(ints = {-4000, -256, -32, -8, -3, -1, 1, 3, 8, 32, 256, 4000})
    void aSlipLosesAtMostTheFrameThatItHits(int bits) {
        for (int place : new int[] {4, 10, 30, 300, 500}) {
            Reception got = receive(shift(stream, 8 * (4 * CADU + place), bits));
            // Far from its marker, and short of at most 26 bytes, the block is within Reed-Solomon's 64.
            boolean isRecoverable = bits == 4000 && place <= 30;
            got.gave(isRecoverable ? sent : without(sent, 4));
            assertThat(got.counts.frames()).isEqualTo(isRecoverable ? 10 : 9);
            assertThat(got.counts.framesForeign()).isZero();
            assertThat(got.counts.framesUncorrectable()).isEqualTo(1);
        }
    }

    @Test
    void aMarkerThatAloneIsInvertedCostsNoFrame() {
        for (int i = 4 * CADU; i < 4 * CADU + 4; i++) {
            stream[i] ^= (byte) 0xFF;
        }
        receive(stream).gave(sent);
    }

    @Test
    void aSlipAtTheEndOfAFrameSparesTheNext() {
        for (int bits = 1; bits <= 40; bits++) {
            Reception got = receive(shift(stream, 8 * 5 * CADU - bits, -bits));
            assertThat(Reception.describe(got.packets))
                    .isSubsetOf(Reception.describe(sent))
                    .containsAll(Reception.describe(without(sent, 4)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 500, CADU - 1})
    void aBurstOverTheMarkerAndFirstBytesAfterACutCostsNoFurtherFrame(int kept) {
        System.arraycopy(noise(kept, 30), 0, stream, 5 * CADU, 30);
        byte[] head = Arrays.copyOf(stream, 4 * CADU + kept);
        for (int end : new int[] {6 * CADU + 4, 10 * CADU}) {
            Reception got = receive(join(head, Arrays.copyOfRange(stream, 5 * CADU, end)));
            List<byte[]> whole = sent.subList(0, end / CADU);
            got.gave(kept == CADU - 1 ? whole : without(whole, 4));
        }
    }

    @Test
    void aFalseMarkerInAFrameWhoseOwnIsLostDoesNotHideIt() {
        Arrays.fill(stream, 0, 4, (byte) 0);
        System.arraycopy(MARKER, 0, stream, 500, 4);
        receive(stream).gave(sent);
    }

    @Test
    void aBlockWithNoMarkerIsNeverReadOutOfStepFromTheNext() {
        Arrays.fill(stream, 0, 4, (byte) 0);
        for (int bytes = -70; bytes <= 70; bytes++) {
            for (int beforeEnd : new int[] {0, 1, 10}) {
                int at = CADU - beforeEnd + Math.min(0, bytes);
                Reception got = receive(join(noise(1, 100), shift(stream, 8 * at, 8 * bytes)));
                got.gave(bytes == 0 ? sent : without(sent, 0));
                assertThat(got.counts.frames()).isEqualTo(got.packets.size());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1acffc1c", "1acffc1a"})
    void dataThatResemblesAMarkerInRepeatedFramesGivesNoLock(String roundTrip) {
        byte[] first = Arrays.copyOf(stream, CADU);
        System.arraycopy(HexFormat.of().parseHex(roundTrip), 0, first, 500, 4);
        byte[] bytes = join(Arrays.copyOfRange(first, 300, CADU), first, first, stream);
        for (Input input : List.of(Input.CADU, Input.HARD)) {
            Reception got = Reception.of(snpp(), input, bytes);
            got.gave(sent);
            assertThat(got.counts.frames()).isEqualTo(12);
            assertThat(got.counts.framesUncorrectable()).isZero();
        }
        // As symbols, the likeness may be in another orientation: here, with every other one inverted.
        for (int at = 200; at < 3 * CADU; at += CADU) {
            for (int i = 0; i < 4; i++) {
                bytes[at + i] ^= 0x55;
            }
        }
        assertThat(Reception.of(snpp(), Input.HARD, bytes).counts.frames()).isEqualTo(12);
    }

    @Test
    void aPauseOrTheEndVouchesForAFaintFirstMarker() {
        stream[1] ^= 0x3F;
        for (int lead = 0; lead < 9; lead++) {
            byte[] bytes = shift(Arrays.copyOf(stream, CADU), 0, lead);
            receive(bytes).gave(sent.subList(0, 1));
            Reception live = new Reception(snpp(), Input.CADU, 0).feed(bytes);
            live.receiver.flush();
            live.gave(sent.subList(0, 1));
        }
    }

    @Test
    void deliversFramesBetweenGapsWithoutWaitingForMore() {
        Reception live = new Reception(snpp(), Input.CADU, 0);
        for (int i = 0; i < 10; i++) {
            live.feed(join(noise(i, 100), Arrays.copyOfRange(stream, i * CADU, (i + 1) * CADU)));
            live.gave(sent.subList(0, i + 1));
        }
    }

    @Test
    void anInversionLosesAtMostTheFrameThatItHits() {
        receive(invert(stream, 4 * CADU)).gave(sent);
        receive(invert(stream, 4 * CADU + 10)).gave(without(sent, 4));
        receive(invert(stream, 4 * CADU + 500)).gave(without(sent, 4));
    }

    @Test
    void keepsCorrectedFramesThatRubbishFollows() {
        byte[] damaged = stream.clone();
        damaged[5 * CADU - 1] ^= 1;
        damaged[10 * CADU - 1] ^= 1;
        Reception got = receive(join(
                Arrays.copyOf(damaged, 5 * CADU),
                noise(1, 700),
                Arrays.copyOfRange(damaged, 5 * CADU, 10 * CADU),
                noise(2, 9)));
        got.gave(sent);
        assertThat(got.counts.bytesSkipped()).isEqualTo(709);
    }

    @Test
    void doesNotTakeADeadLineForAFrame() {
        Link link = Link.builder("tm")
                .sync(0x1ACFFC1DL, 32)
                .reedSolomon(223, 1, Link.Basis.DUAL, 0)
                .tmFrames(223)
                .build();
        assertThat(Reception.of(link, Input.CADU, join(MARKER, new byte[255]))
                        .counts
                        .frames())
                .isZero();
    }

    @Test
    void doesNotTakeADeadLineBeforeAMarkerForAFrameOfSpacecraftZero() {
        Link link = Link.builder("tm")
                .sync(0x1ACFFC1DL, 32)
                .reedSolomon(223, 1, Link.Basis.DUAL, 0)
                .tmFrames(223)
                .spacecraft(0)
                .build();
        byte[] bytes = join(noise(1, 100), new byte[250], MARKER);
        assertThat(Reception.of(link, Input.CADU, bytes).counts.frames()).isZero();
    }

    @Test
    void reportsHalfACaduAtTheEnd() {
        Reception got = receive(Arrays.copyOf(stream, 9 * CADU + 500));
        got.gave(without(sent, 9));
        assertThat(got.counts.skippedRanges()).containsExactly(new Statistics.Range(9 * CADU, 500));
    }

    @Test
    void passesOverAPrefix() {
        byte[] file = join(IntStream.range(0, 10)
                .mapToObj(i -> join(noise(i, 12), Arrays.copyOfRange(stream, i * CADU, (i + 1) * CADU)))
                .toList());
        Reception got = new Reception(snpp(), Input.CADU, 12).feed(file).end();
        got.gave(sent);
        assertThat(got.counts.bytesSkipped()).isZero();
    }

    @Test
    void withNoCheckTheNextMarkerVouchesForAFrame() {
        Link link = Link.builder("plain").sync(0x1ACFFC1DL, 32).aosFrames(892).build();
        byte[] plain = join(MARKER, HexFormat.of().parseHex("4000"), noise(1, 2000), transmit(link, Input.CADU, sent));
        Reception got = Reception.of(link, Input.CADU, shift(plain, 8 * (2006 + 4 * 896 + 400), 1));
        got.gave(without(sent, 4));
        assertThat(got.counts.frames()).isEqualTo(9);
    }

    private static Reception receive(byte[] bytes) {
        return Reception.of(snpp(), Input.CADU, bytes);
    }
}
