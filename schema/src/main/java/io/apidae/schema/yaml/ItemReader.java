package io.apidae.schema.yaml;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.model.Body;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.StatedPosition;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads structs, and the lists of fields in structs and packets. */
final class ItemReader {
    private final Definitions found;
    private int depth;

    ItemReader(Definitions found) {
        this.found = found;
    }

    StructDef struct(Value name, Value definition) {
        Keys keys = definition.keys();
        keys.as(keys.has("parts") ? Section.WORD_STRUCT : Section.STRUCT);
        if (!keys.has("parts")) {
            keys.require("fields");
        }
        return struct(name.place(), name.name(), keys);
    }

    private StructDef struct(Place place, String name, Keys keys) {
        return keys.has("parts")
                ? WordReader.read(place, name, keys, found)
                : new StructDef(place, name, body(keys, name), null, keys.notes());
    }

    Body body(Keys keys, String owner) {
        List<Item> items = new ArrayList<>();
        if (++depth > Caps.STRUCT_DEPTH) {
            keys.error("fields nest deeper than the limit of " + Caps.STRUCT_DEPTH);
        } else {
            keys.get("fields")
                    .ifPresent(list -> list.list()
                            .forEach(entry -> items.add(item(entry.keys().asItem(), owner))));
            // Fields that could not be read stand as a splice of an unknown struct, whose size and names are in doubt.
            keys.get("fields")
                    .filter(list -> !list.isList() && !list.isBlank())
                    .ifPresent(list ->
                            items.add(new Item.Splice(list.place(), new Text(list.place(), ""), null, null, null)));
        }
        depth--;
        Body.StatedSize size = keys.get("size")
                .flatMap(value -> value.integer().map(bytes -> new Body.StatedSize(value.place(), clamp(bytes))))
                .orElse(null);
        return new Body(
                List.copyOf(items),
                keys.endian(),
                size,
                keys.integer("first_byte", -Caps.MESSAGE_BYTES, Caps.MESSAGE_BYTES, 0));
    }

    private Item item(Keys keys, String owner) {
        Place place = keys.place();
        if (keys.has("spare")) {
            return new Item.Spare(
                    place, expression(keys.as(Section.SPARE), "spare"), keys.expression("if"), stated(keys));
        }
        if (keys.has("align") && !keys.has("name")) {
            return new Item.Align(place, keys.as(Section.ALIGN).integer("align", 1, 1 << 20, 1));
        }
        if (keys.has("seek")) {
            return new Item.Seek(place, expression(keys.as(Section.SEEK), "seek"));
        }
        if (keys.has("require")) {
            return new Item.Requirement(place, expression(keys.as(Section.REQUIREMENT), "require"), keys.text("doc"));
        }
        if (keys.has("splice")) {
            Text struct = keys.as(Section.SPLICE).get("splice").orElseThrow().reference();
            return new Item.Splice(place, struct, keys.expression("if"), keys.endian(), stated(keys));
        }
        if (keys.has("switch")) {
            keys.as(Section.CHOICE).require("cases");
            List<Item.Case> cases = keys.each(
                    "cases",
                    (key, field) ->
                            new Item.Case(key.reference(), field(field.keys().asItem(), owner)));
            return new Item.Choice(place, expression(keys, "switch"), cases, stated(keys));
        }
        return keys.has("value") ? derived(keys.as(Section.DERIVED), owner) : field(keys, owner);
    }

    private Item.Derived derived(Keys keys, String owner) {
        String name = keys.require("name").map(Value::name).orElse("");
        return new Item.Derived(
                keys.place(),
                name,
                expression(keys, "value"),
                counts(keys),
                keys.expression("if"),
                CalibrationReader.read(keys, found.unique(owner + "." + name), found),
                keys.notes(),
                keys.get("type").map(type -> elementType(type, keys)).orElse(null));
    }

    private static @Nullable NumberType elementType(Value stated, Keys keys) {
        NumberType type = NumberType.parse(stated.text())
                .filter(number -> number.bits() <= Integer.SIZE
                        && (number.kind() == NumberType.Kind.UNSIGNED || number.kind() == NumberType.Kind.SIGNED))
                .orElse(null);
        if (counts(keys).size() != 1) {
            stated.error("a derived field takes no bits, and has a 'type' only as an array of one dimension;"
                    + " for a stored field that must hold a value, write 'const'");
            return null;
        } else if (type == null) {
            stated.error("the type of a derived array is u1 to u32 or i2 to i32, not '" + stated.text() + "'");
        }
        return type;
    }

    private Item.Field field(Keys keys, String owner) {
        String name = keys.require("name").map(Value::name).orElse("");
        String path = found.unique(owner + "." + name);
        FieldType type;
        Verification verification;
        Item.ArrayEnd end = Item.ArrayEnd.PACKET;
        if (keys.has("fields") || keys.has("parts")) {
            keys.as(keys.has("parts") ? Section.WORD_FIELD : Section.INLINE_FIELD);
            end = arrayEnd(keys, keys.has("fields"));
            found.structs().add(struct(keys.place(), path, keys));
            type = new FieldType.Struct(new Text(keys.place(), path));
            verification = null;
        } else {
            type = TypeReader.read(keys, found.structNames());
            verification = TypeReader.verification(keys, type);
            if (type instanceof FieldType.Numeric
                    || (type instanceof FieldType.Struct struct
                            && !struct.name().text().isEmpty())) {
                end = arrayEnd(keys, false);
            }
        }
        return new Item.Field(
                keys.place(),
                name,
                type,
                end.until() == null ? counts(keys) : List.of(new Text(keys.place(), Text.REST)),
                keys.expression("if"),
                keys.endian(),
                stated(keys),
                verification,
                CalibrationReader.read(keys, path, found),
                keys.notes(),
                end);
    }

    /** Beside a list of fields, a {@code size} that is a plain number is that of each element. */
    private static Item.ArrayEnd arrayEnd(Keys keys, boolean isInline) {
        keys.atMostOneOf("until", "terminator", "size");
        boolean isOpen = TypeReader.isOpenArray(keys);
        Optional<Value> until = keys.get("until").or(() -> keys.get("terminator"));
        if (until.isPresent() && keys.has("count") && !isOpen) {
            until.get().error("an array that a delimiter ends has no count; leave 'count' out");
        }
        boolean ofElement =
                isInline && (!isOpen || Numerals.integer(keys.text("size")).isPresent());
        Optional<Value> size = ofElement ? Optional.empty() : keys.take("size");
        if (size.isPresent() && !isOpen) {
            size.get().error("the type gives a field's size; for an array that fills so many bytes, add 'count: rest'");
        }
        return new Item.ArrayEnd(
                size.filter(bytes -> isOpen && !bytes.text().equals(Text.REST))
                        .map(Value::expression)
                        .orElse(null),
                until.flatMap(Value::integer).orElse(null));
    }

    private static Text expression(Keys keys, String key) {
        return keys.get(key).orElseThrow().expression();
    }

    private static List<Text> counts(Keys keys) {
        return keys.get("count").stream()
                .flatMap(value -> value.oneOrMore().stream())
                .map(Value::expression)
                .toList();
    }

    private static @Nullable StatedPosition stated(Keys keys) {
        Long byteNumber =
                keys.get("byte").flatMap(Value::integer).map(ItemReader::clamp).orElse(null);
        Long bit =
                keys.get("bit").flatMap(Value::integer).map(ItemReader::clamp).orElse(null);
        return byteNumber == null && bit == null ? null : new StatedPosition(keys.place(), byteNumber, bit);
    }

    private static long clamp(BigInteger value) {
        return value.bitLength() > 48 ? value.signum() * (1L << 48) : value.longValue();
    }
}
