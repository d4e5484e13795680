package io.apidae.runtime.link;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Fuzz;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A stranger's packets: the habits of a made-up mission, drawn at random. */
record Traffic(int apids, boolean fixedSizes, int longest, Flags flags, Counts counts, Payload payload) {
    enum Flags {
        UNSEGMENTED,
        ZERO,
        RANDOM
    }

    enum Counts {
        RISING,
        STUCK,
        RANDOM
    }

    enum Payload {
        ZEROS,
        SMALL_BYTES,
        SMALL_WORDS,
        NOISE,
        PACKETS
    }

    /** Neighbouring seeds give {@link Random} the same first draws, so they are spread out. */
    static Random generator(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Traffic random(Random random) {
        return new Traffic(
                Fuzz.pick(List.of(1, 3, 20, 300, 2000), random),
                random.nextBoolean(),
                Fuzz.pick(List.of(20, 200, 1500), random),
                Fuzz.pick(List.of(Flags.values()), random),
                Fuzz.pick(List.of(Counts.values()), random),
                Fuzz.pick(List.of(Payload.values()), random));
    }

    /** Up to twenty APIDs whose counts rise, and whose data is not itself packets. */
    static Traffic ordinary(Random random) {
        Traffic any = random(random);
        return new Traffic(
                Math.min(20, any.apids),
                any.fixedSizes,
                any.longest,
                any.flags,
                Counts.RISING,
                any.payload == Payload.PACKETS ? Payload.NOISE : any.payload);
    }

    Traffic with(Counts other) {
        return new Traffic(apids, fixedSizes, longest, flags, other, payload);
    }

    List<byte[]> packets(int number, Random random) {
        int[] ids =
                random.ints(1, PrimaryHeader.IDLE_APID).distinct().limit(apids).toArray();
        int[] sizes = random.ints(apids, 7, longest).toArray();
        int[] next = random.ints(apids, 0, random.nextBoolean() ? 1 : 16_384).toArray();
        boolean secondaryHeader = random.nextBoolean();
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < number; i++) {
            int source = random.nextInt(apids);
            byte[] packet = new byte[fixedSizes ? sizes[source] : 7 + random.nextInt(longest - 7)];
            fill(packet, random);
            int count = switch (counts) {
                case RISING -> next[source]++;
                case STUCK -> next[source];
                case RANDOM -> random.nextInt(16_384);
            };
            int flag = switch (flags) {
                case UNSEGMENTED -> PrimaryHeader.UNSEGMENTED;
                case ZERO -> 0;
                case RANDOM -> random.nextInt(4);
            };
            PrimaryHeader.write(packet, 0, ids[source], secondaryHeader, flag, count, packet.length);
            packets.add(packet);
        }
        return packets;
    }

    private void fill(byte[] packet, Random random) {
        if (payload == Payload.PACKETS) {
            Traffic inner = new Traffic(2, true, 60, Flags.UNSEGMENTED, Counts.RISING, Payload.NOISE);
            byte[] carried = Streams.join(inner.packets(packet.length / 7, random));
            System.arraycopy(carried, 0, packet, PrimaryHeader.SIZE, packet.length - PrimaryHeader.SIZE);
            return;
        }
        for (int i = PrimaryHeader.SIZE; i < packet.length; i++) {
            packet[i] = (byte)
                    switch (payload) {
                        case SMALL_BYTES -> random.nextInt(16);
                        case SMALL_WORDS -> i % 2 * random.nextInt(100);
                        case NOISE -> random.nextInt();
                        default -> 0;
                    };
        }
    }
}
