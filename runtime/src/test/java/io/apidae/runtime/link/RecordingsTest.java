package io.apidae.runtime.link;

import static io.apidae.runtime.link.Downlink.aos;
import static io.apidae.runtime.link.Downlink.frames;
import static io.apidae.runtime.link.Downlink.tm;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.packets;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings that overlap, come out of order or have long outages. */
class RecordingsTest {
    private static final int ZONE = 250;
    private static final Link TM = Link.builder("tm").tmFrames(ZONE + 6).build();

    @ParameterizedTest
    @CsvSource({
        "100, 400, 300",
        "100, 400, 0",
        "100, 500, 244",
        "128, 400, 300",
        "128, 500, 244",
        "77, 300, 0",
        "500, 400, 144"
    })
    void overlappingRecordingsOfTmFramesMissNothing(int size, int firstEnd, int secondStart) {
        List<byte[]> sent = packets(800 * ZONE / size, size);
        List<byte[]> frames = tmFrames(sent);
        Reception got = new Reception(Receiver.builder(TM, Input.FRAMES).dedupe())
                .feed(join(frames.subList(0, firstEnd)))
                .feed(join(frames.subList(secondStart, frames.size())))
                .end();
        assertThat(got.confirmed()).containsExactlyInAnyOrderElementsOf(Reception.describe(sent));
        assertThat(got.counts.framesMissing() + got.counts.packetsMissing()).isZero();
    }

    @Test
    void aCountThatResumesAfterAnEarlierRecordingMissesNothing() {
        List<byte[]> sent = packets(3000, 40);
        Statistics counts = Reception.ofPackets(join(
                        join(sent.subList(1000, 2000)), join(sent.subList(0, 1000)), join(sent.subList(2000, 3000))))
                .counts;
        assertThat(List.of(counts.packets(), counts.packetsMissing())).containsExactly(3000L, 0L);
    }

    @ParameterizedTest
    @CsvSource({"512, 256", "256, 256", "500, 256", "400, 256", "100, 255", "128, 255", "500, 255", "320, 512"})
    void anOutageOfAboutACycleCostsOnlyItsOwnPackets(int size, int lost) {
        List<byte[]> sent = packets(900 * ZONE / size, size);
        List<byte[]> frames = tmFrames(sent);
        for (int first = 100; first < 108; first++) {
            Reception got = Reception.of(
                    TM,
                    Input.FRAMES,
                    join(without(frames, IntStream.range(first, first + lost).toArray())));
            // A packet that ends where whole cycles are lost looks just like one whose last frame came after them.
            int reached = lost % 256 == 0 && size > ZONE ? first * ZONE - 1 : first * ZONE;
            got.gave(without(
                    sent,
                    IntStream.range(reached / size, ((first + lost) * ZONE + size - 1) / size)
                            .toArray()));
            assertThat(got.counts.framesMissing()).isEqualTo(lost);
        }
    }

    @Test
    void liveAndReplayedFramesMayShareOneCount() {
        List<byte[]> live = packets(200, 77);
        List<byte[]> old =
                IntStream.range(0, 200).mapToObj(i -> packet(100, 9000 + i, 77)).toList();
        List<List<Downlink.Zone>> zones = List.of(Downlink.zones(live, ZONE), Downlink.zones(old, ZONE));
        List<byte[]> frames = IntStream.range(0, 2 * zones.get(0).size())
                .mapToObj(i -> aos(9, 2, i, i % 2 == 1, zones.get(i % 2).get(i / 2)))
                .toList();
        Reception got = Reception.of(Link.builder("aos").aosFrames(ZONE + 8).build(), Input.FRAMES, join(frames));
        assertThat(Reception.describe(got.packets))
                .hasSize(400)
                .containsAll(Reception.describe(live))
                .containsAll(Reception.describe(old));
        assertThat(got.counts.framesMissing() + got.counts.packetsMissing()).isZero();
    }

    @Test
    void aRecordingOfOneChannelSaysWhyFramesSeemMissing() {
        List<byte[]> sent = packets(100, 77);
        Reception got = Reception.of(TM, Input.FRAMES, join(frames(sent, ZONE, (i, zone) -> tm(9, 2, 3 * i, i, zone))));
        got.gave(sent);
        assertThat(got.counts.warnings()).singleElement().asString().contains("only the master channel count");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 16})
    void aTrailerThatTheLinkLacksIsNamed(int trailer) {
        List<byte[]> frames =
                frames(packets(300, 77), ZONE - trailer, (i, zone) -> Arrays.copyOf(tm(9, 2, i, i, zone), ZONE + 6));
        assertThat(Reception.of(TM, Input.FRAMES, join(frames)).counts.warnings())
                .anyMatch(warning -> warning.contains("'security_trailer'"));
    }

    @Test
    void equalPacketsUnderAStuckCountAreKept() {
        List<byte[]> sent = Downlink.inTurn(
                IntStream.range(0, 50).mapToObj(i -> packet(100, 0, 40 + i)).toList(),
                Collections.nCopies(50, packet(100, 0, 20)));
        Reception got = new Reception(Receiver.builder(TM, Input.PACKETS).dedupe())
                .feed(join(sent))
                .end();
        // The first few come before the count is known to be stuck.
        assertThat(Reception.describe(got.packets))
                .endsWith(Reception.describe(sent.subList(20, 100)).toArray(String[]::new));
    }

    private static List<byte[]> tmFrames(List<byte[]> sent) {
        return frames(sent, ZONE, (i, zone) -> tm(9, 2, i, i, zone));
    }
}
