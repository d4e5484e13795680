package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.model.Body;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TypeHints;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Spelling;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a packet, or of a struct at one use, by name. */
final class FieldScope {
    /** The built-in types that differ from every other by more than a slip of the finger. */
    private static final List<String> WORD_TYPES = List.of("bool", "bytes", "string");

    final Catalog catalog;

    /** The field that holds this struct; null for a packet, or a struct on its own. */
    final @Nullable ItemUse owner;

    final @Nullable PacketDef packet;
    final @Nullable StructDef struct;
    final ByteOrder order;
    final DefinitionIndex<ItemUse> fields;
    final List<ItemUse> entries = new ArrayList<>();

    /** Set for a struct that nothing uses, whose unknown names may be fields of whatever will hold it. */
    final boolean unused;

    /** The structs around and including this one, outermost first. */
    private final List<String> nesting;

    private final Map<ItemUse, List<String>> nestingOfSpliced = new HashMap<>();
    private int ordinal;
    private boolean lacksSplice;

    private FieldScope(
            Catalog catalog,
            @Nullable ItemUse owner,
            @Nullable PacketDef packet,
            @Nullable StructDef struct,
            ByteOrder order,
            List<String> nesting,
            boolean unused) {
        this.catalog = catalog;
        this.owner = owner;
        this.packet = packet;
        this.struct = struct;
        this.order = order;
        this.nesting = nesting;
        this.unused = unused;
        this.fields = new DefinitionIndex<>("field", List.of(), catalog.diagnostics);
    }

    static FieldScope ofPacket(Catalog catalog, PacketDef packet) {
        ByteOrder order = either(packet.body().endian(), ByteOrder.BIG_ENDIAN);
        return new FieldScope(catalog, null, packet, null, order, List.of(), false).fill(packet.body());
    }

    static FieldScope ofStruct(Catalog catalog, StructDef struct, boolean unused) {
        catalog.usedStructs.add(struct.name());
        ByteOrder order = either(struct.body().endian(), ByteOrder.BIG_ENDIAN);
        return new FieldScope(catalog, null, null, struct, order, List.of(struct.name()), unused).fill(struct.body());
    }

    /** Opens the struct of one of this scope's fields. Its byte order is the field's, else its own, else inherited. */
    @Nullable
    FieldScope open(ItemUse field, Text name) {
        List<String> around = nestingOfSpliced.getOrDefault(field, nesting);
        StructDef found = find(name, around);
        if (found == null) {
            return null;
        }
        ByteOrder inner =
                either(((Item.Field) field.item).endian(), either(found.body().endian(), field.order));
        return new FieldScope(catalog, field, packet, found, inner, plus(around, found), unused).fill(found.body());
    }

    @Nullable
    FieldScope parent() {
        return owner == null ? null : owner.scope;
    }

    /** Returns whether a name that is not found may yet be right, in a holder or a splice that is not known. */
    boolean mayLackNames() {
        return unused || lacksSplice || (owner != null && owner.scope.mayLackNames());
    }

    boolean isUsedNowhere() {
        return unused && !catalog.guardedSplices.contains(nesting.get(0));
    }

    private FieldScope fill(Body body) {
        addAll(body.items(), entries, order, null, nesting);
        return this;
    }

    private void addAll(
            List<Item> items, List<ItemUse> into, ByteOrder inherited, @Nullable Expr guard, List<String> around) {
        for (Item item : items) {
            catalog.admitField(item.place());
            ByteOrder itemOrder = item instanceof Item.Field field ? either(field.endian(), inherited) : inherited;
            ItemUse entry = new ItemUse(item, this, ordinal++, itemOrder, both(guard, conditionOf(item)));
            into.add(entry);
            if (item instanceof Item.Splice splice) {
                splice(entry, splice, around);
            } else if (item instanceof Item.Choice choice) {
                Cases cases = new Cases(choice, catalog);
                for (int i = 0; i < choice.cases().size(); i++) {
                    List<Item> field = List.of(choice.cases().get(i).field());
                    addAll(field, entry.inner, inherited, both(guard, cases.condition(i)), around);
                }
                entry.someCase = cases.someCase();
            } else if (item instanceof Item.Valued) {
                fields.add(entry);
                if (around.size() > nesting.size()) {
                    nestingOfSpliced.put(entry, around);
                }
            }
        }
    }

    private void splice(ItemUse entry, Item.Splice splice, List<String> around) {
        StructDef found = find(splice.struct(), around);
        lacksSplice |= found == null || found.word() != null;
        if (found != null && found.word() != null) {
            catalog.diagnostics.error(
                    splice.place(),
                    "'" + found.name() + "' is a word with parts, which cannot be spliced; give it a name");
        } else if (found != null) {
            entry.spliced = found;
            ByteOrder inner = either(splice.endian(), either(found.body().endian(), entry.order));
            addAll(found.body().items(), entry.inner, inner, entry.condition, plus(around, found));
        }
    }

    private @Nullable StructDef find(Text name, List<String> around) {
        StructDef found = catalog.structs.get(name.text());
        String fault;
        if (name.text().isEmpty()) {
            return null;
        } else if (found == null) {
            fault = "unknown type '" + name.text() + "'" + typeHint(name.text());
        } else if (around.contains(found.name())) {
            List<String> cycle = plus(around.subList(around.indexOf(found.name()), around.size()), found);
            fault = "struct '" + found.name() + "' contains itself, in the cycle " + String.join(" -> ", cycle);
        } else if (around.size() >= Caps.STRUCT_DEPTH) {
            fault = "structs nest deeper than the limit of " + Caps.STRUCT_DEPTH;
        } else {
            catalog.usedStructs.add(found.name());
            catalog.admitStruct(found, name.place());
            return found;
        }
        catalog.diagnostics.error(name.place(), fault);
        return null;
    }

    private String typeHint(String name) {
        if (name.equalsIgnoreCase("spare")) {
            return "; write {spare: 8} for 8 bits that mean nothing";
        }
        List<String> known = new ArrayList<>(catalog.structs.names());
        known.addAll(WORD_TYPES);
        String hint = TypeHints.of(name).orElseGet(() -> Spelling.hint(name, known));
        return hint.isEmpty()
                ? "; expected a struct's name, or a type such as u8, i16, f32, bool, bytes or string"
                : hint;
    }

    private @Nullable Expr conditionOf(Item item) {
        Text text = null;
        if (item instanceof Item.Valued valued) {
            text = valued.condition();
        } else if (item instanceof Item.Spare spare) {
            text = spare.condition();
        } else if (item instanceof Item.Splice splice) {
            text = splice.condition();
        }
        return text == null ? null : catalog.parse(text);
    }

    private static @Nullable Expr both(@Nullable Expr first, @Nullable Expr second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return new Expr.Binary(second.place(), "&&", first, second);
    }

    private static ByteOrder either(@Nullable ByteOrder preferred, ByteOrder otherwise) {
        return preferred == null ? otherwise : preferred;
    }

    private static List<String> plus(List<String> names, StructDef struct) {
        return Stream.concat(names.stream(), Stream.of(struct.name())).toList();
    }
}
