package io.apidae.runtime.framing;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.HeaderBits;

/** The stretch of input on which a decision rests, read as units. A place is where a unit begins. */
final class SearchWindow {
    private static final byte[] NONE = {};

    final Envelope envelope;
    byte[] bytes = NONE;
    int limit;

    /** Whether the input stops at the limit, for good or for now. */
    boolean stops;

    /** Whether it is for good. */
    boolean ended;

    SearchWindow(Envelope envelope) {
        this.envelope = envelope;
    }

    int headerEnd(int at) {
        return at + envelope.lead() + PrimaryHeader.SIZE;
    }

    boolean hasHeader(int at) {
        return headerEnd(at) <= limit;
    }

    long header(int at) {
        return HeaderBits.read(bytes, at + envelope.lead());
    }

    /** Returns the place after a unit. */
    int after(int at, long header) {
        return at + envelope.around(HeaderBits.length(header));
    }

    /** Tells whether the input stops right behind a packet. The last unit of a file may lack its padding. */
    boolean stopsBehind(int at, long header) {
        int end = after(at, header);
        return stops && end >= limit && (ended ? at + envelope.lead() + HeaderBits.length(header) : end) <= limit;
    }
}
