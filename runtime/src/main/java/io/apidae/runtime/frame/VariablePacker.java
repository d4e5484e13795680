package io.apidae.runtime.frame;

import io.apidae.runtime.stream.Envelope;
import java.io.IOException;
import java.util.Arrays;

/** Gives each packet a USLP frame of its own length, or several where one cannot hold it. */
final class VariablePacker extends FramePacker {
    private final UslpFormat uslp;
    private final int spacecraft;
    private final Envelope envelope;
    private final byte[] frame = new byte[UslpFormat.LONGEST];

    VariablePacker(UslpFormat format, int spacecraft, FrameCounting counting, Envelope envelope, Output output) {
        super(format, counting, output);
        uslp = format;
        this.spacecraft = spacecraft;
        this.envelope = envelope;
    }

    @Override
    void pack(int channel, int map, byte[] packet, int offset, int length) throws IOException {
        int start = format.zoneStart(format.of(channel));
        int room = format.zoneSize(channel);
        int unit = envelope.around(length);
        for (int done = 0; done < unit; done += room) {
            int piece = Math.min(room, unit - done);
            int size = format.size() - room + piece;
            Arrays.fill(frame, 0, size, (byte) 0);
            uslp.writePrimaryHeader(frame, size, spacecraft, channel, map, nextCount(channel));
            int rule = done + piece < unit
                    ? (done == 0 ? UslpFormat.FIRST_SEGMENT : UslpFormat.MIDDLE_SEGMENT)
                    : (done == 0 ? UslpFormat.WHOLE_PACKETS : UslpFormat.LAST_SEGMENT);
            frame[start - 1] = (byte) (rule << 5);
            int from = Math.max(done, envelope.lead());
            int to = Math.min(done + piece, envelope.lead() + length);
            if (from < to) {
                System.arraycopy(packet, offset + from - envelope.lead(), frame, start + from - done, to - from);
            }
            emit(frame, size);
        }
    }
}
