package io.apidae.schema.yaml;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.model.TypeHints;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Spelling;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a field's type, with the keys that belong to that type. */
final class TypeReader {
    /** Keys that no struct field has. */
    private static final List<String> SIZING_KEYS =
            List.of("size", "coarse", "fine", "days", "submillis", "terminator", "length_prefix", "codec");

    private TypeReader() {}

    static FieldType read(Keys keys, Set<String> structNames) {
        Text name = keys.require("type").map(Value::reference).orElse(new Text(keys.place(), ""));
        if (structNames.contains(name.text())) {
            keys.as(Section.STRUCT_FIELD);
            return new FieldType.Struct(name);
        }
        FieldType type = switch (name.text().toLowerCase(Locale.ROOT)) {
            case "crc16" -> crc(keys, 16);
            case "crc32" -> crc(keys, 32);
            case "bytes" -> bytes(keys.as(Section.BYTES_FIELD));
            case "string" -> string(keys.as(Section.STRING_FIELD));
            case "cuc" -> cuc(keys.as(Section.CUC_FIELD));
            case "cds" -> cds(keys.as(Section.CDS_FIELD));
            case "mjd" -> time(keys.as(Section.MJD_FIELD), TimeCode.Kind.MJD, TimeCode.mjdParts());
            default -> numberOrStruct(keys, name);
        };
        boolean inDoubt = keys.isFaulty("coarse", "fine", "days", "submillis", "pfield");
        return inDoubt ? unknown(keys) : type;
    }

    private static FieldType unknown(Keys keys) {
        return new FieldType.Struct(new Text(keys.place(), ""));
    }

    private static FieldType numberOrStruct(Keys keys, Text name) {
        Optional<NumberType> number = NumberType.parse(name.text());
        Optional<String> telling = SIZING_KEYS.stream()
                .filter(keys::has)
                .filter(key -> !(key.equals("size") && isOpenArray(keys)))
                .findFirst();
        if (number.isEmpty() && telling.isPresent()) {
            List<String> fitting = switch (telling.get()) {
                case "coarse", "fine" -> List.of("cuc");
                case "days", "submillis" -> List.of("cds");
                default -> List.of("bytes", "string");
            };
            String alike = keys.has("codec") ? "" : Spelling.hint(name.text(), fitting);
            String hint = alike.isEmpty() ? TypeHints.of(name.text()).orElse("") : alike;
            keys.get("type")
                    .ifPresent(type -> type.errorOnce(
                            "unknown type '" + name.text() + "' for a field with '" + telling.get() + "'" + hint));
            return unknown(keys);
        }
        if (number.isEmpty()) {
            // It is a struct of another file, or a slip: the checker tells which, and refuses a number's keys on a
            // struct.
            keys.as(Section.NUMBER_FIELD);
            return new FieldType.Struct(name);
        }
        if (keys.has("codec")) {
            Text codec = keys.as(Section.CODED_FIELD).get("codec").orElseThrow().reference();
            return new FieldType.Coded(number.get(), codec, required(keys, "size"));
        }
        keys.as(Section.NUMBER_FIELD);
        return new FieldType.Numeric(number.get(), packing(keys, number.get()));
    }

    static boolean isOpenArray(Keys keys) {
        return keys.get("count")
                .filter(count -> !count.isList() && count.text().equals(Text.REST))
                .isPresent();
    }

    private static Packing packing(Keys keys, NumberType number) {
        if (keys.oneOf("first_bit", "msb", "lsb").equals("lsb")) {
            keys.take("endian")
                    .filter(order -> !order.text().equalsIgnoreCase("little"))
                    .ifPresent(order -> order.error("a number with 'first_bit: lsb' is little-endian"));
            return Packing.LSB_FIRST;
        }
        String digits = keys.text("endian");
        if (!digits.matches("[0-9]+")) {
            return Packing.PLAIN;
        }
        Value order = keys.take("endian").orElseThrow();
        if (!Packing.isOrder(digits) || 8 * digits.length() != number.bits()) {
            order.error("an order of bytes has a digit for each byte of the " + number
                    + ", from 1 for the most significant, as in \"3412\"");
            return Packing.PLAIN;
        }
        return new Packing(false, digits);
    }

    private static FieldType crc(Keys keys, int bits) {
        keys.as(Section.CRC_FIELD);
        return new FieldType.Numeric(NumberType.unsigned(bits));
    }

    private static FieldType bytes(Keys keys) {
        keys.atMostOneOf("size", "bits");
        return keys.has("bits")
                ? new FieldType.Bytes(required(keys, "bits"), 1)
                : new FieldType.Bytes(required(keys, "size"), 8);
    }

    private static Text required(Keys keys, String key) {
        return keys.require(key).map(Value::expression).orElse(new Text(keys.place(), "1"));
    }

    private static FieldType string(Keys keys) {
        keys.atMostOneOf("terminator", "length_prefix");
        Charset charset = keys.get("charset").map(TypeReader::charset).orElse(StandardCharsets.UTF_8);
        int largest = (int) Math.min(Integer.MAX_VALUE, (1L << (8 * new TextForm(charset, null, 0).unit())) - 1);
        Long terminator = keys.get("terminator")
                .map(value -> (long) value.integer(0, largest))
                .orElse(null);
        int prefixBits = keys.get("length_prefix")
                .map(value ->
                        Integer.parseInt(value.oneOf("u8", "u16", "u24", "u32").substring(1)))
                .orElse(0);
        keys.atMostOneOf("size", "bits");
        keys.atMostOneOf("length_prefix", "bits");
        if (keys.has("bits")) {
            return new FieldType.Characters(
                    new Text(keys.place(), Integer.toString(keys.integer("bits", 1, Caps.MESSAGE_BITS, 1))),
                    new TextForm(charset, terminator, 0),
                    1);
        }
        Text size = terminator == null && prefixBits == 0 ? required(keys, "size") : keys.expression("size");
        return new FieldType.Characters(size, new TextForm(charset, terminator, prefixBits));
    }

    private static Charset charset(Value name) {
        try {
            return Charset.forName(name.text());
        } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
            name.error("unknown charset '" + name.text() + "'; try UTF-8, US-ASCII, ISO-8859-1 or UTF-16BE");
            return StandardCharsets.UTF_8;
        }
    }

    private static FieldType cuc(Keys keys) {
        if (!keys.has("coarse") && !keys.has("fine") && keys.text("pfield").equalsIgnoreCase("true")) {
            return new FieldType.Time(TimeCode.DESCRIBED_CUC);
        }
        int coarse = keys.require("coarse").map(value -> value.integer(1, 7)).orElse(4);
        int fine = keys.require("fine").map(value -> value.integer(0, 7)).orElse(0);
        return time(keys, TimeCode.Kind.CUC, TimeCode.cucParts(coarse, fine));
    }

    private static FieldType cds(Keys keys) {
        int subMillis = Integer.parseInt(keys.oneOf("submillis", "2", "0", "4"));
        return time(keys, TimeCode.Kind.CDS, TimeCode.cdsParts(keys.integer("days", 2, 3, 2), subMillis));
    }

    private static FieldType time(Keys keys, TimeCode.Kind kind, List<TimeCode.Part> parts) {
        boolean valued = Numerals.integer(keys.text("pfield")).isPresent();
        Integer expected = valued ? keys.integer("pfield", 0, 0xFFFF, 0) : null;
        TimeCode code = new TimeCode(kind, valued || keys.flag("pfield"), expected, parts);
        if (expected != null && !keys.isFaulty("coarse", "fine", "pfield")) {
            checkPField(keys.get("pfield").orElseThrow(), expected, code);
        }
        return new FieldType.Time(code);
    }

    /** Holds a stated P-field against CCSDS 301.0-B, 3.2.2. One of a single byte may be a mission's own, and only draws a warning. */
    private static void checkPField(Value place, int stated, TimeCode code) {
        boolean extended = stated > 0xFF;
        int first = extended ? stated >> 8 : stated;
        int second = extended ? stated & 0xFF : 0;
        int coarse = 1 + (first >> 2 & 3) + (second >> 5 & 3);
        int fine = (first & 3) + (second >> 2 & 7);
        boolean unsegmented = code.kind() == TimeCode.Kind.CUC && List.of(1, 2).contains(first >> 4 & 7);
        String fault;
        if (extended != (first >= 0x80)) {
            fault = extended
                    ? "a P-field of two bytes has its top bit set"
                    : "the top bit of this P-field announces a second byte; if one is sent, state both, as in 0x9F04";
        } else if (unsegmented && (8 * coarse != code.widthOf(0) || 8 * fine != code.widthOf(1))) {
            fault = "this P-field stands for coarse: " + coarse + " and fine: " + fine;
        } else {
            return;
        }
        if (extended) {
            place.error(fault);
        } else {
            place.warning(fault);
        }
    }

    static @Nullable Verification verification(Keys keys, FieldType type) {
        keys.atMostOneOf("const", "checksum");
        String typeName = keys.text("type").toLowerCase(Locale.ROOT);
        boolean crc = type instanceof FieldType.Numeric && typeName.startsWith("crc");
        if (crc || keys.has("checksum")) {
            int width =
                    type instanceof FieldType.Numeric numeric ? numeric.number().bits() : Short.SIZE;
            return new Verification.Checksum(
                    keys.place(),
                    ChecksumReader.read(keys.get(crc ? "type" : "checksum").orElseThrow(), width),
                    keys.reference("from"),
                    keys.reference("to"));
        }
        keys.needs("from", "checksum");
        keys.needs("to", "checksum");
        return constant(keys);
    }

    static @Nullable Verification constant(Keys keys) {
        keys.needs("mask", "const");
        BigInteger mask = keys.get("mask").flatMap(Value::integer).orElse(null);
        return keys.get("const")
                .flatMap(value ->
                        value.integer().map(constant -> new Verification.Constant(value.place(), constant, mask)))
                .orElse(null);
    }
}
