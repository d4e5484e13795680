package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.explain.Explanation;
import io.apidae.cli.filter.ApidSet;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.input.Source;
import io.apidae.runtime.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code apidae explain}. */
@Command(
        name = "explain",
        description =
                "Show one packet, good or rejected: each field's place, bytes and value, and where a check failed.",
        customSynopsis = "apidae explain (--mission NAME | --schema FILE...) [--packet N] [OPTION]... INPUT...",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae explain pass.cadu --mission snpp --packet 12",
            "  apidae explain test.pkts --schema cubesat.yaml --rejected",
            "",
            "Exit status: 0 if it was shown; 1 if there is no such packet; 2 for a wrong call, definition or path."
        })
final class ExplainCommand extends Subcommand {
    @Option(
            names = "--packet",
            paramLabel = "N",
            description = "Which packet, from 1, as the lines of 'decode' count them. Default: 1.")
    long number = 1;

    @Option(names = "--apid", paramLabel = "LIST", description = "Count only the packets of these APIDs.")
    List<String> apidLists = new ArrayList<>();

    @Option(names = "--rejected", description = "Count only the packets that failed a check.")
    boolean rejected;

    @Option(names = "--all", description = "Show long arrays and texts whole.")
    boolean all;

    @Mixin
    MissionOptions missionOptions = new MissionOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    int run(Console console) {
        if (number < 1) {
            throw CommandException.wrongCall("--packet counts from 1, so it cannot be " + number);
        }
        input.resolve(missionOptions);
        ApidSet apids = apidLists.isEmpty() ? ApidSet.ALL : ApidSet.parse(apidLists);
        Mission mission = missionOptions.load(console);
        Decoding decoding = input.plan(mission, missionOptions.link(mission));
        Explanation explanation = new Explanation(
                missionOptions.layout(), new Explanation.Wanted(number, apids::contains, rejected, all));
        try (Source source = input.open(console)) {
            Optional<String> text =
                    explanation.from(() -> decoding.run(source, explanation, ProgressListener.NONE, console));
            text.ifPresentOrElse(console::print, () -> console.say(explanation.shortfall()));
            return text.isPresent() ? ExitStatus.OK : ExitStatus.NOT_DECODED;
        }
    }
}
