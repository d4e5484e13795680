package io.apidae.schema.yaml;

import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.ChecksumNames;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Reads a checksum's name, or a CRC's parameters. */
final class ChecksumReader {
    private ChecksumReader() {}

    /** Takes the width that a CRC has unless it states one. */
    static ChecksumAlgorithm read(Value value, int width) {
        if (value.isMap()) {
            return crc(value.keys().as(Section.CRC), width);
        }
        Optional<ChecksumAlgorithm> found = ChecksumNames.find(value.text(), width);
        if (found.isEmpty()) {
            // Names that are alike stand for other numbers, so none is suggested alone.
            List<String> names = ChecksumNames.suiting(width);
            value.errorOnce("unknown checksum '" + value.text() + "'; give {poly, init, reflect, xor_out}"
                    + (names.isEmpty() ? "" : ", or for " + width + " bits one of " + String.join(", ", names)));
        }
        return found.orElse(new ChecksumAlgorithm.Crc(width, 1, 0, false, false, 0));
    }

    private static ChecksumAlgorithm crc(Keys keys, int usualWidth) {
        int width = keys.integer("width", 1, Long.SIZE, usualWidth);
        keys.require("poly");
        boolean reflect = keys.flag("reflect");
        long poly = bits(keys, "poly", width);
        if (poly % 2 == 0) {
            keys.get("poly")
                    .ifPresent(value -> value.errorOnce(
                            "a CRC's polynomial is odd, and this may be its reflected form;" + " write 'poly: 0x"
                                    + Long.toHexString(Long.reverse(poly) >>> -width) + ", reflect: true'"));
        }
        return new ChecksumAlgorithm.Crc(
                width,
                poly,
                bits(keys, "init", width),
                reflect,
                keys.get("reflect_out").map(Value::flag).orElse(reflect),
                bits(keys, "xor_out", width));
    }

    /** A polynomial may be written with its top bit. */
    private static long bits(Keys keys, String key, int width) {
        BigInteger written = keys.get(key).flatMap(Value::integer).orElse(BigInteger.ZERO);
        BigInteger value = key.equals("poly") ? written.clearBit(width) : written;
        if (value.signum() < 0 || value.bitLength() > width) {
            keys.get(key).orElseThrow().error("'" + key + "' does not fit a CRC of " + width + " bits");
        }
        return value.longValue();
    }
}
