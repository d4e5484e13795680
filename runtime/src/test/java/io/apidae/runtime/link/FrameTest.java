package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.packets;
import static io.apidae.runtime.link.Streams.transmit;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.coding.Crc16;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
    private static final Link TM =
            Link.builder("tm").tmFrames(106).spacecraft(0x155).build();
    private static final Link AOS =
            Link.builder("aos").aosFrames(108).spacecraft(0xAB).build();

    // In zones of 100 bytes, frame 1 holds the end of packet 0 and the start of packet 1, and frame 2 the end of that.
    private final List<byte[]> sent = packets(6, 150);

    @ParameterizedTest
    @CsvSource({"3ffb, 1023", "155b, 341"})
    void findsTheZoneOfATmFrameWithASecondaryHeaderAndAnOcf(String identifier, int spacecraft) {
        byte[] packet = packet(7, 0, 20);
        byte[] frame = join(HexFormat.of().parseHex(identifier + "00009800" + "03aabbcc"), packet, noise(0, 4));
        Reception got = Reception.of(Link.builder("tm").tmFrames(34).build(), Input.FRAMES, frame);
        got.gave(List.of(packet));
        assertThat(got.counts.channels())
                .containsExactly(new ChannelCounts(spacecraft, 5, false, 1, 34, 0, 0, 0, 0, 0, 1, 0, 0, 0));
    }

    @Test
    void findsTheZoneOfAnAosFrameWithEveryOptionAndMendsItsHeader() {
        byte[] packet = packet(7, 0, 20);
        byte[] frame = join(HexFormat.of().parseHex("6f51123456801479" + "aabbcc" + "0000"), packet, noise(0, 4));
        Link link = Link.builder("aos").aosFrames(37).fhec().insertZone(3).ocf().build();
        Reception got = Reception.of(link, Input.FRAMES, frame);
        got.gave(List.of(packet));
        assertThat(got.counts.channels())
                .containsExactly(new ChannelCounts(157, 16, true, 1, 37, 0, 0, 0, 0, 2, 1, 0, 0x123456, 0x123456));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsTheOcfAndTheFecfOutOfThePacketZone(boolean aos) {
        Link.Builder builder = Link.builder("trailer").ocf().fecf();
        Link link = (aos ? builder.aosFrames(114) : builder.tmFrames(112)).build();
        List<byte[]> packets = packets(3, 100);
        List<byte[]> frames = frames(link, packets);
        assertThat(frames).hasSize(3);
        for (byte[] frame : frames) {
            // A command link control word, and then the CRC of everything before it.
            ByteBuffer.wrap(frame).putInt(frame.length - 6, 0x0104_002A);
            ByteBuffer.wrap(frame).putShort(frame.length - 2, (short) Crc16.compute(frame, 0, frame.length - 2));
        }
        receive(link, frames).gave(packets);
        frames.get(1)[link.frameSize() - 3] ^= 1;
        receive(link, frames).gave(without(packets, 1));
    }

    @Test
    void dropsThePartialPacketWhenAFrameIsMissing() {
        Reception got = receive(TM, without(frames(TM, sent), 2));
        got.gave(without(sent, 1));
        assertThat(got.counts.framesMissing()).isEqualTo(1);
        assertThat(got.counts.packetsIncomplete()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 2045, 2047})
    void dropsThePartialPacketOnAPointerPastTheZone(int pointer) {
        List<byte[]> frames = frames(TM, sent);
        ByteBuffer.wrap(frames.get(1)).putShort(4, (short) (0x1800 | pointer));
        Reception got = receive(TM, frames);
        got.gave(without(sent, 0, 1));
        assertThat(got.counts.packetsIncomplete()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {-10, 10})
    void trustsThePointerOverThePacketInProgress(int error) {
        List<byte[]> frames = frames(TM, sent);
        frames.get(0)[6 + 5] += (byte) error;
        Reception got = receive(TM, frames);
        got.gave(without(sent, 0));
        assertThat(got.counts.packetsIncomplete()).isEqualTo(1);
    }

    @Test
    void doesNotSpliceTwoPacketsAcrossAGapThatWrapsTheCount() {
        List<byte[]> many = packets(200, 150);
        Reception got =
                receive(TM, without(frames(TM, many), IntStream.range(1, 257).toArray()));
        got.gave(many.subList(172, 200));
    }

    @Test
    void countsTmFramesInEightBitsAndAosFramesInTwentyFour() {
        assertThat(receive(TM, frames(TM, packets(600, 100))).counts.framesMissing())
                .isZero();
        List<byte[]> frames = frames(AOS, packets(3, 100));
        ByteBuffer.wrap(frames.get(0)).putInt(2, 0xFFFFFF00);
        ByteBuffer.wrap(frames.get(1)).putInt(2, 0);
        ByteBuffer.wrap(frames.get(2)).putInt(2, 70_001 << 8);
        assertThat(receive(AOS, frames).counts.framesMissing()).isEqualTo(70_000);
    }

    @Test
    void countsRepeatedFramesAndDoublesNoPacket() {
        List<byte[]> frames = frames(TM, sent);
        frames.add(5, frames.get(4));
        frames.addAll(3, List.copyOf(frames.subList(0, 3)));
        Reception got = receive(TM, frames);
        got.gave(sent);
        assertThat(got.counts.framesRepeated()).isEqualTo(4);
        assertThat(got.counts.framesMissing()).isZero();
    }

    @Test
    void countsButDoesNotDecodeAnotherSpacecraft() {
        List<byte[]> frames = frames(TM, sent);
        frames.addAll(
                2, frames(Link.builder("other").tmFrames(106).spacecraft(9).build(), packets(3, 100)));
        Reception got = receive(TM, frames);
        got.gave(sent);
        assertThat(got.counts.framesForeign()).isEqualTo(3);
    }

    @Test
    void carriesPacketsAcrossIdleFramesAndOtherChannels() throws IOException {
        for (Link link : List.of(TM, AOS)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Transmitter transmitter = Transmitter.of(link, Input.FRAMES, out);
            for (int i = 0; i < sent.size(); i++) {
                transmitter.send(i % 2 * 7, sent.get(i), 0, 150);
                transmitter.sendIdleFrame();
            }
            transmitter.finish();
            Reception got = Reception.of(link, Input.FRAMES, out.toByteArray());
            assertThat(got.packets).containsExactlyInAnyOrderElementsOf(sent);
            assertThat(got.counts.framesIdle()).isEqualTo(6);
            assertThat(got.counts.packetsIdle()).isEqualTo(2);
        }
    }

    @Test
    void rebuildsTheLongestPacketAndHeadersSplitAnywhere() {
        List<byte[]> packets = packets(100, 101);
        packets.add(packet(100, 100, 65_542));
        receive(AOS, frames(AOS, packets)).gave(packets);
    }

    @ParameterizedTest
    @CsvSource({"0, 50", "3, 50", "5, 50", "3, 0"})
    void leavesOutAFrameThatFailsItsCrc(int index, int place) {
        Link link = Link.builder("tm").tmFrames(158).fecf().build();
        List<byte[]> frames = frames(link, sent);
        assertThat(Crc16.compute(frames.get(index), 0, 158)).isZero();
        frames.get(index)[place] ^= 0x40;
        Reception got = receive(link, frames);
        got.gave(without(sent, index));
        assertThat(got.counts.framesUncorrectable()).isEqualTo(1);
    }

    @Test
    void findsFramesAgainAfterRubbishOrAShortFrame() {
        List<byte[]> packets = packets(10, 100);
        for (Link link : List.of(TM, AOS)) {
            List<byte[]> frames = frames(link, packets);
            frames.set(7, Arrays.copyOf(frames.get(7), 40));
            frames.add(3, new byte[333]);
            frames.add(0, noise(5, 500));
            Reception got = receive(link, frames);
            got.gave(without(packets, 7));
            assertThat(got.counts.bytesSkipped()).isEqualTo(873);
        }
    }

    @Test
    void passesOverAPrefixAndDeliversEachFrameAtOnce() {
        List<byte[]> packets = packets(5, 100);
        List<byte[]> frames = frames(TM, packets);
        Reception live = new Reception(TM, Input.FRAMES, 10);
        for (int i = 0; i < 5; i++) {
            live.feed(join(noise(i, 10), frames.get(i))).gave(packets.subList(0, i + 1));
        }
    }

    private static List<byte[]> frames(Link link, List<byte[]> packets) {
        byte[] bytes = transmit(link, Input.FRAMES, packets);
        List<byte[]> frames = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += link.frameSize()) {
            frames.add(Arrays.copyOfRange(bytes, at, at + link.frameSize()));
        }
        return frames;
    }

    private static Reception receive(Link link, List<byte[]> frames) {
        return Reception.of(link, Input.FRAMES, join(frames));
    }
}
