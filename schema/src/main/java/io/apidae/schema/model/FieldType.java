package io.apidae.schema.model;

import org.jspecify.annotations.Nullable;

/** What a field's bits hold. */
public sealed interface FieldType {
    /** An integer, a float or a flag. */
    record Numeric(NumberType number, Packing packing) implements FieldType {
        public Numeric(NumberType number) {
            this(number, Packing.PLAIN);
        }
    }

    /** A struct by name; the name is empty where the reader has already reported the type as wrong. */
    record Struct(Text name) implements FieldType {}

    /** Raw bytes, or bits: {@code size} units of {@code unitBits} each. */
    record Bytes(Text size, int unitBits) implements FieldType {}

    /** Text in {@code size} units of {@code unitBits}, or with no size, in as many bytes as its terminator or length prefix says. */
    record Characters(@Nullable Text size, TextForm form, int unitBits) implements FieldType {
        public Characters(@Nullable Text size, TextForm form) {
            this(size, form, Byte.SIZE);
        }
    }

    /** A time code. */
    record Time(TimeCode code) implements FieldType {}

    /** Samples that a codec unpacks from {@code size} bytes. */
    record Coded(NumberType sample, Text codec, Text size) implements FieldType {}
}
