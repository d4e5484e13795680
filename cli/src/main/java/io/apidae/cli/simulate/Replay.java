package io.apidae.cli.simulate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.apidae.cli.console.CommandException;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.source.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Sends the packets that JSON Lines describe, as {@code decode --raw} writes them. */
public final class Replay {
    private static final List<String> KEYS = List.of(
            "packet",
            "apid",
            "sequence",
            "status",
            "fields",
            "reason",
            "data",
            "record",
            "spacecraft",
            "map",
            "channel",
            "replay",
            "unconfirmed");

    /** The hex of the largest message, with room for its packets' headers. */
    private static final int LONGEST_STRING = 48 << 20;

    private final SimulatedMission mission;
    private final Loopback written;
    private final Map<String, ReplayedType> types = new HashMap<>();
    private final SequenceCounts sequenceCounts = new SequenceCounts();

    public Replay(SimulatedMission mission) {
        this.mission = mission;
        this.written = new Loopback(mission.decoders());
    }

    /** Sends every line, or stops at the first that is wrong. The name is the input's, for messages. */
    public void send(InputStream in, String name, Downlink downlink) throws IOException {
        JsonFactory json = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(LONGEST_STRING)
                        .build())
                .build();
        int line = 1;
        try (JsonParser parser = json.createParser(in)) {
            while (parser.nextToken() != null) {
                line = parser.currentTokenLocation().getLineNr();
                if (!parser.isExpectedStartObjectToken()) {
                    throw new IllegalArgumentException("a line must be a JSON object");
                }
                send(JsonTree.object(JsonTree.read(parser), () -> "line"), downlink);
            }
        } catch (JsonProcessingException e) {
            int at = e.getLocation() == null ? line : e.getLocation().getLineNr();
            throw CommandException.wrongCall(name + ":" + at + ": not JSON Lines: "
                    + e.getOriginalMessage().replaceFirst("(?s) \\(start .*", ""));
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(name + ":" + line + ": " + e.getMessage());
        }
    }

    private void send(Map<String, Object> line, Downlink downlink) {
        for (String key : line.keySet()) {
            if (!KEYS.contains(key)) {
                throw new IllegalArgumentException("there is no key '" + key + "'" + Spelling.hintOrList(key, KEYS));
            }
        }
        boolean isGood = line.getOrDefault("status", Status.OK.label()).equals(Status.OK.label());
        if (line.containsKey(isGood ? "data" : "fields")) {
            throw new IllegalArgumentException("a line has 'fields' if its 'status' is ok, and 'data' if not");
        }
        boolean headerless = isGood
                ? mission.packet(JsonTree.string(required(line, "packet"), () -> "packet"))
                        .definition()
                        .isHeaderless()
                : JsonTree.NULL.equals(line.get("apid"));
        byte[] packets = isGood ? write(line, headerless) : JsonTree.hex(required(line, "data"), () -> "data");
        if (!headerless) {
            sequenceCounts.pass(wholePackets(packets));
        } else if (mission.units() == null) {
            throw new IllegalArgumentException(SimulatedMission.NEEDS_FRAMING);
        }
        Object header = line.get("record");
        downlink.send(packets, headerless, header == null ? null : JsonTree.object(header, () -> "record"));
    }

    private byte[] write(Map<String, Object> line, boolean headerless) {
        String name = JsonTree.string(required(line, "packet"), () -> "packet");
        ReplayedType type = types.computeIfAbsent(name, unused -> new ReplayedType(mission, mission.packet(name)));
        int apid = headerless
                ? PrimaryHeader.ABSENT
                : (int) JsonTree.integer(required(line, "apid"), () -> "apid", 0, PacketDef.MAX_APID);
        Object sequence = line.get("sequence");
        IntUnaryOperator count = packetType -> sequence == null || headerless
                ? sequenceCounts.next(packetType, apid)
                : (int) JsonTree.integer(sequence, () -> "sequence", 0, 0x3FFF);
        return type.write(apid, count, JsonTree.object(required(line, "fields"), () -> "fields"), written);
    }

    private static Object required(Map<String, Object> line, String key) {
        Object value = line.get(key);
        if (value == null) {
            throw new IllegalArgumentException("'" + key + "' is missing");
        }
        return value;
    }

    private static byte[] wholePackets(byte[] data) {
        int at = 0;
        while (at + PrimaryHeader.SIZE < data.length) {
            at += PrimaryHeader.packetLength(data, at);
        }
        if (at != data.length || at == 0) {
            throw new IllegalArgumentException(
                    "'data' must be whole packets, but its " + data.length + " bytes are not");
        }
        return data;
    }
}
