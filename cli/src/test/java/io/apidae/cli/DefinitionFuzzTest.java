package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.schema.Schema;
import io.apidae.schema.csv.CsvLayouts;
import io.apidae.schema.csv.CsvOptions;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.table.TableReader;
import io.apidae.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mutated definition ends in errors or in a mission, and a mission's code compiles. */
class DefinitionFuzzTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final List<String> DESCRIPTORS = List.of(
            "bench.yaml",
            "beacons.yaml",
            "other-headers/ublox.yaml",
            "every-kind.yaml",
            "coded.yaml",
            "xtce-export/sayable.yaml",
            "xtce-export/unsayable.yaml");
    private static final int ACCEPTED_PER_COMPILATION = 40;

    @TempDir
    Path folder;

    private int accepted;

    @Test
    void expressions() {
        List<String> seeds = List.of(
                "formula: '(a + 2) * raw / 3 - b[1] % 7'",
                "formula: 'a > 1 && b[0] != 2 ? sqrt(raw) : -1.5e3'",
                "count: '(a >> 2 & 0x0F) + 1'",
                "count: 'max(a, 4) - min(b[2], 1) << 1'",
                "if: 'apid == 1 || !(a <= 3)'");
        Fuzz.run("expressions", 300, random -> {
            String[] parts = Fuzz.pick(seeds, random).split("'", -1);
            String expression = Fuzz.mutate(parts[1], random).replace("'", "''");
            return load("m.yaml", """
                    apidae: 1
                    packets: {P: {apid: 1, fields: [
                      {name: a, type: u8}, {name: b, type: i16, count: 3}, {name: c, type: u8, %s'%s'}]}}
                    """.formatted(parts[0], expression), Schema::load);
        });
    }

    @Test
    void yaml() throws IOException {
        List<String> seeds = new ArrayList<>();
        for (String name : DESCRIPTORS) {
            seeds.add(Files.readString(RESOURCES.resolve(name)));
        }
        Fuzz.run("YAML", 150, random -> load("m.yaml", Fuzz.mutate(Fuzz.pick(seeds, random), random), Schema::load));
    }

    @Test
    void xtce() {
        List<String> seeds = Stream.of("bench.yaml", "xtce-export/sayable.yaml", "xtce-export/rare.yaml")
                .map(name -> Cli.run("convert", "--format=xtce", RESOURCES.resolve(name))
                        .text())
                .toList();
        Fuzz.run("XTCE", 100, random -> load("m.xml", Fuzz.mutate(Fuzz.pick(seeds, random), random), Schema::load));
    }

    @Test
    void xtceOfOtherProducers() throws IOException {
        List<Path> seeds;
        try (Stream<Path> files = Files.walk(RESOURCES)) {
            seeds = files.filter(file -> file.toString().matches(".*(cases|producers).*\\.xml"))
                    .sorted()
                    .toList();
        }
        Fuzz.run(
                "XTCE of other producers",
                300,
                random -> load("m.xml", Fuzz.mutate(Files.readString(Fuzz.pick(seeds, random)), random), Schema::load));
    }

    @Test
    void csvLayouts() throws IOException {
        List<String> seeds = new ArrayList<>(tables());
        seeds.add(
                "name,data_type,bit_length,bit_offset\na,uint,3,48\nb,int,13,51\nc,\"uint(2, 3)\",8,64\nd,float,32,112\n");
        seeds.add("mnemonic;type;start byte;start bit;size;conversion\nA;U12;6;0;16;2*x+1\nB;char[5];8;0;40;\n");
        CsvOptions options = new CsvOptions("", List.of(), List.of(), List.of(), null);
        Fuzz.run(
                "CSV layouts",
                200,
                random -> load(
                        "P.csv",
                        Fuzz.mutate(Fuzz.pick(seeds, random), random),
                        (files, diagnostics) -> CsvLayouts.load(files, options, diagnostics)));
    }

    @Test
    void icdTables() throws IOException {
        List<String> seeds = tables();
        Fuzz.run("ICD tables", 200, random -> {
            Path file = Files.writeString(folder.resolve("P.csv"), Fuzz.mutate(Fuzz.pick(seeds, random), random));
            Diagnostics diagnostics = new Diagnostics();
            boolean read = !TableReader.read(file, diagnostics).isEmpty();
            assertThat(read || diagnostics.hasErrors()).isTrue();
            return read;
        });
    }

    private static List<String> tables() throws IOException {
        return List.of(
                Files.readString(Path.of("../examples/src/test/tables/Power.csv")),
                Files.readString(Path.of("../missions/src/test/tables/snpp/AttitudeEphemeris.csv")),
                Files.readString(Path.of("../missions/src/test/tables/snpp/ViirsDetector.csv")));
    }

    private boolean load(String name, String text, BiFunction<List<Path>, Diagnostics, Schema> reader)
            throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        Schema schema = reader.apply(List.of(Files.writeString(folder.resolve(name), text)), diagnostics);
        assertThat(schema.mission().isEmpty()).as(text).isEqualTo(diagnostics.hasErrors());
        if (schema.mission().isPresent()) {
            GeneratedCode code = JavaGenerator.generate(List.of(schema.mission().orElseThrow()), "fuzzed", true);
            if (++accepted % ACCEPTED_PER_COMPILATION == 0) {
                assertThat(MemoryCompiler.compile(code.sources()))
                        .containsKey(code.missionClasses().get(0));
            }
        }
        return schema.mission().isPresent();
    }
}
