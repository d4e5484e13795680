package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A packet or joined message.
 *
 * @param priority among packets of one APID, the higher is tried first
 * @param apids none for a packet with no primary header
 * @param trailing whether bytes may follow the last field
 * @param key what tells apart the packets that {@code latest()} keeps; with none, it keeps one
 * @param unsupported if not null, why such a packet is recognised but left unmatched
 */
public record PacketDef(
        Place place,
        String name,
        List<Range> apids,
        @Nullable Text when,
        int priority,
        Header header,
        boolean trailing,
        @Nullable Join join,
        @Nullable String unsupported,
        Body body,
        Notes notes,
        List<ImageDef> images,
        List<Text> key)
        implements Named {
    public static final int MAX_APID = 2046;

    /** Where the fields start. */
    public enum Header {
        /** After the primary header. */
        IMPLICIT,
        /** With the primary header. */
        OWN,
        /** At the first byte of a packet that has no primary header. */
        NONE
    }

    /** Makes a packet with no images and no key. */
    public PacketDef(
            Place place,
            String name,
            List<Range> apids,
            @Nullable Text when,
            int priority,
            Header header,
            boolean trailing,
            @Nullable Join join,
            @Nullable String unsupported,
            Body body,
            Notes notes) {
        this(
                place,
                name,
                apids,
                when,
                priority,
                header,
                trailing,
                join,
                unsupported,
                body,
                notes,
                List.of(),
                List.of());
    }

    /** Returns whether the fields start at the packet's first byte. */
    public boolean ownHeader() {
        return header != Header.IMPLICIT;
    }

    public boolean isHeaderless() {
        return header == Header.NONE;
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
            Place place,
            @Nullable Text length,
            @Nullable Text head,
            int tail,
            @Nullable SegmentCrc crc,
            boolean counted) {}

    /** The checksum that ends each packet of a message, and covers it from one of its bytes on. */
    public record SegmentCrc(ChecksumAlgorithm algorithm, int from, ByteOrder order) {
        public static final SegmentCrc USUAL = new SegmentCrc(ChecksumAlgorithm.Crc.CCITT, 0, ByteOrder.BIG_ENDIAN);

        /** A sum that may have several widths has 16 bits here. */
        public int width() {
            return algorithm.widths().size() == 1 ? algorithm.widths().get(0) : Short.SIZE;
        }
    }
}
