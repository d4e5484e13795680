package io.apidae.spark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Transmitter;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Synthetic input, and damage to any. */
final class Recordings {
    static final Path STATION = Command.ROOT.resolve("spark/src/test/resources/station.yaml");
    static final Link DOWN = Link.builder("down")
            .sync(0x1ACFFC1DL, 32)
            .randomized()
            .tmFrames(400)
            .spacecraft(9)
            .fecf()
            .build();
    static final long FIRST_SECOND = 1_700_000_000;

    private Recordings() {}

    /** Packets of {@code station.yaml}. Calibrations are rare, and groups are drawn out over many kilobytes. */
    static List<byte[]> station(int count, Random random) {
        List<Deque<byte[]>> waiting =
                Stream.<Deque<byte[]>>generate(ArrayDeque::new).limit(5).toList();
        int[] counts = new int[5];
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int apid = i % (count / 2) == 20 ? 1 : random.nextInt(40) == 0 ? 3 : random.nextInt(150) == 0 ? 4 : 2;
            Deque<byte[]> group = waiting.get(apid);
            if (group.isEmpty()) {
                group.addAll(group(apid, i, random));
            }
            byte[] packet = group.removeFirst();
            PrimaryHeader.write(packet, 0, apid, false, packet[0], counts[apid]++, packet.length);
            packets.add(packet);
        }
        return packets;
    }

    /** Each packet's first byte holds its sequence flags. */
    private static List<byte[]> group(int apid, int number, Random random) {
        int packets = apid < 3 ? 1 : 1 + random.nextInt(9);
        List<byte[]> group = new ArrayList<>();
        for (int i = 0; i < packets; i++) {
            byte[] packet = new byte[apid == 1 ? 8 : 60 + random.nextInt(40)];
            random.nextBytes(packet);
            packet[0] = (byte) (apid != 3 ? 3 : (i == 0 ? 1 : 0) | (i == packets - 1 ? 2 : 0));
            group.add(packet);
        }
        if (apid == 2) {
            ByteBuffer.wrap(group.get(0)).putInt(6, (int) FIRST_SECOND + number);
        } else if (apid == 4) {
            ByteBuffer.wrap(group.get(0)).putShort(6, (short)
                    (group.stream().mapToInt(packet -> packet.length - 6).sum() - 2));
        }
        return group;
    }

    /** Leaves out and repeats a few packets. */
    static List<byte[]> withLosses(List<byte[]> packets, Random random) {
        List<byte[]> kept = new ArrayList<>();
        packets.forEach(packet ->
                kept.addAll(Collections.nCopies(random.nextInt(300) == 0 ? 2 * random.nextInt(2) : 1, packet)));
        return kept;
    }

    /** Splits a sound file by its lengths. */
    static List<byte[]> packetsOf(byte[] file) {
        List<byte[]> packets = new ArrayList<>();
        for (int at = 0; at < file.length; at += packets.get(packets.size() - 1).length) {
            packets.add(Arrays.copyOfRange(file, at, at + PrimaryHeader.packetLength(file, at)));
        }
        return packets;
    }

    /** In frames, the APIDs are spread over three virtual channels. */
    static byte[] send(Link link, Input form, List<byte[]> packets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (form == Input.PACKETS) {
            packets.forEach(out::writeBytes);
            return out.toByteArray();
        }
        Transmitter transmitter = Transmitter.of(link, form, out);
        for (byte[] packet : packets) {
            transmitter.send(PrimaryHeader.apid(packet, 0) % 3, packet, 0, packet.length);
        }
        transmitter.finish();
        return out.toByteArray();
    }

    /** Cuts, repeats, overwrites and inserts stretches, and flips bits. */
    static byte[] damage(byte[] clean, int faults, Random random) {
        byte[] bytes = clean.clone();
        for (int fault = 0; fault < faults; fault++) {
            int at = random.nextInt(bytes.length);
            int length = Math.min(bytes.length - at, 1 + random.nextInt(random.nextBoolean() ? 20 : 3000));
            byte[] noise = new byte[length];
            random.nextBytes(noise);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            int resume = at;
            switch (random.nextInt(5)) {
                case 0 -> resume += length;
                case 1 -> out.write(bytes, at, length);
                case 2 -> out.writeBytes(noise);
                case 3 -> {
                    out.writeBytes(noise);
                    resume += length;
                }
                default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            }
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    static byte[] real(String name) throws IOException {
        Path folder = Path.of(System.getProperty("apidae.data", "../../shared/data"));
        assumeTrue(Files.isDirectory(folder), "no outside data in " + folder);
        return Files.readAllBytes(folder.resolve(name));
    }
}
