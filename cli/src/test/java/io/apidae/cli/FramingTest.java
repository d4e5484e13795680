package io.apidae.cli;

import static io.apidae.cli.Samples.BENCH;
import static io.apidae.cli.Samples.join;
import static io.apidae.cli.Samples.levels;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packets with other bytes around them, or with headers that are not the standard's. */
class FramingTest {
    /** What recorders put around a packet, given its number. */
    enum Wrapper {
        MARKER((i, packet) -> join(HexFormat.of().parseHex("1acffc1d"), packet)),
        COUNTER((i, packet) -> join(ByteBuffer.allocate(4).putInt(i).array(), packet)),
        TIME((i, packet) -> join(
                ByteBuffer.allocate(12)
                        .putLong(1_700_000_000L + i)
                        .putInt(i * 7919 % 1_000_000)
                        .array(),
                packet)),
        CHECK_BEHIND((i, packet) -> join(packet, Arrays.copyOf(Samples.noise(2 + i), 2))),
        PADDING((i, packet) -> Arrays.copyOf(packet, (packet.length + 3) / 4 * 4)),
        MARKER_AND_PADDING((i, packet) ->
                Arrays.copyOf(join(HexFormat.of().parseHex("eb90"), packet), (packet.length + 9) / 8 * 8));

        private final BiFunction<Integer, byte[], byte[]> wrap;

        Wrapper(BiFunction<Integer, byte[], byte[]> wrap) {
            this.wrap = wrap;
        }

        byte[] around(List<byte[]> packets) {
            return join(IntStream.range(0, packets.size())
                    .mapToObj(i -> wrap.apply(i, packets.get(i)))
                    .toList());
        }
    }

    @ParameterizedTest
    @EnumSource
    void autoFindsWhatLiesAroundEachPacket(Wrapper wrapper) {
        for (int count : new int[] {6, 3000}) {
            Cli run = decode(wrapper.around(levels(count)), "--strict");
            assertThat(run.out()).as(run.err()).isEqualTo(join(levels(count)));
            assertThat(run.status()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xtce/ctim", "snpp/viirs-m4-m5", "snpp/noaa20-apid11", "tables/cygnss"})
    void itDoesSoAroundRealPacketsOfWhichItKnowsNothing(String name) throws IOException {
        byte[] file = Files.readAllBytes(Samples.real(name + ".pkts"));
        List<byte[]> packets = new ArrayList<>();
        for (int at = 0; at < file.length; at += packets.get(packets.size() - 1).length) {
            packets.add(
                    Arrays.copyOfRange(file, at, at + 7 + ByteBuffer.wrap(file).getChar(at + 4)));
        }
        for (Wrapper wrapper : Wrapper.values()) {
            Cli run = Cli.pipe(wrapper.around(packets), "info", "--json", "-");
            assertThat(Cli.json(run.text()).get("packets").asInt())
                    .as("%s: %s", wrapper, run.err())
                    .isEqualTo(packets.size());
            assertThat(Cli.json(run.text()).get("input").asText()).isEqualTo("packets");
        }
    }

    @Test
    void flagsSayItOutright() {
        byte[] input = join(
                Samples.noise(140),
                Wrapper.MARKER_AND_PADDING.around(levels(2).stream()
                        .map(packet -> join(packet, Samples.noise(7)))
                        .toList()));
        Cli run = decode(input, "--strict", "--skip=140", "--prefix=2", "--suffix=7", "--align=8");
        assertThat(run.out()).isEqualTo(join(levels(2)));
        assertThat(run.status()).isZero();
    }

    @Test
    void aFileHeaderInventsNoPacketAndDrawsAHint() {
        Cli run = decode(join(Arrays.copyOf("PASS 12\n".getBytes(US_ASCII), 140), join(levels(6))));
        assertThat(run.out()).isEqualTo(join(levels(6)));
        assertThat(run.err()).contains("--skip 140");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2001 c0%02x 0001 0102 | version bits are not 0
            0001 c0%02x 0002 0102 | length field is one too large
            0001 c0%02x 0008 0102 | length field gives its whole size
            0100 %02xc0 0100 0102 | byte-swapped
            """)
    void aHeaderThatIsNotTheStandardsIsNamedAsTheCause(String packet, String cause) {
        for (int count : new int[] {4, 200}) {
            Cli run = decode(fromPattern(packet, count));
            assertThat(run.err()).contains(cause);
            assertThat(run.out()).isEmpty();
            assertThat(run.status()).isOne();
        }
    }

    @Test
    void otherVersionBitsAreReadOnRequest() {
        byte[] input = fromPattern("2001 c0%02x 0001 0102", 4);
        assertThat(decode(input, "--any-version").out()).isEqualTo(input);
    }

    @Test
    void aLastPacketThatIsCutShortIsGivenWithBothSizes() {
        byte[] input = join(join(levels(3)), Arrays.copyOf(Samples.packet(1, 3, "ab".repeat(40)), 20));
        assertThat(decode(input).err()).contains("its header says 46 bytes, but the input has 20");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 16, 32})
    void smallNumbersAreNotTakenForPackets(int bound) {
        byte[] samples = Samples.noise(300_000);
        for (int i = 0; i < samples.length; i++) {
            samples[i] &= (byte) (bound - 1);
        }
        Cli run = Cli.pipe(samples, "info", "--json", "-");
        assertThat(Cli.json(run.text()).path("packets").asInt()).isZero();
    }

    private static byte[] fromPattern(String packet, int count) {
        return join(IntStream.range(0, count)
                .mapToObj(i -> HexFormat.of().parseHex(packet.formatted(i).replace(" ", "")))
                .toList());
    }

    private static Cli decode(byte[] input, Object... more) {
        return Cli.pipe(
                input,
                Stream.concat(Stream.of("decode", "--schema", BENCH, "--format=packets", "-"), Stream.of(more))
                        .toArray());
    }
}
