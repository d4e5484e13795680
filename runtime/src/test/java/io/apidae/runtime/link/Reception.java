package io.apidae.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** A receiver with a sink that keeps all it is given. Every step checks the byte account and the caller's bytes. */
class Reception implements PacketSink {
    final List<byte[]> packets = new ArrayList<>();
    final List<byte[]> recordHeaders = new ArrayList<>();
    final List<Origin> origins = new ArrayList<>();
    final Receiver receiver;
    final Statistics counts;
    int finishes;

    Reception(Link link, Input input, int prefix) {
        receiver = Receiver.of(link, input, prefix, this);
        counts = receiver.statistics();
    }

    Reception(Receiver.Builder builder) {
        receiver = builder.build(this);
        counts = receiver.statistics();
    }

    static Reception of(Link link, Input input, byte[] bytes) {
        return new Reception(link, input, 0).feed(bytes).end();
    }

    static Reception ofPackets(byte[] bytes) {
        return of(Link.builder("bare").build(), Input.PACKETS, bytes);
    }

    Reception feed(byte[] bytes) {
        byte[] given = bytes.clone();
        receiver.accept(given, 0, given.length);
        assertThat(Arrays.mismatch(given, bytes)).as("first byte changed").isEqualTo(-1);
        return checkAccount();
    }

    /** Passes each chunk in one reused buffer, so that a read outside it, or a later one, finds other bytes. */
    Reception feed(byte[] bytes, IntSupplier chunkSizes) {
        byte[] buffer = Streams.noise(0, bytes.length + 3);
        int at = 0;
        while (at < bytes.length) {
            int size = Math.min(chunkSizes.getAsInt(), bytes.length - at);
            System.arraycopy(bytes, at, buffer, 3, size);
            receiver.accept(buffer, 3, size);
            at += size;
        }
        return checkAccount();
    }

    Reception end() {
        receiver.finish();
        assertThat(counts.bytesPending()).isZero();
        return checkAccount();
    }

    void gave(List<byte[]> expected) {
        assertThat(describe(packets)).isEqualTo(describe(expected));
    }

    List<String> confirmed() {
        List<String> all = describe(packets);
        return IntStream.range(0, all.size())
                .filter(i -> origins.get(i).isConfirmed())
                .mapToObj(all::get)
                .toList();
    }

    String md5() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(Streams.join(packets)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    List<Object> everything() {
        return List.of(
                describe(packets),
                origins.stream().map(Origin::inputOffset).toList(),
                counts.packetsUnconfirmed(),
                counts.channels(),
                counts.apids(),
                counts.skippedRanges(),
                counts.frames(),
                counts.framesUncorrectable(),
                counts.bytesIdle(),
                counts.bytesOverhead(),
                counts.bytesDiscarded(),
                counts.bytesSkipped());
    }

    static List<String> describe(List<byte[]> packets) {
        return packets.stream()
                .map(packet -> HexFormat.of().formatHex(packet, 0, 6) + "/" + Arrays.hashCode(packet))
                .toList();
    }

    private Reception checkAccount() {
        assertThat(counts.bytesInPackets()
                        + counts.bytesIdle()
                        + counts.bytesOverhead()
                        + counts.bytesDiscarded()
                        + counts.bytesSkipped()
                        + counts.bytesPending())
                .as("byte account")
                .isEqualTo(counts.bytesRead());
        assertThat(counts.packets()).isEqualTo(packets.size());
        return this;
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        packets.add(Arrays.copyOfRange(bytes, offset, offset + length));
    }

    @Override
    public void origin(Origin origin) {
        Origin kept = new Origin();
        kept.copyFrom(origin);
        origins.add(kept);
    }

    @Override
    public void recordHeader(byte[] bytes, int offset, int length) {
        recordHeaders.add(Arrays.copyOfRange(bytes, offset, offset + length));
    }

    @Override
    public void finish() {
        finishes++;
    }
}
