package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium. The pages stay in {@code target/reports}, to be looked at. */
class ReportBrowserTest {
    /** Counts the canvases that have coloured ink, which grey axes lack, and the images that loaded. */
    private static final String INSPECTION = """
            <script>
            const inked = canvas => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
              .some((red, i, all) => i % 4 === 0 && all[i + 3] > 200 && Math.abs(red - all[i + 2]) > 50);
            const look = () => {
              const charts = [...document.querySelectorAll("canvas")].filter(inked).length;
              const images = [...document.images].filter(image => image.naturalWidth > 0).length;
              document.title = `${charts} charts, ${images} images`;
            };
            addEventListener("load", look);
            </script>
            """;

    @TempDir
    Path folder;

    private record Seen(String title, List<String> console) {}

    @Test
    void drawsEveryChartAndImageWithNoConsoleMessage() throws IOException, InterruptedException {
        Seen seen = open("fading", ReportPage.ofFadingPass().html());

        assertThat(seen.console()).isEmpty();
        assertThat(seen.title()).isEqualTo("11 charts, 1 images");
    }

    @Test
    void showsTheRealBandsAndOrbit() throws IOException, InterruptedException {
        byte[] input = Samples.join(
                Files.readAllBytes(Samples.real("snpp/viirs-m4-m5.pkts")),
                Files.readAllBytes(Samples.real("snpp/noaa20-apid11.pkts")));

        assertThat(open("real", ReportPage.of(input, "--mission", "snpp").html()))
                .isEqualTo(new Seen("11 charts, 2 images", List.of()));
    }

    @Test
    void noticesAScriptErrorAndABrokenImage() throws IOException, InterruptedException {
        String spoilt = ReportPage.ofFadingPass()
                .html()
                .replace("new uPlot(", "new noPlot(")
                .replace("base64,iVBOR", "base64,AAAAA");

        Seen seen = open("spoilt", spoilt);

        assertThat(seen.title()).isEqualTo("0 charts, 0 images");
        assertThat(seen.console()).anyMatch(line -> line.contains("noPlot is not defined"));
    }

    private Seen open(String name, String html) throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(each -> Path.of(each, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
        Path page = Files.createDirectories(Path.of("target/reports")).resolve(name + ".html");
        Files.writeString(page, html.replace("</body>", INSPECTION + "</body>"));
        List<String> command = new ArrayList<>(List.of(
                chromium.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--window-size=1360,3200",
                "--dump-dom",
                page.toUri().toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add(1, "--no-sandbox");
        }
        Path dom = folder.resolve("dom");
        Path log = folder.resolve("log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium ended")
                    .isTrue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        String shown = Files.readString(dom);
        assertThat(shown).as(Files.readString(log)).contains("<title>");
        return new Seen(
                shown.substring(shown.indexOf("<title>") + "<title>".length(), shown.indexOf("</title>")),
                Files.readAllLines(log).stream()
                        .filter(line -> line.contains(":CONSOLE"))
                        .toList());
    }
}
