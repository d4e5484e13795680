package io.apidae.runtime.support;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Locale;

/** A reusable rejection, which words its reason only when asked. */
final class RejectedPacket implements Rejection {
    private final ByteRun bytes = new ByteRun();
    private Status status = Status.UNMATCHED;
    private @Nullable String packetName;
    private int apid;
    private int sequenceCount;
    private @Nullable Packet decoder;
    private String reason = "";
    private boolean hasNumbers;
    private long first;
    private long second;

    RejectedPacket of(Status newStatus, @Nullable String name, byte[] source, int offset, int length) {
        headerless(newStatus, name, source, offset, length);
        apid = PrimaryHeader.apid(source, offset);
        sequenceCount = PrimaryHeader.sequenceCount(source, offset);
        return this;
    }

    RejectedPacket headerless(Status newStatus, @Nullable String name, byte[] source, int offset, int length) {
        status = newStatus;
        packetName = name;
        apid = PrimaryHeader.ABSENT;
        sequenceCount = PrimaryHeader.ABSENT;
        bytes.wrap(source, offset, 0, 8 * length);
        return this;
    }

    RejectedPacket because(Packet failed) {
        decoder = failed;
        return this;
    }

    RejectedPacket because(String text) {
        decoder = null;
        reason = text;
        hasNumbers = false;
        return this;
    }

    RejectedPacket because(String format, long firstNumber, long secondNumber) {
        because(format);
        hasNumbers = true;
        first = firstNumber;
        second = secondNumber;
        return this;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public String reason() {
        if (decoder != null) {
            return decoder.rejectionReason();
        }
        return hasNumbers ? String.format(Locale.ROOT, reason, first, second) : reason;
    }

    @Override
    public @Nullable String packetName() {
        return packetName;
    }

    @Override
    public int apid() {
        return apid;
    }

    @Override
    public int sequenceCount() {
        return sequenceCount;
    }

    @Override
    public ByteRun bytes() {
        return bytes;
    }

    @Override
    public String toString() {
        String cause = reason();
        return (apid == PrimaryHeader.ABSENT ? "" : "APID " + apid + ", count " + sequenceCount + ": ")
                + status.label()
                + (cause.isEmpty() ? "" : ": " + cause);
    }
}
