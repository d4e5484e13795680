package io.apidae.schema.reference;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.model.Verification;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** What the columns of a field table say of a member. */
public final class MemberText {
    private MemberText() {}

    /** Returns the bits of a member whose counts are all numbers, or the least that another can have. */
    static long fixedBits(Member member) {
        return extent(member).minBits();
    }

    static String size(Member member) {
        if (!member.hasVariableSize()) {
            return Wording.bits(fixedBits(member));
        }
        Term size = Terms.sizeOf(member.storage());
        String amount =
                extent(member).fixed() && !member.isCoded() ? Wording.bits(fixedBits(member)) + " or none" : "varies";
        if (size != null && !(size instanceof Term.Whole) && (member.isCoded() || !member.isArray())) {
            boolean inBits = member.storage() instanceof Storage.Run run && run.unitBits() == 1;
            amount = size instanceof Term.Rest ? "the rest" : TermText.operand(size) + (inBits ? " bits" : " bytes");
        }
        return amount + "; ends at " + Wording.anchor(member.endAnchor());
    }

    private static Extent extent(Member member) {
        if (member.isCoded()) {
            return Terms.sizeOf(member.storage()) instanceof Term.Whole bytes
                    ? Extent.of(8 * bytes.value())
                    : Extent.of(8).anyNumber(false);
        }
        Extent extent = member.element();
        for (Term count : member.counts()) {
            extent = count instanceof Term.Whole whole ? extent.times(whole.value()) : extent.anyNumber(false);
        }
        return extent;
    }

    public static String type(Member member) {
        String counts = member.counts().stream()
                .map(count -> "[" + (member.isCoded() && count instanceof Term.Rest ? "" : TermText.of(count)) + "]")
                .collect(Collectors.joining());
        Storage storage = member.storage();
        if (storage instanceof Storage.Scalar scalar) {
            Packing packing = scalar.packing();
            return scalar.type()
                    + counts
                    + (packing.lsbFirst()
                            ? ", least significant bit first"
                            : !packing.isPlain()
                                    ? ", bytes in the order " + packing.bytes()
                                    : scalar.type().bits() > 8 ? order(scalar.order()) : "");
        } else if (storage instanceof Storage.Rice rice) {
            CodecDef.Rice codec = rice.codec();
            return rice.type() + counts + ", Rice-coded in blocks of " + codec.block() + ", reference interval "
                    + codec.reference() + (codec.predicted() ? "" : ", no predictor")
                    + (codec.padded() ? ", intervals padded to a byte" : "")
                    + (codec.restricted() ? ", restricted code options" : "");
        } else if (storage instanceof Storage.Zones zones) {
            return zones.type() + counts + ", packed in zones by "
                    + zones.codec().name();
        } else if (storage instanceof Storage.Numeric number) {
            return number.type() + counts;
        } else if (storage instanceof Storage.Nested nested) {
            return nested.struct().name() + counts;
        } else if (storage instanceof Storage.Time time) {
            return time.code().kind().name().toLowerCase(Locale.ROOT) + counts + counters(time) + order(time.order());
        } else if (storage instanceof Storage.Run run) {
            TextForm text = run.text();
            return text == null ? "bytes" + counts : "string" + counts + form(text, run.order());
        }
        NumberType stated = ((Storage.Computed) storage).type();
        return "derived" + (stated == null ? "" : " " + stated) + counts;
    }

    private static String order(ByteOrder order) {
        return order == ByteOrder.LITTLE_ENDIAN ? ", little-endian" : "";
    }

    private static String counters(Storage.Time time) {
        TimeCode code = time.code();
        return code.selfDescribing()
                ? " (sizes as its P-field says)"
                : code.parts().stream()
                        .map(part -> part.name() + " " + part.type())
                        .collect(Collectors.joining(
                                ", ",
                                !code.pField()
                                        ? " ("
                                        : time.extension() != Storage.Extension.READ
                                                ? " (P-field, "
                                                : " (P-field of 1 or 2 bytes, ",
                                ")"));
    }

    private static String form(TextForm text, ByteOrder order) {
        Long terminator = text.terminator();
        return ", " + text.charset().name()
                + (terminator == null ? "" : ", ended by " + hex(terminator))
                + (text.prefixBits() == 0 ? "" : ", after a u" + text.prefixBits() + " length" + order(order));
    }

    public static String conversion(Member member) {
        List<String> steps = new ArrayList<>();
        if (member.definition() instanceof Item.Derived derived) {
            steps.add(derived.value().text());
        }
        for (Conversion.Case each : member.definition().calibration().conversions()) {
            steps.add(formula(each.conversion())
                    + (each.condition() == null ? "" : " if " + Wording.written(each.condition())));
        }
        Member.Reading reading = member.reading();
        if (reading.epoch() != null) {
            steps.add(
                    reading.epochIsSetting()
                            ? "time from the setting " + reading.epoch()
                            : "time from epoch " + reading.epoch().replace(" ", ", scale "));
        }
        return String.join("; ", steps);
    }

    private static String formula(Conversion conversion) {
        if (conversion instanceof Conversion.Formula formula) {
            return formula.expression().text();
        }
        if (conversion instanceof Conversion.Table table) {
            StringJoiner points = new StringJoiner(", ", (table.stepped() ? "steps" : "lines") + " through ", "");
            for (int i = 0; i < table.xs().size(); i++) {
                points.add(Wording.number(table.xs().get(i)) + " → "
                        + Wording.number(table.ys().get(i)));
            }
            return points + (table.extrapolated() ? ", extrapolated" : "");
        }
        List<Double> coefficients = ((Conversion.Polynomial) conversion).coefficients();
        StringBuilder sum = new StringBuilder();
        for (int power = 0; power < coefficients.size(); power++) {
            double coefficient = coefficients.get(power);
            if (coefficient != 0) {
                String sign = coefficient < 0 ? " - " : " + ";
                sum.append(sum.isEmpty() ? Wording.number(coefficient) : sign + Wording.number(Math.abs(coefficient)));
                sum.append(power == 0 ? "" : " * raw").append(power > 1 ? "**" + power : "");
            }
        }
        return sum.isEmpty() ? "0" : sum.toString();
    }

    /** Returns the limits of the converted value, and what the raw value must be. */
    public static String limits(Member member) {
        return Wording.list(bands(member), check(member));
    }

    public static String bands(Member member) {
        Limits limits = member.definition().calibration().limits();
        return limits == null
                ? ""
                : Wording.list(
                        band("warning", limits.warning()),
                        band("alarm", limits.alarm()),
                        band("invalid", limits.valid()));
    }

    private static String band(String name, Limits.Band band) {
        String low = Double.isInfinite(band.low()) ? "" : " below " + Wording.number(band.low());
        String high = Double.isInfinite(band.high()) ? "" : " above " + Wording.number(band.high());
        return low.isEmpty() && high.isEmpty()
                ? ""
                : name + low + (low.isEmpty() || high.isEmpty() ? "" : " or") + high;
    }

    public static String check(Member member) {
        Verification stated = member.definition() instanceof Item.Field field
                ? field.verification()
                : member.definition() instanceof Item.Part part ? part.verification() : null;
        if (stated instanceof Verification.Constant constant) {
            BigInteger mask = constant.mask();
            return "must be " + constant.value()
                    + (constant.value().compareTo(BigInteger.TEN) < 0
                            ? ""
                            : " (" + hex(constant.value().longValue()) + ")")
                    + (mask == null ? "" : " under mask " + hex(mask.longValue()));
        }
        if (stated instanceof Verification.Checksum checksum) {
            return "must be the " + algorithm(checksum.algorithm()) + " from "
                    + (checksum.from() == null ? "the packet's start" : Wording.written(checksum.from()))
                    + (checksum.to() == null ? "" : " to " + Wording.written(checksum.to()));
        }
        Integer preamble =
                member.storage() instanceof Storage.Time time ? time.code().expectedPField() : null;
        return preamble == null ? "" : "P-field must be " + hex(preamble);
    }

    public static String algorithm(ChecksumAlgorithm algorithm) {
        return algorithm.label() == null && algorithm instanceof ChecksumAlgorithm.Crc crc
                ? "CRC ("
                        + Wording.list(
                                "polynomial " + hex(crc.poly()),
                                "initial value " + hex(crc.init()),
                                crc.reflectIn() ? "input reflected" : "",
                                crc.reflectOut() ? "output reflected" : "",
                                "final XOR " + hex(crc.xorOut()))
                        + ")"
                : String.valueOf(algorithm.label());
    }

    private static String hex(long value) {
        return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT);
    }
}
