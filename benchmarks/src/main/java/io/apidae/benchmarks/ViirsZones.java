package io.apidae.benchmarks;

import io.apidae.missions.snpp.Snpp;
import io.apidae.missions.snpp.ViirsDetector;
import io.apidae.missions.snpp.ViirsZone;
import io.apidae.runtime.Handlers;
import io.apidae.runtime.link.Receiver;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The Rice streams of real VIIRS scans, each behind its count of samples and its length. The output is little-endian. */
final class ViirsZones implements Workload {
    static final int SAMPLES = 1_060_896;

    private final ByteArrayOutputStream streams = new ByteArrayOutputStream();
    private final ByteBuffer samples = ByteBuffer.allocate(2 * SAMPLES).order(ByteOrder.LITTLE_ENDIAN);

    ViirsZones() {
        byte[] packets = Inputs.read("snpp/viirs-m4-m5.pkts");
        Receiver receiver = new Snpp().packets(new Handlers().on(ViirsDetector.class, this::add));
        receiver.accept(packets, 0, packets.length);
        receiver.finish();
        Agreement.require("the number of samples", SAMPLES, samples.position() / 2);
    }

    private void add(ViirsDetector line) {
        int at = line.packetOffset() + 94;
        for (int i = 0; i < line.zonesCount(); i++) {
            ViirsZone zone = line.zones(i);
            if (!zone.deleted()) {
                streams.writeBytes(ByteBuffer.allocate(4)
                        .putShort((short) zone.samplesCount())
                        .putShort((short) (zone.checksumOffset() - 4))
                        .array());
                streams.write(line.packetBytes(), at + 4, zone.checksumOffset() - 4);
                IntStream.range(0, zone.samplesCount()).forEach(index -> samples.putShort((short) zone.samples(index)));
            }
            at += zone.checksumOffset() + 8;
        }
    }

    @Override
    public byte[] input() {
        return streams.toByteArray();
    }

    @Override
    public byte[] expected() {
        return samples.array();
    }

    @Override
    public int operations() {
        return SAMPLES;
    }
}
