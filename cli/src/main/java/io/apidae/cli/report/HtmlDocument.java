package io.apidae.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Wraps a body in all that it needs to work offline. */
final class HtmlDocument {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
             content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <link rel="icon" href="data:,">
            """;

    private HtmlDocument() {}

    static String around(String title, Html body) {
        return new Html()
                .markup(HEAD)
                .element("title", title)
                .markup("\n<style>" + resource(UPLOT + "dist/uPlot.min.css") + "\n" + resource("report.css"))
                .markup("</style></head><body>\n")
                .add(body)
                .markup("<footer><noscript><p>The charts need JavaScript.</p></noscript>")
                .markup("<details><summary>Made by Apidae. Charts by uPlot, under the MIT licence.</summary><pre>")
                .markup(Html.escape(resource(UPLOT + "LICENSE")))
                .markup("</pre></details></footer>\n<script>" + resource(UPLOT + "dist/uPlot.iife.min.js"))
                .markup("</script>\n<script>" + resource("report.js") + "</script></body></html>\n")
                .toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlDocument.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
