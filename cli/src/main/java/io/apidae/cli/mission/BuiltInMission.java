package io.apidae.cli.mission;

import io.apidae.cli.console.CommandException;
import io.apidae.probe.TableProbe;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** A mission that comes with Apidae. Its class is named, not linked, so that only the one asked for is loaded. */
public record BuiltInMission(String name, String className, String description) {
    /** Every built-in mission. */
    public static final List<BuiltInMission> ALL = List.of(
            new BuiltInMission("snpp", "io.apidae.missions.snpp.Snpp", "Suomi NPP, NOAA-20 and NOAA-21"),
            new BuiltInMission("aws", "io.apidae.missions.aws.Aws", "Arctic Weather Satellite"),
            new BuiltInMission("earthcare", "io.apidae.missions.earthcare.Earthcare", "EarthCARE's ATLID and BBR"));

    /** Finds a mission by its name, in any letter case. */
    public static BuiltInMission named(String name) {
        StringJoiner known = new StringJoiner(", ");
        for (BuiltInMission mission : ALL) {
            if (mission.name.equalsIgnoreCase(name)) {
                return mission;
            }
            known.add(mission.name);
        }
        throw CommandException.wrongCall("there is no built-in mission '" + name + "'; choose from " + known
                + ", or give a descriptor with --schema");
    }

    /** Makes a probe, from the descriptors that lie beside the mission's classes. */
    public TableProbe probe() {
        MissionFactory type = load();
        return withDescriptors(type, folder -> TableProbe.of(type::newMission, folder));
    }

    /** Reads the mission's descriptors. */
    public Schema schema(Diagnostics diagnostics) {
        return Schema.builtIn(name, diagnostics);
    }

    private <T> T withDescriptors(MissionFactory type, Function<Path, T> reader) {
        String folder = className.substring(0, className.lastIndexOf('.')).replace('.', '/');
        try {
            Path home = Path.of(type.newMission()
                    .getClass()
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(home)) {
                return reader.apply(home.resolve(folder));
            }
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return reader.apply(jar.getPath(folder));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the descriptors of '" + name + "'", e);
        }
    }

    /** Loads the mission's class. */
    public MissionFactory load() {
        return MissionFactory.load(className, BuiltInMission.class.getClassLoader());
    }
}
