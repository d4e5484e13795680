package io.apidae.schema.xtce.xml;

import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Counts what cannot change a decoded value, and what is in doubt, so that each kind is listed once. */
public final class PassedOver {
    private final Map<String, Set<Place>> places = new LinkedHashMap<>();

    private final Map<String, Set<Place>> doubts = new LinkedHashMap<>();

    public PassedOver() {}

    /** Notes a reading that may not be what the file's author meant. */
    public void doubt(String what, Place place) {
        doubts.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(place);
    }

    public void add(String what, Place place) {
        places.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(place);
    }

    public void report(Diagnostics diagnostics) {
        places.forEach((what, all) -> diagnostics.note(
                all.iterator().next(), "passed over, as it changes no decoded value: " + what + more(all)));
        doubts.forEach((what, all) -> diagnostics.warning(all.iterator().next(), what + more(all)));
    }

    private static String more(Set<Place> all) {
        return all.size() == 1 ? "" : " (here and " + (all.size() - 1) + " more)";
    }
}
