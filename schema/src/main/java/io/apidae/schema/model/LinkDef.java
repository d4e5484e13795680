package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.nio.ByteOrder;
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
        @Nullable BlockCode blockCode,
        boolean nrzM,
        @Nullable Sync sync,
        Randomizer randomizer,
        @Nullable ReedSolomon reedSolomon,
        @Nullable Frame frame,
        Map<Integer, Channel> channels,
        Framing framing,
        @Nullable Text recordHeader,
        Notes notes)
        implements Named {
    /** The K=7 code. Any rate but 1/2 is punctured. */
    public record Convolutional(String rate, boolean invertG2) {
        public static final String FULL_RATE = "1/2";

        public boolean isPunctured() {
            return !rate.equals(FULL_RATE);
        }
    }

    /** The families of turbo and LDPC codes, with the rates and the bytes of data that each has. */
    public enum Family {
        TURBO("turbo", "1/2 1/3 1/4 1/6", "223 446 892 1115"),
        AR4JA("AR4JA LDPC", "1/2 2/3 4/5", "128 512 2048"),
        C2("C2 LDPC", "7/8", "892");

        private final String title;
        private final String rates;
        private final String sizes;

        Family(String title, String rates, String sizes) {
            this.title = title;
            this.rates = rates;
            this.sizes = sizes;
        }

        public String title() {
            return title;
        }

        public List<String> rates() {
            return List.of(rates.split(" "));
        }

        public List<String> sizes() {
            return List.of(sizes.split(" "));
        }
    }

    /** A turbo or LDPC code. */
    public record BlockCode(
            Place place,
            Family family,
            String rate,
            @Nullable Slicing slicing) {}

    /** How a stream of marked frames is cut into codewords of so many bytes, and how many of those follow a marker. */
    public record Slicing(int bytes, int codewords, int frameSync) {
        public static final int USUAL_SYNC = 0x1ACFFC1D;
    }

    /** The pseudo-randomizers. */
    public enum Randomizer {
        NONE,
        SHORT,
        LONG
    }

    /** The attached sync marker. */
    public record Sync(String hex) {
        public int bits() {
            return 4 * hex.length();
        }

        /** Returns a marker of up to 64 bits as a number. */
        public long marker() {
            return hex.isEmpty() ? 0 : Long.parseUnsignedLong(hex, 16);
        }
    }

    /** The outer code; {@code fill} is the virtual fill of each codeword. */
    public record ReedSolomon(Place place, int data, int interleave, boolean dualBasis, int fill) {}

    /** The types of transfer frame. */
    public enum FrameType {
        TM(8, 6),
        AOS(64, 8),
        USLP(64, 13),
        RAW(0, 0);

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
     * A transfer frame; an empty list of spacecraft admits any, and a size of 0 is for USLP frames of any length.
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
            @Nullable Integer secondaryHeader,
            @Nullable Integer truncated) {
        public static final Options NONE = new Options(null, null, null, null, null);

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
