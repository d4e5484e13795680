package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Fuzz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A packet file with one fault: the bytes from {@code from} to {@code to} are replaced.
 *
 * @param intact the offsets in the damaged file of the packets that the fault does not touch
 */
record PacketFault(Kind kind, int from, int to, byte[] bytes, List<Long> intact) {
    enum Kind {
        LENGTH_BIT,
        VERSION_BIT,
        LOSS,
        NOISE_BETWEEN,
        ZEROS_BETWEEN,
        CUT_THEN_NOISE,
        CUT_THEN_ZEROS,
        OVERWRITE
    }

    static PacketFault random(List<byte[]> packets, Random random) {
        byte[] file = join(packets);
        int index = random.nextInt(packets.size());
        int start = join(packets.subList(0, index)).length;
        int end = start + packets.get(index).length;
        int within = start + 1 + random.nextInt(end - start - 1);
        int size = 1 + random.nextInt(random.nextBoolean() ? 8 : 600);
        byte[] noise = Streams.noise(random.nextLong(), size);
        int reach = Math.min(file.length, within + size);
        Kind kind = Fuzz.pick(List.of(Kind.values()), random);
        return switch (kind) {
            case LENGTH_BIT -> flip(kind, packets, start + 4 + random.nextInt(2), 1 << random.nextInt(8));
            case VERSION_BIT -> flip(kind, packets, start, 0x20 << random.nextInt(3));
            case LOSS -> of(kind, packets, within, reach, new byte[0]);
            case NOISE_BETWEEN -> of(kind, packets, start, start, noise);
            case ZEROS_BETWEEN -> of(kind, packets, start, start, new byte[size]);
            case CUT_THEN_NOISE -> of(kind, packets, within, end, noise);
            case CUT_THEN_ZEROS -> of(kind, packets, within, end, new byte[size]);
            case OVERWRITE -> of(kind, packets, within, reach, Arrays.copyOf(noise, reach - within));
        };
    }

    private static PacketFault flip(Kind kind, List<byte[]> packets, int at, int bit) {
        return of(kind, packets, at, at + 1, new byte[] {(byte) (join(packets)[at] ^ bit)});
    }

    private static PacketFault of(Kind kind, List<byte[]> packets, int from, int to, byte[] replacement) {
        byte[] file = join(packets);
        List<Long> intact = new ArrayList<>();
        long at = 0;
        for (byte[] packet : packets) {
            if (at + packet.length <= from || at >= to) {
                intact.add(at < from ? at : at + replacement.length - (to - from));
            }
            at += packet.length;
        }
        byte[] bytes = join(Arrays.copyOf(file, from), replacement, Arrays.copyOfRange(file, to, file.length));
        return new PacketFault(kind, from, to, bytes, intact);
    }

    /** Tells whether lengths lead from header to header, from the first byte to just behind the last. */
    static boolean isValidStream(byte[] bytes) {
        int at = 0;
        while (at + PrimaryHeader.SIZE < bytes.length
                && PrimaryHeader.version(bytes, at) == 0
                && !Arrays.equals(bytes, at, at + PrimaryHeader.SIZE, new byte[6], 0, 6)) {
            at += PrimaryHeader.packetLength(bytes, at);
        }
        return at == bytes.length;
    }

    @Override
    public String toString() {
        return kind + " from " + from + " to " + to + " of " + bytes.length;
    }
}
