package io.apidae.runtime.link;

/** Hidden behind its interface, so that a count can be added without breaking a constructor. */
record ApidCounts(
        int apid,
        long packets,
        long packetsMissing,
        long packetsRepeated,
        long packetsLate,
        long restarts,
        long packetsRejected,
        long packetsUnmatched,
        long bytes)
        implements Statistics.Apid {}
