package io.apidae.benchmarks;

import java.math.BigInteger;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yamcs.mdb.ContainerProcessingResult;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.parameter.AggregateValue;
import org.yamcs.parameter.ArrayValue;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.utils.TimeEncoding;
import org.yamcs.xtce.SequenceContainer;

/** Lists what Yamcs's extractor reads. */
final class YamcsValues {
    private final XtceTmExtractor extractor;
    private final SequenceContainer root;

    YamcsValues(Mdb mdb, String rootName) {
        root = mdb.getSequenceContainers().stream()
                .filter(container -> container.getQualifiedName().endsWith("/" + rootName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no container " + rootName));
        extractor = new XtceTmExtractor(mdb);
        extractor.provideAll();
    }

    Decoded decode(byte[] packet) {
        Decoded decoded = new Decoded();
        ContainerProcessingResult result = extractor.processPacket(packet, 0, 0, 0, root);
        for (ParameterValue value : result.getParameterResult()) {
            String name = value.getParameter().getName();
            put(decoded.raw(), name, value.getRawValue());
            put(decoded.calibrated(), name, value.getEngValue());
        }
        return decoded;
    }

    private static void put(Map<String, List<Object>> values, String path, @Nullable Value value) {
        if (value instanceof AggregateValue aggregate) {
            for (int i = 0; i < aggregate.numMembers(); i++) {
                put(values, path + "." + aggregate.getMemberName(i), aggregate.getMemberValue(i));
            }
        } else if (value instanceof ArrayValue array) {
            for (int i = 0; i < array.flatLength(); i++) {
                put(values, path, array.getElementValue(i));
            }
        } else {
            Decoded.put(values, path, value == null ? "no value" : scalar(value));
        }
    }

    private static Object scalar(Value value) {
        return switch (value.getType()) {
            case UINT32 -> BigInteger.valueOf(Integer.toUnsignedLong(value.getUint32Value()));
            case SINT32 -> BigInteger.valueOf(value.getSint32Value());
            case UINT64 -> Decoded.unsigned(value.getUint64Value());
            case SINT64 -> BigInteger.valueOf(value.getSint64Value());
            case FLOAT -> Float.valueOf(value.getFloatValue());
            case DOUBLE -> Double.valueOf(value.getDoubleValue());
            case BOOLEAN -> value.getBooleanValue() ? BigInteger.ONE : BigInteger.ZERO;
            case BINARY -> HexFormat.of().formatHex(value.getBinaryValue());
            case TIMESTAMP -> Instant.ofEpochMilli(TimeEncoding.toUnixMillisec(value.getTimestampValue()));
            default -> value.getStringValue();
        };
    }
}
