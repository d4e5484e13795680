package io.apidae.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.apidae.probe.TableProbe;
import io.apidae.runtime.Column;
import io.apidae.runtime.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each folder of {@code src/test/tables} is named after a mission, and holds the tables of its ICDs. */
class IcdTablesTest {
    private static final Path TABLES = Path.of("src/test/tables");
    private static final Path DESCRIPTORS = Path.of("src/main/apidae");

    @TestFactory
    Stream<DynamicContainer> everyRowAgreesWithTheDecoderAndEveryBitHasARow() throws IOException {
        try (Stream<Path> folders = Files.list(TABLES)) {
            return folders.filter(Files::isDirectory).sorted().toList().stream().map(IcdTablesTest::rowsOf);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"snpp", "aws", "earthcare"})
    void everyPacketWithALayoutHasATable(String name) throws IOException {
        Set<String> opaque = Set.of("time", "group", "packets_following", "payload");
        List<String> laidOut = mission(name).columns(false).stream()
                .filter(packet -> !packet.children().stream().map(Column::name).allMatch(opaque::contains))
                .map(Column::name)
                .toList();

        try (Stream<Path> tables = Files.list(TABLES.resolve(name))) {
            assertThat(laidOut)
                    .isNotEmpty()
                    .isSubsetOf(
                            tables.map(table -> table.getFileName().toString().replaceFirst("\\..*", ""))
                                    .toList());
        }
    }

    private static DynamicContainer rowsOf(Path tables) {
        String name = tables.getFileName().toString();
        return dynamicContainer(
                name,
                TableProbe.of(() -> mission(name), DESCRIPTORS.resolve(name)).probe(tables).stream()
                        .map(row -> dynamicTest(row.name(), row::verify)));
    }

    private static Mission mission(String name) {
        String type = "io.apidae.missions." + name + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        try {
            return Class.forName(type)
                    .asSubclass(Mission.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError("there are tables for '" + name + "', but no such mission", e);
        }
    }
}
