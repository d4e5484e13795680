package io.apidae.runtime.symbol;

/** Says, for each stretch of a convolutional code's symbols, in which way it is to be read. */
interface Tracker {
    int at(long stretch);

    /** Returns the first stretch, from one and short of a horizon, that is read in another way; or else the horizon. */
    default long runEnd(int way, long from, long horizon) {
        long stretch = from;
        while (stretch < horizon && at(stretch) == way) {
            stretch++;
        }
        return stretch;
    }
}
