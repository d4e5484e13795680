package io.apidae.probe;

import io.apidae.probe.RowResult.Outcome;
import io.apidae.runtime.Mission;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.source.Diagnostic;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.IcdTable;
import io.apidae.schema.table.Sheet;
import io.apidae.schema.table.TableReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves a mission's generated decoders against ICD tables in CSV or workbooks. With JUnit:
 *
 * <pre>{@code
 * return TableProbe.of(Demo::new, Path.of("src/main/apidae")).probe(Path.of("src/test/tables")).stream()
 *         .map(row -> dynamicTest(row.name(), row::verify));
 * }</pre>
 */
public final class TableProbe {
    private final Supplier<? extends Mission> missions;
    private final MissionLayout layout;

    private TableProbe(Supplier<? extends Mission> missions, MissionLayout layout) {
        this.missions = missions;
        this.layout = layout;
    }

    /**
     * Makes a probe for one mission.
     *
     * @param missions makes a new generated mission at each call
     * @param descriptors the files, or folders of them, that it was generated from. They tell the probe each field's
     *     unit and which fields are computed from which, and never a position or a value.
     * @throws IllegalArgumentException if the descriptors have errors, or do not define that mission
     */
    public static TableProbe of(Supplier<? extends Mission> missions, Path... descriptors) {
        return ofXtce(missions, null, descriptors);
    }

    /**
     * Makes a probe as {@link #of} does, for a mission that was generated with {@code xtceRoot}.
     *
     * @param xtceRoot the XTCE container at which packets start, or null to find it
     */
    public static TableProbe ofXtce(
            Supplier<? extends Mission> missions, @Nullable String xtceRoot, Path... descriptors) {
        Mission sample = missions.get();
        String name = sample.missionName();
        List<Path> files = Stream.of(descriptors)
                .flatMap(path -> files(path, "(ya?ml|xml|xtce)").stream())
                .toList();
        Diagnostics diagnostics = new Diagnostics();
        List<Schema> schemas = Schema.loadEach(
                files,
                new LoadOptions(xtceRoot, false).including(sample.getClass().getClassLoader()),
                diagnostics);
        if (diagnostics.hasErrors()) {
            throw new IllegalArgumentException(diagnostics.all().stream()
                    .map(Diagnostic::toString)
                    .collect(Collectors.joining("\n", "the descriptors have errors:\n", "")));
        }
        return schemas.stream()
                .flatMap(schema -> schema.mission().stream())
                .filter(mission -> mission.name().equals(name))
                .findFirst()
                .map(mission -> new TableProbe(missions, mission))
                .orElseThrow(() -> new IllegalArgumentException(
                        "no descriptor in " + Arrays.toString(descriptors) + " defines the mission '" + name + "'"));
    }

    /**
     * Probes a table, or every {@code .csv}, {@code .tsv} and {@code .xlsx} file under a folder. Each table gives a result for the
     * packet as a whole, one for each row, and one for each overlap and each run of bits that no row covers.
     */
    public List<RowResult> probe(Path tables) {
        return probeAll(tables, null);
    }

    /** Probes as {@link #probe(Path)} does, against the packet given here and not the one that the table names. */
    public List<RowResult> probe(Path tables, String packet) {
        return probeAll(tables, Objects.requireNonNull(packet));
    }

    private List<RowResult> probeAll(Path tables, @Nullable String packet) {
        List<Path> files = List.of();
        String problem = "the folder holds no table (*.csv)";
        try {
            files = files(tables, "([ct]sv|xls[xm]?)");
        } catch (UncheckedIOException e) {
            problem = "cannot search the folder: " + e.getMessage();
        }
        if (files.isEmpty()) {
            return List.of(new RowResult(Place.of(tables.toString()), "folder", Outcome.INVALID, problem));
        }
        return files.stream().flatMap(file -> probeOne(file, packet).stream()).toList();
    }

    private List<RowResult> probeOne(Path file, @Nullable String packetName) {
        Diagnostics diagnostics = new Diagnostics();
        List<RowResult> probed = new ArrayList<>();
        for (IcdTable table : TableReader.read(file, diagnostics)) {
            Diagnostics own = new Diagnostics();
            PacketLayout packet =
                    find(packetName == null ? table.packet() : new Sheet.Cell(table.place(), packetName), own);
            Mission mission = newMission(table, own);
            if (packet != null
                    && table.size() <= PrimaryHeader.SIZE
                    && !packet.definition().isHeaderless()) {
                own.error(
                        table.place(),
                        "the table says 'header: none', but '" + packet.name() + "' has a primary header");
            }
            if (packet != null && !own.hasErrors()) {
                probed.addAll(new PacketProbe(table, packet, mission).run(newMission(table, own)));
            }
            own.all().forEach(diagnostics::add);
        }
        Stream<RowResult> said = diagnostics.all().stream()
                .map(each -> new RowResult(
                        each.place(),
                        "table",
                        each.level() == Diagnostic.Level.ERROR ? Outcome.INVALID : Outcome.WARNING,
                        each.message()));
        return Stream.concat(said, probed.stream()).toList();
    }

    private @Nullable PacketLayout find(Sheet.Cell name, Diagnostics diagnostics) {
        List<PacketLayout> packets = layout.packets().stream()
                .filter(packet -> packet.definition().unsupported() == null)
                .toList();
        List<PacketLayout> alike = packets.stream()
                .filter(packet -> CellText.key(packet.name()).equals(CellText.key(name.text())))
                .toList();
        for (PacketLayout packet : alike) {
            if (alike.size() == 1 || packet.name().equals(name.text())) {
                return packet;
            }
        }
        diagnostics.error(
                name.place(),
                "mission '" + layout.name() + "' has no decoder for a packet '" + name.text()
                        + "' (a table names its packet by its file name or '# packet: NAME')"
                        + Spelling.hintOrList(
                                name.text(),
                                packets.stream().map(PacketLayout::name).toList()));
        return null;
    }

    private Mission newMission(IcdTable table, Diagnostics diagnostics) {
        Mission mission = missions.get();
        for (IcdTable.Setting setting : table.settings()) {
            try {
                mission.set(setting.name(), setting.value());
            } catch (IllegalArgumentException e) {
                diagnostics.error(setting.place(), String.valueOf(e.getMessage()));
            }
        }
        return mission;
    }

    private static List<Path> files(Path path, String extension) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        // Editors and spreadsheets leave hidden copies and locks.
        Pattern wanted = Pattern.compile("(?i)[^.~].*\\." + extension);
        try (Stream<Path> found = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(file -> Files.isRegularFile(file)
                            && wanted.matcher(String.valueOf(file.getFileName()))
                                    .matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
