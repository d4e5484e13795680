package io.apidae.schema.yaml;

import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.SourceText;
import io.apidae.schema.source.Typography;
import java.io.StringReader;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/** Composes YAML into nodes, which keep their places and their scalars' text, within the limits on size. */
final class YamlDocument {
    private static final long IN_PROGRESS = -1;
    private static final Pattern JOINED_KEY = Pattern.compile("[ -]*+[A-Za-z_]\\w*+:\\S");
    private static final Pattern CURLY_VALUE = Pattern.compile(": [\\u2018\\u201C\\u201E]");

    private final IdentityHashMap<Node, Long> anchoredSizes = new IdentityHashMap<>();

    private YamlDocument() {}

    static Optional<Value> compose(String file, String text, Diagnostics diagnostics) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Caps.FILE_BYTES);
        options.setNestingDepthLimit(Caps.YAML_DEPTH);
        options.setMaxAliasesForCollections(Caps.YAML_ALIASES);
        if (!hasShortLines(file, text, diagnostics)) {
            return Optional.empty();
        }
        try {
            Node root = root(text, options);
            if (root != null) {
                new YamlDocument().expandedSize(root);
                return Optional.of(new Value(root, "the descriptor", file, diagnostics));
            }
            diagnostics.error(new Place(file, 1, 1), "the file is empty; a descriptor starts with 'apidae: 1'");
        } catch (MarkedYAMLException e) {
            if (String.valueOf(e.getProblem()).contains("(TAB)")
                    && !spaced(text).equals(text)) {
                return compose(file, spaced(text), diagnostics);
            }
            Mark mark = e.getProblemMark();
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : ", " + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1);
            diagnostics.error(
                    mark == null ? Place.of(file) : placeOf(file, mark),
                    "not valid YAML: " + e.getProblem() + context + hint(e, text));
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            diagnostics.error(
                    SourceText.endOf(file, before),
                    String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()));
        } catch (YAMLException e) {
            diagnostics.error(Place.of(file), "past a limit on YAML: " + e.getMessage());
        }
        return Optional.empty();
    }

    /** A file that is valid with its rare line ends taken as such is read so. */
    private static @Nullable Node root(String text, LoaderOptions options) {
        try {
            countNodes(text, options);
            return new Yaml(options).compose(new StringReader(text));
        } catch (MarkedYAMLException e) {
            return Optional.ofNullable(UnicodeBreaks.compose(text, options)).orElseThrow(() -> e);
        }
    }

    /** YAML allows tabs between values and on empty lines, but SnakeYAML does not. Tabs that indent stay wrong. */
    private static String spaced(String text) {
        return text.lines()
                .map(line -> {
                    int indent = line.isBlank()
                            ? 0
                            : line.length() - line.stripLeading().length();
                    return line.substring(0, indent) + line.substring(indent).replace('\t', ' ') + "\n";
                })
                .collect(Collectors.joining());
    }

    /** The scanner's time grows with the square of a line's length. */
    private static boolean hasShortLines(String file, String text, Diagnostics diagnostics) {
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
                start = at + 1;
            } else if (at - start == Caps.YAML_LINE_CHARACTERS) {
                diagnostics.error(
                        SourceText.endOf(file, text.substring(0, start)),
                        "the line is longer than the limit of " + Caps.YAML_LINE_CHARACTERS + " characters");
                return false;
            }
        }
        return true;
    }

    /** Refuses a large file for its nodes before they have filled the memory. */
    private static void countNodes(String text, LoaderOptions options) {
        if (text.length() <= Caps.YAML_NODES) {
            return;
        }
        int nodes = 0;
        int depth = 0;
        for (Event event : new Yaml(options).parse(new StringReader(text))) {
            if (event instanceof NodeEvent && ++nodes > Caps.YAML_NODES) {
                throw new YAMLException("the file has over " + Caps.YAML_NODES + " nodes");
            }
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (depth > Caps.YAML_DEPTH + 1) {
                return; // Composing refuses this, in its own words.
            }
        }
    }

    private static String hint(MarkedYAMLException fault, String text) {
        Mark mark = fault.getContextMark() != null ? fault.getContextMark() : fault.getProblemMark();
        // A key that lacks its space shows only on the line after it.
        int line = mark == null ? 0 : mark.getLine();
        List<String> lines = text.lines()
                .skip(Math.max(0, line - 1))
                .limit(line == 0 ? 1 : 2)
                .toList();
        if (lines.stream().anyMatch(each -> JOINED_KEY.matcher(each).lookingAt())) {
            return "; put a space after each key's colon";
        }
        Matcher quote = CURLY_VALUE.matcher(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
        if (quote.find()) {
            return Typography.hint(quote.group());
        }
        return "while parsing a flow mapping".equals(fault.getContext())
                ? "; close each { }, and inside one, quote text that holds ':', '?' or brackets"
                : "";
    }

    static Place placeOf(String file, Mark mark) {
        return new Place(file, mark.getLine() + 1, mark.getColumn() + 1);
    }

    /** Counts nodes as a reader would meet them, with each alias written out. */
    private long expandedSize(Node node) {
        Long known = anchoredSizes.get(node);
        if (known != null && known == IN_PROGRESS) {
            throw new YAMLException("the anchor '" + node.getAnchor() + "' holds an alias of itself");
        }
        if (known != null) {
            return known;
        }
        if (node.getAnchor() != null) {
            anchoredSizes.put(node, IN_PROGRESS);
        }
        long size = 1;
        if (node instanceof SequenceNode sequence) {
            for (Node element : sequence.getValue()) {
                size += expandedSize(element);
            }
        } else if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                size += expandedSize(entry.getKeyNode()) + expandedSize(entry.getValueNode());
            }
        }
        if (size > Caps.YAML_NODES) {
            throw new YAMLException("with its aliases written out, the file has over " + Caps.YAML_NODES + " nodes");
        }
        anchoredSizes.replace(node, size);
        return size;
    }
}
