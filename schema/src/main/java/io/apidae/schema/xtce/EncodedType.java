package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.Node;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a value of some type is stored and what it means.
 *
 * @param bits its whole size, or {@link #VARIES}
 * @param members for an aggregate, its parts by name
 */
record EncodedType(
        FieldType type,
        List<Text> counts,
        @Nullable ByteOrder endian,
        Calibration calibration,
        long bits,
        Map<String, Part> members) {
    static final long VARIES = -1;

    /** A member, and its bit within its aggregate or {@link #VARIES}. */
    record Part(long bit, EncodedType shape) {}

    static EncodedType of(FieldType type, @Nullable ByteOrder endian, Calibration calibration, long bits) {
        return new EncodedType(type, List.of(), endian, calibration, bits, Map.of());
    }

    static long sum(long first, long second) {
        return first == VARIES || second == VARIES ? VARIES : first + second;
    }

    /** Returns an array of such values. */
    EncodedType times(DynamicValue count, Node source) {
        if (count.isFixed() && count.fixed() < 0) {
            throw source.refuse("gives the count " + count.text());
        }
        long total = bits == VARIES || !count.isFixed() ? VARIES : Math.min(bits * count.fixed(), Integer.MAX_VALUE);
        List<Text> all =
                Stream.concat(Stream.of(count.at(source)), counts.stream()).toList();
        return new EncodedType(type, all, endian, calibration, total, Map.of());
    }

    Item.Field field(Place place, String name, @Nullable Text condition, String doc) {
        return new Item.Field(
                place, name, type, counts, condition, endian, null, null, calibration, new Notes(doc, ""));
    }
}
