package io.apidae.cli.merge;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Sorts more copies than fit in memory: in runs, which wait in a file and are then merged. */
final class Sorter implements AutoCloseable {
    private static final int COPIES_IN_A_READ = 128;

    private final Comparator<Copy> order;
    private final int runLength;
    private final Scratch file;
    private final List<Copy> held = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();

    private final class Run {
        final ByteBuffer buffer =
                ByteBuffer.allocate(COPIES_IN_A_READ * Copy.SIZE).flip();
        final long end = file.size();
        long next;
        Copy head = new Copy();

        Run(long start) {
            next = start;
        }

        boolean advance() {
            if (!buffer.hasRemaining()) {
                file.read(buffer, next, end);
                next += buffer.remaining();
            }
            boolean hasMore = buffer.hasRemaining();
            head = hasMore ? Copy.readFrom(buffer) : head;
            return hasMore;
        }
    }

    Sorter(Comparator<Copy> order, int runLength, Path folder) {
        this.order = order;
        this.runLength = runLength;
        this.file = new Scratch(folder);
    }

    void add(Copy copy) {
        held.add(copy);
        if (held.size() == runLength) {
            spill();
        }
    }

    private void spill() {
        long start = file.size();
        held.sort(order);
        held.forEach(copy -> copy.writeTo(file.append(Copy.SIZE)));
        held.clear();
        runs.add(new Run(start));
    }

    /** Gives every copy to the consumer, in order, and closes. */
    void drainTo(Consumer<Copy> consumer) {
        spill();
        PriorityQueue<Run> open = new PriorityQueue<>(Comparator.comparing(run -> run.head, order));
        runs.stream().filter(Run::advance).forEach(open::add);
        for (Run run = open.poll(); run != null; run = open.poll()) {
            consumer.accept(run.head);
            if (run.advance()) {
                open.add(run);
            }
        }
        close();
    }

    @Override
    public void close() {
        runs.clear();
        file.close();
    }
}
