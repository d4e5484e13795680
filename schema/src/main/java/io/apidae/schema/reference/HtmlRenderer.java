package io.apidae.schema.reference;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a page as HTML that needs no other file and runs no script. */
final class HtmlRenderer {
    private static final String STYLE = """
            :root{color-scheme:light dark;--ink:#1c2128;--faint:#59636e;--paper:#fff;--line:#c9d0d8;--band:#f2f4f7;
            --link:#0a58b5;--field:#e3eefc;--varies:#fdf0cf}
            @media screen and (prefers-color-scheme:dark){:root{--ink:#e3e8ee;--faint:#9aa5b1;--paper:#12161c;
            --line:#414a56;--band:#1d232c;--link:#7db7ff;--field:#1b3150;--varies:#453814}}
            body{font:15px/1.45 system-ui,sans-serif;color:var(--ink);background:var(--paper);max-width:84rem;
            margin:0 auto;padding:1rem 1.5rem 3rem}
            h1,h2,h3,p{overflow-wrap:anywhere}h1{margin-bottom:.3rem}h2{margin-top:2rem}h2,h3{break-after:avoid}
            p{max-width:60rem}a{color:var(--link)}.wide{overflow-x:auto;margin:.8rem 0}
            table{border-collapse:collapse;font-size:13px}tr{break-inside:avoid}tr:target{background:var(--varies)}
            th,td{padding:.3rem .6rem;text-align:left;vertical-align:top;border-bottom:1px solid var(--line)}
            th{background:var(--band)}td.short{white-space:nowrap}
            .bits{table-layout:fixed;width:100%;min-width:44rem;max-width:68rem;font-size:12px}
            .bits th{background:none;border:0;color:var(--faint);font-weight:400;padding:0;text-align:center;
            vertical-align:middle}
            .bits th:first-child{width:6.5rem;text-align:right;padding-right:.6rem}
            .bits td{border:1px solid var(--line);background:var(--field);text-align:center;vertical-align:middle;
            padding:.3rem .1rem;overflow-wrap:anywhere}
            .bits a{color:inherit;text-decoration:none}
            .bits .narrow span{writing-mode:vertical-rl;white-space:nowrap;max-height:9rem;overflow:hidden;
            text-overflow:ellipsis;display:inline-block;vertical-align:middle}
            .bits .header{background:var(--band)}.bits .spare{background:none;color:var(--faint)}
            .bits .blank{background:none;border:0}.bits .elided{padding:.9rem 0;border-inline:3px dotted var(--faint)}
            .bits .variable,.bits .conditional{background:var(--varies)}
            .bits .variable{padding:.9rem 0;border-inline:3px dashed var(--faint)}
            @media print{body{max-width:none;padding:0}.wide{overflow:visible}table,.bits{font-size:8pt;min-width:0}
            td,td.short{white-space:normal;overflow-wrap:anywhere;padding:.15rem .3rem}a{color:inherit}}
            """;
    private static final int SHORT_TEXT = 24;
    private static final int LETTERS_PER_BIT = 3;

    private final StringBuilder out = new StringBuilder();
    private final String extension;

    private HtmlRenderer(String extension) {
        this.extension = extension;
    }

    static String of(Page page, String extension) {
        HtmlRenderer html = new HtmlRenderer(extension);
        html.out
                .append("<!DOCTYPE html>\n" + ReferencePages.MARK
                        + "\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<title>" + escape(page.title()) + "</title>\n<style>\n" + STYLE
                        + "</style>\n</head>\n<body>\n")
                .append("<h1>" + escape(page.title()) + "</h1>\n");
        page.blocks().forEach(html::block);
        return html.out.append("</body>\n</html>\n").toString();
    }

    private void block(Page.Block block) {
        if (block instanceof Page.Heading heading) {
            String tag = "h" + heading.level();
            out.append("<" + tag + id(heading.anchor()) + ">" + escape(heading.text()) + "</" + tag + ">\n");
        } else if (block instanceof Page.Paragraph paragraph) {
            out.append("<p>" + text(paragraph.text()) + "</p>\n");
        } else if (block instanceof Page.Table table) {
            table(table);
        } else if (block instanceof Page.Bits bits && !bits.rows().isEmpty()) {
            bitMap(bits.rows());
        }
    }

    private void table(Page.Table table) {
        out.append("<div class=\"wide\"><table>\n<thead><tr>");
        table.headings().forEach(heading -> out.append("<th>" + escape(heading) + "</th>"));
        out.append("</tr></thead>\n");
        for (Page.Row row : table.rows()) {
            out.append("<tr" + id(row.anchor()) + ">");
            for (Page.Cell cell : row.cells()) {
                boolean unbroken = cell.text().contains(" ")
                        && cell.lines().stream().allMatch(line -> line.length() <= SHORT_TEXT);
                out.append((unbroken ? "<td class=\"short\">" : "<td>") + text(cell) + "</td>");
            }
            out.append("</tr>\n");
        }
        out.append("</table></div>\n");
    }

    private void bitMap(List<BitMap.Row> rows) {
        out.append("<div class=\"wide\"><table class=\"bits\">\n<thead><tr><th>byte</th>");
        IntStream.range(0, BitMap.WIDTH).forEach(bit -> out.append("<th>" + bit + "</th>"));
        out.append("</tr></thead>\n");
        for (BitMap.Row row : rows) {
            out.append("<tr><th>" + escape(row.label()) + "</th>");
            for (BitMap.Cell cell : row.cells()) {
                boolean narrow = cell.bits() <= 2 && cell.label().length() > LETTERS_PER_BIT * cell.bits();
                String label = text(new Page.Cell(cell.label(), cell.anchor().isEmpty() ? "" : "#" + cell.anchor()));
                // A long name breaks best after an underscore.
                label = label.replace("_", "_<wbr>");
                out.append("<td colspan=\"" + cell.bits() + "\" class=\""
                                + cell.style().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .append(
                                narrow
                                        ? " narrow\" title=\"" + escape(cell.label()) + "\"><span>" + label + "</span>"
                                        : "\">" + label)
                        .append("</td>");
            }
            out.append("</tr>\n");
        }
        out.append("</table></div>\n");
    }

    private String text(Page.Cell cell) {
        String text = cell.lines().stream().map(HtmlRenderer::escape).collect(Collectors.joining("<br>"));
        return cell.link().isEmpty() ? text : "<a href=\"" + cell.target(extension) + "\">" + text + "</a>";
    }

    private static String id(String anchor) {
        return anchor.isEmpty() ? "" : " id=\"" + anchor + "\"";
    }

    private static String escape(String text) {
        return Page.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
