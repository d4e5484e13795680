package io.apidae.runtime.frame;

/**
 * What one virtual channel's frames hold that their headers do not tell. Sizes are in bytes.
 *
 * @param ocf has an operational control field; a TM frame that is received says so itself
 * @param packets carries packets
 * @param secondaryHeader the size of a TM secondary header, whatever its first byte says; 0 to believe that
 * @param truncated the size of a truncated USLP frame; 0 if it is not known
 */
public record ChannelFormat(
        boolean ocf, boolean packets, int securityHeader, int securityTrailer, int secondaryHeader, int truncated) {}
