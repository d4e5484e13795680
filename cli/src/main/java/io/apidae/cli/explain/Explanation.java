package io.apidae.cli.explain;

import io.apidae.cli.console.TextTable;
import io.apidae.reader.decode.Output;
import io.apidae.reader.decode.Result;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.support.Dispatcher;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An output that waits for one packet, and explains it. Those before it still feed its conversions. */
public final class Explanation implements Output, PacketHandler {
    private static final int MOST_CONDITIONS = 10;

    /**
     * Which packet is wanted.
     *
     * @param number its place, from 1, among those of the chosen APIDs, or among the rejected ones
     * @param all whether long arrays are shown whole
     */
    public record Wanted(long number, IntPredicate apids, boolean rejected, boolean all) {}

    /** Ends the run, which has no need of the rest of the input. */
    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        Found(String text) {
            super(text, null, false, false);
        }
    }

    private final MissionLayout mission;
    private final Wanted wanted;
    private Origin origin = new Origin();
    private long rows;
    private long candidates;
    private @Nullable Packet failed;
    private byte[] message = {};
    private @Nullable String failure;

    public Explanation(MissionLayout mission, Wanted wanted) {
        this.mission = mission;
        this.wanted = wanted;
    }

    /** Runs a job that reads into this output, and returns the explanation, or nothing if the packet did not come. */
    public Optional<String> from(Supplier<Result> job) {
        try {
            failure = job.get().failure();
            return Optional.empty();
        } catch (Found found) {
            return Optional.ofNullable(found.getMessage());
        }
    }

    /** Says why the packet did not come. */
    public String shortfall() {
        return rows == 0 && failure != null
                ? failure
                : "the input has " + (candidates == 0 ? "" : "only ")
                        + Words.count(candidates, wanted.rejected ? "rejected packet" : "packet")
                        + (candidates < rows && !wanted.rejected ? " of those APIDs" : "");
    }

    @Override
    public PacketSink sinkFor(Mission decoders) {
        PacketSink sink = decoders.dispatcher(this);
        if (sink instanceof Dispatcher dispatcher) {
            dispatcher.showFailures((decoder, bytes) -> {
                failed = decoder;
                message = bytes;
            });
        }
        return sink;
    }

    @Override
    public boolean needsDecoder() {
        return false;
    }

    @Override
    public boolean suitsAnyThread() {
        return false;
    }

    @Override
    public void onOrigin(Origin next) {
        origin = next;
    }

    private boolean isWanted(int apid, boolean isRejected) {
        rows++;
        return wanted.apids.test(apid) && (isRejected || !wanted.rejected) && ++candidates == wanted.number;
    }

    @Override
    public void onPacket(Packet packet) {
        if (isWanted(packet.apid(), false)) {
            byte[] bytes = Arrays.copyOfRange(
                    packet.packetBytes(), packet.packetOffset(), packet.packetOffset() + packet.packetLength());
            PacketLayout layout = layout(packet.packetName());
            FieldTable table = table(bytes, "", layout.definition().ownHeader());
            table.addFields(packet, layout.body());
            throw new Found(heading(packet.packetName(), bytes, Status.OK, "") + table);
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        Packet decoder = failed;
        failed = null;
        if (!isWanted(rejection.apid(), rejection.status() != Status.UNMATCHED)) {
            return;
        }
        String reason = rejection.status() == Status.UNMATCHED ? whyUnmatched(rejection) : rejection.reason();
        byte[] bytes = decoder == null ? rejection.bytes().toByteArray() : message;
        PacketLayout layout = decoder == null ? null : layout(decoder.packetName());
        FieldTable table =
                table(bytes, reason, layout != null && layout.definition().ownHeader());
        if (decoder != null && layout != null) {
            table.addFieldsOfRejected(decoder, layout.body());
        }
        throw new Found(heading(
                        Objects.requireNonNullElse(rejection.packetName(), "of no known type"),
                        bytes,
                        rejection.status(),
                        reason)
                + table);
    }

    private FieldTable table(byte[] bytes, String reason, boolean fieldsHoldHeader) {
        FieldTable table = new FieldTable(bytes, reason, wanted.all);
        if (!origin.isHeaderless() && !fieldsHoldHeader) {
            table.addPrimaryHeader();
        }
        return table;
    }

    private String whyUnmatched(Rejection rejection) {
        String conditions = mission.routes().stream()
                .filter(route -> rejection.apid() == PrimaryHeader.ABSENT
                        ? route.apids().isEmpty()
                        : route.apids().contains(rejection.apid()))
                .flatMap(route -> route.candidates().stream())
                .flatMap(packet -> Stream.ofNullable(packet.definition().when())
                        .map(when -> packet.name() + " needs " + when.text()))
                .limit(MOST_CONDITIONS)
                .collect(Collectors.joining("; "));
        return rejection.reason().isEmpty()
                ? "no packet is defined for APID " + rejection.apid()
                : rejection.reason() + (conditions.isEmpty() ? "" : ": " + conditions);
    }

    private PacketLayout layout(String name) {
        return mission.packets().stream()
                .filter(packet -> packet.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String heading(String name, byte[] bytes, Status status, String reason) {
        String frame = origin.spacecraft() == Origin.UNKNOWN
                ? ""
                : "spacecraft " + origin.spacecraft() + ", channel " + origin.channel()
                        + (origin.map() == Origin.UNKNOWN ? "" : ", MAP " + origin.map()) + ", in the frame ";
        return "packet  " + Words.number(rows) + ", " + TextTable.printable(name) + ", "
                + Words.count(bytes.length, "byte") + "\n"
                + "source  " + frame + "at offset " + origin.inputOffset() + " of the input"
                + (origin.isConfirmed() ? "" : "; unconfirmed") + "\n"
                + "status  " + status.label() + (reason.isEmpty() ? "" : ": " + TextTable.printable(reason)) + "\n";
    }
}
