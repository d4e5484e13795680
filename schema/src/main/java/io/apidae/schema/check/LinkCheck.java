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
        boolean coded = link.convolutional() != null
                || link.nrzM()
                || link.randomizer() != LinkDef.Randomizer.NONE
                || link.reedSolomon() != null
                || link.blockCode() != null;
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
        if (coded && link.sync() == null && link.blockCode() == null) {
            diagnostics.error(link.place(), subject + "is coded, so it needs a 'sync' marker, such as 0x1ACFFC1D");
        }
        if (frame.size() == 0 && (coded || link.sync() != null || frame.insertZone() > 0)) {
            diagnostics.error(frame.place(), "USLP frames that have a marker, a code or an insert zone need a 'size'");
        } else if (frame.type() == LinkDef.FrameType.RAW && !isBare(link, frame)) {
            diagnostics.error(
                    frame.place(),
                    "a raw frame has only a 'size' and perhaps an 'fecf': no other key, and no 'channels' or 'framing' in its link");
        } else {
            checkFrame(link, frame, diagnostics);
            checkCodes(link, frame, diagnostics);
        }
    }

    private static boolean isBare(LinkDef link, LinkDef.Frame frame) {
        return link.channels().isEmpty()
                && link.framing()
                        .equals(new LinkDef.Framing(
                                LinkDef.Delimited.SPACE, link.framing().fileHeader(), 0, 0, 1, false))
                && frame.equals(new LinkDef.Frame(
                        frame.place(),
                        frame.type(),
                        frame.size(),
                        List.of(),
                        frame.fecf(),
                        false,
                        0,
                        LinkDef.Count.CHANNEL,
                        LinkDef.Options.NONE));
    }

    private static void checkFrame(LinkDef link, LinkDef.Frame frame, Diagnostics diagnostics) {
        String subject = "link '" + link.name() + "' ";
        List<LinkDef.Options> options = Stream.concat(
                        Stream.of(frame.usual()),
                        link.channels().values().stream().map(LinkDef.Channel::options))
                .toList();
        if (frame.type() != LinkDef.FrameType.AOS
                && (frame.fhec() || (frame.insertZone() > 0 && frame.type() == LinkDef.FrameType.TM))) {
            diagnostics.error(
                    frame.place(),
                    frame.fhec()
                            ? "only AOS frames have 'fhec'"
                            : "only AOS and USLP frames have an 'insert_zone'; TM frames may have a 'security_header'");
        }
        if (frame.type() != LinkDef.FrameType.TM && options.stream().anyMatch(each -> each.secondaryHeader() != null)) {
            diagnostics.error(
                    frame.place(), "only TM frames have a 'secondary_header'; AOS frames may have an 'insert_zone'");
        }
        if (frame.size() > 0 && options.stream().anyMatch(each -> each.truncated() != null)) {
            diagnostics.error(frame.place(), "only USLP frames with no 'size' can be 'truncated'");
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
        if (frame.size() > 0 && frame.size() <= overhead) {
            diagnostics.error(
                    frame.place(),
                    "a frame of " + frame.size() + " bytes has no room for data after its " + overhead
                            + " of headers and trailers");
        }
    }

    private static void checkCodes(LinkDef link, LinkDef.Frame frame, Diagnostics diagnostics) {
        LinkDef.ReedSolomon code = link.reedSolomon();
        LinkDef.BlockCode block = link.blockCode();
        if (block != null && (code != null || link.convolutional() != null || link.nrzM())) {
            diagnostics.error(
                    block.place(),
                    "the " + block.family().title() + " code goes with no 'convolutional', 'reed_solomon' or NRZ-M");
        } else if (block != null
                && block.slicing() == null
                && !block.family().sizes().contains(Integer.toString(frame.size()))) {
            diagnostics.error(
                    frame.place(),
                    "the frame is " + frame.size() + " bytes, but the "
                            + block.family().title() + " code carries "
                            + String.join(" or ", block.family().sizes())
                            + (block.family() == LinkDef.Family.TURBO
                                    ? ""
                                    : "; for a stream of marked frames that is cut into codewords, give 'slice'"));
        }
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
