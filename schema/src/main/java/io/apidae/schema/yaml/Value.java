package io.apidae.schema.yaml;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Typography;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A YAML node read as one kind of thing. Where it is of another kind, that is reported and a stand-in returned. */
final class Value {
    private final Node node;
    private final String role;
    private final String file;
    private final Diagnostics diagnostics;

    /** A key and its value. */
    record Entry(Value key, Value value) {}

    Value(Node node, String role, String file, Diagnostics diagnostics) {
        this.node = node;
        this.role = role;
        this.file = file;
        this.diagnostics = diagnostics;
    }

    Place place() {
        return YamlDocument.placeOf(file, node.getStartMark());
    }

    void error(String message) {
        diagnostics.error(place(), message);
    }

    void warning(String message) {
        diagnostics.warning(place(), message);
    }

    boolean isFaulty() {
        return diagnostics.hasErrorAt(place());
    }

    /** Reports a fault, unless this value has one already. */
    void errorOnce(String message) {
        if (!isFaulty()) {
            error(message);
        }
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isBlank() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    /** Returns a scalar's text exactly as written. */
    String verbatim() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        mismatch("a single value");
        return "";
    }

    String text() {
        return verbatim().strip();
    }

    /** Returns the name of something that is being defined. */
    String name() {
        warnOfCurlyQuotes();
        return nonEmpty();
    }

    /** Warns of quotes that YAML does not take for quotes, so that they have become part of the text. */
    void warnOfCurlyQuotes() {
        if (node instanceof ScalarNode scalar && scalar.isPlain() && Typography.isQuoted(scalar.getValue())) {
            warning("the quotes around " + scalar.getValue() + " become part of it"
                    + Typography.hint(scalar.getValue()));
        }
    }

    private String nonEmpty() {
        String text = text();
        if (text.isEmpty() && node instanceof ScalarNode) {
            error(role + " has no value");
        } else if (text.length() > Caps.NAME_CHARACTERS) {
            error("the name is longer than the limit of " + Caps.NAME_CHARACTERS + " characters");
        }
        return text;
    }

    Text reference() {
        return new Text(place(), nonEmpty());
    }

    Text expression() {
        if (node instanceof ScalarNode scalar && node.getTag().isSecondary()) {
            error("YAML takes a leading '!' for a tag; put the expression in quotes");
            return new Text(place(), scalar.getValue());
        }
        if (isBlank()) {
            error(role + " has no value");
        }
        boolean quoted = node instanceof ScalarNode scalar && !scalar.isPlain();
        return new Text(place().plusColumns(quoted ? 1 : 0), text());
    }

    Optional<BigInteger> integer() {
        return parsed(Numerals::integer, "an integer");
    }

    Optional<Range> range() {
        return parsed(Numerals::range, "an integer or a range such as 2..7");
    }

    double real() {
        return parsed(Numerals::real, text().contains(",") ? "a number with a decimal point" : "a number")
                .orElse(0.0);
    }

    /** Returns an integer within bounds, or else the lower bound. */
    int integer(int lowest, int highest) {
        return parsed(
                        text -> Numerals.integer(text)
                                .filter(value -> Range.of(lowest, highest).contains(Range.of(value))),
                        "an integer from " + lowest + " to " + highest)
                .map(BigInteger::intValue)
                .orElse(lowest);
    }

    boolean flag() {
        return Set.of("true", "yes", "on").contains(word("true or false", "false", "true", "no", "yes", "off", "on"));
    }

    /** Returns one of some lower-case words, or else the first. */
    String oneOf(String... words) {
        return word(String.join(" or ", words), words);
    }

    /** The same, with what is wanted in other words. */
    String oneOf(String wanted, List<String> words) {
        return word(wanted, words.toArray(String[]::new));
    }

    ByteOrder byteOrder() {
        return oneOf("big", "little").equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private String word(String wanted, String... words) {
        return parsed(text -> Optional.of(text.toLowerCase(Locale.ROOT)).filter(List.of(words)::contains), wanted)
                .orElse(words[0]);
    }

    private <T> Optional<T> parsed(Function<String, Optional<T>> parser, String wanted) {
        Optional<T> value = node instanceof ScalarNode ? parser.apply(text()) : Optional.empty();
        if (value.isEmpty()) {
            mismatch(wanted);
        }
        return value;
    }

    List<Value> list() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(element -> child(element, "an entry of " + role))
                    .toList();
        }
        if (!isBlank()) {
            mismatch("a list");
        }
        return List.of();
    }

    /** Returns the entries of a list, or a single value as a list of one. */
    List<Value> oneOrMore() {
        return isList() ? list() : List.of(this);
    }

    /** Returns a map's entries. One written as {@code key:value}, which YAML takes for a key alone, is reported and parted. */
    List<Entry> entries() {
        return entriesAsWritten().stream().map(this::parted).toList();
    }

    private Entry parted(Entry entry) {
        if (!(entry.key.node instanceof ScalarNode joined) || !joined.isPlain() || !entry.value.isBlank()) {
            return entry;
        }
        String[] parts = joined.getValue().split(":", 2);
        if (parts.length == 1) {
            return entry;
        }
        entry.key.error("put a space after the colon in '" + joined.getValue() + "'");
        return new Entry(
                child(scalarAt(joined, parts[0]), entry.key.role),
                child(scalarAt(joined, parts[1]), "'" + parts[0] + "'"));
    }

    private static Node scalarAt(ScalarNode place, String text) {
        return new ScalarNode(place.getTag(), text, place.getStartMark(), place.getEndMark(), place.getScalarStyle());
    }

    /** Returns a map's entries, followed by those that YAML's merge key brings and the map does not override. */
    List<Entry> entriesAsWritten() {
        if (!(node instanceof MappingNode mapping)) {
            if (!isBlank()) {
                mismatch("a map of keys to values");
            }
            return List.of();
        }
        List<Entry> own = new ArrayList<>();
        List<Entry> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Value key = child(tuple.getKeyNode(), "a key of " + role);
            Value value = child(tuple.getValueNode(), "'" + key.text() + "'");
            if (key.text().equals("<<")) {
                value.oneOrMore().forEach(source -> merged.addAll(source.entries()));
            } else {
                own.add(new Entry(key, value));
            }
        }
        if (!merged.isEmpty()) {
            Set<String> taken =
                    own.stream().map(entry -> entry.key.text()).collect(Collectors.toCollection(HashSet::new));
            merged.stream().filter(entry -> taken.add(entry.key.text())).forEach(own::add);
        }
        return own;
    }

    Keys keys() {
        return new Keys(this);
    }

    private Value child(Node child, String childRole) {
        return new Value(child, childRole, file, diagnostics);
    }

    private void mismatch(String wanted) {
        String found = isMap() ? "a map" : "a list";
        if (node instanceof ScalarNode scalar) {
            found = scalar.getValue().isEmpty() ? "empty" : "'" + scalar.getValue() + "'";
        }
        String mend = node instanceof ScalarNode && wanted.startsWith("a map") && found.matches("'\\w+:\\S.*")
                ? "; put a space after the colon"
                : Typography.hint(found);
        errorOnce(role + " must be " + wanted + ", not " + found + mend);
    }
}
