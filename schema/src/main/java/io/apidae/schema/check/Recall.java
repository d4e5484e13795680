package io.apidae.schema.check;

import io.apidae.schema.layout.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The packet that a path starts in.
 *
 * @param packet the type of a remembered packet, or null for the packet at hand
 */
record Recall(@Nullable String packet, List<Term> key, Term.@Nullable Age age) {
    static final Recall NONE = new Recall(null, List.of(), null);
}
