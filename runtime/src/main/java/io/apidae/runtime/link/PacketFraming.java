package io.apidae.runtime.link;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.frame.FrameReader;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;

/** How packets are told apart in a stream of bytes. There is a subclass for each way. Immutable. */
public abstract sealed class PacketFraming permits SpaceFraming, UnitFraming {
    PacketFraming() {}

    /** Returns the bytes at the start of each file that are passed over. */
    public abstract int fileHeader();

    /** What lies around each packet or frame. */
    abstract Envelope envelope(int recordHeaderSize);

    /** Makes the first stage of a receiver whose input has no transfer frames. */
    abstract Delimiter newDelimiter(
            int recordHeaderSize, boolean prompt, PacketSink sink, PacketCounter counter, ReceiverCounters counters);

    /** Makes the first stage of a receiver whose input is transfer frames with no marker. */
    abstract Delimiter newDelimiter(FrameReader frames, ReceiverCounters counters);
}
