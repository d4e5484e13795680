package io.apidae.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.yamcs.YConfiguration;
import org.yamcs.mdb.Mdb;
import org.yamcs.mdb.MdbFactory;
import org.yamcs.mdb.XtceTmExtractor;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.utils.TimeEncoding;

/** Yamcs's XTCE extractor alone, with no server around it. */
final class YamcsPeer {
    private final XtceTmExtractor extractor;

    YamcsPeer(Path xtce) {
        TimeEncoding.setUp();
        try {
            extractor = new XtceTmExtractor(load(xtce));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        extractor.provideAll();
    }

    /** Extracts one packet and reads the raw value of every parameter. */
    long sumOfFields(byte[] packet) {
        long sum = 0;
        int index = 0;
        for (ParameterValue parameter : extractor.processPacket(packet, 0, 0, 0).getParameterResult()) {
            Value raw = parameter.getRawValue();
            sum += switch (raw.getType()) {
                case UINT32 -> Digest.integer(index, Integer.toUnsignedLong(raw.getUint32Value()));
                case FLOAT -> Digest.real(index, raw.getFloatValue());
                default -> throw new IllegalStateException("unexpected raw type in " + parameter);
            };
            index++;
        }
        return sum;
    }

    static Mdb load(Path xtce) throws IOException {
        return load(List.of(xtce), false, UnaryOperator.identity());
    }

    /** Yamcs knows the float encoding only by its older name, so it is given respelled copies, which may be mended too. */
    static Mdb load(List<Path> files, boolean nestedInFirst, UnaryOperator<String> mend) throws IOException {
        List<Path> copies = new ArrayList<>();
        try {
            List<Map<String, Object>> loaders = new ArrayList<>();
            for (Path file : files) {
                Path copy = Files.createTempFile("apidae-benchmark", ".xml");
                copies.add(copy);
                Files.writeString(copy, mend.apply(Files.readString(file)).replace("\"IEEE754\"", "\"IEEE754_1985\""));
                loaders.add(new HashMap<>(Map.of("type", "xtce", "spec", copy.toString())));
            }
            if (nestedInFirst) {
                loaders.get(0).put("subLoaders", loaders.subList(1, loaders.size()));
            }
            return MdbFactory.createInstance(
                    loaders.stream()
                            .limit(nestedInFirst ? 1 : loaders.size())
                            .map(YConfiguration::wrap)
                            .toList(),
                    false,
                    false);
        } finally {
            for (Path copy : copies) {
                Files.delete(copy);
            }
        }
    }
}
