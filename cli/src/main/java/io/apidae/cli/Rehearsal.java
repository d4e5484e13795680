package io.apidae.cli;

import io.apidae.cli.command.Apidae;
import io.apidae.cli.console.Console;
import io.apidae.cli.mission.BuiltInMission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Goes through the common commands, so that the launcher can list the classes that are worth archiving. */
final class Rehearsal {
    private static final String SCHEMA = """
apidae: 1
packets:
  Orbit:
    apid: 11
    trailing: true
    fields:
      - {name: time, type: cds}
      - {name: mode, type: u8, enum: {0: OFF}}
      - {name: volts, type: u16, poly: {c1: 0.5}, unit: V}
      - {name: position, type: f32, count: 3}
""";

    private Rehearsal() {}

    /** Takes a scratch folder, which the caller deletes, and which is also the cache. */
    public static void main(String[] args) throws IOException {
        Main.sparePicocliItsSearches();
        String pass = Path.of(args[0], "pass.cadu").toString();
        Console console = Console.ofProcess();
        Apidae.run(
                console,
                "simulate",
                "--mission=snpp",
                "--seed=1",
                "--apid=11,528",
                "--count=400",
                "--format=cadu",
                "--force",
                "--out",
                pass);
        for (BuiltInMission mission : BuiltInMission.ALL) {
            Apidae.run(console, "decode", "--mission", mission.name(), "--summary", "-", pass);
            Apidae.run(console, "decode", "--mission", mission.name(), "--format", "packets", pass);
        }
        Path schema = Files.writeString(Path.of(args[0], "orbit.yaml"), SCHEMA);
        String packets = Path.of(args[0], "pass.pkts").toString();
        Apidae.run(console, "decode", "--mission=snpp", "--format=packets", "--out", packets, pass);
        Apidae.run(console, "decode", "--schema", schema.toString(), packets);
        System.exit(Apidae.run(console, "--help"));
    }
}
