package io.apidae.cli.report;

import io.apidae.runtime.Column;
import io.apidae.schema.layout.FieldPath;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The fields that a report is to show: those that the user names, or with none named, the usual ones. */
public final class FieldChoice {
    public static final FieldChoice USUAL = new FieldChoice(Set.of());

    // Each the name of a packet, and then a field's path.
    private final Set<List<String>> named;

    private FieldChoice(Set<List<String>> named) {
        this.named = named;
    }

    /** Takes some packets, each with only the fields that are named. */
    public static FieldChoice of(List<Column> packets) {
        Set<List<String>> named = new HashSet<>();
        packets.forEach(
                packet -> packet.children().forEach(field -> collect(packet.name(), field.name(), field, named)));
        return new FieldChoice(named);
    }

    private static void collect(String packet, String path, Column column, Set<List<String>> named) {
        named.add(List.of(packet, path));
        column.children()
                .forEach(child -> collect(
                        packet, column.kind() == Column.Kind.LIST ? path : path + "." + child.name(), child, named));
    }

    boolean isUsual() {
        return named.isEmpty();
    }

    boolean names(String packet, FieldPath path) {
        return named.contains(List.of(packet, path.name()));
    }
}
