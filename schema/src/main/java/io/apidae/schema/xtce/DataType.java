package io.apidae.schema.xtce;

import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.ParameterType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter type with its base types.
 *
 * @param lineage the type itself, then each base in turn
 */
record DataType(List<ParameterType> lineage) {
    private static final int MAX_BASES = 100;

    static DataType of(SystemTree tree, Node from, @Nullable String reference) {
        List<ParameterType> lineage = new ArrayList<>();
        ParameterType type = tree.type(from, reference);
        while (true) {
            type.requireUnderstood();
            if (lineage.contains(type) || lineage.size() > MAX_BASES) {
                throw type.refuse("'" + type.name + "' has base types that form a cycle, or more than " + MAX_BASES);
            }
            lineage.add(type);
            if (type.baseType == null) {
                return new DataType(lineage);
            }
            type = tree.type(type, type.baseType);
        }
    }

    ParameterType node() {
        return lineage.get(0);
    }

    /** Returns whether the type is of a kind, such as {@code Enumerated}. */
    boolean is(String kind) {
        return node().tag().equals(kind + "ParameterType");
    }

    /** Returns a part from the nearest type that gives it. */
    <T> Optional<T> inherited(Function<ParameterType, @Nullable T> part) {
        return lineage.stream()
                .flatMap(type -> Stream.ofNullable(part.apply(type)))
                .findFirst();
    }

    /** Returns the nearest type that gives a list, or else this one. */
    ParameterType giving(Function<ParameterType, List<?>> list) {
        return lineage.stream()
                .filter(type -> !list.apply(type).isEmpty())
                .findFirst()
                .orElse(node());
    }

    DataEncoding encoding() {
        List<DataEncoding> encodings = encodings();
        if (encodings.size() != 1) {
            throw node().refuse("'" + node().name + "' has " + (encodings.isEmpty() ? "no" : "more than one")
                    + " data encoding");
        }
        DataEncoding encoding = encodings.get(0);
        if (encoding.bytes.isEmpty() && encoding.byteOrder == null) {
            encoding.bytes = giving(DataType::encodingsOf).bytes;
        }
        return encoding.text == null ? encoding : encoding.text;
    }

    boolean hasEncoding() {
        return !encodings().isEmpty();
    }

    boolean isCalibrated() {
        return is("AbsoluteTime")
                || is("RelativeTime")
                || encodings().stream()
                        .anyMatch(each -> each.defaultCalibrator != null || !each.contextCalibrators.isEmpty());
    }

    /** A string that is stored as a number is given as that number, and a number that is stored as text as that text. */
    boolean isNumber() {
        if (isStoredAsText()) {
            return false;
        }
        return is("String")
                ? isStoredAs("Integer") || isStoredAs("Float")
                : !is("Binary") && !is("Array") && !is("Aggregate");
    }

    boolean isStoredAsText() {
        return isStoredAs("String") || encodings().stream().anyMatch(each -> each.text != null);
    }

    /** Returns the bits of an integer in two's complement, or 0 for anything else. */
    int signedBits() {
        return isStoredAs("Integer")
                        && Objects.toString(encoding().encoding, "").matches("(?i)two.*|signed")
                ? XtceLiterals.small(encoding(), "sizeInBits", Objects.toString(encoding().sizeInBits, "8"))
                : 0;
    }

    boolean isStoredAsFloat() {
        return isStoredAs("Float") || (is("Float") && encodings().isEmpty());
    }

    boolean isStoredAsSingle() {
        return isStoredAs("Float")
                && Objects.toString(encoding().sizeInBits, "32").equals("32")
                && Objects.toString(encoding().encoding, "IEEE").startsWith("IEEE");
    }

    private boolean isStoredAs(String kind) {
        return encodings().stream().anyMatch(each -> each.tag().equals(kind + "DataEncoding"));
    }

    private List<DataEncoding> encodings() {
        return encodingsOf(giving(DataType::encodingsOf));
    }

    private static List<DataEncoding> encodingsOf(ParameterType type) {
        return type.timeEncoding == null
                ? type.encodings
                : Stream.concat(type.encodings.stream(), type.timeEncoding.encodings.stream())
                        .toList();
    }

    /** Returns what a value of a boolean type means, or null if it is no such value. */
    @Nullable
    Boolean truthOf(String value) {
        if (value.equals(inherited(type -> type.oneStringValue).orElse("True"))) {
            return true;
        }
        if (value.equals(inherited(type -> type.zeroStringValue).orElse("False"))) {
            return false;
        }
        return value.matches("(?i)true|false|1|0") ? value.matches("(?i)true|1") : null;
    }
}
