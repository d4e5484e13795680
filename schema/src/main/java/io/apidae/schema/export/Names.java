package io.apidae.schema.export;

import io.apidae.schema.model.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out the names of one XTCE name space: legal, distinct, and the author's own wherever that can be. */
final class Names {
    private final Set<String> reserved = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    Names() {}

    /** Keeps these names for {@link #own}, so that no made-up name takes one first. */
    Names(List<String> authors) {
        authors.stream().filter(name -> name.equals(legal(name))).forEach(reserved::add);
    }

    String own(String name) {
        return reserved.contains(name) && taken.add(name) ? name : fresh(name);
    }

    String fresh(String wish) {
        String stem = legal(wish);
        String name = stem;
        while (reserved.contains(name) || !taken.add(name)) {
            name = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    static String legal(String name) {
        StringBuilder out = new StringBuilder();
        name.codePoints()
                .forEach(c ->
                        out.appendCodePoint(c <= ' ' || "./:[]".indexOf(c) >= 0 || !XmlElement.isLegal(c) ? '_' : c));
        return out.isEmpty() ? "_" : out.toString();
    }

    /** Starts a named element with its notes, and with the author's name where that had to change. */
    static XmlElement described(String tag, String name, String original, Notes notes) {
        List<XmlElement> data = new ArrayList<>();
        if (!name.equals(original)) {
            data.add(XmlElement.text("AncillaryData", original).with("name", "originalName"));
        }
        if (!notes.source().isEmpty()) {
            data.add(XmlElement.text("AncillaryData", notes.source()).with("name", "source"));
        }
        XmlElement doc = notes.doc().isEmpty() ? null : XmlElement.text("LongDescription", notes.doc());
        return XmlElement.of(tag, doc, XmlElement.listOf("AncillaryDataSet", data))
                .with("name", name);
    }
}
