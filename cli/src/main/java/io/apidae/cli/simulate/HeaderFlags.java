package io.apidae.cli.simulate;

import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.PacketDef;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The flags of a primary header, which neither a descriptor nor JSON Lines state. */
record HeaderFlags(int type, boolean secondary, int flags) {
    private static final List<Integer> FLAGS =
            List.of(PrimaryHeader.UNSEGMENTED, PrimaryHeader.CONTINUATION, PrimaryHeader.FIRST, PrimaryHeader.LAST);

    /**
     * Returns the headers worth trying, likeliest first: telemetry that stands alone, with a secondary header if it
     * has a time. A flag is varied only if something reads it.
     */
    static List<HeaderFlags> choices(MissionLayout mission, PacketLayout packet) {
        Set<HeaderField> read = fieldsRead(mission, packet);
        boolean timed = hasTime(packet.body());
        List<HeaderFlags> choices = new ArrayList<>();
        for (int type : read.contains(HeaderField.PACKET_TYPE) ? List.of(0, 1) : List.of(0)) {
            for (int flags : read.contains(HeaderField.SEQUENCE_FLAGS) ? FLAGS : FLAGS.subList(0, 1)) {
                choices.add(new HeaderFlags(type, timed, flags));
                if (read.contains(HeaderField.SECONDARY_HEADER)) {
                    choices.add(new HeaderFlags(type, !timed, flags));
                }
            }
        }
        return choices;
    }

    /** Returns the header fields that may decide what a packet holds, or whether it is taken for this type. */
    static Set<HeaderField> fieldsRead(MissionLayout mission, PacketLayout packet) {
        Set<HeaderField> read = EnumSet.noneOf(HeaderField.class);
        Consumer<Term> note = whole -> Terms.walk(whole, term -> {
            if (term instanceof Term.Header header) {
                read.add(header.field());
            }
        });
        new StructScope(packet.body(), null)
                .walk((step, scope) -> Terms.of(step).forEach(note));
        for (MissionLayout.Route route : mission.routes()) {
            if (route.candidates().stream().anyMatch(rival -> rival.name().equals(packet.name()))) {
                for (PacketLayout rival : route.candidates()) {
                    if (rival.when() != null) {
                        note.accept(rival.when().whole());
                    }
                }
            }
        }
        if (packet.definition().header() == PacketDef.Header.OWN) {
            read.addAll(EnumSet.complementOf(EnumSet.of(HeaderField.SEQUENCE)));
        }
        return read;
    }

    private static boolean hasTime(StructLayout struct) {
        return struct.members().stream()
                .anyMatch(member -> member.reading().epoch() != null
                        || (member.storage() instanceof Storage.Nested nested && hasTime(nested.struct())));
    }

    PacketWriter applyTo(PacketWriter writer) {
        return writer.packetType(type).hasSecondaryHeader(secondary).sequenceFlags(flags);
    }
}
