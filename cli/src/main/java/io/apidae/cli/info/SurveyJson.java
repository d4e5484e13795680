package io.apidae.cli.info;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.apidae.cli.summary.JsonSummary;
import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Result;
import io.apidae.reader.detect.InferredLink;
import io.apidae.reader.input.ProductHeader;
import io.apidae.runtime.link.Statistics;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** A survey as one JSON object. Counts have the names that they have in the summary of {@code decode}. */
public final class SurveyJson {
    private SurveyJson() {}

    /** Returns the survey, with a line end. */
    public static String of(Survey survey) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("input", Objects.toString(survey.kind, null));
            strings(json, "wrappings", survey.wrappings);
            json.writeNumberField("prefix", Objects.requireNonNullElse(survey.framing.prefix(), 0));
            json.writeNumberField("suffix", Objects.requireNonNullElse(survey.framing.suffix(), 0));
            json.writeNumberField("align", Objects.requireNonNullElse(survey.framing.align(), 1));
            json.writeStringField("mission", survey.mission);
            json.writeStringField("evidence", survey.evidence);
            json.writeStringField("link", survey.link);
            InferredLink inferred = survey.inferred;
            json.writeStringField(
                    "links_yaml", inferred == null || inferred.yaml().isEmpty() ? null : inferred.yaml());
            if (inferred != null && inferred.coding() != null) {
                json.writeNumberField("cadu_size", inferred.coding().caduSize());
            }
            span(json, survey.inventory.span);
            json.writeNumberField("bytes_read", survey.bytes);
            if (survey.result != null) {
                totals(json, survey.result);
                channels(json, survey.result);
                apids(json, survey.result.counts(), survey.inventory);
            }
            products(json, survey.products);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void totals(JsonGenerator json, Result result) throws IOException {
        Statistics counts = result.counts();
        json.writeNumberField("bytes_skipped", counts.bytesSkipped());
        json.writeBooleanField("input_damaged", result.inputDamaged());
        json.writeNumberField(
                "frame_size", result.kind().isFramed() ? result.link().frameSize() : 0);
        JsonSummary.totals(json, counts);
    }

    private static void channels(JsonGenerator json, Result result) throws IOException {
        json.writeArrayFieldStart("channels");
        for (Statistics.Channel channel : result.counts().channels()) {
            json.writeStartObject();
            JsonSummary.identify(json, channel, result);
            json.writeNumberField("frames", channel.frames());
            json.writeNumberField("frames_missing", channel.framesMissing());
            json.writeNumberField("frames_idle", channel.framesIdle());
            json.writeNumberField("bytes_in_frames", channel.bytes());
            json.writeNumberField("packets", channel.packets());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void apids(JsonGenerator json, Statistics counts, PacketInventory inventory) throws IOException {
        json.writeArrayFieldStart("apids");
        for (Statistics.Apid apid : counts.apids()) {
            PacketInventory.Entry entry = inventory.of(apid.apid());
            json.writeStartObject();
            JsonSummary.apid(json, apid);
            strings(json, "names", entry.names);
            json.writeNumberField("packets", apid.packets());
            json.writeNumberField("packets_missing", apid.packetsMissing());
            json.writeNumberField("gaps", entry.gaps.count());
            json.writeNumberField("packets_rejected", apid.packetsRejected());
            json.writeNumberField("packets_unmatched", apid.packetsUnmatched());
            json.writeNumberField("least_size", entry.least);
            json.writeNumberField("most_size", entry.most);
            json.writeNumberField("bytes_in_packets", apid.bytes());
            span(json, entry.span);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void products(JsonGenerator json, List<Products.Product> products) throws IOException {
        json.writeArrayFieldStart("products");
        for (Products.Product product : products) {
            json.writeStartObject();
            json.writeStringField("name", product.name());
            json.writeArrayFieldStart("header");
            for (ProductHeader.Field field : product.fields()) {
                json.writeStartObject();
                json.writeStringField("part", field.part());
                json.writeStringField("name", field.name());
                json.writeStringField("text", field.text());
                json.writeEndObject();
            }
            json.writeEndArray();
            strings(json, "disagreements", product.disagreements());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void span(JsonGenerator json, TimeSpan span) throws IOException {
        json.writeStringField("first_time", span.first());
        json.writeStringField("last_time", span.last());
    }

    private static void strings(JsonGenerator json, String key, Collection<String> texts) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
