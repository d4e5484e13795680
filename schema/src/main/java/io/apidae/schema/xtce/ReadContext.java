package io.apidae.schema.xtce;

import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.SequenceContainer;
import io.apidae.schema.xtce.xml.SpaceSystem;
import io.apidae.schema.xtce.xml.XtceParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one reading of some files has in common, from packet to packet. */
final class ReadContext {
    final XtceParser parser;
    final SystemTree tree;
    final ContainerHierarchy hierarchy;
    final SharedDefinitions shared;
    final Diagnostics diagnostics;

    /** For each parameter, the packets that carry it. */
    final Map<Parameter, List<Carrier>> carriers = new HashMap<>();

    private final Map<SequenceContainer, Boolean> headed = new HashMap<>();
    private int steps;

    /** A packet, and a parameter's name in it. */
    record Carrier(String packet, String field) {}

    /** Ends a reading whose definitions multiply past the limit. */
    static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    ReadContext(XtceParser parser, List<SpaceSystem> systems, Diagnostics diagnostics) {
        this.parser = parser;
        this.tree = new SystemTree(systems, diagnostics);
        this.hierarchy = new ContainerHierarchy(tree);
        this.shared = new SharedDefinitions(diagnostics);
        this.diagnostics = diagnostics;
    }

    /** Returns whether the packets of a container are space packets. */
    boolean hasPrimaryHeader(SequenceContainer container) {
        return headed.computeIfAbsent(hierarchy.lineage(container).get(0), root -> HeaderShape.isPrimary(this, root));
    }

    /** Counts one visit to a container, entry or member. Each use of one is visited up to four times. */
    void admit(Node node) {
        if (steps++ == 4 * Caps.EXPANDED_FIELDS) {
            diagnostics.error(
                    node.place(),
                    "with each container and aggregate written out, the definition has more than the limit of "
                            + Caps.EXPANDED_FIELDS + " fields");
            throw new TooLargeException();
        }
    }
}
