package io.apidae.generator.xtce;

import static io.apidae.generator.xtce.Xtce.dynamic;
import static io.apidae.generator.xtce.Xtce.entries;
import static io.apidae.generator.xtce.Xtce.entry;
import static io.apidae.generator.xtce.Xtce.include;
import static io.apidae.generator.xtce.Xtce.is;
import static io.apidae.generator.xtce.Xtce.tag;
import static io.apidae.generator.xtce.Xtce.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XTCE's containers, references and entries, on values worked by hand. */
class XtceContainersTest {
    @TempDir
    Path folder;

    private final Xtce xtce = Xtce.withHeader().bytes("a b c");

    private static String at(String reference, int bits) {
        return "<LocationInContainerInBits referenceLocation='" + reference + "'>" + tag("FixedValue", bits)
                + "</LocationInContainerInBits>";
    }

    private static String condition(String parameter, String operator, Object value) {
        return tag(
                "Condition",
                "<ParameterInstanceRef parameterRef='" + parameter + "'/>" + tag("ComparisonOperator", operator)
                        + tag("Value", value));
    }

    @Test
    void theMostDerivedContainerWinsAndThenTheFirstInTheFile() throws IOException {
        xtce.packet(1, entries("a"))
                .child("Big", "P1", tag("BooleanExpression", condition("a", ">", 4)), entries("b"))
                .child("Five", "P1", is("a", 5), entries("c"))
                .child("Deep", "Big", is("b", 1), entries("c"))
                .child("Stub?", "P1", is("a", 2), "");

        assertThat(xtce.decode(folder, "1:01", "1:0500", "1:050107", "1:02", "9:00"))
                .containsExactly(
                        "P1 {a:1}",
                        "Big {a:5,b:0}",
                        "Deep {a:5,b:1,c:7}",
                        "unmatched container 'Stub' is abstract, and none that extends it matches",
                        "unmatched");
    }

    @Test
    void restrictionsReadCalibratedValuesUnlessToldOtherwise() throws IOException {
        xtce.calibrated("v", tag("DefaultCalibrator", times(0.5)))
                .child(
                        "Base?",
                        "Root",
                        tag(
                                "BooleanExpression/ORedConditions",
                                condition("Apid", "==", 1) + condition("Apid", "==", 3)),
                        entries("v"))
                .child("Cooked", "Base", is("v", 1.5), "")
                .child(
                        "Raw",
                        "Base",
                        tag(
                                "ComparisonList",
                                is("Apid", 3) + "<Comparison parameterRef='v' value='5' useCalibratedValue='false'/>"),
                        "");

        assertThat(xtce.decode(folder, "1:03", "3:05", "1:05", "2:03"))
                .containsExactly(
                        "Cooked {v:1.5}",
                        "Raw {v:2.5}",
                        "unmatched no packet of this APID has a condition that it meets",
                        "unmatched");
    }

    @Test
    void entriesLieWhereTheirLocationsSay() throws IOException {
        xtce.part("Part", entry("b", at("containerStart", 8)))
                .packet(
                        1,
                        entry("a", at("previousEntry", 8)) + include("Part", "") + entry("c", at("containerStart", 48)))
                .packet(2, entries("a") + entry("b", at("previousEntry", -4)) + entry("c", at("containerEnd", 8)));

        assertThat(xtce.decode(folder, "1:01020304", "2:1234560708"))
                .containsExactly("P1 {a:2,b:4,c:1}", "P2 {a:18,b:35,c:7}");
    }

    @Test
    void parametersAndContainersRepeat() throws IOException {
        xtce.part("Pair", entries("b c"))
                .packet(
                        1,
                        entries("a")
                                + include("Pair", tag("RepeatEntry/Count", dynamic("a", 1, 1)))
                                + entry("a", tag("RepeatEntry/Count/FixedValue", 2)));

        assertThat(xtce.decode(folder, "1:01 02030405 0607"))
                .containsExactly("P1 {a:1,Pair:[{b:2,c:3},{b:4,c:5}],a_2:[6,7]}");
    }

    @Test
    void anArrayEntryMayGiveItsOwnDimensions() throws IOException {
        xtce.parameter("list", "Array", "arrayTypeRef='a_t' numberOfDimensions='1'", "")
                .packet(
                        1,
                        "<ArrayParameterRefEntry parameterRef='list'>"
                                + tag(
                                        "DimensionList/Dimension",
                                        tag("StartingIndex/FixedValue", 1) + tag("EndingIndex/FixedValue", 2))
                                + "</ArrayParameterRefEntry>");

        assertThat(xtce.decode(folder, "1:010203")).containsExactly("P1 {list:[1,2]}");
    }

    @Test
    void anEntryIsIncludedOnItsCondition() throws IOException {
        xtce.parameter(
                        "mode",
                        "Enumerated",
                        "<IntegerDataEncoding/>" + tag("EnumerationList", "<Enumeration value='1' label='ON'/>"))
                .parameter("flag", "Boolean", "oneStringValue='Yes'", "<IntegerDataEncoding/>")
                .part("Part", entries("b"))
                .packet(
                        1,
                        entries("mode flag")
                                + entry("a", tag("IncludeCondition", is("mode", "ON")))
                                + include("Part", tag("IncludeCondition", is("flag", "Yes")))
                                + entries("c"));

        assertThat(xtce.decode(folder, "1:01000708", "1:00010708"))
                .containsExactly("P1 {mode:ON,flag:false,a:7,c:8}", "P1 {mode:0,flag:true,b:7,c:8}");
    }

    @Test
    void aRestrictionSettlesWhetherAnOptionalHeaderIsThere() throws IOException {
        xtce.child(
                        "Base?",
                        "Root",
                        is("Apid", 1),
                        entries("a") + entry("b", tag("IncludeCondition", is("a", 1))) + entries("c"))
                .child("With", "Base", tag("ComparisonList", is("a", 1) + is("c", 9)), "")
                .child("Without", "Base", tag("ComparisonList", is("a", 0) + is("c", 9)), "");

        assertThat(xtce.decode(folder, "1:010209", "1:0009"))
                .containsExactly("With {a:1,b:2,c:9}", "Without {a:0,c:9}");
    }

    @Test
    void aParameterOfNoPacketIsAConstantOrASetting() throws IOException {
        xtce.instance("fixed", "a", "initialValue='2'", "<ParameterProperties dataSource='constant'/>")
                .instance("side", "a", "initialValue='1'", "<ParameterProperties dataSource='local'/>")
                .packet(
                        1,
                        entry("a", tag("RepeatEntry/Count", dynamic("fixed", 1, 0)))
                                + entry("b", tag("IncludeCondition", is("side", 2))));

        assertThat(xtce.decode(folder, "1:010203")).containsExactly("P1 {a:[1,2]}");
        assertThat(Loaded.decode(
                        Xtce.packets("1:010203"),
                        new LoadOptions(null, true),
                        Map.of("side", "2"),
                        xtce.writeIn(folder)))
                .containsExactly("P1 {a:[1,2],b:3}");
    }

    @Test
    void referencesCrossNestedSystemsAndOnlyClashingNamesAreQualified() throws IOException {
        xtce.nest(new Xtce()
                .unsigned("a", 16)
                .bytes("8-bit")
                .packet(1, entries("a ../a /Sat/Power/8-bit ./../Power/../b c"))
                .named("Power"));

        assertThat(xtce.decode(folder, "1:0102 03 04 05 06")).containsExactly("P1 {a:258,Sat_a:3,8-bit:4,b:5,c:6}");
    }

    @Test
    void filesThatReferToEachOtherAndTheirYamlMakeOneMission() throws IOException {
        Path common = xtce.writeIn(folder);
        Path payload = Files.writeString(
                folder.resolve("payload.txt"),
                new Xtce()
                        .child("Image", "/Sat/Root", is("/Sat/Apid", 1), entries("../Sat/a"))
                        .named("Payload"));
        String links = "links: {down: {frame: {type: tm, size: 100}}}\n";
        Path beside = Files.writeString(folder.resolve("links.yaml"), "apidae: 1\nname: Sat\n" + links);
        Path including = Files.writeString(
                folder.resolve("all.yaml"), "apidae: 1\nname: all\ninclude: [payload.txt, sat.xml]\n" + links);

        assertThat(Loaded.check(beside, payload, common).lines()).containsExactly("Sat: 1 1");
        assertThat(Loaded.check(including, payload, common).lines()).containsExactly("all: 1 1");
        assertThat(Loaded.decode(Xtce.packets("1:07"), new LoadOptions(null, false), payload, common))
                .containsExactly("Image {a:7}");
    }

    @Test
    void theRootCanBeNamedAndIsPartOfTheCachesKey() throws IOException {
        Path file = xtce.packet(1, entries("a"))
                .part("Flat", entries("Id Apid Rest b"))
                .writeIn(folder);
        byte[] packet = Xtce.packets("1:07");

        assertThat(Loaded.decode(packet, new LoadOptions(null, false), file)).containsExactly("P1 {a:7}");
        assertThat(Loaded.decode(packet, new LoadOptions("Flat", false), file)).containsExactly("Flat {b:7}");
        assertThat(Loaded.check(new LoadOptions("Flet", false), file).err()).contains("no container 'Flet'", "'Flat'");
    }

    @Test
    void theModelSharesBasesAndHasNoNeedlessConditionOrPriority() throws IOException {
        xtce.packet(1, entries("a"))
                .child("Base?", "Root", is("Apid", 2), entries("a"))
                .child("X", "Base", is("a", 1), "")
                .child("Y", "Base", is("a", 2), "");

        Descriptor model =
                Schema.load(List.of(xtce.writeIn(folder)), new Diagnostics()).descriptor();

        assertThat(model.structs()).extracting(StructDef::name).containsExactly("Root", "Base");
        assertThat(model.packets())
                .extracting(each -> each.apids() + " "
                        + (each.when() == null ? "-" : each.when().text()) + " " + each.priority())
                .containsExactly("[1] - 0", "[2] a == 1 0", "[2] a == 2 0");
    }
}
