package io.apidae.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.symbol.Puncturing;
import io.apidae.runtime.symbol.SymbolFormat;
import io.apidae.runtime.symbol.SymbolWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other implementations' codewords, and real recordings. */
class CodingDataTest {
    private static final Map<String, String> MARKERS = Map.of(
            "c2", "1ACFFC1D",
            "turbo-1/3", "25D5C0CE8990F6C9461BF79C",
            "turbo-1/4", "034776C7272895B0FCB88938D8D76A4F",
            "turbo-1/6", "25D5C0CE8990F6C9461BF79CDA2A3F31766F0936B9E40863");

    private record Vector(String code, byte[] data, byte[] codeword) {}

    @ParameterizedTest
    @CsvSource({"turbo, 16", "ar4ja-labrador, 6", "ar4ja-random, 9", "c2, 4"})
    void encodesAndDecodesEveryBlockVector(String file, int count) throws IOException {
        assertThat(vectors(file)).hasSize(count).allSatisfy(vector -> {
            Link link =
                    CodedLinks.coded(vector.code).rawFrames(vector.data.length).build();
            byte[] block = Streams.join(marker(vector.code), vector.codeword);
            assertThat(Streams.transmit(link, Input.HARD, List.of(vector.data))).isEqualTo(block);
            Reception.of(link, Input.HARD, block).gave(List.of(vector.data));
            Reception.of(link, Input.CADU, block).gave(List.of(vector.data));
        });
    }

    @Test
    void encodesAndDecodesEveryPuncturedVector() throws IOException {
        assertThat(vectors("punctured")).hasSize(4).allSatisfy(vector -> {
            Puncturing rate = CodedLinks.coded(vector.code).build().puncturing();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new SymbolWriter(SymbolFormat.BITS, false, rate, false, out).write(vector.data);
            assertThat(out.toByteArray()).isEqualTo(vector.codeword);
            // The vector has no marker, so its first bytes stand for one.
            Link link = CodedLinks.coded(vector.code)
                    .sync(ByteBuffer.wrap(vector.data).getLong(), 64)
                    .rawFrames(vector.data.length - 8)
                    .build();
            Reception.of(link, Input.HARD, vector.codeword)
                    .gave(List.of(Arrays.copyOfRange(vector.data, 8, vector.data.length)));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"dwingeloo", "harbin", "shahe", "wakayama"})
    void everyStationGivesTheFrameOfDslwp(String station) throws IOException {
        Link link = CodedLinks.coded("turbo-1/4").randomized().rawFrames(223).build();
        byte[] codeword = Streams.data("coding/turbo/dslwp-1-" + station + ".f32");
        FloatBuffer floats =
                ByteBuffer.wrap(codeword).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        double level = IntStream.range(0, floats.limit())
                .mapToDouble(i -> Math.abs(floats.get(i)))
                .average()
                .orElseThrow();
        byte[] bits = marker("turbo-1/4");
        byte[] marker = new byte[8 * bits.length];
        IntStream.range(0, marker.length)
                .forEach(i -> marker[i] = (byte) (bits[i / 8] << 24 << i % 8 < 0 ? Air.AMPLITUDE : -Air.AMPLITUDE));
        Reception.of(link, Input.SOFT_F32, Streams.join(Air.floats(marker, i -> level), codeword))
                .gave(List.of(Streams.data("coding/turbo/dslwp-1.expected")));
    }

    @Test
    void by70GivesTheBlocksThatLibfecFinds() throws IOException {
        Link link = Link.builder("by70")
                .convolutional(true)
                .nrzM()
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 1, Link.Basis.CONVENTIONAL, 109)
                .rawFrames(114)
                .build();
        Reception got = Reception.of(link, Input.SOFT, Streams.data("coding/symbols/by70-1.s8"));
        assertThat(got.packets).hasSize(27);
        assertThat(got.packets.get(0)).hasSize(114).startsWith(HexFormat.of().parseHex("c0b81cd200"));
    }

    private static byte[] marker(String code) {
        return HexFormat.of().parseHex(MARKERS.getOrDefault(code, "034776C7272895B0"));
    }

    private static List<Vector> vectors(String file) throws IOException {
        return new String(Streams.data("coding/vectors/" + file + ".txt"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split(" ", -1))
                .map(words -> new Vector(
                        words[0],
                        HexFormat.of().parseHex(words[3]),
                        HexFormat.of().parseHex(words[4])))
                .toList();
    }
}
