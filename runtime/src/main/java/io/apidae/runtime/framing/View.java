package io.apidae.runtime.framing;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.Header;

/** The stretch of input on which a decision rests, read as units. A place is where a unit begins. */
final class View {
    private static final byte[] NONE = {};

    final Envelope envelope;
    byte[] bytes = NONE;
    int limit;

    /** Whether the input stops at the limit, for good or for now. */
    boolean stops;

    /** Whether it is for good. */
    boolean ended;

    View(Envelope envelope) {
        this.envelope = envelope;
    }

    int headerEnd(int at) {
        return at + envelope.lead() + PrimaryHeader.SIZE;
    }

    boolean hasHeader(int at) {
        return headerEnd(at) <= limit;
    }

    long header(int at) {
        return Header.read(bytes, at + envelope.lead());
    }

    /** Returns the place after a unit. */
    int after(int at, long header) {
        return at + envelope.around(Header.length(header));
    }

    /** Tells whether the input stops right behind a packet. The last unit of a file may lack its padding. */
    boolean stopsBehind(int at, long header) {
        int end = after(at, header);
        return stops && end >= limit && (ended ? at + envelope.lead() + Header.length(header) : end) <= limit;
    }
}
