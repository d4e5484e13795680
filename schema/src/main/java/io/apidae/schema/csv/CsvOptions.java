package io.apidae.schema.csv;

import io.apidae.schema.table.CellText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of some CSV layouts.
 *
 * @param name the mission's name; empty for the first file's
 * @param packets a name for each file's packet, or none
 * @param apids an APID or a range of them for each file's packet, or none
 * @param columns each as {@code ROLE=HEADING}
 * @param origin the byte of the packet that the sheets call 0
 */
public record CsvOptions(
        String name,
        List<String> packets,
        List<String> apids,
        List<String> columns,
        @Nullable Integer origin) {
    public static final CsvOptions NONE = new CsvOptions("", List.of(), List.of(), List.of(), null);

    /** Returns the roles by the keys of their headings. */
    Map<String, ColumnRole> roles() {
        Map<String, ColumnRole> roles = new LinkedHashMap<>();
        for (String column : columns) {
            String[] sides = column.split("=", 2);
            Optional<ColumnRole> role = ColumnRole.headed(sides[0]);
            if (sides.length < 2 || CellText.key(sides[1]).isEmpty() || role.isEmpty()) {
                throw new IllegalArgumentException("--column takes ROLE=HEADING, not '" + column + "'; the roles are "
                        + Stream.of(ColumnRole.values()).map(ColumnRole::label).collect(Collectors.joining(", ")));
            }
            roles.put(CellText.key(sides[1]), role.get());
        }
        return roles;
    }
}
