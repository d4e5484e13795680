package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.mission.Descriptors;
import io.apidae.probe.RowResult;
import io.apidae.probe.RowResult.Outcome;
import io.apidae.probe.TableProbe;
import io.apidae.reader.message.Words;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.model.LinkDef;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code apidae check}. */
@Command(
        name = "check",
        description = "Check descriptors, and prove their decoders against ICD tables.",
        footerHeading = "%nExamples:%n",
        footer = {"  apidae check src/main/apidae/*.yaml", "  apidae check demo.yaml --table Housekeeping.csv"})
final class CheckCommand extends Subcommand {
    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Descriptors. Those of one name make one mission.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--mission", paramLabel = "NAME", description = "A built-in mission, to which any descriptors add.")
    @Nullable
    String builtIn;

    @Option(names = "--table", paramLabel = "CSV", description = "An ICD table, or a folder of them. May be repeated.")
    List<Path> tables = new ArrayList<>();

    @Option(
            names = "--packet",
            paramLabel = "NAME",
            description = "The table's packet. Default: the one that it names.")
    @Nullable
    String packet;

    @Mixin
    LoadFlags loading = new LoadFlags();

    @Override
    int run(Console console) {
        claimTables();
        if (builtIn == null && files.isEmpty()) {
            throw CommandException.wrongCall("give either a descriptor FILE or --mission NAME");
        }
        if (tables.isEmpty()) {
            if (files.isEmpty() || packet != null) {
                throw CommandException.wrongCall((packet != null ? "--packet" : "--mission") + " needs --table CSV");
            }
            for (Schema schema : Descriptors.check(files, loading.options(builtIn), console)) {
                MissionLayout mission = schema.mission().orElseThrow();
                console.print(verdict(mission, schema.leftOut()) + "\n");
            }
            return ExitStatus.OK;
        }
        if (builtIn != null && !files.isEmpty()) {
            throw CommandException.wrongCall(
                    "with --table, leave out --mission and write 'include: [" + builtIn + "]' in the file");
        }
        TableProbe probe = builtIn == null
                ? probeOfFiles(console)
                : BuiltInMission.named(builtIn).probe();
        int status = ExitStatus.OK;
        for (Path table : tables) {
            status = Math.max(
                    status, report(table, packet == null ? probe.probe(table) : probe.probe(table, packet), console));
        }
        return status;
    }

    private static String verdict(MissionLayout mission, int leftOut) {
        List<PacketLayout> decoded = mission.packets().stream()
                .filter(each -> each.definition().unsupported() == null)
                .toList();
        boolean lacksFraming = !decoded.isEmpty()
                && decoded.stream().allMatch(each -> each.definition().isHeaderless())
                && mission.links().stream()
                        .allMatch(link -> link.framing().units() == LinkDef.Delimited.SPACE
                                && (link.frame() == null || link.frame().type() != LinkDef.FrameType.RAW));
        return mission.name() + ": " + (decoded.isEmpty() && leftOut > 0 ? "" : "ok, ")
                + Words.count(decoded.size(), "packet") + ", "
                + Words.count(mission.links().size(), "link")
                + (leftOut == 0 ? "" : "; " + Words.number(leftOut) + " left out")
                + (lacksFraming ? "; with no primary header, they are decoded only under --framing" : "");
    }

    /** The shell turns {@code --table *.csv} into one table and some files. */
    private void claimTables() {
        if (!tables.isEmpty()) {
            List<Path> claimed = files.stream()
                    .filter(file -> file.toString().matches("(?is).*\\.([ct]sv|xls[xm]?)"))
                    .toList();
            tables.addAll(claimed);
            files.removeAll(claimed);
        }
    }

    private TableProbe probeOfFiles(Console console) {
        List<Path> mission = Descriptors.oneMission(files, loading.options(), console);
        return TableProbe.ofXtce(
                new Descriptors(mission, loading.options(), console).load(false)::newMission,
                loading.root,
                mission.toArray(Path[]::new));
    }

    private static int report(Path table, List<RowResult> results, Console console) {
        for (RowResult result : results) {
            if (result.outcome() == Outcome.INVALID) {
                console.err().println(result);
            } else if (result.outcome() != Outcome.PASSED) {
                console.print(result + "\n");
            }
        }
        long errata = count(results, Outcome.ERRATUM);
        long passed = count(results, Outcome.PASSED) + errata;
        long failed = count(results, Outcome.FAILED);
        long uncovered = count(results, Outcome.UNCOVERED);
        if (passed + failed > 0) {
            console.print(table + ": " + Words.count(passed, "check") + " passed"
                    + (errata == 0 ? "" : " (" + Words.number(errata) + " with an erratum)") + ", "
                    + Words.number(failed) + " failed"
                    + (uncovered == 0 ? "" : ", " + Words.count(uncovered, "run") + " of bits uncovered") + "\n");
        }
        if (count(results, Outcome.INVALID) > 0) {
            return ExitStatus.WRONG_CALL;
        }
        return failed > 0 ? ExitStatus.DISAGREEMENT : ExitStatus.OK;
    }

    private static long count(List<RowResult> results, Outcome outcome) {
        return results.stream().filter(result -> result.outcome() == outcome).count();
    }
}
