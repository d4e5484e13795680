package io.apidae.reader.decode;

import io.apidae.reader.input.GivenSource;
import io.apidae.reader.input.Head;
import io.apidae.reader.input.Inventory;
import io.apidae.reader.input.PlainSource;
import io.apidae.reader.input.Source;
import io.apidae.reader.message.IoFailure;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads one split of a file into a table, knowing nothing of the other splits' readings.
 *
 * <p>A receiver starts ahead of the split, to fall into step and learn the counts, and runs on behind it until all that
 * began within it has ended. If a packet needs an earlier one that the lead-in lacks, the reading starts again from four
 * times as far back; at damage in a packet file, from its start. Of a file that cannot be split, the first split reads all, and the others nothing.
 */
public final class SplitReading implements AutoCloseable {
    private static final int GROWTH = 4;
    /** Twice as many as wait for a late one. */
    private static final long LEAST_FRAMES = 64;

    /** A file that can be read from any offset. */
    @FunctionalInterface
    public interface File {
        InputStream openAt(long offset) throws IOException;
    }

    /** Gathers the rows of one type of packet, or of rejections. */
    public interface Table extends PacketHandler {
        /** Returns null for rejections. */
        @Nullable
        String packetName();

        boolean isFull();

        /** Forgets the rows that it holds. */
        void clear();
    }

    private final Supplier<Decoding> plans;
    private final File file;
    private final Table table;
    private final Listener listener;
    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private final InputStream stream;
    private final Head head;
    private @Nullable Pass pass;
    private boolean isInputDamaged;

    /** Each plan must have a new mission. A failure to read or recognise the file is an {@link IoFailure}. */
    public SplitReading(Supplier<Decoding> plans, File file, Split split, Table table, Listener listener) {
        this.plans = plans;
        this.file = file;
        this.table = table;
        this.listener = listener;
        stream = open(0);
        Source source = GivenSource.open(stream, false, listener);
        head = new Head(source);
        try {
            begin(split, source.inventory());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void begin(Split split, Inventory found) {
        Decoding plan = plans.get();
        if (plan.takesDatagrams()) {
            head.splitIntoDatagrams();
        }
        head.peek();
        boolean isWrapped = !found.wrappings().isEmpty();
        boolean isFirst = split.start() == 0;
        // A product's header holds no data.
        if ((head.length() == 0 && !head.isDamaged()) || (isWrapped && !isFirst)) {
            return;
        }
        Decoding settled = plan.settle(head, isFirst ? listener : remark -> {});
        long least = settled.kind().isFramed() ? LEAST_FRAMES * settled.link().frameSize() : DamageWatch.LEAST_LEAD_IN;
        if (!isWrapped && settled.isSplittable() && !(isFirst && split.isLast())) {
            pass = new Pass(settled, split, Math.max(split.leadIn(), least), 0);
        } else if (isFirst) {
            pass = new Pass(settled, new Split(0, split.fileSize(), split.fileSize(), 0), 0, 0);
        }
    }

    /** Clears the table and gives it the next rows, which may be none. Returns false if the split had already ended. */
    public boolean fill() {
        table.clear();
        Pass current = pass;
        if (current == null) {
            return false;
        }
        long passed = current.gate.shown();
        boolean hasMore = true;
        while (hasMore && !table.isFull()) {
            hasMore = current.feed();
            long leadIn = current.leadInNeeded();
            if (leadIn > current.leadIn) {
                current.close();
                table.clear();
                current = new Pass(current.decoding, current.split, leadIn, passed);
                pass = current;
                hasMore = true;
            }
        }
        if (!hasMore) {
            end(current);
        }
        return true;
    }

    private void end(Pass last) {
        close();
        Statistics statistics = last.receiver.statistics();
        counts.putAll(last.ends.share());
        if (last.own != null) {
            counts.put(Count.BYTES_READ, last.split.end() - last.split.start());
        }
        counts.put(Count.PACKETS_REJECTED, last.gate.rejected);
        counts.put(Count.PACKETS_UNMATCHED, last.gate.unmatched);
        // What a lead-in misses makes its warnings unsound.
        if (last.split.start() == 0) {
            statistics.warnings().forEach(warning -> listener.say("warning: " + warning));
        }
        if (last.own == null) {
            isInputDamaged = head.isDamaged();
            String failure = last.decoding.result(head, statistics, true).failure();
            if (failure != null) {
                throw IoFailure.of(failure);
            }
        }
    }

    /** Returns the split's share of the file's counts, once it has ended. */
    public Map<Count, Long> counts() {
        return counts;
    }

    /** Tells whether bytes were lost ahead of the receiver, as in a truncated gzip file. */
    public boolean isInputDamaged() {
        return isInputDamaged;
    }

    @Override
    public void close() {
        if (pass != null) {
            pass.close();
        }
        pass = null;
        head.close();
        new PlainSource(stream).close();
    }

    private InputStream open(long offset) {
        try {
            return file.openAt(offset);
        } catch (IOException e) {
            throw IoFailure.cannot("open it", e);
        }
    }

    /** One try, from one place. */
    private final class Pass {
        final Decoding decoding;
        final Split split;
        final long leadIn;
        final long from;
        final SplitGate gate;
        final Receiver receiver;
        /** Null where the whole file is read, through its head. */
        final @Nullable Source own;

        final Feeder feeder;
        final SplitCounts ends;
        final DamageWatch damage;

        Pass(Decoding settled, Split split, long leadIn, long passed) {
            decoding = new Decoding(
                    plans.get().mission(), settled.link(), settled.kind(), settled.framing(), settled.dedupe());
            this.split = split;
            this.leadIn = leadIn;
            from = split.start() - leadIn
                            > settled.framing()
                                    .of(settled.link(), settled.kind())
                                    .fileHeader()
                    ? split.start() - leadIn
                    : 0;
            damage = new DamageWatch(split);
            gate = new SplitGate(decoding.mission(), split, damage, table, passed);

            ends = new SplitCounts(split, damage, gate.dispatcher);
            receiver = decoding.receiver().threads(1).startingAt(from).build(ends);
            ends.watch(receiver.statistics());
            own = split.start() == 0 && split.isLast() ? null : new PlainSource(open(from));
            feeder = new Feeder(own == null ? head : own, decoding.takesDatagrams());
        }

        /** Takes a chunk, and returns whether more is wanted. */
        boolean feed() {
            long position = from + feeder.position();
            if (!feeder.feed(receiver, ends.room(position))) {
                if (own != null && position < split.end()) {
                    throw IoFailure.of(
                            "it ends at " + position + " bytes, but had " + split.fileSize() + " when it was listed");
                }
                receiver.finish();
                return false;
            }
            ends.fedUpTo(from + feeder.position());
            return !ends.isComplete()
                    || Math.min(receiver.pendingOffset(), gate.dispatcher.pendingOffset()) < split.end();
        }

        long leadInNeeded() {
            if (from > 0
                    && !decoding.kind().isFramed()
                    && damage.sawDamage(receiver.statistics(), from + feeder.position())) {
                return split.start();
            }
            return from > 0 && (gate.lacksHistory() || ends.metNewChannel()) ? GROWTH * leadIn : leadIn;
        }

        void close() {
            if (own != null) {
                own.close();
            }
        }
    }
}
