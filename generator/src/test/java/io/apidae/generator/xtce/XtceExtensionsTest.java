package io.apidae.generator.xtce;

import static io.apidae.generator.xtce.Xtce.dynamic;
import static io.apidae.generator.xtce.Xtce.entries;
import static io.apidae.generator.xtce.Xtce.entry;
import static io.apidae.generator.xtce.Xtce.include;
import static io.apidae.generator.xtce.Xtce.is;
import static io.apidae.generator.xtce.Xtce.tag;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks, orders of bytes, and what Yamcs adds to XTCE or reads in its own way. */
class XtceExtensionsTest {
    private static final String DIGITS = "313233343536373839";
    private static final String KERMIT = tag(
            "ErrorDetectCorrect",
            "<CRC width='16' bitsFromReference='48' reflectData='true' reflectRemainder='true'>"
                    + "<Polynomial>1021</Polynomial></CRC>");

    @TempDir
    Path folder;

    private final Xtce xtce = Xtce.withHeader()
            .bytes("a b c")
            .parameter("d", "Binary", tag("BinaryDataEncoding/SizeInBits/FixedValue", 72));

    private static String decoder(String call) {
        return tag(
                "BinaryDataEncoding",
                tag("SizeInBits/FixedValue", 72)
                        + tag("FromBinaryTransformAlgorithm/AlgorithmText", "org.yamcs.algo." + call));
    }

    @Test
    void aParametersCheckIsVerified() throws IOException {
        xtce.parameter("crc", "Integer", "<IntegerDataEncoding sizeInBits='16'>" + KERMIT + "</IntegerDataEncoding>")
                .packet(1, entries("d crc"));

        assertThat(xtce.decode(folder, "1:" + DIGITS + "2189", "1:" + DIGITS + "2188"))
                .satisfiesExactly(
                        good -> assertThat(good).endsWith("crc:8585}"),
                        bad -> assertThat(bad).startsWith("bad_crc"));
    }

    @Test
    void aContainersCheckEndsThePacket() throws IOException {
        xtce.container("<SequenceContainer name='P'>" + tag("BinaryEncoding", KERMIT) + tag("EntryList", entries("a"))
                + "<BaseContainer containerRef='Root'/></SequenceContainer>");

        assertThat(xtce.decode(folder, "1:" + DIGITS + "2189", "1:" + DIGITS + "2188"))
                .satisfiesExactly(
                        good -> assertThat(good).isEqualTo("P {a:49,checksum:8585}"),
                        bad -> assertThat(bad).startsWith("bad_crc"));
    }

    @Test
    void aCheckThatCannotBeFollowedDrawsAWarning() throws IOException {
        xtce.parameter("x", "Integer", tag("IntegerDataEncoding/ErrorDetectCorrect", "<Parity type='Even'/>"))
                .packet(1, entries("x"));

        assertThat(Loaded.check(xtce.writeIn(folder)).err()).contains("warning: a check is not verified");
    }

    @Test
    void bytesMayComeInAnyOrder() throws IOException {
        xtce.parameter("x", "Float", "<FloatDataEncoding byteOrder='1,0,3,2'/>")
                .parameter(
                        "y",
                        "Integer",
                        "<IntegerDataEncoding sizeInBits='24'><ByteOrderList><Byte byteSignificance='1'/>"
                                + "<Byte byteSignificance='0'/><Byte byteSignificance='2'/></ByteOrderList></IntegerDataEncoding>");

        assertThat(xtce.packet(1, entries("x y")).decode(folder, "1:00003fc0 020301"))
                .containsExactly("P1 {x:1.5,y:66051}");
    }

    @Test
    void aLabelMayLieOverAFloat() throws IOException {
        xtce.parameter(
                "x",
                "Enumerated",
                "<FloatDataEncoding/><EnumerationList><Enumeration value='2' label='TWO'/></EnumerationList>");

        assertThat(xtce.packet(1, entries("x")).decode(folder, "1:40000000", "1:40400000"))
                .containsExactly("P1 {x_number:2.0,x:TWO}", "P1 {x_number:3.0,x:3}");
    }

    @Test
    void yamcssDecodersAreReadAsWhatTheyDeclare() throws IOException {
        xtce.parameter(
                        "t",
                        "AbsoluteTime",
                        tag("Encoding", decoder("TimeBinaryDecoder({type: CUC, epoch: GPS, implicitPField: 0x2d})")))
                .parameter("s", "Binary", decoder("LeadingSizeBinaryDecoder(8)"))
                .parameter("r", "Binary", decoder("RemainingBinaryDecoder"));

        assertThat(xtce.packet(1, entries("t s r")).decode(folder, "1:00000001 80 02abcd ef"))
                .containsExactly("P1 {t:1980-01-06T00:00:01.500000000Z,s_length:2,s:abcd,r:ef}");
    }

    @Test
    void eachPairOfAReportHoldsTheParameterThatItsIdNames() throws IOException {
        String alias = "<AliasSet><Alias nameSpace='id' alias='%s'/></AliasSet>";
        xtce.unsigned("wide", 16)
                .instance("x", "a", "", alias.formatted("1"))
                .instance("y", "wide", "", alias.formatted("2"))
                .part(
                        "Pair",
                        entries("b")
                                + "<IndirectParameterRefEntry aliasNameSpace='id'><ParameterInstance parameterRef='b'/></IndirectParameterRefEntry>")
                .packet(1, entries("a") + include("Pair", tag("RepeatEntry/Count", dynamic("a", 1, 0))));

        assertThat(xtce.decode(folder, "1:02 020102 0107", "1:01 0300"))
                .satisfiesExactly(
                        good -> assertThat(good).isEqualTo("P1 {a:2,Pair:[{b:2,y:258},{b:1,x:7}]}"),
                        bad -> assertThat(bad).startsWith("bad_constant"));
    }

    @Test
    void aChildStartsAtTheFurthestBitOfABaseWithAConditionAndAnOverlay() throws IOException {
        xtce.unsigned("over", 8)
                .packet(
                        1,
                        entries("a")
                                + entry("b", tag("IncludeCondition", is("a", 1)))
                                + entry(
                                        "over",
                                        "<LocationInContainerInBits referenceLocation='containerStart'><FixedValue>8</FixedValue></LocationInContainerInBits>"))
                .child("Child", "P1", is("over", 1), entries("c"));

        assertThat(xtce.decode(folder, "1:010203", "1:0003"))
                .containsExactly("Child {a:1,b:2,over:1,c:3}", "Child {a:0,over:1,c:3}");
    }

    @Test
    void aSignedValueIsComparedWithHexByItsBitsAndATypeMayGiveTheInitialValue() throws IOException {
        xtce.parameter("s", "Integer", "<IntegerDataEncoding encoding='twosComplement'/>")
                .parameter("mode", "Integer", "initialValue='1'", "<IntegerDataEncoding/>")
                .instance("own", "mode", "initialValue='2'", "")
                .packet(
                        1,
                        entries("s")
                                + entry("a", tag("IncludeCondition", is("s", "0xFF")))
                                + entry("b", tag("IncludeCondition", is("mode", 1)))
                                + entry("c", tag("IncludeCondition", is("own", 1))));

        assertThat(xtce.decode(folder, "1:ff010203")).containsExactly("P1 {s:-1,a:1,b:2}");
    }

    @Test
    void whatIsStrayAndCannotChangeAValueIsListedOnce() throws IOException {
        xtce.parameter(
                        "x",
                        "Float",
                        "signed='true' colour='red'",
                        "<Display>hex</Display><IntegerDataEncoding vendor='me'/>")
                .parameter("y", "Float", "colour='blue'", "<IntegerDataEncoding/>")
                .packet(1, entries("x y"));

        assertThat(xtce.decode(folder, "1:0102")).containsExactly("P1 {x:1,y:2}");
        assertThat(Loaded.check(xtce.writeIn(folder)).err())
                .hasLineCount(4)
                .containsOnlyOnce("'colour'")
                .doesNotContain("warning");
    }
}
