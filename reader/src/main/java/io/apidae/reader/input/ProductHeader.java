package io.apidae.reader.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML header of a product in ESA's Earth Explorer format, which comes beside its data in a folder or a zip file. */
public record ProductHeader(String name, List<Field> fields) {
    private static final Pattern START = Pattern.compile(
            "(?s)\\uFEFF?\\s*(<\\?.*?\\?>\\s*|<!--.*?-->\\s*|<!DOCTYPE[^>]*>\\s*)*+<(\\w+:)?Earth_(Explorer|Observation)_(Header|File)[\\s>].*");
    private static final int MOST_FIELDS = 2000;
    private static final int MOST_BYTES = 1 << 22;

    /**
     * An element that holds text.
     *
     * @param part the path of the elements around it, below the root
     */
    public record Field(String part, String name, String text) {}

    /** Tells whether some first bytes begin a header. */
    static boolean begins(byte[] bytes, int length) {
        boolean isWide = length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        return START.matcher(new String(bytes, 0, length, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8))
                .matches();
    }

    /** Reads a header as far as it is sound, and tells of a fault. */
    static ProductHeader read(InputStream in, String name, Consumer<String> fault) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Field> fields = new ArrayList<>();
        byte[] bytes = in.readNBytes(MOST_BYTES);
        int first = 0;
        while (Character.isWhitespace(bytes[first])) {
            first++;
        }
        try {
            collect(factory.createXMLStreamReader(new ByteArrayInputStream(bytes, first, bytes.length)), fields);
        } catch (XMLStreamException e) {
            fault.accept(name + ": the product's header is not sound XML, and is read only in part: "
                    + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
        return new ProductHeader(name, List.copyOf(fields));
    }

    private static void collect(XMLStreamReader xml, List<Field> fields) throws XMLStreamException {
        List<String> path = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (xml.hasNext() && fields.size() < MOST_FIELDS) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path.add(xml.getLocalName());
                text.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                // Some headers wrap each value in an element of this name.
                int last = path.size() - (xml.getLocalName().equals("scalar") ? 2 : 1);
                if (last > 0 && !text.toString().isBlank()) {
                    fields.add(new Field(
                            String.join("/", path.subList(1, last)),
                            path.get(last),
                            text.toString().strip()));
                }
                path.remove(path.size() - 1);
                text.setLength(0);
            }
        }
    }

    /** Returns the first field that has one of these names, in any letter case and with or without underscores. */
    public Optional<Field> find(String... names) {
        return Stream.of(names)
                .flatMap(wanted -> fields.stream()
                        .filter(field -> field.name.replace("_", "").equalsIgnoreCase(wanted)))
                .findFirst();
    }

    /** Returns a file's name less its extensions, which a header shares with its data. */
    public static String stem(String file) {
        return file.replaceFirst("(\\.[A-Za-z0-9]{1,4})+$", "");
    }
}
