package io.apidae.cli.report;

import io.apidae.cli.console.Console;
import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.decode.ProgressListener;
import io.apidae.reader.decode.Result;
import io.apidae.reader.input.ProductHeader;
import io.apidae.reader.input.Source;
import io.apidae.schema.layout.MissionLayout;
import java.nio.charset.StandardCharsets;

/** What came of reading one stream, and the page that shows it. */
public final class Report {
    private final Result result;
    private final ReportCollector findings;
    private final LinkTrace trace;

    private Report(Result result, ReportCollector findings, LinkTrace trace) {
        this.result = result;
        this.findings = findings;
        this.trace = trace;
    }

    /** Reads the source to its end. The layout is that of the decoding's mission. */
    public static Report of(
            MissionLayout layout,
            FieldChoice fields,
            Decoding decoding,
            Source source,
            ProgressListener progress,
            Console console) {
        ReportCollector findings = new ReportCollector(layout, fields, source.inventory());
        LinkTrace trace = new LinkTrace(progress);
        return new Report(decoding.run(source, findings, trace, console), findings, trace);
    }

    /** Returns the counts, and why nothing was decoded if nothing was. */
    public Result result() {
        return result;
    }

    /** Returns the page as UTF-8. A note that is not empty stands out under the title. */
    public byte[] page(String title, String note) {
        Html body = new Html();
        Overview.write(body, title, note, result, findings);
        Sections sections = new Sections();
        sections.add("product", "Product", this::writeProducts);
        sections.add("link", result.kind().isFramed() ? "Link" : "Stream", html -> trace.write(html, result));
        sections.add("packets", "Packets and gaps", html -> findings.gaps.write(html, result.counts()));
        sections.add("rejections", "Rejections", findings.rejections::write);
        sections.add("limits", "Limits", findings.housekeeping::writeLimits);
        sections.add("images", "Images", findings.gallery::write);
        sections.add("housekeeping", "Housekeeping", findings.housekeeping::writePlots);
        sections.write(body);
        return HtmlDocument.around(title, body).getBytes(StandardCharsets.UTF_8);
    }

    private void writeProducts(Html html) {
        for (Products.Product product : findings.products.all(result.counts().bytesRead())) {
            html.markup("<details open><summary>").element("b", product.name()).markup("</summary>");
            html.table("Field", "Value", "Part of the header");
            for (ProductHeader.Field field : product.fields()) {
                html.markup("<tr>")
                        .cell(field.name())
                        .cell(field.text())
                        .cell(field.part())
                        .markup("</tr>\n");
            }
            html.endTable().markup("</details>\n");
        }
    }
}
