package io.apidae.formats.json;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.batch.RowBatch;
import io.apidae.runtime.Status;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a batch in turn, each as a line. */
final class JsonRows {
    private static final List<String> ENVELOPE = List.of(
            "apid", "sequence", "record", "fields", "spacecraft", "channel", "replay", "map", "unconfirmed", "limits");
    private static final byte[] OK = ("\"status\":\"" + Status.OK.label() + "\",").getBytes(StandardCharsets.US_ASCII);

    private final byte[] opening;
    private final List<JsonColumn> all = new ArrayList<>();
    private final JsonColumn apid;
    private final JsonColumn sequence;
    private final @Nullable JsonColumn recordHeader;
    private final JsonColumn fields;
    private final JsonColumn spacecraft;
    private final JsonColumn channel;
    private final JsonColumn replay;
    private final JsonColumn map;
    private final JsonColumn unconfirmed;
    private final @Nullable JsonColumn limits;

    /** The name, status, reason and data of rejections, or nothing for packets. */
    private final List<JsonColumn> rejection;

    JsonRows(RowBatch batch) {
        opening = ("{\"packet\":" + JsonColumn.quote(batch.layout().name()) + ",").getBytes(StandardCharsets.UTF_8);
        apid = part(batch, "apid");
        sequence = part(batch, "sequence");
        recordHeader = batch.envelope(ENVELOPE.indexOf("record")) == null ? null : part(batch, "record");
        fields = part(batch, "fields");
        spacecraft = part(batch, "spacecraft");
        channel = part(batch, "channel");
        replay = part(batch, "replay");
        map = part(batch, "map");
        unconfirmed = part(batch, "unconfirmed");
        limits = batch.envelope(ENVELOPE.indexOf("limits")) == null ? null : part(batch, "limits");
        rejection = batch.layout().isRejection() ? fields.children() : List.of();
    }

    private JsonColumn part(RowBatch batch, String key) {
        JsonColumn column = new JsonColumn(Objects.requireNonNull(batch.envelope(ENVELOPE.indexOf(key))), key);
        all.add(column);
        return column;
    }

    void rewind() {
        all.forEach(JsonColumn::rewind);
    }

    void writeNext(OutputBuffer out) {
        if (rejection.isEmpty()) {
            out.put(opening);
        } else {
            out.put('{');
            rejection.get(0).writeMemberOrNull(out);
        }
        apid.writeMemberOrNull(out);
        sequence.writeMemberOrNull(out);
        if (rejection.isEmpty()) {
            out.put(OK);
            fields.writeMember(out);
        }
        for (int i = 1; i < rejection.size(); i++) {
            rejection.get(i).writeMember(out);
        }
        if (recordHeader != null) {
            recordHeader.writeMember(out);
        }
        spacecraft.writeMember(out);
        channel.writeMember(out);
        replay.writeMemberIfSet(out);
        map.writeMember(out);
        unconfirmed.writeMemberIfSet(out);
        if (limits != null) {
            limits.writeMember(out);
        }
        JsonColumn.end('}', out);
        out.put('\n');
    }
}
