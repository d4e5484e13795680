package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.support.Checksums;
import io.apidae.runtime.support.Crc;
import io.apidae.runtime.support.SegmentCheck;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.PacketDef;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Writes what computes a checksum, for decoders, writers and joiners alike. */
public final class ChecksumCode {
    private ChecksumCode() {}

    /** Returns the value, as a field of that width and byte order holds it, of {@code bytes} between two indices. */
    static Java of(
            ChecksumAlgorithm algorithm, int width, ByteOrder order, String from, String to, Constants constants) {
        if (algorithm instanceof ChecksumAlgorithm.Crc crc
                && !crc.equals(ChecksumAlgorithm.Crc.CCITT)
                && !crc.equals(ChecksumAlgorithm.Crc.ZIP)) {
            String table = constants.of(
                    ClassName.get(Crc.class),
                    "CRC",
                    CodeBlock.of(
                            "new $T($L, $L, $L, $L, $L, $L)",
                            Crc.class,
                            crc.width(),
                            Java.hex(crc.poly()).code(),
                            Java.hex(crc.init()).code(),
                            crc.reflectIn(),
                            crc.reflectOut(),
                            Java.hex(crc.xorOut()).code()));
            return Java.of(Kind.LONG, "$L.of(bytes, $L, $L)", table, from, to);
        }
        Java value = Java.of(
                Kind.LONG,
                "$T.$L(bytes, $L, $L$L)",
                Checksums.class,
                String.valueOf(algorithm.label()),
                from,
                to,
                algorithm.widths().size() == 1 ? "" : ", " + width);
        // Fletcher-8 is two bytes in a fixed order, not a number.
        return algorithm == ChecksumAlgorithm.Sum.FLETCHER8 && order.equals(ByteOrder.LITTLE_ENDIAN)
                ? Java.of(Kind.LONG, "$T.reorder($L, 0x21, 16)", Bits.class, value)
                : value;
    }

    /** Returns a {@code ChecksumFunction} that captures nothing, and so allocates nothing. */
    public static CodeBlock function(ChecksumAlgorithm algorithm, int width, ByteOrder order, Constants constants) {
        return CodeBlock.of(
                "(bytes, from, to, width) -> $L",
                of(algorithm, width, order, "from", "to", constants).code());
    }

    /** Returns a {@code SegmentCheck}, or a null one. */
    public static CodeBlock ofSegments(PacketDef.@Nullable SegmentCrc crc, Constants constants) {
        if (crc == null || crc.equals(PacketDef.SegmentCrc.USUAL)) {
            return crc == null ? CodeBlock.of("null") : CodeBlock.of("$T.CRC16", SegmentCheck.class);
        }
        return CodeBlock.of(
                "new $T($L, $L, $L, $L)",
                SegmentCheck.class,
                function(crc.algorithm(), crc.width(), crc.order(), constants),
                crc.width(),
                crc.from(),
                crc.order().equals(ByteOrder.LITTLE_ENDIAN));
    }
}
