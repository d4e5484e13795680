package io.apidae.schema.xtce;

import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.Content;
import io.apidae.schema.xtce.xml.DataEncoding;
import io.apidae.schema.xtce.xml.ErrorDetectCorrect;
import io.apidae.schema.xtce.xml.Node;
import io.apidae.schema.xtce.xml.Unsupported;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns {@code ErrorDetectCorrect} into a checksum. One that cannot be followed draws a warning. */
final class ErrorDetectReader {
    /** A checksum of so many bits, from a byte of its container up to itself. */
    record Check(Place place, ChecksumAlgorithm algorithm, int width, long firstByte) {
        /** Takes the byte of the packet at which its container starts. */
        Verification from(long containerStart) {
            long first = containerStart + firstByte;
            return new Verification.Checksum(
                    place, algorithm, first == 0 ? null : new Text(place, Long.toString(first)), null);
        }
    }

    private ErrorDetectReader() {}

    /** Takes the width of the number that holds the check, or 0 for a container's, which ends the packet. */
    static @Nullable Check read(DataEncoding encoding, int width, Operands operands) {
        ErrorDetectCorrect stated = encoding.errorDetectCorrect;
        if (stated == null) {
            return null;
        }
        try {
            if (stated.checks.size() != 1 || !operands.verifies) {
                throw stated.refuse("is not one check of whole bytes");
            }
            Check check = read(stated.checks.get(0), width);
            operands.hasChecks = true;
            return check;
        } catch (Unsupported e) {
            unverified(stated, e.reason(), operands);
            return null;
        }
    }

    static void unverified(ErrorDetectCorrect stated, String why, Operands operands) {
        operands.reading
                .parser
                .passedOver()
                .doubt("a check is not verified, so damaged packets will pass: " + why, stated.place());
    }

    private static Check read(ErrorDetectCorrect.Check check, int holder) {
        String name = Objects.toString(check.name, "");
        String stated = check.width != null ? check.width : check.hashSizeInBits;
        int width = stated != null
                ? XtceLiterals.small(check, "width", stated)
                : holder > 0 || !name.matches("[a-z]+(8|16|24|32)")
                        ? holder
                        : Integer.parseInt(name.replaceAll("[a-z]", ""));
        ChecksumAlgorithm algorithm = switch (check.tag().equals("Checksum") ? name : check.tag()) {
            case "CRC" -> crc(check, width);
            case "XOR" -> ChecksumAlgorithm.Sum.XOR;
            case "sum8", "sum16", "sum24", "sum32" -> ChecksumAlgorithm.Sum.SUM;
            case "fletcher8" -> ChecksumAlgorithm.Sum.FLETCHER8;
            case "fletcher16" -> ChecksumAlgorithm.Sum.FLETCHER16;
            case "adler32" -> ChecksumAlgorithm.Sum.ADLER32;
            default -> throw check.refuse((name.isEmpty() ? "" : "'" + name + "' ") + "is not supported");
        };
        if (!algorithm.widths().contains(width) || (holder == 0 ? width % Byte.SIZE != 0 : holder != width)) {
            throw check.refuse("of " + width + " bits does not suit its algorithm, or the number that holds it");
        }
        int bits = XtceLiterals.small(check, "bitsFromReference", Objects.toString(check.bitsFromReference, "0"));
        // Counted from the end, the bits can only say where the check itself lies.
        boolean fromEnd = check.reference.equals("end");
        if (fromEnd ? bits != 0 && bits != width : bits < 0 || bits % Byte.SIZE != 0) {
            throw check.refuse("starts " + bits + " bits from the " + check.reference + ", which is not supported");
        }
        return new Check(check.place(), algorithm, width, fromEnd ? 0 : bits / Byte.SIZE);
    }

    private static ChecksumAlgorithm crc(ErrorDetectCorrect.Check crc, int width) {
        long poly = hex(crc, crc.required(crc.polynomial, "Polynomial"), width);
        if (width < 1 || width > Long.SIZE || poly % 2 == 0) {
            throw crc.refuse("needs a width of 1 to 64 bits, and an odd polynomial");
        }
        return new ChecksumAlgorithm.Crc(
                width,
                poly,
                hex(crc, crc.initRemainder, width),
                XtceLiterals.flag(crc, "reflectData", crc.reflectData, false),
                XtceLiterals.flag(crc, "reflectRemainder", crc.reflectRemainder, false),
                hex(crc, crc.finalXor, width));
    }

    private static long hex(Node crc, @Nullable Content digits, int width) {
        return XtceLiterals.integer(
                                crc,
                                "a value",
                                "0x0" + XtceLiterals.text(digits).replaceFirst("^0[xX]", ""))
                        .longValue()
                & (-1L >>> -width);
    }
}
