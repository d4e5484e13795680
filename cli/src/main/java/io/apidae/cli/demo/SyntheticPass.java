package io.apidae.cli.demo;

import io.apidae.cli.simulate.NoisyChannel;
import io.apidae.missions.aws.Aws;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Transmitter;
import io.apidae.runtime.packet.PacketSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Four minutes of the Arctic Weather Satellite's broadcast, as a demodulator would hand them over. */
public final class SyntheticPass {
    /** What the pass holds, as the end of a sentence. */
    public static final String DESCRIPTION =
            "a made-up coast and cyclone, sent as noisy symbols with one short fade, and decoded like any recording";

    /** 2025-01-15T09:30:00Z, in seconds on the GPS scale. */
    static final long START = 1_420_968_618;

    static final int PUS_VERSION = 2;
    static final int TIME_PREAMBLE = 0x2F;

    private static final double SECONDS_PER_SCAN = 1.19;
    private static final int BROADCAST_CHANNEL = 3;
    private static final int SEGMENT_SIZE = 1024;
    private static final int FADED_SCAN = 143;

    /** A scan's bytes with their coding, at 16 symbols each, and some to spare. */
    private static final int SYMBOLS_PER_SCAN = 16 * 9400;

    private SyntheticPass() {}

    /** Returns the pass as soft symbols, the same on every run. */
    public static byte[] symbols(Aws mission, Link link) {
        ByteArrayOutputStream symbols = new ByteArrayOutputStream(Scene.HEIGHT * SYMBOLS_PER_SCAN);
        NoisyChannel air = new NoisyChannel(link, InputKind.SOFT, 1, symbols);
        Transmitter transmitter = Transmitter.of(link, Input.SOFT, air);
        PacketSink broadcast = (bytes, offset, length) -> {
            try {
                transmitter.send(BROADCAST_CHANNEL, bytes, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        Navigation navigation = new Navigation(mission);
        Radiometer radiometer = new Radiometer(mission);
        int second = 0;
        for (int scan = 0; scan < Scene.HEIGHT; scan++) {
            air.setEbN0(ebN0(scan));
            for (; second <= scan * SECONDS_PER_SCAN; second++) {
                navigation.at(second).writeTo(broadcast);
            }
            radiometer.scan(scan, scan * SECONDS_PER_SCAN).writeTo(broadcast, SEGMENT_SIZE);
        }
        try {
            transmitter.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return symbols.toByteArray();
    }

    /** In decibels: weak at both horizons and strong overhead, but for a mast that gets in the way. */
    private static double ebN0(int scan) {
        double fromFade = (scan - FADED_SCAN) / 2.2;
        return 2.7 + 2.3 * StrictMath.sin(Math.PI * scan / Scene.HEIGHT) - 4.2 * StrictMath.exp(-fromFade * fromFade);
    }
}
