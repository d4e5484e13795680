package io.apidae.cli.filter;

import io.apidae.cli.console.CommandException;
import io.apidae.runtime.Column;
import io.apidae.schema.source.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The paths that {@code --fields} lists. */
public final class FieldPaths {
    private final List<Wanted> paths = new ArrayList<>();
    private final Set<String> known = new LinkedHashSet<>();

    private FieldPaths(List<String> lists) {
        for (String path : String.join(",", lists).split(",", -1)) {
            paths.add(new Wanted(path.strip()));
        }
    }

    /** Returns the packets that have any of the fields, with only those. A path that matches nothing is an error. */
    public static List<Column> select(List<String> lists, List<Column> packets) {
        FieldPaths selection = new FieldPaths(lists);
        List<Column> narrowed = new ArrayList<>();
        for (Column packet : packets) {
            List<Column> kept = selection.fields(packet.name(), "", packet, false);
            if (!kept.isEmpty()) {
                narrowed.add(packet.with(kept));
            }
        }
        for (Wanted path : selection.paths) {
            if (!path.matched) {
                throw CommandException.wrongCall(
                        "--fields: no packet has a field '" + path.text + "'" + selection.hint(path.text, packets));
            }
        }
        return narrowed;
    }

    private List<Column> fields(String packet, String prefix, Column struct, boolean whole) {
        List<Column> kept = new ArrayList<>();
        for (Column field : struct.children()) {
            String path = prefix + field.name();
            known.add(path);
            known.add(packet + "." + path);
            boolean wanted = whole;
            for (Wanted candidate : paths) {
                wanted |= candidate.tryOn(packet, path);
            }
            narrow(packet, path, field, wanted).ifPresent(kept::add);
        }
        return kept;
    }

    private Optional<Column> narrow(String packet, String path, Column column, boolean whole) {
        List<Column> children = column.kind() == Column.Kind.LIST
                ? narrow(packet, path, column.children().get(0), whole).stream().toList()
                : fields(packet, path + ".", column, whole);
        return whole || !children.isEmpty() ? Optional.of(column.with(children)) : Optional.empty();
    }

    private String hint(String path, List<Column> packets) {
        if (packets.stream().anyMatch(packet -> packet.name().equals(path))) {
            return "; for all of that packet's fields, write '" + path + ".*'";
        }
        String hint = known.stream()
                .filter(name -> name.endsWith("." + path))
                .findFirst()
                .map(name -> "; did you mean '" + name + "'?")
                .orElseGet(() -> Spelling.hint(path, known));
        return hint.isEmpty() ? "; a path is like 'field', 'struct.field', 'Packet.field' or '*part*'" : hint;
    }

    private static final class Wanted {
        final String text;
        final Pattern whole;
        /** The parts before and after each dot, any of which may end a packet's name. */
        final List<Pattern[]> splits = new ArrayList<>();

        boolean matched;

        Wanted(String text) {
            this.text = text;
            whole = glob(text);
            for (int dot = text.indexOf('.'); dot >= 0; dot = text.indexOf('.', dot + 1)) {
                splits.add(new Pattern[] {glob(text.substring(0, dot)), glob(text.substring(dot + 1))});
            }
        }

        boolean tryOn(String packet, String path) {
            boolean matches = whole.matcher(path).matches()
                    || splits.stream()
                            .anyMatch(parts -> parts[0].matcher(packet).matches()
                                    && parts[1].matcher(path).matches());
            matched |= matches;
            return matches;
        }

        private static Pattern glob(String text) {
            return Pattern.compile(
                    text.replaceAll("\\*+", "*")
                            .codePoints()
                            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                            .collect(Collectors.joining()),
                    Pattern.DOTALL);
        }
    }
}
