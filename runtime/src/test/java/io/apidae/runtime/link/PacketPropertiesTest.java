package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of bare packets from missions of which nothing is known. */
class PacketPropertiesTest {
    /** What the faults of some rounds cost: the rounds that lost an untouched packet, and that confirmed a false one. */
    record Toll(int rounds, int losses, int inventions) {
        static Toll of(int briefRounds, Function<Random, List<byte[]>> files) {
            int[] counts = new int[2];
            Seeds.each(briefRounds, seed -> {
                Random random = Traffic.generator(seed);
                List<byte[]> sent = files.apply(random);
                PacketFault fault = PacketFault.random(sent, random);
                Reception got = Reception.ofPackets(fault.bytes());
                if (!PacketFault.isValidStream(fault.bytes())) {
                    counts[0] += got.origins.stream()
                                    .map(Origin::inputOffset)
                                    .toList()
                                    .containsAll(fault.intact())
                            ? 0
                            : 1;
                    counts[1] += new HashSet<>(Reception.describe(sent)).containsAll(got.confirmed()) ? 0 : 1;
                }
            });
            return new Toll(Seeds.rounds(briefRounds), counts[0], counts[1]);
        }

        /** The margin is four standard deviations, so that no seed fails by chance. */
        void isWithin(double lossRate, double inventionRate) {
            System.out.println(this); // The manual gives these figures, from a long run.
            assertThat((double) losses)
                    .as("%s", this)
                    .isLessThanOrEqualTo(rounds * lossRate + 4 * Math.sqrt(rounds * lossRate));
            assertThat((double) inventions)
                    .as("%s", this)
                    .isLessThanOrEqualTo(rounds * inventionRate + 4 * Math.sqrt(rounds * inventionRate));
        }
    }

    @Test
    void anUndamagedFileGivesExactlyItsPackets() {
        Seeds.each(500, seed -> {
            Random random = Traffic.generator(seed);
            checkUndamaged(file(Traffic.random(random), random));
        });
    }

    @ParameterizedTest
    @CsvSource({"300, 5000", "2000, 2000"})
    void soDoesOneOfManyApidsWithFlagsOfZeroAndSmallNumbers(int apids, int packets) {
        checkUndamaged(
                new Traffic(apids, false, 200, Traffic.Flags.ZERO, Traffic.Counts.RISING, Traffic.Payload.SMALL_BYTES)
                        .packets(packets, Seeds.random(0)));
    }

    @ParameterizedTest
    @MethodSource("io.apidae.runtime.link.Streams#packetFiles")
    void soDoesAnyRunOfRealPackets(String name) throws IOException {
        List<byte[]> real = Streams.firstPackets(name, 500);
        Seeds.each(20, seed -> {
            Random random = Traffic.generator(seed);
            int from = random.nextInt(real.size());
            checkUndamaged(real.subList(from, from + 1 + random.nextInt(real.size() - from)));
        });
    }

    // Bare packets have no marker and no check, so some faults have a likelier reading than the true one. The aim is
    // a toll of none; these are the measured rates, and they may only fall.

    @Test
    void oneFaultInAnOrdinaryMissionsFileSeldomCostsAPacketThatItDoesNotTouch() {
        Toll.of(600, random -> Traffic.ordinary(random).packets(100 + random.nextInt(300), random))
                .isWithin(0.007, 0.001);
    }

    @Test
    void oneFaultInAnyFileMostlyCostsOnlyThePacketsThatItTouches() {
        Toll.of(600, random -> file(Traffic.random(random), random)).isWithin(0.07, 0.015);
    }

    @ParameterizedTest
    @MethodSource("io.apidae.runtime.link.Streams#packetFiles")
    void oneFaultInARealFileSeldomCostsAPacketThatItDoesNotTouch(String name) throws IOException {
        List<byte[]> real = Streams.firstPackets(name, 200);
        Toll.of(60, random -> real).isWithin(0.01, 0.002);
    }

    @Test
    void aFlippedBitOfALengthCostsOnlyItsPacket() throws IOException {
        List<byte[]> real = Streams.firstPackets("snpp/noaa20-apid11", 1000);
        for (int index : new int[] {0, 1, 2, 100, 500, 950, 998, 999}) {
            for (int bit = 0; bit < 16; bit++) {
                byte[] bytes = join(real);
                bytes[71 * index + 4 + bit / 8] ^= (byte) (1 << bit % 8);
                Reception got = Reception.ofPackets(bytes);
                assertThat(got.confirmed())
                        .as("bit %d of packet %d", bit, index)
                        .isSubsetOf(Reception.describe(real));
                assertThat(Reception.describe(got.packets)).containsAll(Reception.describe(without(real, index)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 10", "6, 100", "30, 7", "30, 200", "70, 33"})
    void everyTwentyFifthPacketCutAndFollowedByZerosCostsNoOther(int kept, int zeros) throws IOException {
        List<byte[]> real = Streams.firstPackets("snpp/noaa20-apid11", 7200);
        List<byte[]> damaged = new ArrayList<>(real);
        int[] cut = IntStream.range(0, real.size() / 25).map(i -> 25 * i + 24).toArray();
        for (int index : cut) {
            damaged.set(index, join(Arrays.copyOf(real.get(index), kept), new byte[zeros]));
        }
        Reception got = Reception.ofPackets(join(damaged));
        assertThat(new HashSet<>(Reception.describe(got.packets)).containsAll(Reception.describe(without(real, cut))))
                .isTrue();
        assertThat(new HashSet<>(Reception.describe(real)).containsAll(got.confirmed()))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("io.apidae.runtime.link.Streams#packetFiles")
    void paddingWithZerosCostsNoPacket(String name) throws IOException {
        List<byte[]> real = Streams.firstPackets(name, 1500);
        byte[] padded = join(real.stream()
                .map(packet -> Arrays.copyOf(packet, (packet.length + 3) / 4 * 4))
                .toList());
        Link link =
                Link.builder("padded").framing(SpaceFraming.PLAIN.withAlign(4)).build();
        Reception got = Reception.of(link, Input.PACKETS, padded);
        got.gave(real);
        assertThat(got.counts.packetsUnconfirmed() + got.counts.bytesSkipped()).isZero();
    }

    private static List<byte[]> file(Traffic traffic, Random random) {
        return traffic.packets(1 + random.nextInt(random.nextBoolean() ? 30 : 400), random);
    }

    private static void checkUndamaged(List<byte[]> sent) {
        Reception got = Reception.ofPackets(join(sent));
        got.gave(sent.stream()
                .filter(packet -> PrimaryHeader.apid(packet, 0) != PrimaryHeader.IDLE_APID)
                .toList());
        assertThat(got.counts.packetsUnconfirmed()).isZero();
    }
}
