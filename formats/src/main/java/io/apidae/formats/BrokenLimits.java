package io.apidae.formats;

import io.apidae.formats.limits.LimitCheck;
import io.apidae.runtime.Column;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A handler that counts the values which lie outside their fields' limits. It allocates nothing per packet. */
public final class BrokenLimits implements PacketHandler {
    /**
     * How many values of one field were outside each limit.
     *
     * @param field its path, without subscripts
     */
    public record Count(String packet, String field, long warnings, long alarms, long invalid) {}

    private static final class Tally {
        final String packet;
        long warnings;
        long alarms;
        long invalid;

        Tally(String packet) {
            this.packet = packet;
        }
    }

    private final Mission mission;
    private final Map<String, Column> packets = new HashMap<>();
    private final Map<String, LimitCheck> checks = new HashMap<>();
    private final Map<LimitCheck.Field, Tally> tallies = new LinkedHashMap<>();

    /** Makes one for a mission's packets. */
    public BrokenLimits(Mission mission) {
        this.mission = mission;
    }

    @Override
    public void onPacket(Packet packet) {
        LimitCheck check = checks.get(packet.packetName());
        if (check == null) {
            if (packets.isEmpty()) {
                mission.columns(false).forEach(each -> packets.put(each.name(), each));
            }
            check = new LimitCheck(Objects.requireNonNull(packets.get(packet.packetName())));
            checks.put(packet.packetName(), check);
        }
        List<LimitCheck.Field> broken = check.brokenIn(packet);
        for (int i = 0; i < broken.size(); i++) {
            LimitCheck.Field field = broken.get(i);
            Tally tally = tallies.get(field);
            if (tally == null) {
                tally = new Tally(packet.packetName());
                tallies.put(field, tally);
            }
            tally.warnings += field.warnings;
            tally.alarms += field.alarms;
            tally.invalid += field.invalid;
        }
    }

    /** Returns the fields that have broken a limit so far, in the order in which they first did. */
    public List<Count> counts() {
        List<Count> counts = new ArrayList<>();
        tallies.forEach((field, tally) ->
                counts.add(new Count(tally.packet, field.path, tally.warnings, tally.alarms, tally.invalid)));
        return counts;
    }
}
