package io.apidae.generator.xtce;

import io.apidae.schema.LoadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds small XTCE files: a primary header {@code Root}, and whatever a test adds, each on a line of its own. */
final class Xtce {
    private final StringJoiner types = new StringJoiner("\n");
    private final StringJoiner parameters = new StringJoiner("\n");
    private final StringJoiner containers = new StringJoiner("\n");
    private String nested = "";

    static Xtce withHeader() {
        return new Xtce()
                .unsigned("Id", 5)
                .unsigned("Apid", 11)
                .unsigned("Rest", 32)
                .container("<SequenceContainer name='Root'><EntryList>" + entries("Id Apid Rest")
                        + "</EntryList></SequenceContainer>");
    }

    /** Adds a type, named after the parameter with {@code _t}, and the parameter. */
    Xtce parameter(String name, String kind, String attributes, String content) {
        types.add("<" + kind + "ParameterType name='" + name + "_t' " + attributes + ">" + content + "</" + kind
                + "ParameterType>");
        return instance(name, name, "", "");
    }

    Xtce parameter(String name, String kind, String content) {
        return parameter(name, kind, "", content);
    }

    Xtce instance(String name, String like, String attributes, String content) {
        parameters.add("<Parameter name='" + name + "' parameterTypeRef='" + like + "_t' " + attributes + ">" + content
                + "</Parameter>");
        return this;
    }

    Xtce unsigned(String name, int bits) {
        return parameter(name, "Integer", "<IntegerDataEncoding sizeInBits='" + bits + "'/>");
    }

    Xtce bytes(String names) {
        Stream.of(names.split(" ")).forEach(name -> unsigned(name, 8));
        return this;
    }

    Xtce calibrated(String name, String calibrators) {
        return parameter(name, "Float", "<IntegerDataEncoding>" + calibrators + "</IntegerDataEncoding>");
    }

    Xtce container(String xml) {
        containers.add(xml);
        return this;
    }

    Xtce part(String name, String entries) {
        return container(
                "<SequenceContainer name='" + name + "'><EntryList>" + entries + "</EntryList></SequenceContainer>");
    }

    /** A name that ends in {@code ?} makes the container abstract. */
    Xtce child(String name, String base, String criteria, String entries) {
        return container("<SequenceContainer name='" + name.replace("?", "' abstract='true") + "'><EntryList>" + entries
                + "</EntryList><BaseContainer containerRef='" + base + "'><RestrictionCriteria>" + criteria
                + "</RestrictionCriteria></BaseContainer></SequenceContainer>");
    }

    /** Adds the container {@code P} and the APID's number. */
    Xtce packet(int apid, String entries) {
        return child("P" + apid, "Root", is("Apid", apid), entries);
    }

    Xtce nest(String system) {
        nested += system;
        return this;
    }

    String named(String name) {
        return "<SpaceSystem name='" + name + "'><TelemetryMetaData><ParameterTypeSet>\n" + types
                + "\n</ParameterTypeSet><ParameterSet>\n" + parameters + "\n</ParameterSet><ContainerSet>\n"
                + containers
                + "\n</ContainerSet></TelemetryMetaData>" + nested + "</SpaceSystem>";
    }

    Path writeIn(Path folder) throws IOException {
        return Files.writeString(folder.resolve("sat.xml"), named("Sat"));
    }

    static String entries(String names) {
        return Stream.of(names.split(" ")).map(name -> entry(name, "")).collect(Collectors.joining());
    }

    static String entry(String name, String content) {
        return "<ParameterRefEntry parameterRef='" + name + "'>" + content + "</ParameterRefEntry>";
    }

    static String include(String name, String content) {
        return "<ContainerRefEntry containerRef='" + name + "'>" + content + "</ContainerRefEntry>";
    }

    static String is(String parameter, Object value) {
        return "<Comparison parameterRef='" + parameter + "' value='" + value + "'/>";
    }

    static String tag(String path, Object content) {
        String[] names = path.split("/", 2);
        return "<" + names[0] + ">" + (names.length == 1 ? content : tag(names[1], content)) + "</" + names[0] + ">";
    }

    static String dynamic(String parameter, int slope, int intercept) {
        return tag(
                "DynamicValue",
                "<ParameterInstanceRef parameterRef='" + parameter + "'/><LinearAdjustment slope='" + slope
                        + "' intercept='" + intercept + "'/>");
    }

    static String times(Object factor) {
        return tag("PolynomialCalibrator", "<Term exponent='1' coefficient='" + factor + "'/>");
    }

    /** Makes packets from lines such as {@code 7:01ff}: an APID, and the bytes after the header. */
    static byte[] packets(String... lines) {
        StringBuilder hex = new StringBuilder();
        for (String line : lines) {
            String[] parts = line.replace(" ", "").split(":", 2);
            hex.append(String.format(
                    Locale.ROOT, "%04xc000%04x%s", Integer.parseInt(parts[0]), parts[1].length() / 2 - 1, parts[1]));
        }
        return HexFormat.of().parseHex(hex);
    }

    /** Decodes packets, with every container supported. */
    List<String> decode(Path folder, String... lines) throws IOException {
        return Loaded.decode(packets(lines), new LoadOptions(null, true), writeIn(folder));
    }
}
