package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares derived fields with arithmetic in {@link BigInteger}, and in {@code double} for reals. */
class RandomExpressionTest {
    private static final List<String> INPUTS = List.of("u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64");
    private static final int FIELDS = 400;

    /** An integer expression. Its magnitude is below 2^bits, and its value is empty where it is missing. */
    private record Whole(String text, int bits, Function<List<BigInteger>, Optional<BigInteger>> value) {}

    private record Case(String text, Function<List<BigInteger>, Optional<String>> value) {}

    @ParameterizedTest
    @MethodSource("io.apidae.generator.RandomLayoutTest#seeds")
    void derivedFieldsAgreeWithExactArithmetic(long seed) {
        Random random = new Random(seed);
        StringBuilder yaml = new StringBuilder("packets:\n  P:\n    apid: 1\n    fields:\n");
        INPUTS.forEach(type -> yaml.append("      - {name: v" + type + ", type: " + type + "}\n"));
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < FIELDS; i++) {
            cases.add(anyCase(random));
            yaml.append("      - {name: e" + i + ", value: \"" + cases.get(i).text() + "\"}\n");
        }
        Compiled compiled = Compiled.of(yaml.toString());
        for (int trial = 0; trial < 100; trial++) {
            StringBuilder hex = new StringBuilder();
            List<BigInteger> inputs = new ArrayList<>();
            for (String type : INPUTS) {
                int width = Integer.parseInt(type.substring(1));
                long top = 1L << (width - 1);
                long[] choices = {0, 1, -1, top, top - 1, random.nextLong(), random.nextLong()};
                BigInteger bits =
                        NaiveReader.cut(BigInteger.valueOf(choices[random.nextInt(choices.length)]), 0, width);
                hex.append(bits.setBit(width).toString(16).substring(1));
                inputs.add((BigInteger) NaiveReader.interpret(type.substring(0, 1), width, bits));
            }
            Map<String, String> actual = new HashMap<>();
            for (String value : Values.of(compiled.wrap("P", Compiled.packet(1, hex.toString())))) {
                actual.put(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
            }
            for (int i = 0; i < FIELDS; i++) {
                assertThat(Optional.ofNullable(actual.get("e" + i)))
                        .as("%s with %s", cases.get(i).text(), inputs)
                        .isEqualTo(cases.get(i).value().apply(inputs));
            }
        }
    }

    private static Case anyCase(Random random) {
        Whole a = random.nextInt(3) == 0 ? wide(random) : whole(random, 3);
        Whole b = random.nextInt(3) == 0 ? wide(random) : whole(random, 2);
        return switch (random.nextInt(6)) {
            case 0 -> pair(a, "<", b, (x, y) -> x.compareTo(y) < 0, Optional.empty());
            case 1 -> pair(a, "==", b, BigInteger::equals, Optional.empty());
            case 2 -> pair(a, "/", divisor(b), (x, y) -> x.doubleValue() / y.doubleValue(), Optional.of("NaN"));
            case 3 -> pair(a, "* 0.1 -", b, (x, y) -> x.doubleValue() * 0.1 - y.doubleValue(), Optional.of("NaN"));
            default -> new Case(a.text(), in -> a.value().apply(in).map(String::valueOf));
        };
    }

    /** A divisor that can only be zero, such as {@code vu8 >> 9}, is refused when the descriptor is loaded. */
    private static Whole divisor(Whole wanted) {
        List<BigInteger> largest = INPUTS.stream()
                .map(type -> Integer.parseInt(type.substring(1)) - (type.startsWith("i") ? 1 : 0))
                .map(bits -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE))
                .toList();
        return wanted.value().apply(largest).filter(y -> y.signum() != 0).isPresent() ? wanted : input(0);
    }

    private static Case pair(
            Whole a,
            String operator,
            Whole b,
            BiFunction<BigInteger, BigInteger, Object> result,
            Optional<String> missing) {
        return new Case(
                a.text() + " " + operator + " " + b.text(),
                in -> a.value()
                        .apply(in)
                        .flatMap(x ->
                                b.value().apply(in).map(y -> result.apply(x, y).toString()))
                        .or(() -> missing));
    }

    /** Operations on all 64 bits whose results stay integers. */
    private static Whole wide(Random random) {
        Whole unsigned = input(6);
        Whole natural = input(2 * random.nextInt(4));
        return switch (random.nextInt(7)) {
            case 0 -> unsigned;
            case 1 -> input(7);
            case 2 -> binary(unsigned, "^", natural, 64, BigInteger::xor);
            case 3 -> binary(input(6 + random.nextInt(2)), ">>", input(0), 64, (x, y) -> x.shiftRight(y.intValue()));
            case 4 -> binary(input(4), "*", input(4), 64, BigInteger::multiply);
            default -> division(unsigned, natural, random.nextBoolean());
        };
    }

    private static Whole input(int index) {
        String type = INPUTS.get(index);
        return new Whole("v" + type, Integer.parseInt(type.substring(1)), in -> Optional.of(in.get(index)));
    }

    private static Whole literal(long value) {
        BigInteger exact = BigInteger.valueOf(value);
        return new Whole("(" + value + ")", exact.abs().bitLength(), in -> Optional.of(exact));
    }

    private static Whole whole(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? literal(random.nextLong() >> (30 + random.nextInt(33)))
                    : input(random.nextInt(6));
        }
        Whole a = whole(random, depth - 1);
        Whole b = whole(random, random.nextInt(depth));
        int wider = Math.max(a.bits(), b.bits()) + 1;
        int distance = random.nextInt(36);
        Whole result = switch (random.nextInt(14)) {
            case 0 -> binary(a, "+", b, wider, BigInteger::add);
            case 1 -> binary(a, "-", b, wider, BigInteger::subtract);
            case 2 -> binary(a, "*", b, a.bits() + b.bits(), BigInteger::multiply);
            case 3 -> binary(a, "&", b, wider, BigInteger::and);
            case 4 -> binary(a, "|", b, wider, BigInteger::or);
            case 5 -> binary(a, "^", b, wider, BigInteger::xor);
            case 6 -> binary(a, "<<", literal(distance), a.bits() + distance, (x, y) -> x.shiftLeft(distance));
            case 7 -> binary(a, ">>", literal(distance), a.bits(), (x, y) -> x.shiftRight(distance));
            case 8 -> division(a, input(random.nextInt(6)), random.nextBoolean());
            case 9 -> unary("-", a, BigInteger::negate);
            case 10 -> unary("~", a, BigInteger::not);
            case 11 -> unary("abs", a, BigInteger::abs);
            case 12 -> unary("min", binary(a, ",", b, wider, BigInteger::min), x -> x);
            default ->
                new Whole(
                        "(vi8 < 0 ? " + a.text() + " : " + b.text() + ")",
                        wider,
                        in -> (in.get(1).signum() < 0 ? a : b).value().apply(in));
        };
        return result.bits() <= 62 ? result : a;
    }

    private static Whole unary(String operator, Whole a, UnaryOperator<BigInteger> result) {
        return new Whole(
                "(" + operator + (a.text().startsWith("(") ? a.text() : "(" + a.text() + ")") + ")",
                a.bits() + 1,
                in -> a.value().apply(in).map(result));
    }

    private static Whole division(Whole a, Whole b, boolean quotient) {
        Whole divisor = new Whole(b.text(), b.bits(), in -> b.value().apply(in).filter(y -> y.signum() != 0));
        return binary(a, quotient ? "//" : "%", divisor, Math.max(a.bits(), b.bits()) + 1, (x, y) -> {
            BigInteger floor = new BigDecimal(x)
                    .divide(new BigDecimal(y), 0, RoundingMode.FLOOR)
                    .toBigInteger();
            return quotient ? floor : x.subtract(floor.multiply(y));
        });
    }

    private static Whole binary(Whole a, String operator, Whole b, int bits, BinaryOperator<BigInteger> result) {
        return new Whole(
                "(" + a.text() + " " + operator + " " + b.text() + ")",
                bits,
                in -> a.value().apply(in).flatMap(x -> b.value().apply(in).map(y -> result.apply(x, y))));
    }
}
