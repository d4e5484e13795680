package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Fuzz;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Each sheet's name, and then its rows. */
    private static final List<String> SHEETS = List.of(
            "States\npacketName,mnemonic,value,state\nPower,mode,0,OFF\n,,1,ON",
            "Notes\nWritten by the team",
            "Power\nmnemonic,lengthInBits,dataType,convertAs,units\nmode,8,UINT,STATE,\nvolts,16,UINT,ANALOG,V\nheat,8,INT,ANALOG,degC",
            "Wheel\nmnemonic,lengthInBits,dataType\nvolts,16,INT",
            "Packets\npacketName,apIdHex\nPower,2A\nWheel,0x2B",
            "Conversions\npacketName,mnemonic,lowValue,highValue,c0,c1\nPower,volts,0,0,0,0.10000000000000001\nPower,heat,-128,0,0,2\nPower,heat,1,127,1,1",
            "Limits\npacketName,mnemonic,redLow,yellowLow,yellowHigh,redHigh\nPower,volts,5,6,8,9\nPower,vlots,1,2,3,4");

    @TempDir
    Path folder;

    private static Map<String, String> parts(List<String> sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.size(); i++) {
            List<String> lines = sheets.get(i - 1).lines().toList();
            tabs.append("<sheet name='" + lines.get(0) + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Type='" + RELATION + "/worksheet' Target='worksheets/sheet"
                    + i + ".xml'/>");
            String rows = IntStream.range(1, lines.size())
                    .mapToObj(row -> row(row, lines.get(row)))
                    .collect(Collectors.joining());
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATION + "'><sheets>" + tabs + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return parts;
    }

    private static String row(int number, String line) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        char column = 'A';
        for (String cell : line.split(",", -1)) {
            String start = "<c r='" + column++ + number + "'";
            if (!cell.isEmpty()) {
                row.append(start)
                        .append(
                                cell.matches("-?[0-9.]+")
                                        ? "><v>" + cell + "</v></c>"
                                        : " t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
        }
        return row + "</row>\n";
    }

    private Path save(Map<String, String> parts) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void aWorkbookBecomesOneMission() throws IOException {
        Path yaml = folder.resolve("book.yaml");
        Cli converted = Cli.run("convert", save(parts(SHEETS)), "--out", yaml);
        byte[] packets = Samples.join(
                Samples.packet(42, 0, "01 0032 fe"),
                Samples.packet(42, 1, "00 0000 02"),
                Samples.packet(43, 0, "ffff"));

        assertThat(converted.err())
                .contains("are not read: Notes", "book.xlsx[Limits]:3:1: warning: no layout has the field");
        assertThat(Files.readString(yaml))
                .contains("poly: {c1: 0.1}, unit: V, limits: {warning: [6, 8], alarm: [5, 9]}");
        assertThat(Cli.pipe(packets, "decode", "--schema", yaml, "-").lines())
                .map(line -> Cli.json(line).get("fields").toString().replace("\"", ""))
                .containsExactly("{mode:ON,volts:5.0,heat:-4.0}", "{mode:OFF,volts:0.0,heat:3.0}", "{volts:-1}");
    }

    @Test
    void eachSheetMayBeAnIcdTable() throws IOException {
        Path yaml = Files.writeString(
                folder.resolve("m.yaml"),
                "apidae: 1\npackets: {A: {apid: 1, fields: [{name: x, type: u8}]}, B: {apid: 2, fields: [{name: y, type: i8}]}}");
        Cli run = Cli.run(
                "check",
                yaml,
                "--table",
                save(parts(List.of("A\n# apid: 1\nfield,byte,type\nx,6,u8", "B\nfield,byte,type\ny,6,u8"))));

        assertThat(run.text()).contains("book.xlsx[B]:2", "1 failed").doesNotContain("[A]");
    }

    @Test
    void whatIsNoXlsxIsNamed() throws IOException {
        Path old = Files.write(
                folder.resolve("old.xls"), Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 512));

        assertThat(Cli.run("convert", old).err()).contains("an old .xls workbook");
        assertThat(Cli.run("convert", save(Map.of("content.xml", "<office/>"))).err())
                .contains("OpenDocument");
    }

    @Test
    void theSizeLimitHoldsForWhatItUnpacksTo() throws IOException {
        Map<String, String> parts = parts(SHEETS);
        parts.put("xl/sharedStrings.xml", " ".repeat(33 << 20));

        assertThat(Cli.run("convert", save(parts)).err()).contains("unpacks to more than the limit of 32 MB");
    }

    @Test
    void aMutatedWorkbookEndsInAMissionOrInAnError() {
        Fuzz.run("workbooks", 150, random -> {
            Map<String, String> parts = parts(SHEETS);
            boolean ofZip = random.nextInt(4) == 0;
            parts.compute(
                    Fuzz.pick(List.copyOf(parts.keySet()), random),
                    (name, text) -> ofZip ? text : Fuzz.mutate(text, random));
            Path file = save(parts);
            Cli run =
                    Cli.run("convert", ofZip ? Files.write(file, Fuzz.mutate(Files.readAllBytes(file), random)) : file);

            assertThat(run.status() == 0 ? run.text() : run.err())
                    .containsAnyOf("packets:", "error: ")
                    .doesNotContain("out of memory");
            return run.status() == 0;
        });
    }

    /** The counts are of the fields that the sheets name, by an independent reader. */
    @ParameterizedTest
    @CsvSource({"imap-hi, 3, 48, 13, 0", "imap-glows, 18, 44, 148, 45"})
    void instrumentTeamsWorkbooksConvertWhole(String name, int packets, int conversions, int enums, int limits) {
        String yaml =
                Cli.run("convert", Samples.real("tables/" + name + ".xlsx")).text();

        assertThat(Stream.of("    apid: ", "poly: ", "enum:", "limits: ").map(key -> yaml.split(key, -1).length - 1))
                .containsExactly(packets, conversions, enums, limits);
    }

    @Test
    void aMergedCellHoldsForEachOfItsRowsAndAHiddenSheetForNone() throws IOException {
        Map<String, String> parts = parts(List.of("A\nfield,type,scale\nx,u8,2\ny,u8,\nz,u8,", "Old\nfield,c1\nz,9"));
        parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, text) ->
                        text.replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='C2:C3'/></mergeCells>"));
        parts.compute("xl/workbook.xml", (name, text) -> text.replace("name='Old'", "name='Old' state='hidden'"));
        Cli run = Cli.run("convert", save(parts), "--apid=1");

        assertThat(run.text()).contains("{name: y, type: u8, poly: {c1: 2}}", "{name: z, type: u8}");
        assertThat(run.err()).contains("'Old' is hidden");
    }

    @Test
    void aFormulaWithNoResultIsAnError() throws IOException {
        Map<String, String> parts = parts(List.of("A\nfield,type,scale\nx,u8,2"));
        parts.compute("xl/worksheets/sheet1.xml", (name, text) -> text.replace("<v>2</v>", "<f>5/4096</f><v></v>"));

        assertThat(Cli.run("convert", save(parts), "--apid=1").err())
                .contains("[A]:2:3: error: this formula has no stored result");
    }
}
