package io.apidae.runtime.relay;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import java.util.List;

/** Passes everything to another sink, so that a subclass overrides only what it wants to see. */
public class ForwardingSink implements PacketSink {
    private final PacketSink next;

    /** Makes one ahead of the given sink. */
    protected ForwardingSink(PacketSink next) {
        this.next = next;
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        next.accept(bytes, offset, length);
    }

    @Override
    public void linkSpacecraft(int id) {
        next.linkSpacecraft(id);
    }

    @Override
    public void origin(Origin origin) {
        next.origin(origin);
    }

    @Override
    public void recordHeader(byte[] bytes, int offset, int length) {
        next.recordHeader(bytes, offset, length);
    }

    @Override
    public void frame(byte[] bytes, int offset, int length) {
        next.frame(bytes, offset, length);
    }

    @Override
    public void finish() {
        next.finish();
    }

    @Override
    public boolean expects(int apid, int length) {
        return next.expects(apid, length);
    }

    @Override
    public boolean definesSpacePackets() {
        return next.definesSpacePackets();
    }

    @Override
    public boolean definesHeaderless() {
        return next.definesHeaderless();
    }

    @Override
    public boolean fitsHeaderless(byte[] bytes, int offset, int length) {
        return next.fitsHeaderless(bytes, offset, length);
    }

    @Override
    public long rejectedPackets(int apid) {
        return next.rejectedPackets(apid);
    }

    @Override
    public long unmatchedPackets(int apid) {
        return next.unmatchedPackets(apid);
    }

    @Override
    public long trailingBytes() {
        return next.trailingBytes();
    }

    @Override
    public long selfConfirmedPackets() {
        return next.selfConfirmedPackets();
    }

    @Override
    public List<String> warnings() {
        return next.warnings();
    }
}
