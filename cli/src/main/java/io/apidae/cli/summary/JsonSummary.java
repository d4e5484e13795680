package io.apidae.cli.summary;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.apidae.formats.BrokenLimits;
import io.apidae.reader.decode.Count;
import io.apidae.reader.decode.Result;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;

/** The whole summary, for {@code --summary}. */
public final class JsonSummary {
    private JsonSummary() {}

    /** Returns the summary as one JSON object, in UTF-8. */
    public static byte[] of(Result result, List<BrokenLimits.Count> limits) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("mission", result.mission());
            json.writeStringField("link", result.link().name());
            json.writeStringField("input", result.kind().toString());
            json.writeBooleanField("input_damaged", result.inputDamaged());
            totals(json, result.counts());
            byteAccount(json, result.counts());
            channels(json, result);
            apids(json, result.counts());
            limits(json, limits);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes the counts of frames and packets into an open object. */
    public static void totals(JsonGenerator json, Statistics counts) throws IOException {
        write(json, counts, Count.FRAMES, Count.LOCK_LOSSES);
        if (!Double.isNaN(counts.meanSymbolErrorRate())) {
            json.writeNumberField("symbol_error_rate", counts.meanSymbolErrorRate());
        }
        write(json, counts, Count.PACKETS, Count.RESTARTS);
        json.writeArrayFieldStart("warnings");
        for (String warning : counts.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, Statistics counts, Count first, Count last) throws IOException {
        for (Count count : EnumSet.range(first, last)) {
            json.writeNumberField(count.toString(), count.in(counts));
        }
    }

    private static void byteAccount(JsonGenerator json, Statistics counts) throws IOException {
        write(json, counts, Count.BYTES_READ, Count.TRAILING_BYTES);
        json.writeArrayFieldStart("skipped");
        for (Statistics.Range range : counts.skippedRanges()) {
            json.writeStartObject();
            json.writeNumberField("offset", range.offset());
            json.writeNumberField("length", range.length());
            json.writeEndObject();
        }
        json.writeEndArray();
        long[] unconfirmed =
                counts.unconfirmedOffsets().stream().mapToLong(Long::longValue).toArray();
        json.writeFieldName("unconfirmed");
        json.writeArray(unconfirmed, 0, unconfirmed.length);
    }

    private static void channels(JsonGenerator json, Result result) throws IOException {
        json.writeArrayFieldStart("channels");
        for (Statistics.Channel channel : result.counts().channels()) {
            json.writeStartObject();
            identify(json, channel, result);
            if (channel.firstFrameCount() >= 0) {
                json.writeNumberField("first_frame_count", channel.firstFrameCount());
                json.writeNumberField("last_frame_count", channel.lastFrameCount());
            }
            json.writeNumberField("frames", channel.frames());
            json.writeNumberField("frames_missing", channel.framesMissing());
            json.writeNumberField("frames_repeated", channel.framesRepeated());
            json.writeNumberField("frames_late", channel.framesLate());
            json.writeNumberField("frames_idle", channel.framesIdle());
            json.writeNumberField("symbols_corrected", channel.symbolsCorrected());
            json.writeNumberField("packets", channel.packets());
            json.writeNumberField("packets_incomplete", channel.packetsIncomplete());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes which channel this is into an open object. */
    public static void identify(JsonGenerator json, Statistics.Channel channel, Result result) throws IOException {
        json.writeNumberField("spacecraft", channel.spacecraft());
        json.writeNumberField("channel", channel.id());
        json.writeBooleanField("replay", channel.isReplay());
        json.writeStringField("name", result.link().channels().get(channel.id()));
    }

    private static void apids(JsonGenerator json, Statistics counts) throws IOException {
        json.writeArrayFieldStart("apids");
        for (Statistics.Apid apid : counts.apids()) {
            json.writeStartObject();
            apid(json, apid);
            json.writeNumberField("packets", apid.packets());
            json.writeNumberField("packets_missing", apid.packetsMissing());
            json.writeNumberField("packets_repeated", apid.packetsRepeated());
            json.writeNumberField("packets_late", apid.packetsLate());
            json.writeNumberField("restarts", apid.restarts());
            json.writeNumberField("packets_rejected", apid.packetsRejected());
            json.writeNumberField("packets_unmatched", apid.packetsUnmatched());
            json.writeNumberField("bytes_in_packets", apid.bytes());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void limits(JsonGenerator json, List<BrokenLimits.Count> fields) throws IOException {
        json.writeArrayFieldStart("limits");
        for (BrokenLimits.Count field : fields) {
            json.writeStartObject();
            json.writeStringField("packet", field.packet());
            json.writeStringField("field", field.field());
            json.writeNumberField("warning", field.warnings());
            json.writeNumberField("alarm", field.alarms());
            json.writeNumberField("invalid", field.invalid());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the APID, which is null for the packets that have no primary header. */
    public static void apid(JsonGenerator json, Statistics.Apid counts) throws IOException {
        if (counts.apid() == PrimaryHeader.ABSENT) {
            json.writeNullField("apid");
        } else {
            json.writeNumberField("apid", counts.apid());
        }
    }
}
