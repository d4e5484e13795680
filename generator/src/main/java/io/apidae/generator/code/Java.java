package io.apidae.generator.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.apidae.runtime.bits.Encodings;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.ValueType;
import io.apidae.schema.model.NumberType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Java expression, with its type and how tightly it binds, so that casts and brackets appear only where needed. */
public record Java(CodeBlock code, Kind kind, int precedence) {
    public static final int TERNARY = 0;
    public static final int UNARY = 11;
    public static final int PRIMARY = 12;

    private static final List<List<String>> OPERATORS = List.of(
            List.of("?"),
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("<<", ">>", ">>>"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    /** The primitive types, with a {@code long} whose top bit is no sign. */
    public enum Kind {
        BOOLEAN,
        INT,
        LONG,
        UNSIGNED_LONG,
        FLOAT,
        DOUBLE;

        public static Kind of(Term.Type type) {
            return of(ValueType.of(type));
        }

        /** Returns the narrowest type that holds a number type's raw values. */
        public static Kind of(NumberType type) {
            return of(ValueType.of(type));
        }

        /** Returns the type of a value that is {@linkplain #isPrimitive primitive}. */
        public static Kind of(ValueType type) {
            return Objects.requireNonNull(orNull(type));
        }

        public static boolean isPrimitive(ValueType type) {
            return orNull(type) != null;
        }

        private static @Nullable Kind orNull(ValueType type) {
            return switch (type.kind()) {
                case BOOL -> BOOLEAN;
                case SIGNED -> type.bits() <= Integer.SIZE ? INT : LONG;
                case UNSIGNED -> type.bits() < Integer.SIZE ? INT : type.bits() < Long.SIZE ? LONG : UNSIGNED_LONG;
                case FLOAT -> FLOAT;
                case DOUBLE -> DOUBLE;
                case STRUCT, LABEL, TEXT, BYTES, TIME -> null;
            };
        }

        public static Kind ofSetting(NumberType type) {
            if (type.kind() == NumberType.Kind.BOOL) {
                return BOOLEAN;
            }
            return type.isReal() ? DOUBLE : of(type);
        }

        public TypeName typeName() {
            return switch (this) {
                case BOOLEAN -> TypeName.BOOLEAN;
                case INT -> TypeName.INT;
                case LONG, UNSIGNED_LONG -> TypeName.LONG;
                case FLOAT -> TypeName.FLOAT;
                case DOUBLE -> TypeName.DOUBLE;
            };
        }
    }

    /** Makes a name, a literal or a call. */
    public static Java of(Kind kind, String format, Object... arguments) {
        Object[] plain = Arrays.stream(arguments)
                .map(each -> each instanceof Java java ? java.code : each)
                .toArray();
        return new Java(CodeBlock.of(format, plain), kind, PRIMARY);
    }

    public static Java literal(long value) {
        boolean small = value == (int) value;
        return new Java(
                CodeBlock.of(small ? "$L" : "$LL", Long.toString(value)),
                small ? Kind.INT : Kind.LONG,
                value < 0 ? UNARY : PRIMARY);
    }

    public static Java hex(long value) {
        boolean small = value >= 0 && value <= Integer.MAX_VALUE;
        return of(
                small ? Kind.INT : Kind.LONG,
                small ? "0x$L" : "0x$LL",
                Long.toHexString(value).toUpperCase(Locale.ROOT));
    }

    public static Java literal(double value) {
        if (Double.isFinite(value)) {
            return new Java(CodeBlock.of("$L", Literals.decimal(value)), Kind.DOUBLE, UNARY);
        }
        String infinity = value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
        return of(Kind.DOUBLE, "$T.$L", Double.class, Double.isNaN(value) ? "NaN" : infinity);
    }

    public Java infix(String operator, Java right, Kind result) {
        int level = IntStream.range(0, OPERATORS.size())
                .filter(i -> OPERATORS.get(i).contains(operator))
                .findFirst()
                .orElseThrow();
        return new Java(
                CodeBlock.of("$L $L $L", bracketed(level), operator, right.bracketed(level + 1)), result, level);
    }

    public Java prefix(String operator) {
        return new Java(CodeBlock.of("$L$L", operator, bracketed(PRIMARY)), kind, UNARY);
    }

    public Java choose(Java then, Java otherwise, Kind result) {
        return new Java(
                CodeBlock.of("$L ? $L : $L", bracketed(TERNARY + 1), then.bracketed(TERNARY + 1), otherwise.code),
                result,
                TERNARY);
    }

    /** Joins two conditions, either of which may be absent. */
    public static @Nullable Java and(@Nullable Java first, @Nullable Java second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return second.onlyIf(first);
    }

    /** Returns this condition behind a guard, if there is one. */
    public Java onlyIf(@Nullable Java guard) {
        return guard == null ? this : guard.infix("&&", this, Kind.BOOLEAN);
    }

    /** Returns this as exactly that type. */
    public Java as(Kind target) {
        if (kind == Kind.UNSIGNED_LONG && target == Kind.DOUBLE) {
            return of(target, "$T.unsignedToDouble($L)", Encodings.class, code);
        }
        if (kind.typeName().equals(target.typeName())) {
            return new Java(code, target, precedence);
        }
        return new Java(CodeBlock.of("($T) $L", target.typeName(), bracketed(UNARY)), target, UNARY);
    }

    /** Returns this as Java will widen it to a double unaided. */
    public Java widening() {
        return kind == Kind.UNSIGNED_LONG ? as(Kind.DOUBLE) : this;
    }

    private CodeBlock bracketed(int least) {
        return precedence >= least ? code : CodeBlock.of("($L)", code);
    }
}
