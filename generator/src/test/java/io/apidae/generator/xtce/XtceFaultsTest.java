package io.apidae.generator.xtce;

import static io.apidae.generator.xtce.Xtce.entries;
import static io.apidae.generator.xtce.Xtce.entry;
import static io.apidae.generator.xtce.Xtce.include;
import static io.apidae.generator.xtce.Xtce.is;
import static io.apidae.generator.xtce.Xtce.tag;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.schema.LoadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** XTCE as files in the wild spell it, and what is passed over or refused. */
class XtceFaultsTest {
    private static final String OK = "Sat: 1 0";

    @TempDir
    Path folder;

    private final Xtce xtce = Xtce.withHeader().bytes("a b").packet(1, entries("a"));

    private Loaded check(String text) throws IOException {
        return Loaded.check(Files.writeString(folder.resolve("sat.xml"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://www.omg.org/space/xtce",
                "http://www.omg.org/spec/XTCE/20180204",
                "http://www.omg.org/spec/XTCE/20250214"
            })
    void loadsInEveryNamespaceWithOrWithoutAPrefix(String namespace) throws IOException {
        String plain = xtce.named("Sat");
        String prefixed = plain.replaceAll("<(/?)", "<$1x:").replaceFirst(" ", " xmlns:x='" + namespace + "' ");

        assertThat(check(plain.replaceFirst(" ", " xmlns='" + namespace + "' ")).lines())
                .containsExactly(OK);
        assertThat(check(prefixed).lines()).containsExactly(OK);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, bom", "UTF-16, declared", "UTF-16LE, bom", "windows-1252, declared", "windows-1252, bare"})
    void readsTheUsualCharacterSets(String charset, String sign) throws IOException {
        String start = sign.equals("declared")
                ? "<?xml version='1.0' encoding='" + charset + "'?>\r\n"
                : sign.equals("bom") ? "\uFEFF" : "";
        Path file =
                Files.writeString(folder.resolve("sat.xml"), start + xtce.named("Sat\u20AC"), Charset.forName(charset));

        assertThat(Loaded.check(file).lines()).containsExactly("Sat\u20AC: 1 0");
    }

    @Test
    void readsNoDtdAndNoEntity() throws IOException {
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!not a DTD");
        Path other = Files.writeString(folder.resolve("other.txt"), "<Header/>");

        assertThat(check("<!DOCTYPE SpaceSystem SYSTEM '" + dtd.toUri() + "'>" + xtce.named("Sat"))
                        .lines())
                .containsExactly(OK);
        Loaded entity = check("<!DOCTYPE SpaceSystem [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + xtce.nest("&e;").named("Sat"));
        assertThat(entity.failed()).isTrue();
        assertThat(entity.err()).contains("sat.xml:1:", "DOCTYPE with declarations is refused");
    }

    @Test
    void refusesWhatIsNotXtceOrPassesALimit() throws IOException {
        assertThat(check("<project/>").err()).contains("sat.xml:1:1: error: this is XML but not XTCE");
        assertThat(check("<SpaceSystem>\n<Header></SpaceSystem>").err()).contains("sat.xml:2:", "bad XML");
        assertThat(check(xtce.named("Sat") + "<SpaceSystem/>").err()).contains("bad XML");
        assertThat(check("<SpaceSystem>".repeat(200)).err()).contains("deeper than the limit of 100");
        xtce.part("L0", "");
        for (int i = 1; i < 30; i++) {
            xtce.part("L" + i, include("L" + (i - 1), "").repeat(2));
        }
        assertThat(check(xtce.packet(2, include("L29", "")).named("Sat")).err()).contains("limit of 500000 fields");
    }

    @Test
    void listsOnceWhatCannotChangeAValue() throws IOException {
        xtce.instance("x", "a", "", "<AliasSet/>")
                .instance("y", "a", "", "<AliasSet/>")
                .nest("<CommandMetaData><Odd/></CommandMetaData>");

        Loaded run = Loaded.check(new LoadOptions(null, true), xtce.writeIn(folder));

        assertThat(run.lines()).containsExactly(OK);
        assertThat(run.err())
                .hasLineCount(2)
                .containsOnlyOnce("AliasSet (here and 1 more)")
                .containsOnlyOnce("CommandMetaData");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Integer    |                | <IntegerDataEncoding><Novel/></IntegerDataEncoding>         | Novel is not supported
            Integer    |                | <IntegerDataEncoding shift='2'/>                            | attribute 'shift' of IntegerDataEncoding
            Integer    |                | <IntegerDataEncoding/><IntegerDataEncoding/>                | comes twice
            Integer    | scale='2'      | <IntegerDataEncoding/>                                      | attribute 'scale'
            Integer    |                | <IntegerDataEncoding sizeInBits='24' byteOrder='1,0,1'/>    | does not list each byte
            Integer    |                | <IntegerDataEncoding sizeInBits='65'/>                      | of 65 bits
            Integer    |                | <UnitSet/>                                                  | no data encoding
            Integer    | baseType='x_t' | <UnitSet/>                                                  | cycle
            Integer    | baseType='y_t' | <UnitSet/>                                                  | 'y_t', which is not defined
            Float      |                | <FloatDataEncoding encoding='DEC'/>                         | 'DEC' is not supported
            Aggregate  |                | <Member name='m' typeRef='x_t'/>                            | contains itself
            Enumerated |                | <IntegerDataEncoding/><Enumeration value='1' maxValue='3' label='A'/><Enumeration value='2' label='B'/> | overlaps
            """)
    void leavesOutOnlyTheContainerThatUsesAFaultyType(
            String kind, @Nullable String attributes, String content, String reason) throws IOException {
        Path file = xtce.parameter("x", kind, Objects.toString(attributes, ""), content)
                .packet(2, entries("x"))
                .writeIn(folder);

        Loaded run = Loaded.check(file);

        assertThat(run.failed()).isFalse();
        assertThat(run.err()).hasLineCount(1).contains("sat.xml:7:", "warning: container 'P2' is left out", reason);
        assertThat(Loaded.check(new LoadOptions(null, true), file).failed()).isTrue();
    }

    @Test
    void leavesOutContainersThatFormACycle() throws IOException {
        xtce.child("X", "Y", is("a", 1), "")
                .child("Y", "X", is("a", 1), "")
                .part("Loop", include("Loop", ""))
                .packet(2, include("Loop", ""));

        assertThat(check(xtce.named("Sat")).err())
                .contains("'X' is left out", "'Y' is left out", "'Loop' contains itself");
    }

    @Test
    void theirPacketsAreUnmatchedWithTheReason() throws IOException {
        Path file = xtce.child("Vague", "P1", "<CustomAlgorithm/>", "")
                .child("Segment", "P1", is("a", 1), "<ParameterSegmentRefEntry parameterRef='b' sizeInBits='4'/>")
                .child("Good", "P1", is("a", 2), entries("b"))
                .packet(2, entry("b", tag("IncludeCondition", is("gone", 1))))
                .writeIn(folder);
        byte[] packets = Xtce.packets("1:0107", "1:0207", "1:0307", "2:00");

        assertThat(Loaded.check(file).err()).contains("warning: container 'Segment' is left out");
        assertThat(Loaded.decode(packets, LoadOptions.DEFAULT, file))
                .containsExactly(
                        "unmatched container 'Segment' is left out: ParameterSegmentRefEntry is not supported (sat.xml, line 17)",
                        "Good {a:2,b:7}",
                        "unmatched container 'Vague' is left out: CustomAlgorithm is not supported (sat.xml, line 16)",
                        "unmatched container 'P2' is left out: Comparison names the parameter 'gone', which is not defined (sat.xml, line 19)");
    }
}
