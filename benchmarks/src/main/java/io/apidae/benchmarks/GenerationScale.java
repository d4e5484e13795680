package io.apidae.benchmarks;

import io.apidae.generator.JavaGenerator;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times reading, checking and generating synthetic XTCE at one size and at ten times that, grown in each direction. */
public final class GenerationScale {
    private static final int APIDS = 2000;
    private static final int ROUNDS = 2;

    /** Packets of so many calibrated fields, spread over so many APIDs, with one enum of so many labels. */
    record Shape(int packets, int apids, int fields, int labels) {}

    private GenerationScale() {}

    public static void main(String[] args) throws IOException {
        compare("packets of 200 fields, 50 to 500", new Shape(50, APIDS, 200, 2), new Shape(500, APIDS, 200, 2));
        compare("fields in a packet, 500 to 5,000", new Shape(2, APIDS, 500, 2), new Shape(2, APIDS, 5000, 2));
        compare("packets on one APID, 200 to 2,000", new Shape(200, 1, 5, 2), new Shape(2000, 1, 5, 2));
        compare("labels in an enum, 5,000 to 50,000", new Shape(1, APIDS, 5, 5000), new Shape(1, APIDS, 5, 50_000));
    }

    private static void compare(String what, Shape small, Shape large) throws IOException {
        // The large one goes first, so that the small one does not pay for warming the JVM.
        double slow = seconds(large);
        double quick = seconds(small);
        System.out.printf(Locale.ROOT, "%-36s %6.3f s %7.3f s %5.1f times%n", what, quick, slow, slow / quick);
    }

    private static double seconds(Shape shape) throws IOException {
        Path file = Files.createTempFile("apidae-scale", ".xml");
        try {
            Files.writeString(file, xtce(shape));
            long best = Long.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                Diagnostics diagnostics = new Diagnostics();
                MissionLayout mission = Schema.load(List.of(file), diagnostics)
                        .mission()
                        .orElseThrow(() ->
                                new IllegalStateException(diagnostics.all().toString()));
                JavaGenerator.generate(List.of(mission), "scale");
                best = Math.min(best, System.nanoTime() - start);
                Agreement.require(
                        "the number of packets",
                        shape.packets,
                        mission.packets().size());
            }
            return best / 1e9;
        } finally {
            Files.delete(file);
        }
    }

    static String xtce(Shape shape) {
        StringBuilder parameters = new StringBuilder();
        StringBuilder containers = new StringBuilder();
        for (int packet = 0; packet < shape.packets; packet++) {
            containers.append("<SequenceContainer name='P").append(packet).append("'><EntryList>");
            for (int field = 0; field < shape.fields; field++) {
                String name = "p" + packet + "_" + field;
                parameters.append(parameter(name, field == 0 ? "mode" : "volts"));
                containers.append(entry(name));
            }
            containers
                    .append("</EntryList><BaseContainer containerRef='Root'><RestrictionCriteria><ComparisonList>")
                    .append("<Comparison parameterRef='apid' value='" + packet % shape.apids + "'/>")
                    .append("<Comparison parameterRef='kind' value='" + packet + "'/>")
                    .append("</ComparisonList></RestrictionCriteria></BaseContainer></SequenceContainer>\n");
        }
        return "<SpaceSystem name='Scale'><TelemetryMetaData><ParameterTypeSet>" + types(shape.labels)
                + "</ParameterTypeSet><ParameterSet>" + parameter("flags", "u5") + parameter("apid", "u11")
                + parameter("control", "u32") + parameter("kind", "u32") + parameters
                + "</ParameterSet><ContainerSet><SequenceContainer name='Root' abstract='true'><EntryList>"
                + entry("flags") + entry("apid") + entry("control") + entry("kind") + "</EntryList></SequenceContainer>"
                + containers + "</ContainerSet></TelemetryMetaData></SpaceSystem>";
    }

    private static String types(int labels) {
        StringBuilder types = new StringBuilder();
        for (int bits : new int[] {5, 11, 32}) {
            types.append("<IntegerParameterType name='u" + bits + "'><IntegerDataEncoding sizeInBits='" + bits
                    + "'/></IntegerParameterType>");
        }
        types.append("<FloatParameterType name='volts'><IntegerDataEncoding sizeInBits='16'><DefaultCalibrator>")
                .append("<PolynomialCalibrator><Term exponent='1' coefficient='0.05'/></PolynomialCalibrator>")
                .append("</DefaultCalibrator></IntegerDataEncoding></FloatParameterType>")
                .append("<EnumeratedParameterType name='mode'><IntegerDataEncoding sizeInBits='16'/><EnumerationList>");
        for (int label = 0; label < labels; label++) {
            types.append("<Enumeration value='" + label + "' label='M" + label + "'/>\n");
        }
        return types.append("</EnumerationList></EnumeratedParameterType>").toString();
    }

    private static String parameter(String name, String type) {
        return "<Parameter name='" + name + "' parameterTypeRef='" + type + "'/>\n";
    }

    private static String entry(String name) {
        return "<ParameterRefEntry parameterRef='" + name + "'/>\n";
    }
}
