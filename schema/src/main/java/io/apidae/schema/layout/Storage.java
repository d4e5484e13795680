package io.apidae.schema.layout;

import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.TimeCode;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a member's raw value is got from the packet. */
public sealed interface Storage {
    /** Returns the type of what is stored, before any conversion. */
    ValueType valueType();

    /** Storage of a number in a type of the descriptor. */
    sealed interface Numeric extends Storage {
        NumberType type();

        @Override
        default ValueType valueType() {
            return ValueType.of(type());
        }
    }

    /** A number in bits of its own. */
    record Scalar(NumberType type, ByteOrder order, Packing packing) implements Numeric {
        public Scalar(NumberType type, ByteOrder order) {
            this(type, order, Packing.PLAIN);
        }
    }

    /** A number in some bits of its struct's word, above the lowest {@code shift}. */
    record Part(NumberType type, int shift) implements Numeric {}

    /** Samples of CCSDS 121.0-B in {@code size} bytes. */
    record Rice(NumberType type, Term size, CodecDef.Rice codec) implements Numeric {}

    /**
     * Samples in zones of differing width, in {@code size} bytes; each of the codec's tables has its condition.
     *
     * @param repeated for each table, the samples and then the width of each zone, where expressions give them
     */
    record Zones(NumberType type, Term size, CodecDef.Zones codec, List<Term> conditions, List<List<Term>> repeated)
            implements Numeric {}

    /** A struct. */
    record Nested(StructLayout struct) implements Storage {
        @Override
        public ValueType valueType() {
            return ValueType.of(ValueType.Kind.STRUCT);
        }
    }

    /** Bytes or text in {@code size} units of {@code unitBits}; with no size, the text delimits itself. */
    record Run(@Nullable Term size, int unitBits, @Nullable TextForm text, ByteOrder order) implements Storage {
        @Override
        public ValueType valueType() {
            return ValueType.of(text == null ? ValueType.Kind.BYTES : ValueType.Kind.TEXT);
        }
    }

    /** A time code. */
    record Time(TimeCode code, ByteOrder order, Extension extension) implements Storage {
        @Override
        public ValueType valueType() {
            return ValueType.of(ValueType.Kind.TIME);
        }
    }

    /** What a decoder does where the top bit of a P-field announces a second byte (CCSDS 301.0-B, 3.2.2). */
    enum Extension {
        /** Nothing: there is no P-field, or its value is stated. */
        NONE,
        /** Reads the byte, so that the time varies in size. */
        READ,
        /** Rejects the packet, whose layout has no room for the byte. */
        REJECT,
        /** Gives an invalid time, as it must in a record header, which is never rejected. */
        INVALIDATE
    }

    /** A value computed from others. An array that has a type is computed whole, and is absent if any element is. */
    record Computed(Term value, @Nullable NumberType type) implements Storage {
        @Override
        public ValueType valueType() {
            return type == null ? ValueType.of(value.type()) : ValueType.of(type);
        }
    }
}
