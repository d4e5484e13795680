package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry in a list of fields. */
public sealed interface Item {
    Place place();

    /** Returns where the ICD says that it starts, if that is given. */
    default @Nullable StatedPosition stated() {
        return null;
    }

    /** An item that has a value. */
    sealed interface Valued extends Item, Named {
        /** Returns the size of each dimension; none for a single value. */
        List<Text> counts();

        @Nullable
        Text condition();

        Calibration calibration();

        Notes notes();
    }

    /** A field that takes bits. */
    record Field(
            Place place,
            String name,
            FieldType type,
            List<Text> counts,
            @Nullable Text condition,
            @Nullable ByteOrder endian,
            @Nullable StatedPosition stated,
            @Nullable Verification verification,
            Calibration calibration,
            Notes notes,
            ArrayEnd arrayEnd)
            implements Valued {
        public Field(
                Place place,
                String name,
                FieldType type,
                List<Text> counts,
                @Nullable Text condition,
                @Nullable ByteOrder endian,
                @Nullable StatedPosition stated,
                @Nullable Verification verification,
                Calibration calibration,
                Notes notes) {
            this(
                    place,
                    name,
                    type,
                    counts,
                    condition,
                    endian,
                    stated,
                    verification,
                    calibration,
                    notes,
                    ArrayEnd.PACKET);
        }
    }

    /** What ends an array that has {@code count: rest}: a size in bytes, a delimiter, or else the packet. */
    record ArrayEnd(@Nullable Text size, @Nullable BigInteger until) {
        public static final ArrayEnd PACKET = new ArrayEnd(null, null);
    }

    /** Some bits of a word, numbered as its struct says. */
    record Part(
            Place place,
            String name,
            Range bits,
            NumberType type,
            @Nullable Verification verification,
            Calibration calibration,
            Notes notes)
            implements Valued {
        @Override
        public List<Text> counts() {
            return List.of();
        }

        @Override
        public @Nullable Text condition() {
            return null;
        }
    }

    /** A field computed from others, which takes no bits. An array that states a type holds integers of it. */
    record Derived(
            Place place,
            String name,
            Text value,
            List<Text> counts,
            @Nullable Text condition,
            Calibration calibration,
            Notes notes,
            @Nullable NumberType type)
            implements Valued {
        public Derived(
                Place place,
                String name,
                Text value,
                List<Text> counts,
                @Nullable Text condition,
                Calibration calibration,
                Notes notes) {
            this(place, name, value, counts, condition, calibration, notes, null);
        }
    }

    /** Bits that mean nothing. */
    record Spare(
            Place place,
            Text bits,
            @Nullable Text condition,
            @Nullable StatedPosition stated) implements Item {}

    /** Spare bits up to the next multiple of so many, counted from the start of the struct or packet. */
    record Align(Place place, int bits) implements Item {}

    /** A jump, either way, to a bit of the struct or packet. */
    record Seek(Place place, Text bit) implements Item {}

    /** A struct's fields, put here with no level of nesting. */
    record Splice(
            Place place,
            Text struct,
            @Nullable Text condition,
            @Nullable ByteOrder endian,
            @Nullable StatedPosition stated)
            implements Item {}

    /** One of several fields, picked by a value. */
    record Choice(
            Place place,
            Text selector,
            List<Case> cases,
            @Nullable StatedPosition stated) implements Item {}

    /** A case of a choice: its key is a number, a range, a label or {@code else}. */
    record Case(Text key, Field field) {
        public static final String ELSE = "else";
    }

    /** A condition that a good packet meets. */
    record Requirement(Place place, Text condition, String doc) implements Item {}
}
