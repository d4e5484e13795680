package io.apidae.schema.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a number is encoded, and in how many bits. */
public record NumberType(Kind kind, int bits) {
    private static final Pattern NAME = Pattern.compile("([a-z]+)([1-9][0-9]?)");

    /** The encodings, each with the prefix of its types' names. */
    public enum Kind {
        UNSIGNED("u"),
        SIGNED("i"),
        FLOAT("f"),
        BOOL("bool"),
        MIL_1750A("mil"),
        BCD("bcd"),
        UNPACKED_BCD("ubcd"),
        SIGN_MAGNITUDE("sm"),
        ONES_COMPLEMENT("oc");

        private final String prefix;

        Kind(String prefix) {
            this.prefix = prefix;
        }

        public boolean allows(int bits) {
            return bits >= 1
                    && bits <= 64
                    && switch (this) {
                        case UNSIGNED, BOOL -> true;
                        case SIGNED, SIGN_MAGNITUDE, ONES_COMPLEMENT -> bits >= 2;
                        case FLOAT -> bits == 16 || bits == 32 || bits == 64;
                        case MIL_1750A -> bits == 32 || bits == 48;
                        case BCD -> bits % 4 == 0;
                        case UNPACKED_BCD -> bits % 8 == 0;
                    };
        }
    }

    public static NumberType unsigned(int bits) {
        return new NumberType(Kind.UNSIGNED, bits);
    }

    /** Reads a name such as {@code u12}, {@code f32} or {@code bool}, in any letter case. */
    public static Optional<NumberType> parse(String name) {
        Matcher parts = NAME.matcher(name.equalsIgnoreCase("bool") ? "bool1" : name.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int bits = Integer.parseInt(parts.group(2));
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.prefix.equals(parts.group(1)) && kind.allows(bits))
                .findFirst()
                .map(kind -> new NumberType(kind, bits));
    }

    public boolean isReal() {
        return kind == Kind.FLOAT || kind == Kind.MIL_1750A;
    }

    public boolean isUnsigned64() {
        return bits == 64 && (kind == Kind.UNSIGNED || kind == Kind.BOOL);
    }

    /** Returns the values of an integer type. */
    public Range range() {
        BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
        BigInteger largest = half.subtract(BigInteger.ONE);
        return switch (kind) {
            case SIGNED -> new Range(half.negate(), largest);
            case SIGN_MAGNITUDE, ONES_COMPLEMENT -> new Range(largest.negate(), largest);
            case BCD, UNPACKED_BCD ->
                new Range(
                        BigInteger.ZERO, BigInteger.TEN.pow(bits / digitBits()).subtract(BigInteger.ONE));
            case UNSIGNED, BOOL, FLOAT, MIL_1750A -> new Range(BigInteger.ZERO, half.add(largest));
        };
    }

    /** Returns the bits in a decimal digit, or 0 if this is no decimal type. */
    public int digitBits() {
        return switch (kind) {
            case BCD -> 4;
            case UNPACKED_BCD -> 8;
            case UNSIGNED, SIGNED, FLOAT, BOOL, MIL_1750A, SIGN_MAGNITUDE, ONES_COMPLEMENT -> 0;
        };
    }

    @Override
    public String toString() {
        return kind == Kind.BOOL && bits == 1 ? "bool" : kind.prefix + bits;
    }
}
