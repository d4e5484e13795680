package io.apidae.cli.output;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where packets' own bytes go: to one destination, or to a file for each APID. */
public final class PacketFiles implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("apid-([0-9]{4}|none)\\.pkts");

    private final IntFunction<Destination> opener;
    private final boolean split;
    private final @Nullable Buffered[] files = new Buffered[PrimaryHeader.IDLE_APID + 1];
    private final List<Buffered> open = new ArrayList<>();

    private static final class Buffered {
        final Destination destination;
        final byte[] buffer;
        int size;

        Buffered(Destination destination, int room) {
            this.destination = destination;
            buffer = new byte[room];
        }

        void flush() {
            int length = size;
            size = 0; // First, so that closing does not repeat a write that failed.
            if (length > 0) {
                destination.write(buffer, 0, length);
            }
        }
    }

    private PacketFiles(IntFunction<Destination> opener, boolean split) {
        this.opener = opener;
        this.split = split;
    }

    /** Writes every packet to one destination. */
    public static PacketFiles of(Destination destination) {
        PacketFiles one = new PacketFiles(apid -> destination, false);
        one.file(0);
        return one;
    }

    /** Writes into a folder, which is made with its first file. */
    public static PacketFiles byApid(Path folder, boolean force, Console console) {
        return new PacketFiles(
                apid -> {
                    try {
                        Files.createDirectories(folder);
                    } catch (IOException e) {
                        throw CommandException.cannot("make " + folder, e);
                    }
                    String number = apid == PrimaryHeader.ABSENT ? "none" : String.format(Locale.ROOT, "%04d", apid);
                    return Destination.open(folder.resolve("apid-" + number + ".pkts"), force, console);
                },
                true);
    }

    /** Returns the files in a folder that {@link #byApid} might replace. */
    public static List<Path> in(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file ->
                            NAME.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw CommandException.cannot("read " + folder, e);
        }
    }

    private Buffered file(int apid) {
        int slot = split ? PrimaryHeader.slot(apid) : 0;
        Buffered file = files[slot];
        if (file == null) {
            file = new Buffered(opener.apply(apid), split ? 1 << 14 : 1 << 17);
            files[slot] = file;
            open.add(file);
        }
        return file;
    }

    public void write(int apid, byte[] bytes, int offset, int length) {
        Buffered file = file(apid);
        if (file.size + length > file.buffer.length) {
            file.flush();
        }
        if (length > file.buffer.length) {
            file.destination.write(bytes, offset, length);
        } else {
            System.arraycopy(bytes, offset, file.buffer, file.size, length);
            file.size += length;
        }
    }

    void flush() {
        open.forEach(Buffered::flush);
    }

    @Override
    public void close() {
        try {
            flush();
        } finally {
            open.forEach(file -> file.destination.close());
        }
    }
}
