package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.data;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.symbol.RecoveredBits;
import io.apidae.runtime.symbol.SymbolFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolCaptureTest {
    private static final int UNSURE_TAIL = 100;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsTheOneWholeFrameOfMeteorWhateverTheLinkSaysOfG2(boolean invertG2) throws IOException {
        Link link = Link.builder("lrpt")
                .convolutional(invertG2)
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 4, Link.Basis.CONVENTIONAL, 0)
                .aosFrames(892)
                .insertZone(2)
                .build();
        Reception got = Reception.of(link, Input.SOFT, data("symbols/meteor.s8"));
        assertThat(got.counts.frames()).isEqualTo(1);
        Statistics.Channel channel = got.counts.channels().get(0);
        assertThat(List.of(channel.spacecraft(), channel.id(), channel.firstFrameCount()))
                .containsExactly(0, 5, 4_649_488);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFT", "SOFT_U8"})
    void findsTheFiveFramesOfTrisat(Input input) throws IOException {
        Link link = Link.builder("trisat")
                .convolutional(true)
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 1, Link.Basis.DUAL, 0)
                .tmFrames(223)
                .ocf()
                .fecf()
                .build();
        assertFramesOfChannel4(receive(link, input, "trisat"), 139, 143);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOFT", "SOFT_U8"})
    void findsTheThreeFramesOfAstrocastBetweenItsGaps(Input input) throws IOException {
        Link link = Link.builder("astrocast")
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 5, Link.Basis.DUAL, 0)
                .tmFrames(1115)
                .build();
        Reception got = receive(link, input, "astrocast");
        assertFramesOfChannel4(got, 67, 69);
        assertThat(got.counts.channels().get(0).spacecraft()).isEqualTo(1);
    }

    private static Reception receive(Link link, Input input, String name) throws IOException {
        byte[] signed = data("coding/symbols/" + name + ".s8");
        return Reception.of(link, input, input == Input.SOFT ? signed : Air.offsetBinary(signed));
    }

    private static void assertFramesOfChannel4(Reception got, int firstCount, int lastCount) {
        assertThat(got.counts.frames()).isEqualTo(lastCount - firstCount + 1);
        assertThat(got.counts.channels()).hasSize(1);
        Statistics.Channel channel = got.counts.channels().get(0);
        assertThat(List.of(channel.id(), channel.firstFrameCount(), channel.lastFrameCount()))
                .containsExactly(4, firstCount, lastCount);
        assertThat(channel.framesMissing()).isZero();
        assertThat(got.packets).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"voyager1, true", "voyager1, false", "bluewalker3, true", "bluewalker3, false"})
    void givesTheBitsThatGnuRadioDoes(String name, boolean invertG2) throws IOException {
        byte[] expected = data("symbols/" + name + ".expected.bits");
        byte[] bits = RecoveredBits.of(SymbolFormat.FLOATS, invertG2, data("symbols/" + name + ".f32"));
        int fewest = IntStream.rangeClosed(-1, 1)
                .map(shift -> differences(expected, bits, shift))
                .min()
                .orElseThrow();
        assertThat(fewest).isZero();
    }

    @Test
    void findsEveryMarkerOfBlueWalker() throws IOException {
        byte[] bits = RecoveredBits.of(SymbolFormat.FLOATS, true, data("symbols/bluewalker3.f32"));
        byte[] marker = RecoveredBits.unpack(new byte[] {0x1A, (byte) 0xCF, (byte) 0xFC, 0x1D});
        byte[] inverse = RecoveredBits.unpack(new byte[] {~0x1A, 0x30, 0x03, ~0x1D});
        int[] places = IntStream.range(0, bits.length - 32)
                .filter(at -> Arrays.equals(bits, at, at + 32, marker, 0, 32)
                        || Arrays.equals(bits, at, at + 32, inverse, 0, 32))
                .toArray();
        assertThat(places).hasSize(152);
        assertThat(IntStream.range(1, 152).map(i -> places[i] - places[i - 1])).containsOnly(2872);
    }

    /** The code cannot tell a stream from its inverse; only a marker can. */
    private static int differences(byte[] expected, byte[] bits, int shift) {
        int first = Math.max(0, -shift);
        int end = expected.length - UNSURE_TAIL;
        int different = (int) IntStream.range(first, end)
                .filter(i -> expected[i] != bits[i + shift])
                .count();
        return Math.min(different, end - first - different);
    }
}
