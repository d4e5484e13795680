package io.apidae.schema.writer;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.apidae.schema.Schema;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

class YamlWriterTest {
    private static final Path EVERY_KEY = Path.of("src/test/resources/io/apidae/schema/every-key.yaml");
    private static final Path JSON_SCHEMA = Path.of("../docs/apidae.schema.json");
    private static final JsonMapper JSON = new JsonMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../missions/src/main/apidae/aws/aws.yaml",
                "../missions/src/main/apidae/earthcare/earthcare.yaml",
                "../missions/src/main/apidae/snpp/snpp.yaml",
                "src/test/resources/io/apidae/schema/every-key.yaml"
            })
    void whatItWritesReadsAsTheSameModelAndSuitsTheJsonSchema(Path file) throws IOException {
        Descriptor original = load(file);
        String yaml = write(original);

        assertThat(definitions(load(yaml))).containsExactlyInAnyOrderElementsOf(definitions(original));
        Object document = new Yaml().load(yaml);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                        .getSchema(Files.readString(JSON_SCHEMA))
                        .validate(JSON.writeValueAsString(document), InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void givesBackATidyFileUnchanged() throws IOException {
        assertThat(write(load(EVERY_KEY))).isEqualToNormalizingNewlines(Files.readString(EVERY_KEY));
    }

    @Test
    void writesEveryKeyOfTheFormatButInclude() throws IOException {
        String yaml = write(load(EVERY_KEY));
        JSON.readTree(Files.readString(JSON_SCHEMA))
                .path("definitions")
                .forEach(section -> assertThat(section.path("properties").propertyNames())
                        .allMatch(key -> key.equals("include") || yaml.matches("(?s)(.*\\W)?" + key + ":.*")));
    }

    @Test
    void anyTextSurvives() throws IOException {
        String[] pieces =
                ("a|OFF|null|~|1|010|1e3|2020-01-01| |,|: |#| #|?|[|]|{|}|'|\"|\\|\n|\r|\t|- |*|&|!|%|@|`|>|<<"
                                + "|\0|\u0085|\u00A0|\u2028|\uFEFF|\uFFFF|°|\uD83D\uDE80|---")
                        .split("\\|", -1);
        Random random = Seeds.random(1);
        List<String> texts = new ArrayList<>(List.of(pieces));
        for (int i = 0; i < Seeds.rounds(2000); i++) {
            texts.add(random.ints(3, 0, pieces.length).mapToObj(n -> pieces[n]).collect(Collectors.joining()));
        }
        Place place = Place.of("made");
        List<EnumDef> enums = IntStream.range(0, texts.size())
                .mapToObj(i ->
                        new EnumDef(place, "E" + i, List.of(new EnumDef.Entry(place, Range.of(0, 0), texts.get(i)))))
                .toList();
        Descriptor base = load("apidae: 1\npackets: {P: {apid: 1, fields: [{name: a, type: u8}]}}");
        Descriptor made =
                new Descriptor(place, "m", "", List.of(), enums, List.of(), List.of(), base.packets(), List.of());

        assertThat(load(write(made)).enums().stream().map(each -> each.labels().get(0)))
                .containsExactlyElementsOf(texts);
    }

    @Test
    void aStructNamedAsATypeDoesNotCaptureThatTypesFields() throws IOException {
        Descriptor original = load("""
                apidae: 1
                structs: {u8: {fields: [{name: a, type: u16}]}}
                packets: {P: {apid: 1, fields: [{name: number, type: U8}, {name: struct, type: u8}]}}
                """);
        assertThat(definitions(load(write(original)))).isEqualTo(definitions(original));
    }

    private Descriptor load(String yaml) throws IOException {
        return load(Files.writeString(folder.resolve("m.yaml"), yaml));
    }

    private static Descriptor load(Path file) {
        Diagnostics diagnostics = new Diagnostics();
        Schema schema = Schema.load(List.of(file), diagnostics);
        assertThat(diagnostics.all()).noneMatch(each -> each.level() == Diagnostic.Level.ERROR);
        return schema.descriptor();
    }

    private static String write(Descriptor descriptor) {
        Diagnostics diagnostics = new Diagnostics();
        String yaml = YamlWriter.write(descriptor, diagnostics);
        assertThat(diagnostics.all()).isEmpty();
        return yaml;
    }

    /** Returns the model as text without its places. Only the order of structs and enums has no meaning. */
    private static List<String> definitions(Descriptor model) {
        Stream<?> ordered =
                Stream.of(model.name(), model.doc(), model.settings(), model.codecs(), model.packets(), model.links());
        return Stream.of(ordered, model.structs().stream(), model.enums().stream())
                .flatMap(each -> each.map(Object::toString))
                .map(text -> text.replaceAll("place=[^,]*", ""))
                .toList();
    }
}
