package io.apidae.formats.batch;

import io.apidae.formats.limits.LimitCheck;
import io.apidae.runtime.Column;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every format does first: it puts each packet and rejection in the batch of its type. A failure to write is an {@code IoFailure}. */
public abstract class BatchEncoder implements PacketHandler {
    private static final long MOST_SPARE = 32 << 20;

    /** Encodes and writes the batches. */
    protected final Workers workers = new Workers();

    private final Content content;
    private final boolean envelopeVaries;
    private final Map<String, Column> packets = new HashMap<>();
    private final Map<String, Column> chosen = new HashMap<>();
    private final Map<String, RowLayout> layouts = new HashMap<>();
    private @Nullable RowLayout rejections;
    private @Nullable RowLayout latest;
    private @Nullable Fields recordHeader;
    private Origin origin = new Origin();
    private long spare;

    /**
     * What is to be written.
     *
     * @param chosen those of the packets that are wanted, with the fields that are
     * @param limited by name, the converted columns of the packets whose rows list the limits that they break
     */
    public record Content(
            List<Column> packets,
            List<Column> chosen,
            @Nullable Column recordHeader,
            boolean raw,
            Map<String, Column> limited) {}

    /** Where the envelope does not vary, a type's first row decides whether its rows have a record header and a source. */
    protected BatchEncoder(Content content, boolean envelopeVaries) {
        this.content = content;
        this.envelopeVaries = envelopeVaries;
        content.packets.forEach(packet -> packets.put(packet.name(), packet));
        content.chosen.forEach(packet -> chosen.put(packet.name(), packet));
    }

    /** Takes note of a row that has been added to a batch, which weighed and had room for so many bytes before. */
    protected abstract void added(RowBatch batch, long weight, long capacity);

    /** Lets a reader see what has been written so far, if the format allows that. */
    public abstract void flush();

    /** Completes the output, after the last packet. */
    public abstract void finish();

    /** Cleans up, with no job running, whether or not the output was completed. */
    protected abstract void release();

    /** Ends the threads, and cleans up. */
    public final void close() {
        try {
            workers.close();
        } finally {
            release();
        }
    }

    @Override
    public final void onOrigin(Origin next) {
        origin = next;
    }

    @Override
    public final void onRecordHeader(Fields header) {
        recordHeader = header;
    }

    @Override
    public final void onPacket(Packet packet) {
        RowLayout layout = latest;
        if (layout == null || !layout.name().equals(packet.packetName())) {
            layout = layouts.get(packet.packetName());
            if (layout == null) {
                Column wanted = chosen.get(packet.packetName());
                if (wanted == null) {
                    return;
                }
                layout = layOut(Objects.requireNonNull(packets.get(wanted.name())), wanted);
                layouts.put(layout.name(), layout);
            }
            latest = layout;
        }
        RowBatch batch = filling(layout);
        long weight = batch.weight();
        long capacity = batch.capacity();
        batch.add(packet, recordHeader, origin, content.raw);
        added(batch, weight, capacity);
    }

    @Override
    public final void onRejected(Rejection rejection) {
        if (rejections == null) {
            rejections = layOut(RowLayout.REJECTION, RowLayout.REJECTION);
        }
        RowBatch batch = filling(rejections);
        long weight = batch.weight();
        long capacity = batch.capacity();
        batch.add(rejection, recordHeader, origin, content.raw);
        added(batch, weight, capacity);
    }

    /** Has the next row of this batch's type go into another. */
    protected static void seal(RowBatch batch) {
        batch.layout().filling = null;
    }

    /** Takes back a batch that has been written, to fill again. */
    protected final void recycle(RowBatch batch) {
        long size = batch.capacity() + batch.overhead();
        if (spare + size > MOST_SPARE) {
            layouts.values().forEach(layout -> layout.spares.clear());
            Stream.ofNullable(rejections).forEach(layout -> layout.spares.clear());
            spare = 0;
        }
        batch.clear();
        batch.layout().spares.push(batch);
        spare += size;
    }

    private RowLayout layOut(Column packet, Column wanted) {
        Column limited = packet.equals(RowLayout.REJECTION) ? null : content.limited.get(packet.name());
        return new RowLayout(
                packet,
                wanted,
                envelopeVaries || recordHeader != null ? content.recordHeader : null,
                envelopeVaries || origin.spacecraft() != Origin.UNKNOWN,
                envelopeVaries || origin.map() != Origin.UNKNOWN,
                limited == null ? null : new LimitCheck(limited));
    }

    private RowBatch filling(RowLayout layout) {
        RowBatch batch = layout.filling;
        if (batch == null) {
            batch = layout.spares.poll();
            spare -= batch == null ? 0 : batch.capacity() + batch.overhead();
            batch = batch == null ? new RowBatch(layout) : batch;
            layout.filling = batch;
        }
        return batch;
    }
}
