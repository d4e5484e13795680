package io.apidae.reader.detect;

import io.apidae.reader.input.InputKind;
import io.apidae.runtime.coding.Randomizer;
import io.apidae.runtime.coding.ReedSolomon;
import io.apidae.runtime.link.ChannelOptions;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.symbol.Puncturing;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A link as the bytes alone show it.
 *
 * @param prefix bytes ahead of each frame or CADU
 * @param coding how frames are marked and coded, if markers were found
 * @param frames the transfer frames, if they were recognised
 */
public record InferredLink(
        InputKind kind,
        int prefix,
        @Nullable Coding coding,
        @Nullable Frames frames) {
    static final int MARKER = 0x1ACFFC1D;
    static final int MARKER_SIZE = 4;

    /** The layers around a frame. */
    public record Coding(
            @Nullable Inner inner,
            boolean nrzM,
            int caduSize,
            Sequence sequence,
            @Nullable Code code) {
        /** Whether a code has borne out what was read. */
        boolean isChecked() {
            return code != null || (inner != null && inner.isBlock);
        }
    }

    /**
     * The code that makes the symbols.
     *
     * @param isBlock whether it is a turbo or LDPC code, which brings its own marker
     */
    public record Inner(String summary, String yaml, boolean isBlock, Consumer<Link.Builder> step) {
        static final Inner CONVOLUTIONAL = new Inner(
                "convolutional code",
                "convolutional: {invert_g2: true}  # not established; the receiver takes either",
                false,
                link -> link.convolutional(true));

        static Inner punctured(Puncturing code) {
            String rate = code.bits() + "/" + code.symbols();
            return new Inner(
                    "convolutional code of rate " + rate,
                    "convolutional: {rate: " + rate + "}",
                    false,
                    link -> link.punctured(code.bits(), code.symbols()));
        }
    }

    /** The randomizer's sequence, the likeliest first. */
    public enum Sequence {
        SHORT,
        NONE,
        LONG;

        void apply(byte[] block) {
            if (this == SHORT) {
                Randomizer.apply(block, 0, block.length);
            } else if (this == LONG) {
                Randomizer.applyLong(block, 0, block.length);
            }
        }

        Link.Builder addTo(Link.Builder link) {
            return this == SHORT ? link.randomized() : this == LONG ? link.longRandomized() : link;
        }
    }

    /** A Reed-Solomon code. */
    public record Code(int data, int interleave, Link.Basis basis, int fill) {
        ReedSolomon create() {
            return basis == Link.Basis.DUAL
                    ? ReedSolomon.dualBasis(data, interleave, fill)
                    : ReedSolomon.conventionalBasis(data, interleave, fill);
        }
    }

    /** The types of transfer frame, as a descriptor names them. */
    public enum FrameType {
        TM,
        AOS,
        USLP,
        RAW
    }

    /** What the packets say of where the data lies in a frame. */
    public enum Support {
        /** Too little. */
        NONE,
        /** They come out, but many are broken off, or many frames are left out. */
        CONTRADICTED,
        /** They bear it out. */
        CONFIRMED
    }

    /**
     * Transfer frames.
     *
     * @param size 0 for USLP frames of any length
     * @param lead an insert zone, or the size of a TM secondary header that misstates it
     * @param trailer bytes behind the data that are no OCF and no FECF
     */
    public record Frames(
            FrameType type,
            int size,
            List<Integer> spacecraft,
            boolean fecf,
            boolean ocf,
            boolean fhec,
            int lead,
            int securityHeader,
            int trailer,
            Support support) {
        static Frames raw(int size) {
            return new Frames(FrameType.RAW, size, List.of(), false, false, false, 0, 0, 0, Support.NONE);
        }

        Frames withZone(boolean hasOcf, int leadSize, int securityHeaderSize) {
            return new Frames(
                    type, size, spacecraft, fecf, hasOcf, fhec, leadSize, securityHeaderSize, 0, Support.CONFIRMED);
        }

        Frames with(int trailerSize, Support shown) {
            return new Frames(type, size, spacecraft, fecf, ocf, fhec, lead, securityHeader, trailerSize, shown);
        }

        boolean confirmed() {
            return support == Support.CONFIRMED;
        }

        Link.Builder addTo(Link.Builder link) {
            ChannelOptions options = ChannelOptions.USUAL
                    .withOcf(ocf)
                    .withSecurityHeader(securityHeader)
                    .withSecurityTrailer(trailer);
            switch (type) {
                case TM -> link.tmFrames(size).allChannels(options.withSecondaryHeader(lead));
                case AOS -> link.aosFrames(size).insertZone(lead).allChannels(options);
                case USLP ->
                    (size == 0 ? link.uslpFrames() : link.uslpFrames(size))
                            .insertZone(lead)
                            .allChannels(options);
                case RAW -> link.rawFrames(size);
            }
            link.spacecraft(spacecraft.stream().mapToInt(Integer::intValue).toArray());
            if (fecf) {
                link.fecf();
            }
            return fhec ? link.fhec() : link;
        }

        String yaml() {
            if (type == FrameType.RAW) {
                return "frame: {type: raw, size: " + size + "}  # no TM, AOS or USLP header was recognised";
            }
            String doubt = type == FrameType.AOS ? "an insert zone or OCF" : "where the data lies";
            return "frame: {type: " + type.name().toLowerCase(Locale.ROOT) + (size == 0 ? "" : ", size: " + size)
                    + ", spacecraft: "
                    + (spacecraft.size() == 1 ? spacecraft.get(0) : spacecraft)
                    + (fhec ? ", fhec: true" : "")
                    + (lead == 0 ? "" : (type != FrameType.TM ? ", insert_zone: " : ", secondary_header: ") + lead)
                    + (securityHeader > 0 ? ", security_header: " + securityHeader : "")
                    + (trailer > 0 ? ", security_trailer: " + trailer : "") + (ocf ? ", ocf: true" : "")
                    + (fecf ? ", fecf: true" : "") + "}"
                    + switch (support) {
                        case NONE -> "  # too few packets to establish " + doubt;
                        case CONTRADICTED ->
                            "  # a guess that the data contradicts in part: the true link cannot be told";
                        case CONFIRMED ->
                            trailer > 0 ? "  # the trailer may instead be bytes that follow each frame" : "";
                    };
        }
    }

    /** Whether enough is known to take packets out. */
    public boolean isReadable() {
        return frames != null;
    }

    /** Whether a check or the packets within bear the frames out, and not just their counts. */
    boolean isBorneOut() {
        return frames != null && (frames.confirmed() || frames.fecf || coding != null);
    }

    /** Whether what was taken for the header may be a station's own, with the true one behind it. */
    boolean mayHidePrefix() {
        return frames != null && !frames.fecf && (frames.support == Support.CONTRADICTED || frames.securityHeader > 0);
    }

    /** Whether the frames end in what may be the next one's prefix, of this size. */
    boolean hasTrailerOf(int prefixSize) {
        return frames != null && frames.trailer >= prefixSize;
    }

    /** Offers the keys of the frames, if packets bear them out. */
    String frameHint() {
        return frames != null && frames.confirmed() ? ", try '" + frames.yaml() + "'" : "";
    }

    /** Says what it is in a few words. */
    public String summary() {
        if (coding == null && frames == null) {
            return "unknown: the values are spread like symbols, but the standard sync marker was not found";
        }
        return (coding != null && coding.inner != null ? coding.inner.summary + "; " : "")
                + (coding == null ? "" : "CADUs of " + bytes(coding.caduSize) + "; ")
                + (frames == null
                        ? "no TM, AOS or USLP frames were recognised in them"
                        : (frames.type == FrameType.RAW ? "raw" : frames.type) + " frames of "
                                + (frames.size == 0 ? "any length" : bytes(frames.size)));
    }

    private static String bytes(int count) {
        return String.format(Locale.ROOT, "%,d bytes", count);
    }

    /** Returns the link that reads the input, if it is readable. */
    public Link link() {
        Link.Builder link = Link.builder("inferred");
        if (frames != null) {
            frames.addTo(link);
        }
        if (coding != null) {
            if (coding.inner == null || !coding.inner.isBlock) {
                link.sync(MARKER, Byte.SIZE * MARKER_SIZE);
            }
            if (coding.inner != null) {
                coding.inner.step.accept(link);
            }
            if (coding.nrzM) {
                link.nrzM();
            }
            coding.sequence.addTo(link);
            Code code = coding.code;
            if (code != null) {
                link.reedSolomon(code.data, code.interleave, code.basis, code.fill);
            }
        }
        return link.build();
    }

    /** Returns the {@code links:} section of a descriptor for these frames; with no frames, it is empty. */
    public String yaml() {
        if (frames == null) {
            return "";
        }
        StringJoiner lines = new StringJoiner("\n    ", "links:\n  inferred:\n    ", "\n");
        if (coding != null) {
            if (coding.inner != null) {
                lines.add(coding.inner.yaml);
            }
            if (coding.inner == null || !coding.inner.isBlock) {
                if (kind.isSymbols()) {
                    lines.add("line_code: " + (coding.nrzM ? "nrz-m" : "nrz-l"));
                }
                lines.add("sync: 0x" + HexFormat.of().withUpperCase().toHexDigits(MARKER));
            }
            lines.add("randomized: " + (coding.sequence == Sequence.LONG ? "long" : coding.sequence == Sequence.SHORT));
            Code code = coding.code;
            if (code != null) {
                lines.add("reed_solomon: {data: " + code.data + ", interleave: " + code.interleave + ", basis: "
                        + code.basis.name().toLowerCase(Locale.ROOT) + (code.fill > 0 ? ", fill: " + code.fill : "")
                        + "}");
            }
        }
        lines.add(frames.yaml());
        return lines.toString();
    }
}
