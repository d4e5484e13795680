package io.apidae.cli.merge;

import io.apidae.cli.output.PacketFiles;
import io.apidae.reader.decode.Output;
import io.apidae.runtime.packet.PrimaryHeader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;

/** Recordings that are being made into one. It takes about their packets' size on disk, and little memory. */
public final class Merge implements AutoCloseable {
    /** How many packets are usually sorted in memory at a time. */
    public static final int RUN_LENGTH = 100_000;

    /**
     * What came of it.
     *
     * @param replaced the damaged or unconfirmed copies that gave way to a better
     * @param damaged the packets written that failed a check in every recording
     * @param conflicts the packets of which copies differ though each passes its checks; all those copies are written
     */
    public record Totals(
            long read, long written, long replaced, long damaged, long conflicts, Set<Integer> spacecraft) {}

    private final Path folder;
    private final int runLength;
    private final Scratch spool;
    private final Sorter byBytes;
    private final Set<Integer> spacecraft = new TreeSet<>();
    private int recordings;
    private long read;
    private long written;
    private long damaged;

    /** Takes the folder for its temporary files. */
    public Merge(Path folder, int runLength) {
        this.folder = folder;
        this.runLength = runLength;
        spool = new Scratch(folder);
        byBytes = sorter(Twins.ORDER);
    }

    private Sorter sorter(Comparator<Copy> order) {
        return new Sorter(order, runLength, folder);
    }

    /** Returns the output for one more recording, which must be closed. */
    public Output nextRecording() {
        return new Recording(
                recordings++,
                spool,
                copy -> {
                    read++;
                    byBytes.add(copy);
                },
                spacecraft);
    }

    /** Writes each packet once, in order of time. */
    public Totals writeTo(PacketFiles out) {
        try (Sorter byTime = sorter(Unwrapper.ORDER);
                Sorter byCount = sorter(Chooser.ORDER);
                Sorter byGroup = sorter(Grouper.ORDER)) {
            byBytes.drainTo(new Twins(byTime::add));
            byTime.drainTo(new Unwrapper(byCount::add));
            Grouper grouper = new Grouper(byGroup::add);
            Chooser chooser = new Chooser(grouper);
            byCount.drainTo(chooser);
            chooser.finish();
            grouper.finish();
            byte[] packet = new byte[PrimaryHeader.MAX_PACKET_LENGTH];
            ByteBuffer buffer = ByteBuffer.wrap(packet);
            byGroup.drainTo(copy -> {
                spool.read(buffer, copy.place, copy.place + copy.length);
                out.write(copy.stream >> 1, packet, 0, copy.length);
                written++;
                damaged += copy.quality == Copy.Quality.DAMAGED ? 1 : 0;
            });
            return new Totals(read, written, chooser.replaced, damaged, chooser.conflicts, spacecraft);
        }
    }

    @Override
    public void close() {
        try (spool) {
            byBytes.close();
        }
    }
}
