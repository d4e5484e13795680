package io.apidae.schema.xtce.xml;

import io.apidae.schema.source.Place;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/**
 * What JAXB reads: elements without prefixes, groupings or harmless parts. JAXB skips in silence what no class binds,
 * so this watches what it binds. The rest it lists or, where it may matter, marks its holders as not understood.
 */
final class ElementStream extends StreamReaderDelegate {
    static final int MAX_DEPTH = 100;
    private static final String COMMANDS = "CommandMetaData";
    private static final long DIGEST_PRIME = 0x100000001B3L;

    private final XmlText text;
    private final XtceParser findings;
    private final Deque<Open> open = new ArrayDeque<>();
    private int depth;

    /** An element that has begun and not ended. */
    private static final class Open {
        final String tag;
        final Place place;
        final boolean descriptive;
        final Set<String> children = new HashSet<>();

        @Nullable
        Node node;

        // The grouping element that its next child is in, or else its own tag.
        String list;

        @Nullable
        String twiceIn;

        long digest;

        Open(String tag, Place place, boolean descriptive) {
            this.tag = tag;
            this.list = tag;
            this.place = place;
            this.descriptive = descriptive;
        }

        void mix(long part) {
            digest = Long.rotateLeft((digest ^ part) * DIGEST_PRIME, 23);
        }

        void mix(String part) {
            part.chars().forEach(this::mix);
        }
    }

    ElementStream(XmlText text, XtceParser findings) throws XMLStreamException {
        super(text.open());
        this.text = text;
        this.findings = findings;
    }

    Unmarshaller.Listener listener() {
        return new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, @Nullable Object parent) {
                if (target instanceof Node node) {
                    Open element = open.element();
                    element.node = node;
                    node.tag = element.tag;
                    node.place = element.place;
                    if (parent instanceof Node holder) {
                        node.system = holder instanceof SpaceSystem system ? system : holder.system;
                    }
                }
            }
        };
    }

    @Override
    public int next() throws XMLStreamException {
        if (isStartElement() && !open.isEmpty()) {
            Open element = open.element();
            if (element.node == null) {
                open.pop();
                Open parent = open.element();
                unknown(
                        element.place,
                        element.tag,
                        !element.descriptive && Vocabulary.mayMatter(parent.list, element.tag));
                skipElement();
                return END_ELEMENT;
            }
            if (element.twiceIn != null) {
                notUnderstood(element.place, element.tag, "comes twice in one " + element.twiceIn);
            }
            checkAttributes(element, element.node);
        }
        while (true) {
            int event = advance();
            if (event == START_ELEMENT ? begin() : event != END_ELEMENT || end()) {
                return event;
            }
        }
    }

    private int advance() throws XMLStreamException {
        int event = super.next();
        if (event == DTD) {
            throw new XMLStreamException("a DOCTYPE with declarations is refused; XTCE needs none", getLocation());
        } else if (event == START_ELEMENT && ++depth > MAX_DEPTH) {
            throw new XMLStreamException("elements nest deeper than the limit of " + MAX_DEPTH, getLocation());
        } else if (event == END_ELEMENT) {
            depth--;
        } else if (event == CHARACTERS && !open.isEmpty() && !isWhiteSpace()) {
            open.element().mix(getText());
        }
        return event;
    }

    /** Returns whether JAXB is to see the element that starts here. */
    private boolean begin() throws XMLStreamException {
        String tag = getLocalName();
        Place place = text.startOfTag(getLocation());
        Open parent = open.peek();
        if (parent != null && parent.tag.equals(COMMANDS) && !tag.matches(".*Parameter(Type)?(Set)?")) {
            skipElement();
            return false;
        } else if (tag.equals(COMMANDS)) {
            findings.passedOver().add(tag, place);
        } else if (parent != null && tag.equals("AliasSet") && parent.tag.equals("Parameter")) {
            // Only an indirect entry reads them.
            findings.passedOver().add(tag, place);
            return false;
        }
        if (parent != null && Vocabulary.HARMLESS.contains(tag)) {
            findings.passedOver().add(tag, place);
            skipElement();
            return false;
        }
        if (parent != null && Vocabulary.GROUPING.contains(tag)) {
            for (int i = 0; i < getAttributeCount(); i++) {
                checkAttribute(place, tag, getAttributeLocalName(i), getAttributeValue(i));
            }
            parent.list = tag;
            return false;
        }
        Open element = new Open(
                tag,
                place,
                Vocabulary.DESCRIPTIVE.contains(tag) || tag.equals("Alias") || (parent != null && parent.descriptive));
        element.mix(tag);
        for (int i = 0; i < getAttributeCount(); i++) {
            element.mix(getAttributeLocalName(i) + "=" + getAttributeValue(i));
        }
        open.push(element);
        if (parent != null && !parent.children.add(tag) && !Vocabulary.mayRepeat(parent.tag, tag)) {
            element.twiceIn = parent.tag;
        }
        return true;
    }

    private boolean end() {
        if (Vocabulary.GROUPING.contains(getLocalName()) || getLocalName().equals("AliasSet")) {
            open.element().list = open.element().tag;
            return false;
        }
        Open element = open.pop();
        Objects.requireNonNull(element.node).digest = element.digest;
        if (!open.isEmpty() && !element.descriptive) {
            open.element().mix(element.digest);
        }
        return true;
    }

    private void skipElement() throws XMLStreamException {
        boolean isHeader = getLocalName().equals("Header");
        Place place = text.startOfTag(getLocation());
        for (int outer = depth - 1; depth > outer; ) {
            int event = advance();
            if (isHeader && event == CHARACTERS && getText().contains("CCDD")) {
                findings.passedOver()
                        .doubt(
                                "some versions of CCDD export signed, little-endian and text fields wrongly; this file is read as it"
                                        + " stands, so compare a few values with the flight software's",
                                place);
            } else if (event == START_ELEMENT) {
                String output = getAttributeValue(
                        null, getLocalName().equals("OutputParameterRef") ? "parameterRef" : "outputParameterRef");
                if (output != null) {
                    findings.addComputed(output);
                }
            }
        }
    }

    private void checkAttributes(Open element, Node node) {
        if (node.otherAttributes != null) {
            node.otherAttributes.entrySet().stream()
                    .sorted(Comparator.comparing(each -> each.getKey().getLocalPart()))
                    .forEach(each -> checkAttribute(
                            element.place, element.tag, each.getKey().getLocalPart(), each.getValue()));
            node.otherAttributes = null;
        }
    }

    private void checkAttribute(Place place, String tag, String attribute, String value) {
        if (!Vocabulary.isHarmless(tag, attribute)) {
            unknown(place, "attribute '" + attribute + "' of " + tag, Vocabulary.mayMatter(tag, attribute, value));
        }
    }

    private void unknown(Place place, String what, boolean mayMatter) {
        if (mayMatter) {
            notUnderstood(place, what, "is not supported");
        } else {
            findings.passedOver().add(what, place);
        }
    }

    /** Marks the open elements, out to the nearest that is refused or used as a whole. */
    private void notUnderstood(Place place, String what, String predicate) {
        // What stands outside every definition is used by none.
        if (open.element().descriptive || open.element().node instanceof SpaceSystem) {
            findings.passedOver().add(what, place);
            return;
        }
        Unsupported fault = new Unsupported(place, what + " " + predicate);
        for (Open element : open) {
            Node node = element.node;
            if (node instanceof SpaceSystem) {
                return;
            }
            if (node != null && node.fault == null) {
                node.fault = fault;
            }
            if (node instanceof Parameter
                    || node instanceof ParameterType
                    || node instanceof SequenceContainer
                    || node instanceof SequenceContainer.BaseContainer
                    || node instanceof SequenceEntry) {
                return;
            }
        }
    }

    @Override
    public String getLocalName() {
        String name = super.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    @Override
    public String getAttributeLocalName(int index) {
        String prefix = getAttributePrefix(index);
        String name = super.getAttributeLocalName(index);
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }

    /** References to a name are read without stray spaces, so the name is too. */
    @Override
    public String getAttributeValue(int index) {
        String value = super.getAttributeValue(index);
        return getAttributeLocalName(index).equals("name") ? value.strip() : value;
    }

    @Override
    public String getAttributeNamespace(int index) {
        return "";
    }

    @Override
    public String getNamespaceURI() {
        return "";
    }
}
