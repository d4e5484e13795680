package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.invert;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.shift;
import static io.apidae.runtime.link.Streams.snpp;
import static io.apidae.runtime.link.Streams.transmit;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Fuzz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReceiverPropertiesTest {
    @Property(tries = 200)
    void anyLinkGivesBackWhatWasSent(@ForAll long seed) {
        Random random = new Random(seed);
        Link link = randomLink(random);
        List<byte[]> sent = randomPackets(random);
        for (Input input : List.of(Input.FRAMES, Input.CADU, Input.SOFT, Input.SOFT_U8, Input.SOFT_F32, Input.HARD)) {
            Reception got = Reception.of(link, input, transmit(link, input, sent));
            got.gave(sent);
            assertThat(got.counts.bytesDiscarded()).isZero();
        }
    }

    @Property(tries = 600)
    void cuttingDamagedInputIntoAnyChunksChangesNothing(@ForAll Input input, @ForAll long seed) {
        Random random = new Random(seed);
        Link link = randomLink(random);
        List<byte[]> sent = randomPackets(random);
        byte[] bytes = encode(link, input, sent, random);
        for (int faults = random.nextInt(5); faults > 0; faults--) {
            bytes = damage(bytes, random, input == Input.CADU);
        }
        List<Object> whole = Reception.of(link, input, bytes).everything();
        for (int limit : new int[] {2, 50, 3000}) {
            assertThat(new Reception(link, input, 0)
                            .feed(bytes, () -> random.nextInt(limit))
                            .end()
                            .everything())
                    .isEqualTo(whole);
        }
    }

    @Example
    void mutatedInputOfAnyKindIsAccountedForAlikeInAnyChunks() {
        Fuzz.run("the receiver", 100, random -> {
            Input input = Fuzz.pick(List.of(Input.values()), random);
            Link link = randomLink(random);
            List<byte[]> sent = randomPackets(random);
            byte[] bytes = Fuzz.mutate(encode(link, input, sent, random), random);
            Reception whole = Reception.of(link, input, bytes);
            Reception chunked = new Reception(link, input, 0).feed(bytes, () -> random.nextInt(300));
            assertThat(chunked.end().everything()).isEqualTo(whole.everything());

            Reception paused = new Reception(link, input, 0);
            int pause = random.nextInt(bytes.length + 1);
            paused.feed(Arrays.copyOf(bytes, pause)).receiver.flush();
            paused.feed(Arrays.copyOfRange(bytes, pause, bytes.length)).end();
            return whole.packets.size() == sent.size();
        });
    }

    @Property(tries = 200)
    void noDamageToCadusGivesAPacketThatWasNotSent(@ForAll long seed) {
        Random random = new Random(seed);
        List<byte[]> sent = randomPackets(random);
        byte[] bytes = transmit(snpp(), Input.CADU, sent);
        for (int faults = 0; faults < 3; faults++) {
            bytes = damage(bytes, random, true);
        }
        assertThat(Reception.describe(Reception.of(snpp(), Input.CADU, bytes).packets))
                .doesNotHaveDuplicates()
                .isSubsetOf(Reception.describe(sent));
    }

    private static byte[] encode(Link link, Input input, List<byte[]> sent, Random random) {
        return switch (input) {
            case PACKETS -> join(sent);
            case RECORDS ->
                join(sent.stream()
                        .map(packet -> join(noise(random.nextLong(), 10), packet))
                        .toList());
            case FRAMES, CADU, SOFT, SOFT_U8, SOFT_F32, HARD -> transmit(link, input, sent);
        };
    }

    private static Link randomLink(Random random) {
        int bits = 16 + random.nextInt(49);
        Link.Builder link = Link.builder("random")
                .sync(0x034776C7272895B0L >>> (64 - bits), bits)
                .spacecraft(1 + random.nextInt(255))
                .recordHeader(10);
        int size = 40 + random.nextInt(500);
        if (random.nextBoolean()) {
            int data = random.nextBoolean() ? 223 : 239;
            int depth = 1 + random.nextInt(8);
            int fill = random.nextBoolean() ? 0 : random.nextInt(180);
            link.reedSolomon(data, depth, random.nextBoolean() ? Link.Basis.DUAL : Link.Basis.CONVENTIONAL, fill);
            size = (data - fill) * depth;
        }
        List<Runnable> options = new ArrayList<>(List.of(link::randomized, link::fecf, link::ocf));
        if (random.nextBoolean()) {
            link.tmFrames(size);
        } else {
            link.aosFrames(size).insertZone(random.nextInt(10));
            options.add(link::fhec);
        }
        options.addAll(List.of(link::nrzM, () -> link.convolutional(random.nextBoolean())));
        options.stream().filter(option -> random.nextBoolean()).forEach(Runnable::run);
        return link.build();
    }

    private static List<byte[]> randomPackets(Random random) {
        int[] counts = new int[3];
        return random.ints(1 + random.nextInt(40), 0, 3)
                .mapToObj(source -> packet(100 + source, counts[source]++, 7 + random.nextInt(600)))
                .toList();
    }

    private static byte[] damage(byte[] bytes, Random random, boolean anyBit) {
        int at = random.nextInt(bytes.length);
        int length = random.nextInt(Math.min(bytes.length - at, random.nextBoolean() ? 8 : 1500));
        byte[] head = Arrays.copyOf(bytes, at);
        byte[] tail = Arrays.copyOfRange(bytes, at + length, bytes.length);
        return switch (random.nextInt(anyBit ? 6 : 4)) {
            case 0 -> join(head, tail);
            case 1 -> join(head, noise(at, length), tail);
            case 2 -> join(head, noise(at, 2 * length), tail);
            case 3 -> join(head, new byte[2 * length], tail);
            case 4 -> shift(bytes, 8 * at, random.nextInt(15) - 7);
            default -> invert(bytes, at);
        };
    }
}
