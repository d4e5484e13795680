package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import java.io.IOException;
import java.util.Arrays;

/** Packs packets end to end into the frames of their virtual channels, across the frames' ends. */
final class FixedPacker extends FramePacker {
    private static final byte IDLE_PATTERN = 0x55;

    private final class Channel {
        final int id;
        final byte[] frame = new byte[format.size()];
        final int zoneStart;
        final int zoneSize;
        int filled;
        int pointer = PacketZone.NO_PACKET_STARTS;
        int map;

        Channel(int id) {
            this.id = id;
            zoneStart = format.zoneStart(format.of(id));
            zoneSize = format.zoneSize(id);
        }
    }

    private final int spacecraft;
    private final Envelope envelope;
    private final @Nullable Channel[] channels;
    private final byte[] zeros;
    private final byte[] idlePacket = new byte[PrimaryHeader.MAX_PACKET_LENGTH];
    private final byte[] idleFrame;

    FixedPacker(FrameFormat format, int spacecraft, FrameCounting counting, Envelope envelope, Output output) {
        super(format, counting, output);
        this.spacecraft = spacecraft;
        this.envelope = envelope;
        channels = new Channel[format.channels()];
        zeros = new byte[envelope.lead() + envelope.suffix() + envelope.align()];
        Arrays.fill(idlePacket, IDLE_PATTERN);
        idleFrame = new byte[format.size()];
        Channel last = channel(format.channels() - 1);
        Arrays.fill(idleFrame, last.zoneStart, last.zoneStart + last.zoneSize, IDLE_PATTERN);
    }

    @Override
    void pack(int id, int map, byte[] packet, int offset, int length) throws IOException {
        Channel channel = channel(id);
        if (map != channel.map && channel.filled > 0) {
            fillUp(channel);
        }
        channel.map = map;
        beginUnit(channel);
        append(channel, zeros, 0, envelope.lead());
        append(channel, packet, offset, length);
        append(channel, zeros, 0, envelope.around(length) - envelope.lead() - length);
    }

    @Override
    public void writeIdleFrame() throws IOException {
        emit(idleFrame, channel(format.channels() - 1), PacketZone.ONLY_IDLE_DATA);
    }

    /** Completes every frame that was begun with an idle packet, which spills into another if the room is too small. */
    @Override
    public void flush() throws IOException {
        for (Channel channel : channels) {
            if (channel != null && channel.filled > 0) {
                fillUp(channel);
            }
        }
        super.flush();
    }

    private void fillUp(Channel channel) throws IOException {
        int room = channel.zoneSize - channel.filled;
        if (format instanceof UslpFormat && envelope.isEmpty() && !envelope.anyVersion()) {
            beginUnit(channel);
            EncapsulationPacket.writeIdleHeader(idlePacket, room);
            append(channel, idlePacket, 0, room);
            return;
        } else if (room > PrimaryHeader.SIZE) {
            beginUnit(channel);
            append(channel, idlePacket(room), 0, room);
            return;
        }
        // One that spills over needs its envelope, whose padding may leave a little room again.
        int length = PrimaryHeader.SIZE + 1;
        while (length < PrimaryHeader.MAX_PACKET_LENGTH && !endsWell(channel, envelope.around(length) - room)) {
            length++;
        }
        pack(channel.id, channel.map, idlePacket(length), 0, length);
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
        format.writeHeaders(frame, spacecraft, channel.id, channel.map, nextCount(channel.id), frames, pointer);
        emit(frame, frame.length);
    }
}
