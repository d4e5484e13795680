package io.apidae.benchmarks;

import java.math.BigInteger;
import java.time.Instant;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yamcs.ContainerExtractionResult;
import org.yamcs.mdb.ContainerProcessingResult;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.parameter.AggregateValue;
import org.yamcs.parameter.ArrayValue;
import org.yamcs.parameter.ContainerParameterValue;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.utils.TimeEncoding;
import org.yamcs.xtce.BinaryDataEncoding;
import org.yamcs.xtce.BinaryParameterType;
import org.yamcs.xtce.Parameter;
import org.yamcs.xtce.ParameterInstanceRef;
import org.yamcs.xtce.SequenceContainer;

/** Lists what Yamcs's extractor reads. */
final class YamcsValues {
    final Set<String> containers;
    private final Set<SequenceContainer> bases = new HashSet<>();
    private final XtceTmExtractor extractor;
    private final SequenceContainer root;

    YamcsValues(Mdb mdb, String rootName) {
        root = mdb.getSequenceContainers().stream()
                .filter(container -> container.getQualifiedName().endsWith("/" + rootName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no container " + rootName));
        containers = mdb.getSequenceContainers().stream()
                .map(SequenceContainer::getName)
                .collect(Collectors.toSet());
        mdb.getSequenceContainers().forEach(each -> bases.add(each.getBaseContainer()));
        // As loaded, each element of a repeat takes its size from the first element's length field.
        for (Parameter parameter : mdb.getParameters()) {
            if (parameter.getParameterType() instanceof BinaryParameterType type
                    && type.getEncoding() instanceof BinaryDataEncoding encoding
                    && encoding.getDynamicSize() != null
                    && encoding.getDynamicSize().getDynamicInstanceRef() instanceof ParameterInstanceRef size) {
                size.setRelativeTo(ParameterInstanceRef.InstanceRelativeTo.CURRENT_ENTRY_WITHIN_PACKET);
            }
        }
        extractor = new XtceTmExtractor(mdb);
        extractor.provideAll();
    }

    Decoded decode(byte[] packet) {
        Decoded decoded = new Decoded();
        ContainerProcessingResult result = extractor.processPacket(packet, 0, 0, 0, root);
        Set<SequenceContainer> strays = strays(result);
        for (ParameterValue value : result.getParameterResult()) {
            if (value instanceof ContainerParameterValue placed
                    && strays.contains(placed.getSequenceEntry().getSequenceContainer())) {
                continue;
            }
            String name = value.getParameter().getName();
            put(decoded.raw(), name, value.getRawValue());
            put(decoded.calibrated(), name, value.getEngValue());
        }
        return decoded;
    }

    /** Yamcs follows every child that matches, so it may also read an abstract sibling of the packet's container. */
    private Set<SequenceContainer> strays(ContainerProcessingResult result) {
        List<SequenceContainer> matched = result.getContainerResult().stream()
                .map(ContainerExtractionResult::getContainer)
                .toList();
        Set<SequenceContainer> leaves = new HashSet<>(matched);
        matched.forEach(each -> leaves.remove(each.getBaseContainer()));
        leaves.removeIf(each -> each.getBaseContainer() == null);
        return leaves.size() < 2
                ? Set.of()
                : leaves.stream().filter(bases::contains).collect(Collectors.toSet());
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
