package io.apidae.schema.layout;

import io.apidae.schema.model.Conversion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose names are resolved and whose types agree. Integer arithmetic never overflows: where it could,
 * the term is real. A term may be missing, as when it reads a field that the packet lacks; see {@link Terms}.
 */
public sealed interface Term {
    Type type();

    /** The types of values. Only bit operators, division and comparison take an {@code UINT64} as it is. */
    enum Type {
        BOOL,
        INT,
        UINT64,
        REAL
    }

    /** An integer literal. The label that it was written as, if any, is only for showing it. */
    record Whole(long value, Type type, String label) implements Term {
        public Whole(long value, Type type) {
            this(value, type, "");
        }

        public Whole(long value) {
            this(value, Type.INT);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Whole whole && value == whole.value && type == whole.type;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }
    }

    /** A real literal. */
    record Real(double value) implements Term {
        @Override
        public Type type() {
            return Type.REAL;
        }
    }

    /** A literal truth. */
    record Flag(boolean value) implements Term {
        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    /** The bits from the start of the struct to a position in it. Only a move has one. */
    record Offset(Position position) implements Term {
        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** The bits that end an array, as they are sent. */
    record Delimiter(long pattern, int bits) {}

    /** As a count or size: whatever is left of so many bytes, ahead of a delimiter, or else of the packet. */
    record Rest(@Nullable Term bytes, @Nullable Delimiter until) implements Term {
        public Rest() {
            this(null, null);
        }

        public boolean isToTheEnd() {
            return bytes == null && until == null;
        }

        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** The raw value of the field being converted. */
    record OwnRaw(Type type) implements Term {}

    /** An element's position: in the field's own array, or else in the nearest array of structs around it. */
    record Index(boolean own) implements Term {
        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** A field of the primary header. */
    record Header(HeaderField field) implements Term {
        @Override
        public Type type() {
            return field == HeaderField.SECONDARY_HEADER ? Type.BOOL : Type.INT;
        }
    }

    /** A setting's value. */
    record Setting(String name, Type type) implements Term {}

    /**
     * Something about a field.
     *
     * @param latest the packet type whose latest good packet holds the field, or null for this packet
     * @param key which of them, if the type has a key
     * @param age how old that packet may be, if that is limited
     * @param up how many structs to leave before following the path
     */
    record Field(
            @Nullable String latest,
            List<Term> key,
            @Nullable Age age,
            int up,
            List<Hop> path,
            Aspect aspect,
            Type type)
            implements Term {
        /** Returns another question about the same field. */
        public Field asking(Aspect other, Type otherType) {
            return new Field(latest, key, age, up, path, other, otherType);
        }
    }

    /**
     * The seconds by which a remembered packet may be older, or later, than the one that reads it. A packet's time is
     * the first of its listed fields that it has.
     */
    record Age(Term most, Term lead, List<Field> rememberedTime, List<Field> readerTime) {
        /** In place of seconds: no packet of its APID may have been lost since, so that it is of the reader's cycle. */
        public static final Age SAME_CYCLE = new Age(new Whole(0), new Whole(0), List.of(), List.of());
    }

    /** One step of a path; {@code inRange} says that the indices are known to lie within the array. */
    record Hop(String name, List<Term> indices, boolean optional, boolean inRange) {}

    /** What is asked of a field. */
    enum Aspect {
        VALUE,
        RAW,
        COUNT,
        PRESENCE
    }

    /** Whether a string or a run of bytes is present, and holds just these bytes: one for each character. */
    record Matches(Field field, String bytes) implements Term {
        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    /** A prefix operator: {@code -}, {@code !} or {@code ~}. */
    record Unary(String operator, Term operand, Type type) implements Term {}

    /** An infix operator. */
    record Binary(String operator, Term left, Term right, Type type) implements Term {}

    /** One of two values. */
    record Choose(Term condition, Term then, Term otherwise, Type type) implements Term {}

    /** A function. */
    record Call(Builtin function, List<Term> arguments, Type type) implements Term {}

    /** A table's value at x. */
    record Lookup(Term x, Conversion.Table table) implements Term {
        @Override
        public Type type() {
            return Type.REAL;
        }
    }
}
