package io.apidae.schema.source;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int MAX_LISTED = 12;

    private Spelling() {}

    /** Returns "; did you mean 'x'?" if a known name is close, or else nothing. */
    public static String hint(String given, Collection<String> known) {
        if (Typography.isQuoted(given)) {
            return Typography.hint(given);
        }
        return closest(given, known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** Returns the known name that is closest, if any is close. */
    public static Optional<String> closest(String given, Collection<String> known) {
        String lower = given.toLowerCase(Locale.ROOT);
        int best = Math.min(3, (given.length() + 2) / 3) + 1;
        Optional<String> closest = Optional.empty();
        for (String name : known) {
            if (Math.abs(name.length() - given.length()) < best) {
                int distance = distance(lower, name.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    closest = Optional.of(name);
                }
            }
        }
        return closest;
    }

    /** Returns a hint, or else the known names if they are few. */
    public static String hintOrList(String given, Collection<String> known) {
        String hint = hint(given, known);
        boolean list = hint.isEmpty() && !known.isEmpty() && known.size() <= MAX_LISTED;
        return list ? "; expected one of: " + String.join(", ", known) : hint;
    }

    /** Edit distance in which swapping two neighbours costs one. */
    private static int distance(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
