package io.apidae.schema.yaml;

import io.apidae.schema.model.Body;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.TypeHints;
import io.apidae.schema.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a word with named parts. */
final class WordReader {
    private WordReader() {}

    static StructDef read(Place place, String name, Keys keys, Definitions found) {
        int bits = keys.require("type").map(WordReader::width).orElse(Long.SIZE);
        StructDef.Word word =
                new StructDef.Word(bits, keys.oneOf("bit0", "msb", "lsb").equals("lsb"));
        List<Item> parts = new ArrayList<>();
        for (Value part : keys.get("parts").orElseThrow().list()) {
            part(part.keys().as(Section.PART), name, bits, found).ifPresent(parts::add);
        }
        return new StructDef(place, name, new Body(List.copyOf(parts), keys.endian(), null, 0), word, keys.notes());
    }

    private static int width(Value type) {
        Optional<NumberType> number =
                NumberType.parse(type.text()).filter(each -> each.kind() == NumberType.Kind.UNSIGNED);
        if (number.isEmpty()) {
            type.error("a word with parts has a type from u1 to u64, not '" + type.text() + "'");
        }
        return number.map(NumberType::bits).orElse(Long.SIZE);
    }

    private static Optional<Item> part(Keys keys, String owner, int wordBits, Definitions found) {
        String name = keys.require("name").map(Value::name).orElse("");
        Optional<Range> stated = keys.require("bits").flatMap(Value::range);
        if (stated.isEmpty()) {
            return Optional.empty();
        }
        Range bits = stated.get();
        if (!Range.of(0, wordBits - 1L).contains(bits)) {
            keys.error("'" + name + "' takes bits " + bits + ", but the word has bits 0.." + (wordBits - 1));
            return Optional.empty();
        }
        int width = bits.high().intValue() - bits.low().intValue() + 1;
        NumberType type = NumberType.unsigned(width);
        if (keys.has("type")) {
            Optional<NumberType> declared = NumberType.parse(keys.text("type")).filter(each -> each.bits() == width);
            if (declared.isEmpty()) {
                keys.error("'" + name + "' takes " + width + " bits, and '" + keys.text("type")
                        + "' is no number type of that width"
                        + (NumberType.parse(keys.text("type")).isPresent()
                                ? ""
                                : TypeHints.of(keys.text("type")).orElse("")));
            }
            type = declared.orElse(type);
        }
        Calibration calibration = CalibrationReader.read(keys, found.unique(owner + "." + name), found);
        return Optional.of(
                new Item.Part(keys.place(), name, bits, type, TypeReader.constant(keys), calibration, keys.notes()));
    }
}
