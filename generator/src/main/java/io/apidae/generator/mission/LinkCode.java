package io.apidae.generator.mission;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.runtime.link.BlockCode;
import io.apidae.runtime.link.ChannelOptions;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.SpaceFraming;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.model.LinkDef;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the expression that builds a link. */
final class LinkCode {
    private LinkCode() {}

    static CodeBlock of(LinkDef link, MissionLayout layout) {
        List<CodeBlock> steps = new ArrayList<>(List.of(CodeBlock.of("$T.builder($S)", Link.class, link.name())));
        LinkDef.Convolutional inner = link.convolutional();
        if (inner != null) {
            steps.add(
                    inner.isPunctured()
                            ? CodeBlock.of("punctured($L)", inner.rate().replace("/", ", "))
                            : CodeBlock.of("convolutional($L)", inner.invertG2()));
        }
        addIf(steps, link.nrzM(), "nrzM()");
        LinkDef.Sync sync = link.sync();
        if (link.blockCode() != null) {
            steps.add(CodeBlock.of("blockCode($L)", blockCode(link.blockCode(), sync)));
        } else if (sync != null) {
            steps.add(CodeBlock.of("sync($L, $L)", Java.hex(sync.marker()).code(), sync.bits()));
        }
        addIf(steps, link.randomizer() == LinkDef.Randomizer.SHORT, "randomized()");
        addIf(steps, link.randomizer() == LinkDef.Randomizer.LONG, "longRandomized()");
        LinkDef.ReedSolomon code = link.reedSolomon();
        if (code != null) {
            steps.add(CodeBlock.of(
                    "reedSolomon($L, $L, $T.$L, $L)",
                    code.data(),
                    code.interleave(),
                    Link.Basis.class,
                    code.dualBasis() ? "DUAL" : "CONVENTIONAL",
                    code.fill()));
        }
        LinkDef.Frame frame = link.frame();
        if (frame != null) {
            steps.add(CodeBlock.of("$LFrames($L)", frame.type().label(), frame.size() == 0 ? "" : frame.size()));
            String spacecraft = frame.spacecraft().stream().map(String::valueOf).collect(Collectors.joining(", "));
            addIf(steps, !spacecraft.isEmpty(), "spacecraft(" + spacecraft + ")");
            addIf(steps, frame.fecf(), "fecf()");
            if (!frame.usual().equals(LinkDef.Options.NONE)) {
                steps.add(CodeBlock.of("allChannels($L)", options(frame.usual(), true)));
            }
            if (frame.count() != LinkDef.Count.CHANNEL) {
                steps.add(CodeBlock.of("frameCount($T.$L)", Link.FrameCount.class, frame.count()));
            }
            addIf(steps, frame.fhec(), "fhec()");
            addIf(steps, frame.insertZone() > 0, "insertZone(" + frame.insertZone() + ")");
        }
        link.channels().forEach((id, channel) -> {
            if (!channel.name().isEmpty()) {
                steps.add(CodeBlock.of("channel($L, $S)", id, channel.name()));
            }
            if (!channel.isPlain()) {
                steps.add(CodeBlock.of("channelOptions($L, $L)", id, options(channel.options(), channel.packets())));
            }
        });
        if (!link.framing().equals(LinkDef.Framing.PLAIN)) {
            steps.add(CodeBlock.of("framing($L)", units(link.framing())));
        }
        if (link.recordHeader() != null) {
            steps.add(CodeBlock.of(
                    "recordHeader($L)",
                    Objects.requireNonNull(layout.recordHeader()).extent().minBits() / 8));
        }
        steps.add(CodeBlock.of("build()"));
        return CodeBlock.join(steps, "\n        .");
    }

    private static CodeBlock blockCode(LinkDef.BlockCode code, LinkDef.@Nullable Sync sync) {
        String rate = code.family() == LinkDef.Family.C2 ? "" : code.rate().replace("/", ", ");
        CodeBlock.Builder steps = CodeBlock.builder()
                .add("$T.$L($L)", BlockCode.class, code.family().name().toLowerCase(Locale.ROOT), rate);
        LinkDef.Slicing slicing = code.slicing();
        if (slicing != null) {
            steps.add(
                    ".sliced($L, $L, 0x$L)",
                    slicing.bytes(),
                    slicing.codewords(),
                    HexFormat.of().withUpperCase().toHexDigits(slicing.frameSync()));
        }
        return (sync == null ? steps : steps.add(".withSync($S)", sync.hex())).build();
    }

    private static CodeBlock options(LinkDef.Options options, boolean packets) {
        List<CodeBlock> steps = new ArrayList<>(List.of(CodeBlock.of("$T.USUAL", ChannelOptions.class)));
        addIf(steps, options.ocf() != null, "withOcf(" + options.ocf() + ")");
        addIf(steps, !packets, "withoutPackets()");
        addIf(steps, options.securityHeader() != null, "withSecurityHeader(" + options.securityHeader() + ")");
        addIf(steps, options.securityTrailer() != null, "withSecurityTrailer(" + options.securityTrailer() + ")");
        addIf(steps, options.secondaryHeader() != null, "withSecondaryHeader(" + options.secondaryHeader() + ")");
        addIf(steps, options.truncated() != null, "withTruncated(" + options.truncated() + ")");
        return CodeBlock.join(steps, ".");
    }

    private static CodeBlock units(LinkDef.Framing framing) {
        CodeBlock units;
        if (framing.units() instanceof LinkDef.Fixed fixed) {
            units = CodeBlock.of("fixed($L)", fixed.size());
        } else if (framing.units() instanceof LinkDef.Length length) {
            LinkDef.Sync marker = Objects.requireNonNullElse(length.marker(), new LinkDef.Sync(""));
            units = CodeBlock.of(
                    "length($L, $L, $L, $L, $T.$L, $L)",
                    Java.hex(marker.marker()).code(),
                    marker.bits() / 8,
                    length.at(),
                    length.width(),
                    ByteOrder.class,
                    length.order(),
                    length.add());
        } else if (framing.units() == LinkDef.Delimited.SPACE) {
            return framing(framing);
        } else {
            units = CodeBlock.of("$L", framing.units());
        }
        return CodeBlock.of("$T.$L.with($L)", UnitFraming.class, units, framing(framing));
    }

    private static CodeBlock framing(LinkDef.Framing framing) {
        List<CodeBlock> steps = new ArrayList<>(List.of(CodeBlock.of("$T.PLAIN", SpaceFraming.class)));
        addIf(steps, framing.fileHeader() > 0, "withFileHeader(" + framing.fileHeader() + ")");
        addIf(steps, framing.prefix() > 0, "withPrefix(" + framing.prefix() + ")");
        addIf(steps, framing.suffix() > 0, "withSuffix(" + framing.suffix() + ")");
        addIf(steps, framing.align() > 1, "withAlign(" + framing.align() + ")");
        addIf(steps, framing.anyVersion(), "withAnyVersion()");
        return CodeBlock.join(steps, ".");
    }

    private static void addIf(List<CodeBlock> steps, boolean condition, String step) {
        if (condition) {
            steps.add(CodeBlock.of(step));
        }
    }
}
