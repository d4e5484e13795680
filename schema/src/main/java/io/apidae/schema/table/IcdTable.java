package io.apidae.schema.table;

import io.apidae.schema.source.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An ICD's table of one concrete packet.
 *
 * @param packet the packet type's name, and where it was given
 * @param size the whole packet in bytes
 * @param apid the APID, if stated
 */
public record IcdTable(
        Place place,
        Sheet.Cell packet,
        String source,
        int size,
        @Nullable Integer apid,
        int sequenceFlags,
        boolean secondaryHeader,
        List<Setting> settings,
        List<Row> rows) {

    /** A setting that holds for the whole table. */
    public record Setting(Place place, String name, String value) {}
}
