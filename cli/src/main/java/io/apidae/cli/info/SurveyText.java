package io.apidae.cli.info;

import io.apidae.cli.console.TextTable;
import io.apidae.cli.summary.Products;
import io.apidae.reader.decode.Result;
import io.apidae.reader.detect.InferredLink;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.reader.input.ProductHeader;
import io.apidae.reader.message.Words;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A survey as aligned text. */
public final class SurveyText {
    private static final int HEADING_WIDTH = 9;

    private final StringBuilder text = new StringBuilder();

    private SurveyText() {}

    /** Returns the survey, as whole lines. */
    public static String of(Survey survey) {
        SurveyText out = new SurveyText();
        InputKind kind = survey.kind;
        out.line(
                "kind",
                (kind != null ? kind.plural() : survey.bytes == 0 ? "empty" : "not recognised")
                        + framing(survey.framing)
                        + (survey.wrappings.isEmpty() ? "" : " (" + String.join(", ", survey.wrappings) + ")"));
        Result result = survey.result;
        out.line("size", Words.count(survey.bytes, "byte") + (result == null ? "" : losses(result)));
        if (kind == null) {
            survey.products.forEach(out::product);
            return out.text.toString();
        }
        out.line(
                "mission",
                Objects.requireNonNullElse(survey.mission, "unknown")
                        + (survey.evidence == null ? "" : " (" + survey.evidence + ")"));
        InferredLink inferred = survey.inferred;
        out.line("link", survey.link != null ? survey.link : link(inferred));
        String first = survey.inventory.span.first();
        out.line(
                "time",
                first != null
                        ? first + " to " + survey.inventory.span.last()
                        : survey.mission == null
                                ? "unknown without a mission"
                                : "unknown: no decoded packet has a time");
        if (result != null) {
            out.counts(survey, result);
        }
        survey.products.forEach(out::product);
        if (inferred != null && !inferred.yaml().isEmpty()) {
            out.text
                    .append("\n# Put this in a descriptor, after 'apidae: 1', for 'apidae decode --schema'.\n")
                    .append(inferred.yaml());
        }
        return out.text.toString();
    }

    private void product(Products.Product product) {
        text.append('\n');
        line("product", product.name());
        product.disagreements().forEach(disagreement -> line("warning", disagreement));
        String part = "";
        for (ProductHeader.Field field : product.fields()) {
            text.append(field.part().equals(part) ? "" : "  " + field.part() + "\n");
            part = field.part();
            text.append(TextTable.printable(String.format(Locale.ROOT, "    %-28s %s", field.name(), field.text())))
                    .append('\n');
        }
    }

    private static String losses(Result result) {
        return also(result.counts().bytesSkipped(), "skipped")
                + (result.inputDamaged() ? "; the input is damaged" : "");
    }

    private static String link(@Nullable InferredLink inferred) {
        if (inferred == null) {
            return "none";
        }
        return (inferred.coding() == null && inferred.frames() == null ? "" : "inferred: ") + inferred.summary();
    }

    private static String framing(InputFraming framing) {
        if (framing.flags().isEmpty()) {
            return "";
        }
        Integer prefix = framing.prefix();
        return prefix != null && framing.flags().equals("--prefix " + prefix)
                ? ", each behind " + Words.count(prefix, "other byte") + " (--prefix)"
                : (framing.type() instanceof UnitFraming ? " (" : ", with other bytes around them (") + framing.flags()
                        + ")";
    }

    private void counts(Survey survey, Result result) {
        Statistics counts = result.counts();
        if (result.kind().isFramed()) {
            line(
                    "frames",
                    Words.number(counts.frames())
                            + also(counts.framesIdle(), "idle")
                            + also(counts.framesMissing(), "missing")
                            + also(counts.framesUncorrectable(), "uncorrectable")
                            + also(counts.framesRepeated(), "repeated")
                            + also(counts.framesLate(), "late")
                            + also(counts.framesForeign(), "of other spacecraft")
                            + also(counts.symbolsCorrected(), "symbols corrected"));
        }
        line(
                "packets",
                Words.number(counts.packets())
                        + also(counts.packetsMissing(), "missing")
                        + also(counts.packetsRejected(), "rejected")
                        + also(counts.packetsUnmatched(), "unmatched")
                        + also(counts.packetsIncomplete(), "incomplete")
                        + also(counts.packetsUnconfirmed(), "unconfirmed")
                        + also(counts.packetsRepeated(), "repeated")
                        + also(counts.packetsLate(), "late")
                        + also(counts.packetsEncapsulated(), "encapsulated")
                        + also(counts.packetsIdle(), "idle"));
        counts.warnings().forEach(warning -> line("warning", warning));
        TextTable channels = new TextTable(
                Set.of("name"), "spacecraft", "channel", "frames", "missing", "idle", "bytes", "packets", "name");
        for (Statistics.Channel channel : counts.channels()) {
            channels.add(
                    channel.spacecraft(),
                    channel.id(),
                    channel.frames(),
                    channel.framesMissing(),
                    channel.framesIdle(),
                    channel.bytes(),
                    channel.packets(),
                    (result.link().channels().getOrDefault(channel.id(), "")
                                    + (channel.isReplay() ? " (replayed)" : ""))
                            .strip());
        }
        TextTable apids = new TextTable(
                Set.of("name"),
                "APID",
                "packets",
                "missing",
                "gaps",
                "rejected",
                "unmatched",
                "least",
                "most",
                "bytes",
                "name");
        for (Statistics.Apid apid : counts.apids()) {
            PacketInventory.Entry entry = survey.inventory.of(apid.apid());
            apids.add(
                    apid.apid() == PrimaryHeader.ABSENT ? "none" : apid.apid(),
                    apid.packets(),
                    apid.packetsMissing(),
                    entry.gaps.count(),
                    counts.packetsRejected() == 0 ? "" : apid.packetsRejected(),
                    counts.packetsUnmatched() == 0 ? "" : apid.packetsUnmatched(),
                    (long) entry.least,
                    (long) entry.most,
                    apid.bytes(),
                    String.join(", ", entry.names));
        }
        text.append(channels).append(apids);
    }

    private void line(String heading, String value) {
        text.append(heading).append(" ".repeat(HEADING_WIDTH - heading.length()));
        text.append(TextTable.printable(value)).append('\n');
    }

    private static String also(long count, String what) {
        return count == 0 ? "" : "; " + Words.number(count) + " " + what;
    }
}
