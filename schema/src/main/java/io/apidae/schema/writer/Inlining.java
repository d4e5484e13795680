package io.apidae.schema.writer;

import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Named;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the structs and enums that go back inside a field: those named after the one field that uses them. */
final class Inlining {
    private final Uses<StructDef> structs;
    private final Uses<EnumDef> enums;

    /** The definitions of one kind. */
    private static final class Uses<T extends Named> {
        private final Map<String, T> byName = new HashMap<>();
        private final Map<String, Boolean> inLine = new HashMap<>();

        Uses(List<T> definitions) {
            definitions.forEach(each -> byName.put(each.name(), each));
        }

        void note(@Nullable Text reference, String path, Predicate<T> fits) {
            if (reference != null) {
                String name = reference.text();
                T definition = byName.get(name);
                boolean own = name.equals(path) || name.startsWith(path + "#");
                inLine.merge(name, own && definition != null && fits.test(definition), (one, other) -> false);
            }
        }

        @Nullable
        T inLine(String name) {
            return inLine.getOrDefault(name, false) ? byName.get(name) : null;
        }
    }

    Inlining(Descriptor descriptor) {
        structs = new Uses<>(descriptor.structs());
        enums = new Uses<>(descriptor.enums());
        descriptor.settings().forEach(each -> enums.note(each.enumName(), each.name() + ".setting", any -> true));
        descriptor.structs().forEach(each -> each.body().items().forEach(item -> visit(item, each.name())));
        descriptor.packets().forEach(each -> each.body().items().forEach(item -> visit(item, each.name())));
        descriptor.links().forEach(each -> structs.note(each.recordHeader(), "", any -> false));
    }

    private void visit(Item item, String owner) {
        if (item instanceof Item.Splice splice) {
            structs.note(splice.struct(), owner, any -> false);
        } else if (item instanceof Item.Choice choice) {
            choice.cases().forEach(each -> visit(each.field(), owner));
        } else if (item instanceof Item.Valued valued) {
            String path = owner + "." + valued.name();
            enums.note(valued.calibration().enumName(), path, any -> true);
            if (item instanceof Item.Field field && field.type() instanceof FieldType.Struct type) {
                structs.note(type.name(), path, struct -> sharesKeys(field, struct));
            }
        }
    }

    /** In line, a field and its struct have one byte order and one set of notes between them. */
    private static boolean sharesKeys(Item.Field field, StructDef struct) {
        return (struct.notes().equals(Notes.NONE) || struct.notes().equals(field.notes()))
                && (struct.body().endian() == null
                        || Objects.equals(struct.body().endian(), field.endian()));
    }

    @Nullable
    StructDef struct(String name) {
        return structs.inLine(name);
    }

    @Nullable
    EnumDef enumeration(String name) {
        return enums.inLine(name);
    }

    /** A struct may hide a built-in type's name, which then stays within reach in capitals. */
    String builtIn(Object type) {
        String name = type.toString();
        return structs.byName.containsKey(name) ? name.toUpperCase(Locale.ROOT) : name;
    }
}
