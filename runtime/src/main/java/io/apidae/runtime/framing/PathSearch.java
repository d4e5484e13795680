package io.apidae.runtime.framing;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.HeaderBits;
import java.util.Arrays;

/**
 * The likeliest way to read a damaged stretch as packets and faults, found as Viterbi's algorithm finds a path. A header
 * weighs the bits by which it is likelier as one of this stream than as other bytes, and each fault has a price. A
 * header on the path is real; its packet was cut short if the next begins inside it.
 *
 * <p>A packet may carry other packets, which would outweigh it. So what the best path gains inside a packet is credited to
 * that packet too, unless it carries on the stream's own counts.
 */
final class PathSearch {
    /** Enough to believe in a header, or a run of them, at one given place. */
    static final double BELIEF = 16;

    /** The least for a packet that nothing follows. */
    static final double PLAUSIBLE = 2;

    private static final int NONE = -1;
    // The prices of leaving a run, of entering one, and at most of doing so inside a packet. Each doubling of the bytes
    // between two runs adds a bit.
    private static final double LEAVE = 12;
    private static final double ENTER = 12;
    private static final double CUT = 10;
    // What it weighs that a packet was due where it is, and that a run ends just where the input does.
    private static final double IN_STEP = 5;
    private static final double FLUSH_END = 16;
    // A run that has gained so much is the truth, and what follows it cannot change what came before.
    private static final double SETTLED = 4 * BELIEF;
    private static final double HOPELESS = 48;
    private static final int CONTEXT = 64;
    private static final int SECONDARY_HEADER = 16;

    private final SearchWindow view;
    private final HeaderModel model;
    private final BackgroundModel background;
    private final int reach;

    // By place, counted from the start. Of the header there: the score of the best path to it, the best score of all
    // at that time, its own weight, the header before it, and how far earlier packets reach over its run. Last, the
    // header whose packet ends there.
    private final float[] scores;
    private final float[] bestThen;
    private final float[] weights;
    private final int[] before;
    private final int[] claims;
    private final int[] due;
    private int touched;

    private int start;
    private long skipped;
    private int best;
    // Less the price of leaving it.
    private double bestScore;
    private int flush;
    // The furthest end of a packet that may yet take the credit for what is found.
    private int claimed;

    // The path, from its first header.
    private int size;
    private boolean settled;

    PathSearch(SearchWindow view, HeaderModel model, BackgroundModel background, int reach) {
        this.view = view;
        this.model = model;
        this.background = background;
        this.reach = reach;
        scores = new float[reach];
        bestThen = new float[reach];
        weights = new float[reach];
        before = new int[reach];
        claims = new int[reach];
        due = new int[reach];
        touched = reach;
    }

    /**
     * Finds the path from a place on.
     *
     * @param bytesSkipped the bytes that have been passed over just before it, or 0 if a packet is due there
     * @param doubted how far to go at least
     */
    void find(int from, long bytesSkipped, int doubted) {
        Arrays.fill(due, 0, touched, NONE);
        touched = 0;
        start = from;
        skipped = bytesSkipped;
        best = NONE;
        bestScore = skipped > 0 ? 0 : -LEAVE;
        flush = NONE;
        claimed = doubted - from;
        settled = false;
        // With nothing learnt yet, regular data that mimics headers can hold its own for a while.
        double enough = model.isEmpty() ? 2 * SETTLED : SETTLED;
        for (int place = 0; place < reach && from + place < view.limit && !settled; place++) {
            if (place % (BackgroundModel.SAMPLE / 2) == 0) {
                background.sample(view, Math.max(from, Math.min(from + place, view.limit - BackgroundModel.SAMPLE)));
            }
            if (due[place] != NONE) {
                end(due[place]);
            }
            settled = isHeader(place)
                    && add(place)
                    && place > 0
                    && place >= claims[place]
                    && gain(place, enough) >= enough;
        }
        if (!settled && flush != NONE && credited(flush) + FLUSH_END >= bestScore) {
            best = flush;
        }
        trace();
    }

    /** Returns whether the header at a place ends the best path so far. */
    private boolean add(int place) {
        long header = header(place);
        int from = due[place];
        boolean isDue = from != NONE || (place == 0 && skipped == 0);
        double weight = isDue ? weigh(place, header, from) : 0;
        double score = isDue ? (from == NONE ? 0 : scores[from]) + weight + bonus(from) : Double.NEGATIVE_INFINITY;
        if (!isDue || from != best) {
            double entering = weigh(place, header, best);
            double entered = bestScore - priceOfEntering(place) + entering;
            if (entered > score) {
                from = best;
                weight = entering;
                score = entered;
            }
        }
        if (score < bestScore - HOPELESS) {
            return false;
        }
        scores[place] = (float) score;
        weights[place] = (float) weight;
        before[place] = from;
        claims[place] = from != NONE && after(from) == place ? claims[from] : claimed;
        boolean isBest = offer(place);
        bestThen[place] = (float) bestScore;
        int next = after(place);
        if (view.stopsBehind(start + place, header)) {
            flush = flush == NONE || score > credited(flush) ? place : flush;
        } else if (next < reach && (due[next] == NONE || score > credited(due[next]))) {
            due[next] = place;
            touched = Math.max(touched, next + 1);
        }
        claimed = mayCarry(place) ? Math.max(claimed, next) : claimed;
        return isBest;
    }

    private double priceOfEntering(int place) {
        if (best == NONE) {
            return ENTER + HeaderModel.log2((double) (skipped + place + 1));
        }
        return place < after(best)
                ? ENTER + HeaderModel.log2(place - best + 1) + Math.max(0, Math.min(weights[best] / 2, CUT))
                : ENTER + HeaderModel.log2(place - after(best) + 1);
    }

    /** None behind a run's first packet, or any stray header that led to a run would be taken for its first. */
    private double bonus(int from) {
        boolean wasDue =
                from == NONE ? !model.isEmpty() : before[from] == NONE ? from == 0 : after(before[from]) == from;
        return wasDue ? IN_STEP : 0;
    }

    private boolean offer(int place) {
        boolean isBest = scores[place] - LEAVE > bestScore;
        if (isBest) {
            best = place;
            bestScore = scores[place] - LEAVE;
        }
        return isBest;
    }

    /** Gives a packet its credit, now that its end is reached. */
    private void end(int place) {
        scores[place] = (float) credited(place);
        offer(place);
    }

    /** Returns the score of a packet, with what a run inside it has gained if that may be its data. It wins a tie. */
    private double credited(int place) {
        return best > place && mayCarry(place) && holdsData(place)
                ? scores[place] + bestScore - bestThen[place] + 1
                : scores[place];
    }

    /** At a pause, a weak header is not worth waiting for. */
    private boolean mayCarry(int place) {
        boolean isAwaited = view.stops && !view.ended && start + after(place) > view.limit;
        return scores[place] > bestThen[place] - BELIEF
                && weights[place] >= (isAwaited ? (model.isEmpty() ? BELIEF : PLAUSIBLE) : -BELIEF)
                && !model.hasWrongLength(header(place), previous(header(place), before[place]));
    }

    /**
     * Tells whether the best path's headers inside a packet may be its data. They are not if counts run into or out of
     * them. Otherwise the packet must be believable, or they must begin right behind its headers.
     */
    private boolean holdsData(int outer) {
        int next = after(outer);
        if (isHeader(next)
                && model.isDue(header(next), previous(header(next), outer))
                && !HeaderBits.succeeds(header(best), isHeader(after(best)) ? header(after(best)) : 0)) {
            return true;
        }
        int beyond = after(best);
        if (beyond >= next
                && isHeader(beyond)
                && HeaderBits.succeeds(previous(header(beyond), best), header(beyond))
                && !HeaderBits.succeeds(previous(header(beyond), outer), header(beyond))) {
            return false;
        }
        int first = best;
        for (int place = best; place > outer; place = before[place]) {
            if (model.resumes(
                    header(place),
                    before[place] > outer ? model.last(header(place)) : previous(header(place), outer))) {
                return false;
            }
            first = place;
        }
        // A lone header that runs over the end is a rival, not data.
        return (first != best || beyond <= next)
                && (weights[outer] >= BELIEF / 2 || first - outer <= PrimaryHeader.SIZE + SECONDARY_HEADER);
    }

    private boolean isHeader(int place) {
        return view.hasHeader(start + place) && view.envelope.admits(header(place));
    }

    private double weigh(int place, long header, int from) {
        long previous = previous(header, from);
        boolean isEcho =
                (previous ^ header) >>> 16 == 0 && model.last(header) == 0 && !isInRunWith(place, from, previous);
        double surprise = model.surprise(header, isEcho ? 0 : previous, from == NONE || isEcho ? 0 : header(from));
        double weight = background.surprise(header) - surprise;
        return weight <= 0 || model.last(header) != 0
                ? weight
                : background.surprise(view.bytes, start + place + view.envelope.lead(), view.limit) - surprise;
    }

    /** Any marker or pattern comes again, but lengths do not lead from one to the next. */
    private boolean isInRunWith(int place, int from, long header) {
        for (int at = place, last = from; last != NONE && after(last) == at; at = last, last = before[last]) {
            if (header(last) == header) {
                return true;
            }
        }
        return false;
    }

    /** Returns the last header of the same type and APID, on the path to a place or before it. */
    private long previous(long header, int last) {
        int place = last;
        for (int i = 0; i < CONTEXT && place != NONE; i++, place = before[place]) {
            if (HeaderBits.key(header(place)) == HeaderBits.key(header)) {
                return header(place);
            }
        }
        return model.last(header);
    }

    /** Returns the weight of the run that ends at a place, or enough of it. */
    private double gain(int last, double enough) {
        double gain = weights[last];
        for (int place = last; gain < enough && before[place] != NONE && after(before[place]) == place; ) {
            place = before[place];
            gain += weights[place] + IN_STEP;
        }
        return gain;
    }

    /** Lists the path in the array of packets due, which has served its purpose. */
    private void trace() {
        size = 0;
        for (int place = best; place != NONE; place = before[place]) {
            size++;
        }
        int index = size;
        for (int place = best; place != NONE; place = before[place]) {
            due[--index] = place;
        }
        touched = Math.max(touched, size);
    }

    private long header(int place) {
        return view.header(start + place);
    }

    private int after(int place) {
        return view.after(place, header(place));
    }

    /** The number of headers on the path. */
    int size() {
        return size;
    }

    /** Tells whether the path ends in a run that is beyond doubt. */
    boolean isSettled() {
        return settled;
    }

    /** Tells whether the path's last packet ends where the input does. */
    boolean endsFlush() {
        return size > 0 && best == flush;
    }

    int placeOf(int index) {
        return start + due[index];
    }

    long headerOf(int index) {
        return header(due[index]);
    }

    long previousOf(int index) {
        return previous(headerOf(index), before[due[index]]);
    }

    /** Returns where the unit after a packet is due. */
    int endOf(int index) {
        return start + after(due[index]);
    }

    double weightOf(int index) {
        return weights[due[index]];
    }

    /** Tells whether a packet was found by searching, rather than due. */
    boolean followsFault(int index) {
        return index == 0 ? placeOf(0) != start : endOf(index - 1) != placeOf(index);
    }

    /** Returns the index after the last of the packets that lengths lead to from one. */
    int endOfRun(int index) {
        int end = index + 1;
        while (end < size && !followsFault(end)) {
            end++;
        }
        return end;
    }

    /** Tells whether a run of strangers ends before a place, and leads nowhere. */
    boolean fizzlesOut(int index, int place) {
        int end = endOfRun(index);
        for (int i = index; i < end; i++) {
            if (model.last(headerOf(i)) != 0) {
                return false;
            }
        }
        return placeOf(end - 1) < place && !(end == size && (settled || endsFlush()));
    }

    private boolean isCarriedOn(int index) {
        for (int i = index + 1; i < Math.min(size, index + CONTEXT); i++) {
            if (HeaderBits.key(headerOf(i)) == HeaderBits.key(headerOf(index))) {
                return weightOf(i) >= BELIEF;
            }
        }
        return false;
    }

    /**
     * Tells whether the headers that a packet leads to weigh enough to bear out its length. One that was found by
     * searching may lead to them by chance, and needs weight of its own.
     */
    boolean isBorneOut(int index) {
        if (followsFault(index) && weightOf(index) < BELIEF && !isCarriedOn(index)) {
            return false;
        }
        double sum = 0;
        for (int i = index + 1; i < size && !followsFault(i); i++) {
            sum += weights[due[i]];
            if (sum >= BELIEF || sum < 0) {
                return sum >= BELIEF;
            }
            if (i == size - 1) {
                return settled || endsFlush();
            }
        }
        return index == size - 1 && endsFlush();
    }
}
