package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.cli.demo.FirstValues;
import io.apidae.cli.demo.SyntheticPass;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.output.Destination;
import io.apidae.cli.report.FieldChoice;
import io.apidae.cli.report.Report;
import io.apidae.cli.summary.TextSummary;
import io.apidae.generator.cache.CacheFolder;
import io.apidae.missions.aws.Aws;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.GivenSource;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.Source;
import io.apidae.reader.message.IoFailure;
import io.apidae.runtime.link.Link;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code apidae demo}. */
@Command(
        name = "demo",
        description = "Simulate a weather satellite's pass, decode it from noisy symbols, and write its report.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  apidae demo", "  apidae demo --out demo.html"})
final class DemoCommand extends Subcommand {
    private static final String TITLE = "Arctic Weather Satellite: synthetic demo pass";
    private static final int TITLE_WITHIN_BYTES = 4096;

    @Option(names = "--out", paramLabel = "PAGE", description = "Write the report here. Default: in the cache folder.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Let --out overwrite a file that is not the demo's own report.")
    boolean force;

    @Override
    int run(Console console) {
        if (out != null) {
            OutputPaths.check("--out", out, List.of());
        }
        Path page = out == null ? defaultPage(console) : out;
        boolean toStandardOutput = page.toString().equals("-");
        Result result;
        try (Destination destination = Destination.open(page, force || isEmptyOrOwnReport(page), console)) {
            console.say("this pass is synthetic, not flight data: " + SyntheticPass.DESCRIPTION);
            Aws mission = new Aws();
            Link link = mission.link("ddb");
            byte[] symbols = SyntheticPass.symbols(mission, link);
            Report report = decode(link, symbols, console);
            result = report.result();
            byte[] html =
                    report.page(TITLE, "This data is synthetic, not flight data: " + SyntheticPass.DESCRIPTION + ".");
            destination.write(html, 0, html.length);
            console.err().print(TextSummary.of(result));
            if (!toStandardOutput) {
                console.print("\n" + FirstValues.of(link, symbols) + "\n");
            }
        }
        if (!toStandardOutput) {
            console.print("Open the report in a browser: "
                    + page.toAbsolutePath().normalize().toUri() + "\n");
        }
        return result.failure() == null ? ExitStatus.OK : ExitStatus.NOT_DECODED;
    }

    private static Report decode(Link link, byte[] symbols, Console console) {
        MissionLayout layout =
                BuiltInMission.named("aws").schema(new Diagnostics()).mission().orElseThrow();

        try (Source source = GivenSource.open(new ByteArrayInputStream(symbols), false, console)) {
            return Report.of(
                    layout,
                    FieldChoice.USUAL,
                    new Decoding(new Aws(), link, InputKind.AUTO, InputFraming.UNSAID, false),
                    source,
                    ProgressListener.NONE,
                    console);
        }
    }

    private static Path defaultPage(Console console) {
        Path page = CacheFolder.locate(console.environment()).toAbsolutePath().resolveSibling("demo.html");
        try {
            return Files.isWritable(Files.createDirectories(Objects.requireNonNull(page.getParent())))
                    ? page
                    : temporaryFile();
        } catch (IOException e) {
            return temporaryFile();
        }
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("apidae-demo-", ".html");
        } catch (IOException e) {
            throw CommandException.wrongCall(
                    "cannot make a temporary file: " + IoFailure.reason(e) + "; name the report with --out");
        }
    }

    private static boolean isEmptyOrOwnReport(Path page) {
        if (!Files.isRegularFile(page)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(page)) {
            String start = new String(in.readNBytes(TITLE_WITHIN_BYTES), StandardCharsets.UTF_8);
            return start.isEmpty() || start.contains("<title>" + TITLE);
        } catch (IOException e) {
            return false;
        }
    }
}
