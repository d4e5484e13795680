package io.apidae.cli.command;

import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.info.Survey;
import io.apidae.cli.info.SurveyJson;
import io.apidae.cli.info.SurveyText;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.input.Source;
import io.apidae.runtime.Mission;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code apidae info}. */
@Command(
        name = "info",
        description = "Say what a file holds: kind, link, time span, and counts by channel and APID.",
        customSynopsis = "apidae info [--mission NAME | --schema FILE...] [OPTION]... FILE...",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  apidae info unknown.bin",
            "  apidae info --schema cubesat.yaml --json test.pkts.gz",
            "",
            "Exit status: 0 if the input was recognised; 1 if it is empty or was not;",
            "2 for a wrong call, definition or path."
        })
final class InfoCommand extends Subcommand {
    @Mixin
    MissionOptions missionOptions = new MissionOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--json", description = "Write one JSON object, not text.")
    boolean json;

    @Override
    int run(Console console) {
        input.resolve(missionOptions);
        Decoding given = plan(console);
        return console.interrupt().during(console, () -> {
            try (Source source = input.open(console)) {
                return report(
                        given == null
                                ? Survey.of(source, input.kind, input.framing(), input.dedupe, console)
                                : Survey.of(source, given, missionOptions.linkName != null, console),
                        console);
            }
        });
    }

    private @Nullable Decoding plan(Console console) {
        if (missionOptions.isAbsent()) {
            return null;
        }
        Mission mission = missionOptions.load(console);
        return input.plan(mission, missionOptions.link(mission));
    }

    private int report(Survey survey, Console console) {
        if (console.interrupt().isRequested()) {
            console.say("interrupted; this is of what had been read");
        }
        console.print(json ? SurveyJson.of(survey) : SurveyText.of(survey));
        String failure = survey.failure();
        if (failure != null) {
            console.say(failure);
        }
        return failure == null ? ExitStatus.OK : ExitStatus.NOT_DECODED;
    }
}
