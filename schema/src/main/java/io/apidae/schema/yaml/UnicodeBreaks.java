package io.apidae.schema.yaml;

import io.apidae.schema.source.Caps;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses U+0085, U+2028 and U+2029 as text, as YAML 1.2 does. SnakeYAML follows 1.1, in which they end a line. */
final class UnicodeBreaks implements Parser {
    private static final String BREAKS = "\u0085\u2028\u2029";

    private final String standIns;
    private final Parser parser;

    private UnicodeBreaks(String text, LoaderOptions options) {
        String upper = text.toUpperCase(Locale.ROOT);
        // Characters for private use that the file has neither as they are nor as escapes.
        int[] unused = IntStream.range(0xF8C0, 0xF900)
                .filter(c -> text.indexOf(c) < 0
                        && !upper.contains(Integer.toHexString(c).toUpperCase(Locale.ROOT)))
                .limit(BREAKS.length())
                .toArray();
        standIns = new String(unused, 0, unused.length);
        parser = new ParserImpl(new StreamReader(swap(text, BREAKS, standIns)), options);
    }

    /** Returns the root of a text that holds such characters, or null if it has none or is no YAML even so. */
    static @Nullable Node compose(String text, LoaderOptions options) {
        if (text.length() > Caps.YAML_NODES || BREAKS.chars().allMatch(c -> text.indexOf(c) < 0)) {
            return null;
        }
        try {
            return new Composer(new UnicodeBreaks(text, options), new Resolver(), options).getSingleNode();
        } catch (YAMLException e) {
            return null;
        }
    }

    private static String swap(String text, String from, String to) {
        String swapped = text;
        for (int i = 0; i < Math.min(from.length(), to.length()); i++) {
            swapped = swapped.replace(from.charAt(i), to.charAt(i));
        }
        return swapped;
    }

    @Override
    public boolean checkEvent(Event.ID choice) {
        return parser.checkEvent(choice);
    }

    @Override
    public Event peekEvent() {
        return parser.peekEvent();
    }

    @Override
    public Event getEvent() {
        Event event = parser.getEvent();
        return event instanceof ScalarEvent scalar
                ? new ScalarEvent(
                        scalar.getAnchor(),
                        scalar.getTag(),
                        scalar.getImplicit(),
                        swap(scalar.getValue(), standIns, BREAKS),
                        scalar.getStartMark(),
                        scalar.getEndMark(),
                        scalar.getScalarStyle())
                : event;
    }
}
