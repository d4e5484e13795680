package io.apidae.cli.simulate;

import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Writes packets of one type from their fields in JSON. */
final class ReplayedType {
    private static final int HEADER_BITS = 8 * PrimaryHeader.SIZE;

    private final Mission mission;
    private final PacketLayout packet;
    private final PacketWriter writer;
    private final List<HeaderFlags> headers;
    private final boolean sizesAreSure;
    private final Members members = new Members();
    private boolean alike;

    ReplayedType(SimulatedMission simulated, PacketLayout packet) {
        this.mission = simulated.decoders();
        this.packet = packet;
        this.writer = simulated.writer(packet);
        this.headers = HeaderFlags.choices(simulated.layout(), packet);
        this.sizesAreSure = !HeaderFlags.fieldsRead(simulated.layout(), packet).contains(HeaderField.PACKET_LENGTH);
    }

    /** Returns the packets of one line, with the first header that gives its values back, or else that suits them. */
    byte[] write(int apid, IntUnaryOperator sequenceOfType, Map<String, Object> fields, Loopback written) {
        List<HeaderFlags> choices = headers;
        if (packet.definition().header() == PacketDef.Header.OWN) {
            choices = ownHeaders(apid, sequenceOfType, fields);
        }
        IllegalArgumentException first = null;
        byte[] suitable = null;
        boolean isOnlyChoice = choices.size() == 1;
        for (HeaderFlags header : choices) {
            try {
                JsonFieldSource source =
                        new JsonFieldSource("", fields, packet.body(), sizesAreSure, members, mission.leapSeconds());
                header.applyTo(writer)
                        .apid(apid)
                        .sequenceCount(sequenceOfType.applyAsInt(header.type()))
                        .readFrom(source);
                source.finish();
                byte[] packets = written.by(
                        writer,
                        packet.definition().isHeaderless(),
                        decoded -> alike = isOnlyChoice || RoundTripCheck.of(decoded, fields));
                if (alike) {
                    return packets;
                }
                suitable = suitable == null ? packets : suitable;
            } catch (IllegalArgumentException e) {
                first = first == null || isAboutTheHeader(first) ? e : first;
            }
        }
        if (suitable == null) {
            throw Objects.requireNonNull(first);
        }
        return suitable;
    }

    /** Such a fault is likely to be that of the header which was tried, and hides the line's own. */
    private static boolean isAboutTheHeader(IllegalArgumentException fault) {
        return String.valueOf(fault.getMessage()).contains("leave it out");
    }

    /** Returns the headers that agree with the fields which lie in the primary header. */
    private List<HeaderFlags> ownHeaders(int apid, IntUnaryOperator sequenceOfType, Map<String, Object> fields) {
        long[] bitsAndMask = new long[2];
        readHeader(packet.body(), 0, fields, bitsAndMask);
        List<HeaderFlags> agreeing = new ArrayList<>();
        for (HeaderFlags header : headers) {
            int identification = header.type() << 12 | (header.secondary() ? 1 << 11 : 0) | apid;
            int sequence = sequenceOfType.applyAsInt(header.type());
            long bits = (long) identification << 32 | (long) header.flags() << 30 | (long) sequence << 16;
            if (((bits ^ bitsAndMask[0]) & bitsAndMask[1]) >>> 16 == 0) {
                agreeing.add(header);
            }
        }
        if (agreeing.isEmpty()) {
            throw new IllegalArgumentException(
                    "the fields of the primary header must give version 0 and the line's 'apid' and 'sequence'");
        }
        return agreeing;
    }

    private static void readHeader(StructLayout struct, long start, Map<?, ?> fields, long[] bitsAndMask) {
        for (Member member : struct.members()) {
            Object value = fields.get(member.name());
            long bit = start + member.position().bits();
            if (value == null || !member.position().isFixed() || bit >= HEADER_BITS || member.isArray()) {
                continue;
            }
            if (member.storage() instanceof Storage.Nested nested && value instanceof Map<?, ?> inner) {
                readHeader(nested.struct(), bit, inner, bitsAndMask);
            } else if (member.storage() instanceof Storage.Numeric number) {
                int width = number.type().bits();
                long end = number instanceof Storage.Part part && struct.word() != null
                        ? start + struct.word().type().bits() - part.shift()
                        : bit + width;
                if (end <= HEADER_BITS && !number.type().isReal()) {
                    Range range = number.type().range();
                    long mask = ((1L << width) - 1) << (HEADER_BITS - end);
                    long raw = JsonTree.integer(value, member::name, range.low(), range.high());
                    bitsAndMask[0] |= (raw << (HEADER_BITS - end)) & mask;
                    bitsAndMask[1] |= mask;
                }
            }
        }
    }
}
