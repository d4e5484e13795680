package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.coding.ReedSolomon;
import io.apidae.runtime.frame.Codeblock;
import io.apidae.runtime.frame.FrameCounting;
import io.apidae.runtime.frame.FrameFormat;
import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.frame.Randomization;
import io.apidae.runtime.frame.RawFormat;
import io.apidae.runtime.symbol.CodewordBlock;
import io.apidae.runtime.symbol.Puncturing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How packets travel on one downlink or lie in one kind of file. Immutable. */
public final class Link {
    /** How Reed-Solomon symbols are represented. */
    public enum Basis {
        /** Berlekamp's, which the standard prescribes. */
        DUAL,
        /** Polynomial coefficients. */
        CONVENTIONAL
    }

    /** What the virtual channel frame count counts. */
    public enum FrameCount {
        /** Each channel's frames, as the standards have it. */
        CHANNEL,
        /** All the frames of a spacecraft, whatever their channel. */
        SHARED,
        /** Nothing: it is not read. */
        NONE
    }

    private record Code(int data, int interleave, Basis basis, int virtualFill) {
        ReedSolomon create() {
            return basis == Basis.DUAL
                    ? ReedSolomon.dualBasis(data, interleave, virtualFill)
                    : ReedSolomon.conventionalBasis(data, interleave, virtualFill);
        }
    }

    private final String name;
    private final @Nullable Puncturing convolutional;
    private final boolean invertG2;
    private final boolean nrzM;
    private final @Nullable Marker marker;
    private final Randomization randomization;
    private final @Nullable BlockCode blockCode;
    private final @Nullable CodewordBlock block;
    private final @Nullable Code code;
    private final @Nullable FrameFormat format;
    private final List<Integer> spacecraft;
    private final Map<Integer, String> channels;
    private final int recordHeaderSize;
    private final FrameCount frameCount;
    private final PacketFraming framing;

    private Link(Builder builder, @Nullable FrameFormat format) {
        this.format = format;
        name = builder.name;
        convolutional = builder.convolutional;
        invertG2 = builder.invertG2;
        nrzM = builder.nrzM;
        marker = builder.marker;
        randomization = builder.randomization;
        blockCode = builder.blockCode;
        block = blockCode == null || format == null ? null : blockCode.block(format.size(), marker, randomization);
        code = builder.code;
        spacecraft = builder.spacecraft;
        channels = Collections.unmodifiableMap(new TreeMap<>(builder.channels));
        recordHeaderSize = builder.recordHeaderSize;
        frameCount = builder.frameCount;
        framing = builder.framing;
    }

    /** Begins a link that carries bare packets until told more. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Returns the link's name. */
    public String name() {
        return name;
    }

    /** Tells whether the link has the K=7 convolutional code, at any rate. */
    public boolean isConvolutional() {
        return convolutional != null;
    }

    /** Returns the turbo or LDPC code, or null if the link has neither. */
    public @Nullable BlockCode blockCode() {
        return blockCode;
    }

    /** Returns the bits into the convolutional, turbo or LDPC code for each symbol out of it; 1 if there is none. */
    public double codeRate() {
        if (block != null) {
            return 8.0 * block.code().dataBytes() / block.code().symbols();
        }
        return convolutional == null ? 1 : (double) convolutional.bits() / convolutional.symbols();
    }

    /** Tells whether frames end in a CRC. */
    public boolean hasFecf() {
        return format != null && format.fecf();
    }

    /** Tells whether the frames are raw, so that each is one packet. */
    public boolean hasRawFrames() {
        return format instanceof RawFormat;
    }

    /** Tells whether the frames are USLP's, whose packets have a MAP. */
    public boolean hasMaps() {
        return format != null && format.maps() > 0;
    }

    /** Tells whether the convolutional code's G2 symbol is inverted. */
    public boolean invertsG2() {
        return invertG2;
    }

    /** Tells whether the line code is NRZ-M rather than NRZ-L. */
    public boolean isNrzM() {
        return nrzM;
    }

    /** Returns the bytes in a transfer frame (the most, if they vary), or 0 if the link has no frames. */
    public int frameSize() {
        return format == null ? 0 : format.size();
    }

    /** Returns the spacecraft whose frames are decoded; if it is empty, all are. */
    public List<Integer> spacecraft() {
        return spacecraft;
    }

    /** Returns the names given to virtual channels, in order of their numbers. Unnamed channels are decoded too. */
    public Map<Integer, String> channels() {
        return channels;
    }

    /** Returns the bytes in the header ahead of each packet of a record file, or 0 if there is none. */
    public int recordHeaderSize() {
        return recordHeaderSize;
    }

    /** Returns how packets lie, in a packet file and within frames alike. */
    public PacketFraming framing() {
        return framing;
    }

    /** Returns CADUs if the link has a sync marker, else the first that it has of frames, records and packets. */
    public Input defaultInput() {
        if (format == null) {
            return recordHeaderSize > 0 ? Input.RECORDS : Input.PACKETS;
        }
        return supports(Input.CADU) ? Input.CADU : Input.FRAMES;
    }

    /** Tells whether the link says enough to read or write this form. */
    public boolean supports(Input input) {
        return switch (input) {
            case PACKETS -> true;
            case RECORDS -> recordHeaderSize > 0;
            case FRAMES -> format != null;
            case CADU, SOFT, SOFT_U8, SOFT_F32, HARD -> format != null && (marker != null || block != null);
        };
    }

    @Override
    public String toString() {
        return name;
    }

    FrameFormat requireFormat() {
        if (format == null) {
            throw new IllegalArgumentException("link '" + name + "' defines no frames, so it carries only packets");
        }
        return format;
    }

    FrameCounting counting() {
        return switch (frameCount) {
            case CHANNEL -> FrameCounting.CHANNEL;
            case SHARED -> FrameCounting.SHARED;
            case NONE -> FrameCounting.NONE;
        };
    }

    Marker requireMarker() {
        if (marker == null) {
            throw new IllegalArgumentException("link '" + name + "' defines no sync marker, so it has no CADUs");
        }
        return marker;
    }

    int requireRecordHeader() {
        if (recordHeaderSize == 0) {
            throw new IllegalArgumentException("link '" + name + "' defines no record header, so it has no records");
        }
        return recordHeaderSize;
    }

    Codeblock newCodeblock() {
        return new Codeblock(requireFormat().size(), code == null ? null : code.create(), randomization);
    }

    @Nullable
    Puncturing puncturing() {
        return convolutional;
    }

    @Nullable
    CodewordBlock codewordBlock() {
        return block;
    }

    /** Returns the marker before each frame of a sliced stream, or null if it is none. */
    @Nullable
    Marker slicedMarker() {
        return blockCode == null ? null : blockCode.frameMarker();
    }

    /** Collects a link's settings. Each step is optional; wrong values raise {@link IllegalArgumentException}. */
    public static final class Builder {
        private static final int MIN_FRAME_SIZE = 13;
        private static final int MAX_FRAME_SIZE = 65_536;
        private static final int MIN_RAW_SIZE = 4;

        private final String name;
        private final Map<Integer, String> channels = new TreeMap<>();
        private @Nullable Puncturing convolutional;
        private boolean invertG2;
        private boolean nrzM;
        private @Nullable Marker marker;
        private Randomization randomization = Randomization.NONE;
        private @Nullable BlockCode blockCode;
        private @Nullable Code code;
        private final FrameSettings frames = new FrameSettings();
        private List<Integer> spacecraft = List.of();
        private FrameCount frameCount = FrameCount.CHANNEL;
        private PacketFraming framing = SpaceFraming.PLAIN;
        private int recordHeaderSize;

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /** Adds the K=7, rate 1/2 convolutional code. The standard inverts G2. */
        public Builder convolutional(boolean invertG2) {
            convolutional = Puncturing.NONE;
            this.invertG2 = invertG2;
            return this;
        }

        /** Adds the K=7 convolutional code, punctured to rate 2/3, 3/4, 5/6 or 7/8. */
        public Builder punctured(int numerator, int denominator) {
            convolutional = Stream.of(Puncturing.values())
                    .filter(rate -> rate.bits() == numerator && rate.symbols() == denominator && numerator > 1)
                    .findFirst()
                    .orElse(null);
            require(
                    convolutional != null,
                    "the punctured rate is " + numerator + "/" + denominator + ", but must be 2/3, 3/4, 5/6 or 7/8");
            invertG2 = false;
            return this;
        }

        /** Adds a turbo or LDPC code, which needs no {@link #sync} and goes with no other code. */
        public Builder blockCode(BlockCode turboOrLdpc) {
            blockCode = Objects.requireNonNull(turboOrLdpc, "turboOrLdpc");
            return this;
        }

        /** Sets the line code to NRZ-M. */
        public Builder nrzM() {
            nrzM = true;
            return this;
        }

        /** Sets the sync marker: the low 16 to 64 bits of a pattern. */
        public Builder sync(long pattern, int bits) {
            requireRange("sync marker length", bits, 16, 64);
            require(bits == 64 || pattern >>> bits == 0, "the sync marker is wider than its " + bits + " bits");
            marker = new Marker(pattern, bits);
            return this;
        }

        /** Adds the 255-bit pseudo-randomizer. */
        public Builder randomized() {
            randomization = Randomization.SHORT;
            return this;
        }

        /** Adds the 131,071-bit pseudo-randomizer. */
        public Builder longRandomized() {
            randomization = Randomization.LONG;
            return this;
        }

        /** Adds Reed-Solomon: 223 or 239 data symbols, depth 1 to 8, and virtual fill per codeword. */
        public Builder reedSolomon(int data, int interleave, Basis basis, int virtualFill) {
            require(data == 223 || data == 239, "Reed-Solomon data size is " + data + ", but must be 223 or 239");
            requireRange("Reed-Solomon interleave", interleave, 1, 8);
            requireRange("Reed-Solomon virtual fill", virtualFill, 0, data - 1);
            code = new Code(data, interleave, Objects.requireNonNull(basis, "basis"), virtualFill);
            return this;
        }

        /** Sets TM frames, of a size that includes headers, OCF and FECF. */
        public Builder tmFrames(int size) {
            return frames(FrameSettings.Type.TM, size, MIN_FRAME_SIZE);
        }

        /** Sets AOS frames, of a size that includes headers, insert zone, OCF and FECF. */
        public Builder aosFrames(int size) {
            return frames(FrameSettings.Type.AOS, size, MIN_FRAME_SIZE);
        }

        /** Sets USLP frames, of a size that includes headers, insert zone, OCF and FECF. */
        public Builder uslpFrames(int size) {
            return frames(FrameSettings.Type.USLP, size, MIN_FRAME_SIZE);
        }

        /** Sets USLP frames that each give their own length. They take no marker and no code. */
        public Builder uslpFrames() {
            return frames(FrameSettings.Type.USLP, 0, 0);
        }

        /** Sets frames with no header that is known. Each, less any FECF, is one packet with no primary header. */
        public Builder rawFrames(int size) {
            return frames(FrameSettings.Type.RAW, size, MIN_RAW_SIZE);
        }

        private Builder frames(FrameSettings.Type type, int size, int least) {
            frames.type = type;
            frames.size = requireRange("frame size", size, least, MAX_FRAME_SIZE);
            return this;
        }

        /** Names the spacecraft to decode. The frames of others are only counted. */
        public Builder spacecraft(int... ids) {
            spacecraft = Arrays.stream(ids).boxed().toList();
            return this;
        }

        /** Ends each frame in a CRC. */
        public Builder fecf() {
            frames.fecf = true;
            return this;
        }

        /** Gives frames an operational control field. A TM frame that is received says so itself. */
        public Builder ocf() {
            frames.usual = frames.usual.withOcf(true);
            return this;
        }

        /** Adds AOS frame header error control. */
        public Builder fhec() {
            frames.fhec = true;
            return this;
        }

        /** Sets the bytes in the insert zone of AOS or USLP frames. */
        public Builder insertZone(int size) {
            frames.insertZone = requireRange("insert zone size", size, 0, MAX_FRAME_SIZE);
            return this;
        }

        /** Names a virtual channel. */
        public Builder channel(int id, String channelName) {
            channels.put(id, Objects.requireNonNull(channelName, "channelName"));
            return this;
        }

        /** Sets what the frames of every channel hold, unless a channel's own options say otherwise. */
        public Builder allChannels(ChannelOptions options) {
            frames.usual = options.over(frames.usual);
            return this;
        }

        /** Sets what one virtual channel's frames hold. */
        public Builder channelOptions(int id, ChannelOptions options) {
            frames.channelOptions.put(id, Objects.requireNonNull(options, "options"));
            return this;
        }

        /** Sets what the virtual channel frame count counts; by default, each channel's frames. */
        public Builder frameCount(FrameCount counted) {
            frameCount = Objects.requireNonNull(counted, "counted");
            return this;
        }

        /** Sets how packets lie, in a packet file and within frames alike. */
        public Builder framing(PacketFraming packets) {
            framing = Objects.requireNonNull(packets, "packets");
            return this;
        }

        /** Sets the bytes in the header ahead of each packet of a record file. */
        public Builder recordHeader(int size) {
            recordHeaderSize = requireRange("record header size", size, 0, SpaceFraming.MOST_BYTES);
            return this;
        }

        /** Checks that the settings agree, and makes the link. */
        public Link build() {
            FrameFormat format = named(frames::format);
            if (format == null) {
                return new Link(this, null);
            }
            require(framing instanceof SpaceFraming, "frames carry space packets, which take no other framing");
            require(
                    !format.isVariable() || (marker == null && blockCode == null && code == null),
                    "frames behind a marker have a fixed size");
            require(
                    blockCode == null || (convolutional == null && code == null && !nrzM),
                    blockCode + " goes with no other code, and not with NRZ-M");
            require(
                    !(format instanceof RawFormat) || (spacecraft.isEmpty() && channels.isEmpty()),
                    "raw frames have no spacecraft or channels");
            if (code != null) {
                int held = (code.data() - code.virtualFill()) * code.interleave();
                require(
                        held == format.size(),
                        "frames are " + format.size() + " bytes, but the Reed-Solomon block holds " + held);
            }
            spacecraft.forEach(id -> requireRange("spacecraft", id, 0, format.spacecraftIds() - 1));
            Stream.concat(channels.keySet().stream(), frames.channelOptions.keySet().stream())
                    .forEach(id -> requireRange("virtual channel", id, 0, format.channels() - 1));
            return named(() -> new Link(this, format));
        }

        /** Puts the link's name to a refusal. */
        private <T extends @Nullable Object> T named(Supplier<T> step) {
            try {
                return step.get();
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("link '" + name + "': " + e.getMessage(), e);
            }
        }

        private int requireRange(String what, int value, int min, int max) {
            require(value >= min && value <= max, what + " is " + value + ", but must be " + min + " to " + max);
            return value;
        }

        private void require(boolean condition, String problem) {
            if (!condition) {
                throw new IllegalArgumentException("link '" + name + "': " + problem);
            }
        }
    }
}
