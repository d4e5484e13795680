package io.apidae.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.probe.RowResult;
import io.apidae.probe.TableProbe;
import io.apidae.runtime.Mission;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XtceTablesTest {
    /** Either container could be the root, so one must be named. */
    private static final String XTCE =
            """
            <SpaceSystem xmlns="http://www.omg.org/spec/XTCE/20180204" name="bench"><TelemetryMetaData>
            <ParameterTypeSet>%s</ParameterTypeSet>
            <ParameterSet>
              <Parameter name="lead" parameterTypeRef="u5"/><Parameter name="id" parameterTypeRef="u11"/>
              <Parameter name="tail" parameterTypeRef="u32"/><Parameter name="level" parameterTypeRef="u16"/>
            </ParameterSet>
            <ContainerSet>%s</ContainerSet>
            </TelemetryMetaData></SpaceSystem>
            """.formatted(type(5) + type(11) + type(16) + type(32), container("Health") + container("Other"));

    private static final String TABLE = "# apid: 1\n# size: 8\nfield,byte,bit,size,type\nlevel,6,0,16,u\n";

    @Test
    void theGoalAndTheProbeReadXtceFromItsRoot(@TempDir Path sources, @TempDir Path tables, @TempDir Path classes)
            throws IOException {
        Path file = Files.writeString(sources.resolve("bench.xml"), XTCE);
        Schema schema = Schema.load(List.of(file), new LoadOptions("Health", false), new Diagnostics());
        Map<String, byte[]> compiled = MemoryCompiler.compile(
                JavaGenerator.generate(List.of(schema.mission().orElseThrow()), Bench.PACKAGE)
                        .sources());
        Files.createDirectory(classes.resolve(Bench.PACKAGE));
        for (Map.Entry<String, byte[]> each : compiled.entrySet()) {
            Files.write(classes.resolve(each.getKey().replace('.', '/') + ".class"), each.getValue());
        }
        Files.writeString(tables.resolve("Health.csv"), TABLE);

        VerifyTablesMojo goal = Goals.inProject(new VerifyTablesMojo());
        goal.sourceDirectory = sources.toFile();
        goal.tablesDirectory = tables.toFile();
        goal.classesDirectory = classes.toFile();
        goal.packageName = Bench.PACKAGE;
        assertThatThrownBy(goal::execute).isInstanceOf(MojoFailureException.class);
        goal.xtceRoot = "Health";
        assertThatCode(goal::execute).doesNotThrowAnyException();

        ClassLoader loader = MemoryCompiler.load(compiled);
        assertThat(TableProbe.ofXtce(() -> Bench.make(loader, "Bench", Mission.class), "Health", sources)
                        .probe(tables))
                .anyMatch(row -> row.name().contains("level") && row.outcome() == RowResult.Outcome.PASSED);
    }

    private static String type(int bits) {
        return "<IntegerParameterType name='u" + bits + "' signed='false'><IntegerDataEncoding sizeInBits='" + bits
                + "'/></IntegerParameterType>";
    }

    private static String container(String name) {
        return Stream.of("lead", "id", "tail", "level")
                .map(parameter -> "<ParameterRefEntry parameterRef='" + parameter + "'/>")
                .collect(Collectors.joining(
                        "", "<SequenceContainer name='" + name + "'><EntryList>", "</EntryList></SequenceContainer>"));
    }
}
