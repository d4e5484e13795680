package io.apidae.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.apidae.runtime.packet.Origin;
import io.apidae.testing.Fuzz;
import io.apidae.testing.Seeds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UslpTest {
    private static final String MD5 = "93ad49e126073e4814e9ac291681c76d";
    private static final Link FIXED = Link.builder("fixed")
            .uslpFrames(256)
            .fecf()
            .insertZone(4)
            .spacecraft(48_879)
            .build();
    private static final Link VARIABLE =
            Link.builder("variable").uslpFrames().fecf().build();

    @Test
    void readsFramesOfOneLengthThatSpacepacketsMade() throws IOException {
        Reception got = Reception.of(FIXED, Input.FRAMES, Streams.data("coding/uslp/fixed.uslp"));
        assertThat(got.md5()).isEqualTo(MD5);
        assertThat(got.counts)
                .extracting(
                        Statistics::frames,
                        Statistics::framesIdle,
                        Statistics::framesMissing,
                        Statistics::packets,
                        Statistics::packetsIdle,
                        Statistics::bytesDiscarded)
                .containsExactly(59L, 7L, 0L, 60L, 1L, 0L);
        assertThat(got.origins)
                .allMatch(origin -> origin.spacecraft() == 48_879 && origin.channel() == 5 && origin.map() == 2);
    }

    @Test
    void readsFramesOfAnyLengthThatSpacepacketsMade() throws IOException {
        Reception got = Reception.of(VARIABLE, Input.FRAMES, Streams.data("coding/uslp/variable.uslp"));
        assertThat(got.md5()).isEqualTo(MD5);
        assertThat(got.counts)
                .extracting(
                        Statistics::frames,
                        Statistics::framesMissing,
                        Statistics::bytesDiscarded,
                        Statistics::bytesSkipped)
                .containsExactly(83L, 0L, 0L, 0L);
        assertThat(got.origins).allMatch(origin -> origin.map() == origin.channel() + 1);
    }

    @Test
    void readsTheFramesOfYamcsAndATruncatedOne() throws IOException {
        List<byte[]> frames = new String(Streams.data("coding/uslp/single.hex"), StandardCharsets.UTF_8)
                .lines()
                .map(HexFormat.of()::parseHex)
                .toList();
        Link link = Link.builder("any")
                .uslpFrames()
                .fecf()
                .channelOptions(5, ChannelOptions.USUAL.withTruncated(8))
                .build();
        assertThat(frames.stream().map(frame -> Reception.of(link, Input.FRAMES, frame).counts))
                .allMatch(counts -> counts.frames() == 1 && counts.packets() == 0)
                .extracting(
                        counts -> counts.channels().get(0).spacecraft(),
                        counts -> counts.channels().get(0).id(),
                        Statistics::bytesDiscarded)
                .containsExactly(tuple(171, 1, 16L), tuple(171, 1, 16L), tuple(181, 5, 3L));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachMapHasItsOwnSequenceCounts(boolean isVariable) throws IOException {
        Link link = isVariable ? VARIABLE : FIXED;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Transmitter transmitter = Transmitter.of(link, Input.FRAMES, out);
        List<byte[]> sent = IntStream.range(0, 40)
                .mapToObj(i -> Streams.packet(100, i / 2 + i % 2 * 900, i == 7 ? 65_542 : 7 + 17 * i))
                .toList();
        for (int i = 0; i < sent.size(); i++) {
            transmitter.send(3, i % 2 * 15, sent.get(i), 0, sent.get(i).length);
        }
        transmitter.finish();
        Reception got = Reception.of(link, Input.FRAMES, out.toByteArray());
        got.gave(sent);
        assertThat(got.origins)
                .allMatch(origin -> origin.order() == Origin.Order.NEXT)
                .extracting(Origin::map)
                .startsWith(0, 15, 0, 15);
    }

    @Test
    void aPacketThatLostASegmentIsNotPassedOn() throws IOException {
        byte[] bytes = Streams.data("coding/uslp/variable.uslp");
        List<String> all = Reception.describe(Reception.of(VARIABLE, Input.FRAMES, bytes).packets);
        for (int at = 0, end; at < bytes.length; at = end) {
            end = at + 1 + ByteBuffer.wrap(bytes).getChar(at + 4);
            Reception got = Reception.of(
                    VARIABLE,
                    Input.FRAMES,
                    Streams.join(Arrays.copyOf(bytes, at), Arrays.copyOfRange(bytes, end, bytes.length)));
            assertThat(Reception.describe(got.packets)).isSubsetOf(all).hasSizeBetween(50, 59);
        }
    }

    @Test
    void warnsOfAForgottenInsertZoneAndOfSegmentsWithNoCount() throws IOException {
        Link forgetful = Link.builder("fixed").uslpFrames(256).fecf().build();
        assertThat(Reception.of(forgetful, Input.FRAMES, Streams.data("coding/uslp/fixed.uslp"))
                        .counts
                        .warnings())
                .anyMatch(warning -> warning.contains("'insert_zone'"));
        assertThat(Reception.of(VARIABLE, Input.FRAMES, Streams.data("coding/uslp/variable.uslp"))
                        .counts
                        .warnings())
                .anyMatch(warning -> warning.matches(".*channel 0 .* have no count.*"));
    }

    @Test
    void mutatedFramesAreAccountedForAlikeInAnyChunks() {
        Fuzz.run("USLP", 1500, random -> {
            Link.Builder builder = Link.builder("random").spacecraft(random.nextInt(65_536));
            Link link = withOptions(
                    random.nextBoolean()
                            ? builder.uslpFrames()
                                    .allChannels(ChannelOptions.USUAL.withTruncated(6 + random.nextInt(27)))
                            : builder.uslpFrames(40 + random.nextInt(300)).insertZone(random.nextInt(5)),
                    random);
            List<byte[]> sent = Traffic.ordinary(random).packets(1 + random.nextInt(12), random);
            byte[] clean = Streams.transmit(link, Input.FRAMES, sent);
            Reception.of(link, Input.FRAMES, clean).gave(sent);
            byte[] bytes = Fuzz.mutate(clean, random);
            Reception whole = Reception.of(link, Input.FRAMES, bytes);
            assertThat(new Reception(link, Input.FRAMES, 0)
                            .feed(bytes, () -> random.nextInt(60))
                            .end()
                            .everything())
                    .isEqualTo(whole.everything());
            if (link.hasFecf()) {
                assertThat(Reception.describe(whole.packets)).isSubsetOf(Reception.describe(sent));
            }
            return whole.packets.size() == sent.size();
        });
    }

    @Test
    void rubbishBetweenFramesOfAnyLengthCostsNoPacket() {
        Link link = Link.builder("named").uslpFrames().fecf().spacecraft(7).build();
        List<byte[]> sent = Streams.packets(20, 50);
        byte[] frames = Streams.transmit(link, Input.FRAMES, sent);
        Seeds.each(50, seed -> {
            int cut = Math.floorMod(seed, 20) * frames.length / 20;
            Reception got = Reception.of(
                    link,
                    Input.FRAMES,
                    Streams.join(
                            Arrays.copyOf(frames, cut),
                            Streams.noise(seed, 999),
                            Arrays.copyOfRange(frames, cut, frames.length)));
            got.gave(sent);
            assertThat(got.counts.bytesSkipped()).isEqualTo(999);
        });
    }

    private static Link withOptions(Link.Builder link, Random random) {
        Stream.<Runnable>of(
                        link::fecf,
                        link::ocf,
                        () -> link.allChannels(
                                ChannelOptions.USUAL.withSecurityHeader(2).withSecurityTrailer(3)))
                .filter(option -> random.nextBoolean())
                .forEach(Runnable::run);
        return link.build();
    }
}
