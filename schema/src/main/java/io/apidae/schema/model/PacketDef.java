package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A packet or joined message.
 *
 * @param priority among packets of one APID, the higher is tried first
 * @param ownHeader whether the fields start with the primary header, rather than after it
 * @param trailing whether bytes may follow the last field
 * @param unsupported if not null, why such a packet is recognised but left unmatched
 */
public record PacketDef(
        Place place,
        String name,
        List<Range> apids,
        @Nullable Text when,
        int priority,
        boolean ownHeader,
        boolean trailing,
        @Nullable Join join,
        @Nullable String unsupported,
        Body body,
        Notes notes,
        List<ImageDef> images)
        implements Named {
    public static final int MAX_APID = 2046;

    /** Makes a packet with no images. */
    public PacketDef(
            Place place,
            String name,
            List<Range> apids,
            @Nullable Text when,
            int priority,
            boolean ownHeader,
            boolean trailing,
            @Nullable Join join,
            @Nullable String unsupported,
            Body body,
            Notes notes) {
        this(place, name, apids, when, priority, ownHeader, trailing, join, unsupported, body, notes, List.of());
    }

    /**
     * How packets are joined into a message.
     *
     * @param length the message's size in bytes as its first packet declares it; null to follow the sequence flags
     * @param head bytes dropped after the primary header of each packet but the first
     * @param tail bytes dropped from the end of each packet, ahead of any CRC
     * @param counted whether the sequence count steps within a group
     */
    public record Join(
            Place place, @Nullable Text length, @Nullable Text head, int tail, boolean crc, boolean counted) {}
}
