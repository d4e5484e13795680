package io.apidae.runtime.link;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.apidae.runtime.packet.PrimaryHeader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes and damages the receiver's test input. */
final class Streams {
    static final int SNPP_CADU = 1024;

    private Streams() {}

    static Link snpp() {
        return Link.builder("snpp")
                .sync(0x1ACFFC1DL, 32)
                .randomized()
                .reedSolomon(223, 4, Link.Basis.DUAL, 0)
                .aosFrames(892)
                .spacecraft(157)
                .build();
    }

    /** Reads a file of outside data, or skips the test where that is absent. */
    static byte[] data(String name) throws IOException {
        Path folder = Path.of(System.getProperty("apidae.data", "../../shared/data"));
        assumeTrue(Files.isDirectory(folder), "no outside data in " + folder);
        return Files.readAllBytes(folder.resolve(name));
    }

    static List<String> packetFiles() {
        return List.of(
                "snpp/noaa20-apid11",
                "snpp/viirs-100",
                "snpp/viirs-m4-m5",
                "xtce/ctim",
                "xtce/idex",
                "xtce/imap-hit",
                "tables/cygnss");
    }

    /** Splits a sound file of outside data by its lengths alone. */
    static List<byte[]> firstPackets(String name, int most) throws IOException {
        byte[] bytes = data(name + ".pkts");
        List<byte[]> packets = new ArrayList<>();
        int at = 0;
        while (at < bytes.length && packets.size() < most) {
            int end = at + 7 + ((bytes[at + 4] & 0xFF) << 8 | (bytes[at + 5] & 0xFF));
            packets.add(Arrays.copyOfRange(bytes, at, end));
            at = end;
        }
        return packets;
    }

    static byte[] noise(long seed, int length) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    static byte[] packet(int apid, int count, int length) {
        byte[] packet = noise(apid * 100_003L + count, length);
        PrimaryHeader.write(packet, 0, apid, true, PrimaryHeader.UNSEGMENTED, count, length);
        return packet;
    }

    /** Packets of APID 100, counted from 0. */
    static List<byte[]> packets(int count, int length) {
        return new ArrayList<>(
                IntStream.range(0, count).mapToObj(i -> packet(100, i, length)).toList());
    }

    static byte[] join(byte[]... parts) {
        return join(Arrays.asList(parts));
    }

    static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }

    static List<byte[]> without(List<byte[]> packets, int... indexes) {
        return IntStream.range(0, packets.size())
                .filter(i -> Arrays.stream(indexes).noneMatch(index -> index == i))
                .mapToObj(packets::get)
                .toList();
    }

    /** Sends packets on virtual channel 1, or as raw frames. */
    static byte[] transmit(Link link, Input form, List<byte[]> packets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Transmitter transmitter = Transmitter.of(link, form, out);
        try {
            for (byte[] packet : packets) {
                transmitter.send(link.hasRawFrames() ? 0 : 1, packet, 0, packet.length);
            }
            transmitter.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Inserts zero bits at a bit position or, if the count is negative, deletes bits there. */
    static byte[] shift(byte[] bytes, int position, int bits) {
        int total = 8 * bytes.length + bits;
        byte[] shifted = new byte[(total + 7) / 8];
        for (int bit = 0; bit < total; bit++) {
            int source = bit < position ? bit : bit - bits;
            if (bit < position || source >= position) {
                shifted[bit / 8] |= (byte) (((bytes[source / 8] >>> (7 - source % 8)) & 1) << (7 - bit % 8));
            }
        }
        return shifted;
    }

    static byte[] invert(byte[] bytes, int from) {
        byte[] inverted = bytes.clone();
        for (int i = from; i < bytes.length; i++) {
            inverted[i] ^= (byte) 0xFF;
        }
        return inverted;
    }

    /** Puts errors in every codeword of a range of S-NPP CADUs. */
    static byte[] withErrors(byte[] cadus, int from, int to, int errors) {
        Random random = new Random(errors);
        byte[] damaged = cadus.clone();
        for (int codeword = 4 * from; codeword < 4 * to; codeword++) {
            int first = codeword / 4 * SNPP_CADU + 4 + codeword % 4;
            for (int place : random.ints(0, 255).distinct().limit(errors).toArray()) {
                damaged[first + 4 * place] ^= (byte) (1 + random.nextInt(255));
            }
        }
        return damaged;
    }
}
