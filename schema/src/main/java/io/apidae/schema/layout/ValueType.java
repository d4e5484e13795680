package io.apidae.schema.layout;

import io.apidae.schema.model.NumberType;

/**
 * The type of a field's value, or of each element's. Accessors, visitors and tables all follow it.
 *
 * @param bits what an integer's range takes; otherwise 0
 */
public record ValueType(Kind kind, int bits) {
    /** What a value is. */
    public enum Kind {
        STRUCT,
        BOOL,
        SIGNED,
        UNSIGNED,
        FLOAT,
        DOUBLE,
        LABEL,
        TEXT,
        BYTES,
        TIME
    }

    static ValueType of(Kind kind) {
        return new ValueType(kind, 0);
    }

    /** Returns the type of a number's raw values. */
    public static ValueType of(NumberType type) {
        return switch (type.kind()) {
            case FLOAT -> of(type.bits() <= Float.SIZE ? Kind.FLOAT : Kind.DOUBLE);
            case MIL_1750A -> of(Kind.DOUBLE);
            case SIGNED, SIGN_MAGNITUDE, ONES_COMPLEMENT -> new ValueType(Kind.SIGNED, type.bits());
            case UNSIGNED, BOOL, BCD, UNPACKED_BCD ->
                new ValueType(Kind.UNSIGNED, type.range().high().bitLength());
        };
    }

    public static ValueType of(Term.Type type) {
        return switch (type) {
            case BOOL -> of(Kind.BOOL);
            case INT -> new ValueType(Kind.SIGNED, Long.SIZE);
            case UINT64 -> new ValueType(Kind.UNSIGNED, Long.SIZE);
            case REAL -> of(Kind.DOUBLE);
        };
    }
}
