package io.apidae.schema.table;

import io.apidae.schema.source.Place;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The cells of a sheet that are merged over several rows, which the library does not tell. Each stands for all of its rows. */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private record Merge(int column, int first, int last) {}

    private final Map<Integer, List<Merge>> byFirstRow = new HashMap<>();
    private final Map<Merge, String> open = new HashMap<>();

    /** Reads those of the sheet that the workbook's relationship of this id leads to. */
    MergedCells(Map<String, byte[]> parts, String id) throws XMLStreamException {
        for (Map<String, String> relation : elements(parts.get("xl/_rels/workbook.xml.rels"), "Relationship")) {
            String target = relation.getOrDefault("Target", "");
            if (id.equals(relation.get("Id"))) {
                elements(parts.get(target.startsWith("/") ? target.substring(1) : "xl/" + target), "mergeCell")
                        .forEach(cell -> add(cell.getOrDefault("ref", "")));
            }
        }
    }

    private void add(String reference) {
        Matcher range = RANGE.matcher(reference);
        if (range.matches()) {
            Merge merge = new Merge(
                    range.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1,
                    Integer.parseInt(range.group(2)),
                    Integer.parseInt(range.group(3)));
            byFirstRow.computeIfAbsent(merge.first, row -> new ArrayList<>()).add(merge);
        }
    }

    /** Takes each row in turn, and gives it the text of the merged cells that began above it. */
    void fill(Place row, List<Sheet.Cell> cells) {
        open.keySet().removeIf(merge -> merge.last < row.line());
        open.forEach((merge, text) -> {
            while (cells.size() <= merge.column) {
                cells.add(new Sheet.Cell(row.plusColumns(cells.size()), ""));
            }
            cells.set(merge.column, new Sheet.Cell(row.plusColumns(merge.column), text));
        });
        for (Merge merge : byFirstRow.getOrDefault(row.line(), List.of())) {
            if (merge.column < cells.size()) {
                open.put(merge, cells.get(merge.column).text());
            }
        }
    }

    /** Returns the attributes of each element of a name. */
    private static List<Map<String, String>> elements(byte @Nullable [] part, String name) throws XMLStreamException {
        List<Map<String, String>> found = new ArrayList<>();
        if (part == null) {
            return found;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        for (XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(part)); xml.hasNext(); ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals(name)) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                found.add(attributes);
            }
        }
        return found;
    }
}
