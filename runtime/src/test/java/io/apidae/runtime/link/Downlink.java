package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** Writes TM (CCSDS 132.0-B, 4.1) and AOS (732.0-B, 4.1) frames by the standards, with none of the runtime's code. */
final class Downlink {
    private static final int NO_PACKET_STARTS = 0x7FF;

    private Downlink() {}

    /** A frame's share of the packets. */
    record Zone(int pointer, byte[] bytes) {}

    /** Cuts units into zones, and fills the last with an idle packet. */
    static List<Zone> zones(List<byte[]> units, int size) {
        List<byte[]> all = new ArrayList<>(units);
        int left = Math.floorMod(-join(units).length, size);
        if (left > 0) {
            all.add(Streams.packet(2047, 0, left < 7 ? left + size : left));
        }
        byte[] bytes = join(all);
        int[] pointers = new int[bytes.length / size];
        Arrays.fill(pointers, -1);
        int at = 0;
        for (byte[] unit : all) {
            pointers[at / size] = pointers[at / size] < 0 ? at % size : pointers[at / size];
            at += unit.length;
        }
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < pointers.length; i++) {
            zones.add(new Zone(
                    pointers[i] < 0 ? NO_PACKET_STARTS : pointers[i],
                    Arrays.copyOfRange(bytes, i * size, (i + 1) * size)));
        }
        return zones;
    }

    static byte[] tm(int spacecraft, int channel, int masterCount, int count, Zone zone) {
        return ByteBuffer.allocate(6 + zone.bytes.length)
                .putShort((short) (spacecraft << 4 | channel << 1))
                .put((byte) masterCount)
                .put((byte) count)
                .putShort((short) (0x1800 | zone.pointer))
                .put(zone.bytes)
                .array();
    }

    static byte[] aos(int spacecraft, int channel, int count, boolean replay, Zone zone) {
        return ByteBuffer.allocate(8 + zone.bytes.length)
                .putShort((short) (0x4000 | (spacecraft & 0xFF) << 6 | channel))
                .putInt(count << 8 | (replay ? 0x80 : 0) | spacecraft >> 8 << 4)
                .putShort((short) zone.pointer)
                .put(zone.bytes)
                .array();
    }

    /** Makes a frame of each zone and its number. */
    static List<byte[]> frames(List<byte[]> units, int zoneSize, BiFunction<Integer, Zone, byte[]> frame) {
        List<byte[]> frames = new ArrayList<>();
        zones(units, zoneSize).forEach(zone -> frames.add(frame.apply(frames.size(), zone)));
        return frames;
    }

    /** Merges two lists at random, each in its order. */
    static <T> List<T> interleave(List<T> one, List<T> other, Random random) {
        List<T> merged = new ArrayList<>();
        int taken = 0;
        while (merged.size() < one.size() + other.size()) {
            boolean fromOne = random.nextInt(one.size() + other.size() - merged.size()) < one.size() - taken;
            merged.add(fromOne ? one.get(taken++) : other.get(merged.size() - taken));
        }
        return merged;
    }

    static <T> List<T> inTurn(List<T> one, List<T> other) {
        List<T> merged = new ArrayList<>();
        for (int i = 0; i < Math.max(one.size(), other.size()); i++) {
            merged.addAll(one.subList(Math.min(i, one.size()), Math.min(i + 1, one.size())));
            merged.addAll(other.subList(Math.min(i, other.size()), Math.min(i + 1, other.size())));
        }
        return merged;
    }
}
