package io.apidae.schema.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.schema.model.Packing;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    @TempDir
    Path folder;

    private final Diagnostics diagnostics = new Diagnostics();

    @ParameterizedTest
    @ValueSource(strings = {";", "\t"})
    void readsASheetAsASpreadsheetSavesIt(String separator) throws IOException {
        IcdTable table = read("""
                \uFEFFTable 6-9, housekeeping|||||
                "# source: Table 6-9, page 3"|||||
                # size: 12|||||
                Data Type|Mnemonic|Size (bits)|Byte Offset|Remarks|Calibration
                |||||
                # origin: byte 6|||||
                INT16 LE|temp[1..2]|16|1|"two
                lines"|c0=\u221240 c1=0,05
                Data Type|Mnemonic|Size (bits)|Byte Offset|Remarks|Calibration
                u8|mode||0
                """.replace("|", separator).replace("\n", "\r\n")).orElseThrow();

        assertThat(diagnostics.all()).isEmpty();
        assertThat(table.packet().text()).isEqualTo("Power");
        assertThat(table.source()).isEqualTo("Table 6-9, page 3");
        assertThat(table.size()).isEqualTo(12);
        Row row = table.rows().get(0);
        assertThat(row.elements()).containsExactly(new Row.Element("temp[1]", 56), new Row.Element("temp[2]", 72));
        assertThat(row.type()).isEqualTo(new RowType(RowType.Kind.SIGNED, 16, true, Packing.PLAIN, null));
        assertThat(row.coefficients()).containsExactly(-40.0, 0.05);
        assertThat(table.rows().get(1).place().line()).isEqualTo(10);
    }

    @Test
    void reportsEveryFaultByLineAndColumn() throws IOException {
        assertThat(read("""
                # size: 8
                field,position,size,type,coefficients,states,valeu
                a,x,8,w
                "b,c",48,8,u16
                c,48,8,u,"c1=1,000",300=HIGH
                ,48,8,u,formula
                d,60,8,u
                e[0..1][0..1],48,1,u
                f,48,8,u,,0=A,,1=B
                # origin: 6
                "g,48,8,u
                h,48,8,u
                """)).isEmpty();

        assertThat(said())
                .contains(
                        "2:46: the column 'valeu' is not read; did you mean 'value'?",
                        "3:3: position: 'x' is not a whole number",
                        "3:7: type: unknown type 'w'",
                        "4:12: type: the type 'u16' has 16 bits, but the row's size is 8",
                        "5:10: coefficients: '1,000' may mean 1000 or 1.000",
                        "5:21: states: 300 does not fit",
                        "6:1: the row names no field",
                        "6:9: a formula is checked by examples",
                        "7:1: the row needs 9 bytes, but the packet's size is 8",
                        "8:1: the path has 2 of [a..b]",
                        "9:16: '1=B' has no heading",
                        "10:1: origin: expected 'byte N' or 'bit N'",
                        "11:1: a quote opens");
    }

    @ParameterizedTest
    @CsvSource({"'',no row of headings", "'field,size,position',no column is headed", "'field,type,byte',has no rows"})
    void refusesAFileThatHoldsNoTable(String text, String message) throws IOException {
        assertThat(read(text)).isEmpty();
        assertThat(said()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "i24,-88,FFFFA8",
        "sm8,-5,85",
        "oc8,-5,FA",
        "u64,18446744073709551615,FFFFFFFFFFFFFFFF",
        "f32,-2.5,C0200000"
    })
    void aTypeTurnsValuesToBitsAndBack(String name, String value, String hex) {
        RowType type = RowType.parse(name, 0);
        long bits = Long.parseUnsignedLong(hex, 16);

        assertThat(type.encode(new BigDecimal(value))).isEqualTo(bits);
        assertThat(type.decode(bits)).hasToString(value);
    }

    private Optional<IcdTable> read(String text) throws IOException {
        return TableReader.read(Files.writeString(folder.resolve("Power.cold.csv"), text), diagnostics).stream()
                .findFirst();
    }

    private String said() {
        return diagnostics.all().stream()
                .map(each -> each.place().line() + ":" + each.place().column() + ": " + each.message())
                .collect(Collectors.joining("\n"));
    }
}
