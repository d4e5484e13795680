package io.apidae.runtime.frame;

/** The counts of one virtual channel, which also add to those of the whole link. */
public final class FrameTotals {
    public long frames;
    public long bytes;
    public long missing;
    public long repeated;
    public long late;
    public long restarts;
    public long idle;
    public long symbolsCorrected;
    public long packets;
    public long packetsIncomplete;
    public long packetsEncapsulated;
    public long bytesEncapsulated;

    void add(FrameTotals other) {
        frames += other.frames;
        bytes += other.bytes;
        missing += other.missing;
        repeated += other.repeated;
        late += other.late;
        restarts += other.restarts;
        idle += other.idle;
        symbolsCorrected += other.symbolsCorrected;
        packets += other.packets;
        packetsIncomplete += other.packetsIncomplete;
        packetsEncapsulated += other.packetsEncapsulated;
        bytesEncapsulated += other.bytesEncapsulated;
    }
}
