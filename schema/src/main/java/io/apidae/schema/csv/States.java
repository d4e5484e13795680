package io.apidae.schema.csv;

import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads lists of states, such as {@code 0=OFF; 1=ON}, {@code 0:OFF, 2-7:ON} or {@code OFF=0|ON=1}. */
final class States {
    private static final String NUMBER = "-?(?:0[xX][0-9a-fA-F]+|0[bB][01]+|[0-9]+)";
    private static final String KEY = "(" + NUMBER + ")(?:\\s*(?:\\.\\.|-|–)\\s*(" + NUMBER + "))?";
    private static final Pattern VALUE_FIRST = Pattern.compile("(?s)" + KEY + "\\s*(?:=>?|->|:|/|- )\\s*([^=]+)");
    private static final Pattern LABEL_FIRST = Pattern.compile("([^=:]+?)\\s*[=:]\\s*" + KEY);
    private static final Pattern BEFORE_VALUE = Pattern.compile("(?<![-.–\\s])[,\\s]+(?=" + KEY + "\\s*[=:/])");

    private record Written(String low, String high, String label) {}

    private States() {}

    /** Returns nothing if the text is not such a list. */
    static Optional<List<EnumDef.Entry>> parse(Sheet.Cell cell, long bits) {
        String text = cell.text().replaceFirst("(?s)^\\{(.*)}$", "$1").strip();
        Stream<String> entries = text.matches("(?s).*[;|\\n].*")
                ? Stream.of(text.split("[;|\\n]", -1))
                : VALUE_FIRST.matcher(text).lookingAt()
                        ? BEFORE_VALUE.splitAsStream(text)
                        : Stream.of(text.split(",", -1));
        List<Written> states = new ArrayList<>();
        for (String entry :
                entries.map(String::strip).filter(each -> !each.isEmpty()).toList()) {
            Matcher first = VALUE_FIRST.matcher(entry);
            Matcher last = LABEL_FIRST.matcher(entry);
            if (first.matches()) {
                states.add(
                        new Written(first.group(1), Objects.toString(first.group(2), first.group(1)), first.group(3)));
            } else if (last.matches()) {
                states.add(new Written(last.group(2), Objects.toString(last.group(3), last.group(2)), last.group(1)));
            } else {
                return Optional.empty();
            }
        }
        // ICDs write the states of a few bits as 00, 01, 10 and 11.
        List<String> keys = states.stream()
                .flatMap(state -> Stream.of(state.low, state.high))
                .toList();
        String radix = keys.stream().allMatch(key -> key.length() == bits && key.matches("[01]+")) ? "0b" : "";
        return Optional.of(states.stream()
                        .map(state -> new EnumDef.Entry(
                                cell.place(),
                                Range.of(CellText.integer(radix + state.low))
                                        .span(Range.of(CellText.integer(radix + state.high))),
                                state.label.replaceFirst(",$", "").replaceFirst("^([\"'])(.*)\\1$", "$2")))
                        .toList())
                .filter(list -> !list.isEmpty());
    }
}
