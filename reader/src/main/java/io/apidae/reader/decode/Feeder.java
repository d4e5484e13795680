package io.apidae.reader.decode;

import io.apidae.reader.input.Source;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.link.Receiver;

/** Passes a source to a receiver a chunk at a time, and tells it of each new file and each pause. */
final class Feeder {
    private static final int CHUNK_SIZE = 1 << 16;

    private final Source input;
    private final boolean datagrams;
    private byte[] chunk = new byte[CHUNK_SIZE];
    private long position;
    private int file = 1;
    private boolean paused;

    Feeder(Source input, boolean datagrams) {
        this.datagrams = datagrams;
        if (datagrams) {
            input.splitIntoDatagrams();
        }
        this.input = input;
    }

    /** Passes a datagram or at most so many bytes, and returns false at the end. */
    boolean feed(Receiver receiver, long most) {
        int length = datagrams ? readDatagram() : input.read(chunk, 0, (int) Math.min(CHUNK_SIZE, most));
        if (length < 0) {
            return false;
        }
        int at = 0;
        for (long start = input.startOfFile(file);
                start >= 0 && start < position + length;
                start = input.startOfFile(++file)) {
            int end = (int) (start - position);
            receiver.accept(chunk, at, end - at);
            receiver.nextFile();
            at = end;
        }
        receiver.accept(chunk, at, length - at);
        position += datagrams ? Integer.BYTES + length : length;
        paused = !input.await(Source.PAUSE_MILLIS);
        if (paused) {
            receiver.flush();
        }
        return true;
    }

    private int readDatagram() {
        if (!fill(Integer.BYTES)) {
            return -1;
        }
        int length = Bits.i32(chunk, 0);
        chunk = length > chunk.length ? new byte[length] : chunk;
        return fill(length) ? length : -1;
    }

    private boolean fill(int length) {
        int at = 0;
        int read = 0;
        while (at < length && read >= 0) {
            read = input.read(chunk, at, length - at);
            at += read;
        }
        return read >= 0;
    }

    long position() {
        return position;
    }

    boolean hasPaused() {
        return paused;
    }
}
