package io.apidae.schema.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLayoutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            U1,3        | type: u3
            U12,16      | type: u16
            u12,12      | type: u12
            U1234,20    | type: u20
            I21,16      | type: i16, endian: little
            F4321,      | type: f32, endian: little
            F12345678,64| type: f64
            U3412,32    | type: u32, endian: "3412"
            I4321,8     | type: i8
            U2,16       | type: u16
            F8,         | type: f64
            uint16_t,   | type: u16
            UINT8,3     | type: u3
            int32_le,   | type: i32, endian: little
            float,64    | type: f64
            double,     | type: f64
            uint8,32    | type: u8, count: 4
            str,24      | type: string, size: 3
            char[5],    | type: string, size: 5
            uint(3),12  | type: u12, count: 3
            "int(2, 3)",8| type: i8, count: [2, 3]
            uint(expand),8| type: u8, count: rest
            crc16,16    | type: crc16
            """)
    void readsTheSpellingsOfTypes(String cells, String keys) throws IOException {
        assertThat(convert("name,data_type,bit_length // a," + cells).fields()).startsWith("{name: a, " + keys + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c0=-40 c1=0.05              | poly: {c0: -40, c1: 0.05}
            0 0.1                       | poly: {c1: 0.1}
            y = 2x^2 - 1.5E-3*X         | formula: 2 * raw**2 - 1.5e-3 * raw
            iif(x .gt. 4, LN(x), 999)   | formula: "(raw > 4 ? ln(raw) : 999)"
            (0, -40), (255, 85)         | table: {0: -40, 255: 85}
            0:-40; 255:85               | table: {0: -40, 255: 85}
            0=OFF; 2..7=Safe, cold      | enum: {0: OFF, 2..7: "Safe, cold"}
            0: OFF, 2-7: MODE 2         | enum: {0: OFF, 2..7: MODE 2}
            0/OFF 0x10/ON               | enum: {0: OFF, 16: ON}
            OFF=0, ON=1                 | enum: {0: OFF, 1: ON}
            """)
    void readsConversionsAndStates(String cell, String keys) throws IOException {
        assertThat(convert("name,type,conversion // a,u8,\"" + cell + "\"").fields())
                .isEqualTo("{name: a, type: u8, " + keys + "}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log(x)", "x * GAIN", "1/2x", "0.05", "see table 3", "(x", "formula", "0,5*x"})
    void aConversionThatCannotBeFollowedIsToldAndLeavesTheFieldWithoutItsUnit(String cell) throws IOException {
        Converted converted = convert("name,type,unit,conversion // a,u8,V,\"" + cell + "\"");

        assertThat(converted.messages()).contains("2:8: warning: the conversion '" + cell + "' is left out");
        assertThat(converted.fields()).contains("Conversion: " + cell).doesNotContain("unit:", "formula:", "poly:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,type,byte,size // a,uint,6,2 // b,int,8,1
            name,type,byte,size // a,uint,6,16 // b,int,8,8
            name,type,offset,length // a,uint16,6,2 // b,int8,8,1
            name,type,offset,length // a,uint16,48,16 // b,int8,64,8
            name,type,byte,size // a,U2,6,2 // b,I1,8,1
            name,type,byte // a,U2,6 // b,I1,8
            Mnemonic;Data Type;Start Bit // a;u16;48 // b;i8;64
            name,type,byte // b,i8,8 // a,u16,6
            name,type,byte // a,u16,0 // b,i8,2
            name,type,byte // packet_id,u16,0 // seq,u16,2 // len,u16,4 // a,u16,6 // b,i8,8
            '# origin: byte 5 // name,type,byte // a,u16,1 // b,i8,3'
            """)
    void settlesUnitsAndOriginsFromTheRows(String sheet) throws IOException {
        assertThat(convert(sheet).fields()).isEqualTo("{name: a, type: u16, byte: 6} {name: b, type: i8, byte: 8}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,type,size // a,uint,4 // b,uint,4            | 1:11: error: 'size' could be in bits or in bytes
            name,type,offset,size // a,uint,6,2 // b,uint,8,2 | --column 'bits=size' or --column 'bytes=size'
            name,type,byte,offset // a,u8,6,3                 | could be a position or a conversion's constant term
            name,type,bits // a,U21,12                        | a little-endian field must fill its bytes
            name,type // a,U12                                | needs a size
            name,type,bits // a,f32,16                        | has 32 bits, but the row's size is 16
            name,type,byte // a,u16,6 // b,u16,7              | 3:1: error: 'b' starts at byte 7, but 'a' of line 2
            name,type,byte // a,u16,1                         | --origin -1
            name,type,byte,bit // a,u3,6,12                   | the row's bit is not in byte 6
            name,type // a,u8,extra                           | 'extra' has no heading
            name,type,bits // a,u8,1e3                        | not a whole number
            """)
    void refusesWhatItWouldHaveToGuess(String sheet, String message) throws IOException {
        Converted converted = convert(sheet);

        assertThat(converted.messages()).contains(message);
        assertThat(converted.yaml()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,type,unit,conversion // a,u8,V,1.5×10−3*x   | 2:8: warning
            name,type,unit,convertAs // a,u8,V,ANALOG        | 2:8: warning
            """)
    void aConversionThatIsGarbledOrElsewhereLeavesCountsWithNoUnit(String sheet, String message) throws IOException {
        Converted converted = convert(sheet);

        assertThat(converted.messages()).contains(message);
        assertThat(converted.fields()).doesNotContain("unit:", "formula:", "poly:");
    }

    @Test
    void aCoefficientThatIsNoNumberBesideOneThatIsDrawsAWarning() throws IOException {
        assertThat(convert("name,type,c0,c1 // a,u8,-40,n/a").messages()).contains("2:10: warning", "n/a");
    }

    @Test
    void gapsBecomeSparesAndRepeatedNamesAreNumbered() throws IOException {
        Converted converted = convert("name,type,byte,bit // a,uint4,6,0 // a,u8,8,0 // a_2,uint4,9,4");

        assertThat(converted.fields())
                .isEqualTo("{name: a, type: u4, byte: 6} {spare: 12} {name: a_3, type: u8, byte: 8} {spare: 4}"
                        + " {name: a_2, type: u4, byte: 9, bit: 4}");
        assertThat(converted.messages()).contains("12 bits from byte 6 bit 4", "the name 'a' is taken");
    }

    @Test
    void rowsWithinAWordBecomeItsParts() throws IOException {
        assertThat(convert("name,type,byte,bit,states // w,u16,6,0, // on,bool1,6,0, // gain,u2,7,6,00=LOW;10=HIGH")
                        .fields())
                .isEqualTo("name: w type: u16 byte: 6 parts: {name: on, bits: 0, type: bool}"
                        + " {name: gain, bits: 14..15, enum: {0: LOW, 2: HIGH}}");
    }

    @Test
    void columnsCanBeMappedAndAnUnreadOneIsTold() throws IOException {
        Converted converted = Converted.of(
                folder,
                "Tag,Kind,Len,Byte,Scale,Offset,Red High,Owner // a,int,2,6,0.5,-3,90,me",
                "name=Tag",
                "type=kind",
                "bytes=Len");

        assertThat(converted.fields())
                .isEqualTo("{name: a, type: i16, byte: 6, poly: {c0: -3, c1: 0.5}, limits: {alarm: [null, 90]}}");
        assertThat(converted.messages()).contains("the column 'Owner' is not read");
    }

    @Test
    void oneSheetMayHoldSeveralPackets() throws IOException {
        assertThat(convert("packet,apid,name,type // A,0x10,x,u8 // ,,y,u8 // B,17,x,u16")
                        .yaml())
                .contains("  A:\n    apid: 16\n", "  B:\n    apid: 17\n", "name: y");
    }

    @Test
    void anIcdTableGivesItsTimesStructsAndArrays() throws IOException {
        Converted converted = convert("""
                # apid: 100
                # size: 24
                field,name,position,size,type,coefficients,constant,examples,stride
                # origin: byte 6
                time,Day,0,16,u,c1=86400,,0=1958-01-01T00:00:00Z,
                time,ms,16,32,u,c1=0.001,,,
                # origin: byte 12
                spots[0..1].angle,Angle,0,8,i,,,,40
                spots[0..1].counts[0..2],,8,8,u,,,,40 8
                ,Sync,80,16,spare,,0xAAA0/0xFFF0,,
                """);

        assertThat(converted.yaml()).endsWith("""
                packets:
                  P:
                    apid: 100
                    size: 24
                    fields:
                      - {name: time, type: cds, submillis: 0, byte: 6, epoch: 1958}
                      - name: spots
                        byte: 12
                        count: 2
                        fields:
                          - {name: angle, type: i8, doc: Angle}
                          - {name: counts, type: u8, count: 3}
                          - {spare: 8}
                      - {name: unnamed, type: u16, byte: 22, const: 0xAAA0, mask: 0xFFF0, doc: Sync}
                """);
    }

    @Test
    void aLaterExampleShowsACountOfGpsSeconds() throws IOException {
        String sheet = "field,type,coefficients,examples // t,u32,c1=1,1400000000=2024-05-17T16:53:02Z"
                + " // t,u8,c1=0.00390625,";

        assertThat(convert(sheet).fields()).isEqualTo("{name: t, type: cuc, coarse: 4, fine: 1, epoch: gps}");
        assertThat(convert(sheet.replace("2024", "2044")).messages()).contains("'t' stays as counters");
    }

    @Test
    void elementsThatDifferStayApart() throws IOException {
        assertThat(convert("field,type,coefficients // t[0],u8,c1=2 // t[1],u8,c1=3")
                        .fields())
                .isEqualTo("{name: t_0, type: u8, poly: {c1: 2}} {name: t_1, type: u8, poly: {c1: 3}}");
    }

    private Converted convert(String text) throws IOException {
        return Converted.of(folder, text);
    }
}
