package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.AosFormat;
import io.apidae.runtime.frame.ChannelFormat;
import io.apidae.runtime.frame.FrameFormat;
import io.apidae.runtime.frame.RawFormat;
import io.apidae.runtime.frame.TmFormat;
import io.apidae.runtime.frame.UslpFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a link's builder has been told of its frames. */
final class FrameSettings {
    enum Type {
        TM,
        AOS,
        USLP,
        RAW
    }

    final Map<Integer, ChannelOptions> channelOptions = new TreeMap<>();

    @Nullable
    Type type;

    /** 0 for frames of any length. */
    int size;

    boolean fecf;
    boolean fhec;
    int insertZone;
    ChannelOptions usual = ChannelOptions.USUAL;

    /** Returns the format, or null if there are no frames. Settings that disagree raise {@link IllegalArgumentException}. */
    @Nullable
    FrameFormat format() {
        if (type == null) {
            return null;
        }
        Map<Integer, ChannelFormat> own = new TreeMap<>();
        channelOptions.forEach((id, options) -> own.put(id, options.over(usual).format()));
        ChannelFormat others = usual.format();
        List<ChannelFormat> all =
                Stream.concat(Stream.of(others), own.values().stream()).toList();
        require(type == Type.AOS || !fhec, "only AOS frames have header error control");
        require(
                type == Type.AOS || type == Type.USLP || insertZone == 0,
                "only AOS and USLP frames have an insert zone");
        require(size > 0 || insertZone == 0, "only frames of a fixed size have an insert zone");
        require(
                type == Type.TM || all.stream().allMatch(each -> each.secondaryHeader() == 0),
                "only TM frames have a secondary header");
        require(
                size == 0 || all.stream().allMatch(each -> each.truncated() == 0),
                "only USLP frames of no fixed size can be truncated");
        require(
                type != Type.RAW || all.equals(List.of(ChannelOptions.USUAL.format())),
                "raw frames have no channels, OCF or security fields");
        FrameFormat format = switch (type) {
            case TM -> new TmFormat(size, fecf, others, own);
            case AOS -> new AosFormat(size, fecf, fhec, insertZone, others, own);
            case USLP -> new UslpFormat(size, fecf, insertZone, others, own);
            case RAW -> new RawFormat(size, fecf, others);
        };
        for (int id = 0; id < format.channels(); id++) {
            require(format.zoneSize(id) > 0, "frames of " + format.size() + " bytes leave no room for packets");
        }
        return format;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
