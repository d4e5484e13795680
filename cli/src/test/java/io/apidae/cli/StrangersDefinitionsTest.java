package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Small synthetic definitions that other decoders have got wrong, and that do as public producers of XTCE do. The values
 * are those that the producer means.
 */
class StrangersDefinitionsTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final Path PRODUCERS = Path.of("src/test/resources/producers");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            array-bounded-by-bytes |                           | r:[{k:1,d:61},{k:2,d:6263}],tail:78797a
            array-to-delimiter     |                           | r:[1,2],tail:0708
            csp-header             | --framing datagram        | volts:7400,temp:-5} & volts:7401, & volts:7402,
            kiss-ax25              | --framing kiss --prefix 16 | {v:1000} & {v:1001} & {v:1002}
            other-crcs             |                           | {x:7,c: & {x:7,c:
            subcommutation         |                           | i:1 & v:65538} & i:2,w:4}
            word-swapped-float     |                           | {x:1.5}
            xtce-le-bits           |                           | A:1,B:10} & C:291,D:10}
            """)
    void aCaseDecodes(String name, @Nullable String flags, String values) throws IOException {
        assertGives(decode(CASES.resolve(name), "descriptor", "input.hex", flags), values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cosmos-roots         |                    | amps:-2,turns:67305985,flow:1.5 & kind:LONG,bins:[1,2,513]
            cosmos-container-end |                    | level:9,mark:126,check:48879 & level:10,mark:127,check:51966
            cosmos-open-sizes    |                    | blob:a1a2a3,check:4660 & note:valve open & vals:[5,6,7]
            openc3               |                    | heat:-300 & vals:[7 & bad_length & blob:c0ffee
            auto-yamcs           |                    | {ticks:1,door:AJAR,axis_0_:-2,axis_1_:258,who:ab}
            windhover-events     |                    | {slot[0]:1,slot[1]:515} & low:3,high:21
            oresat-beacon        | --framing datagram | rev:3,sum:16909060,clock:2023-11-14T22:13:20.000000000Z,Cell:[{mv:3700},{mv:3650}]
            pymdb                |                    | a:hi,b:yo,end:9 & raw:0a0b0c,end:9 & bad_length
            yamcs-quickstart     |                    | alt:400.5,peek:0} & alt:400.5,peek:0,extra:119}
            ccsds-green-book     | --framing datagram | milli:2018-01-01T00:00:00.250000000Z,heat:8.0 & kind:1,heat:13.0
            acubesat-fdir        | --framing datagram | sub:3,event:258 & rv:1,rid:291 & unmatched
            mcgill-rocket        | --framing datagram | armed:true,volts:12.5,climb:-7 & armed:false,volts:12.0}
            voyager-cfs          |                    | val:300 & val:up
            lasp-udp             | --framing datagram | total:6,body:abcd & total:4,body:}
            xtce-sim             |                    | temp:70.0,spin:-9 & temp:null,spin:0
            xinclude             |                    | volts:28.25
            """)
    void aProducersWaysAreFollowed(String name, @Nullable String flags, String values) throws IOException {
        assertGives(decode(PRODUCERS.resolve(name), "def.xml|header.xml", "packets.hex", flags), values);
    }

    @ParameterizedTest
    @CsvSource({
        "ccdd-sign-magnitude, some versions of CCDD",
        "oresat-generator, bitOrder is passed over",
        "bossy, lies across the end of the primary header"
    })
    void aFileThatMayNotMeanWhatItSaysDrawsAWarning(String name, String warning) {
        assertThat(Cli.run("check", PRODUCERS.resolve(name + "/def.xml")).err())
                .containsPattern("warning: .*" + warning);
    }

    @Test
    void recordsWithNoPrimaryHeaderAreRefusedWithoutAFraming() throws IOException {
        Cli run = decode(PRODUCERS.resolve("lasp-udp"), "def.xml", "packets.hex", null);

        assertThat(run.err()).contains("no definition has a CCSDS primary header", "--framing");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isNotZero();
    }

    @ParameterizedTest
    @CsvSource({
        "xtce-bit-order/bit-order.xml, 3412, V:4660",
        "xtce-time-algorithm/time-algorithm.xml, 2d5f5e102580, V:2020-09-13T12:26:40.500000000Z"
    })
    void aFileOfYamcssDecodesAsThere(String file, String data, String value) {
        assertGives(
                Cli.pipe(Samples.packet(1, 0, data), "decode", "--strict-xtce", "--schema", CASES.resolve(file), "-"),
                value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"enum-signed.xml", "float-signed.xml"})
    void aStrayAttributeIsListed(String file) {
        Cli run = Cli.run("check", "--strict-xtce", CASES.resolve("xtce-stray-attribute/" + file));

        assertThat(run.text()).contains("ok, 1 packet");
        assertThat(run.err()).contains("passed over", "'signed'");
    }

    @Test
    void aFileIsNestedWhereItsReferencesResolve() {
        Path folder = CASES.resolve("xtce-nested-files");
        Cli run = Cli.run(
                "check",
                "--strict-xtce",
                folder.resolve("subloader-parent.xml"),
                folder.resolve("subloader-child.xml"));

        assertThat(run.lines()).singleElement().asString().contains("ok, 1 packet");
        assertThat(run.err()).contains("is taken to be nested in");
    }

    @Test
    void checkCountsOnlyWhatCanBeDecoded(@TempDir Path folder) throws IOException {
        String text =
                Files.readString(CASES.resolve("xtce-bit-order/bit-order.xml")).replace("bitOrder=", "encoding=");

        assertThat(Cli.run("check", Files.writeString(folder.resolve("odd.xml"), text))
                        .text())
                .contains("0 packets", "1 left out")
                .doesNotContain("ok");
    }

    @Test
    void packetsKeyedOnAStreamIdAreSimulated() {
        Path file = CASES.resolve("xtce-simulate-stream-id/stream-id.xml");
        byte[] packets = Cli.run("simulate", "--schema", file, "--seed", 1).out();

        assertThat(Cli.pipe(packets, "decode", "--schema", file, "-").lines())
                .hasSize(10)
                .allMatch(line -> line.contains("\"status\":\"ok\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analog-unit.csv | {name: RAIL, type: u16,        | ANALOG
            le-one-byte.csv | {name: A, type: i8, byte: 6}   | ''
            space-quote.csv | {name: A, type: u8, count: 3}  | ''
            """)
    void aLayoutConverts(String file, String field, String warning) {
        Cli run = Cli.run("convert", CASES.resolve("csv-layouts/" + file), "--apid", 1);

        assertThat(run.text()).contains(field).doesNotContain(", unit:");
        assertThat(run.err()).contains(warning);
    }

    private static Cli decode(Path folder, String schemas, String input, @Nullable String flags) throws IOException {
        List<Object> call = new ArrayList<>(List.of("decode", folder.resolve(input)));
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.getFileName().toString().matches("(" + schemas + ").*"))
                    .sorted()
                    .forEach(file -> call.add("--schema=" + file));
        }
        call.addAll(flags == null ? List.of() : List.of(flags.split(" ", -1)));
        return Cli.run(call.toArray());
    }

    /** Each line, less its quotes, has its part of the values. */
    private static void assertGives(Cli run, String values) {
        List<String> parts = List.of(values.split(" & ", -1));
        assertThat(run.lines()).as(run.err()).hasSameSizeAs(parts);
        for (int i = 0; i < parts.size(); i++) {
            assertThat(run.lines().get(i).replace("\"", "")).contains(parts.get(i));
        }
    }
}
