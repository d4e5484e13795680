package io.apidae.schema.layout;

import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.NumberType;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked mission. Struct layouts that are equal are the same object.
 *
 * @param routes for each set of APIDs, the packets to try, in order
 * @param recordHeader what precedes each packet on the links that have records
 */
public record MissionLayout(
        String name,
        String doc,
        List<Setting> settings,
        List<PacketLayout> packets,
        List<Route> routes,
        List<LinkDef> links,
        @Nullable StructLayout recordHeader) {

    /** APIDs that share one list of candidate packets. With none, these are the packets that have no primary header. */
    public record Route(List<Integer> apids, List<PacketLayout> candidates) {
        /** Returns the candidates that a telecommand may be: those that ask about the type, or that no telemetry reaches. */
        public List<PacketLayout> telecommands() {
            if (apids.isEmpty()) {
                return List.of();
            }
            long reached = candidates.stream()
                    .takeWhile(packet -> !packet.takesAllTelemetry())
                    .count();
            return IntStream.range(0, candidates.size())
                    .filter(i -> i > reached || candidates.get(i).readsPacketType())
                    .mapToObj(candidates::get)
                    .toList();
        }
    }

    /** A setting; with no type, it is an epoch. Its initial value is a plain decimal, a flag, a label or an epoch. */
    public record Setting(
            String name,
            @Nullable NumberType type,
            @Nullable EnumDef labels,
            String initial,
            String doc,
            boolean followsSpacecraft) {}
}
