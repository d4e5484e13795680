package io.apidae.schema.check;

import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.source.Caps;
import java.util.HashMap;
import java.util.Map;

/** Counts the fields that a struct would have if written out. Cycles and undue depth, told elsewhere, add nothing. */
final class ExpandedSizes {
    private final DefinitionIndex<StructDef> structs;
    private final Map<String, Long> sizes = new HashMap<>();

    ExpandedSizes(DefinitionIndex<StructDef> structs) {
        this.structs = structs;
    }

    long of(StructDef struct) {
        return ofStruct(struct.name(), 0);
    }

    private long ofStruct(String name, int depth) {
        StructDef struct = structs.get(name);
        if (struct == null || depth >= Caps.STRUCT_DEPTH) {
            return 0;
        }
        Long known = sizes.putIfAbsent(name, 0L);
        if (known != null) {
            return known;
        }
        long size = 0;
        for (Item item : struct.body().items()) {
            size = Math.min(size + 1 + within(item, depth + 1), Caps.EXPANDED_FIELDS + 1);
        }
        sizes.put(name, size);
        return size;
    }

    private long within(Item item, int depth) {
        if (item instanceof Item.Splice splice) {
            return ofStruct(splice.struct().text(), depth);
        }
        if (item instanceof Item.Choice choice) {
            return choice.cases().stream()
                    .mapToLong(each -> 1 + within(each.field(), depth))
                    .sum();
        }
        return item instanceof Item.Field field && field.type() instanceof FieldType.Struct struct
                ? ofStruct(struct.name().text(), depth)
                : 0;
    }
}
