package io.apidae.runtime.link;

import io.apidae.runtime.frame.ChannelFormat;
import io.apidae.runtime.frame.UslpFormat;

/**
 * What a virtual channel's frames hold that their headers do not tell. What is not set is as on the link's other
 * channels. Immutable; a size that is out of range raises {@link IllegalArgumentException}.
 */
public final class ChannelOptions {
    /** Nothing set. */
    public static final ChannelOptions USUAL = new ChannelOptions(-1, -1, -1, -1, -1, -1);

    // Each is negative until it is set.
    private final int ocf;
    private final int packets;
    private final int securityHeader;
    private final int securityTrailer;
    private final int secondaryHeader;
    private final int truncated;

    private ChannelOptions(
            int ocf, int packets, int securityHeader, int securityTrailer, int secondaryHeader, int truncated) {
        this.ocf = ocf;
        this.packets = packets;
        this.securityHeader = securityHeader;
        this.securityTrailer = securityTrailer;
        this.secondaryHeader = secondaryHeader;
        this.truncated = truncated;
    }

    /** Returns the same with or without an operational control field. A TM frame that is received says so itself. */
    public ChannelOptions withOcf(boolean has) {
        return new ChannelOptions(has ? 1 : 0, packets, securityHeader, securityTrailer, secondaryHeader, truncated);
    }

    /** Returns the same for frames that carry no packets. Their data is counted as discarded. */
    public ChannelOptions withoutPackets() {
        return new ChannelOptions(ocf, 0, securityHeader, securityTrailer, secondaryHeader, truncated);
    }

    /** Returns the same with a security header of so many bytes ahead of the frame's data. Nothing is decrypted. */
    public ChannelOptions withSecurityHeader(int bytes) {
        return new ChannelOptions(
                ocf, packets, size("security header", bytes), securityTrailer, secondaryHeader, truncated);
    }

    /** Returns the same with a security trailer of so many bytes behind the frame's data. It is not verified. */
    public ChannelOptions withSecurityTrailer(int bytes) {
        return new ChannelOptions(
                ocf, packets, securityHeader, size("security trailer", bytes), secondaryHeader, truncated);
    }

    /** Returns the same for a TM secondary header that has so many bytes, whatever its first says; 0 to believe that. */
    public ChannelOptions withSecondaryHeader(int bytes) {
        return new ChannelOptions(
                ocf, packets, securityHeader, securityTrailer, size("secondary header", bytes), truncated);
    }

    /** Returns the same with truncated USLP frames of 6 to 32 bytes, which do not give their length. */
    public ChannelOptions withTruncated(int bytes) {
        int size = SpaceFraming.within(
                "a truncated frame", bytes, UslpFormat.SHORTEST_TRUNCATED, UslpFormat.LONGEST_TRUNCATED);
        return new ChannelOptions(ocf, packets, securityHeader, securityTrailer, secondaryHeader, size);
    }

    ChannelOptions over(ChannelOptions other) {
        return new ChannelOptions(
                ocf < 0 ? other.ocf : ocf,
                packets < 0 ? other.packets : packets,
                securityHeader < 0 ? other.securityHeader : securityHeader,
                securityTrailer < 0 ? other.securityTrailer : securityTrailer,
                secondaryHeader < 0 ? other.secondaryHeader : secondaryHeader,
                truncated < 0 ? other.truncated : truncated);
    }

    ChannelFormat format() {
        return new ChannelFormat(
                ocf > 0,
                packets != 0,
                Math.max(0, securityHeader),
                Math.max(0, securityTrailer),
                Math.max(0, secondaryHeader),
                Math.max(0, truncated));
    }

    private static int size(String what, int bytes) {
        if (bytes < 0 || bytes > SpaceFraming.MOST_BYTES) {
            throw new IllegalArgumentException(
                    what + " is " + bytes + " bytes, but must be 0 to " + SpaceFraming.MOST_BYTES);
        }
        return bytes;
    }
}
