package io.apidae.runtime.framing;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.framing.HeaderChain.End;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.HeaderBits;
import io.apidae.runtime.stream.ReceiverCounters;
import java.util.List;

/**
 * Finds space packets that lie end to end. They have no marker, so it follows their lengths, and weighs headers only
 * where that leads nowhere.
 *
 * <table>
 * <caption>States and moves</caption>
 * <tr><th>State<th>Means<th>Moves to
 * <tr><td>LOCK<td>A packet is due here, as at the start of the input<td>SEARCH, behind the last packet before a fault
 * <tr><td>SEARCH<td>Bytes are skipped<td>CHECK, where the likeliest {@link PathSearch} has its next packet
 * <tr><td>CHECK<td>A packet is due here, but may be the data of a damaged one, and so comes out unconfirmed
 *     <td>LOCK, where it carries on the stream's counts or lies too far on for that; SEARCH at a fault
 * </table>
 */
public final class PacketSynchronizer extends Delimiter {
    private enum State {
        LOCK,
        SEARCH,
        CHECK
    }

    private static final int WAIT = -1;
    private static final int LEAST_HOPS = 16;
    private static final int CROSSINGS = 4;
    // After so many packets, the longest so far says how long a damaged one may be.
    private static final int TYPICAL = 16;

    private final Envelope envelope;
    private final int recordHeaderSize;
    private final boolean prompt;
    private final int longestUnit;
    private final PacketCounter counter;
    private final Origin origin = new Origin();
    private final SearchWindow view;
    private final HeaderModel model;
    private final BackgroundModel background = new BackgroundModel();
    private final HeaderChain chain;
    private final int reach;
    private final PathSearch reading;

    private State state = State.LOCK;
    // These are offsets in the input.
    private long lostAt;
    private long lockAt;
    private long claimedUntil;
    private long awaitedEnd;
    private long cutShortAt = -1;
    private int cutShortLength;

    /**
     * The envelope's lead ends in the record header, if there is one.
     *
     * @param prompt whether a chunk of whole, familiar packets counts as followed by a pause
     */
    public PacketSynchronizer(
            Envelope envelope,
            int recordHeaderSize,
            boolean prompt,
            PacketSink sink,
            PacketCounter counter,
            ReceiverCounters counters) {
        super(counters);
        this.envelope = envelope;
        this.recordHeaderSize = recordHeaderSize;
        this.prompt = prompt;
        this.counter = counter;
        longestUnit = envelope.around(PrimaryHeader.MAX_PACKET_LENGTH);
        view = new SearchWindow(envelope);
        model = new HeaderModel(sink);
        chain = new HeaderChain(view, model);
        reach = 4 * longestUnit;
        reading = new PathSearch(view, model, background, reach);
    }

    @Override
    public List<String> warnings() {
        if (cutShortAt < 0) {
            return List.of();
        }
        return List.of(
                "the last packet, at offset " + counters.inputOffset(cutShortAt) + ", is cut short: its header says "
                        + cutShortLength + " bytes, but the input has " + (received() - cutShortAt));
    }

    /** A sender of datagrams gives whole packets, or one in pieces, and should not have to wait for the next. */
    @Override
    protected boolean impliesPause(byte[] bytes, int offset, int length) {
        if (!prompt || received() <= awaitedEnd) {
            return prompt && length > 0 && received() == awaitedEnd;
        }
        long header = 0;
        int packets = 0;
        long at = 0;
        for (; at + envelope.lead() + PrimaryHeader.SIZE <= length; packets++) {
            header = HeaderBits.read(bytes, offset + (int) at + envelope.lead());
            if (!envelope.admits(header)) {
                return false;
            }
            at += envelope.around(HeaderBits.length(header));
        }
        boolean isFamiliar = packets > 0 && (model.last(header) != 0 || model.isExpected(header));
        awaitedEnd = packets == 1 && isFamiliar && held() == length ? received() - length + at : 0;
        return at == length && (isFamiliar || packets > 1);
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        view.bytes = bytes;
        int at = from;
        while (at < to) {
            if (state == State.LOCK) {
                at = followDuePackets(at, to);
            }
            int next = state == State.SEARCH ? search(at, to) : follow(at, to);
            if (next == WAIT) {
                return at;
            }
            at = next;
        }
        lacks(to + 1L, to);
        return at;
    }

    /** Nearly all of a sound stream goes this way: each packet has its usual length, and the next header was due. */
    private int followDuePackets(int from, int to) {
        view.limit = to;
        int at = from;
        long header = view.hasHeader(at) ? view.header(at) : 0;
        while (envelope.admits(header) && view.hasHeader(view.after(at, header))) {
            long next = view.header(view.after(at, header));
            if (!model.hasUsualLength(header, model.last(header))
                    || !model.isDue(next, HeaderBits.key(next) == HeaderBits.key(header) ? header : model.last(next))) {
                break;
            }
            at = deliver(at, header, true);
            header = next;
        }
        return at;
    }

    private int follow(int at, int to) {
        look(to, to);
        walk(at, true);
        if (chain.end() == End.OPEN && !ended()) {
            return stopped() ? overrule(at, to) : await(to);
        }
        int believed = believed();
        if (believed > 0 && !isSuspect(believed)) {
            return deliver(believed);
        }
        if (!look((long) at + reach + longestUnit, to)) {
            return WAIT;
        }
        int doubted = chain.place(Math.max(0, believed));
        reading.find(at, 0, doubted);
        if (believed > 0 && !isContradicted(at, doubted)) {
            look(to, to);
            walk(at, true);
            return deliver(believed);
        }
        return adopt(at, to);
    }

    /**
     * Follows the chain to its end or, if that will do, to the first header that was due. One with no such header is
     * followed until chance cannot explain it, and then its first half is believed.
     */
    private void walk(int at, boolean untilDue) {
        chain.start(at);
        while (chain.extend()) {
            int hops = chain.size() - 1;
            if ((untilDue && hops > 0 && chain.isDue(hops))
                    || hops == HeaderChain.MOST_HOPS
                    || (hops >= LEAST_HOPS && chain.place(hops) - at > 2 * longestUnit)) {
                return;
            }
        }
    }

    /** Returns the packets that the chain bears out, unless it is suspect. One that breaks bears out those well before. */
    private int believed() {
        int hops = chain.size() - 1;
        if (chain.end() != End.UNSEEN) {
            return chain.holds() ? chain.size() : hops - LEAST_HOPS / 2;
        }
        return chain.isDue(hops) ? hops : hops / 2;
    }

    /** Tells whether a chain that holds may not be the likeliest reading. */
    private boolean isSuspect(int packets) {
        for (int i = 0; i < packets; i++) {
            if (chain.hasWrongLength(i) || (model.countsRise() && hidesCount(i))) {
                return true;
            }
        }
        if (model.isEmpty() && chain.size() > 2 && chain.holds()) {
            return true;
        }
        if (chain.size() > 3) {
            int limit = view.limit;
            view.limit = Math.min(view.limit, view.headerEnd(chain.place(chain.size() - 1)));
            background.sample(view, chain.place(0));
            view.limit = limit;
            for (int i = 0; i < packets && i + 2 < chain.size(); i++) {
                if (chain.weight(i, background) + chain.weight(i + 1, background) + chain.weight(i + 2, background)
                        <= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether a packet holds a header with a count that is due, or with the one that the next packet follows. */
    private boolean hidesCount(int index) {
        long own = chain.header(index);
        long next = index + 1 < chain.size() ? chain.header(index + 1) : 0;
        for (int at = chain.place(index) + 1; at < chain.place(index + 1) && view.hasHeader(at); at++) {
            long inner = view.header(at);
            if (envelope.admits(inner)
                    && (HeaderBits.succeeds(own, inner)
                            || HeaderBits.succeeds(model.last(inner), inner)
                            || (next != 0 && HeaderBits.succeeds(inner, next)))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Tells whether the reading shows what the data of undamaged packets cannot: before a place it departs from the chain, with a count that fills a gap in the chain's,
     * a defined packet inside one of the wrong length, or a run of counts across several of the chain's headers.
     */
    private boolean isContradicted(int from, int doubted) {
        walk(from, false);
        int own = 0;
        int crossings = 0;
        boolean departs = false;
        for (int i = 0; i < reading.size() && reading.placeOf(i) < chain.place(chain.size()); i++) {
            int passed = own;
            while (chain.place(own + 1) <= reading.placeOf(i)) {
                own++;
            }
            long header = reading.headerOf(i);
            boolean isDue = model.isDue(header, reading.previousOf(i));
            departs |= reading.followsFault(i);
            if (!departs && reading.placeOf(i) >= doubted) {
                return false;
            }
            if (chain.place(own) == reading.placeOf(i)) {
                crossings = 0;
                if (HeaderBits.succeeds(reading.previousOf(i), header) && isBridged(own)) {
                    return true;
                }
            } else {
                crossings =
                        reading.followsFault(i) ? 0 : crossings + (own > passed && outweighs(i, own, isDue) ? 1 : 0);
                if (crossings == CROSSINGS
                        || overrunsStranger(i, own + 1)
                        || (chain.hasWrongLength(own) && model.isExpected(header) && isDue)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether a packet of the reading leads over a strange header of the chain to one that the stream awaits. */
    private boolean overrunsStranger(int index, int own) {
        int next = index + 1;
        return model.isSettled()
                && next < reading.size()
                && !reading.followsFault(next)
                && model.last(reading.headerOf(next)) != 0
                && model.isDue(reading.headerOf(next), reading.previousOf(next))
                && own < chain.size()
                && chain.place(own) < reading.placeOf(next)
                && (model.last(chain.header(own)) == 0 || !chain.isDue(own));
    }

    private boolean outweighs(int index, int own, boolean isDue) {
        return isDue || (reading.weightOf(index) > 0 && chain.weight(own, background) < -PathSearch.BELIEF / 2);
    }

    /** Tells whether the chain has a gap before a header, or has nothing to go by. */
    private boolean isBridged(int own) {
        return !chain.isDue(own)
                && model.countsRise()
                && (chain.previous(own) != 0
                        ? HeaderBits.step(chain.previous(own), chain.header(own)) > 1
                        : model.isEmpty());
    }

    /** Gives up a header that waits for the bytes it claims, if it is weak and a pause finds a run in view. */
    private int overrule(int at, int to) {
        int last = chain.size() - 1;
        boolean isSettled = state == State.LOCK && !model.isEmpty();
        if (last >= 0) {
            background.sample(view, at);
            if (chain.weight(last, background) < (isSettled ? PathSearch.PLAUSIBLE : PathSearch.BELIEF)
                    || chain.hasWrongLength(last)) {
                reading.find(at, 0, at);
                for (int i = 0; i < reading.size() && (reading.isSettled() || reading.endsFlush()); i++) {
                    long header = reading.headerOf(i);
                    if (reading.followsFault(i) && (!isSettled || model.resumes(header, reading.previousOf(i)))) {
                        return adopt(at, to);
                    }
                }
            }
        }
        return await(to);
    }

    private int search(int at, int to) {
        if (!look((long) at + reach + longestUnit, to)) {
            return WAIT;
        }
        reading.find(at, Math.max(1, offsetOf(at) - lostAt), at);
        return adopt(at, to);
    }

    /** Delivers the reading's packets, as far as bytes still to come cannot change it. */
    private int adopt(int from, int to) {
        boolean isFinal = view.stops && !reading.isSettled();
        if (isFinal && !ended() && !reading.endsFlush()) {
            lacks(to + 1L, to);
            return WAIT;
        }
        // A run that is not yet believed may have begun in the second half.
        int horizon = isFinal || reading.isSettled() ? view.limit : from + reach / 2;
        int at = from;
        // What is left of a real packet that was cut short may hold anything.
        int remnantEnd = from;
        int next = 0;
        while (next < reading.size() && reading.placeOf(next) < horizon) {
            int i = next++;
            int place = reading.placeOf(i);
            if (reading.followsFault(i) && reading.fizzlesOut(i, remnantEnd)) {
                next = reading.endOfRun(i);
                continue;
            }
            if (place > at || state == State.SEARCH) {
                at = skip(at, place);
                state = State.CHECK;
                lockAt = lockOffset(place);
            }
            boolean isLast = i == reading.size() - 1;
            if (isLast && reading.isSettled()) {
                return at;
            }
            long header = reading.headerOf(i);
            if (reading.endOf(i) <= (isLast ? view.limit : reading.placeOf(i + 1)) || (isLast && reading.endsFlush())) {
                at = deliver(place, header, reading.isBorneOut(i));
                if (!isLast && !reading.followsFault(i + 1) && at >= horizon) {
                    return at;
                }
            } else {
                remnantEnd = reading.weightOf(i) >= PathSearch.BELIEF && model.last(header) != 0
                        ? reading.endOf(i)
                        : remnantEnd;
                claimedUntil = Math.max(claimedUntil, offsetOf(reading.endOf(i)));
                cutShortAt = isFinal && reading.endOf(i) > view.limit ? offsetOf(place + envelope.lead()) : -1;
                cutShortLength = HeaderBits.length(header);
            }
        }
        return at < horizon ? skip(at, horizon) : at;
    }

    private int await(int to) {
        int next = chain.place(chain.size());
        lacks(next > to ? next : view.headerEnd(next), to);
        return WAIT;
    }

    /** Returns from where on a run that was found by searching cannot be the data of a damaged packet. */
    private long lockOffset(int from) {
        long likely = Math.max(claimedUntil, lostAt + 2L * model.longestPacket());
        long utmost = model.packets() < TYPICAL ? lostAt + longestUnit : likely;
        for (int at = from; offsetOf(at) < utmost && view.hasHeader(at); at = view.after(at, view.header(at))) {
            long header = view.header(at);
            if (!envelope.admits(header)) {
                return utmost;
            }
            if (model.resumes(header, model.last(header))) {
                return Math.min(offsetOf(at), likely);
            }
        }
        return likely;
    }

    /** Brings the bytes before an end into view, and no more, so that where chunks were cut changes nothing. */
    private boolean look(long end, int to) {
        view.limit = (int) Math.min(end, to);
        view.stops = stopped() && end >= to;
        view.ended = ended();
        return stopped() || !lacks(end, to);
    }

    private int deliver(int packets) {
        for (int i = 0; i < packets; i++) {
            deliver(chain.place(i), chain.header(i), true);
        }
        return chain.place(packets);
    }

    private int deliver(int at, long header, boolean isBorneOut) {
        int start = at + envelope.lead();
        int length = HeaderBits.length(header);
        int next = Math.min(view.after(at, header), view.limit);
        if (state == State.CHECK && offsetOf(at) >= lockAt) {
            state = State.LOCK;
            claimedUntil = 0;
        }
        if (state == State.LOCK) {
            model.learn(header);
        }
        cutShortAt = -1;
        counters.overheadBytes += next - at - length;
        origin.setPlace(counters.inputOffset(offsetOf(start)), isBorneOut && state == State.LOCK);
        counter.accept(view.bytes, start, length, recordHeaderSize, origin, offsetOf(at));
        return next;
    }

    private int skip(int from, int to) {
        if (state != State.SEARCH) {
            lostAt = offsetOf(from);
            state = State.SEARCH;
        }
        skipBits(8L * from, 8L * to);
        return to;
    }
}
