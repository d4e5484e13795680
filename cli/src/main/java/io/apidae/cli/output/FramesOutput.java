package io.apidae.cli.output;

import io.apidae.reader.decode.Output;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.ForwardingSink;

/** Writes the frames that passed their checks, end to end. Their packets are still checked, for the summary. */
public final class FramesOutput implements Output {
    private final PacketFiles file;
    private final PacketHandler watcher;

    /** The watcher sees the good packets. */
    public FramesOutput(Destination destination, PacketHandler watcher) {
        file = PacketFiles.of(destination);
        this.watcher = watcher;
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return new ForwardingSink(mission.dispatcher(watcher)) {
            @Override
            public void frame(byte[] bytes, int offset, int length) {
                file.write(0, bytes, offset, length);
            }
        };
    }

    @Override
    public boolean needsDecoder() {
        return false;
    }

    @Override
    public boolean writesFrames() {
        return true;
    }

    @Override
    public boolean suitsAnyThread() {
        return false;
    }

    @Override
    public void flush() {
        file.flush();
    }

    @Override
    public void close() {
        file.close();
    }
}
