package io.apidae.schema.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A way to compute a checksum. */
public sealed interface ChecksumAlgorithm {
    /** Returns the bits that a field of it may have. */
    List<Integer> widths();

    /** Returns the name that a descriptor gives it, or null if it has none. */
    @Nullable
    String label();

    /** The sums. */
    enum Sum implements ChecksumAlgorithm {
        XOR,
        SUM,
        FLETCHER8,
        FLETCHER16,
        ADLER32;

        @Override
        public List<Integer> widths() {
            return switch (this) {
                case XOR -> List.of(8, 16, 32, 64);
                case SUM -> List.of(8, 16, 24, 32, 64);
                case FLETCHER8, FLETCHER16 -> List.of(16);
                case ADLER32 -> List.of(32);
            };
        }

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A CRC, whose polynomial lacks its top bit. */
    record Crc(int width, long poly, long init, boolean reflectIn, boolean reflectOut, long xorOut)
            implements ChecksumAlgorithm {
        /** That of CCSDS and PUS. */
        public static final Crc CCITT = new Crc(16, 0x1021, 0xFFFF, false, false, 0);

        /** That of Ethernet and ZIP. */
        public static final Crc ZIP = new Crc(32, 0x04C11DB7, 0xFFFFFFFFL, true, true, 0xFFFFFFFFL);

        @Override
        public List<Integer> widths() {
            return List.of(width);
        }

        @Override
        public @Nullable String label() {
            return ChecksumNames.of(this);
        }
    }
}
