package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How packets travel or are stored.
 *
 * @param recordHeader the struct that precedes each packet in a file
 */
public record LinkDef(
        Place place,
        String name,
        @Nullable Convolutional convolutional,
        boolean nrzM,
        @Nullable Sync sync,
        boolean randomized,
        @Nullable ReedSolomon reedSolomon,
        @Nullable Frame frame,
        Map<Integer, Channel> channels,
        Framing framing,
        @Nullable Text recordHeader,
        Notes notes)
        implements Named {
    /** The K=7, rate 1/2 code. */
    public record Convolutional(boolean invertG2) {}

    /** The attached sync marker. */
    public record Sync(long marker, int bits) {
        public String hex() {
            return HexFormat.of().withUpperCase().toHexDigits(marker, bits / 4);
        }
    }

    /** The outer code; {@code fill} is the virtual fill of each codeword. */
    public record ReedSolomon(Place place, int data, int interleave, boolean dualBasis, int fill) {}

    /** The types of transfer frame. */
    public enum FrameType {
        TM(8, 6),
        AOS(64, 8);

        private final int channels;
        private final int headerBytes;

        FrameType(int channels, int headerBytes) {
            this.channels = channels;
            this.headerBytes = headerBytes;
        }

        public int channels() {
            return channels;
        }

        /** The primary header and the first header pointer. */
        public int headerBytes() {
            return headerBytes;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the virtual channel frame count counts. */
    public enum Count {
        CHANNEL,
        SHARED,
        NONE
    }

    /**
     * A transfer frame; an empty list of spacecraft admits any.
     *
     * @param usual what the frames of every channel hold, unless it says otherwise
     */
    public record Frame(
            Place place,
            FrameType type,
            int size,
            List<Integer> spacecraft,
            boolean fecf,
            boolean fhec,
            int insertZone,
            Count count,
            Options usual) {}

    /** What a channel's frames hold that their headers do not tell. Sizes are in bytes, and null is not stated. */
    public record Options(
            @Nullable Boolean ocf,
            @Nullable Integer securityHeader,
            @Nullable Integer securityTrailer,
            @Nullable Integer secondaryHeader) {
        public static final Options NONE = new Options(null, null, null, null);

        /** Returns the bytes that they take from a frame, with others standing in for what is not stated. */
        public int bytesOver(Options usual) {
            return (Objects.requireNonNullElse(ocf, Boolean.TRUE.equals(usual.ocf)) ? 4 : 0)
                    + either(securityHeader, usual.securityHeader)
                    + either(securityTrailer, usual.securityTrailer)
                    + either(secondaryHeader, usual.secondaryHeader);
        }

        private static int either(@Nullable Integer own, @Nullable Integer usual) {
            return own != null ? own : Objects.requireNonNullElse(usual, 0);
        }
    }

    /** A virtual channel; its name may be empty. */
    public record Channel(String name, boolean packets, Options options) {
        /** Returns whether it has no more than a name. */
        public boolean isPlain() {
            return packets && options.equals(Options.NONE);
        }
    }

    /** How packets lie in a file or within frames. Sizes are in bytes. */
    public record Framing(Units units, int fileHeader, int prefix, int suffix, int align, boolean anyVersion) {
        public static final Framing PLAIN = new Framing(Delimited.SPACE, 0, 0, 0, 1, false);
    }

    /** What cuts the input into units. */
    public sealed interface Units {
        /** Returns the framing's {@code type}. */
        String label();
    }

    /** The framings that take no key of their own. */
    public enum Delimited implements Units {
        SPACE,
        DATAGRAM,
        KISS,
        SLIP,
        COBS;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Records of one size. */
    public record Fixed(int size) implements Units {
        @Override
        public String label() {
            return "fixed";
        }
    }

    /** Units that begin with a marker, if there is one, and whose size is a field of theirs plus {@code add}. */
    public record Length(@Nullable Sync marker, int at, int width, ByteOrder order, int add) implements Units {
        @Override
        public String label() {
            return "length";
        }
    }
}
