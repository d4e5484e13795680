package io.apidae.runtime.link;

import static io.apidae.runtime.link.Downlink.aos;
import static io.apidae.runtime.link.Downlink.frames;
import static io.apidae.runtime.link.Downlink.tm;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.packets;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gaps, repeats, late arrivals and restarts, in packets and in frames. */
class CountsTest {
    private static final int ZONE = 200;
    private static final Link TM = Link.builder("tm").tmFrames(ZONE + 6).build();
    private static final Link AOS = Link.builder("aos").aosFrames(ZONE + 8).build();

    /** Units of one count as they arrive. The first two and the last are left alone, since nothing would show. */
    record Mishaps(List<byte[]> arrived, List<byte[]> kept, int missing, int repeated, int late) {
        static Mishaps of(List<byte[]> sent, Random random) {
            List<byte[]> kept = new ArrayList<>();
            for (int i = 0; i < sent.size(); i++) {
                if (i < 2 || i == sent.size() - 1 || random.nextInt(20) > 0) {
                    kept.add(sent.get(i));
                }
            }
            List<byte[]> arrived = new ArrayList<>(kept);
            int late = 0;
            for (int i = 2 + random.nextInt(20); i + 6 < arrived.size(); i += 7 + random.nextInt(40), late++) {
                arrived.add(i + 1 + random.nextInt(5), arrived.remove(i));
            }
            int repeated = 0;
            for (int i = 5 + random.nextInt(20); i < arrived.size(); i += 1 + random.nextInt(40), repeated++) {
                arrived.add(i, arrived.get(i - 1 - random.nextInt(5)));
            }
            return new Mishaps(arrived, kept, sent.size() - kept.size(), repeated, late);
        }
    }

    @Test
    void missingRepeatedAndLatePacketsEqualTheTruth() {
        Seeds.each(300, seed -> {
            Random random = Traffic.generator(seed);
            checkPackets(Traffic.random(random).with(Traffic.Counts.RISING).packets(400, random), random);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"snpp/noaa20-apid11", "snpp/viirs-100", "xtce/idex"})
    void soTheyDoInRealFilesWithNoGapsOfTheirOwn(String name) throws IOException {
        List<byte[]> real = Streams.firstPackets(name, 400);
        Seeds.each(10, seed -> checkPackets(real, Traffic.generator(seed)));
    }

    private static void checkPackets(List<byte[]> sent, Random random) {
        List<Mishaps> each = sent.stream()
                .collect(Collectors.groupingBy(
                        packet -> PrimaryHeader.apid(packet, 0), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> Mishaps.of(own, random))
                .toList();
        List<byte[]> arrived = each.stream()
                .map(Mishaps::arrived)
                .reduce(List.of(), (one, other) -> Downlink.interleave(one, other, random));
        Reception got = Reception.ofPackets(join(arrived));
        got.gave(arrived);
        assertThat(got.counts.packetsMissing())
                .isEqualTo(each.stream().mapToInt(Mishaps::missing).sum());
        assertThat(got.counts.packetsRepeated())
                .isEqualTo(each.stream().mapToInt(Mishaps::repeated).sum());
        assertThat(got.counts.packetsLate())
                .isEqualTo(each.stream().mapToInt(Mishaps::late).sum());
        assertThat(got.counts.restarts()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void missingRepeatedAndLateFramesEqualTheTruthAndOnlyTheMissingCostPackets(boolean isAos) {
        Seeds.each(150, seed -> {
            Random random = Traffic.generator(seed);
            List<byte[]> sent = Traffic.random(random).packets(150, random);
            int first = random.nextBoolean() ? random.nextInt(1 << 24) : (1 << 24) - 10;
            List<byte[]> frames = frames(
                    sent,
                    ZONE,
                    (i, zone) -> isAos ? aos(9, 2, first + i, false, zone) : tm(9, 2, first + i + 7, first + i, zone));
            Mishaps mishaps = Mishaps.of(frames, random);
            Reception got = receive(isAos ? AOS : TM, mishaps.arrived());
            assertThat(List.of(got.counts.framesMissing(), got.counts.framesRepeated(), got.counts.framesLate()))
                    .containsExactly((long) mishaps.missing(), (long) mishaps.repeated(), (long) mishaps.late());
            List<byte[]> whole = new ArrayList<>();
            int at = 0;
            for (byte[] packet : sent) {
                if (mishaps.kept().containsAll(frames.subList(at / ZONE, (at + packet.length - 1) / ZONE + 1))) {
                    whole.add(packet);
                }
                at += packet.length;
            }
            got.gave(whole);
        });
    }

    @Test
    void overlappingFilesRepeatPacketsAndMissNone() {
        List<byte[]> sent = packets(3000, 40);
        byte[] bytes = join(join(sent.subList(0, 2000)), join(sent.subList(1000, 3000)));
        Statistics counts = Reception.ofPackets(bytes).counts;
        assertThat(List.of(counts.packets(), counts.packetsRepeated(), counts.packetsMissing()))
                .containsExactly(4000L, 1000L, 0L);
        new Reception(Receiver.builder(TM, Input.PACKETS).dedupe())
                .feed(bytes)
                .end()
                .gave(sent);
    }

    @Test
    void overlappingFilesOfFramesGiveEachPacketOnceWithDedupe() {
        List<byte[]> sent = packets(900, 77);
        List<byte[]> frames = frames(sent, ZONE, (i, zone) -> tm(9, 2, i, i, zone));
        Reception got = new Reception(Receiver.builder(TM, Input.FRAMES).dedupe())
                .feed(join(frames.subList(0, 300)))
                .feed(join(frames.subList(200, frames.size())))
                .end();
        got.gave(sent);
        assertThat(got.counts.framesRepeated()).isEqualTo(100);
        assertThat(got.counts.framesMissing() + got.counts.packetsMissing()).isZero();
    }

    @Test
    void aCountThatBeginsAgainWithOtherBytesHasRestarted() {
        List<byte[]> sent = packets(500, 40);
        sent.addAll(packets(100, 41));
        Statistics counts = Reception.ofPackets(join(sent)).counts;
        assertThat(List.of(counts.restarts(), counts.packetsMissing(), counts.packetsRepeated()))
                .containsExactly(1L, 0L, 0L);
    }

    @Test
    void aFrameCountThatNeverStepsGivesThePacketsAndAWarning() {
        List<byte[]> sent = packets(30, 77);
        Reception got = receive(TM, frames(sent, ZONE, (i, zone) -> tm(9, 2, i, 0, zone)));
        got.gave(sent);
        assertThat(got.counts.framesMissing()).isZero();
        assertThat(got.counts.warnings()).singleElement().asString().contains("does not step", "count: none");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCountThatChannelsShareIsNoticedUnlessItIsDeclared(boolean isDeclared) {
        List<byte[]> sent = packets(60, 77);
        List<Downlink.Zone> zones = Downlink.zones(sent, ZONE);
        List<byte[]> frames = IntStream.range(0, 2 * zones.size())
                .mapToObj(i -> aos(9, i % 2, 500 + i, false, zones.get(i / 2)))
                .toList();
        Link link = isDeclared
                ? Link.builder("aos")
                        .aosFrames(ZONE + 8)
                        .frameCount(Link.FrameCount.SHARED)
                        .build()
                : AOS;
        Reception got = receive(link, frames);
        assertThat(got.packets).hasSize(120);
        assertThat(got.counts.framesMissing()).isZero();
        assertThat(got.counts.warnings())
                .hasSize(isDeclared ? 0 : 1)
                .allMatch(warning -> warning.contains("count: shared"));
    }

    @Test
    void aGapThatOnlyTheMasterCountShowsIsCounted() {
        List<byte[]> sent = packets(10, ZONE);
        // Frames 4 and 5 were all that another channel sent.
        Reception got = receive(TM, frames(sent, ZONE, (i, zone) -> tm(9, 2, i < 4 ? i : i + 2, i, zone)));
        got.gave(sent);
        assertThat(got.counts.framesMissing()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 40})
    void aWholeCycleOfLostTmFramesSplicesNoPacket(int firstLost) {
        List<byte[]> sent = packets(600, 128);
        List<byte[]> frames = frames(sent, ZONE, (i, zone) -> tm(9, 2, i, i, zone));
        Reception got = receive(
                TM, without(frames, IntStream.range(firstLost, firstLost + 256).toArray()));
        got.gave(without(
                sent,
                IntStream.range(firstLost * ZONE / 128, ((firstLost + 256) * ZONE + 127) / 128)
                        .toArray()));
    }

    @Test
    void twoSwappedTmFramesLoseNothing() {
        List<byte[]> sent =
                IntStream.range(0, 40).mapToObj(i -> packet(100, i, 77)).toList();
        List<byte[]> frames = frames(sent, ZONE, (i, zone) -> tm(9, 2, i, i, zone));
        Collections.swap(frames, 5, 6);
        Reception got = receive(TM, frames);
        got.gave(sent);
        assertThat(List.of(got.counts.framesMissing(), got.counts.framesLate())).containsExactly(0L, 1L);
    }

    private static Reception receive(Link link, List<byte[]> frames) {
        return Reception.of(link, Input.FRAMES, join(frames));
    }
}
