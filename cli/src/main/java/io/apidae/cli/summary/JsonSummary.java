package io.apidae.cli.summary;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.apidae.formats.BrokenLimits;
import io.apidae.reader.decode.Result;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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
        json.writeNumberField("frames", counts.frames());
        json.writeNumberField("frames_missing", counts.framesMissing());
        json.writeNumberField("frames_uncorrectable", counts.framesUncorrectable());
        json.writeNumberField("frames_repeated", counts.framesRepeated());
        json.writeNumberField("frames_idle", counts.framesIdle());
        json.writeNumberField("frames_foreign", counts.framesForeign());
        json.writeNumberField("symbols_corrected", counts.symbolsCorrected());
        json.writeNumberField("lock_losses", counts.lockLosses());
        if (!Double.isNaN(counts.meanSymbolErrorRate())) {
            json.writeNumberField("symbol_error_rate", counts.meanSymbolErrorRate());
        }
        json.writeNumberField("packets", counts.packets());
        json.writeNumberField("packets_missing", counts.packetsMissing());
        json.writeNumberField("packets_rejected", counts.packetsRejected());
        json.writeNumberField("packets_unmatched", counts.packetsUnmatched());
        json.writeNumberField("packets_incomplete", counts.packetsIncomplete());
        json.writeNumberField("packets_idle", counts.packetsIdle());
        json.writeNumberField("packets_repeated", counts.packetsRepeated());
        json.writeNumberField("packets_late", counts.packetsLate());
        json.writeNumberField("packets_unconfirmed", counts.packetsUnconfirmed());
        json.writeNumberField("packets_encapsulated", counts.packetsEncapsulated());
        json.writeNumberField("bytes_encapsulated", counts.bytesEncapsulated());
        json.writeNumberField("frames_late", counts.framesLate());
        json.writeNumberField("restarts", counts.restarts());
        json.writeArrayFieldStart("warnings");
        for (String warning : counts.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void byteAccount(JsonGenerator json, Statistics counts) throws IOException {
        json.writeNumberField("bytes_read", counts.bytesRead());
        json.writeNumberField("bytes_in_packets", counts.bytesInPackets());
        json.writeNumberField("bytes_idle", counts.bytesIdle());
        json.writeNumberField("bytes_overhead", counts.bytesOverhead());
        json.writeNumberField("bytes_discarded", counts.bytesDiscarded());
        json.writeNumberField("bytes_skipped", counts.bytesSkipped());
        json.writeNumberField("trailing_bytes", counts.trailingBytes());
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
