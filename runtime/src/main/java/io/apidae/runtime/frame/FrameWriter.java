package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.coding.Crc16;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import java.io.IOException;
import java.util.Arrays;

/** Packs packets into the frames of their virtual channels. Envelopes and the frames' optional parts are left zero. */
public final class FrameWriter {
    /** Takes each finished frame, whose bytes are valid only during the call. */
    @FunctionalInterface
    public interface Output {
        void write(byte[] frame) throws IOException;
    }

    private static final byte IDLE_PATTERN = 0x55;

    private final class Channel {
        final int id;
        final byte[] frame = new byte[format.size()];
        final int zoneStart;
        final int zoneSize;
        int filled;
        int pointer = PacketZone.NO_PACKET_STARTS;
        int count;

        Channel(int id) {
            this.id = id;
            zoneStart = format.zoneStart(format.of(id));
            zoneSize = format.zoneSize(id);
        }
    }

    private final FrameFormat format;
    private final int spacecraft;
    private final FrameCounting counting;
    private final Envelope envelope;
    private final Output output;
    private final @Nullable Channel[] channels;
    private final byte[] zeros;
    private final byte[] idlePacket = new byte[PrimaryHeader.MAX_PACKET_LENGTH];
    private final byte[] idleFrame;
    private int masterCount;

    public FrameWriter(FrameFormat format, int spacecraft, FrameCounting counting, Envelope envelope, Output output) {
        this.format = format;
        this.spacecraft = spacecraft;
        this.counting = counting;
        this.envelope = envelope;
        this.output = output;
        channels = new Channel[format.channels()];
        zeros = new byte[envelope.lead() + envelope.suffix() + envelope.align()];
        Arrays.fill(idlePacket, IDLE_PATTERN);
        idleFrame = new byte[format.size()];
        Channel last = channel(format.channels() - 1);
        Arrays.fill(idleFrame, last.zoneStart, last.zoneStart + last.zoneSize, IDLE_PATTERN);
    }

    public void write(int id, byte[] packet, int offset, int length) throws IOException {
        int highest = format.channels() - (format.isFill(format.channels() - 1) ? 2 : 1);
        if (id < 0 || id > highest) {
            throw new IllegalArgumentException("virtual channel is " + id + ", but must be 0 to " + highest);
        }
        Channel channel = channel(id);
        beginUnit(channel);
        append(channel, zeros, 0, envelope.lead());
        append(channel, packet, offset, length);
        append(channel, zeros, 0, envelope.around(length) - envelope.lead() - length);
    }

    /** Writes a frame of idle data on the highest channel. */
    public void writeIdleFrame() throws IOException {
        emit(idleFrame, channel(format.channels() - 1), PacketZone.ONLY_IDLE_DATA);
    }

    /** Completes every frame that was begun with an idle packet, which spills into another if the room is too small. */
    public void flush() throws IOException {
        for (Channel channel : channels) {
            if (channel != null && channel.filled > 0) {
                fillUp(channel);
            }
        }
    }

    private void fillUp(Channel channel) throws IOException {
        int room = channel.zoneSize - channel.filled;
        if (room > PrimaryHeader.SIZE) {
            beginUnit(channel);
            append(channel, idlePacket(room), 0, room);
            return;
        }
        // One that spills over needs its envelope, whose padding may leave a little room again.
        int length = PrimaryHeader.SIZE + 1;
        while (length < PrimaryHeader.MAX_PACKET_LENGTH && !endsWell(channel, envelope.around(length) - room)) {
            length++;
        }
        write(channel.id, idlePacket(length), 0, length);
        if (channel.filled > 0 && channel.zoneSize - channel.filled > PrimaryHeader.SIZE) {
            fillUp(channel);
        }
    }

    private boolean endsWell(Channel channel, int spilt) {
        int filled = spilt % channel.zoneSize;
        return filled == 0 || (envelope.align() > 1 && channel.zoneSize - filled > PrimaryHeader.SIZE);
    }

    private byte[] idlePacket(int length) {
        PrimaryHeader.write(idlePacket, 0, PrimaryHeader.IDLE_APID, false, PrimaryHeader.UNSEGMENTED, 0, length);
        return idlePacket;
    }

    private Channel channel(int id) {
        Channel channel = channels[id];
        if (channel == null) {
            channel = new Channel(id);
            channels[id] = channel;
        }
        return channel;
    }

    private static void beginUnit(Channel channel) {
        if (channel.pointer == PacketZone.NO_PACKET_STARTS) {
            channel.pointer = channel.filled;
        }
    }

    private void append(Channel channel, byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            int count = Math.min(length - done, channel.zoneSize - channel.filled);
            System.arraycopy(bytes, offset + done, channel.frame, channel.zoneStart + channel.filled, count);
            done += count;
            channel.filled += count;
            if (channel.filled == channel.zoneSize) {
                emit(channel.frame, channel, channel.pointer);
                channel.filled = 0;
                channel.pointer = PacketZone.NO_PACKET_STARTS;
            }
        }
    }

    private void emit(byte[] frame, Channel channel, int pointer) throws IOException {
        int count = switch (counting) {
            case CHANNEL -> channel.count++;
            case SHARED -> masterCount;
            case NONE -> 0;
        };
        format.writeHeaders(frame, spacecraft, channel.id, count, masterCount++, pointer);
        if (format.fecf()) {
            FrameFormat.putWord(frame, frame.length - 2, Crc16.compute(frame, 0, frame.length - 2));
        }
        output.write(frame);
    }
}
