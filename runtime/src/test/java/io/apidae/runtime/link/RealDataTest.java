package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.data;
import static io.apidae.runtime.link.Streams.invert;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.shift;
import static io.apidae.runtime.link.Streams.snpp;
import static io.apidae.runtime.link.Streams.withErrors;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealDataTest {
    private static final String VIIRS = "snpp/viirs-65.cadu";
    private static final String VIIRS_MD5 = "5e11051d86c46ddc3500904c99bbe978";

    @Test
    void decodesSuomiNppCadus() throws IOException {
        Reception got = cadus(data(VIIRS));
        assertThat(got.md5()).isEqualTo(VIIRS_MD5);
        assertThat(got.counts.frames()).isEqualTo(65);
        assertThat(got.counts.framesMissing()).isEqualTo(1);
        assertThat(got.counts.bytesInPackets()).isEqualTo(53_098);
        assertThat(got.counts.apids())
                .containsExactly(
                        new ApidCounts(802, 1, 0, 0, 0, 0, 0, 0, got.packets.get(0).length),
                        new ApidCounts(803, 11, 1, 0, 0, 0, 0, 0, 53_098 - got.packets.get(0).length));
    }

    @Test
    void correctsSixteenErrorsInEveryCodeword() throws IOException {
        Reception got = cadus(withErrors(data(VIIRS), 0, 65, 16));
        assertThat(got.md5()).isEqualTo(VIIRS_MD5);
        assertThat(got.counts.symbolsCorrected()).isEqualTo(65 * 4 * 16);
    }

    @Test
    void countsEachFrameWithSeventeenErrorsOnceAndUsesNoneOfIt() throws IOException {
        List<String> sound = Reception.describe(cadus(data(VIIRS)).packets);
        for (int frame = 0; frame < 65; frame++) {
            Reception got = cadus(withErrors(data(VIIRS), frame, frame + 1, 17));
            assertThat(got.counts.framesUncorrectable()).isEqualTo(1);
            assertThat(got.counts.frames()).isEqualTo(64);
            assertThat(Reception.describe(got.packets)).isSubsetOf(sound).hasSizeGreaterThanOrEqualTo(9);
        }
        Reception none = cadus(withErrors(data(VIIRS), 0, 65, 17));
        assertThat(none.counts.framesUncorrectable()).isEqualTo(65);
        assertThat(none.packets).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void decodesAtAnyBitOffsetInEitherPolarityBehindRubbish(int bits) throws IOException {
        byte[] stream = shift(join(noise(bits, 3000), data(VIIRS)), 0, bits);
        for (byte[] bytes : List.of(stream, invert(stream, 0))) {
            Reception got = cadus(bytes);
            assertThat(got.md5()).isEqualTo(VIIRS_MD5);
            assertThat(got.counts.frames()).isEqualTo(65);
            assertThat(got.counts.bytesSkipped()).isEqualTo(bits == 0 ? 3000 : 3001);
        }
    }

    @Test
    void keepsTwoVirtualChannelsApart() throws IOException {
        Reception got = cadus(data("snpp/cris-7.cadu"));
        assertThat(got.md5()).isEqualTo("21aa80656fad949b4b18ba9126a9e956");
        assertThat(got.counts.channels()).extracting(Statistics.Channel::id).containsExactly(6, 16);
    }

    @Test
    void decodesAFileOfOneNoaa21Cadu() throws IOException {
        Link link = Link.builder("noaa21")
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 5, Link.Basis.DUAL, 0)
                .aosFrames(1115)
                .insertZone(9)
                .ocf()
                .build();
        Reception got = Reception.of(link, Input.CADU, data("snpp/noaa21-1.cadu"));
        assertThat(got.counts.channels())
                .containsExactly(new ChannelCounts(
                        177, 16, false, 1, link.frameSize(), 0, 0, 0, 0, 0, 0, 0, 12_077_315, 12_077_315));
    }

    @Test
    void decodesHeraTmFrames() throws IOException {
        Reception got = Reception.of(
                Link.builder("hera").tmFrames(1113).spacecraft(181).build(), Input.FRAMES, data("frames/hera.tm"));
        assertThat(got.counts.frames()).isEqualTo(581);
        assertThat(got.packets).hasSize(2302);
        assertThat(got.md5()).isEqualTo("b219df8a59a04657e3c8520bdace7f90");
    }

    @Test
    void decodesLucyAosFrames() throws IOException {
        Reception got = Reception.of(
                Link.builder("lucy").aosFrames(1113).spacecraft(49).build(), Input.FRAMES, data("frames/lucy.aos"));
        assertThat(got.counts.frames()).isEqualTo(1356);
        assertThat(got.packets).hasSize(95);
        assertThat(got.md5()).isEqualTo("4d21ca207b4d17e6d656bddb7c05319c");
    }

    @ParameterizedTest
    @CsvSource({
        "snpp/viirs-100, 100",
        "snpp/viirs-m4-m5, 200",
        "snpp/noaa20-apid11, 7200",
        "xtce/imap-hit, 88",
        "xtce/ctim, 1499",
        "xtce/idex, 78",
        "xtce/bogussat-2, 6",
        "tables/cygnss, 101"
    })
    void splitsPacketFiles(String name, int count) throws IOException {
        byte[] file = data(name + ".pkts");
        List<byte[]> packets = Reception.ofPackets(file).packets;
        assertThat(packets).hasSize(count);
        assertThat(Arrays.mismatch(join(packets), file)).isEqualTo(-1);
    }

    @ParameterizedTest
    @MethodSource("io.apidae.runtime.link.Streams#packetFiles")
    void picksUpAfterRubbishWithNoDefinitionsToGoBy(String name) throws IOException {
        List<byte[]> packets = Reception.ofPackets(data(name + ".pkts")).packets;
        int count = packets.size();
        byte[] text = "Pass 12\nAOS 10:15:00\n".repeat(20).getBytes(StandardCharsets.US_ASCII);
        for (byte[] rubbish : List.of(text, new byte[100], noise(1, 5), noise(2, 2000))) {
            Reception.ofPackets(join(
                            rubbish,
                            join(packets.subList(0, count / 2)),
                            rubbish,
                            join(packets.subList(count / 2, count)),
                            rubbish))
                    .gave(packets);
        }
    }

    @ParameterizedTest
    @CsvSource({"snpp/noaa20-apid11, 1", "xtce/imap-hit, 1", "tables/cygnss, 1", "xtce/idex, 37", "snpp/viirs-100, 101"
    })
    void dropsAPacketCutShortAndFindsNoneInItsRemains(String name, int step) throws IOException {
        List<byte[]> packets = Reception.ofPackets(data(name + ".pkts")).packets.subList(0, 20);
        for (int kept = 1; kept < packets.get(10).length; kept += step) {
            List<byte[]> damaged = new ArrayList<>(packets);
            damaged.set(10, Arrays.copyOf(packets.get(10), kept));
            Reception.ofPackets(join(damaged)).gave(without(packets, 10));
            Reception.ofPackets(join(damaged.subList(0, 11))).gave(packets.subList(0, 10));
        }
    }

    /** What is left of the packet may hold anything, but none of it comes out confirmed. */
    @ParameterizedTest
    @MethodSource("io.apidae.runtime.link.Streams#packetFiles")
    void aPacketCutShortCostsNoOtherInAnyFile(String name) throws IOException {
        List<byte[]> packets = Streams.firstPackets(name, 20);
        for (int kept = 1; kept < packets.get(10).length; kept += 1 + packets.get(10).length / 200) {
            List<byte[]> damaged = new ArrayList<>(packets);
            damaged.set(10, Arrays.copyOf(packets.get(10), kept));
            if (!PacketFault.isValidStream(join(damaged))) {
                Reception got = Reception.ofPackets(join(damaged));
                assertThat(Reception.describe(got.packets))
                        .as("%d bytes kept", kept)
                        .containsAll(Reception.describe(without(packets, 10)));
                assertThat(got.confirmed()).as("%d bytes kept", kept).isSubsetOf(Reception.describe(packets));
            }
            Reception.ofPackets(join(damaged.subList(0, 11))).gave(packets.subList(0, 10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {VIIRS, "snpp/cris-7.cadu", "snpp/noaa21-1.cadu", "symbols/meteor.s8", "xtce/idex.xml"})
    void findsNoPacketsInFilesOfAnotherKind(String name) throws IOException {
        assertThat(Reception.ofPackets(data(name)).packets).isEmpty();
    }

    @Test
    void findsNoFramesInAPacketFile() throws IOException {
        byte[] file = data("snpp/viirs-100.pkts");
        for (Input input : List.of(Input.CADU, Input.FRAMES)) {
            Reception got = Reception.of(snpp(), input, file);
            assertThat(got.counts.frames() + got.counts.framesUncorrectable()).isZero();
            assertThat(got.counts.bytesSkipped()).isEqualTo(file.length);
        }
    }

    private static Reception cadus(byte[] bytes) {
        return Reception.of(snpp(), Input.CADU, bytes);
    }
}
