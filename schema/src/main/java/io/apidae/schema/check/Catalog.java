package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.expr.ExpressionParser;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A descriptor's definitions by name, and what is learnt of them as its packets are checked. */
final class Catalog {
    /** Stands for an enum that has been reported as unknown, and so may have any label. */
    static final EnumDef UNKNOWN_ENUM = new EnumDef(Place.of(""), "", List.of());

    final Diagnostics diagnostics;
    final PFields pFields;
    final DefinitionIndex<EnumDef> enums;
    final DefinitionIndex<StructDef> structs;
    final DefinitionIndex<CodecDef> codecs;
    final DefinitionIndex<PacketDef> packets;
    final Map<String, MissionLayout.Setting> settings = new LinkedHashMap<>();
    final Set<String> usedStructs = new HashSet<>();
    /** Structs spliced on a condition, which are also laid out alone. */
    final Set<String> guardedSplices = new HashSet<>();

    final Set<String> remembered = new HashSet<>();

    /** The remembered packets that are parts of a cycle. */
    final Set<String> cyclic = new HashSet<>();

    /** The fields whose values are being resolved, innermost last. */
    final List<ItemUse> resolving = new ArrayList<>();

    private final IdentityHashMap<PacketDef, FieldScope> packetScopes = new IdentityHashMap<>();
    private final Map<StructLayout, StructLayout> layouts = new HashMap<>();
    /** How deep binding has gone, through all the formulas being resolved. */
    int bindingDepth;

    private final ExpandedSizes expandedSizes;
    private int expandedFields;

    Catalog(Descriptor descriptor, PFields pFields, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.pFields = pFields;
        enums = new DefinitionIndex<>("enum", descriptor.enums(), diagnostics);
        structs = new DefinitionIndex<>("struct", descriptor.structs(), diagnostics);
        expandedSizes = new ExpandedSizes(structs);
        codecs = new DefinitionIndex<>("codec", descriptor.codecs(), diagnostics);
        packets = new DefinitionIndex<>("packet", descriptor.packets(), diagnostics);
    }

    FieldScope scopeOf(PacketDef packet) {
        return packetScopes.computeIfAbsent(packet, definition -> FieldScope.ofPacket(this, definition));
    }

    EnumDef enumeration(Text name) {
        return Objects.requireNonNullElse(enums.resolve(name), UNKNOWN_ENUM);
    }

    StructLayout intern(StructLayout layout) {
        return layouts.computeIfAbsent(layout, Function.identity());
    }

    /** Counts one use of a field, and ends the check once structs within structs have multiplied past the limit. */
    void admitField(Place place) {
        if (expandedFields++ == Caps.EXPANDED_FIELDS) {
            throw tooLarge(place);
        }
    }

    /** Ends the check before a struct that is past the limit by itself has been written out and filled the memory. */
    void admitStruct(StructDef struct, Place place) {
        if (expandedSizes.of(struct) > Caps.EXPANDED_FIELDS) {
            throw tooLarge(place);
        }
    }

    private TooLargeException tooLarge(Place place) {
        diagnostics.error(
                place,
                "with each struct written out, the descriptor has more than the limit of " + Caps.EXPANDED_FIELDS
                        + " fields");
        return new TooLargeException();
    }

    /** Ends a check whose fault has been reported. */
    static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Expr parse(Text text) {
        return ExpressionParser.parse(text, diagnostics);
    }
}
