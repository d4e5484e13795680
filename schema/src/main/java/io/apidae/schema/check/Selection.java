package io.apidae.schema.check;

import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.StructDef;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The packets that a {@code when} accepts, as boxes: ranges of the integers at fixed bits. Comparisons of such integers
 * with constants are followed exactly. Anything else is not followed, and then dispatch takes the first that matches.
 */
final class Selection {
    private static final int MAX_BOXES = 64;
    private static final String APID = key(HeaderField.APID.bit(), HeaderField.APID.type(), ByteOrder.BIG_ENDIAN);
    private static final Map<String, String> NEGATED =
            Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");
    private static final Map<String, String> MIRRORED = Map.of("<", ">", ">", "<", "<=", ">=", ">=", "<=");

    private final FieldScope scope;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Map<String, Range>> boxes;

    /** An integer in the packet; a setting has no bits. */
    private record Variable(String key, long bit, int width, Range values) {
        boolean sharesBitsWith(Variable other) {
            return !key.equals(other.key) && bit < other.bit + other.width && other.bit < bit + width;
        }
    }

    private final @Nullable Term when;

    Selection(PacketLayout packet, FieldScope scope) {
        this.scope = scope;
        this.when = packet.when() == null ? null : packet.when().whole();
        this.boxes = when == null ? List.of(Map.of()) : boxes(when, true);
    }

    /** Returns ranges outside which no box lies. */
    Map<String, Range> needs() {
        return boxes.size() == 1 ? boxes.get(0) : Map.of();
    }

    boolean surelyOverlaps(Selection other, List<Integer> apids) {
        if (boxes.isEmpty() && other.boxes.isEmpty()) {
            return variables.equals(other.variables)
                    && !(when instanceof Term.Flag)
                    && Objects.equals(when, other.when);
        }
        for (Map<String, Range> mine : boxes) {
            for (Map<String, Range> theirs : other.boxes) {
                Map<String, Range> both = intersect(mine, theirs);
                if (both != null && admits(both.get(APID), apids) && isIndependentOf(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean admits(@Nullable Range wanted, List<Integer> apids) {
        return wanted == null
                || apids.isEmpty()
                || apids.stream().anyMatch(apid -> wanted.contains(Range.of(apid, apid)));
    }

    private boolean isIndependentOf(Selection other) {
        return variables.stream().noneMatch(mine -> other.variables.stream().anyMatch(mine::sharesBitsWith));
    }

    /** Returns boxes in which the term surely has the given truth; there may be more such packets. */
    private List<Map<String, Range>> boxes(Term term, boolean truth) {
        if (term instanceof Term.Flag flag) {
            return flag.value() == truth ? List.of(Map.of()) : List.of();
        }
        if (term instanceof Term.Unary not) {
            return boxes(not.operand(), !truth);
        }
        if (!(term instanceof Term.Binary binary)) {
            return compare(term, truth ? "!=" : "==", BigInteger.ZERO);
        }
        String operator = binary.operator();
        if (operator.equals("&&") || operator.equals("||")) {
            List<Map<String, Range>> left = boxes(binary.left(), truth);
            List<Map<String, Range>> right = boxes(binary.right(), truth);
            Stream<Map<String, Range>> joined = operator.equals("||") == truth
                    ? Stream.concat(left.stream(), right.stream())
                    : left.stream().flatMap(a -> right.stream().flatMap(b -> Stream.ofNullable(intersect(a, b))));
            return joined.limit(MAX_BOXES).toList();
        }
        String effective = truth ? operator : NEGATED.getOrDefault(operator, operator);
        if (binary.right() instanceof Term.Whole constant) {
            return compare(binary.left(), effective, valueOf(constant));
        }
        return binary.left() instanceof Term.Whole constant
                ? compare(binary.right(), MIRRORED.getOrDefault(effective, effective), valueOf(constant))
                : List.of();
    }

    private List<Map<String, Range>> compare(Term subject, String operator, BigInteger constant) {
        Variable variable = variable(subject);
        if (variable == null) {
            return List.of();
        }
        variables.add(variable);
        Range all = variable.values;
        List<Range> wanted = new ArrayList<>();
        if (operator.contains("<") || operator.equals("!=")) {
            wanted.add(new Range(all.low(), constant.subtract(BigInteger.ONE)));
        }
        if (operator.contains(">") || operator.equals("!=")) {
            wanted.add(new Range(constant.add(BigInteger.ONE), all.high()));
        }
        if (operator.endsWith("=") && !operator.equals("!=")) {
            wanted.add(Range.of(constant));
        }
        return wanted.stream()
                .flatMap(range -> Stream.ofNullable(intersect(Map.of(variable.key, range), Map.of(variable.key, all))))
                .toList();
    }

    private @Nullable Variable variable(Term term) {
        if (term instanceof Term.Header header) {
            return stored(header.field().bit(), header.field().type(), ByteOrder.BIG_ENDIAN);
        }
        if (!(term instanceof Term.Field field)
                || field.latest() != null
                || field.type() == Term.Type.REAL
                || field.aspect() == Term.Aspect.COUNT
                || field.aspect() == Term.Aspect.PRESENCE) {
            return null;
        }
        ItemUse entry = null;
        for (Term.Hop hop : field.path()) {
            FieldScope within = entry == null ? scope : entry.nested();
            entry = within == null || !hop.indices().isEmpty() ? null : within.fields.get(hop.name());
            if (entry == null) {
                return null;
            }
        }
        if (entry != null && entry.item instanceof Item.Part part) {
            return part(entry.scope, part);
        }
        NumberType number = entry == null ? null : entry.number();
        if (entry == null || number == null || entry.fixedStart == ItemUse.NOT_FIXED) {
            return null;
        }
        Variable plain = stored(
                entry.fixedStart,
                number,
                StorageCheck.scalar(number, entry.order).order());
        return entry.type() instanceof FieldType.Numeric numeric
                        && !numeric.packing().isPlain()
                ? new Variable(plain.key + numeric.packing(), plain.bit, plain.width, plain.values)
                : plain;
    }

    /** A part of a big-endian word is the same as a field at its bits. */
    private static @Nullable Variable part(FieldScope within, Item.Part part) {
        StructDef.Word word =
                Objects.requireNonNull(Objects.requireNonNull(within.struct).word());
        long start = Objects.requireNonNull(within.owner).fixedStart;
        ByteOrder order = StorageCheck.scalar(NumberType.unsigned(word.bits()), within.order)
                .order();
        if (start == ItemUse.NOT_FIXED || !order.equals(ByteOrder.BIG_ENDIAN)) {
            return null;
        }
        int offset = word.bitZeroIsLsb()
                ? word.bits() - 1 - part.bits().high().intValue()
                : part.bits().low().intValue();
        return stored(start + offset, part.type(), order);
    }

    private static Variable stored(long bit, NumberType type, ByteOrder order) {
        return new Variable(key(bit, type, order), bit, type.bits(), type.range());
    }

    private static String key(long bit, NumberType type, ByteOrder order) {
        return type + " " + order + " at " + bit;
    }

    private static BigInteger valueOf(Term.Whole constant) {
        return constant.type() == Term.Type.UINT64
                ? new BigInteger(Long.toUnsignedString(constant.value()))
                : BigInteger.valueOf(constant.value());
    }

    private static @Nullable Map<String, Range> intersect(Map<String, Range> first, Map<String, Range> second) {
        Map<String, Range> both = new HashMap<>(first);
        second.forEach((key, range) -> both.merge(
                key, range, (a, b) -> new Range(a.low().max(b.low()), a.high().min(b.high()))));
        return both.values().stream().anyMatch(range -> range.low().compareTo(range.high()) > 0) ? null : both;
    }
}
