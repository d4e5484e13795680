package io.apidae.schema.writer;

import io.apidae.schema.model.Body;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.model.Verification;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes structs, and the lists of fields in structs and packets. */
final class ItemWriter {
    private final Inlining inlining;

    ItemWriter(Inlining inlining) {
        this.inlining = inlining;
    }

    Mapping struct(StructDef struct) {
        Mapping keys = new Mapping(Mapping.Shape.LINES);
        wordType(struct, keys);
        return contents(struct, keys.endian(struct.body().endian()).notes(struct.notes()));
    }

    /** The list comes last, so that no key is lost beneath it. */
    Mapping body(Body body, Mapping into) {
        Body.StatedSize size = body.size();
        return into.word("size", size == null ? null : size.bytes())
                .number("first_byte", body.firstByte(), 0)
                .put("fields", items(body));
    }

    private void wordType(StructDef struct, Mapping into) {
        StructDef.Word word = struct.word();
        if (word != null) {
            into.word("type", NumberType.unsigned(word.bits())).wordIf(word.bitZeroIsLsb(), "bit0", "lsb");
        }
    }

    private Mapping contents(StructDef struct, Mapping into) {
        return struct.word() == null ? body(struct.body(), into) : into.put("parts", items(struct.body()));
    }

    private Sequence items(Body body) {
        return Sequence.column(body.items().stream().map(this::item));
    }

    private Mapping item(Item item) {
        Mapping keys = Mapping.line();
        if (item instanceof Item.Field field) {
            return field(field);
        } else if (item instanceof Item.Part part) {
            keys.text("name", part.name())
                    .word("bits", part.bits())
                    .wordIf(part.type().kind() != NumberType.Kind.UNSIGNED, "type", part.type());
            CalibrationWriter.write(part.calibration(), keys, inlining);
            return verification(part.verification(), keys).notes(part.notes());
        } else if (item instanceof Item.Derived derived) {
            keys.text("name", derived.name())
                    .wordIf(derived.type() != null, "type", String.valueOf(derived.type()))
                    .expression("value", derived.value());
            CalibrationWriter.write(derived.calibration(), presence(derived, keys), inlining);
            return keys.notes(derived.notes());
        } else if (item instanceof Item.Spare spare) {
            return keys.expression("spare", spare.bits())
                    .position(spare.stated())
                    .expression("if", spare.condition());
        } else if (item instanceof Item.Align align) {
            return keys.word("align", align.bits());
        } else if (item instanceof Item.Seek seek) {
            return keys.expression("seek", seek.bit());
        } else if (item instanceof Item.Splice splice) {
            return keys.text("splice", splice.struct().text())
                    .position(splice.stated())
                    .expression("if", splice.condition())
                    .endian(splice.endian());
        } else if (item instanceof Item.Choice choice) {
            Mapping cases = new Mapping(Mapping.Shape.LINES);
            choice.cases().forEach(each -> cases.put(Scalar.expression(each.key()), field(each.field())));
            return keys.expression("switch", choice.selector())
                    .position(choice.stated())
                    .put("cases", cases);
        }
        Item.Requirement requirement = (Item.Requirement) item;
        return keys.expression("require", requirement.condition()).text("doc", requirement.doc());
    }

    private Mapping field(Item.Field field) {
        Mapping keys = Mapping.line().text("name", field.name());
        StructDef inLine = field.type() instanceof FieldType.Struct struct
                ? inlining.struct(struct.name().text())
                : null;
        String crc = crcType(field);
        if (inLine != null) {
            wordType(inLine, keys);
        } else if (crc != null) {
            keys.word("type", inlining.builtIn(crc));
        } else {
            type(field.type(), keys);
        }
        presence(field, keys.position(field.stated())).endian(field.endian());
        BigInteger until = field.arrayEnd().until();
        keys.expression("size", field.arrayEnd().size()).put("until", until == null ? null : Scalar.bitPattern(until));
        CalibrationWriter.write(field.calibration(), keys, inlining);
        if (crc != null && field.verification() instanceof Verification.Checksum checksum) {
            keys.expression("from", checksum.from()).expression("to", checksum.to());
        } else {
            verification(field.verification(), keys);
        }
        keys.notes(field.notes());
        return inLine == null ? keys : contents(inLine, keys);
    }

    /** Returns the type that says all there is to say of a plain CRC. */
    private static @Nullable String crcType(Item.Field field) {
        if (field.verification() instanceof Verification.Checksum checksum
                && field.type() instanceof FieldType.Numeric numeric
                && numeric.number().kind() == NumberType.Kind.UNSIGNED
                && field.counts().isEmpty()
                && field.calibration().equals(Calibration.PLAIN)) {
            String type = "crc" + numeric.number().bits();
            return type.equals(checksum.algorithm().label())
                            && numeric.packing().isPlain()
                    ? type
                    : null;
        }
        return null;
    }

    private static Mapping presence(Item.Valued item, Mapping into) {
        return into.put("count", Sequence.oneOrMore(item.counts().stream().map(Scalar::expression)))
                .expression("if", item.condition());
    }

    private void type(FieldType type, Mapping into) {
        if (type instanceof FieldType.Numeric numeric) {
            String bytes = numeric.packing().bytes();
            into.word("type", inlining.builtIn(numeric.number()))
                    .wordIf(numeric.packing().lsbFirst(), "first_bit", "lsb")
                    .wordIf(!bytes.isEmpty(), "endian", '"' + bytes + '"');
        } else if (type instanceof FieldType.Struct struct) {
            into.text("type", struct.name().text());
        } else if (type instanceof FieldType.Bytes bytes) {
            into.word("type", inlining.builtIn("bytes"))
                    .expression(bytes.unitBits() == 1 ? "bits" : "size", bytes.size());
        } else if (type instanceof FieldType.Characters characters) {
            TextForm form = characters.form();
            into.word("type", inlining.builtIn("string"))
                    .expression(characters.unitBits() == 1 ? "bits" : "size", characters.size())
                    .word("terminator", form.terminator())
                    .wordIf(form.prefixBits() > 0, "length_prefix", "u" + form.prefixBits())
                    .wordIf(
                            !form.charset().equals(StandardCharsets.UTF_8),
                            "charset",
                            form.charset().name());
        } else if (type instanceof FieldType.Coded coded) {
            into.word("type", inlining.builtIn(coded.sample()))
                    .text("codec", coded.codec().text())
                    .expression("size", coded.size());
        } else {
            time(((FieldType.Time) type).code(), into);
        }
    }

    private void time(TimeCode code, Mapping into) {
        into.word("type", inlining.builtIn(code.kind().name().toLowerCase(Locale.ROOT)));
        if (code.kind() == TimeCode.Kind.CUC && !code.selfDescribing()) {
            into.word("coarse", code.widthOf(0) / 8).word("fine", code.widthOf(1) / 8);
        } else if (code.kind() == TimeCode.Kind.CDS) {
            into.number("days", code.widthOf(0) / 8, 2).number("submillis", code.widthOf(2) / 8, 2);
        }
        Integer expected = code.expectedPField();
        if (expected == null) {
            into.flag("pfield", code.pField());
        } else {
            into.put("pfield", Scalar.bitPattern(BigInteger.valueOf(expected)));
        }
    }

    private static Mapping verification(@Nullable Verification verification, Mapping into) {
        if (verification instanceof Verification.Constant constant) {
            BigInteger mask = constant.mask();
            into.put("const", Scalar.bitPattern(constant.value()))
                    .put("mask", mask == null ? null : Scalar.bitPattern(mask));
        } else if (verification instanceof Verification.Checksum checksum) {
            into.put("checksum", algorithm(checksum.algorithm()))
                    .expression("from", checksum.from())
                    .expression("to", checksum.to());
        }
        return into;
    }

    static Element algorithm(ChecksumAlgorithm algorithm) {
        if (algorithm.label() != null || !(algorithm instanceof ChecksumAlgorithm.Crc crc)) {
            return Scalar.of(String.valueOf(algorithm.label()));
        }
        return Mapping.line()
                .word("width", crc.width())
                .word("poly", hex(crc.poly()))
                .word("init", hex(crc.init()))
                .word("reflect", crc.reflectIn())
                .wordIf(crc.reflectOut() != crc.reflectIn(), "reflect_out", crc.reflectOut())
                .word("xor_out", hex(crc.xorOut()));
    }

    private static String hex(long bits) {
        return "0x" + Long.toHexString(bits).toUpperCase(Locale.ROOT);
    }
}
