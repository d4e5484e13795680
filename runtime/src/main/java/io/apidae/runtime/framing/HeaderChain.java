package io.apidae.runtime.framing;

import io.apidae.runtime.stream.HeaderBits;

/** The headers that are reached from one place by following lengths. */
final class HeaderChain {
    static final int MOST_HOPS = 64;

    /** Why a chain goes no further. */
    enum End {
        /** It does, but has not been followed. */
        UNSEEN,
        /** The input stops right behind its last packet. */
        FLUSH,
        /** Its last packet, or the header after it, is not all in view. */
        OPEN,
        /** No header follows its last packet. */
        BROKEN
    }

    private final SearchWindow view;
    private final HeaderModel model;
    private final int[] places = new int[MOST_HOPS + 2];
    private final long[] headers = new long[MOST_HOPS + 1];
    private final long[] previous = new long[MOST_HOPS + 1];
    private int size;
    private End end = End.UNSEEN;

    HeaderChain(SearchWindow view, HeaderModel model) {
        this.view = view;
        this.model = model;
    }

    void start(int at) {
        size = 0;
        places[0] = at;
        end = End.UNSEEN;
    }

    /** Takes the next header, and returns whether there was one. */
    boolean extend() {
        int next = places[size];
        if (size > 0 && view.stopsBehind(places[size - 1], headers[size - 1])) {
            places[size] = view.limit;
            end = End.FLUSH;
        } else if (!view.hasHeader(next)) {
            end = End.OPEN;
        } else if (!view.envelope.admits(view.header(next))) {
            end = End.BROKEN;
        } else {
            long header = view.header(next);
            int like = size - 1;
            while (like >= 0 && HeaderBits.key(headers[like]) != HeaderBits.key(header)) {
                like--;
            }
            previous[size] = like < 0 ? model.last(header) : headers[like];
            headers[size] = header;
            places[++size] = view.after(next, header);
        }
        return end == End.UNSEEN;
    }

    int size() {
        return size;
    }

    End end() {
        return end;
    }

    boolean holds() {
        return end == End.UNSEEN || end == End.FLUSH;
    }

    /** Returns where a unit begins; at the chain's size, where the next is due. */
    int place(int index) {
        return places[index];
    }

    long header(int index) {
        return headers[index];
    }

    /** Returns the last header of the same type and APID, in this chain or before it, or zero. */
    long previous(int index) {
        return previous[index];
    }

    boolean isDue(int index) {
        return model.isDue(headers[index], previous[index]);
    }

    boolean hasWrongLength(int index) {
        return model.hasWrongLength(headers[index], previous[index]);
    }

    /** Returns the bits by which a header is likelier as one of this stream than as other bytes. */
    double weight(int index, BackgroundModel background) {
        return background.surprise(headers[index])
                - model.surprise(headers[index], previous[index], index > 0 ? headers[index - 1] : 0);
    }
}
