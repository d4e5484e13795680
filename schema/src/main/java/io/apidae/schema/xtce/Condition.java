package io.apidae.schema.xtce;

import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A test of a packet, kept as a tree so that its APIDs and ranges can be told. */
sealed interface Condition {
    String text();

    /** A test of which nothing is known but its text. */
    record Opaque(String text) implements Condition {}

    /** An integer against a constant, which {@code spelling} may give as a label. */
    record Test(Operand subject, String operator, BigInteger value, String spelling) implements Condition {
        @Override
        public String text() {
            return subject.text() + " " + operator + " " + spelling;
        }

        boolean holdsFor(BigInteger actual) {
            return holds(operator, actual.compareTo(value));
        }
    }

    /** Conditions of which all, or else any, must hold. */
    record Junction(boolean all, List<Condition> parts) implements Condition {
        @Override
        public String text() {
            if (parts.isEmpty()) {
                return Boolean.toString(all);
            }
            return parts.stream()
                    .map(part -> part instanceof Junction ? "(" + part.text() + ")" : part.text())
                    .collect(Collectors.joining(all ? " && " : " || "));
        }
    }

    static Condition of(boolean truth) {
        return new Junction(truth, List.of());
    }

    /** Joins conditions, leaving out repeats and constants. */
    static Condition join(boolean all, List<Condition> conditions) {
        Map<String, Condition> parts = new LinkedHashMap<>();
        for (Condition each : conditions) {
            if (each.equals(of(!all))) {
                return each;
            }
            (each instanceof Junction same && same.all == all ? same.parts : List.of(each))
                    .forEach(part -> parts.putIfAbsent(part.text(), part));
        }
        return parts.size() == 1 ? parts.values().iterator().next() : new Junction(all, List.copyOf(parts.values()));
    }

    static boolean holds(String operator, int order) {
        return switch (operator) {
            case "==" -> order == 0;
            case "!=" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            default -> order >= 0;
        };
    }

    default boolean isAlways() {
        return equals(of(true));
    }

    default boolean isNever() {
        return equals(of(false));
    }

    /** Returns the conditions that must each hold. */
    default List<Condition> conjuncts() {
        return this instanceof Junction junction && junction.all ? junction.parts : List.of(this);
    }

    /** Returns this where none of some others holds. */
    default Condition unless(List<Condition> others) {
        List<Condition> parts = new ArrayList<>(List.of(this));
        Map<String, BigInteger> facts = new HashMap<>();
        for (Condition part : conjuncts()) {
            if (part instanceof Test test && test.operator.equals("==")) {
                facts.put(test.subject.text(), test.value);
            }
        }
        others.stream()
                .map(other -> other.given(facts))
                .filter(other -> !other.isNever())
                .forEach(other -> parts.add(other.isAlways() ? of(false) : new Opaque("!(" + other.text() + ")")));
        return join(true, parts);
    }

    /** Returns what is left to test, given the values of some expressions. */
    default Condition given(Map<String, BigInteger> facts) {
        if (this instanceof Junction junction) {
            return join(
                    junction.all,
                    junction.parts.stream().map(part -> part.given(facts)).toList());
        }
        if (this instanceof Test test) {
            BigInteger known = facts.get(test.subject.text());
            return known == null ? this : of(test.holdsFor(known));
        }
        return this;
    }

    /** Returns the condition as an item takes it: null if it always holds. */
    default @Nullable Text at(Place place) {
        return isAlways() ? null : new Text(place, text());
    }
}
