package io.apidae.formats.encode;

import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.Origin;

/** Words why a packet was rejected, for any format. */
public final class Reasons {
    private Reasons() {}

    /** Returns the cause and, for a damaged packet, where in the input to look for it. */
    public static String of(Rejection rejection, Origin origin) {
        if (rejection.status() == Status.UNMATCHED || origin.inputOffset() == Origin.UNKNOWN) {
            return rejection.reason();
        }
        return rejection.reason() + "; it begins " + (origin.spacecraft() == Origin.UNKNOWN ? "" : "in the frame ")
                + "at offset " + origin.inputOffset() + " of the input";
    }
}
