package io.apidae.schema.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One thing that a definition says of a packet, a field, a setting or a link. It is empty where nothing is said.
 *
 * @param meaning equal for two facts that say the same
 * @param shown the same in a user's words
 */
record Fact(String name, Weight weight, String meaning, String shown) {
    /** Which changes of a fact can alter what old data decodes to. */
    enum Weight {
        ALWAYS,
        /** Stating it alters nothing, as with a unit. */
        UNLESS_ADDED,
        /** Dropping it alters nothing for a good packet, as with a check. */
        UNLESS_REMOVED,
        NEVER
    }

    static Fact of(String name, Weight weight, String text) {
        return new Fact(name, weight, text, text);
    }

    /** Adds a change for each fact that differs. */
    static void compare(String subject, List<Fact> before, List<Fact> after, List<Change> changes) {
        Map<String, Fact> old = new LinkedHashMap<>();
        before.forEach(fact -> old.put(fact.name, fact));
        for (Fact fact : after.stream().distinct().toList()) {
            Objects.requireNonNullElse(old.remove(fact.name), fact.unsaid()).compareWith(fact, subject, changes);
        }
        old.values().forEach(fact -> fact.compareWith(fact.unsaid(), subject, changes));
    }

    private Fact unsaid() {
        return of(name, weight, "");
    }

    private void compareWith(Fact now, String subject, List<Change> changes) {
        if (meaning.equals(now.meaning)) {
            return;
        }
        boolean looksAlike = shown.equals(now.shown);
        String was = looksAlike ? meaning : shown;
        String is = looksAlike ? now.meaning : now.shown;
        boolean breaks = switch (weight) {
            case ALWAYS -> true;
            case UNLESS_ADDED -> !meaning.isEmpty();
            case UNLESS_REMOVED -> !now.meaning.isEmpty();
            case NEVER -> false;
        };
        String what = meaning.isEmpty()
                ? " added: " + is
                : now.meaning.isEmpty() ? " removed: " + was : " was " + was + "; now " + is;
        changes.add(new Change(subject, name + what, breaks));
    }
}
