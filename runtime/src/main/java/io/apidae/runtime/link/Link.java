package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.coding.ReedSolomon;
import io.apidae.runtime.frame.AosFormat;
import io.apidae.runtime.frame.ChannelFormat;
import io.apidae.runtime.frame.Codeblock;
import io.apidae.runtime.frame.FrameCounting;
import io.apidae.runtime.frame.FrameFormat;
import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.frame.TmFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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
    private final boolean convolutional;
    private final boolean invertG2;
    private final boolean nrzM;
    private final @Nullable Marker marker;
    private final boolean randomized;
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
        randomized = builder.randomized;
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

    /** Tells whether the link has the K=7, rate 1/2 convolutional code. */
    public boolean isConvolutional() {
        return convolutional;
    }

    /** Tells whether the convolutional code's G2 symbol is inverted. */
    public boolean invertsG2() {
        return invertG2;
    }

    /** Tells whether the line code is NRZ-M rather than NRZ-L. */
    public boolean isNrzM() {
        return nrzM;
    }

    /** Returns the bytes in a transfer frame, or 0 if the link has no frames. */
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
        return marker == null ? Input.FRAMES : Input.CADU;
    }

    /** Tells whether the link says enough to read or write this form. */
    public boolean supports(Input input) {
        return switch (input) {
            case PACKETS -> true;
            case RECORDS -> recordHeaderSize > 0;
            case FRAMES -> format != null;
            case CADU, SOFT, SOFT_U8, SOFT_F32, HARD -> format != null && marker != null;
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
        return new Codeblock(requireFormat().size(), code == null ? null : code.create(), randomized);
    }

    /** Collects a link's settings. Each step is optional; wrong values raise {@link IllegalArgumentException}. */
    public static final class Builder {
        private static final int MIN_FRAME_SIZE = 13;
        private static final int MAX_FRAME_SIZE = 65_536;
        private static final int MAX_SPACECRAFT = 1023;

        private enum FrameType {
            TM,
            AOS
        }

        private final String name;
        private final Map<Integer, String> channels = new TreeMap<>();
        private boolean convolutional;
        private boolean invertG2;
        private boolean nrzM;
        private @Nullable Marker marker;
        private boolean randomized;
        private @Nullable Code code;
        private FrameType frameType = FrameType.TM;
        private int frameSize;
        private List<Integer> spacecraft = List.of();
        private boolean fecf;
        private ChannelOptions usual = ChannelOptions.USUAL;
        private final Map<Integer, ChannelOptions> channelOptions = new TreeMap<>();
        private FrameCount frameCount = FrameCount.CHANNEL;
        private PacketFraming framing = SpaceFraming.PLAIN;
        private boolean fhec;
        private int insertZone;
        private int recordHeaderSize;

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /** Adds the K=7, rate 1/2 convolutional code. The standard inverts G2. */
        public Builder convolutional(boolean invertG2) {
            convolutional = true;
            this.invertG2 = invertG2;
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

        /** Adds the pseudo-randomizer. */
        public Builder randomized() {
            randomized = true;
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
            frameType = FrameType.TM;
            frameSize = requireRange("frame size", size, MIN_FRAME_SIZE, MAX_FRAME_SIZE);
            return this;
        }

        /** Sets AOS frames, of a size that includes headers, insert zone, OCF and FECF. */
        public Builder aosFrames(int size) {
            tmFrames(size);
            frameType = FrameType.AOS;
            return this;
        }

        /** Names the spacecraft to decode. The frames of others are only counted. */
        public Builder spacecraft(int... ids) {
            spacecraft = Arrays.stream(ids).boxed().toList();
            return this;
        }

        /** Ends each frame in a CRC. */
        public Builder fecf() {
            fecf = true;
            return this;
        }

        /** Gives frames an operational control field. A TM frame that is received says so itself. */
        public Builder ocf() {
            usual = usual.withOcf(true);
            return this;
        }

        /** Adds AOS frame header error control. */
        public Builder fhec() {
            fhec = true;
            return this;
        }

        /** Sets the bytes in the AOS insert zone. */
        public Builder insertZone(int size) {
            insertZone = requireRange("insert zone size", size, 0, MAX_FRAME_SIZE);
            return this;
        }

        /** Names a virtual channel. */
        public Builder channel(int id, String channelName) {
            channels.put(id, Objects.requireNonNull(channelName, "channelName"));
            return this;
        }

        /** Sets what the frames of every channel hold, unless a channel's own options say otherwise. */
        public Builder allChannels(ChannelOptions options) {
            usual = options.over(usual);
            return this;
        }

        /** Sets what one virtual channel's frames hold. */
        public Builder channelOptions(int id, ChannelOptions options) {
            channelOptions.put(id, Objects.requireNonNull(options, "options"));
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
            if (frameSize == 0) {
                return new Link(this, null);
            }
            require(framing instanceof SpaceFraming, "frames carry space packets, which take no other framing");
            FrameFormat format = format();
            for (int id = 0; id < format.channels(); id++) {
                require(format.zoneSize(id) > 0, "frames of " + frameSize + " bytes leave no room for packets");
            }
            if (code != null) {
                int held = (code.data() - code.virtualFill()) * code.interleave();
                require(
                        held == frameSize,
                        "frames are " + frameSize + " bytes, but the Reed-Solomon block holds " + held);
            }
            spacecraft.forEach(id -> requireRange("spacecraft", id, 0, MAX_SPACECRAFT));
            Stream.concat(channels.keySet().stream(), channelOptions.keySet().stream())
                    .forEach(id -> requireRange("virtual channel", id, 0, format.channels() - 1));
            return new Link(this, format);
        }

        private FrameFormat format() {
            Map<Integer, ChannelFormat> own = new TreeMap<>();
            channelOptions.forEach(
                    (id, options) -> own.put(id, options.over(usual).format()));
            return switch (frameType) {
                case TM -> {
                    require(!fhec && insertZone == 0, "only AOS frames have header error control or an insert zone");
                    yield new TmFormat(frameSize, fecf, usual.format(), own);
                }
                case AOS -> {
                    require(
                            Stream.concat(Stream.of(usual.format()), own.values().stream())
                                    .allMatch(options -> options.secondaryHeader() == 0),
                            "only TM frames have a secondary header");
                    yield new AosFormat(frameSize, fecf, fhec, insertZone, usual.format(), own);
                }
            };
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
