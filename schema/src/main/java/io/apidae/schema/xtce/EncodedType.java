package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.Verification;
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
 * @param pair if not null, this is the first of two fields that make up the value
 */
record EncodedType(
        FieldType type,
        List<Text> counts,
        @Nullable ByteOrder endian,
        Calibration calibration,
        long bits,
        Map<String, Part> members,
        @Nullable Pair pair) {
    static final long VARIES = -1;

    /** A member, and its bit within its aggregate or {@link #VARIES}. */
    record Part(long bit, EncodedType shape) {}

    /**
     * A value that takes two fields: what is stored, under its name with a suffix, and one that is worked out from that.
     */
    record Pair(String suffix, Second second) {}

    /** Makes the field that bears the value's own name, given an expression for the first. */
    interface Second {
        Item make(Place place, String name, String first, @Nullable Text condition, Notes notes);
    }

    static EncodedType of(FieldType type, @Nullable ByteOrder endian, Calibration calibration, long bits) {
        return new EncodedType(type, List.of(), endian, calibration, bits, Map.of(), null);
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
        return new EncodedType(type, all, endian, calibration, total, Map.of(), null);
    }

    /** Returns an array of as many as the packet has room for. */
    EncodedType toTheEnd(Node source) {
        return new EncodedType(
                type, List.of(new Text(source.place(), Text.REST)), endian, calibration, VARIES, Map.of(), null);
    }

    /** Returns this as the first of a pair, which together take so many bits. */
    EncodedType paired(String suffix, long allBits, Second second) {
        return new EncodedType(type, counts, endian, calibration, allBits, members, new Pair(suffix, second));
    }

    /** Returns this where it starts at a bit. Inside a byte, a little-endian number fills it from the low end. */
    EncodedType at(long bit) {
        if (!(type instanceof FieldType.Numeric numeric) || endian == null) {
            return this;
        }
        boolean isInside = bit != VARIES && bit % Byte.SIZE != 0;
        return new EncodedType(
                isInside ? new FieldType.Numeric(numeric.number(), Packing.LSB_FIRST) : type,
                counts,
                isInside || numeric.number().bits() == Byte.SIZE ? null : endian,
                calibration,
                bits,
                members,
                pair);
    }

    /** Returns whether an array can have it for an element only within a struct. */
    boolean needsStruct() {
        return pair != null || (bits == VARIES && counts.isEmpty() && !(type instanceof FieldType.Struct));
    }

    List<Item> items(Place place, String name, @Nullable Text condition, @Nullable Verification check, String doc) {
        Notes notes = new Notes(doc, "");
        if (pair == null) {
            return List.of(
                    new Item.Field(place, name, type, counts, condition, endian, null, check, calibration, notes));
        }
        String first = name + pair.suffix;
        return List.of(
                new Item.Field(place, first, type, counts, condition, endian, null, null, calibration, Notes.NONE),
                pair.second.make(place, name, XtceLiterals.name(first), condition, notes));
    }
}
