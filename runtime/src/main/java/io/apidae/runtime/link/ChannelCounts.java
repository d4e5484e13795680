package io.apidae.runtime.link;

/** Hidden behind its interface, so that a count can be added without breaking a constructor. */
record ChannelCounts(
        int spacecraft,
        int id,
        boolean isReplay,
        long frames,
        long bytes,
        long framesMissing,
        long framesRepeated,
        long framesLate,
        long framesIdle,
        long symbolsCorrected,
        long packets,
        long packetsIncomplete,
        int firstFrameCount,
        int lastFrameCount)
        implements Statistics.Channel {}
