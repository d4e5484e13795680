package io.apidae.runtime.packet;

import java.util.List;

/** Takes the packets that a receiver finds. Only {@link #accept} needs writing. */
@FunctionalInterface
public interface PacketSink {
    /** Takes one whole packet, never an idle one. The bytes are valid only during the call and must not be changed. */
    void accept(byte[] bytes, int offset, int length);

    /** Takes, ahead of any packet, the id of the one spacecraft that the link is for, or {@link Origin#UNKNOWN}. */
    default void linkSpacecraft(int id) {}

    /** Takes the origin of the packet that comes next. It is valid until that packet's call returns. */
    default void origin(Origin origin) {}

    /** Takes the record header of the packet that comes next, when the input is records. */
    default void recordHeader(byte[] bytes, int offset, int length) {}

    /** Takes each transfer frame that passes its checks, as it arrives. Its bytes are valid only during the call. */
    default void frame(byte[] bytes, int offset, int length) {}

    /** Called once, after the last packet. */
    default void finish() {}

    /**
     * Tells whether packets of this APID and total length are defined. It helps to tell packets from rubbish and is
     * not a filter: other packets still arrive. The answer must not depend on how often it is asked.
     */
    default boolean expects(int apid, int length) {
        return false;
    }

    /** Tells whether space packets are defined. */
    default boolean definesSpacePackets() {
        return true;
    }

    /** Tells whether packets with no primary header are defined. Only then do any come, and their origin says so. */
    default boolean definesHeaderless() {
        return false;
    }

    /** Tells whether bytes would pass as a packet with no primary header. Nothing is delivered or counted. */
    default boolean fitsHeaderless(byte[] bytes, int offset, int length) {
        return false;
    }

    /** Returns how many packets of an APID failed a check of length, constant or CRC. */
    default long rejectedPackets(int apid) {
        return 0;
    }

    /** Returns how many packets of an APID matched no definition. */
    default long unmatchedPackets(int apid) {
        return 0;
    }

    /** Returns how many bytes lay past the end of layouts that allow it. */
    default long trailingBytes() {
        return 0;
    }

    /** Returns how many packets that came unconfirmed were confirmed by a check of their own. */
    default long selfConfirmedPackets() {
        return 0;
    }

    /** Returns what the user should know of the packets so far, each in a sentence with no full stop. */
    default List<String> warnings() {
        return List.of();
    }
}
