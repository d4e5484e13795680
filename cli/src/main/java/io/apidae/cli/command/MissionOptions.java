package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.mission.Descriptors;
import io.apidae.cli.mission.MissionFactory;
import io.apidae.cli.simulate.SimulatedMission;
import io.apidae.reader.detect.Detector;
import io.apidae.runtime.Mission;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.time.LeapSeconds;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a mission and set it up, for any command that needs one. */
final class MissionOptions {
    private static final int LARGEST_LEAP_SECONDS_FILE = 1 << 20;

    @Option(names = "--mission", paramLabel = "NAME", description = "A built-in mission; 'apidae missions' lists them.")
    @Nullable
    String builtIn;

    @Option(
            names = "--schema",
            paramLabel = "FILE",
            description = "A descriptor, in YAML or XTCE; with --mission, one that adds to it. May be repeated.")
    List<Path> descriptors = new ArrayList<>();

    @Mixin
    LoadFlags loading = new LoadFlags();

    @Option(names = "--link", paramLabel = "NAME", description = "The mission's link. Default: its first.")
    @Nullable
    String linkName;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a setting. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--leap-seconds",
            paramLabel = "FILE",
            description = "A newer table of leap seconds, such as leap-seconds.list.")
    @Nullable
    Path leapSeconds;

    private @Nullable Descriptors loaded;
    private @Nullable MissionFactory type;

    /** Takes the descriptors from among the file arguments, as in {@code --schema *.yaml FILE}, and returns the rest. */
    List<Path> claimDescriptors(List<Path> files) {
        int count = 0;
        while (!descriptors.isEmpty() && count < files.size() && isNamedAsDescriptor(files.get(count))) {
            descriptors.add(files.get(count++));
        }
        return files.subList(count, files.size());
    }

    /** Returns the files that these flags read. */
    List<Path> files() {
        List<Path> files = new ArrayList<>(descriptors);
        if (leapSeconds != null) {
            files.add(leapSeconds);
        }
        return files;
    }

    /** Whether no mission is named. The flags that set one up are then refused. */
    boolean isAbsent() {
        boolean absent = builtIn == null && descriptors.isEmpty();
        if (absent && (linkName != null || !settings.isEmpty() || leapSeconds != null)) {
            throw CommandException.wrongCall("--link, --set and --leap-seconds need --mission or --schema");
        }
        return absent;
    }

    Mission load(Console console) {
        return load(false, console);
    }

    /** Loads the mission with its writers and its layout. */
    SimulatedMission loadWithWriters(Console console) {
        return new SimulatedMission(load(true, console), layout());
    }

    private Mission load(boolean writers, Console console) {
        if (builtIn == null && descriptors.isEmpty()) {
            throw CommandException.wrongCall("give either --mission NAME or --schema FILE");
        }
        if (type == null) {
            loaded = descriptors.isEmpty() ? null : new Descriptors(descriptors, loading.options(builtIn), console);
            type = loaded == null ? builtIn().load() : loaded.load(writers);
        }
        Mission mission = type.newMission();
        for (String setting : settings) {
            apply(setting, mission);
        }
        if (leapSeconds != null) {
            mission.setLeapSeconds(readLeapSeconds(leapSeconds));
        }
        return mission;
    }

    /** Returns the layout of the mission that {@link #load} has checked. */
    MissionLayout layout() {
        return loaded == null ? builtIn().schema(new Diagnostics()).mission().orElseThrow() : loaded.layout();
    }

    private BuiltInMission builtIn() {
        return BuiltInMission.named(Objects.requireNonNull(builtIn));
    }

    /** A mission with no link gets one of bare packets. */
    Link link(Mission mission) {
        if (linkName == null) {
            return Detector.first(mission.links());
        }
        try {
            return mission.link(linkName);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
    }

    private static boolean isNamedAsDescriptor(Path file) {
        return file.toString().matches("(?is).*\\.(yaml|yml|xml|xtce)");
    }

    private static void apply(String setting, Mission mission) {
        int equals = setting.indexOf('=');
        if (equals < 0) {
            throw CommandException.wrongCall("--set takes KEY=VALUE, not '" + setting + "'");
        }
        try {
            mission.set(tidy(setting.substring(0, equals)), tidy(setting.substring(equals + 1)));
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
    }

    private static String tidy(String pasted) {
        return SourceText.withPlainSpaces(pasted).strip();
    }

    private static LeapSeconds readLeapSeconds(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] text = in.readNBytes(LARGEST_LEAP_SECONDS_FILE);
            if (in.read() >= 0) {
                throw CommandException.wrongCall(file + ": too large to be a table of leap seconds");
            }
            Diagnostics faults = new Diagnostics();
            return LeapSeconds.parse(SourceText.decode(text, file.toString(), faults)
                    .orElseThrow(
                            () -> CommandException.wrongCall(faults.all().get(0).toString())));
        } catch (IOException e) {
            throw CommandException.cannot("read " + file, e);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(file + ": " + e.getMessage());
        }
    }
}
