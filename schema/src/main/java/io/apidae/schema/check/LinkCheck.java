package io.apidae.schema.check;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that the parts of a link fit together. */
final class LinkCheck {
    private LinkCheck() {}

    static void check(LinkDef link, Diagnostics diagnostics) {
        LinkDef.Frame frame = link.frame();
        boolean coded = link.convolutional() != null || link.nrzM() || link.randomized() || link.reedSolomon() != null;
        String subject = "link '" + link.name() + "' ";
        LinkDef.Framing framing = link.framing();
        if (framing.units() instanceof LinkDef.Fixed fixed && fixed.size() <= framing.prefix() + framing.suffix()) {
            diagnostics.error(
                    link.place(),
                    subject + "has records of " + fixed.size() + " bytes, which its prefix and suffix fill");
        } else if (frame != null && framing.units() != LinkDef.Delimited.SPACE) {
            diagnostics.error(
                    link.place(),
                    subject + "has frames, whose packets take only space framing; for frames that lie in "
                            + framing.units().label() + " units, give that framing with the input");
        }
        if (frame == null) {
            if (coded || link.sync() != null || !link.channels().isEmpty()) {
                diagnostics.error(link.place(), subject + "needs a 'frame', such as {type: tm, size: 1115}");
            }
            return;
        }
        if (coded && link.sync() == null) {
            diagnostics.error(link.place(), subject + "is coded, so it needs a 'sync' marker, such as 0x1ACFFC1D");
        }
        List<LinkDef.Options> options = Stream.concat(
                        Stream.of(frame.usual()),
                        link.channels().values().stream().map(LinkDef.Channel::options))
                .toList();
        if (frame.type() != LinkDef.FrameType.AOS && (frame.fhec() || frame.insertZone() > 0)) {
            diagnostics.error(
                    frame.place(),
                    "only AOS frames have 'fhec' and 'insert_zone'"
                            + (frame.fhec() ? "" : "; TM frames may have a 'security_header'"));
        }
        if (frame.type() != LinkDef.FrameType.TM && options.stream().anyMatch(each -> each.secondaryHeader() != null)) {
            diagnostics.error(
                    frame.place(), "only TM frames have a 'secondary_header'; AOS frames may have an 'insert_zone'");
        }
        if (link.channels().keySet().stream()
                .anyMatch(channel -> channel >= frame.type().channels())) {
            diagnostics.error(
                    link.place(),
                    subject + "has " + frame.type() + " frames, whose virtual channels are 0 to "
                            + (frame.type().channels() - 1) + ", not "
                            + Collections.max(link.channels().keySet()));
        }
        int overhead = frame.type().headerBytes()
                + frame.insertZone()
                + (frame.fhec() ? 2 : 0)
                + options.stream()
                        .mapToInt(each -> each.bytesOver(frame.usual()))
                        .max()
                        .orElse(0)
                + (frame.fecf() ? 2 : 0);
        if (frame.size() <= overhead) {
            diagnostics.error(
                    frame.place(),
                    "a frame of " + frame.size() + " bytes has no room for data after its " + overhead
                            + " of headers and trailers");
        }
        LinkDef.ReedSolomon code = link.reedSolomon();
        if (code != null && (code.data() - code.fill()) * code.interleave() != frame.size()) {
            diagnostics.error(
                    frame.place(),
                    "the frame is " + frame.size() + " bytes, but Reed-Solomon carries (" + code.data() + " data - "
                            + code.fill() + " fill) x " + code.interleave() + " = "
                            + (code.data() - code.fill()) * code.interleave());
        }
    }

    /** Returns the layout of the record header that links name, if any does. */
    static @Nullable StructLayout recordHeader(List<LinkDef> links, Catalog catalog) {
        StructLayout found = null;
        for (LinkDef link : links) {
            Text name = link.recordHeader();
            StructDef struct = name == null ? null : catalog.structs.resolve(name);
            if (name == null || struct == null) {
                continue;
            }
            StructLayout layout = new StructPlanner(
                            FieldScope.ofStruct(catalog, struct, false), StructPlanner.Origin.PACKET)
                    .struct(struct);
            Extent extent = layout.extent();
            if (!extent.fixed()
                    || extent.phase() != 0
                    || extent.minBits() == 0
                    || extent.minBits() > 8 * 0xFFFF
                    || layout.canFail()) {
                catalog.diagnostics.error(
                        name.place(),
                        "a record header has a fixed size of 1 to 65535 whole bytes, and nothing to verify; '"
                                + name.text() + "' does not");
            } else if (found != null && !found.equals(layout)) {
                catalog.diagnostics.error(
                        name.place(), "a mission has one record header, and it is already '" + found.name() + "'");
            }
            found = found == null ? layout : found;
        }
        return found;
    }
}
