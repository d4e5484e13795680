package io.apidae.generator;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and counts every value of every packet, allocating nothing. */
final class Digest implements PacketHandler, FieldVisitor {
    private final Set<Status> statuses = EnumSet.noneOf(Status.class);
    private long values;

    long values() {
        return values;
    }

    Set<Status> statuses() {
        return statuses;
    }

    @Override
    public void onPacket(Packet packet) {
        statuses.add(Status.OK);
        packet.visit(this, false);
        packet.visit(this, true);
    }

    @Override
    public void onRejected(Rejection rejection) {
        statuses.add(rejection.status());
    }

    @Override
    public void integer(String name, long value) {
        values++;
    }

    @Override
    public void unsigned64(String name, long value) {
        values++;
    }

    @Override
    public void float32(String name, float value) {
        values++;
    }

    @Override
    public void float64(String name, double value) {
        values++;
    }

    @Override
    public void bool(String name, boolean value) {
        values++;
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        values++;
    }

    @Override
    public void time(String name, UtcTime value) {
        values++;
    }

    @Override
    public void bytes(String name, ByteRun value) {
        values++;
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        values++;
    }
}
