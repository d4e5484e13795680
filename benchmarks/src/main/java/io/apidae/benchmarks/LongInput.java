package io.apidae.benchmarks;

import io.apidae.missions.snpp.Snpp;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Transmitter;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A temporary file of real packets, repeated with running counts so that it reads as one unbroken recording. */
record LongInput(Path file, long packets, long packetBytes) {
    private static final int VIIRS_CHANNEL = 16;

    private interface Sender {
        void send(byte[] bytes, int offset, int length) throws IOException;
    }

    /** Makes S-NPP CADUs, free of errors, or soft symbols at an Eb/N0 of 6 dB, of Rice-coded VIIRS scans, which fill most of a real downlink. */
    static LongInput viirs(Input kind, long bytes) throws IOException {
        Path file = temporary();
        try (OutputStream out = kind == Input.SOFT ? noisy(open(file)) : open(file)) {
            Transmitter transmitter = Transmitter.of(new Snpp().link("hrd"), kind, out);
            long packetBytes =
                    bytes / (kind == Input.SOFT ? 16 : 1) / CaduBenchmark.CADU_LENGTH * 884; // A frame's packet zone.
            LongInput input = repeat(
                    "snpp/viirs-m4-m5.pkts",
                    packetBytes,
                    file,
                    (packet, offset, length) -> transmitter.send(VIIRS_CHANNEL, packet, offset, length));
            transmitter.finish();
            return input;
        }
    }

    private static OutputStream noisy(OutputStream out) {
        SplittableRandom random = new SplittableRandom(1);
        int[] noise = IntStream.range(0, 1 << 16)
                .map(i -> (int) Math.round(24 * random.nextGaussian()))
                .toArray();
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] symbols, int offset, int length) throws IOException {
                byte[] received = new byte[length];
                for (int i = 0; i < length; i++) {
                    received[i] = (byte) Math.max(
                            -127,
                            Math.min(
                                    127,
                                    48 * Integer.signum(symbols[offset + i]) + noise[random.nextInt(noise.length)]));
                }
                out.write(received);
            }
        };
    }

    /** Makes a file of packets. */
    static LongInput packets(String source, long bytes) throws IOException {
        Path file = temporary();
        try (OutputStream out = open(file)) {
            return repeat(source, bytes, file, out::write);
        }
    }

    private static LongInput repeat(String source, long bytes, Path file, Sender sender) throws IOException {
        byte[] real = Inputs.read(source);
        int[] counts = new int[2048];
        long packets = 0;
        long sent = 0;
        for (int at = 0; sent < bytes; packets++) {
            int length = PrimaryHeader.packetLength(real, at);
            int count = counts[PrimaryHeader.apid(real, at)]++;
            real[at + 2] = (byte) ((real[at + 2] & 0xC0) | ((count >> 8) & 0x3F));
            real[at + 3] = (byte) count;
            sender.send(real, at, length);
            sent += length;
            at = (at + length) % real.length;
        }
        return new LongInput(file, packets, sent);
    }

    private static Path temporary() throws IOException {
        Path file = Files.createTempFile("apidae-benchmark", ".bin");
        file.toFile().deleteOnExit();
        return file;
    }

    private static OutputStream open(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file), 1 << 20);
    }
}
