package io.apidae.probe;

import io.apidae.probe.RowResult.Outcome;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.Range;
import io.apidae.schema.table.IcdTable;
import io.apidae.schema.table.Row;
import io.apidae.schema.table.RowType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Probes one table: first its sample packet as a whole, then each row. */
final class PacketProbe {
    private static final int LARGEST_PACKET = 65_542;

    private final IcdTable table;
    private final PacketLayout packet;
    private final Decoder decoder;
    private final Sample sample;

    PacketProbe(IcdTable table, PacketLayout packet, Mission mission) {
        this.table = table;
        this.packet = packet;
        this.decoder = new Decoder(mission, packet.name());
        Integer apid = table.apid();
        this.sample = Sample.of(
                table,
                packet.definition().isHeaderless()
                        ? PrimaryHeader.ABSENT
                        : apid == null ? packet.apids().get(0).low().intValue() : apid);
    }

    /** Dispatch has a mission of its own, since the packets that a mission remembers change its conversions. */
    List<RowResult> run(Mission forDispatch) {
        boolean opaque = table.rows().stream().anyMatch(row -> row.type().kind() == RowType.Kind.OPAQUE);
        // The probe cannot work out an opaque checksum.
        Optional<String> fault = decoder.rejection(sample.bytes(), opaque ? Set.of(Status.BAD_CRC) : Set.of())
                .map(reason -> "the decoder rejects the table's sample packet: " + reason)
                .or(() -> misdirection(forDispatch));
        boolean readable = decoder.start(sample.bytes());
        List<RowResult> results = new ArrayList<>();
        results.add(new RowResult(
                table.place(),
                "packet " + packet.name() + " of " + table.size() + " bytes",
                fault.isPresent() ? Outcome.FAILED : Outcome.PASSED,
                fault.orElse("") + (readable ? "" : "; so no row was probed")));
        Coverage coverage = new Coverage(table, sample.headerBits);
        if (readable) {
            Relations relations = new Relations(packet);
            for (Row row : table.rows()) {
                results.add(result(row, new RowProbe(row, sample, decoder, relations, coverage.sharers(row))));
            }
        }
        results.addAll(coverage.results());
        return results;
    }

    private static RowResult result(Row row, RowProbe probe) {
        String subject = row.field().isEmpty() ? "spare" : row.field();
        subject += row.name().isEmpty() ? "" : " \"" + row.name() + "\"";
        String erratum = row.erratum();
        try {
            probe.run();
            return new RowResult(row.place(), subject, erratum.isEmpty() ? Outcome.PASSED : Outcome.ERRATUM, erratum);
        } catch (Mismatch e) {
            String message = e.getMessage() + (erratum.isEmpty() ? "" : " (erratum: " + erratum + ")");
            return new RowResult(row.place(), subject, Outcome.FAILED, message);
        }
    }

    private Optional<String> misdirection(Mission mission) {
        Integer apid = table.apid();
        boolean headerless = packet.definition().isHeaderless();
        if (apid == null && !headerless) {
            return Optional.empty();
        } else if (apid != null
                && (headerless || packet.definition().join() != null || table.size() > LARGEST_PACKET)) {
            return packet.apids().stream().anyMatch(range -> range.contains(Range.of(apid, apid)))
                    ? Optional.empty()
                    : Optional.of("expected APID " + apid + ", but the descriptor gives " + packet.apids());
        }
        List<String> takers = new ArrayList<>();
        PacketSink dispatcher = mission.dispatcher(new PacketHandler() {
            @Override
            public void onPacket(Packet taken) {
                takers.add(taken.packetName());
            }

            @Override
            public void onRejected(Rejection rejection) {
                if (rejection.packetName() != null) {
                    takers.add(rejection.packetName());
                }
            }
        });
        Origin origin = new Origin();
        origin.setHeaderless(headerless);
        dispatcher.origin(origin);
        dispatcher.accept(sample.bytes(), 0, table.size());
        dispatcher.finish();
        return takers.contains(packet.name())
                ? Optional.empty()
                : Optional.of(
                        "dispatch gives the sample packet" + (headerless ? "" : ", of APID " + apid + ",") + " to "
                                + (takers.isEmpty() ? "no packet type" : takers.get(0))
                                + "; check the APID, and the 'value' of each row that tells packets apart");
    }
}
