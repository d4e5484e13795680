package io.apidae.generator.xtce;

import static io.apidae.generator.xtce.Xtce.dynamic;
import static io.apidae.generator.xtce.Xtce.entries;
import static io.apidae.generator.xtce.Xtce.is;
import static io.apidae.generator.xtce.Xtce.tag;
import static io.apidae.generator.xtce.Xtce.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.schema.Schema;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Limits;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XTCE's types, encodings and calibrators, on values worked by hand. */
class XtceTypesTest {
    @TempDir
    Path folder;

    private final Xtce xtce = Xtce.withHeader();

    private String decode(String parameters, String hex) throws IOException {
        return xtce.packet(1, entries(parameters)).decode(folder, "1:" + hex).get(0);
    }

    @Test
    void readsEveryIntegerEncodingHoweverSpelt() throws IOException {
        String names = "unsigned twosComplement twosCompliment signed onesComplement signMagnitude BCD packedBCD";
        for (String name : names.split(" ")) {
            xtce.parameter(name, "Integer", "<IntegerDataEncoding encoding='" + name + "'/>");
        }

        assertThat(decode(names, "fe fe fd fc fe 85 07 42"))
                .isEqualTo(
                        "P1 {unsigned:254,twosComplement:-2,twosCompliment:-3,signed:-4,onesComplement:-1,signMagnitude:-5,BCD:7,packedBCD:42}");
    }

    @Test
    void readsFloatEncodingsHoweverSpelt() throws IOException {
        xtce.parameter("a", "Float", "<FloatDataEncoding/>")
                .parameter("b", "Float", "<FloatDataEncoding encoding='IEEE754' sizeInBits='16'/>")
                .parameter("c", "Float", "<FloatDataEncoding encoding='IEEE-754' sizeInBits='64'/>")
                .parameter("d", "Float", "<FloatDataEncoding encoding='MILSTD_1750A'/>")
                .parameter("e", "Float", "<FloatDataEncoding encoding='IBM'/>")
                .parameter("f", "Float", "<FloatDataEncoding encoding='IBM' sizeInBits='64'/>")
                .parameter("g", "Float", "<FloatDataEncoding encoding='TI'/>")
                .parameter("h", "Float", "<FloatDataEncoding encoding='TI' sizeInBits='40'/>");

        assertThat(decode(
                        "a b c d e f g h",
                        "3fc00000 c100 400c000000000000 50000002 c276a000 c276a00000000000 ffc00000 0120000000"))
                .isEqualTo("P1 {a:1.5,b:-2.5,c:3.5,d:2.5,e:-118.625,f:-118.625,g:-0.75,h:2.5}");
    }

    @Test
    void readsByteOrderInTheFormOfEachVersion() throws IOException {
        xtce.parameter("a", "Integer", "<IntegerDataEncoding sizeInBits='16' byteOrder='leastSignificantByteFirst'/>")
                .parameter("b", "Integer", "<IntegerDataEncoding sizeInBits='16' byteOrder='1,0'/>")
                .parameter(
                        "c",
                        "Integer",
                        "<IntegerDataEncoding sizeInBits='16'>"
                                + tag("ByteOrderList", "<Byte byteSignificance='0'/><Byte byteSignificance='1'/>")
                                + "</IntegerDataEncoding>");

        assertThat(decode("a b c", "0102 0102 0102")).isEqualTo("P1 {a:513,b:258,c:513}");
    }

    @Test
    void readsEnumerationsFlagsAndBaseTypes() throws IOException {
        xtce.parameter(
                        "a",
                        "Enumerated",
                        "<IntegerDataEncoding/>"
                                + tag(
                                        "EnumerationList",
                                        "<Enumeration value='0x1' label='ON'/><Enumeration value='2' maxValue='5' label='HOT'/>"))
                .parameter("b", "Enumerated", "baseType='a_t'", "<IntegerDataEncoding sizeInBits='16'/>")
                .parameter("c", "Enumerated", "baseType='a_t'", "")
                .parameter("d", "Boolean", "<IntegerDataEncoding/>");

        assertThat(decode("a b c d", "01 0005 09 02")).isEqualTo("P1 {a:ON,b:HOT,c:9,d:true}");
    }

    @Test
    void aStringTakesItsWholeBufferAndGivesOnlyItsText() throws IOException {
        String four = tag("Fixed/FixedValue", 32);
        String leading = "<LeadingSize sizeInBitsOfSizeTag='8'/>";
        xtce.bytes("n z")
                .parameter("a", "String", tag("StringDataEncoding/SizeInBits", four + tag("TerminationChar", "3B")))
                .parameter("b", "String", tag("StringDataEncoding/SizeInBits", four + leading))
                .parameter(
                        "c",
                        "String",
                        tag("StringDataEncoding/Variable", dynamic("n", 8, -8) + tag("TerminationChar", "00")))
                .parameter("d", "String", tag("StringDataEncoding/Variable", leading))
                .parameter("e", "String", tag("StringDataEncoding/SizeInBits/TerminationChar", "00"))
                .parameter(
                        "f",
                        "String",
                        "<StringDataEncoding encoding='UTF-16LE'>" + tag("SizeInBits", four) + "</StringDataEncoding>");

        assertThat(decode("a b n c d e f z", "41423b58 01435858 04 440058 0145 4600 47004800 07"))
                .isEqualTo("P1 {a:AB,b:C,n:4,c:D,d:E,e:F,f:GH,z:7}");
    }

    @Test
    void binaryDataIsSizedByAParameterOrALookup() throws IOException {
        String lookups = "<DiscreteLookup value='24'>" + is("n", 1) + "</DiscreteLookup><DiscreteLookup value='8'>"
                + is("n", 3) + "</DiscreteLookup>";
        xtce.bytes("n z")
                .parameter("a", "Binary", tag("BinaryDataEncoding/SizeInBits", dynamic("n", 8, -8)))
                .parameter("b", "Binary", tag("BinaryDataEncoding/SizeInBits/DiscreteLookupList", lookups));

        assertThat(decode("n a b z", "03 abcd ef 07")).isEqualTo("P1 {n:3,a:abcd,b:ef,z:7}");
    }

    @Test
    void timesCountFromTheirEpochsInTheirUnits() throws IOException {
        String seconds = tag("Encoding", "<IntegerDataEncoding/>");
        xtce.parameter(
                        "a",
                        "AbsoluteTime",
                        "<Encoding scale='0.5' offset='10'><IntegerDataEncoding/></Encoding>"
                                + tag("ReferenceTime/Epoch", "UNIX"))
                .parameter(
                        "b",
                        "AbsoluteTime",
                        "<Encoding units='days'><IntegerDataEncoding/></Encoding>"
                                + tag("ReferenceTime/Epoch", "2020-01-01T01:00:00+01:00"))
                .parameter("c", "AbsoluteTime", seconds + tag("ReferenceTime/Epoch", "J2000"))
                .parameter("d", "AbsoluteTime", seconds + tag("ReferenceTime/Epoch", "GPS"))
                .parameter("e", "AbsoluteTime", seconds + tag("ReferenceTime", "<OffsetFrom parameterRef='b'/>"))
                .parameter("f", "RelativeTime", "<Encoding scale='0.25'><IntegerDataEncoding/></Encoding>");

        assertThat(decode("a b c d e f", "03 02 00 01 05 05"))
                .isEqualTo(
                        "P1 {a:1970-01-01T00:00:11.500000000Z,b:2020-01-03T00:00:00.000000000Z,"
                                + "c:2000-01-01T11:58:55.816000000Z,d:1980-01-06T00:00:01.000000000Z,e:2020-01-03T00:00:05.000000000Z,f:1.25}");
    }

    @Test
    void anArraysEndingIndexIsIncludedAndAggregatesNest() throws IOException {
        String two = tag("Dimension", tag("StartingIndex/FixedValue", 0) + tag("EndingIndex/FixedValue", 1));
        String byN = tag("Dimension", tag("StartingIndex/FixedValue", 0) + tag("EndingIndex", dynamic("n", 1, -1)));
        xtce.bytes("n")
                .parameter("grid", "Array", "arrayTypeRef='n_t'", tag("DimensionList", byN + two))
                .parameter(
                        "list",
                        "Array",
                        "arrayTypeRef='n_t'",
                        tag("DimensionList/Dimension/EndingIndex", dynamic("s.k", 1, -1)))
                .parameter(
                        "s",
                        "Aggregate",
                        tag("MemberList", "<Member name='k' typeRef='n_t'/><Member name='v' typeRef='list_t'/>"));

        assertThat(decode("n grid s list", "02 01020304 01 05 06"))
                .isEqualTo("P1 {n:2,grid:[[1,2],[3,4]],s:{k:1,v:[5]},list:[6]}");
    }

    @Test
    void appliesPolynomialsAndSplines() throws IOException {
        String points =
                "<SplinePoint raw='10' calibrated='3.5'/><SplinePoint raw='0' calibrated='1.5'/></SplineCalibrator>";
        xtce.calibrated(
                        "a",
                        tag(
                                "DefaultCalibrator/PolynomialCalibrator",
                                "<Term exponent='2' coefficient='0.5'/><Term exponent='0' coefficient='-1'/>"))
                .calibrated("b", tag("DefaultCalibrator", "<SplineCalibrator>" + points))
                .calibrated("c", tag("DefaultCalibrator", "<SplineCalibrator order='0'>" + points))
                .calibrated("d", tag("DefaultCalibrator", "<SplineCalibrator extrapolate='true'>" + points))
                .instance("e", "b", "", "");

        assertThat(decode("a b c d e", "03 05 05 14 14")).isEqualTo("P1 {a:3.5,b:2.5,c:1.5,d:5.5,e:null}");
    }

    @Test
    void appliesMathOperationsInPostfixOrder() throws IOException {
        xtce.bytes("n")
                .calibrated("a", math("x 0.5 - n /"))
                .calibrated("b", math("x 2 y^x 0.5 swap -"))
                .calibrated("c", math("x 1 &lt;&lt; 3 xor dup * 0.5 +"));

        assertThat(decode("a b c n", "03 03 03 02")).isEqualTo("P1 {a:1.25,b:-7.5,c:25.5,n:2}");
    }

    private static String math(String steps) {
        return tag(
                "DefaultCalibrator/MathOperationCalibrator",
                Stream.of(steps.split(" "))
                        .map(step -> switch (step) {
                            case "x" -> "<ThisParameterOperand/>";
                            case "n" -> "<ParameterInstanceRefOperand parameterRef='n'/>";
                            default -> tag(Character.isDigit(step.charAt(0)) ? "ValueOperand" : "Operator", step);
                        })
                        .collect(Collectors.joining()));
    }

    @Test
    void aContextMayComeFromAnotherPacketAndWithoutOneTheValueIsRaw() throws IOException {
        String context = tag(
                "ContextCalibratorList/ContextCalibrator",
                tag("ContextMatch", is("gain", 1)) + tag("Calibrator", times(0.5)));
        xtce.bytes("gain")
                .calibrated("a", context)
                .calibrated("b", context + tag("DefaultCalibrator", times(1.5)))
                .packet(1, entries("a b"))
                .packet(2, entries("gain"));

        assertThat(xtce.decode(folder, "1:0303", "2:01", "1:0303"))
                .containsExactly("P1 {a:3.0,b:4.5}", "P2 {gain:1}", "P1 {a:1.5,b:1.5}");
    }

    @Test
    void anInitialValueStandsUntilItsPacketComesAndAnAbsentFieldMatchesNoContext() throws IOException {
        xtce.bytes("n").instance("gain", "n", "initialValue='1'", "").instance("rare", "n", "", "");
        for (String context : List.of("gain", "rare")) {
            xtce.calibrated(
                    "by_" + context,
                    tag(
                            "ContextCalibratorList/ContextCalibrator",
                            tag("ContextMatch", is(context, 1)) + tag("Calibrator", times(0.5))));
        }
        xtce.packet(
                        1,
                        entries("n")
                                + Xtce.entry("rare", tag("IncludeCondition", is("n", 1)))
                                + entries("by_gain by_rare"))
                .packet(2, entries("gain"));

        assertThat(xtce.decode(folder, "1:000303", "2:00", "1:01010303"))
                .containsExactly(
                        "P1 {n:0,by_gain:1.5,by_rare:3.0}", "P2 {gain:0}", "P1 {n:1,rare:1,by_gain:3.0,by_rare:1.5}");
    }

    @Test
    void keepsUnitsDescriptionsAndRanges() throws IOException {
        xtce.parameter(
                        "a",
                        "Float",
                        tag("UnitSet", "<Unit>m</Unit><Unit power='-1'>s</Unit>")
                                + "<IntegerDataEncoding/><ValidRange minInclusive='0' maxExclusive='99'/>"
                                + tag(
                                        "DefaultAlarm/StaticAlarmRanges",
                                        "<WarningRange minInclusive='2' maxInclusive='8'/><CriticalRange maxInclusive='9'/>"))
                .instance("b", "a", "", tag("ShortDescription", "Speed") + tag("LongDescription", "Along\n track"))
                .packet(1, entries("b"));

        List<Item> items = Schema.load(List.of(xtce.writeIn(folder)), new Diagnostics())
                .descriptor()
                .packets()
                .get(0)
                .body()
                .items();

        Item.Field field = (Item.Field) items.get(1);
        assertThat(field.notes().doc()).isEqualTo("Speed. Along track");
        assertThat(field.calibration().unit()).isEqualTo("m s^-1");
        assertThat(field.calibration().limits())
                .isEqualTo(new Limits(
                        new Limits.Band(0, Math.nextDown(99.0)),
                        new Limits.Band(Double.NEGATIVE_INFINITY, 9),
                        new Limits.Band(2, 8)));
    }

    @Test
    void timeScalesAndOffsetsKeepEveryDigit() throws IOException {
        String unix = tag("ReferenceTime/Epoch", "UNIX");
        Xtce times = Xtce.withHeader()
                .parameter("s", "AbsoluteTime", timeEncoding("", 32) + unix)
                .parameter(
                        "ms",
                        "AbsoluteTime",
                        timeEncoding("scale='0.001'", 16) + tag("ReferenceTime", "<OffsetFrom parameterRef='s'/>"))
                .parameter(
                        "late", "AbsoluteTime", timeEncoding("scale='0.003' offset='1735689600.123456789'", 8) + unix)
                .packet(1, entries("s ms late"));
        assertThat(times.decode(folder, "1:67748580 0001 02"))
                .containsExactly("P1 {s:2025-01-01T00:00:00.000000000Z,ms:2025-01-01T00:00:00.001000000Z,"
                        + "late:2025-01-01T00:00:00.129456789Z}");
    }

    private static String timeEncoding(String attributes, int bits) {
        return "<Encoding " + attributes + "><IntegerDataEncoding sizeInBits='" + bits + "'/></Encoding>";
    }
}
