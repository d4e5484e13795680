package io.apidae.schema.export;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An XTCE element under construction. Unlike DOM's, two that say the same are equal. */
record XmlElement(String tag, Map<String, String> attributes, String text, List<XmlElement> children) {
    private static final String NAMESPACE = "http://www.omg.org/spec/XTCE/20180204";

    static XmlElement of(String tag, @Nullable XmlElement... children) {
        XmlElement element = text(tag, "");
        for (XmlElement child : children) {
            element.add(child);
        }
        return element;
    }

    static XmlElement text(String tag, Object text) {
        return new XmlElement(tag, new LinkedHashMap<>(), text.toString(), new ArrayList<>());
    }

    /** Returns null for no children, since the schema allows few empty lists. */
    static @Nullable XmlElement listOf(String tag, Collection<XmlElement> children) {
        return children.isEmpty() ? null : of(tag).addAll(children);
    }

    /** Spells a number as {@code xs:double} does, a whole one with no fraction. */
    static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "INF" : "-INF";
        }
        boolean whole = Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0;
        return whole ? Long.toString((long) value) : Double.toString(value);
    }

    XmlElement add(@Nullable XmlElement child) {
        if (child != null) {
            children.add(child);
        }
        return this;
    }

    XmlElement addAll(Collection<XmlElement> more) {
        children.addAll(more);
        return this;
    }

    XmlElement with(String attribute, Object value) {
        attributes.put(attribute, value instanceof Double real ? number(real) : value.toString());
        return this;
    }

    XmlElement named(String name) {
        return new XmlElement(tag, new LinkedHashMap<>(attributes), text, children).with("name", name);
    }

    String document() {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            document.appendChild(element(document, "\n"));
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter out = new StringWriter();
            transformer.transform(new DOMSource(document), new StreamResult(out));
            return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    + out.toString().replace("\r\n", "\n") + "\n";
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("the JDK cannot write XML", e);
        }
    }

    /** Indents by hand, since the transformer would also indent within users' text. */
    private Element element(Document document, String newLine) {
        Element element = document.createElementNS(NAMESPACE, tag);
        attributes.forEach((name, value) -> element.setAttribute(name, legal(value)));
        for (XmlElement child : children) {
            element.appendChild(document.createTextNode(newLine + "  "));
            element.appendChild(child.element(document, newLine + "  "));
        }
        if (!children.isEmpty() || !text.isEmpty()) {
            element.appendChild(document.createTextNode(children.isEmpty() ? legal(text) : newLine));
        }
        return element;
    }

    static boolean isLegal(int c) {
        return c < ' '
                ? (c == '\t' || c == '\n' || c == '\r')
                : (c < 0xD800 || (c > 0xDFFF && c < 0xFFFE) || c > 0xFFFF);
    }

    /** Spells out what XML 1.0 cannot hold even as a character reference. */
    private static String legal(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(
                        c -> out.append(isLegal(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04X", c)));
        return out.toString();
    }
}
