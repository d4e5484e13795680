package io.apidae.schema.xtce;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.Node;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the decoders that are built into Yamcs, which a {@code FromBinaryTransformAlgorithm} names, as what they declare. */
final class YamcsDecoders {
    private static final Pattern CALL = Pattern.compile("(?s)org\\.yamcs\\.algo\\.(\\w+)\\s*(?:\\((.*)\\))?");

    private YamcsDecoders() {}

    static EncodedType read(DataEncoding encoding, DataEncoding.Algorithm algorithm, Operands operands) {
        Matcher call = CALL.matcher(XtceLiterals.text(algorithm.text));
        String name = call.matches() ? call.group(1) : "";
        String argument =
                name.isEmpty() ? "" : Objects.toString(call.group(2), "").strip();
        Text rest = new Text(algorithm.place(), Text.REST);
        return switch (name) {
            case "TimeBinaryDecoder" -> time(algorithm, argument, operands);
            case "LeadingSizeBinaryDecoder" -> leadingSize(algorithm, argument.isEmpty() ? "16" : argument);
            case "RemainingBinaryDecoder" ->
                EncodedType.of(new FieldType.Bytes(rest, Byte.SIZE), null, Calibration.PLAIN, EncodedType.VARIES);
            // Bytes are shown in hex anyway.
            case "HexStringDecoder" -> DataEncodingReader.bytes(encoding, operands, Calibration.PLAIN);
            case "BitMaskBooleanDecoder" ->
                flag(encoding, XtceLiterals.integer(algorithm, "the mask", argument), operands);
            default ->
                throw algorithm.refuse(
                        "is not supported, but for the decoders of times and binary data that are built into Yamcs");
        };
    }

    private static EncodedType leadingSize(Node algorithm, String argument) {
        int bits = XtceLiterals.small(algorithm, "the size of its tag", argument);
        if (bits < 1 || bits > Integer.SIZE) {
            throw algorithm.refuse("has a size tag of " + bits + " bits, which is not supported");
        }
        return EncodedType.of(new FieldType.Numeric(NumberType.unsigned(bits)), null, Calibration.PLAIN, bits)
                .paired(
                        "_length",
                        EncodedType.VARIES,
                        (place, name, first, condition, notes) -> new Item.Field(
                                place,
                                name,
                                new FieldType.Bytes(new Text(place, first), Byte.SIZE),
                                List.of(),
                                condition,
                                null,
                                null,
                                null,
                                Calibration.PLAIN,
                                notes));
    }

    private static EncodedType flag(DataEncoding encoding, BigInteger mask, Operands operands) {
        NumberType number = DataEncodingReader.number(encoding, operands);
        return EncodedType.of(new FieldType.Numeric(number), null, Calibration.PLAIN, number.bits())
                .paired(
                        "_bits",
                        number.bits(),
                        (place, name, first, condition, notes) -> new Item.Derived(
                                place,
                                name,
                                new Text(place, "(" + first + " & " + mask + ") == " + mask),
                                List.of(),
                                condition,
                                Calibration.PLAIN,
                                notes));
    }

    private static EncodedType time(Node algorithm, String arguments, Operands operands) {
        if (!option(arguments, "type").orElse("CUC").equals("CUC")) {
            throw algorithm.refuse("decodes a time code other than CUC, which is not supported");
        }
        int first = XtceLiterals.small(
                algorithm, "implicitPField", option(arguments, "implicitPField").orElse("-1"));
        int second = first < 0x80
                ? 0
                : XtceLiterals.small(
                        algorithm,
                        "implicitPFieldCont",
                        option(arguments, "implicitPFieldCont").orElse("0"));
        int fine = (first & 3) + (second >> 2 & 7);
        if (fine > 7) {
            throw algorithm.refuse("has a time of " + fine + " fine bytes, which is not supported");
        }
        TimeCode code = first < 0
                ? TimeCode.DESCRIBED_CUC
                : new TimeCode(
                        TimeCode.Kind.CUC,
                        false,
                        null,
                        TimeCode.cucParts(1 + (first >> 2 & 3) + (second >> 5 & 3), fine));
        String named = option(arguments, "epoch").orElse("NONE");
        String epoch = TimeTypeReader.named(named);
        if (epoch == null || option(arguments, "tcoService").isPresent()) {
            operands.reading
                    .parser
                    .passedOver()
                    .doubt(
                            "this clock has no epoch, or is correlated on the ground; its time is counted from "
                                    + (epoch == null ? "1970 on TAI, as in Yamcs with no correlation" : named),
                            algorithm.place());
        }
        Text origin = new Text(algorithm.place(), Objects.requireNonNullElse(epoch, "1970-01-01 tai"));
        return EncodedType.of(
                new FieldType.Time(code),
                null,
                new Calibration(null, List.of(), origin, null, null, ""),
                first < 0 ? EncodedType.VARIES : code.bits());
    }

    private static Optional<String> option(String arguments, String key) {
        Matcher found =
                Pattern.compile("\\b" + key + "[\"']?\\s*:\\s*[\"']?([-\\w]+)").matcher(arguments);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }
}
