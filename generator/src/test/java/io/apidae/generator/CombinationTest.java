package io.apidae.generator;

import static io.apidae.generator.Compiled.call;
import static io.apidae.generator.Compiled.packet;
import static io.apidae.generator.Compiled.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.runtime.Packet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Features that meet in one packet, in ways that the random layouts do not reach. */
class CombinationTest {
    private static final Compiled DEMO = Compiled.withWriters(Compiled.resource("combinations.yaml") + longSwitch());

    private static String longSwitch() {
        return IntStream.range(0, 600)
                .mapToObj(i -> 2 * i + ": {name: c" + i + ", type: u" + (8 + 8 * (i % 2)) + "}")
                .collect(Collectors.joining(
                        ", ", "  Menu: {apid: 13, fields: [{name: key, type: u16}, {switch: key, cases: {", "}}]}\n"));
    }

    @Test
    void powersAreComputedInDouble() {
        double single = 0x1.000002p0;
        assertThat(DEMO.decode(1, "FFFF 80000000 3F800001 3F800001"))
                .isEqualTo("Squares{small=" + 65_535.0 * 65_535 + ", large=" + 0x1p93 + ", single=" + single * single
                        + ", product=" + single * single + "}");
    }

    @Test
    void oneStructServesEachByteOrderAndOffset() {
        assertThat(DEMO.decode(2, "0102 0102 F0102F"))
                .isEqualTo("Reused{big={x=258}, little={x=513}, shifted={x=258}}");
    }

    @Test
    void structsOfVaryingSizeFillTheRest() {
        assertThat(DEMO.decode(3, "0105 00 020607 09"))
                .isEqualTo("Items{items=[{n=1, data=[5]}, {n=0, data=[]}, {n=2, data=[6, 7]}], last=9}");
        assertThat(DEMO.decode(3, "09")).isEqualTo("Items{items=[], last=9}");
        assertThat(DEMO.decode(3, "0205 09")).startsWith("bad_length");
    }

    @Test
    void stringsAndTimesMayStartInsideAByte() {
        assertThat(DEMO.decode(4, "F 6100 010062 010000630000 64000000 6500 6667 0100 0200 F"))
                .startsWith("Shifted{ended=\"a\", counted=\"b\", wide=\"Āc\", padded=\"d\", names=[\"e\", \"fg\"], ")
                .contains("times=[1970-01-01T00:00:01", ", 1970-01-01T00:00:02");
    }

    @Test
    void aStructReadsTheFieldsOfEachOwner() {
        assertThat(DEMO.decode(5, "0A 01020304")).contains("[[{x=10.0}, {x=21.0}], [{x=32.0}, {x=43.0}]]");
        assertThat(DEMO.decode(6, "03 01")).isEqualTo("OtherOwner{items=[{x=1.5}], gain=0.5}");
    }

    @Test
    void everyElementsChecksumIsChecked() {
        assertThat(DEMO.decode(7, "0101 0202")).startsWith("Guards{");
        assertThat(DEMO.decode(7, "0101 0203")).startsWith("bad_crc");
    }

    @Test
    void aWrongLengthOutranksAWrongCrcAndThatAWrongConstant() {
        assertThat(DEMO.decode(14, "02 00 0000 00")).startsWith("bad_length");
        assertThat(DEMO.decode(14, "02 00 0000")).startsWith("bad_crc");
    }

    @Test
    void aSpliceMayBeAbsent() {
        assertThat(DEMO.decode(8, "01 0105 09")).isEqualTo("Spliced{flag=1, n=1, data=[5], last=9}");
        assertThat(DEMO.decode(8, "00 09")).isEqualTo("Spliced{flag=0, last=9}");
    }

    @Test
    void aSegmentWithABadCrcBreaksItsGroup() {
        byte[] first = segment(9, 1, 0, "01 DE07");
        assertThat(DEMO.decode(first, segment(9, 2, 1, "02 AB68"))).containsExactly("Checked{data=0102}");
        assertThat(DEMO.decode(first, segment(9, 2, 1, "03 AB68")))
                .map(line -> line.replaceFirst(":.*", ""))
                .containsExactly("bad_crc", "broken_group");
    }

    @Test
    void expressionsIndexArraysWithinArrays() {
        assertThat(DEMO.decode(10, "01 0105 020607")).endsWith("both=12, sizes=[1, 2], more=[1.0, 2.0, NaN]}");
        assertThat(DEMO.decode(10, "02 0105 020607")).doesNotContain("both").startsWith("Indexed{");
    }

    @Test
    void copiesAnArrayOfSeveralDimensionsRowByRow() throws ReflectiveOperationException {
        Packet grid = DEMO.wrap("Grid", packet(11, "12F783"));
        double[] values = new double[7];
        assertThat(grid.getClass().getMethod("copyX", double[].class, int.class).invoke(grid, values, 1))
                .isEqualTo(6);
        assertThat(values).containsExactly(0, 2, 4, -2, 14, -16, 6);
        assertThatThrownBy(() -> call(grid, "x", 0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void realsRoundAsTheReferenceSays() {
        assertThat(DEMO.decode(12, "C0200000"))
                .isEqualTo("Functions{x=-2.5, values=[-3.0, -3.0, -2.0, -0.5, -2.0, -6.25, -2.5], whole=-2}");
        assertThat(DEMO.decode(12, "7FC00000")).startsWith("Functions{x=NaN").doesNotContain("whole");
    }

    @Test
    void aSwitchMayHaveHundredsOfCases() {
        assertThat(DEMO.decode(13, "04AE 0102")).isEqualTo("Menu{key=1198, c599=258}");
        assertThat(DEMO.decode(13, "0001 01")).doesNotContain("{");
        DEMO.classes()
                .forEach((name, bytes) ->
                        assertThat(ClassFiles.longestMethod(bytes)).as(name).isLessThan(8000));
    }
}
