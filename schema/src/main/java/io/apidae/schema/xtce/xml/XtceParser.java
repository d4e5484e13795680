package io.apidae.schema.xtce.xml;

import io.apidae.schema.source.Diagnostics;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XTCE files, and keeps what is learnt of the parts that it does not bind. */
public final class XtceParser {
    private final PassedOver passedOver = new PassedOver();
    private final Set<String> computed = new HashSet<>();

    /**
     * What a file says of its place among others.
     *
     * @param mentions the names by which its references may lead to other files
     * @param wanted the names that it refers to, and does not define
     */
    public record Outline(
            String name,
            Set<String> mentions,
            Set<String> defined,
            Set<String> wanted,
            List<String> includes,
            boolean hasContainers) {
        public static final Outline EMPTY = new Outline("", Set.of(), Set.of(), Set.of(), List.of(), false);
    }

    /** Made on first use, since it takes a while. */
    private static final class Binding {
        static final JAXBContext CONTEXT = create();

        private static JAXBContext create() {
            try {
                return JAXBContext.newInstance(SpaceSystem.class);
            } catch (JAXBException e) {
                throw new IllegalStateException("cannot bind the XTCE classes", e);
            }
        }
    }

    public XtceParser() {}

    /** Returns the file's space system, or nothing after reporting why it has none. */
    public Optional<SpaceSystem> parse(XmlText text, Diagnostics diagnostics) {
        try {
            ElementStream stream = new ElementStream(text, this);
            while (!stream.isStartElement()) {
                stream.next();
            }
            if (!stream.getLocalName().equals("SpaceSystem")) {
                diagnostics.error(
                        text.startOfTag(stream.getLocation()),
                        "this is XML but not XTCE: it starts with " + stream.getLocalName() + ", not SpaceSystem");
                return Optional.empty();
            }
            Unmarshaller unmarshaller = Binding.CONTEXT.createUnmarshaller();
            unmarshaller.setListener(stream.listener());
            SpaceSystem system =
                    unmarshaller.unmarshal(stream, SpaceSystem.class).getValue();
            while (stream.hasNext()) {
                stream.next();
            }
            return Optional.of(system);
        } catch (XMLStreamException | JAXBException e) {
            Throwable cause = e instanceof JAXBException && e.getCause() != null ? e.getCause() : e;
            diagnostics.error(
                    text.place(cause instanceof XMLStreamException broken ? broken.getLocation() : null),
                    "bad XML: " + String.valueOf(cause.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", ""));
            return Optional.empty();
        }
    }

    /** Skims a file; its faults are left for {@link #parse} to tell. */
    public static Outline outline(XmlText text) {
        String name = null;
        Set<String> mentions = new HashSet<>();
        Set<String> defined = new HashSet<>();
        Set<String> wanted = new HashSet<>();
        Set<String> outside = new HashSet<>();
        List<String> includes = new ArrayList<>();
        boolean hasContainers = false;
        try {
            XMLStreamReader reader = text.open();
            int depth = 0;
            while (reader.hasNext()) {
                int event = reader.next();
                if (reader.hasName() && reader.getLocalName().equals("SpaceSystem")) {
                    depth += event == XMLStreamReader.START_ELEMENT ? 1 : -1;
                }
                if (event != XMLStreamReader.START_ELEMENT) {
                    continue;
                }
                hasContainers |= reader.getLocalName().equals("SequenceContainer");
                if (name == null) {
                    name = Objects.requireNonNullElse(reader.getAttributeValue(null, "name"), "");
                }
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    String value = reader.getAttributeValue(i);
                    switch (reader.getAttributeLocalName(i)) {
                        case "name" -> defined.add(value);
                        case "href" -> includes.add(value);
                        case "parameterRef", "containerRef", "parameterTypeRef" ->
                            (value.startsWith("../".repeat(Math.max(1, depth))) ? outside : wanted)
                                    .add(value.substring(value.lastIndexOf('/') + 1));
                        default -> {}
                    }
                    if (value.contains("/") && reader.getAttributeLocalName(i).matches(".*Ref|baseType")) {
                        mentions.add(value.replaceFirst("^[./]*+([^/]*+).*", "$1"));
                    }
                }
            }
        } catch (XMLStreamException e) {
            mentions.clear();
        }
        wanted.removeAll(defined);
        wanted.addAll(outside);
        return new Outline(Objects.requireNonNullElse(name, ""), mentions, defined, wanted, includes, hasContainers);
    }

    public PassedOver passedOver() {
        return passedOver;
    }

    /** Returns whether an algorithm sets a parameter of this name. */
    public boolean isComputed(String parameter) {
        return computed.contains(parameter);
    }

    void addComputed(String reference) {
        computed.add(reference.substring(reference.lastIndexOf('/') + 1));
    }
}
