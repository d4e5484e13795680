package io.apidae.formats.table;

import io.apidae.formats.json.JsonColumn;
import io.apidae.runtime.Column;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Names columns by their paths. */
public final class Names {
    private Names() {}

    /** Numbers the paths that repeat others, as they do where a field's own name holds a dot or brackets. */
    public static List<String> distinct(List<String> paths) {
        Set<String> wanted = new HashSet<>(paths);
        Set<String> names = new LinkedHashSet<>();
        for (String path : paths) {
            String name = path;
            for (int number = 2; names.contains(name) || (number > 2 && wanted.contains(name)); number++) {
                name = path + "_" + number;
            }
            names.add(name);
        }
        return List.copyOf(names);
    }

    /** Returns a JSON object with the unit of each field that has one, under its path. */
    public static String units(Column table) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        table.children().forEach(field -> addUnits(json, field.name(), field));
        return json.toString();
    }

    private static void addUnits(StringJoiner json, String path, Column column) {
        if (!column.unit().isEmpty()) {
            json.add(JsonColumn.quote(path) + ":" + JsonColumn.quote(column.unit()));
        }
        for (Column child : column.children()) {
            addUnits(json, column.kind() == Column.Kind.LIST ? path : path + "." + child.name(), child);
        }
    }
}
