package io.apidae.cli.simulate;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.output.Destination;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.SpaceFraming;
import io.apidae.runtime.link.Transmitter;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.model.LinkDef;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts packets into one of the forms that {@code decode} reads. */
public final class Downlink {
    private final OutputStream out;
    private final @Nullable Transmitter transmitter;
    private final @Nullable NoisyChannel noise;
    private final @Nullable RecordHeaders records;
    private final int channel;
    private final SpaceFraming framing;
    private final @Nullable UnitFraming units;
    private boolean begun;
    private long packets;

    /**
     * Opens a form that suits the link. Frames are of its lowest named virtual channel that carries packets.
     *
     * @param ebN0 the noise on symbols, in decibels, or null for none
     */
    public Downlink(
            SimulatedMission mission, Link link, InputKind kind, @Nullable Double ebN0, long seed, Destination to) {
        out = new BufferedOutputStream(streamOf(to), 1 << 16);
        LinkDef definition = mission.layout().links().stream()
                .filter(each -> each.name().equals(link.name()))
                .findFirst()
                .orElse(null);
        channel = definition == null ? 0 : channelOf(definition);
        framing = InputFraming.UNSAID.of(link, kind);
        units = mission.units();
        records = kind == InputKind.RECORDS
                ? new RecordHeaders(
                        mission.decoders(),
                        Objects.requireNonNull(mission.layout().recordHeader()))
                : null;
        noise = ebN0 == null ? null : new NoisyChannel(link, kind, ~seed, out);
        if (noise != null && ebN0 != null) {
            noise.setEbN0(ebN0);
            transmitter = Transmitter.of(link, Input.SOFT, noise);
        } else {
            transmitter = kind.isFramed() ? Transmitter.of(link, Input.valueOf(kind.name()), out) : null;
        }
    }

    /** Sends space packets that lie end to end, or one with no primary header. In records, each gets this header, or else a made-up one. */
    void send(byte[] bytes, boolean headerless, @Nullable Map<String, Object> recordHeader) {
        try {
            if (!begun) {
                begun = true;
                writeZeros(framing.fileHeader());
            }
            for (int at = 0; at < bytes.length; packets++) {
                int length = headerless ? bytes.length : PrimaryHeader.packetLength(bytes, at);
                if (units != null && transmitter == null) {
                    write(units, records == null ? new byte[0] : records.next(recordHeader), bytes, at, length);
                } else if (transmitter == null) {
                    write(records == null ? new byte[0] : records.next(recordHeader), bytes, at, length);
                } else {
                    transmitter.send(channel, bytes, at, length);
                }
                at += length;
            }
        } catch (IOException e) {
            throw CommandException.cannot("write", e);
        }
    }

    private void write(byte[] recordHeader, byte[] packet, int offset, int length) throws IOException {
        writeZeros(framing.prefix());
        out.write(recordHeader);
        out.write(packet, offset, length);
        int size = framing.prefix() + recordHeader.length + length + framing.suffix();
        writeZeros(framing.suffix() + Math.floorMod(-size, framing.align()));
    }

    /** Datagrams are written as lines of hex text. */
    private void write(UnitFraming into, byte[] recordHeader, byte[] packet, int offset, int length)
            throws IOException {
        byte[] content = Arrays.copyOf(recordHeader, recordHeader.length + length);
        System.arraycopy(packet, offset, content, recordHeader.length, length);
        ByteArrayOutputStream unit = new ByteArrayOutputStream();
        try {
            into.write(content, 0, content.length, unit);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall("cannot frame packet " + (packets + 1) + ": " + e.getMessage());
        }
        out.write(
                into.isDatagram()
                        ? (HexFormat.of().formatHex(unit.toByteArray()) + "\n").getBytes(StandardCharsets.US_ASCII)
                        : unit.toByteArray());
    }

    private void writeZeros(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            out.write(0);
        }
    }

    /** The highest channel is left for idle frames. */
    private static int channelOf(LinkDef link) {
        LinkDef.Frame frame = link.frame();
        return IntStream.range(0, frame == null ? 0 : frame.type().channels() - 1)
                .boxed()
                .filter(id -> Optional.ofNullable(link.channels().get(id))
                        .map(LinkDef.Channel::packets)
                        .orElse(true))
                .min(Comparator.comparing(id -> !link.channels().containsKey(id)))
                .orElse(0);
    }

    /** Fills up the last frame and writes all that is left. */
    public void finish() {
        try {
            if (transmitter != null) {
                transmitter.finish();
            }
            if (noise != null) {
                noise.finish();
            }
            out.flush();
        } catch (IOException e) {
            throw CommandException.cannot("write", e);
        }
    }

    /** Returns how many packets have been sent. */
    public long packets() {
        return packets;
    }

    private static OutputStream streamOf(Destination destination) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                destination.write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                destination.write(bytes, offset, length);
            }
        };
    }
}
