package io.apidae.runtime.link;

import static io.apidae.runtime.link.Downlink.aos;
import static io.apidae.runtime.link.Downlink.frames;
import static io.apidae.runtime.link.Downlink.tm;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packets;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.link.Downlink.Zone;
import io.apidae.runtime.packet.Origin;
import io.apidae.testing.Seeds;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a frame may hold beside space packets. */
class ChannelOptionsTest {
    private static final int ZONE = 200;

    private final List<byte[]> sent = packets(40, 77);

    @Test
    void oneChannelAloneMayHaveAnOcf() {
        List<byte[]> frames = Downlink.inTurn(
                frames(sent, ZONE - 4, (i, zone) -> join(aos(9, 0, i, false, zone), noise(i, 4))),
                frames(sent, ZONE, (i, zone) -> aos(9, 1, i, false, zone)));
        Link.Builder link = Link.builder("aos").aosFrames(ZONE + 8);
        Reception unsaid = receive(link, frames);
        assertThat(Reception.describe(unsaid.packets)).isSubsetOf(Reception.describe(sent));
        assertThat(unsaid.counts.warnings()).singleElement().asString().contains("channel 0", "'ocf'");

        Reception said = receive(link.channelOptions(0, ChannelOptions.USUAL.withOcf(true)), frames);
        assertThat(Reception.describe(said.packets)).hasSize(80).isSubsetOf(Reception.describe(sent));
        assertThat(said.counts.warnings()).isEmpty();
    }

    @Test
    void aChannelOfOtherDataGivesNoConfirmedPacketAndDrawsAWarning() {
        Seeds.each(20, seed -> {
            Random random = Traffic.generator(seed);
            List<byte[]> frames = Downlink.inTurn(
                    frames(sent, 884, (i, zone) -> aos(9, 0, i, false, zone)),
                    IntStream.range(0, 500)
                            .mapToObj(i -> aos(
                                    9, 5, i, false, new Zone(random.nextInt(65_536), noise(random.nextLong(), 884))))
                            .toList());
            Link.Builder link = Link.builder("aos").aosFrames(892);
            Reception unsaid = receive(link, frames);
            assertThat(unsaid.origins)
                    .filteredOn(Origin::isConfirmed)
                    .hasSize(40)
                    .allMatch(origin -> origin.channel() == 0);
            assertThat(unsaid.counts.warnings()).singleElement().asString().contains("channel 5", "packets: false");

            Reception said = receive(link.channelOptions(5, ChannelOptions.USUAL.withoutPackets()), frames);
            said.gave(sent);
            assertThat(said.counts.warnings()).isEmpty();
        });
    }

    @Test
    void aSecurityHeaderAndTrailerLieAroundThePackets() {
        List<byte[]> frames = frames(
                sent,
                ZONE,
                (i, zone) -> tm(9, 0, i, i, new Zone(zone.pointer(), join(noise(i, 14), zone.bytes(), noise(-i, 16)))));
        Link.Builder link = Link.builder("tm").tmFrames(ZONE + 36);
        assertThat(receive(link, frames).counts.warnings())
                .singleElement()
                .asString()
                .contains("'security_header'");
        receive(link.allChannels(ChannelOptions.USUAL.withSecurityHeader(14).withSecurityTrailer(16)), frames)
                .gave(sent);
    }

    @Test
    void aSecondaryHeaderMayMisstateItsLength() {
        List<byte[]> frames = frames(
                sent,
                ZONE,
                (i, zone) -> tm(9, 0, i, i, new Zone(0x8000 | zone.pointer(), join(new byte[8], zone.bytes()))));
        receive(Link.builder("tm").tmFrames(ZONE + 14).allChannels(ChannelOptions.USUAL.withSecondaryHeader(8)), frames)
                .gave(sent);
    }

    @Test
    void eachPacketInAFrameMayHaveAMarkerAhead() {
        List<byte[]> marked = sent.stream()
                .map(packet -> join(HexFormat.of().parseHex("eb90"), packet))
                .toList();
        Link.Builder link = Link.builder("tm").tmFrames(ZONE + 6).framing(SpaceFraming.PLAIN.withPrefix(2));
        receive(link, frames(marked, ZONE, (i, zone) -> tm(9, 0, i, i, zone))).gave(sent);
    }

    /** The headers are those of CCSDS 133.1-B, 4.2: one, two, four and eight bytes, idle and not. */
    @ParameterizedTest
    @CsvSource({
        "e0, 1, 0",
        "e104, 4, 0",
        "fd0e, 14, 1",
        "fe000300, 768, 1",
        "ff00000000011170, 70000, 1",
        "e2000190, 400, 0"
    })
    void anEncapsulationPacketIsSteppedOverWhereverAFrameCutsIt(String header, int size, int counted) {
        for (int lead = 7; lead < 7 + ZONE; lead += lead < ZONE - 12 ? 30 : 1) {
            List<byte[]> spacePackets = new ArrayList<>(sent);
            spacePackets.add(0, Streams.packet(5, 0, lead));
            List<byte[]> units = new ArrayList<>(spacePackets);
            units.add(1, join(HexFormat.of().parseHex(header), noise(size, size - header.length() / 2)));
            Reception got = receive(
                    Link.builder("tm").tmFrames(ZONE + 6), frames(units, ZONE, (i, zone) -> tm(9, 0, i, i, zone)));
            got.gave(spacePackets);
            assertThat(got.counts.packetsEncapsulated()).isEqualTo(counted);
            assertThat(got.counts.packetsIncomplete() + got.counts.packetsUnconfirmed())
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2049, 8920, 65_536})
    void longFramesCarryPackets(int size) {
        List<byte[]> many = packets(400, 1000);
        receive(Link.builder("tm").tmFrames(size), frames(many, size - 6, (i, zone) -> tm(9, 0, i, i, zone)))
                .gave(many);
        receive(Link.builder("aos").aosFrames(size), frames(many, size - 8, (i, zone) -> aos(9, 0, i, false, zone)))
                .gave(many);
    }

    @Test
    void aBitOfAnAosHeaderIsCorrectedBeforeTheCrcIsChecked() {
        Link link =
                Link.builder("aos").aosFrames(ZONE).spacecraft(9).fhec().fecf().build();
        // The code covers all of the header but its count.
        for (int place : new int[] {0, 1, 5, 6, 7}) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                byte[] bytes = Streams.transmit(link, Input.FRAMES, sent);
                bytes[3 * ZONE + place] ^= (byte) (1 << bit);
                Reception got = Reception.of(link, Input.FRAMES, bytes);
                got.gave(sent);
                assertThat(got.counts.symbolsCorrected()).isOne();
            }
        }
    }

    private static Reception receive(Link.Builder link, List<byte[]> frames) {
        return Reception.of(link.build(), Input.FRAMES, join(frames));
    }
}
